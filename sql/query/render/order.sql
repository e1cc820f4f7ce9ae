-- The ORDER BY clause, if there is anything to sort by. `names` stand in for the keys' own SQL, where they are given.
CREATE OR REPLACE FUNCTION sieve_internal.render_order(
  keys sieve_internal.sort_key[], names text[], tie_breakers text[])
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  key sieve_internal.sort_key;
  items text[] := '{}';
BEGIN
  FOREACH key IN ARRAY keys LOOP
    items := items || concat(coalesce(names[cardinality(items) + 1], (key.term).sql),
      CASE WHEN key.descending THEN ' DESC' END,
      CASE
        -- Saying where NULLs go would only keep an index from serving a column that has none.
        WHEN key.nulls_first = key.descending OR key.never_null THEN NULL
        WHEN key.nulls_first THEN ' NULLS FIRST'
        ELSE ' NULLS LAST'
      END);
  END LOOP;
  RETURN coalesce(' ORDER BY ' || nullif(array_to_string(items || tie_breakers, ', '), ''), '');
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.reverse_order(keys sieve_internal.sort_key[])
RETURNS sieve_internal.sort_key[]
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  key sieve_internal.sort_key;
  reversed sieve_internal.sort_key[];
BEGIN
  FOREACH key IN ARRAY keys LOOP
    key.descending := NOT key.descending;
    key.nulls_first := NOT key.nulls_first;
    reversed := reversed || key;
  END LOOP;
  RETURN reversed;
END
$$;

-- The last key that one row comparison can serve together with the key at `first`: built-in types in one direction,
-- as long as no NULLs come in between.
CREATE OR REPLACE FUNCTION sieve_internal.end_of_run(
  keys sieve_internal.sort_key[], bounds sieve_internal.term[], first integer)
RETURNS integer
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  last integer := first;
BEGIN
  WHILE bounds[last + 1].written IS NOT NULL AND keys[last + 1].descending = keys[first].descending
    AND (keys[last + 1].nulls_first OR keys[last + 1].never_null)
    AND greatest(bounds[last].type, bounds[last + 1].type)::oid < 10000
  LOOP
    last := last + 1;
  END LOOP;
  RETURN last;
END
$$;

-- The rows beyond a cursor, as conditions that follow each other in the order. Each is one stretch of an index on that
-- order: ties up to some key, and then what lies beyond the cursor in that key. `inclusive` takes the cursor's row too.
CREATE OR REPLACE FUNCTION sieve_internal.render_stretches(
  keys sieve_internal.sort_key[], bounds sieve_internal.term[], inclusive boolean, context sieve_internal.context)
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  terms sieve_internal.term[];
  key sieve_internal.sort_key;
  conditions text[] := '{}';
  ties text := '';
  first integer := 1;
  last integer;
  beyond text;
BEGIN
  FOREACH key IN ARRAY keys LOOP
    terms := terms || key.term;
  END LOOP;

  WHILE first <= cardinality(keys) LOOP
    key := keys[first];
    -- Each further stretch would repeat the ties. Where those are long, the rest share one.
    IF octet_length(ties) > 3000 THEN
      beyond := array_to_string(
        sieve_internal.render_stretches(keys[first:], bounds[first:], inclusive, context), ' OR ');
      RETURN format('%s(%s)', ties, coalesce(nullif(beyond, ''), 'false')) || conditions;
    ELSIF bounds[first].written IS NULL THEN
      IF key.nulls_first THEN
        conditions := (ties || (sieve_internal.test_null(key.term, true)).sql) || conditions;
      END IF;
      ties := ties || (sieve_internal.test_null(key.term, false)).sql || ' AND ';
      first := first + 1;
      CONTINUE;
    ELSIF NOT (key.nulls_first OR key.never_null) THEN
      conditions := (ties || (sieve_internal.test_null(key.term, false)).sql) || conditions;
    END IF;

    -- postgres_fdw does not send a row comparison.
    last := CASE WHEN context.kind IN ('f', 'p') THEN first ELSE sieve_internal.end_of_run(keys, bounds, first) END;
    beyond := concat(CASE WHEN key.descending THEN '<' ELSE '>' END,
      CASE WHEN inclusive AND last = cardinality(keys) THEN '=' END);
    IF last = first THEN
      conditions :=
        (ties || (sieve_internal.apply_operator(beyond, key.term, bounds[first], context)).sql) || conditions;
    ELSE
      conditions := format('%s(%s OPERATOR(pg_catalog.%s) %s)', ties,
        (sieve_internal.join_terms(terms[first:last], ', ', 'ROW(%s)', 'boolean')).sql, beyond,
        (sieve_internal.join_terms(bounds[first:last], ', ', 'ROW(%s)', 'boolean')).sql) || conditions;
    END IF;
    IF last = cardinality(keys) THEN
      RETURN conditions;
    END IF;
    FOR i IN first..last LOOP
      ties := ties || (sieve_internal.apply_operator('=', terms[i], bounds[i], context)).sql || ' AND ';
    END LOOP;
    first := last + 1;
  END LOOP;
  -- The last value is NULL.
  RETURN CASE WHEN inclusive THEN (ties || 'true') || conditions ELSE conditions END;
END
$$;
