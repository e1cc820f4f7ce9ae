-- A stretch of dates, local times or moments, as text. A NULL end is open, and the lowest is always included.
CALL sieve_internal.declare_type('span', $$
  lowest text,
  highest text,
  includes_highest boolean
$$);

CREATE OR REPLACE FUNCTION sieve_internal.read_period_literal(written text, path text, options jsonb)
RETURNS tstzrange
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  period tstzrange;
BEGIN
  period := sieve_internal.read_period(written COLLATE "C", sieve_internal.options_for_comparing(options));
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

-- The moment after `early`, and not after `late`, at which clocks were set back; NULL if they were not.
CREATE OR REPLACE FUNCTION sieve_internal.find_clocks_set_back(early timestamptz, late timestamptz, zone text)
RETURNS timestamptz
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
AS $$
BEGIN
  IF (late AT TIME ZONE zone) - (early AT TIME ZONE zone) >= late - early THEN
    RETURN NULL;
  END IF;
  RETURN sieve_internal.start_of_offset(early, late, zone);
END
$$;

-- Every local time that clocks show during a period. Where they are set back near one of its ends, that is more than
-- what lies between its ends: 01:40 summer time to 01:10 winter time gives 01:00 to 01:10, and 01:40 to 02:00.
CREATE OR REPLACE FUNCTION sieve_internal.local_times_of(period tstzrange, zone text)
RETURNS tsmultirange
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  starts CONSTANT timestamptz := lower(period);
  ends CONSTANT timestamptz := upper(period);
  early_change CONSTANT timestamptz :=
    sieve_internal.find_clocks_set_back(starts, least(ends, starts + interval '24 hours'), zone);
  late_change CONSTANT timestamptz :=
    sieve_internal.find_clocks_set_back(greatest(starts, early_change, ends - interval '24 hours'), ends, zone);
  change timestamptz;
  since timestamp := sieve_internal.local_bound(starts, zone);
  times tsmultirange := '{}';
BEGIN
  FOREACH change IN ARRAY array_remove(ARRAY[early_change, late_change], NULL) LOOP
    times := times + multirange(tsrange(since, ((change - interval '1 us') AT TIME ZONE zone) + interval '1 us'));
    since := change AT TIME ZONE zone;
  END LOOP;
  RETURN times + multirange(CASE WHEN upper_inc(period) THEN tsrange(since, ends AT TIME ZONE zone, '[]')
    ELSE tsrange(since, sieve_internal.local_bound(ends, zone)) END);
END
$$;

-- A period as spans of dates, local times or moments, in order. A day is in it if any part of the day is.
CREATE OR REPLACE FUNCTION sieve_internal.period_spans(period tstzrange, target regtype, path text, options jsonb)
RETURNS sieve_internal.span[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  zone text;
BEGIN
  IF isempty(period) THEN
    RETURN '{}';
  ELSIF target = 'timestamptz'::regtype THEN
    RETURN ARRAY[ROW(sieve.format_data(lower(period)),
      sieve.format_data(upper(period)), upper_inc(period))::sieve_internal.span];
  END IF;

  zone := sieve_internal.option_zone(options);
  BEGIN
    IF target = 'date'::regtype THEN
      RETURN ARRAY[ROW(sieve.format_data((lower(period) AT TIME ZONE zone)::date),
        sieve.format_data(
          ((upper(period) - interval '1 us' * (NOT upper_inc(period))::integer) AT TIME ZONE zone)::date),
        true)::sieve_internal.span];
    END IF;
    RETURN ARRAY(
      SELECT ROW(
        sieve.format_data(lower(times)), sieve.format_data(upper(times)), upper_inc(times))::sieve_internal.span
      FROM unnest(sieve_internal.local_times_of(period, zone)) times);
  EXCEPTION WHEN datetime_field_overflow THEN
    PERFORM sieve_internal.raise_fault('invalid_value', path,
      'A bound of the period is out of range as a local time. Give a shorter period.', SQLSTATE);
    RETURN NULL;
  END;
END
$$;

-- A period such as "last month" as a range, or multirange, of dates or moments.
CREATE OR REPLACE FUNCTION sieve_internal.period_as_range(written text, target regtype, path text, options jsonb)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  spans CONSTANT sieve_internal.span[] := sieve_internal.period_spans(
    sieve_internal.read_period_literal(written, path, options),
    sieve_internal.base_type(sieve_internal.element_type(target)), path, options);
  ranges CONSTANT text := (
    SELECT string_agg(concat('[', lowest, ',', highest, CASE WHEN includes_highest THEN ']' ELSE ')' END), ',')
    FROM unnest(spans));
BEGIN
  IF cardinality(spans) > 1 OR (SELECT typtype = 'm' FROM pg_type WHERE oid = target) THEN
    RETURN sieve_internal.cast_literal(concat('{', ranges, '}'),
      ARRAY(SELECT rngmultitypid FROM pg_range WHERE target IN (rngtypid, rngmultitypid)), path, '{}');
  END IF;
  RETURN sieve_internal.cast_literal(coalesce(ranges, 'empty'), ARRAY[target], path, '{}');
END
$$;
