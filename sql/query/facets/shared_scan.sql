-- Facets with few values share one scan of the table. It groups by all of them at once, as the CTE `shared`, and each
-- facet, the count and the totals are summed from those groups. Unlike GROUPING SETS, that can use parallel workers.

-- The plan with the selections of all facets but those at `ignored`.
CREATE OR REPLACE FUNCTION sieve_internal.without_selections(plan sieve_internal.plan, ignored integer[])
RETURNS sieve_internal.plan
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  condition text := plan.unselected;
BEGIN
  FOR i IN 1..cardinality(plan.facets) LOOP
    CONTINUE WHEN i = ANY (ignored) OR plan.facets[i].test IS NULL;
    condition := condition || ' AND ' || plan.facets[i].test;
  END LOOP;
  IF plan.duplicates_among = plan.condition THEN
    plan.duplicates_among := condition;
  END IF;
  plan.condition := condition;
  RETURN plan;
END
$$;

-- The shared scan. Its nth facet has the columns key_n and, with a selection, passes_n. `size` counts a group's rows.
-- The `parts` of the totals take only rows that pass all selections.
CREATE OR REPLACE FUNCTION sieve_internal.render_shared_scan(
  plan sieve_internal.plan, places integer[], parts sieve_internal.aggregate_part[])
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  is_long CONSTANT boolean := sieve_internal.has_long_condition(plan);
  of_groups sieve_internal.context := plan.context;
  facet sieve_internal.facet;
  keys sieve_internal.term[];
  tests text[];
  passes text;
BEGIN
  of_groups.guard := NULL;
  FOR i IN 1..cardinality(places) LOOP
    facet := plan.facets[places[i]];
    keys := keys || facet.term;
    CONTINUE WHEN facet.test IS NULL;
    tests := tests || facet.test;
    passes := concat(passes, ', ',
      sieve_internal.test_selected(facet, 'groups.key_' || i, facet.is_array, of_groups), ' AS passes_', i);
  END LOOP;
  FOR i IN 1..cardinality(parts) LOOP
    parts[i] := sieve_internal.with_condition(parts[i], array_to_string(tests, ' AND '));
  END LOOP;

  plan := sieve_internal.without_selections(plan, places);
  -- A row that fails two selections counts nowhere, and most rows do.
  IF cardinality(tests) BETWEEN 2 AND 4 AND NOT is_long THEN
    plan.condition := format('%s AND (%s)', plan.condition, (
      SELECT string_agg(array_to_string(tests[:spared - 1] || tests[spared + 1:], ' AND '), ' OR ')
      FROM generate_subscripts(tests, 1) spared));
  END IF;
  RETURN format('SELECT *, part_%s AS size%s FROM (%s) AS groups', cardinality(parts) + 1, passes,
    sieve_internal.render_measured(plan, keys, parts || sieve_internal.count_part(NULL)));
END
$$;

-- "FROM shared WHERE …" for the groups that pass every selection, except that of the facet at `ignored`.
CREATE OR REPLACE FUNCTION sieve_internal.render_shared_groups(
  facets sieve_internal.facet[], places integer[], ignored integer)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN (
    SELECT concat('FROM shared', ' WHERE ' || string_agg('passes_' || n, ' AND '))
    FROM unnest(places) WITH ORDINALITY listed(place, n)
    WHERE place IS DISTINCT FROM ignored AND facets[place].test IS NOT NULL);
END
$$;
