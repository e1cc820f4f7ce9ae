-- The time is a constant of the query, so that it follows the option `now` and can be pushed to a foreign server.
CREATE OR REPLACE FUNCTION sieve_internal.build_clock(definition jsonb, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  moment CONSTANT timestamptz := sieve_internal.option_now(context.options);
  local CONSTANT timestamp := moment AT TIME ZONE sieve_internal.option_zone(context.options);
  term sieve_internal.term;
BEGIN
  IF definition ->> 'type' = 'date' THEN
    RETURN sieve_internal.constant_of(sieve.format_data(local::date), 'date');
  ELSIF definition ->> 'type' = 'timestamptz' THEN
    RETURN sieve_internal.constant_of(sieve.format_data(moment), 'timestamptz');
  END IF;
  term := sieve_internal.constant_of(sieve.format_data(local::time), 'time');
  term.written_with_offset := term.written
    || sieve_internal.format_offset(date_part('epoch', local - (moment AT TIME ZONE 'UTC'))::integer);
  RETURN term;
END
$$;

-- The fields that `extract` gives for a term; NULL if it has none.
CREATE OR REPLACE FUNCTION sieve_internal.fields_of(type_oid regtype, family text)
RETURNS text[]
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  of_calendar CONSTANT text[] := '{year,quarter,month,day,decade,century,millennium}';
  of_days CONSTANT text[] := '{week,dow,isodow,doy,isoyear,julian}';
  of_clock CONSTANT text[] := '{hour,minute,second,milliseconds,microseconds}';
BEGIN
  RETURN CASE
    WHEN type_oid = 'date'::regtype THEN of_calendar || of_days || '{epoch}'
    WHEN family = 'moment' THEN of_calendar || of_days || of_clock || '{epoch}'
    WHEN family = 'time' THEN of_clock || '{epoch}'
    WHEN family = 'duration' THEN of_calendar || of_clock || '{epoch}'
  END;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_extract(
  definition jsonb, args sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  value CONSTANT sieve_internal.term := CASE WHEN args[1].sql IS NOT NULL
    THEN sieve_internal.json_as_moment(args[1], context)
    ELSE sieve_internal.read_literal(args[1], sieve_internal.sample_of('date'), context) END;
  field sieve_internal.term := sieve_internal.require_as(args[2], 'string_like', definition, path, context);
  name CONSTANT text := sieve_internal.ascii_lower(field.written);
  fields CONSTANT text[] := sieve_internal.fields_of(value.type, value.family);
  template text := 'pg_catalog.extract(%2$s, %1$s)';
  zone text;
BEGIN
  IF fields IS NULL THEN
    RETURN sieve_internal.refuse_types(definition, args, path);
  ELSIF name <> ALL (fields) THEN
    PERFORM sieve_internal.raise_fault(
      CASE WHEN name = ANY (sieve_internal.fields_of('timestamp', 'moment')) THEN 'type_mismatch'
        ELSE 'invalid_argument' END,
      args[2].path, format('%s has no field %s.%s It has: %s.', sieve_internal.describe_term(value),
        sieve_internal.quote_value(name), sieve_internal.suggest(name, fields), array_to_string(fields, ', ')));
  ELSIF name IS NULL THEN
    field := sieve_internal.guarded(sieve_internal.fill_template(
      'sieve_internal.known_field(%s, %L)', 'text', ARRAY[field], ARRAY[fields::text]), context);
  END IF;

  IF value.type = 'timestamptz'::regtype AND name IS DISTINCT FROM 'epoch' THEN
    zone := sieve_internal.option_zone(context.options);
    template := CASE WHEN name IS NULL THEN 'sieve_internal.extract_in_zone(%2$s, %1$s, %3$L)'
      ELSE 'pg_catalog.extract(%2$s, %1$s AT TIME ZONE %3$L::pg_catalog.text)' END;
  END IF;
  RETURN sieve_internal.guarded(
    sieve_internal.fill_template(template, 'numeric', ARRAY[value, field], ARRAY[zone]), context);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_format_data(value sieve_internal.term, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF value.family IN ('moment', 'time', 'duration') THEN
    RETURN sieve_internal.fill_template('sieve.format_data(%s, %L::pg_catalog.jsonb)', 'text', ARRAY[value],
      ARRAY[jsonb_strip_nulls(jsonb_build_object('time_zone', context.options -> 'time_zone'))::text]);
  END IF;
  RETURN value;
END
$$;

-- A timestamptz stays one, so that the hour which clocks repeat stays two.
CREATE OR REPLACE FUNCTION sieve_internal.build_truncate_clock(
  definition jsonb, args sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  value CONSTANT sieve_internal.term := CASE WHEN args[1].sql IS NOT NULL
    THEN sieve_internal.json_as_moment(args[1], context)
    ELSE sieve_internal.read_literal(args[1], sieve_internal.sample_of('timestamptz'), context) END;
BEGIN
  IF value.family <> 'moment' THEN
    RETURN sieve_internal.refuse_types(definition, args, path);
  ELSIF value.type = 'timestamptz'::regtype THEN
    RETURN sieve_internal.guarded(sieve_internal.fill_template('sieve_internal.truncate_in_zone(%2$L, %1$s, %3$L)',
      'timestamptz', ARRAY[value], ARRAY[definition ->> 'unit', sieve_internal.option_zone(context.options)]), context);
  END IF;
  RETURN sieve_internal.fill_template('pg_catalog.date_trunc(%2$L, %1$s)', 'timestamp',
    ARRAY[sieve_internal.convert_moment(value, 'timestamp', context)], ARRAY[definition ->> 'unit']);
END
$$;
