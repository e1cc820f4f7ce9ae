-- A literal such as 23:59:59.9999996 cut to microseconds, if it meets a moment or a time. NULL for any other term.
CREATE OR REPLACE FUNCTION sieve_internal.cut_literal(literal sieve_internal.term, met sieve_internal.term)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF met.family IN ('moment', 'time') AND jsonb_typeof(literal.value) = 'string' THEN
    literal.value := to_jsonb(sieve_internal.cut_to_microseconds(literal.value ->> 0));
    RETURN CASE WHEN literal.value IS NOT NULL THEN literal END;
  END IF;
  RETURN NULL;
END
$$;

-- No stored value lies between `cut` and the literal that it was cut from, so each is either up to `cut` or above both.
CREATE OR REPLACE FUNCTION sieve_internal.compare_with_cut(operator text, value sieve_internal.term,
  cut sieve_internal.term, definition jsonb, path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  above CONSTANT sieve_internal.term := sieve_internal.compare('>', value, cut, definition, path, context);
BEGIN
  IF operator IN ('>', '>=') THEN
    RETURN above;
  ELSIF operator IN ('<', '<=') THEN
    RETURN sieve_internal.compare('<=', value, cut, definition, path, context);
  END IF;
  -- Never equal, and NULL for an empty cell as any comparison is.
  RETURN sieve_internal.fill_template(
    CASE operator WHEN '=' THEN '(%1$s AND NOT %1$s)' ELSE '(%1$s OR NOT %1$s)' END, 'boolean', ARRAY[above]);
END
$$;

-- Compares two terms, typed or not.
CREATE OR REPLACE FUNCTION sieve_internal.compare(operator text, lhs sieve_internal.term, rhs sieve_internal.term,
  definition jsonb, path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  pair CONSTANT sieve_internal.term[] := sieve_internal.pair_terms(lhs, rhs, context);
BEGIN
  -- A literal that is finer than a microsecond has failed to be read.
  IF pair[1].faults IS NOT NULL OR pair[2].faults IS NOT NULL THEN
    IF (sieve_internal.cut_literal(rhs, lhs)).value IS NOT NULL THEN
      RETURN sieve_internal.compare_with_cut(
        operator, lhs, sieve_internal.cut_literal(rhs, lhs), definition, path, context);
    ELSIF (sieve_internal.cut_literal(lhs, rhs)).value IS NOT NULL THEN
      RETURN sieve_internal.compare_with_cut(
        CASE operator WHEN '<>' THEN operator ELSE translate(operator, '<>', '><') END,
        rhs, sieve_internal.cut_literal(lhs, rhs), definition, path, context);
    END IF;
  END IF;
  IF pair[1].type = 'sieve.multicurrency_money'::regtype THEN
    -- Amounts in different currencies have no order.
    IF pair[1].type = pair[2].type AND operator NOT IN ('=', '<>') THEN
      RETURN sieve_internal.apply_operator(operator, pair[1], pair[2], context,
        'CASE WHEN (%1$s).currency OPERATOR(pg_catalog.=) (%2$s).currency THEN (%1$s).value %3$s (%2$s).value END');
    END IF;
  END IF;
  RETURN coalesce(sieve_internal.apply_operator(operator, pair[1], pair[2], context),
    sieve_internal.refuse_types(definition, ARRAY[lhs, rhs], path));
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_between(
  definition jsonb, args sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  currencies text[];
BEGIN
  IF args[1].type = 'sieve.multicurrency_money'::regtype THEN
    currencies := ARRAY(
      SELECT DISTINCT (amount.written::sieve.multicurrency_money).currency
      FROM unnest(args[2:]) bound, sieve_internal.read_literal(bound, args[1], context) amount
      WHERE bound.value IS NOT NULL AND amount.type = args[1].type AND amount.faults IS NULL ORDER BY 1);
    IF cardinality(currencies) > 1 THEN
      PERFORM sieve_internal.raise_fault('invalid_value', args[3].path, format(
        'Nothing lies between amounts in %s and in %s. Give both bounds in one currency.',
        currencies[1], currencies[2]));
    END IF;
  END IF;
  RETURN sieve_internal.fill_template('(%s AND %s)', 'boolean', ARRAY[
    sieve_internal.compare('>=', args[1], args[2], definition, path, context),
    sieve_internal.compare('<=', args[1], args[3], definition, path, context)]);
END
$$;

-- IS DISTINCT FROM would look for = on the search path.
CREATE OR REPLACE FUNCTION sieve_internal.build_distinct(
  definition jsonb, args sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  same CONSTANT boolean := definition -> 'negated' = 'true';
  nulls sieve_internal.term[];
BEGIN
  FOR i IN 1..2 LOOP
    IF args[i].value = 'null' THEN
      RETURN sieve_internal.test_null(sieve_internal.natural_term(args[3 - i], context), NOT same);
    ELSIF args[i].sql IS NOT NULL THEN
      nulls := nulls || sieve_internal.test_null(args[i], false);
    END IF;
  END LOOP;

  RETURN sieve_internal.fill_template(CASE
    WHEN cardinality(nulls) = 2 AND same THEN 'COALESCE(%s, %s AND %s)'
    WHEN cardinality(nulls) = 2 THEN '(NOT COALESCE(%s, %s AND %s))'
    -- Unlike IS TRUE, this leaves the equality to an index.
    WHEN same THEN '(%1$s AND %1$s IS NOT NULL)'
    ELSE '(%s IS NOT TRUE)'
  END, 'boolean', sieve_internal.compare('=', args[1], args[2], definition, path, context) || nulls);
END
$$;
