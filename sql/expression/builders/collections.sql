-- One value where an array is expected stands for the array of just that.
CREATE OR REPLACE FUNCTION sieve_internal.as_array(term jsonb, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF sieve_internal.is_list(term) OR sieve_internal.family_of(term) = 'array' THEN
    RETURN term;
  ELSIF NOT term ? 'sql' THEN
    RETURN jsonb_build_object('value', jsonb_build_array(term -> 'value'), 'path', term -> 'path');
  END IF;
  RETURN sieve_internal.fill_template('CASE WHEN %2$s THEN ARRAY[%1$s::%3$s] END',
    (SELECT typarray FROM pg_type WHERE oid = sieve_internal.type_of(term)),
    ARRAY[term, sieve_internal.test_null(term, true)], context, false,
    ARRAY[sieve_internal.type_sql(sieve_internal.type_of(term))]);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_array_test(definition jsonb, args jsonb[], path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  lhs jsonb := args[1];
  -- A string in braces is an array as PostgreSQL writes it.
  rhs CONSTANT jsonb := CASE WHEN args[2] ->> 'value' LIKE '{%}' AND jsonb_typeof(args[2] -> 'value') = 'string'
    THEN args[2] ELSE sieve_internal.as_array(args[2], context) END;
BEGIN
  IF sieve_internal.family_of(lhs) <> 'array' THEN
    RETURN sieve_internal.refuse_types(definition, args, path);
  ELSIF NOT lhs ? 'sql' THEN
    lhs := sieve_internal.as_array(lhs, context);
    IF NOT rhs ? 'sql' THEN
      lhs := sieve_internal.read_array(lhs, NULL, context);
    END IF;
  END IF;
  RETURN sieve_internal.compare(definition ->> 'operator', lhs, rhs, definition, path, context);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_range_test(definition jsonb, args jsonb[], path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  span jsonb := args[1];
  other jsonb := args[2];
  bound jsonb;
BEGIN
  IF NOT span ? 'sql' AND other ? 'sql' THEN
    span := sieve_internal.read_literal(span, sieve_internal.any_value_of(coalesce(
      (SELECT min(rngtypid) FROM pg_range WHERE rngsubtype = sieve_internal.type_of(other)),
      sieve_internal.type_of(other)::oid)), context);
  END IF;
  IF sieve_internal.family_of(span) IS DISTINCT FROM 'range' THEN
    RETURN sieve_internal.refuse_types(definition, args, path);
  END IF;

  SELECT CASE
    WHEN other ->> 'value' ~ '^[[:space:]]*[{]' THEN sieve_internal.any_value_of(rngmultitypid)
    WHEN other ->> 'value' ~* '^[[:space:]]*([[(].*,|empty)' OR definition ->> 'operator' = '&&'
      THEN sieve_internal.any_value_of(rngtypid)
    ELSE sieve_internal.any_value_of(rngsubtype)
  END INTO bound
  FROM pg_range WHERE sieve_internal.type_of(span) IN (rngtypid, rngmultitypid);

  IF NOT other ? 'sql' THEN
    other := sieve_internal.read_literal(other, bound, context);
  END IF;
  IF other -> 'type' <> bound -> 'type' AND sieve_internal.family_of(other) <> 'range' THEN
    IF sieve_internal.family_of(other) = 'moment' AND sieve_internal.family_of(bound) = 'moment' THEN
      other := sieve_internal.convert_moment(other, CASE
        WHEN sieve_internal.type_of(bound) = 'timestamptz'::regtype THEN 'timestamptz'::regtype
        ELSE 'timestamp'
      END, context);
      -- A range of days covers each of them whole.
      other := sieve_internal.cast_term(other, sieve_internal.type_of(bound), context, true);
    ELSIF sieve_internal.common_type(ARRAY[other, bound]) = sieve_internal.type_of(bound) THEN
      other := sieve_internal.cast_term(other, sieve_internal.type_of(bound), context, true);
    ELSIF sieve_internal.family_of(other) = 'number'
      AND sieve_internal.type_of(span) = ANY ('{int4range,int8range}'::regtype[])
    THEN
      span := sieve_internal.cast_term(
        sieve_internal.cast_term(span, 'text', context, false), 'numrange', context, false);
      other := sieve_internal.cast_term(other, 'numeric', context, false);
    END IF;
  END IF;
  RETURN coalesce(sieve_internal.apply_operator(definition ->> 'operator', span, other, context),
    sieve_internal.refuse_types(definition, args, path));
END
$$;
