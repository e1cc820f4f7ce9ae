CREATE OR REPLACE FUNCTION sieve_internal.is_row_key(term sieve_internal.term, context sieve_internal.context)
RETURNS boolean
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  key CONSTANT sieve_internal.term[] := sieve_internal.find_row_key(context);
BEGIN
  RETURN cardinality(key) = 1 AND key[1].sql = term.sql AND sieve_internal.is_total_key(key, context);
END
$$;

-- A SELECT of each value of the facet at `place`, and its number of rows.
CREATE OR REPLACE FUNCTION sieve_internal.render_value_counts(plan sieve_internal.plan, place integer, shared integer[])
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  facet CONSTANT sieve_internal.facet := plan.facets[place];
  counts text;
BEGIN
  IF place = ANY (shared) THEN
    counts := format('SELECT key_%s, pg_catalog.sum(size)::bigint %s GROUP BY 1',
      array_position(shared, place), sieve_internal.render_shared_groups(plan.facets, shared, place));
  ELSIF sieve_internal.is_row_key(facet.term, plan.context) THEN
    -- Nothing needs grouping, and the key's index gives the first values.
    counts := format('SELECT %s, 1::bigint %s',
      (facet.term).sql, sieve_internal.render_matching(sieve_internal.without_selections(plan, ARRAY[place])));
  ELSE
    counts := sieve_internal.render_measured(
      sieve_internal.without_selections(plan, ARRAY[place]), ARRAY[facet.term], ARRAY[sieve_internal.count_part(NULL)]);
  END IF;
  IF NOT facet.is_array THEN
    RETURN counts;
  END IF;
  RETURN format('SELECT element, pg_catalog.sum(size)::bigint FROM (%s) AS arrays(elements, size) '
    'LEFT JOIN LATERAL (SELECT DISTINCT pg_catalog.unnest(elements::%s[]) AS element) AS listed ON true GROUP BY 1',
    counts, sieve_internal.type_sql((facet.value).type));
END
$$;

-- Whether a value, as results write it, contains the facet's `search`. NULL if it has none.
CREATE OR REPLACE FUNCTION sieve_internal.render_facet_search(facet sieve_internal.facet, written text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF facet.search IS NULL THEN
    RETURN NULL;
  END IF;
  RETURN format('((%s) IS TRUE)', sieve_internal.test_text_for_word(
    sieve_internal.typed_term(
      '(' || written || ')::pg_catalog.text', 'text', 'string', collation_id => (facet.value).collation_id),
    sieve_internal.read_search_word(facet.search, '{}', '{}'), 'part'));
END
$$;

-- A SELECT of the few values that a facet may show, as (value, size, is_selected): the commonest, one more, and all
-- that are selected.
CREATE OR REPLACE FUNCTION sieve_internal.render_candidates(
  facet sieve_internal.facet, counts text, search text, context sieve_internal.context)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  -- OFFSET keeps the search on the values, of which there are fewer than rows, and all in scope.
  source CONSTANT text :=
    format('FROM (%s%s) AS counts(value, size)', counts, CASE WHEN search IS NOT NULL THEN ' OFFSET 0' END);
  is_selected text;
  selected text;
BEGIN
  IF facet.test IS NULL THEN
    RETURN format('SELECT *, false AS is_selected %s%s ORDER BY size DESC, value LIMIT %s',
      source, ' WHERE ' || search, facet.value_limit + 1);
  END IF;
  context.guard := NULL;
  is_selected := '(' || sieve_internal.test_selected(facet, 'value', false, context) || ' IS TRUE)';
  IF facet.selects_null THEN
    facet.selected := array_append(facet.selected, NULL);
  END IF;
  selected := format('SELECT pg_catalog.unnest(%s), 0, true', sieve_internal.render_selected(facet));
  RETURN format('SELECT DISTINCT ON (value) * FROM ('
    '(SELECT *, %s AS is_selected %s%s ORDER BY is_selected DESC, size DESC, value LIMIT %s) UNION ALL %s'
    ') AS listed ORDER BY value, size DESC',
    is_selected, source, ' WHERE ' || is_selected || ' OR ' || search,
    facet.value_limit + 1 + cardinality(facet.selected), selected);
END
$$;

-- A subquery for a facet's {values, has_more}.
CREATE OR REPLACE FUNCTION sieve_internal.render_facet(plan sieve_internal.plan, place integer, shared integer[])
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  facet CONSTANT sieve_internal.facet := plan.facets[place];
  options CONSTANT jsonb := (plan.context).options;
  written CONSTANT text := CASE WHEN (facet.value).is_count THEN 'value'
    ELSE sieve_internal.render_value('value', (facet.value).type, sieve_internal.style_of_results(options)) END;
  search CONSTANT text := sieve_internal.render_facet_search(facet, written);
  is_shown CONSTANT text := '(fits OR is_selected)';
  ranked text;
  check_sql text;
BEGIN
  ranked := format('SELECT *, %spg_catalog.row_number() OVER (ORDER BY %ssize DESC, value) OPERATOR(pg_catalog.<=) %s '
    'AS fits FROM (%s) AS candidates', search || ' AND ', search || ' DESC, ', facet.value_limit,
    sieve_internal.render_candidates(
      facet, sieve_internal.render_value_counts(plan, place, shared), search, plan.context));
  IF facet.value_limit + cardinality(facet.selected) >= sieve_internal.option_max_limit(options) THEN
    check_sql := format(
      ' HAVING sieve_internal.check_result_size(pg_catalog.count(*) FILTER (WHERE %s), %s, %L, %L) IS NOT NULL',
      is_shown, sieve_internal.option_max_limit(options), facet.path,
      'With its selected values the facet would list more than %s. Give it a smaller "limit".');
  END IF;
  RETURN format($sql$(SELECT pg_catalog.json_build_object('values', COALESCE(pg_catalog.json_agg(
      pg_catalog.json_build_object('value', %1$s, 'count', size, 'selected', is_selected)
      ORDER BY fits DESC, size DESC, value) FILTER (WHERE %2$s), '[]'),
    'has_more', pg_catalog.bool_or(NOT %2$s) IS TRUE) FROM (%3$s) AS ranked%4$s)$sql$,
    written, is_shown, ranked, check_sql);
END
$$;
