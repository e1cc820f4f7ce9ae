-- The condition for `duplicate_only`, and a statement that counts its rows with no join. `passing` is the scope and
-- the filter.
CREATE OR REPLACE FUNCTION sieve_internal.plan_duplicates(spec jsonb, passing text, context jsonb,
  OUT test text, OUT count_sql text)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  repeated CONSTANT text := CASE WHEN context ->> 'alias' = 'repeated' THEN 'repeated_' ELSE 'repeated' END;
  path text := '/duplicate_only';
  among text := passing;
  repeats text;
  terms jsonb[];
  term jsonb;
  partner text;
  selected text[];
  positions integer[];
  matches text[];
BEGIN
  IF jsonb_typeof(spec) = 'object' THEN
    spec := sieve_internal.read_query_object(spec, '{columns,among}', path, 'duplicate_only');
    IF sieve_internal.read_choice(spec -> 'among', '{filtered,all}', path || '/among') = 'all' THEN
      among := sieve_internal.within_scope(NULL, context);
    END IF;
    spec := spec -> 'columns';
    path := path || '/columns';
  END IF;

  terms := sieve_internal.read_columns(spec, 1, path, context);
  FOR i IN 1..cardinality(terms) LOOP
    term := sieve_internal.sortable_term(terms[i], path || '/' || (i - 1), context);
    partner := format('%s.value_%s', repeated, i);
    selected := selected || format('%s AS value_%s', term ->> 'sql', i);
    positions := positions || i;
    matches := matches || CASE
      WHEN term ? 'not_null'
        THEN sieve_internal.apply_operator('=', term, term || jsonb_build_object('sql', partner), context) ->> 'sql'
      -- In arrays NULL equals NULL, and unlike IS NOT DISTINCT FROM they can be hashed.
      ELSE format('ARRAY[%1$s] OPERATOR(pg_catalog.=) ARRAY[%2$s]' || CASE WHEN sieve_internal.family_of(term) = 'array'
        THEN ' AND (%1$s IS NULL) OPERATOR(pg_catalog.=) (%2$s IS NULL)' ELSE '' END, term ->> 'sql', partner)
    END;
  END LOOP;

  repeats := format('FROM %s AS %s WHERE %s GROUP BY %s HAVING pg_catalog.count(*) OPERATOR(pg_catalog.>) 1::bigint',
    context ->> 'table', context ->> 'alias', among, array_to_string(positions, ', '));
  test := format('EXISTS (SELECT FROM (SELECT %s %s) AS %s WHERE %s)',
    array_to_string(selected, ', '), repeats, repeated, array_to_string(matches, ' AND '));
  count_sql := format(
    'SELECT COALESCE(pg_catalog.sum(size), 0) FROM (SELECT %s, pg_catalog.count(*)%s AS size %s) AS sizes',
    array_to_string(selected, ', '), CASE WHEN among <> passing THEN format(' FILTER (WHERE %s)', passing) END,
    repeats);
END
$$;
