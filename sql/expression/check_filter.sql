CREATE OR REPLACE FUNCTION sieve.check_filter(rel regclass, filter jsonb, options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
SET plan_cache_mode = force_generic_plan
AS $$
DECLARE
  context CONSTANT jsonb := sieve_internal.open_context(rel, options) || '{"collect": true}';
  faults jsonb;
  detail text;
BEGIN
  faults := (sieve_internal.try_compile_node(filter, '', context, 'filter', 1, 0, 0)).term -> 'faults';
  -- A literal that is compared twice, as in `between`, has its fault twice.
  RETURN (
    SELECT coalesce(jsonb_agg(fault ORDER BY first), '[]') FROM (
      SELECT reported - 'state' AS fault, min(n) AS first
      FROM jsonb_array_elements(faults) WITH ORDINALITY listed(reported, n) GROUP BY 1) distinct_faults);
EXCEPTION WHEN program_limit_exceeded THEN
  GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL;
  IF detail NOT LIKE '{"code":%' THEN
    RAISE;
  END IF;
  RETURN jsonb_build_array(detail::jsonb || jsonb_build_object('message', SQLERRM));
END
$$;

COMMENT ON FUNCTION sieve.check_filter(regclass, jsonb, jsonb) IS
$$Every fault of a filter as {code, path, message}, or [] if it has none. It reads no row.
Example: SELECT sieve.check_filter('pg_class', '{"equal": {"column": "relnme", "parameter": "a"}}');$$;
