-- Narrows the count to the page's span of the first group column, which an index may serve.
CREATE OR REPLACE FUNCTION sieve_internal.render_page_span(
  key sieve_internal.sort_key, name text, context sieve_internal.context)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  in_page CONSTANT sieve_internal.term := sieve_internal.with_sql(key.term, 'page.' || name);
  edge CONSTANT text := '(SELECT %1$s FROM page ORDER BY %1$s %2$s NULLS LAST LIMIT 1)';
  highest CONSTANT sieve_internal.term := sieve_internal.with_sql(key.term, format(edge, in_page.sql, 'DESC'));
  lowest CONSTANT sieve_internal.term := sieve_internal.with_sql(key.term, format(edge, in_page.sql, 'ASC'));
BEGIN
  RETURN format('(%s AND %s%s)',
    (sieve_internal.apply_operator('<=', key.term, highest, context)).sql,
    (sieve_internal.apply_operator('>=', key.term, lowest, context)).sql,
    CASE WHEN NOT key.never_null THEN format(' OR %s AND EXISTS (SELECT FROM page WHERE %s)',
      (sieve_internal.test_null(key.term, false)).sql, (sieve_internal.test_null(in_page, false)).sql) END);
END
$$;

-- The `grouping` of a result, over the CTE `page`, whose column `place` numbers its rows as they were read.
-- Counts and page rows meet in one GROUP BY, where NULL equals NULL, instead of in a join.
CREATE OR REPLACE FUNCTION sieve_internal.render_grouping(
  plan sieve_internal.plan, matching text, key_names text[], place text, style sieve_internal.style)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  parts record;
  counts text;
  indices text;
  members text;
  groups text;
BEGIN
  SELECT string_agg((key.term).sql, ', ') AS sources, string_agg(key_names[key.ordinality], ', ') AS in_page,
    string_agg('key_' || key.ordinality, ', ') AS names, string_agg(key.ordinality::text, ', ') AS positions,
    array_agg(format('%s AS %I',
      sieve_internal.render_value('groups.key_' || key.ordinality, (key.term).type, style), key.group_name)) AS fields
  INTO parts FROM unnest(plan.keys) WITH ORDINALITY key WHERE key.group_name IS NOT NULL;

  IF (plan.keys[1].term).attnum IS NOT NULL THEN
    matching := matching || ' AND ' || sieve_internal.render_page_span(plan.keys[1], key_names[1], plan.context);
  END IF;
  counts := format('SELECT %s, pg_catalog.count(*), NULL::bigint %s GROUP BY %s',
    parts.sources, matching, parts.positions);
  indices := format('SELECT %s, 0, pg_catalog.row_number() OVER (ORDER BY %s%s) OPERATOR(pg_catalog.-) 1::bigint '
    'FROM page WHERE %2$s OPERATOR(pg_catalog.<=) %4$s',
    parts.in_page, place, CASE WHEN sieve_internal.reads_backwards(plan) THEN ' DESC' END, plan.page_limit);
  members := format('(%s UNION ALL %s) AS members(%s, size, place)', counts, indices, parts.names);
  groups := format($sql$(
    SELECT %1$s, pg_catalog.sum(size) AS size, pg_catalog.row_number() OVER (ORDER BY pg_catalog.min(place)) AS id,
      pg_catalog.array_agg(place ORDER BY place) FILTER (WHERE place IS NOT NULL) AS places
    FROM %2$s GROUP BY %1$s HAVING pg_catalog.min(place) IS NOT NULL) AS groups$sql$, parts.names, members);

  RETURN format($sql$pg_catalog.jsonb_set(%L, '{groups}', COALESCE((
    SELECT pg_catalog.jsonb_agg(pg_catalog.jsonb_build_object(
      'id', id, 'count', size, 'results_eq', %s, 'result_indices', places) ORDER BY id)
    FROM %s), '[]'))$sql$,
    jsonb_build_object('columns', plan.grouping -> 'columns', 'preproc', plan.grouping -> 'preproc'),
    sieve_internal.render_json_object(parts.fields), groups);
END
$$;
