-- The SELECT of whole rows, with NULL for what may not be seen.
CREATE OR REPLACE FUNCTION sieve_internal.build_row_query(row_type regtype, filter jsonb, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
SET plan_cache_mode = force_generic_plan
AS $$
DECLARE
  rel CONSTANT oid := (SELECT typrelid FROM pg_type WHERE oid = row_type);
  context jsonb;
BEGIN
  IF rel = 0 THEN
    PERFORM sieve_internal.raise_fault('invalid_query', '', format(
      'filter_rows takes a row of a table first, as in NULL::my_table, and not %s.', row_type));
  END IF;
  context := sieve_internal.open_context(rel, options);
  RETURN format('SELECT %s FROM %s AS %s WHERE %s%s',
    (SELECT string_agg(format('%s.%I',
        -- A field of a NULL row has the column's exact type, and skips a NOT NULL domain's check.
        CASE
          WHEN context #> ARRAY['columns', attname] IS NOT NULL AND sieve_internal.is_column_allowed(attname, options)
            THEN context ->> 'alias'
          ELSE format('(NULL::%s)', context ->> 'table')
        END, attname), ', ' ORDER BY attnum)
      FROM pg_attribute WHERE attrelid = rel AND attnum > 0 AND NOT attisdropped),
    context ->> 'table', context ->> 'alias',
    sieve_internal.within_scope(sieve_internal.compile_filter(filter, '', context), context),
    ' LIMIT ' || (options ->> 'max_limit')::integer + 1);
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

-- It keeps the caller's search_path, which the table's policies and views may need, so every name here has its schema.
CREATE OR REPLACE FUNCTION sieve.filter_rows(base anyelement, filter jsonb, options jsonb DEFAULT '{}')
RETURNS SETOF anyelement
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  returned bigint;
BEGIN
  RETURN QUERY EXECUTE sieve_internal.build_row_query(pg_catalog.pg_typeof(base), filter, options);
  GET DIAGNOSTICS returned = ROW_COUNT;
  PERFORM sieve_internal.check_row_count(returned, options);
END
$$;

COMMENT ON FUNCTION sieve.filter_rows(anyelement, jsonb, jsonb) IS
$$The rows of a table that pass a filter, as the table's own row type. Hidden columns are NULL.
Example: SELECT relname
  FROM sieve.filter_rows(NULL::pg_class, '{"greater": {"column": "relnatts", "parameter": 20}}');$$;
