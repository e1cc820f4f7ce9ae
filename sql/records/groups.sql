-- Applies a `preproc` entry, an id or [id, further arguments…], to a column.
CREATE OR REPLACE FUNCTION sieve_internal.preprocess(term jsonb, preproc jsonb, path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  call CONSTANT jsonb := sieve_internal.as_json_array(preproc);
  definition jsonb;
  args jsonb[] := ARRAY[term];
BEGIN
  IF jsonb_typeof(call -> 0) IS DISTINCT FROM 'string' THEN
    PERFORM sieve_internal.refuse_query_part(preproc, path, 'null, a function''s id, or [id, further arguments…]');
  END IF;
  definition := sieve_internal.find_function(call ->> 0, path, context);
  IF definition ->> 'builder' IN ('literal', 'column', 'list', 'junction', 'relation') THEN
    PERFORM sieve_internal.refuse_query_part(preproc, path, 'a function of a value, such as truncate_to_year');
  END IF;
  PERFORM sieve_internal.check_arity(definition, jsonb_array_length(call), path);
  PERFORM sieve_internal.check_key_count(jsonb_array_length(call), path);

  FOR i IN 1..jsonb_array_length(call) - 1 LOOP
    -- No filter takes an object as a bare value, so an object is an expression.
    args := args || CASE WHEN jsonb_typeof(call -> i) = 'object'
      THEN (sieve_internal.compile_node(call -> i, path || '/' || i, context, 'value', 2, 0, 0)).term
      ELSE jsonb_build_object('value', call -> i, 'path', path || '/' || i) END;
  END LOOP;
  term := sieve_internal.build_call(definition, args, path, context);
  IF term ? 'faults' THEN
    PERFORM sieve_internal.raise_first_fault(term);
  END IF;
  RETURN term;
END
$$;

-- The sort keys of a `group`, each with the `subject` that results_eq names it by.
CREATE OR REPLACE FUNCTION sieve_internal.read_group(spec jsonb, order_keys jsonb[], context jsonb)
RETURNS jsonb[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  terms jsonb[];
  preproc jsonb;
  term jsonb;
  ordered jsonb;
  keys jsonb[];
BEGIN
  spec := sieve_internal.read_query_object(spec, '{columns,preproc}', '/group', 'group');
  terms := sieve_internal.read_columns(spec -> 'columns', 1, '/group/columns', context);
  PERFORM sieve_internal.check_key_count(cardinality(terms) + cardinality(order_keys), '/group');
  IF spec ? 'preproc'
    AND (jsonb_array_length(sieve_internal.json_array_or_null(spec -> 'preproc')) <= cardinality(terms)) IS NOT TRUE
  THEN
    PERFORM sieve_internal.refuse_query_part(
      spec -> 'preproc', '/group/preproc', 'a list with one entry for each column');
  END IF;

  FOR i IN 1..cardinality(terms) LOOP
    preproc := nullif(spec -> 'preproc' -> (i - 1), 'null');
    term := CASE WHEN preproc IS NULL THEN terms[i]
      ELSE sieve_internal.preprocess(terms[i], preproc, '/group/preproc/' || (i - 1), context) END;
    ordered := (
      SELECT key FROM unnest(order_keys) WITH ORDINALITY listed(key, n) WHERE key -> 'label' = terms[i] -> 'name'
      ORDER BY n LIMIT 1);
    keys := keys || (sieve_internal.sortable_term(term, '/group/columns/' || (i - 1), context)
      || jsonb_build_object('subject', terms[i], 'label', jsonb_build_array(terms[i] -> 'name', preproc))
      || jsonb_strip_nulls(jsonb_build_object(
        'descending', ordered -> 'descending', 'nulls_first', ordered -> 'nulls_first')));
  END LOOP;
  RETURN keys;
END
$$;

-- Narrows the count to the page's span of the first group column, which an index may serve.
CREATE OR REPLACE FUNCTION sieve_internal.build_page_span(key jsonb, context jsonb)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  in_page CONSTANT jsonb := key || jsonb_build_object('sql', 'page.' || (key ->> 'output'));
  edge CONSTANT text := '(SELECT %1$s FROM page ORDER BY %1$s %2$s NULLS LAST LIMIT 1)';
BEGIN
  RETURN format('(%s AND %s%s)',
    sieve_internal.apply_operator(
      '<=', key, key || jsonb_build_object('sql', format(edge, in_page ->> 'sql', 'DESC')), context) ->> 'sql',
    sieve_internal.apply_operator(
      '>=', key, key || jsonb_build_object('sql', format(edge, in_page ->> 'sql', 'ASC')), context) ->> 'sql',
    CASE WHEN NOT key ? 'not_null' THEN format(' OR %s AND EXISTS (SELECT FROM page WHERE %s)',
      sieve_internal.test_null(key, false) ->> 'sql', sieve_internal.test_null(in_page, false) ->> 'sql') END);
END
$$;

-- The page's groups as JSON. Counts and page rows meet in one GROUP BY, where NULL equals NULL, instead of in a join.
CREATE OR REPLACE FUNCTION sieve_internal.build_groups(
  keys jsonb[], matching text, place text, page_limit integer, key_field text, style jsonb, context jsonb)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  parts record;
BEGIN
  SELECT string_agg(key ->> 'sql', ', ' ORDER BY n) AS sources,
    string_agg(key ->> 'output', ', ' ORDER BY n) AS outputs,
    string_agg('key_' || n, ', ' ORDER BY n) AS names, string_agg(n::text, ', ' ORDER BY n) AS positions,
    array_agg(format('%s AS %I',
      sieve_internal.build_result_value('groups.key_' || n, sieve_internal.type_of(key), style),
      key -> 'subject' ->> key_field) ORDER BY n) AS fields
  INTO parts FROM unnest(keys) WITH ORDINALITY listed(key, n) WHERE key ? 'subject';

  RETURN format($sql$(
    SELECT pg_catalog.jsonb_agg(pg_catalog.jsonb_build_object(
      'id', id, 'count', size, 'results_eq', %1$s, 'result_indices', places) ORDER BY id)
    FROM (
      SELECT %2$s, pg_catalog.sum(size) AS size, pg_catalog.row_number() OVER (ORDER BY pg_catalog.min(place)) AS id,
        pg_catalog.array_agg(place ORDER BY place) FILTER (WHERE place IS NOT NULL) AS places
      FROM (
        SELECT %3$s, pg_catalog.count(*), NULL::bigint %4$s%5$s GROUP BY %6$s
        UNION ALL SELECT %7$s, 0, %8$s OPERATOR(pg_catalog.-) 1::bigint FROM page
          WHERE %8$s OPERATOR(pg_catalog.<=) %9$s)
        AS members(%2$s, size, place)
      GROUP BY %2$s HAVING pg_catalog.min(place) IS NOT NULL) AS groups)$sql$,
    sieve_internal.build_json_object(parts.fields), parts.names, parts.sources, matching,
    CASE WHEN keys[1] ? 'attnum' THEN ' AND ' || sieve_internal.build_page_span(keys[1], context) END,
    parts.positions, parts.outputs, place, page_limit);
END
$$;
