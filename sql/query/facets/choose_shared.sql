-- Which facets share a scan. That changes no result, so rough estimates will do.

-- How many values a facet has, by its type or the table's statistics; NULL if that is not known.
CREATE OR REPLACE FUNCTION sieve_internal.estimate_values(term sieve_internal.term, rel oid)
RETURNS double precision
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF term.family = 'boolean' THEN
    RETURN 2;
  ELSIF term.family = 'enum' THEN
    RETURN (SELECT count(*) + 1 FROM pg_enum WHERE enumtypid = term.type);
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

-- The work for each row of the table, in units of grouping by one more column, if the facets at `places` share a scan
-- and the others have their own. `sizes` are the facets' numbers of values, and `shares` the parts that are selected.
CREATE OR REPLACE FUNCTION sieve_internal.cost_of_sharing(
  places integer[], sizes double precision[], shares double precision[])
RETURNS double precision
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  scan CONSTANT double precision := 1.5;
  -- With this many groups a row takes twice as long, since they no longer fit the processor's cache.
  many_groups CONSTANT double precision := 20000;
  pass_all double precision := 1;
  grouped double precision;
  groups double precision := 1;
  cost double precision := scan;
BEGIN
  FOR i IN 1..cardinality(shares) LOOP
    pass_all := pass_all * shares[i];
  END LOOP;
  grouped := pass_all;
  FOR i IN 1..cardinality(shares) LOOP
    IF i = ANY (places) THEN
      -- The rows that fail only this facet's selection are grouped too.
      grouped := grouped + pass_all / shares[i] - pass_all;
      groups := groups * sizes[i];
    ELSE
      cost := cost + scan + pass_all / shares[i];
    END IF;
  END LOOP;
  RETURN cost + grouped * (cardinality(places) + 1) * (1 + groups / many_groups);
END
$$;

-- The places of the facets that share the scan; NULL if none do.
CREATE OR REPLACE FUNCTION sieve_internal.choose_shared_facets(plan sieve_internal.plan)
RETURNS integer[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  places integer[] := ARRAY(SELECT generate_series(1, cardinality(plan.facets)));
  facet sieve_internal.facet;
  size double precision;
  sizes double precision[] := '{}';
  shares double precision[] := '{}';
  best integer[];
BEGIN
  -- Which rows are duplicates depends on the selections, and those differ from facet to facet.
  IF plan.duplicates_among = plan.condition AND plan.condition <> plan.unselected THEN
    RETURN NULL;
  ELSIF sieve_internal.has_long_condition(plan) THEN
    RETURN nullif(places, '{}');
  END IF;
  FOREACH facet IN ARRAY plan.facets LOOP
    size := sieve_internal.estimate_values(facet.term, (plan.context).rel);
    sizes := sizes || coalesce(size, 1e6);
    shares := shares || CASE WHEN facet.test IS NULL THEN 1 WHEN size IS NULL THEN 0.5
      ELSE least((cardinality(facet.selected) + facet.selects_null::integer) / size, 1) END;
  END LOOP;

  -- One facet after another leaves, as long as that saves work.
  LOOP
    SELECT kept INTO best
    FROM unnest(0 || places) leaving, array_remove(places, leaving) kept
    ORDER BY sieve_internal.cost_of_sharing(kept, sizes, shares), leaving LIMIT 1;
    EXIT WHEN best = places;
    places := best;
  END LOOP;
  RETURN nullif(places, '{}');
END
$$;
