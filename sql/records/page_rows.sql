-- The rows after a cursor, as conditions that follow each other in the order. Each is one stretch of an index on that
-- order: ties up to some key, and then what lies beyond the cursor in that key.
CREATE OR REPLACE FUNCTION sieve_internal.conditions_after(keys jsonb[], bounds jsonb[], context jsonb)
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  conditions text[] := '{}';
  ties text := '';
  from_key integer := 1;
  to_key integer;
  beyond text;
  test text;
BEGIN
  WHILE from_key <= cardinality(keys) LOOP
    to_key := from_key;
    IF NOT bounds[from_key] ? 'text' THEN
      IF keys[from_key] ? 'nulls_first' THEN
        conditions := (ties || (sieve_internal.test_null(keys[from_key], true) ->> 'sql')) || conditions;
      END IF;
      ties := ties || (sieve_internal.test_null(keys[from_key], false) ->> 'sql') || ' AND ';
    ELSE
      IF NOT keys[from_key] ?| '{nulls_first,not_null}' THEN
        conditions := (ties || (sieve_internal.test_null(keys[from_key], false) ->> 'sql')) || conditions;
      END IF;
      -- One row comparison serves built-in types in one direction, as long as no NULLs come in between.
      WHILE bounds[to_key + 1] ? 'text' AND keys[to_key + 1] ? 'descending' = keys[from_key] ? 'descending'
        AND keys[to_key + 1] ?| '{nulls_first,not_null}'
        AND greatest(sieve_internal.type_of(keys[to_key])::oid, sieve_internal.type_of(keys[to_key + 1])::oid) < 10000
        -- postgres_fdw does not send a row comparison.
        AND context ->> 'kind' NOT IN ('f', 'p')
      LOOP
        to_key := to_key + 1;
      END LOOP;

      beyond := CASE WHEN keys[from_key] ? 'descending' THEN '<' ELSE '>' END;
      test := CASE WHEN to_key = from_key
        THEN sieve_internal.apply_operator(beyond, keys[from_key], bounds[from_key], context) ->> 'sql'
        ELSE format('(%s OPERATOR(pg_catalog.%s) %s)',
          sieve_internal.join_terms(keys[from_key:to_key], ', ', 'ROW(%s)', 'record') ->> 'sql', beyond,
          sieve_internal.join_terms(bounds[from_key:to_key], ', ', 'ROW(%s)', 'record') ->> 'sql') END;
      conditions := (ties || test) || conditions;
      EXIT WHEN to_key = cardinality(keys);
      FOR i IN from_key..to_key LOOP
        ties := ties || (sieve_internal.apply_operator('=', keys[i], bounds[i], context) ->> 'sql') || ' AND ';
      END LOOP;
    END IF;
    from_key := to_key + 1;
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

-- Checks a decoded cursor against the order, and gives the conditions for the rows after it; NULL if it holds an
-- offset.
CREATE OR REPLACE FUNCTION sieve_internal.resume_at(
  previous jsonb, keys jsonb[], is_keyed boolean, is_costly boolean, context jsonb)
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  conditions text[];
BEGIN
  IF previous ->> 'order' <> sieve_internal.order_fingerprint(keys, context) OR previous ? 'values' <> is_keyed THEN
    PERFORM sieve_internal.refuse_cursor('belongs to another table or order');
  ELSIF NOT is_keyed THEN
    RETURN NULL;
  END IF;
  conditions := sieve_internal.conditions_after(
    keys, sieve_internal.read_cursor_values(previous -> 'values', keys), context);
  -- Each stretch repeats the filter.
  IF is_costly OR cardinality(conditions) > 16 THEN
    RETURN ARRAY['(' || array_to_string(conditions, ' OR ') || ')'];
  END IF;
  RETURN conditions;
END
$$;
