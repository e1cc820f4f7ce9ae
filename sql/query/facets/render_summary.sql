-- A subquery for the number of children and collected values on the page; NULL if it can have none.
CREATE OR REPLACE FUNCTION sieve_internal.render_children_count(plan sieve_internal.plan)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  outputs record;
BEGIN
  outputs := sieve_internal.render_outputs(
    plan.outputs, 0, plan.by_attnum, sieve_internal.style_of_results((plan.context).options));
  IF outputs.counted IS NULL THEN
    RETURN NULL;
  END IF;
  RETURN format('(WITH page AS (%s) %s)',
    (sieve_internal.render_rows(plan, sieve_internal.render_matching(plan), outputs.fields, plan.page_limit)).sql,
    sieve_internal.render_nested_count(plan, outputs.counted, 'true'));
END
$$;

-- Facets that cannot share a scan each repeat the filter, and the planner needs memory for each copy.
CREATE OR REPLACE FUNCTION sieve_internal.check_summary_size(plan sieve_internal.plan, shared integer[])
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF shared IS NULL AND sieve_internal.has_long_condition(plan) THEN
    PERFORM sieve_internal.raise_fault('too_many_nodes', '/facets',
      'With "duplicate_only" each facet repeats the filter and the selections, and these are too long for that. '
      'Ask for fewer facets.');
  END IF;
END
$$;

-- render_listing for a plan with facets or totals. They join the page's statement, so that all share a snapshot.
CREATE OR REPLACE FUNCTION sieve_internal.render_summarized_listing(plan sieve_internal.plan)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  options CONSTANT jsonb := (plan.context).options;
  -- The count comes last, where it moves no part of the totals.
  parts CONSTANT sieve_internal.aggregate_part[] := plan.parts || sieve_internal.count_part(NULL);
  size CONSTANT text := 'part_' || cardinality(parts);
  shared integer[];
  shares_totals boolean := false;
  tables text[];
  stored record;
  collected text;
  count_sql text;
  totals_sql text := 'NULL::pg_catalog.json';
  facets_sql text := 'NULL::pg_catalog.json';
BEGIN
  IF plan.facets IS NOT NULL THEN
    shared := sieve_internal.choose_shared_facets(plan);
    PERFORM sieve_internal.check_summary_size(plan, shared);
    SELECT concat('pg_catalog.json_build_object(', string_agg(format('%L::pg_catalog.text, %s',
      plan.facets[place].name, sieve_internal.render_facet(plan, place, shared)), ', '), ')')
    INTO facets_sql FROM generate_subscripts(plan.facets, 1) place;
  END IF;
  IF shared IS NOT NULL THEN
    -- Each part repeats the selections, and takes memory in each group.
    shares_totals := plan.parts IS NOT NULL AND cardinality(parts) <= 10 AND sieve_internal.can_merge(parts)
      AND NOT sieve_internal.has_long_condition(plan);
    tables := ARRAY[format('shared AS MATERIALIZED (%s)',
      sieve_internal.render_shared_scan(plan, shared, CASE WHEN shares_totals THEN plan.parts ELSE '{}' END))];
    count_sql := format('(SELECT COALESCE(pg_catalog.sum(size), 0)::bigint %s)',
      sieve_internal.render_shared_groups(plan.facets, shared, NULL));
  END IF;

  IF plan.totals IS NOT NULL THEN
    stored := sieve_internal.store_outputs(plan.totals, 'totals');
    tables := tables || format('totals AS MATERIALIZED (SELECT %s FROM (%s) AS measured)',
      concat_ws(', ', stored.fields, CASE WHEN NOT shares_totals THEN size END),
      CASE WHEN shares_totals
        THEN sieve_internal.render_merged(plan.parts, sieve_internal.render_shared_groups(plan.facets, shared, NULL))
        ELSE sieve_internal.render_measured(plan, '{}', parts) END);
    totals_sql := sieve_internal.render_as_json(stored.stored, 'totals', 'pg_catalog.row_to_json', options);
    count_sql := coalesce(count_sql, format('(SELECT %s FROM totals)', size));
    collected := sieve_internal.render_collected_count(plan.totals, 'totals');
  END IF;

  IF plan.count_mode = 'none' THEN
    count_sql := NULL;
  ELSIF count_sql IS NOT NULL THEN
    plan.count_mode := 'none';
  END IF;
  RETURN concat('WITH ' || array_to_string(tables, ', '), ' SELECT results, fetched, place, ',
    coalesce(count_sql, 'total'), ', groups, ', totals_sql, ', ', facets_sql,
    ' FROM (', sieve_internal.render_listing(plan), ') AS listing(results, fetched, place, total, groups)',
    CASE WHEN collected IS NOT NULL THEN ' WHERE ' || sieve_internal.render_collected_check(
      ARRAY[collected, sieve_internal.render_children_count(plan)], '/totals', options) END);
END
$$;
