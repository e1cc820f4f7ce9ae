-- `week_start` runs from 1 for Monday to 7 for Sunday.
CREATE OR REPLACE FUNCTION sieve_internal.first_day_of_week(day date, week_start integer)
RETURNS date
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN date_trunc('week', (day - (week_start - 1))::timestamp)::date + (week_start - 1);

-- Adds months and days on the calendar of `zone`, and the rest on the clock, as + does in the connection's zone.
CREATE OR REPLACE FUNCTION sieve_internal.add_in_zone(moment timestamptz, span interval, zone text)
RETURNS timestamptz
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN NOT isfinite(span) OR date_trunc('day', span)::text = interval '0'::text THEN moment + span
  ELSE (((moment AT TIME ZONE zone) + date_trunc('day', span)) AT TIME ZONE zone) + (span - date_trunc('day', span))
END;

CREATE OR REPLACE FUNCTION sieve_internal.day_in_zone(day date, zone text)
RETURNS tstzrange
LANGUAGE sql STABLE STRICT PARALLEL SAFE
RETURN tstzrange(sieve_internal.start_of_day(day, zone), sieve_internal.start_of_day(day + 1, zone));

CREATE OR REPLACE FUNCTION sieve_internal.extract_in_zone(field text, moment timestamptz, zone text)
RETURNS numeric
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN pg_catalog.extract(field, moment AT TIME ZONE CASE WHEN lower(field) = 'epoch' THEN 'UTC' ELSE zone END);

CREATE OR REPLACE FUNCTION sieve_internal.moments_in_zone(locals timestamp[], zone text)
RETURNS timestamptz[]
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN ARRAY(SELECT local AT TIME ZONE zone FROM unnest(locals) local);

-- Passes a field that a row gave to `extract`, which would refuse some as a missing feature and not as a bad value.
CREATE OR REPLACE FUNCTION sieve_internal.known_field(field text, fields text[])
RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  IF lower(field COLLATE "C") <> ALL (fields) THEN
    RAISE invalid_parameter_value USING MESSAGE = format(
      '"extract" has no field %s here. It has: %s.', sieve_internal.quote_value(field), array_to_string(fields, ', '));
  END IF;
  RETURN field;
END
$$;

-- IMMUTABLE, as AT TIME ZONE is, so that the planner folds it and postgres_fdw sends the result.
CREATE OR REPLACE FUNCTION sieve_internal.day_start(day date, zone text)
RETURNS timestamptz
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
AS $$
BEGIN
  RETURN sieve_internal.start_of_day(day, zone);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.day_starts(days date[], zone text)
RETURNS timestamptz[]
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN ARRAY(SELECT sieve_internal.day_start(day, zone) FROM unnest(days) day);

-- A local time that clocks show twice is in the period if either moment is. AT TIME ZONE gives the later one.
CREATE OR REPLACE FUNCTION sieve_internal.holds_local_time(period tstzrange, local timestamp, zone text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN period @> (local AT TIME ZONE zone) OR CASE
  WHEN local NOT BETWEEN '1800-01-01' AND '200000-01-01' THEN false
  ELSE period @> (((local - interval '1 day') AT TIME ZONE zone) + interval '24 hours')
    AND (((local - interval '1 day') AT TIME ZONE zone) + interval '24 hours') AT TIME ZONE zone = local
END;

-- The moment after `early`, and not after `late`, from which clocks have the offset that they have at `late`.
CREATE OR REPLACE FUNCTION sieve_internal.start_of_offset(early timestamptz, late timestamptz, zone text)
RETURNS timestamptz
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  middle timestamptz;
BEGIN
  WHILE late - early > interval '1 us' LOOP
    middle := early + (late - early) / 2;
    IF (late AT TIME ZONE zone) - (middle AT TIME ZONE zone) = late - middle THEN
      late := middle;
    ELSE
      early := middle;
    END IF;
  END LOOP;
  RETURN late;
END
$$;

-- The start of a moment's 'hour' or 'minute' on the clocks of `zone`. Where they are changed in the middle of one, as
-- from 02:00 to 02:30 on Lord Howe Island, a new one starts with the change.
CREATE OR REPLACE FUNCTION sieve_internal.truncate_in_zone(unit text, moment timestamptz, zone text)
RETURNS timestamptz
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN date_trunc(unit, moment, zone) AT TIME ZONE zone = date_trunc(unit, moment AT TIME ZONE zone)
    THEN date_trunc(unit, moment, zone)
  ELSE sieve_internal.start_of_offset(date_trunc(unit, moment, zone), moment, zone)
END;
