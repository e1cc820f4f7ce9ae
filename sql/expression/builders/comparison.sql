-- Compares two terms, typed or not.
CREATE OR REPLACE FUNCTION sieve_internal.compare(
  operator text, lhs jsonb, rhs jsonb, definition jsonb, path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  pair CONSTANT jsonb[] := sieve_internal.pair_terms(lhs, rhs, context);
BEGIN
  -- Amounts in different currencies have no order.
  IF sieve_internal.type_of(pair[1]) = 'sieve.multicurrency_money'::regtype AND pair[1] -> 'type' = pair[2] -> 'type'
    AND operator NOT IN ('=', '<>')
  THEN
    RETURN sieve_internal.apply_operator(operator, pair[1], pair[2], context,
      'CASE WHEN (%1$s).currency OPERATOR(pg_catalog.=) (%2$s).currency THEN (%1$s).value %3$s (%2$s).value END');
  END IF;
  RETURN coalesce(sieve_internal.apply_operator(operator, pair[1], pair[2], context),
    sieve_internal.refuse_types(definition, ARRAY[lhs, rhs], path));
END
$$;

-- IS DISTINCT FROM would look for = on the search path.
CREATE OR REPLACE FUNCTION sieve_internal.build_distinct(definition jsonb, args jsonb[], path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  same CONSTANT boolean := definition -> 'negated';
  equality jsonb;
  nulls jsonb[];
BEGIN
  FOR i IN 1..2 LOOP
    IF args[i] -> 'value' = 'null' THEN
      RETURN sieve_internal.test_null(sieve_internal.natural_term(args[3 - i], context), NOT same);
    ELSIF args[i] ? 'sql' THEN
      nulls := nulls || sieve_internal.test_null(args[i], false);
    END IF;
  END LOOP;

  equality := sieve_internal.compare('=', args[1], args[2], definition, path, context);
  RETURN sieve_internal.fill_template(CASE
    WHEN cardinality(nulls) = 2 AND same THEN 'COALESCE(%s, %s AND %s)'
    WHEN cardinality(nulls) = 2 THEN '(NOT COALESCE(%s, %s AND %s))'
    -- Unlike IS TRUE, this leaves the equality to an index.
    WHEN same THEN '(%1$s AND %1$s IS NOT NULL)'
    ELSE '(%s IS NOT TRUE)'
  END, 'boolean', equality || nulls, context, false);
END
$$;
