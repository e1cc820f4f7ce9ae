-- Converts one typed term where PostgreSQL would refuse to combine it with the other, or would use the wrong zone.
CREATE OR REPLACE FUNCTION sieve_internal.adapt_to(term jsonb, other jsonb, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  own CONSTANT regtype := sieve_internal.type_of(term);
  met CONSTANT regtype := sieve_internal.type_of(other);
  family CONSTANT text := sieve_internal.type_family(met);
  element regtype;
BEGIN
  IF own = 'json'::regtype THEN
    RETURN sieve_internal.cast_term(term, 'jsonb', context, true);
  ELSIF own = met THEN
    RETURN term;
  ELSIF own = 'money'::regtype AND family = 'number' THEN
    RETURN sieve_internal.cast_term(term, 'numeric', context, false);
  ELSIF own = 'sieve.multicurrency_money'::regtype AND family = 'number' THEN
    RETURN sieve_internal.fill_template('(%s).value', 'numeric', ARRAY[term], context, false);
  ELSIF term ? 'with_offset' AND met = 'timetz'::regtype THEN
    RETURN term -> 'with_offset';
  ELSIF family = 'moment' AND sieve_internal.type_family(own) = 'moment' AND 'timestamptz'::regtype IN (own, met) THEN
    -- Of the two, the constant is converted, so that a column stays bare.
    IF own = 'timestamptz'::regtype AND term ? 'constant' THEN
      RETURN sieve_internal.convert_moment(term, 'timestamp', context);
    ELSIF met = 'timestamptz'::regtype AND NOT other ? 'constant' THEN
      RETURN sieve_internal.convert_moment(term, 'timestamptz', context);
    END IF;
  ELSIF family = 'array' AND sieve_internal.type_family(own) = 'array' THEN
    element := sieve_internal.common_type(ARRAY[
      sieve_internal.any_value_of(sieve_internal.element_type(own)),
      sieve_internal.any_value_of(sieve_internal.element_type(met))]);
    -- "char" compares with text, yet PostgreSQL finds no common type for them.
    IF element IS NULL AND ARRAY[own, met] <@ ARRAY['"char"[]', 'text[]']::regtype[] THEN
      element := 'text';
    END IF;
    IF element = 'timestamptz'::regtype AND sieve_internal.base_type(sieve_internal.element_type(own)) <> element THEN
      RETURN sieve_internal.fill_template('sieve_internal.moments_in_zone(%s::timestamp[], %L)', 'timestamptz[]',
        ARRAY[term], context, true, ARRAY[sieve_internal.option_zone(context -> 'options')]);
    END IF;
    RETURN sieve_internal.cast_term(
      term, coalesce((SELECT nullif(typarray, 0) FROM pg_type WHERE oid = element), own::oid), context, true);
  END IF;
  RETURN term;
END
$$;

-- Types what json_get found, and the other side of its comparison, by the JSON type of that other side.
CREATE OR REPLACE FUNCTION sieve_internal.pair_with_json(picked jsonb, other jsonb, context jsonb)
RETURNS jsonb[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  family text;
BEGIN
  other := CASE WHEN other ? 'item_path' THEN sieve_internal.accept_as(other, 'json', context)
    ELSE sieve_internal.natural_term(other, context) END;
  family := sieve_internal.family_of(other);
  IF family IN ('number', 'money', 'boolean', 'string') THEN
    RETURN sieve_internal.pair_terms(sieve_internal.unwrap_json(picked, family), other, context);
  END IF;

  other := CASE WHEN family = 'json' THEN sieve_internal.cast_term(other, 'jsonb', context, true)
    ELSE sieve_internal.fill_template('pg_catalog.to_jsonb(%s)', 'jsonb', ARRAY[other], context, true) END;
  RETURN ARRAY[sieve_internal.fill_template(
    'sieve_internal.json_of_type(%s, ARRAY[pg_catalog.jsonb_typeof(%s)])', 'jsonb',
    ARRAY[picked, other - 'faults'], context, false), other];
END
$$;

-- Types two terms for a comparison with each other.
CREATE OR REPLACE FUNCTION sieve_internal.pair_terms(lhs jsonb, rhs jsonb, context jsonb)
RETURNS jsonb[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  pair jsonb[];
BEGIN
  IF rhs ? 'json_get' AND NOT lhs ? 'json_get'
    OR NOT lhs ? 'sql' AND (rhs ? 'sql' OR jsonb_typeof(lhs -> 'value') IN ('string', 'null')
      AND jsonb_typeof(rhs -> 'value') NOT IN ('string', 'null'))
  THEN
    pair := sieve_internal.pair_terms(rhs, lhs, context);
    RETURN ARRAY[pair[2], pair[1]];
  END IF;

  IF lhs ? 'json_get' THEN
    RETURN sieve_internal.pair_with_json(lhs, rhs, context);
  ELSIF NOT lhs ? 'sql' THEN
    lhs := sieve_internal.natural_term(lhs, context);
  END IF;
  IF NOT rhs ? 'sql' THEN
    rhs := sieve_internal.read_literal(rhs, lhs, context);
  END IF;
  IF lhs -> 'type' = rhs -> 'type' AND sieve_internal.type_of(lhs) <> 'json'::regtype THEN
    RETURN ARRAY[lhs, rhs];
  END IF;
  RETURN ARRAY[sieve_internal.adapt_to(lhs, rhs, context), sieve_internal.adapt_to(rhs, lhs, context)];
END
$$;
