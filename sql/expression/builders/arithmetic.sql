-- What a literal means depends on the operator: beside a date, "2 days" is a duration and 2 a number of days.
CREATE OR REPLACE FUNCTION sieve_internal.read_operand(literal sieve_internal.term, other sieve_internal.term,
  operator text, is_first boolean, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  own CONSTANT regtype := coalesce(other.declared, other.type);
  targets regtype[] := ARRAY[own];
  target regtype;
  term sieve_internal.term;
  failed sieve_internal.term;
BEGIN
  IF other.family = 'number' THEN
    targets := CASE
      WHEN other.type = 'smallint'::regtype THEN '{integer}'
      WHEN operator = '*' OR operator = '/' AND is_first OR other.counts_days THEN ARRAY[own, 'interval']
      ELSE targets
    END;
  ELSE
    targets := CASE
      WHEN other.family IN ('money', 'duration') AND operator IN ('*', '/') THEN '{integer}'
      WHEN other.family = 'duration' AND (operator = '+' OR is_first) THEN '{interval,timestamptz}'
      WHEN other.family IN ('moment', 'time', 'network') AND jsonb_typeof(literal.value) = 'number' THEN '{integer}'
      WHEN other.family IN ('moment', 'time') AND operator = '+' THEN '{interval}'
      WHEN other.family = 'time' THEN ARRAY[own, 'interval']
      -- "2024-03" could be 2024 years and 3 months.
      WHEN other.family = 'moment' AND NOT is_first AND literal.value #>> '{}' !~ '^ *[0-9]{4}-'
        THEN ARRAY['interval', own]
      ELSE targets
    END;
  END IF;

  FOREACH target IN ARRAY targets LOOP
    term := sieve_internal.read_literal(literal, sieve_internal.sample_of(target), context);
    IF term.faults IS NULL THEN
      RETURN term;
    END IF;
    failed := coalesce(failed, term);
  END LOOP;
  RETURN failed;
END
$$;

-- What json_get found is a number, or else a moment where no number could stand.
CREATE OR REPLACE FUNCTION sieve_internal.unwrap_operand(
  term sieve_internal.term, other sieve_internal.term, operator text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF term.is_json_pick AND other.family IN ('moment', 'duration') AND operator IN ('+', '-') THEN
    RETURN sieve_internal.json_as_moment(term, context);
  END IF;
  RETURN sieve_internal.unwrap_json(term, 'number');
END
$$;

-- A share of no rows is NULL, as their mean is. Else a filled gap, or a customer without orders, would fail a query.
CREATE OR REPLACE FUNCTION sieve_internal.as_divisor(
  term sieve_internal.term, is_count boolean, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  is_in_measure CONSTANT boolean := context.measured IS NOT NULL;
  wide CONSTANT regtype :=
    CASE WHEN term.type = ANY ('{real,double precision}'::regtype[]) THEN 'double precision' ELSE 'numeric' END;
BEGIN
  IF is_count OR is_in_measure AND term.family = 'number' AND term.written IS NULL THEN
    RETURN sieve_internal.fill_template(
      'sieve_internal.unless_zero(%s)', wide, ARRAY[sieve_internal.cast_term(term, wide)]);
  END IF;
  RETURN term;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_arithmetic(
  definition jsonb, args sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  operator CONSTANT text := definition ->> 'operator';
  lhs sieve_internal.term := sieve_internal.unwrap_operand(args[1], args[2], operator, context);
  rhs sieve_internal.term := sieve_internal.unwrap_operand(args[2], args[1], operator, context);
  families text[];
  template text := '(%1$s %3$s %2$s)';
  extras text[];
  result regtype;
  term sieve_internal.term;
BEGIN
  IF lhs.sql IS NULL AND rhs.sql IS NULL THEN
    lhs := CASE WHEN jsonb_typeof(lhs.value) = 'string'
      THEN sieve_internal.cast_literal(lhs.value #>> '{}', '{numeric,interval,date,timestamptz}', lhs.path,
        context.options)
      ELSE sieve_internal.natural_term(lhs, context) END;
  END IF;
  IF lhs.sql IS NULL THEN
    lhs := sieve_internal.read_operand(lhs, rhs, operator, true, context);
  ELSIF rhs.sql IS NULL THEN
    rhs := sieve_internal.read_operand(rhs, lhs, operator, false, context);
  END IF;
  IF operator = '/' AND rhs.written ~ '^0([.]0*)?$' THEN
    PERFORM sieve_internal.raise_fault(
      'invalid_value', args[2].path, 'Division by zero. Divide by another number.', '22012');
  ELSIF operator IN ('+', '-') THEN
    lhs := sieve_internal.days_as_duration(lhs, rhs);
    rhs := sieve_internal.days_as_duration(rhs, lhs);
  END IF;
  families := ARRAY[lhs.family, rhs.family];

  IF families <@ '{number,money}' AND 'money' = ANY (families) AND (operator = '/' OR lhs.family <> rhs.family) THEN
    lhs := sieve_internal.accept_as(lhs, 'numeric', context);
    rhs := sieve_internal.accept_as(rhs, 'numeric', context);
  ELSIF families = '{moment,moment}' AND 'timestamptz'::regtype IN (lhs.type, rhs.type) THEN
    lhs := sieve_internal.convert_moment(lhs, 'timestamptz', context);
    rhs := sieve_internal.convert_moment(rhs, 'timestamptz', context);
  END IF;
  IF operator = '/' THEN
    rhs := sieve_internal.as_divisor(rhs, args[2].is_count, context);
    IF ARRAY[lhs.type, rhs.type] <@ '{smallint,integer,bigint}' THEN
      lhs := sieve_internal.cast_term(lhs, 'numeric');
    END IF;
  END IF;

  extras := ARRAY[sieve_internal.operator_sql(operator, lhs.type, rhs.type)];
  result := CASE WHEN families = '{number,number}' AND lhs.type = rhs.type THEN lhs.type
    ELSE sieve_internal.probe_type(template, ARRAY[lhs.type, rhs.type], extras) END;
  IF result IS NULL THEN
    RETURN sieve_internal.refuse_types(definition, args, path);
  ELSIF result = 'timestamptz'::regtype AND 'duration' = ANY (families) AND context.options ? 'time_zone' THEN
    extras := extras || sieve_internal.given_zone(context.options);
    template := CASE
      WHEN lhs.family = 'duration' THEN 'sieve_internal.add_in_zone(%2$s, %1$s, %4$L)'
      WHEN operator = '+' THEN 'sieve_internal.add_in_zone(%1$s, %2$s, %4$L)'
      ELSE 'sieve_internal.add_in_zone(%1$s, %3$s %2$s, %4$L)'
    END;
  END IF;
  term := sieve_internal.fill_template(template, result, ARRAY[lhs, rhs], extras);
  term.counts_days := result = 'integer'::regtype AND (families = '{moment,moment}'
    OR operator IN ('+', '-') AND (lhs.counts_days OR rhs.counts_days));
  RETURN sieve_internal.guarded(term, context);
END
$$;
