-- An insert takes its records, already read, as $1. Its SQL holds for any part of them, too.

CREATE OR REPLACE FUNCTION sieve_internal.incoming_alias(change sieve_internal.change)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN sieve_internal.free_alias('incoming', ((change.plan).context).alias);

-- The records as rows: value_1 and so on for the fields, `given` for a record as JSON, and its `place` from 1.
-- Gives the change with these as its fields' values, and the entry for FROM.
CREATE OR REPLACE FUNCTION sieve_internal.render_incoming(INOUT change sieve_internal.change, OUT source text)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  incoming CONSTANT text := sieve_internal.incoming_alias(change);
  field sieve_internal.field;
  definitions text[];
  functions text[];
  names text[];
  needs_given boolean := false;
BEGIN
  FOR i IN 1..cardinality(change.fields) LOOP
    field := change.fields[i];
    CONTINUE WHEN field.is_fixed;
    -- A domain and a modifier are applied by the assignment, and only to values that are written.
    definitions := definitions || concat(quote_ident(field.name), ' ', CASE
      WHEN field.is_key THEN sieve_internal.render_column_type(
        ((change.plan).context).rel, field.name, sieve_internal.base_type(field.declared))
      ELSE sieve_internal.type_sql(sieve_internal.base_type(field.declared)) END);
    names := names || ('value_' || i);
    needs_given := needs_given OR field.is_optional;
    field.value_sql := concat(incoming, '.value_', i);
    change.fields[i] := field;
  END LOOP;

  IF definitions IS NOT NULL THEN
    functions := ARRAY[format('pg_catalog.jsonb_to_recordset($1) AS (%s)', array_to_string(definitions, ', '))];
  END IF;
  IF needs_given OR definitions IS NULL THEN
    functions := functions || 'pg_catalog.jsonb_array_elements($1)'::text;
    names := names || 'given'::text;
  END IF;
  source := format('ROWS FROM (%s) WITH ORDINALITY AS %s(%s, place)',
    array_to_string(functions, ', '), incoming, array_to_string(names, ', '));
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.render_is_given(field sieve_internal.field, incoming text)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE WHEN field.is_optional
  THEN format('(%s.given OPERATOR(pg_catalog.?) %L)', incoming, field.name) ELSE 'true' END;

-- A field's value, or `otherwise` for a record that lacks it.
CREATE OR REPLACE FUNCTION sieve_internal.render_given_or(field sieve_internal.field, otherwise text, incoming text)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE WHEN NOT field.is_optional OR otherwise IS NULL THEN field.value_sql
  ELSE format('CASE WHEN %s THEN %s ELSE CAST(%s AS %s) END', sieve_internal.render_is_given(field, incoming),
    field.value_sql, otherwise, sieve_internal.type_sql(sieve_internal.base_type(field.declared))) END;

