-- Users' policies, checks, views and event triggers may need the caller's search_path, and ours must not use it.
-- These functions put it back for one fully qualified statement; their SET clause ends that on the way out.

-- VOLATILE, so that the query gets its snapshot after its locks, those on partitions too. See lock_for_reading.
CREATE OR REPLACE FUNCTION sieve_internal.rows_as_caller(query text, caller_path text)
RETURNS SETOF jsonb
LANGUAGE plpgsql VOLATILE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  PERFORM set_config('search_path', caller_path, true);
  RETURN QUERY EXECUTE query;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.value_as_caller(query text, caller_path text)
RETURNS jsonb
LANGUAGE sql VOLATILE
RETURN (SELECT answer FROM sieve_internal.rows_as_caller(query, caller_path) answer);

-- The type of an expression, which is not run.
CREATE OR REPLACE FUNCTION sieve_internal.type_as_caller(expression text, caller_path text)
RETURNS oid
LANGUAGE sql VOLATILE
RETURN CAST(sieve_internal.value_as_caller(format(
  'SELECT pg_catalog.to_jsonb(CAST(pg_catalog.pg_typeof((SELECT %s WHERE false)) AS pg_catalog.oid))', expression),
  caller_path) #>> '{}' AS oid);

CREATE OR REPLACE FUNCTION sieve_internal.execute_as_caller(statement text, caller_path text)
RETURNS void
LANGUAGE plpgsql
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  PERFORM set_config('search_path', caller_path, true);
  EXECUTE statement;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.execute_all_as_caller(statements text[], caller_path text)
RETURNS void
LANGUAGE plpgsql
AS $$
DECLARE
  statement text;
BEGIN
  FOREACH statement IN ARRAY statements LOOP
    PERFORM sieve_internal.execute_as_caller(statement, caller_path);
  END LOOP;
END
$$;

-- A stored expression as ALTER TABLE reads it again: with names as the caller would write them.
CREATE OR REPLACE FUNCTION sieve_internal.deparse_as_caller(expression pg_node_tree, rel oid, caller_path text)
RETURNS text
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  PERFORM set_config('search_path', caller_path, true);
  RETURN pg_catalog.pg_get_expr(expression, rel);
END
$$;

-- The same for an index, constraint, view, trigger, rule or statistics object. `key_number` picks one key of an index.
CREATE OR REPLACE FUNCTION sieve_internal.define_as_caller(
  kind text, object oid, caller_path text, key_number integer DEFAULT 0)
RETURNS text
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  call CONSTANT text := CASE kind
    WHEN 'index' THEN 'pg_get_indexdef($1, $2, false)'
    WHEN 'statistics' THEN 'pg_get_statisticsobjdef($1)'
    ELSE format('pg_get_%sdef($1)', kind)
  END;
  definition text;
BEGIN
  PERFORM set_config('search_path', caller_path, true);
  EXECUTE pg_catalog.concat('SELECT pg_catalog.', call) INTO definition USING object, key_number;
  RETURN definition;
END
$$;
