-- For floor_to. A few bytes of JSON can stand for a number of 100,000 digits, and each step would have as many.
CREATE OR REPLACE FUNCTION sieve_internal.strides_between(first numeric, last numeric, width numeric)
RETURNS numeric
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  IF length((abs(first) + abs(last) + abs(width))::text) > 1000 THEN
    PERFORM sieve_internal.raise_fault('limit_too_large', '/fill', 'Steps of more than 1,000 digits cannot be filled.');
  END IF;
  RETURN (last - first) / abs(width);
END
$$;

-- How many steps to make for a span of `strides` from its first step to its last, given how many combinations the other
-- keys have. It raises before any is made.
CREATE OR REPLACE FUNCTION sieve_internal.count_steps(strides numeric, combinations bigint, most integer)
RETURNS bigint
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  IF strides < 0 THEN
    PERFORM sieve_internal.raise_fault('invalid_query', '/fill', '"from" lies after "to". Swap them.');
  END IF;
  RETURN sieve_internal.check_result_size((round(strides) + 1) * combinations, most, '/fill',
    'Filled, there would be more than %s groups. Take longer steps, or narrow "from" and "to".')
    / nullif(combinations, 0);
END
$$;

-- The groups of the CTE `measured`, and those that `fill` adds, whose parts are NULL.
CREATE OR REPLACE FUNCTION sieve_internal.render_filled(
  fill sieve_internal.fill, keys sieve_internal.term[], part_count integer, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  key CONSTANT text := 'key_' || fill.place;
  is_finite CONSTANT text := format(CASE WHEN keys[fill.place].family = 'moment' THEN 'pg_catalog.isfinite(%s)'
    ELSE $sql$pg_catalog.abs(%s) OPERATOR(pg_catalog.<) 'Infinity'::numeric$sql$ END, key);
  names record;
  span text;
  others text;
  steps text;
  gaps text;
BEGIN
  SELECT string_agg('key_' || place, ', ') AS of_all,
    string_agg('key_' || place, ', ') FILTER (WHERE place <> fill.place) AS of_others
  INTO names FROM generate_series(1, cardinality(keys)) place;

  span := format('SELECT COALESCE(%1$s, LEAST(pg_catalog.min(%3$s), %2$s)) AS first, '
    'COALESCE(%2$s, GREATEST(pg_catalog.max(%3$s), %1$s)) AS last FROM measured WHERE %4$s',
    coalesce(fill.first, 'NULL'), coalesce(fill.last, 'NULL'), key, is_finite);
  others := coalesce('SELECT DISTINCT ' || names.of_others || ' FROM measured', 'SELECT');
  steps := format('SELECT DISTINCT steps.step AS %s FROM span, pg_catalog.generate_series(0::bigint, '
    '(sieve_internal.count_steps(%s, (SELECT pg_catalog.count(*) FROM others), %s) OPERATOR(pg_catalog.*) %s::bigint)'
    '%s) AS tried(number), LATERAL (SELECT %s AS step) AS steps '
    'WHERE steps.step OPERATOR(pg_catalog.>=) span.first AND steps.step OPERATOR(pg_catalog.<=) span.last%s',
    key, fill.size, sieve_internal.option_max_limit(options), fill.tries,
    CASE WHEN fill.tries = 1 THEN ' OPERATOR(pg_catalog.-) 1::bigint' END, fill.step, ' AND ' || fill.test);
  -- Unlike a join, EXCEPT takes NULL as equal to NULL.
  gaps := format('SELECT %1$s FROM steps, others EXCEPT SELECT %1$s FROM measured', names.of_all);
  RETURN format('WITH span AS MATERIALIZED (%s), others AS (%s), steps AS MATERIALIZED (%s) '
    'TABLE measured UNION ALL SELECT *%s FROM (%s) AS gaps', span, others, steps, repeat(', NULL', part_count), gaps);
END
$$;
