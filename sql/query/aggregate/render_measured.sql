-- The statements that groups, totals and facets share. They give the columns key_1… and part_1….

-- Looked up row by row, a parent's column would rule out hashing and parallel workers, so the first few are joined.
-- A key that was only declared is not: if it fitted two rows, sums would be multiplied.
CREATE OR REPLACE FUNCTION sieve_internal.join_parents(
  keys sieve_internal.term[], context sieve_internal.context, OUT joins text, OUT key_sql text[])
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  key sieve_internal.term;
  alias text;
  joined integer := 0;
BEGIN
  key_sql := '{}';
  FOREACH key IN ARRAY keys LOOP
    IF key.sql = '(SELECT ' || (key.via).column_sql || ' ' || (key.via).rows_sql || ')'
      AND joined < 4 AND NOT context.options ? 'foreign_keys'
    THEN
      joined := joined + 1;
      alias := sieve_internal.free_alias('parent_' || joined, context.alias);
      joins := concat(joins, format(
        ' LEFT JOIN LATERAL (SELECT %s AS value %s) AS %s ON true', (key.via).column_sql, (key.via).rows_sql, alias));
      key.sql := alias || '.value';
    END IF;
    key_sql := key_sql || key.sql;
  END LOOP;
END
$$;

-- The matching rows' groups, each with the parts of its aggregates. Without keys there is one group.
CREATE OR REPLACE FUNCTION sieve_internal.render_measured(
  plan sieve_internal.plan, keys sieve_internal.term[], parts sieve_internal.aggregate_part[])
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := plan.context;
  parents record;
  key_sql text[];
  source text;
  part sieve_internal.aggregate_part;
  rank text;
  ranks text[];
  fields text[];
  positions text;
BEGIN
  IF EXISTS (SELECT FROM unnest(parts) listed WHERE listed.collected IS NOT NULL) THEN
    key_sql := ARRAY(SELECT key.sql FROM unnest(keys) key);
    source := sieve_internal.render_matching(plan);
  ELSE
    parents := sieve_internal.join_parents(keys, context);
    key_sql := parents.key_sql;
    source := concat('FROM ', context.table_sql, ' AS ', context.alias, parents.joins, ' WHERE ', plan.condition,
      CASE WHEN plan.duplicates IS NOT NULL THEN ' AND ' || sieve_internal.render_duplicate_test(plan) END);
  END IF;

  FOR i IN 1..cardinality(key_sql) LOOP
    fields := fields || concat(key_sql[i], ' AS key_', i);
    positions := concat_ws(', ', positions, i);
  END LOOP;
  FOR i IN 1..cardinality(parts) LOOP
    part := parts[i];
    -- A sort can go to disk and an array cannot. So values are ranked first, and at most one too many is collected.
    IF part.collected IS NOT NULL THEN
      rank := sieve_internal.free_column_name('rank_' || i, context.readable);
      ranks := ranks || format('pg_catalog.dense_rank() OVER (by_key ORDER BY CASE WHEN %s THEN %s END) AS %s',
        part.filter, part.collected, rank);
      part := sieve_internal.with_condition(part, format('%s.%s OPERATOR(pg_catalog.<=) %s',
        context.alias, rank, sieve_internal.option_max_limit(context.options) + 1));
    END IF;
    fields := fields || concat(sieve_internal.part_sql(part), ' AS part_', i);
  END LOOP;

  IF ranks IS NOT NULL THEN
    source := format('FROM (SELECT %s %s WINDOW by_key AS (%s)) AS %s', array_to_string(
      sieve_internal.columns_used_in(array_to_string(fields, ', '), context.alias, context.readable) || ranks, ', '),
      source, 'PARTITION BY ' || nullif(array_to_string(key_sql, ', '), ''), context.alias);
  END IF;
  RETURN concat('SELECT ', coalesce(array_to_string(fields, ', '), 'pg_catalog.count(*)'), ' ', source,
    ' GROUP BY ' || positions);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.can_merge(parts sieve_internal.aggregate_part[])
RETURNS boolean
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN NOT EXISTS (SELECT FROM unnest(parts) part WHERE part.merge IS NULL);
END
$$;

-- The parts over all the groups in `source`, which is "FROM …".
CREATE OR REPLACE FUNCTION sieve_internal.render_merged(parts sieve_internal.aggregate_part[], source text)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN (
    SELECT concat('SELECT ', coalesce(
      string_agg(format(part.merge, 'part_' || part.ordinality) || ' AS part_' || part.ordinality, ', '),
      'pg_catalog.count(*)'), ' ', source)
    FROM unnest(parts) WITH ORDINALITY part);
END
$$;

-- A subquery for the rows of `source`, which holds stored outputs, as JSON. `to_json` is the function for that.
CREATE OR REPLACE FUNCTION sieve_internal.render_as_json(
  stored sieve_internal.output[], source text, to_json text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN format('(SELECT %s(cells.*) FROM %s, LATERAL (SELECT %s) AS cells)', to_json, source, array_to_string(
    (sieve_internal.render_outputs(stored, 0, false, sieve_internal.style_of_results(options))).fields, ', '));
END
$$;

-- A subquery for the number of collected values in `source`, which stores these outputs; NULL if they hold none.
CREATE OR REPLACE FUNCTION sieve_internal.render_collected_count(outputs sieve_internal.output[], source text)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN (
    SELECT '(SELECT COALESCE(pg_catalog.sum(size), 0)::bigint FROM ' || source || ', pg_catalog.unnest(ARRAY['
      || string_agg(format('pg_catalog.cardinality(output_%s)', output.ordinality), ', ') || ']) AS size)'
    FROM unnest(outputs) WITH ORDINALITY output WHERE sieve_internal.holds_collected(output.term));
END
$$;

-- Passes on a size, unless it is above max_limit. `problem` says what would be too large, and what to do.
CREATE OR REPLACE FUNCTION sieve_internal.check_result_size(size numeric, most integer, path text, problem text)
RETURNS bigint
LANGUAGE plpgsql STABLE PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  IF size > most THEN
    PERFORM sieve_internal.raise_fault('limit_too_large', path, format(problem, format('max_limit (%s)', most)));
  END IF;
  RETURN size;
END
$$;

-- A condition that raises if these counts, of which any may be NULL, are too many together. NULL if all are.
CREATE OR REPLACE FUNCTION sieve_internal.render_collected_check(counts text[], path text, options jsonb)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN 'sieve_internal.check_result_size(('
  || nullif(array_to_string(counts, ' OPERATOR(pg_catalog.+) '), '') || format(')::numeric, %s, %L, %L) IS NOT NULL',
    sieve_internal.option_max_limit(options), path,
    'The result would hold more than %s collected values and related rows. Give them a "filter", or ask for less.');
