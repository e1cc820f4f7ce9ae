-- The rows after a cursor, as conditions that follow each other in the order. Each is one stretch of an index on that
-- order: ties up to some key, and then what lies beyond the cursor in that key.
CREATE OR REPLACE FUNCTION sieve_internal.conditions_after(keys jsonb[], bounds jsonb[], context jsonb)
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  conditions text[] := '{}';
  ties text := '';
  first integer := 1;
  last integer;
  beyond text;
  test text;
BEGIN
  WHILE first <= cardinality(keys) LOOP
    last := first;
    IF NOT bounds[first] ? 'text' THEN
      IF keys[first] -> 'nulls_first' = 'true' THEN
        conditions := (ties || (sieve_internal.test_null(keys[first], true) ->> 'sql')) || conditions;
      END IF;
      ties := ties || (sieve_internal.test_null(keys[first], false) ->> 'sql') || ' AND ';
    ELSE
      IF keys[first] -> 'nulls_first' = 'false' AND NOT keys[first] ? 'not_null' THEN
        conditions := (ties || (sieve_internal.test_null(keys[first], false) ->> 'sql')) || conditions;
      END IF;
      -- One row comparison serves built-in types in one direction, as long as no NULLs come in between.
      WHILE bounds[last + 1] ? 'text' AND keys[last + 1] -> 'descending' = keys[first] -> 'descending'
        AND (keys[last + 1] ? 'not_null' OR keys[last + 1] -> 'nulls_first' = 'true')
        AND greatest(sieve_internal.type_of(keys[last])::oid, sieve_internal.type_of(keys[last + 1])::oid) < 10000
        -- postgres_fdw does not send a row comparison.
        AND context ->> 'kind' NOT IN ('f', 'p')
      LOOP
        last := last + 1;
      END LOOP;

      beyond := CASE WHEN keys[first] -> 'descending' = 'true' THEN '<' ELSE '>' END;
      test := CASE WHEN last = first THEN sieve_internal.apply_operator(beyond, keys[first], bounds[first], context) ->> 'sql'
        ELSE format('(%s OPERATOR(pg_catalog.%s) %s)',
          sieve_internal.join_terms(keys[first:last], ', ', 'ROW(%s)', 'record') ->> 'sql', beyond,
          sieve_internal.join_terms(bounds[first:last], ', ', 'ROW(%s)', 'record') ->> 'sql') END;
      conditions := (ties || test) || conditions;
      EXIT WHEN last = cardinality(keys);
      FOR i IN first..last LOOP
        ties := ties || (sieve_internal.apply_operator('=', keys[i], bounds[i], context) ->> 'sql') || ' AND ';
      END LOOP;
    END IF;
    first := last + 1;
  END LOOP;
  RETURN conditions;
END
$$;

-- Reads the stretches one after the other, each only if the page is not yet full. As one condition with OR, they could
-- not start in the middle of an index.
CREATE OR REPLACE FUNCTION sieve_internal.build_stretches(
  selection text, conditions text[], order_by text, outer_order_by text, row_limit bigint)
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  stretches text[];
  so_far text;
BEGIN
  FOR i IN 1..cardinality(conditions) LOOP
    stretches := stretches || format('stretch_%s AS (%s AND %s%s%s LIMIT %s)', i, selection, conditions[i],
      ' AND NOT EXISTS (' || so_far || ' OFFSET ' || (row_limit - 1) || ')', order_by, row_limit);
    so_far := concat_ws(' UNION ALL ', so_far, 'TABLE stretch_' || i);
  END LOOP;
  RETURN format('WITH %s %s%s LIMIT %s', array_to_string(stretches, ', '), so_far, outer_order_by, row_limit);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.order_clause(items text[])
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE WHEN items = '{}' THEN '' ELSE ' ORDER BY ' || array_to_string(items, ', ') END;
