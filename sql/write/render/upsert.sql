-- Whether the scope reads a column, or perhaps just holds its name in a literal.
CREATE OR REPLACE FUNCTION sieve_internal.reads_column(context sieve_internal.context, name text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN EXISTS (
  SELECT FROM unnest((string_to_array(context.guard, context.alias || '.' || quote_ident(name)))[2:]) rest
  WHERE rest !~ '^[a-z0-9_]');

-- The names of the fields that the client sends and the scope reads.
CREATE OR REPLACE FUNCTION sieve_internal.list_scope_fields(change sieve_internal.change)
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := (change.plan).context;
BEGIN
  RETURN ARRAY(SELECT name FROM unnest(change.fields)
    WHERE NOT is_fixed AND sieve_internal.reads_column(context, name));
END
$$;

-- The condition that joins a record to the row with its key.
CREATE OR REPLACE FUNCTION sieve_internal.render_key_match(change sieve_internal.change)
RETURNS text
LANGUAGE sql STABLE
RETURN (
  SELECT string_agg(sieve_internal.render_equals(field, field.value_sql, ((change.plan).context).alias), ' AND ')
  FROM unnest(change.fields) field WHERE field.is_key);

-- The rows that records meet, each after its record's place. ON CONFLICT would ask for every NOT NULL column, try
-- a row outside the scope, and work on no view with a trigger. A key that is taken meanwhile leads to another attempt.
CREATE OR REPLACE FUNCTION sieve_internal.render_upsert_update(change sieve_internal.change, returned text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := (change.plan).context;
  incoming CONSTANT text := sieve_internal.incoming_alias(change);
  assignments CONSTANT text := (
    SELECT string_agg(format('%I = %s', field.name,
      sieve_internal.render_given_or(field, context.alias || '.' || quote_ident(field.name), incoming)), ', ')
    FROM unnest(change.fields) field WHERE NOT field.is_key);
  target CONSTANT text := context.table_sql || ' AS ' || context.alias;
  rows_sql CONSTANT text := format('%s WHERE %s',
    incoming, sieve_internal.within_scope(sieve_internal.render_key_match(change), context.guard));
BEGIN
  IF assignments IS NULL THEN
    RETURN format('SELECT %s.place, %s FROM %s, %s', incoming, returned, target, rows_sql);
  END IF;
  RETURN format('UPDATE %s SET %s FROM %s RETURNING %s.place, %s', target, assignments, rows_sql, incoming, returned);
END
$$;

-- Arms for what on_conflict must refuse before anything is written. `met` is NULL for a record that meets no row, and
-- else tells whether that row is in scope.
CREATE OR REPLACE FUNCTION sieve_internal.render_conflict_stops(change sieve_internal.change)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  incoming CONSTANT text := sieve_internal.incoming_alias(change);
  key CONSTANT text := (SELECT string_agg(value_sql, ', ') FROM unnest(change.fields) WHERE is_key AND NOT is_fixed);
  repeated CONSTANT text := format('(SELECT pg_catalog.min(place) FROM (%s) AS twice)', format(
    'SELECT (pg_catalog.array_agg(place ORDER BY place))[2] AS place FROM %s%s',
    incoming, ' WHERE ROW(' || key || ') IS NOT NULL GROUP BY ' || key));
  unmet CONSTANT text := (
    SELECT string_agg(sieve_internal.render_is_given(field, incoming), ' OR ')
    FROM unnest(change.fields) field WHERE sieve_internal.only_finds_row(field));
  stops text := sieve_internal.render_stop(repeated || ' IS NOT NULL', 'repeated', repeated);
BEGIN
  stops := concat(stops, sieve_internal.render_stop(
    'EXISTS (SELECT FROM ' || incoming || ' WHERE met IS NOT TRUE AND (' || unmet || '))', 'missing'));
  -- To skip a record that is itself outside the scope would tell that its key is taken there.
  IF change.on_conflict = 'update' OR sieve_internal.list_scope_fields(change) <> '{}' THEN
    stops := stops || sieve_internal.render_stop(format('EXISTS (SELECT FROM %s WHERE NOT met)', incoming), 'outside');
  END IF;
  RETURN stops;
END
$$;
