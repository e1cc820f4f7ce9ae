-- Facets with few values share one scan of the table. It groups by all of them at once, as the CTE `shared`, and each
-- facet, the count and the totals are summed from those groups. Unlike GROUPING SETS, that can use parallel workers.

-- How many values a facet has, by its type or the table's statistics; NULL if that is not known.
CREATE OR REPLACE FUNCTION sieve_internal.estimate_values(term sieve_internal.term, rel oid)
RETURNS double precision
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF term.family = 'boolean' THEN
    RETURN 2;
  ELSIF term.family = 'enum' THEN
    RETURN (SELECT count(*) FROM pg_enum WHERE enumtypid = term.type);
  ELSIF term.attnum IS NULL THEN
    RETURN NULL;
  END IF;
  RETURN (
    SELECT max(CASE WHEN n_distinct < 0 THEN -n_distinct * greatest(reltuples, 1) ELSE nullif(n_distinct, 0) END)
    FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
    JOIN pg_stats ON schemaname = nspname AND tablename = relname AND attname = term.column_name::name
    WHERE pg_class.oid = rel);
END
$$;

-- Whether a statement would grow too large if each facet repeated the condition.
CREATE OR REPLACE FUNCTION sieve_internal.has_long_condition(plan sieve_internal.plan)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN octet_length(plan.condition) * cardinality(plan.facets) > 100000
  OR ((plan.context).tally).relations * cardinality(plan.facets) > 100;

-- The places of the facets that share the scan; NULL if none do.
CREATE OR REPLACE FUNCTION sieve_internal.choose_shared_facets(plan sieve_internal.plan)
RETURNS integer[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  -- With more groups than this, summing them for each facet would cost what the scans do.
  most_groups CONSTANT double precision :=
    (SELECT least(greatest(reltuples / 10, 1000), 200000) FROM pg_class WHERE oid = (plan.context).rel);
  groups double precision := 1;
  candidate record;
  places integer[];
BEGIN
  -- Which rows are duplicates depends on the selections, and those differ from facet to facet.
  IF plan.duplicates_among = plan.condition AND plan.condition <> plan.unselected THEN
    RETURN NULL;
  ELSIF sieve_internal.has_long_condition(plan) THEN
    RETURN ARRAY(SELECT generate_series(1, cardinality(plan.facets)));
  END IF;
  FOR candidate IN
    SELECT facet.ordinality::integer AS place, sieve_internal.estimate_values(facet.term, (plan.context).rel) AS size
    FROM unnest(plan.facets) WITH ORDINALITY facet ORDER BY 2, 1
  LOOP
    groups := groups * candidate.size;
    EXIT WHEN groups IS NULL OR groups > most_groups;
    places := places || candidate.place;
  END LOOP;
  RETURN places;
END
$$;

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
