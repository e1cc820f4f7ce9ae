-- A write checks itself: its statement ends in a CASE whose arms stop it, and whose last one gives the result.
-- That runs before foreign keys are checked and AFTER triggers fire, so their errors cannot tell of what is hidden.

-- Ends a write. try_change catches it, and explain_failure words it.
CREATE OR REPLACE FUNCTION sieve_internal.stop_write(reason text, which bigint)
RETURNS text
LANGUAGE plpgsql VOLATILE
AS $$
BEGIN
  RAISE SQLSTATE 'SV001' USING MESSAGE = reason, DETAIL = which;
END
$$;

-- One such arm. `which` is SQL for the number of a record, a parent or an entry of `expect`.
CREATE OR REPLACE FUNCTION sieve_internal.render_stop(condition text, reason text, which text DEFAULT '0')
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ' WHEN ' || condition || ' THEN sieve_internal.stop_write(''' || reason || ''', ' || which || ')';

-- "alias.a, alias.b"
CREATE OR REPLACE FUNCTION sieve_internal.render_columns(names text[], alias text)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN (SELECT string_agg(alias || '.' || quote_ident(name), ', ') FROM unnest(names) name);

-- A column's type and collation for a column definition list.
CREATE OR REPLACE FUNCTION sieve_internal.render_column_type(rel oid, name text, type_oid oid)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN concat(sieve_internal.type_sql(type_oid), (
    SELECT ' COLLATE ' || sieve_internal.collation_sql(attcollation) FROM pg_attribute
    WHERE attrelid = rel AND attname = render_column_type.name::pg_catalog.name AND attcollation NOT IN (0, 100)));
END
$$;

-- Text that stands for a row's parent. In an upsert it also tells which row, since each record may give another.
CREATE OR REPLACE FUNCTION sieve_internal.render_parent_mark(change sieve_internal.change, place integer)
RETURNS text
LANGUAGE sql STABLE
RETURN format('ROW(%s, %s)::pg_catalog.text', place, sieve_internal.render_columns(
  (change.parents[place]).names || ARRAY(SELECT name FROM unnest(change.fields) WHERE is_key),
  ((change.plan).context).alias));

-- The statement for $2 of the checks below: the marks of the rows in `rows_sql`, a FROM clause. NULL if none is needed.
CREATE OR REPLACE FUNCTION sieve_internal.render_kept_parents(change sieve_internal.change, rows_sql text)
RETURNS text
LANGUAGE sql STABLE
RETURN (
  SELECT 'SELECT ' || string_agg(
    format('ARRAY(SELECT %s %s)', sieve_internal.render_parent_mark(change, parent.ordinality::integer), rows_sql),
    ' OPERATOR(pg_catalog.||) ')
  FROM unnest(change.parents) WITH ORDINALITY parent WHERE parent.may_keep);

-- Arms that stop at a written row whose parent is missing or out of scope, alike.
CREATE OR REPLACE FUNCTION sieve_internal.render_parent_stops(change sieve_internal.change)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  alias CONSTANT text := ((change.plan).context).alias;
  parent sieve_internal.parent_check;
  stops text;
BEGIN
  FOR i IN 1..cardinality(change.parents) LOOP
    parent := change.parents[i];
    stops := concat(stops, sieve_internal.render_stop(concat(
      'EXISTS (SELECT FROM written AS ', alias, ' WHERE ROW(', sieve_internal.render_columns(parent.names, alias),
      ') IS NOT NULL AND NOT EXISTS (SELECT FROM ', parent.source, ' WHERE ', parent.link, ')',
      -- A statement does not see its own rows in the table.
      CASE WHEN parent.referenced IS NOT NULL
        THEN format(' AND NOT EXISTS (SELECT FROM written AS %s WHERE %s)', parent.alias, parent.link) END,
      CASE WHEN parent.may_keep THEN format(' AND NOT %s OPERATOR(pg_catalog.=) ANY (SELECT pg_catalog.unnest($2))',
        sieve_internal.render_parent_mark(change, i)) END,
      ')'), 'parent', i::text));
  END LOOP;
  RETURN stops;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.render_scope_stop(context sieve_internal.context)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN sieve_internal.render_stop(
  'EXISTS (SELECT FROM written AS ' || context.alias || ' WHERE (' || context.guard || ') IS NOT TRUE)', 'outside');

-- An arm that stops if fewer rows were written than `wanted`, which is SQL.
CREATE OR REPLACE FUNCTION sieve_internal.render_short_stop(wanted text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN sieve_internal.render_stop(
  '(SELECT pg_catalog.count(*) FROM written) OPERATOR(pg_catalog.<) ' || wanted, 'short');
