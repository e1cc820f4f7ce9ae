-- Fits what parse_moment found to a target type without loss. Each function gives the canonical form.

CREATE OR REPLACE FUNCTION sieve_internal.fit_time(value text, target text, typed text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  zone CONSTANT text := sieve_internal.option_zone(options);
  no_time CONSTANT text := 'it has no time of day. Write one like 18:30 or "6 pm"';
  parts sieve_internal.moment_parts;
  moment timestamptz;
  local timestamp;
BEGIN
  IF typed ~ '^[0-9]+([.][0-9]*)?$' THEN
    PERFORM sieve_internal.refuse_value(
      value, target, 'a bare number is no time. Write one like 18:30 or "6 pm"', '22007');
  ELSIF typed !~ '[0-9]|noon|mid|allballs|now|clock|[ap][.]?m|at |^in | (ago|later|hence)$' THEN
    PERFORM sieve_internal.refuse_value(value, target, no_time, '22007');
  END IF;
  parts := sieve_internal.parse_moment(value, target, typed, options);
  IF parts.clock IS NULL AND parts.instant IS NULL THEN
    PERFORM sieve_internal.refuse_value(value, target, no_time, '22007');
  ELSIF parts.day IS NOT NULL THEN
    PERFORM sieve_internal.refuse_loss(value, target, 'its date would be lost', 'drop it', options);
  END IF;

  IF parts.instant IS NOT NULL OR parts.day IS NOT NULL AND parts.zone IS NOT NULL AND options ? 'time_zone' THEN
    moment := sieve_internal.place_moment_parts(value, target, parts, options);
    local := moment AT TIME ZONE zone;
    parts.clock := local::time;
    parts.zone := NULL;
  ELSIF parts.elapsed IS NOT NULL THEN
    parts.clock := parts.clock + parts.elapsed;
  END IF;

  IF target = 'time without time zone' THEN
    IF parts.zone IS NOT NULL THEN
      PERFORM sieve_internal.refuse_loss(value, target, 'its zone would be lost', 'drop it', options);
    END IF;
    RETURN parts.clock::text;
  ELSIF left(parts.zone, 1) IN ('+', '-') THEN
    RETURN sieve.format_data((parts.clock::text || parts.zone)::timetz);
  ELSIF parts.day IS NULL AND parts.zone LIKE '%/%' THEN
    PERFORM sieve_internal.refuse_value(
      value, target, 'without a date that zone has no one offset. Write one', '22007');
  ELSIF moment IS NULL THEN
    local := coalesce(parts.day::date, sieve_internal.option_today(options)) + parts.clock;
    moment := local AT TIME ZONE coalesce(parts.zone, zone);
  END IF;
  RETURN parts.clock::text
    || sieve_internal.format_offset(date_part('epoch', local - (moment AT TIME ZONE 'UTC'))::integer);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.fit_moment(value text, target text, typed text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  zone CONSTANT text := sieve_internal.option_zone(options);
  parts sieve_internal.moment_parts;
  moment timestamptz;
  local timestamp;
  whole_day boolean;
BEGIN
  parts := sieve_internal.parse_moment(value, target, typed, options);
  IF parts.day IS NULL AND parts.instant IS NULL THEN
    PERFORM sieve_internal.refuse_value(value, target, 'it has no date. Write one, as in "today 6 pm"', '22007');
  ELSIF target = 'date' AND parts.day IS NOT NULL AND parts.clock IS NULL AND parts.zone IS NULL THEN
    RETURN sieve.format_data(parts.day::date);
  ELSIF split_part(parts.day, '-', 1)::integer > 294276 + (parts.zone IS NOT NULL)::integer THEN
    PERFORM sieve_internal.refuse_value(value, target, 'it is out of range', '22008');
  END IF;

  IF parts.instant IS NOT NULL OR parts.zone IS NOT NULL OR target = 'timestamp with time zone' THEN
    moment := sieve_internal.place_moment_parts(value, target, parts, options);
  END IF;
  IF target = 'timestamp with time zone' THEN
    RETURN sieve_internal.format_moment(moment, zone, false);
  ELSIF parts.instant IS NOT NULL OR parts.zone IS NOT NULL AND options ? 'time_zone' THEN
    local := moment AT TIME ZONE zone;
  ELSE
    local := parts.day::date + coalesce(parts.clock, '00:00') + coalesce(parts.elapsed, '0');
    -- The start of a day in the connection's zone is that day.
    IF parts.zone IS NOT NULL AND typed <> 'epoch' AND (target <> 'date' OR moment AT TIME ZONE zone <> local) THEN
      PERFORM sieve_internal.refuse_loss(
        value, target, 'its zone would be lost. Set time_zone to convert it', 'drop the zone', options);
    END IF;
  END IF;
  IF target <> 'date' THEN
    RETURN sieve.format_data(local);
  END IF;

  whole_day := local::time = '00:00' OR coalesce(moment = sieve_internal.start_of_day(local::date, zone), false);
  IF parts.instant IS NOT NULL OR parts.clock = '24:00' OR NOT whole_day THEN
    PERFORM sieve_internal.refuse_loss(value, target, 'its time of day would be lost', 'drop it', options);
  END IF;
  RETURN sieve.format_data(local::date - (parts.clock IS NOT DISTINCT FROM '24:00' AND moment IS NULL)::integer);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.text_to_temporal(value text, target text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  typed CONSTANT text := rtrim(lower(sieve_internal.short_text(value, target)), ', ');
BEGIN
  IF target LIKE 'time %' THEN
    RETURN sieve_internal.fit_time(
      value, target, sieve_internal.moment_in_english(typed, options ->> 'language'), options);
  ELSIF typed IN ('infinity', '+infinity', '-infinity') THEN
    IF target = 'interval' AND current_setting('server_version_num')::integer < 170000 THEN
      PERFORM sieve_internal.refuse_value(value, target, 'an infinite duration needs PostgreSQL 17', '22015');
    END IF;
    RETURN ltrim(typed, '+');
  ELSIF target = 'interval' THEN
    RETURN sieve.format_data(sieve_internal.parse_duration(
      value, target, sieve_internal.in_english(typed, options ->> 'language'), options));
  ELSIF options ? 'epoch_unit' AND sieve_internal.is_epoch_number(typed) THEN
    RETURN sieve_internal.epoch_to_moment(
      value, target, (sieve_internal.parse_spelled_number(value, target, options)).digits::numeric, options);
  END IF;
  RETURN sieve_internal.fit_moment(
    value, target, sieve_internal.moment_in_english(typed, options ->> 'language'), options);
END
$$;
