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

-- A period's bound as a local time. A day starts at 00:00, also where clocks skip that time.
CREATE OR REPLACE FUNCTION sieve_internal.local_bound(moment timestamptz, zone text)
RETURNS timestamp
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  local CONSTANT timestamp := moment AT TIME ZONE zone;
BEGIN
  IF local::time = '00:00' THEN
    RETURN local;
  END IF;
  RETURN CASE WHEN moment = sieve_internal.start_of_day(local::date, zone) THEN local::date ELSE local END;
END
$$;

-- A period that is not empty, as bounds on dates, local times or moments. A day is in it if any part of the day is.
CREATE OR REPLACE FUNCTION sieve_internal.period_bounds(period tstzrange, target regtype, zone text, path text,
  OUT lowest text, OUT highest text, OUT includes_highest boolean)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  starts CONSTANT timestamptz := lower(period);
  ends CONSTANT timestamptz := upper(period);
BEGIN
  includes_highest := upper_inc(period);
  IF target = 'date'::regtype THEN
    lowest := sieve.format_data((starts AT TIME ZONE zone)::date);
    highest := sieve.format_data(((ends - interval '1 us' * (NOT includes_highest)::integer) AT TIME ZONE zone)::date);
    includes_highest := true;
  ELSIF target = 'timestamp'::regtype THEN
    lowest := sieve.format_data(sieve_internal.local_bound(starts, zone));
    highest := sieve.format_data(
      CASE WHEN includes_highest THEN ends AT TIME ZONE zone ELSE sieve_internal.local_bound(ends, zone) END);
  ELSE
    lowest := sieve.format_data(starts);
    highest := sieve.format_data(ends);
  END IF;
EXCEPTION WHEN datetime_field_overflow THEN
  PERFORM sieve_internal.raise_fault('invalid_value', path,
    'A bound of the period is out of range as a local time. Give a shorter period.', SQLSTATE);
END
$$;

-- A period such as "last month" as a range, or multirange, of dates or moments.
CREATE OR REPLACE FUNCTION sieve_internal.read_period_range(written text, target regtype, path text, options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  period CONSTANT tstzrange := sieve_internal.read_period_literal(written, path, options);
  span text := 'empty';
BEGIN
  IF NOT isempty(period) THEN
    SELECT concat('[', lowest, ',', highest, CASE WHEN includes_highest THEN ']' ELSE ')' END) INTO span
    FROM sieve_internal.period_bounds(period, sieve_internal.base_type(sieve_internal.element_type(target)),
      sieve_internal.option_zone(options), path);
  END IF;
  IF (SELECT typtype = 'm' FROM pg_type WHERE oid = target) THEN
    span := '{' || span || '}';
  END IF;
  RETURN sieve_internal.read_first(span, ARRAY[target], path, '{}');
END
$$;
