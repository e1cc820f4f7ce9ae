-- The one statement of aggregate_records. It gives the results, the number of groups and the totals.
CREATE OR REPLACE FUNCTION sieve_internal.render_aggregation(aggregation sieve_internal.aggregation)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  plan CONSTANT sieve_internal.plan := aggregation.plan;
  options CONSTANT jsonb := (plan.context).options;
  measures CONSTANT sieve_internal.output[] := aggregation.computed[cardinality(aggregation.keys) + 1:];
  kept CONSTANT text := concat('FROM grouped', ' WHERE ' || aggregation.having_sql);
  groups text := 'measured';
  tables text[];
  stored record;
  totals text := 'NULL::pg_catalog.json';
  collected text[] := ARRAY[sieve_internal.render_collected_count(aggregation.computed, 'page')];
BEGIN
  IF (aggregation.fill).place IS NOT NULL THEN
    groups := format('(%s) AS measured',
      sieve_internal.render_filled(aggregation.fill, aggregation.keys, cardinality(aggregation.parts), options));
  END IF;
  tables := ARRAY[
    format('measured AS (%s)', sieve_internal.render_measured(plan, aggregation.keys, aggregation.parts)),
    -- Else the planner would test `having` on the rows, where it may come before the scope.
    format('grouped AS MATERIALIZED (SELECT %s FROM %s)',
      (sieve_internal.store_outputs(aggregation.computed, 'grouped')).fields, groups),
    format('page AS (SELECT * %s%s LIMIT %s OFFSET %s)',
      kept, sieve_internal.render_order(plan.keys, NULL, NULL), plan.page_limit, plan.page_offset)];

  IF aggregation.has_totals THEN
    stored := sieve_internal.store_outputs(measures, 'totals');
    tables := tables || format('totals AS MATERIALIZED (SELECT %s FROM (%s) AS measured)', stored.fields, CASE
      WHEN aggregation.keys = '{}' THEN 'TABLE measured'
      WHEN sieve_internal.can_merge(aggregation.parts)
        THEN sieve_internal.render_merged(aggregation.parts, 'FROM measured')
      ELSE sieve_internal.render_measured(plan, '{}', aggregation.parts)
    END);
    totals := sieve_internal.render_as_json(stored.stored, 'totals', 'pg_catalog.row_to_json', options);
    collected := collected || sieve_internal.render_collected_count(measures, 'totals');
  END IF;

  RETURN concat('WITH ', array_to_string(tables, ', '), ' SELECT ',
    sieve_internal.render_as_json(plan.outputs, 'page AS grouped', 'pg_catalog.json_agg', options),
    ', (SELECT pg_catalog.count(*) ', kept, '), ', totals,
    ' WHERE ' || sieve_internal.render_collected_check(collected, '/measures', options));
END
$$;
