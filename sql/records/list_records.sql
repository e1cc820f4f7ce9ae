-- The count, where the page itself shows it: it is not full, and it is known how many rows came before.
CREATE OR REPLACE FUNCTION sieve_internal.count_from_page(fetched bigint, page_limit integer, skipped bigint)
RETURNS bigint
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN fetched <= page_limit AND (fetched > 0 OR skipped = 0) THEN skipped + fetched END;

CREATE OR REPLACE FUNCTION sieve_internal.build_next_cursor(plan record, last_values text[])
RETURNS text
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  IF plan.page_limit = 0 THEN
    RETURN NULL;
  END IF;
  RETURN sieve_internal.encode_cursor(jsonb_build_object(
    'order', sieve_internal.order_fingerprint(plan.keys, plan.context),
    'now', sieve_internal.fixed_now(plan.context -> 'options'),
    CASE WHEN last_values IS NULL THEN 'offset' ELSE 'values' END,
    coalesce(to_jsonb(last_values), to_jsonb(plan.skipped + plan.page_limit))));
END
$$;

-- Where the planner expects few rows to pass the filter, it would look for duplicates anew for each one.
-- Before PostgreSQL 18 a loop that cannot be avoided gets a cost that would start the JIT.
CREATE OR REPLACE FUNCTION sieve_internal.list_without_loops(rel regclass, query jsonb, options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
SET enable_nestloop = off
SET jit = off
AS $$
BEGIN
  RETURN sieve.list_records(rel, query, options);
END
$$;

-- It keeps the caller's search_path, which the table's policies and views may need, so every name here has its schema.
-- Being STABLE, its statements share one snapshot.
CREATE OR REPLACE FUNCTION sieve.list_records(rel regclass, query jsonb DEFAULT '{}', options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE plpgsql STABLE
SET extra_float_digits = 1
AS $$
DECLARE
  plan record;
  results pg_catalog.jsonb[];
  fetched bigint;
  last_values pg_catalog.text[];
  grouping_result pg_catalog.jsonb;
  next_cursor pg_catalog.text;
  total bigint;
BEGIN
  IF query OPERATOR(pg_catalog.?) 'duplicate_only' THEN
    IF pg_catalog.current_setting('enable_nestloop')::boolean
      AND query OPERATOR(pg_catalog.@?) '$.duplicate_only ? (@ != null)'
    THEN
      RETURN sieve_internal.list_without_loops(rel, query, options);
    END IF;
  END IF;

  plan := sieve_internal.plan_listing(rel, query, options);
  EXECUTE plan.sql INTO results, last_values, grouping_result;
  fetched := coalesce(pg_catalog.cardinality(results), 0);
  IF fetched OPERATOR(pg_catalog.>) plan.page_limit THEN
    results := results[:plan.page_limit];
    next_cursor := sieve_internal.build_next_cursor(plan, last_values);
  END IF;

  IF plan.count_sql IS NOT NULL THEN
    total := sieve_internal.count_from_page(fetched, plan.page_limit, plan.skipped);
    IF total IS NULL AND plan.may_estimate THEN
      total := sieve_internal.estimate_rows(plan.matching, fetched, plan.skipped);
    END IF;
    IF total IS NULL THEN
      EXECUTE plan.count_sql INTO total;
    END IF;
  END IF;
  RETURN pg_catalog.jsonb_build_object('columns', plan.columns, 'results', coalesce(results, '{}'), 'count', total,
    'next_cursor', next_cursor, 'grouping', grouping_result);
END
$$;

COMMENT ON FUNCTION sieve.list_records(regclass, jsonb, jsonb) IS
$$One page of a table or view, as {columns, results, count, next_cursor, grouping}.
Example: SELECT sieve.list_records('pg_class', '{"select": ["relname"], "order": [{"column": "relname"}], "limit": 2}');$$;
