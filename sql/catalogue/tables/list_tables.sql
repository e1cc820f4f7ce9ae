-- What list_tables and describe_table both say of a table.
CREATE OR REPLACE FUNCTION sieve_internal.table_heading(rel oid)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN (
    SELECT jsonb_build_object(
      'schema', CASE WHEN n.oid = pg_my_temp_schema() THEN 'pg_temp' ELSE nspname END,
      'name', relname,
      'kind', CASE WHEN relispartition THEN 'partition' ELSE '{"r": "table", "p": "table", "v": "view",
        "m": "materialized_view", "f": "foreign_table"}'::jsonb ->> relkind::text END,
      'comment', obj_description(rel, 'pg_class'))
    FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE c.oid = rel);
END
$$;

CREATE OR REPLACE FUNCTION sieve.list_tables(options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
SET jit = off
AS $$
BEGIN
  options := sieve_internal.check_options(options);
  RETURN to_jsonb(ARRAY(
    SELECT sieve_internal.table_heading(c.oid)
    FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
    WHERE relkind = ANY ('{r,p,v,m,f}') AND nspname <> ALL ('{information_schema,sieve,sieve_internal}')
      AND (nspname !~ '^pg_' OR n.oid = pg_my_temp_schema())
      AND has_schema_privilege(n.oid, 'USAGE') AND has_any_column_privilege(c.oid, 'SELECT')
    ORDER BY nspname, relname));
END
$$;

COMMENT ON FUNCTION sieve.list_tables(jsonb) IS $$The tables and views that the role may read.
Example: SELECT sieve.list_tables();$$;
