-- Users' policies, checks and views may need the caller's search_path, and our own code must not use it.
-- These functions put it back for one fully qualified statement; their SET clause ends that on the way out.

CREATE OR REPLACE FUNCTION sieve_internal.rows_as_caller(query text, caller_path text)
RETURNS SETOF jsonb
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  PERFORM set_config('search_path', caller_path, true);
  RETURN QUERY EXECUTE query;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.value_as_caller(query text, caller_path text)
RETURNS jsonb
LANGUAGE sql STABLE
RETURN (SELECT answer FROM sieve_internal.rows_as_caller(query, caller_path) answer);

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
