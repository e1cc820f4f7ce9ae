CREATE OR REPLACE FUNCTION sieve_internal.list_faults(rel oid, filter jsonb, options jsonb, schemas name[])
RETURNS jsonb
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
SET plan_cache_mode = force_generic_plan
SET quote_all_identifiers = off
SET array_nulls = on
AS $$
DECLARE
  context sieve_internal.context := sieve_internal.open_context(rel, options, schemas, false);
  faults jsonb[];
  detail text;
BEGIN
  context.collects_faults := true;
  faults := (sieve_internal.try_compile_node(filter, '', 'filter', 1, context)).faults;
  -- A literal that is compared twice, as in `between`, has its fault twice.
  RETURN to_jsonb(ARRAY(
    SELECT reported - 'state' FROM unnest(faults) WITH ORDINALITY listed(reported, n) GROUP BY 1 ORDER BY min(n)));
EXCEPTION WHEN program_limit_exceeded THEN
  GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL;
  IF NOT sieve_internal.is_fault_of_client(detail) THEN
    RAISE;
  END IF;
  RETURN jsonb_build_array(detail::jsonb || jsonb_build_object('message', SQLERRM));
END
$$;

CREATE OR REPLACE FUNCTION sieve.check_filter(rel regclass, filter jsonb, options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE sql STABLE
RETURN sieve_internal.list_faults(rel, filter, options, current_schemas(true));

COMMENT ON FUNCTION sieve.check_filter(regclass, jsonb, jsonb) IS
$$Every fault of a filter as {code, path, message}, or [] if it has none. It reads no row.
Example: SELECT sieve.check_filter('pg_class', '{"equal": {"column": "relnme", "parameter": "a"}}');$$;
