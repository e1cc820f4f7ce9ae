-- What a literal means depends on the operator: beside a date, "2 days" is a duration and 2 a number of days.
CREATE OR REPLACE FUNCTION sieve_internal.read_operand(
  literal jsonb, other jsonb, operator text, is_first boolean, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  family CONSTANT text := sieve_internal.family_of(other);
  number CONSTANT jsonb := sieve_internal.any_value_of('integer');
  duration CONSTANT jsonb := sieve_internal.any_value_of('interval');
  met jsonb;
  term jsonb;
  failed jsonb;
BEGIN
  FOREACH met IN ARRAY CASE
    WHEN family = 'number' AND sieve_internal.type_of(other) = 'smallint'::regtype THEN ARRAY[number]
    WHEN family = 'number' AND (operator = '*' OR operator = '/' AND is_first) THEN ARRAY[other, duration]
    WHEN family IN ('money', 'duration') AND operator IN ('*', '/') THEN ARRAY[number]
    WHEN family = 'duration' AND (operator = '+' OR is_first)
      THEN ARRAY[duration, sieve_internal.any_value_of('timestamptz')]
    WHEN family IN ('moment', 'time', 'network') AND jsonb_typeof(literal -> 'value') = 'number' THEN ARRAY[number]
    WHEN family IN ('moment', 'time') AND operator = '+' THEN ARRAY[duration]
    WHEN family = 'time' THEN ARRAY[other, duration]
    -- "2024-03" could be 2024 years and 3 months.
    WHEN family = 'moment' AND NOT is_first AND literal ->> 'value' !~ '^ *[0-9]{4}-' THEN ARRAY[duration, other]
    ELSE ARRAY[other]
  END LOOP
    term := sieve_internal.read_literal(literal, met, context);
    IF NOT term ? 'faults' THEN
      RETURN term;
    END IF;
    failed := coalesce(failed, term);
  END LOOP;
  RETURN failed;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_arithmetic(definition jsonb, args jsonb[], path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  operator CONSTANT text := definition ->> 'operator';
  lhs jsonb := sieve_internal.unwrap_json(args[1], 'number');
  rhs jsonb := sieve_internal.unwrap_json(args[2], 'number');
  families text[];
  template text := '(%1$s %3$s %2$s)';
  extras text[];
  result regtype;
BEGIN
  IF NOT lhs ? 'sql' AND NOT rhs ? 'sql' THEN
    lhs := CASE
      WHEN jsonb_typeof(lhs -> 'value') = 'string' THEN sieve_internal.read_first(
        lhs ->> 'value', '{numeric,interval,date,timestamptz}', lhs ->> 'path', context -> 'options')
      ELSE sieve_internal.natural_term(lhs, context)
    END;
  END IF;
  IF NOT lhs ? 'sql' THEN
    lhs := sieve_internal.read_operand(lhs, rhs, operator, true, context);
  ELSIF NOT rhs ? 'sql' THEN
    rhs := sieve_internal.read_operand(rhs, lhs, operator, false, context);
  END IF;
  IF operator = '/' AND rhs ->> 'text' ~ '^0([.]0*)?$' THEN
    PERFORM sieve_internal.raise_fault(
      'invalid_value', args[2] ->> 'path', 'Division by zero. Divide by another number.', '22012');
  END IF;
  families := ARRAY[sieve_internal.family_of(lhs), sieve_internal.family_of(rhs)];

  IF families <@ '{number,money}' AND 'money' = ANY (families) AND (operator = '/' OR families[1] <> families[2]) THEN
    lhs := sieve_internal.accept_as(lhs, 'numeric', context);
    rhs := sieve_internal.accept_as(rhs, 'numeric', context);
  ELSIF families = '{moment,moment}'
    AND 'timestamptz'::regtype IN (sieve_internal.type_of(lhs), sieve_internal.type_of(rhs))
  THEN
    lhs := sieve_internal.convert_moment(lhs, 'timestamptz', context);
    rhs := sieve_internal.convert_moment(rhs, 'timestamptz', context);
  END IF;
  IF operator = '/'
    AND ARRAY[sieve_internal.type_of(lhs), sieve_internal.type_of(rhs)] <@ '{smallint,integer,bigint}'
  THEN
    lhs := sieve_internal.cast_term(lhs, 'numeric', context, false);
  END IF;

  extras := ARRAY[sieve_internal.operator_sql(operator, sieve_internal.type_of(lhs), sieve_internal.type_of(rhs)),
    sieve_internal.given_zone(context -> 'options')];
  result := sieve_internal.probe_type(template, ARRAY[lhs, rhs], extras);
  IF result IS NULL THEN
    RETURN sieve_internal.refuse_types(definition, args, path);
  ELSIF result = 'timestamptz'::regtype AND 'duration' = ANY (families) AND extras[2] IS NOT NULL THEN
    template := CASE
      WHEN families[1] = 'duration' THEN 'sieve_internal.add_in_zone(%2$s, %1$s, %4$L)'
      WHEN operator = '+' THEN 'sieve_internal.add_in_zone(%1$s, %2$s, %4$L)'
      ELSE 'sieve_internal.add_in_zone(%1$s, %3$s %2$s, %4$L)'
    END;
  END IF;
  RETURN sieve_internal.fill_template(template, result, ARRAY[lhs, rhs], context, true, extras);
END
$$;
