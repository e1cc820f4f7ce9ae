CREATE OR REPLACE FUNCTION sieve_internal.read_period_literal(written text, path text, options jsonb)
RETURNS tstzrange
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  period tstzrange;
BEGIN
  period := sieve.parse_period(written, options);
  IF period IS NULL THEN
    RAISE invalid_text_representation USING MESSAGE =
      'A blank value is no period. Give one such as "last week", or use "null" to find empty cells.';
  END IF;
  RETURN period;
EXCEPTION WHEN data_exception THEN
  PERFORM sieve_internal.raise_fault('invalid_value', path, SQLERRM, SQLSTATE);
  RETURN NULL;
END
$$;

-- A period as a range of dates, local times or moments. A day is in it if any part of the day is.
CREATE OR REPLACE FUNCTION sieve_internal.period_bounds(period tstzrange, target regtype, zone text,
  OUT lowest text, OUT highest text, OUT includes_highest boolean)
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  starts CONSTANT timestamptz := coalesce(lower(period), '-infinity');
  ends CONSTANT timestamptz := coalesce(upper(period), 'infinity');
BEGIN
  includes_highest := upper_inc(period) OR upper_inf(period);
  IF target = 'date'::regtype THEN
    lowest := sieve.format_data((starts AT TIME ZONE zone)::date);
    highest := sieve.format_data(((ends - interval '1 us' * (NOT includes_highest)::integer) AT TIME ZONE zone)::date);
    includes_highest := true;
  ELSIF target = 'timestamp'::regtype THEN
    lowest := sieve.format_data(starts AT TIME ZONE zone);
    highest := sieve.format_data(ends AT TIME ZONE zone);
  ELSE
    lowest := sieve.format_data(starts);
    highest := sieve.format_data(ends);
  END IF;
END
$$;

-- A period such as "last month" as a range, or multirange, of dates or moments.
CREATE OR REPLACE FUNCTION sieve_internal.read_period_range(written text, target regtype, path text, options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  span text;
BEGIN
  SELECT concat('[', lowest, ',', highest, CASE WHEN includes_highest THEN ']' ELSE ')' END) INTO span
  FROM sieve_internal.period_bounds(sieve_internal.read_period_literal(written, path, options),
    sieve_internal.base_type(sieve_internal.element_type(target)), sieve_internal.option_zone(options));
  IF (SELECT typtype = 'm' FROM pg_type WHERE oid = target) THEN
    span := '{' || span || '}';
  END IF;
  RETURN sieve_internal.read_first(span, ARRAY[target], path, '{}');
END
$$;
