-- The statement, and the result's `columns`.
CREATE OR REPLACE FUNCTION sieve_internal.prepare_aggregation(rel regclass, query jsonb, options jsonb, schemas name[],
  OUT sql text, OUT columns json)
LANGUAGE plpgsql VOLATILE
SET search_path = pg_catalog, pg_temp
SET plan_cache_mode = force_generic_plan
SET quote_all_identifiers = off
AS $$
DECLARE
  aggregation CONSTANT sieve_internal.aggregation := sieve_internal.read_aggregation(rel, query, options, schemas);
BEGIN
  sql := sieve_internal.render_aggregation(aggregation);
  columns := array_to_json(sieve_internal.describe_outputs((aggregation.plan).outputs, false));
END
$$;

-- VOLATILE, with the caller's search_path and these settings, for the same reasons as run_listing.
CREATE OR REPLACE FUNCTION sieve_internal.run_aggregation(rel regclass, query jsonb, options jsonb)
RETURNS jsonb
LANGUAGE plpgsql VOLATILE
SET extra_float_digits = 1
SET bytea_output = 'hex'
SET array_nulls = on
SET jit = off
AS $$
DECLARE
  prepared record;
  results pg_catalog.json;
  total bigint;
  totals pg_catalog.json;
BEGIN
  prepared := sieve_internal.prepare_aggregation(rel, query, options, pg_catalog.current_schemas(true));
  EXECUTE prepared.sql INTO results, total, totals;
  RETURN pg_catalog.jsonb_build_object(
    'columns', prepared.columns, 'results', coalesce(results, '[]'), 'count', total, 'totals', totals);
END
$$;

CREATE OR REPLACE FUNCTION sieve.aggregate_records(rel regclass, query jsonb DEFAULT '{}', options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN sieve_internal.run_aggregation(rel, query, options);
END
$$;

COMMENT ON FUNCTION sieve.aggregate_records(regclass, jsonb, jsonb) IS
$$Measures such as sums over the groups of a table or view, as {columns, results, count, totals}.
Example: SELECT sieve.aggregate_records('pg_class', '{"by": ["relkind"], "totals": true}');$$;
