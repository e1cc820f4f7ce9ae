-- The SELECT of whole rows, with NULL for what may not be seen.
CREATE OR REPLACE FUNCTION sieve_internal.prepare_rows(row_type regtype, filter jsonb, options jsonb, schemas name[])
RETURNS text
LANGUAGE plpgsql VOLATILE
SET search_path = pg_catalog, pg_temp
SET plan_cache_mode = force_generic_plan
SET quote_all_identifiers = off
AS $$
DECLARE
  rel CONSTANT oid := (SELECT typrelid FROM pg_type WHERE oid = row_type);
  context sieve_internal.context;
  plan sieve_internal.plan;
BEGIN
  IF rel = 0 THEN
    PERFORM sieve_internal.raise_fault('invalid_query', '', format(
      'filter_rows takes a row of a table first, as in NULL::my_table, and not %s.', row_type));
  END IF;
  context := sieve_internal.open_context(rel, options, schemas, true);
  plan := sieve_internal.plan_source(context, coalesce(filter, 'null'), '');
  RETURN concat('SELECT ', (
      -- A field of a NULL row has the column's exact type, and skips a NOT NULL domain's check.
      SELECT string_agg(format('%s.%I',
        CASE WHEN attname = ANY (context.names) THEN context.alias ELSE format('(NULL::%s)', context.table_sql) END,
        attname), ', ' ORDER BY attnum)
      FROM pg_attribute WHERE attrelid = context.rel AND attnum > 0 AND NOT attisdropped),
    ' ', sieve_internal.render_matching(plan), ' LIMIT ' || (options ->> 'max_limit')::integer + 1);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.check_row_count(row_count bigint, options jsonb)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  IF row_count > (options ->> 'max_limit')::integer THEN
    PERFORM sieve_internal.raise_fault('limit_too_large', '', format(
      'More than max_limit (%s) rows match. Narrow the filter, or page with list_records.', options ->> 'max_limit'));
  END IF;
END
$$;

-- VOLATILE for the reason in core/locks.sql. It keeps the caller's search_path, which the table's policies and views
-- may need, so every name here has its schema.
CREATE OR REPLACE FUNCTION sieve_internal.run_rows(base anyelement, filter jsonb, options jsonb)
RETURNS SETOF anyelement
LANGUAGE plpgsql VOLATILE
SET array_nulls = on
AS $$
DECLARE
  returned bigint;
BEGIN
  RETURN QUERY EXECUTE sieve_internal.prepare_rows(
    pg_catalog.pg_typeof(base), filter, options, pg_catalog.current_schemas(true));
  GET DIAGNOSTICS returned = ROW_COUNT;
  PERFORM sieve_internal.check_row_count(returned, options);
END
$$;

CREATE OR REPLACE FUNCTION sieve.filter_rows(base anyelement, filter jsonb, options jsonb DEFAULT '{}')
RETURNS SETOF anyelement
LANGUAGE sql STABLE
AS $$
  SELECT * FROM sieve_internal.run_rows(base, filter, options);
$$;

COMMENT ON FUNCTION sieve.filter_rows(anyelement, jsonb, jsonb) IS
$$The rows of a table that pass a filter, as the table's own row type. Hidden columns are NULL.
Example: SELECT relname
  FROM sieve.filter_rows(NULL::pg_class, '{"greater": {"column": "relnatts", "parameter": 20}}');$$;
