-- An array as the type that it has in common with another.
CREATE OR REPLACE FUNCTION sieve_internal.adapt_array(
  term sieve_internal.term, other regtype, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  own CONSTANT sieve_internal.term := sieve_internal.sample_of(sieve_internal.element_type(term.type));
  element regtype := sieve_internal.common_type(
    ARRAY[own, sieve_internal.sample_of(sieve_internal.element_type(other))]);
BEGIN
  -- "char" compares with text, yet PostgreSQL finds no common type for them.
  IF element IS NULL AND ARRAY[term.type, other] <@ ARRAY['"char"[]', 'text[]']::regtype[] THEN
    element := 'text';
  ELSIF element = 'timestamptz'::regtype AND own.type <> element THEN
    RETURN sieve_internal.guarded(sieve_internal.fill_template(
      CASE WHEN own.type = 'date'::regtype THEN 'sieve_internal.day_starts(%s::pg_catalog.date[], %L)'
        ELSE 'sieve_internal.moments_in_zone(%s::timestamp[], %L)' END,
      'timestamptz[]', ARRAY[term], ARRAY[sieve_internal.option_zone(context.options)]), context);
  END IF;
  RETURN sieve_internal.guarded_cast(
    term, coalesce((SELECT nullif(typarray, 0) FROM pg_type WHERE oid = element), term.type::oid), context);
END
$$;

-- The days between two dates as a duration, if the other term is one. Any other term passes through.
CREATE OR REPLACE FUNCTION sieve_internal.days_as_duration(term sieve_internal.term, other sieve_internal.term)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF term.counts_days AND other.family = 'duration' THEN
    RETURN sieve_internal.fill_template('pg_catalog.make_interval(days => %s)', 'interval', ARRAY[term]);
  END IF;
  RETURN term;
END
$$;

-- Converts one typed term where PostgreSQL would refuse to combine it with the other, or would do so wrongly.
CREATE OR REPLACE FUNCTION sieve_internal.adapt_to(
  term sieve_internal.term, other sieve_internal.term, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF term.type = 'json'::regtype THEN
    RETURN sieve_internal.guarded_cast(term, 'jsonb', context);
  ELSIF term.type = other.type THEN
    RETURN term;
  ELSIF other.family = 'number' THEN
    IF term.family = 'money' THEN
      RETURN sieve_internal.cast_term(term, 'numeric');
    ELSIF term.type = 'sieve.multicurrency_money'::regtype THEN
      RETURN sieve_internal.fill_template('(%s).value', 'numeric', ARRAY[term]);
    END IF;
  ELSIF term.family <> other.family THEN
    RETURN sieve_internal.days_as_duration(term, other);
  ELSIF term.family = 'string' THEN
    -- Beside text, PostgreSQL would compare citext as text.
    IF term.is_constant AND sieve_internal.is_citext(other.type) THEN
      RETURN sieve_internal.cast_term(term, other.type);
    END IF;
  ELSIF term.family = 'moment' THEN
    -- Of the two, the constant is converted, so that a column stays bare.
    IF term.type = 'timestamptz'::regtype AND term.is_constant THEN
      RETURN sieve_internal.convert_moment(term, 'timestamp', context);
    ELSIF other.type = 'timestamptz'::regtype AND NOT other.is_constant THEN
      RETURN sieve_internal.convert_moment(term, 'timestamptz', context);
    END IF;
  ELSIF term.family = 'array' THEN
    RETURN sieve_internal.adapt_array(term, other.type, context);
  ELSIF term.written_with_offset IS NOT NULL THEN
    RETURN sieve_internal.constant_of(term.written_with_offset, 'timetz');
  END IF;
  RETURN term;
END
$$;

-- Types what json_get found, and the other side of its comparison, by the JSON type of that other side.
CREATE OR REPLACE FUNCTION sieve_internal.pair_with_json(
  picked sieve_internal.term, other sieve_internal.term, context sieve_internal.context)
RETURNS sieve_internal.term[]
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  other := CASE WHEN other.item_path IS NOT NULL THEN sieve_internal.accept_as(other, 'json', context)
    ELSE sieve_internal.natural_term(other, context) END;
  IF other.family IN ('number', 'money', 'boolean', 'string') THEN
    RETURN sieve_internal.pair_terms(sieve_internal.unwrap_json(picked, other.family), other, context);
  ELSIF other.family = 'moment' THEN
    RETURN sieve_internal.pair_terms(sieve_internal.json_as_moment(picked, context), other, context);
  END IF;

  other := CASE WHEN other.family = 'json' THEN sieve_internal.guarded_cast(other, 'jsonb', context)
    ELSE sieve_internal.value_as_json(other, context) END;
  RETURN ARRAY[sieve_internal.fill_template(
    'sieve_internal.json_of_type(%s, ARRAY[pg_catalog.jsonb_typeof(%s)])', 'jsonb', ARRAY[picked, other]), other];
END
$$;

-- Of two terms, the one that says more about its type settles the other's.
CREATE OR REPLACE FUNCTION sieve_internal.type_certainty(term sieve_internal.term)
RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN term.is_json_pick THEN 4
  WHEN term.sql IS NOT NULL THEN 3
  WHEN jsonb_typeof(term.value) IN ('string', 'null') THEN 1
  ELSE 2
END;

-- Types two terms for a comparison with each other.
CREATE OR REPLACE FUNCTION sieve_internal.pair_terms(
  lhs sieve_internal.term, rhs sieve_internal.term, context sieve_internal.context)
RETURNS sieve_internal.term[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  pair sieve_internal.term[];
BEGIN
  IF lhs.sql IS NULL OR lhs.is_json_pick OR rhs.is_json_pick THEN
    IF sieve_internal.type_certainty(rhs) > sieve_internal.type_certainty(lhs) THEN
      pair := sieve_internal.pair_terms(rhs, lhs, context);
      RETURN ARRAY[pair[2], pair[1]];
    ELSIF lhs.is_json_pick THEN
      RETURN sieve_internal.pair_with_json(lhs, rhs, context);
    END IF;
    lhs := sieve_internal.natural_term(lhs, context);
  END IF;

  IF rhs.sql IS NULL THEN
    rhs := sieve_internal.read_literal(rhs, lhs, context);
  END IF;
  IF lhs.type = rhs.type AND lhs.type <> 'json'::regtype THEN
    RETURN ARRAY[lhs, rhs];
  END IF;
  RETURN ARRAY[sieve_internal.adapt_to(lhs, rhs, context), sieve_internal.adapt_to(rhs, lhs, context)];
END
$$;
