-- The time is a constant of the query, so that it follows the option `now` and can be pushed to a foreign server.
CREATE OR REPLACE FUNCTION sieve_internal.build_clock(definition jsonb, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  moment CONSTANT timestamptz := sieve_internal.option_now(context -> 'options');
  local CONSTANT timestamp := moment AT TIME ZONE sieve_internal.option_zone(context -> 'options');
BEGIN
  RETURN CASE definition ->> 'type'
    WHEN 'date' THEN sieve_internal.constant_term(sieve.format_data(local::date), 'date')
    WHEN 'timestamptz' THEN sieve_internal.constant_term(sieve.format_data(moment), 'timestamptz')
    ELSE sieve_internal.constant_term(sieve.format_data(local::time), 'time') || jsonb_build_object('with_offset',
      sieve_internal.constant_term(sieve.format_data(local::time)
        || sieve_internal.format_offset(date_part('epoch', local - (moment AT TIME ZONE 'UTC'))::integer), 'timetz'))
  END;
END
$$;

-- Plain bounds on the bare value, which an index serves.
CREATE OR REPLACE FUNCTION sieve_internal.bounded_by(value jsonb, period tstzrange, path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  target CONSTANT regtype := sieve_internal.type_of(value);
  bounds record;
BEGIN
  IF isempty(period) THEN
    RETURN sieve_internal.fill_template('false', 'boolean', ARRAY[value], context, false);
  END IF;
  bounds := sieve_internal.period_bounds(period, target, sieve_internal.option_zone(context -> 'options'), path);
  RETURN sieve_internal.join_terms(ARRAY[
    sieve_internal.apply_operator('>=', value, sieve_internal.constant_term(bounds.lowest, target), context),
    sieve_internal.apply_operator(CASE WHEN bounds.includes_highest THEN '<=' ELSE '<' END, value,
      sieve_internal.constant_term(bounds.highest, target), context)], ' AND ', '(%s)', 'boolean');
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_within(definition jsonb, args jsonb[], path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  options CONSTANT jsonb := context -> 'options';
  value CONSTANT jsonb := CASE WHEN args[1] ? 'sql' THEN args[1]
    ELSE sieve_internal.read_literal(args[1], sieve_internal.any_value_of('date'), context) END;
  period jsonb := args[2];
BEGIN
  IF sieve_internal.family_of(value) <> 'moment' THEN
    RETURN sieve_internal.refuse_types(definition, args, path);
  END IF;

  IF jsonb_typeof(period -> 'value') IN ('string', 'number') THEN
    RETURN sieve_internal.bounded_by(value,
      sieve_internal.read_period_literal(period ->> 'value', period ->> 'path', options), period ->> 'path', context);
  ELSIF sieve_internal.family_of(period) = 'range' AND sieve_internal.type_of(period) <> 'tstzrange'::regtype THEN
    RETURN sieve_internal.build_range_test(definition || '{"operator": "@>"}', ARRAY[period, value], path, context);
  END IF;

  IF sieve_internal.type_of(period) IS DISTINCT FROM 'tstzrange'::regtype THEN
    period := sieve_internal.fill_template('sieve.parse_period(%s, %L)', 'tstzrange',
      ARRAY[sieve_internal.require_as(period, 'string_like', definition, path, context)], context, true,
      ARRAY[(sieve_internal.without_guards(options)
        || jsonb_build_object('now', sieve_internal.fixed_now(options)))::text]);
  END IF;
  IF sieve_internal.type_of(value) = 'date'::regtype THEN
    RETURN sieve_internal.fill_template('(%s OPERATOR(pg_catalog.&&) sieve_internal.day_in_zone(%s, %L))', 'boolean',
      ARRAY[period, value], context, true, ARRAY[sieve_internal.option_zone(options)]);
  END IF;
  RETURN sieve_internal.apply_operator(
    '@>', period, sieve_internal.convert_moment(value, 'timestamptz', context), context);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_extract(definition jsonb, args jsonb[], path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  of_calendar CONSTANT text[] := '{year,quarter,month,day,decade,century,millennium}';
  of_days CONSTANT text[] := '{week,dow,isodow,doy,isoyear,julian}';
  of_clock CONSTANT text[] := '{hour,minute,second,milliseconds,microseconds}';
  known CONSTANT text[] := of_calendar || of_days || of_clock || '{epoch}';
  value CONSTANT jsonb := CASE WHEN args[1] ? 'sql' THEN args[1]
    ELSE sieve_internal.read_literal(args[1], sieve_internal.any_value_of('date'), context) END;
  field jsonb := sieve_internal.require_as(args[2], 'string_like', definition, path, context);
  name CONSTANT text := sieve_internal.ascii_lower(field ->> 'text');
  fields CONSTANT text[] := CASE
    WHEN sieve_internal.type_of(value) = 'date'::regtype THEN of_calendar || of_days || '{epoch}'
    WHEN sieve_internal.family_of(value) = 'moment' THEN known
    WHEN sieve_internal.family_of(value) = 'time' THEN of_clock || '{epoch}'
    WHEN sieve_internal.family_of(value) = 'duration' THEN of_calendar || of_clock || '{epoch}'
  END;
BEGIN
  IF fields IS NULL THEN
    RETURN sieve_internal.refuse_types(definition, args, path);
  ELSIF name <> ALL (fields) THEN
    PERFORM sieve_internal.raise_fault(CASE WHEN name = ANY (known) THEN 'type_mismatch' ELSE 'invalid_argument' END,
      args[2] ->> 'path', format('%s has no field %s.%s It has: %s.', sieve_internal.describe_term(value),
        sieve_internal.quote_value(name), sieve_internal.suggest(name, fields), array_to_string(fields, ', ')));
  ELSIF name IS NULL THEN
    field := sieve_internal.fill_template(
      'sieve_internal.known_field(%s, %L)', 'text', ARRAY[field], context, true, ARRAY[fields::text]);
  END IF;
  RETURN sieve_internal.fill_template(CASE
    WHEN sieve_internal.type_of(value) <> 'timestamptz'::regtype OR name = 'epoch' THEN 'pg_catalog.extract(%2$s, %1$s)'
    WHEN name IS NOT NULL THEN 'pg_catalog.extract(%2$s, %1$s AT TIME ZONE %3$L::pg_catalog.text)'
    ELSE 'sieve_internal.extract_in_zone(%2$s, %1$s, %3$L)'
  END, 'numeric', ARRAY[value, field], context, true, ARRAY[sieve_internal.option_zone(context -> 'options')]);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_format_data(value jsonb, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF sieve_internal.family_of(value) IN ('moment', 'time', 'duration') THEN
    RETURN sieve_internal.fill_template(
      'sieve.format_data(%s, %L::pg_catalog.jsonb)', 'text', ARRAY[value], context, false,
      ARRAY[jsonb_strip_nulls(jsonb_build_object('time_zone', context -> 'options' -> 'time_zone'))::text]);
  END IF;
  RETURN value;
END
$$;