CREATE OR REPLACE FUNCTION sieve_internal.render_insert_into(
  change sieve_internal.change, left_out text[], source text, returned text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := (change.plan).context;
  incoming CONSTANT text := sieve_internal.incoming_alias(change);
  field sieve_internal.field;
  names text[];
  items text[];
BEGIN
  FOREACH field IN ARRAY change.fields LOOP
    CONTINUE WHEN field.name = ANY (left_out);
    names := names || quote_ident(field.name);
    items := items || sieve_internal.render_given_or(field, field.default_sql, incoming);
  END LOOP;
  RETURN concat('INSERT INTO ', context.table_sql, ' AS ', context.alias, ' (' || array_to_string(names, ', ') || ')',
    ' SELECT ', array_to_string(items, ', '), ' FROM ', source, ' ORDER BY ', incoming, '.place RETURNING ', returned);
END
$$;

-- An identity has no default that a role could call itself, so records with and without it are inserted apart. Gives
-- a row for each INSERT: the fields that it leaves out, and the condition for its records.
CREATE OR REPLACE FUNCTION sieve_internal.list_insert_groups(change sieve_internal.change)
RETURNS TABLE (left_out text[], condition text)
LANGUAGE plpgsql STABLE ROWS 2
AS $$
DECLARE
  identities CONSTANT sieve_internal.field[] := ARRAY(
    SELECT field FROM unnest(change.fields) field
    WHERE field.is_identity AND field.is_optional OR sieve_internal.only_finds_row(field));
  is_given text;
BEGIN
  -- Each bit of `choice` tells whether one identity is given.
  <<choices>>
  FOR choice IN 0..(1 << cardinality(identities)) - 1 LOOP
    left_out := '{}';
    condition := CASE WHEN change.on_conflict IS NULL THEN 'true' ELSE 'met IS NULL' END;
    FOR i IN 1..cardinality(identities) LOOP
      is_given := sieve_internal.render_is_given(identities[i], sieve_internal.incoming_alias(change));
      IF (choice >> (i - 1)) & 1 = 0 THEN
        left_out := left_out || identities[i].name;
        condition := condition || ' AND NOT ' || is_given;
      ELSE
        CONTINUE choices WHEN sieve_internal.only_finds_row(identities[i]);
        condition := condition || ' AND ' || is_given;
      END IF;
    END LOOP;
    RETURN NEXT;
  END LOOP;
END
$$;

-- `written` from several statements, in the order of the records. An INSERT returns its rows in the order that it got
-- them, so the nth is its nth record's.
CREATE OR REPLACE FUNCTION sieve_internal.render_insert_in_parts(
  change sieve_internal.change, source text, returned text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := (change.plan).context;
  incoming CONSTANT text := sieve_internal.incoming_alias(change);
  place CONSTANT text := sieve_internal.free_column_name('place', context.readable);
  part record;
  queries text[];
  selects text[];
BEGIN
  queries := ARRAY[format('%s AS MATERIALIZED (SELECT *%s FROM %s)', incoming,
    CASE WHEN change.on_conflict IS NOT NULL
      THEN format(', (SELECT (%s) IS TRUE FROM %s AS %s WHERE %s LIMIT 1) AS met',
        coalesce(context.guard, 'true'), context.table_sql, context.alias, sieve_internal.render_key_match(change)) END,
    source)];
  IF change.on_conflict = 'update' THEN
    queries := queries || format('updated(%s) AS (%s)', place, sieve_internal.render_upsert_update(change, returned));
    selects := ARRAY['SELECT * FROM updated'];
  END IF;

  FOR part IN SELECT * FROM sieve_internal.list_insert_groups(change) WITH ORDINALITY LOOP
    source := format('%s WHERE %s', incoming, part.condition);
    queries := queries || format('inserted_%s AS (%s)',
      part.ordinality, sieve_internal.render_insert_into(change, part.left_out, source, returned));
    selects := selects || format(
      'SELECT (ARRAY(SELECT place FROM %s ORDER BY place))[pg_catalog.row_number() OVER ()] AS %s, * FROM inserted_%s',
      source, place, part.ordinality);
  END LOOP;
  RETURN format('%s, written AS MATERIALIZED (SELECT %s FROM (%s) AS %s ORDER BY %4$s.%5$s)',
    array_to_string(queries, ', '), returned, array_to_string(selects, ' UNION ALL '), context.alias, place);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.render_insert(change sieve_internal.change, returned text)
RETURNS sieve_internal.writing
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := (change.plan).context;
  incoming record;
  wanted text := 'pg_catalog.jsonb_array_length($1)';
  writing sieve_internal.writing;
BEGIN
  incoming := sieve_internal.render_incoming(change);
  change := incoming.change;
  IF change.on_conflict IS NULL
    AND NOT EXISTS (SELECT FROM unnest(change.fields) WHERE is_identity AND is_optional)
  THEN
    writing.queries :=
      format('written AS (%s)', sieve_internal.render_insert_into(change, NULL, incoming.source, returned));
  ELSE
    writing.queries := sieve_internal.render_insert_in_parts(change, incoming.source, returned);
  END IF;

  IF change.on_conflict IS NOT NULL THEN
    writing.stops := sieve_internal.render_conflict_stops(change);
    IF change.on_conflict = 'update' THEN
      writing.rows_before := format('FROM %s, %s AS %s WHERE %s', incoming.source, context.table_sql, context.alias,
        sieve_internal.within_scope(sieve_internal.render_key_match(change), context.guard));
      -- A declared key, or one that an heir repeats, may not be unique.
      writing.stops := writing.stops || sieve_internal.render_stop(
        '(SELECT pg_catalog.count(*) OPERATOR(pg_catalog.>) pg_catalog.count(DISTINCT '
          || sieve_internal.free_column_name('place', context.readable) || ') FROM updated)', 'too_many');
    ELSE
      wanted := format('(SELECT pg_catalog.count(*) FROM %s WHERE met IS NULL)', sieve_internal.incoming_alias(change));
    END IF;
  END IF;
  writing.stops := concat(writing.stops, sieve_internal.render_short_stop(wanted));
  RETURN writing;
END
$$;
