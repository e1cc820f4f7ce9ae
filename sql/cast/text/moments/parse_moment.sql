-- Refuses a day and a time that are each clear, but not together.
CREATE OR REPLACE FUNCTION sieve_internal.require_whole_moment(
  value text, noun text, split sieve_internal.moment_words, parsed sieve_internal.moment_parts)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  cause CONSTANT text := CASE
    WHEN split.day_part IS NOT NULL AND parsed.clock IS NULL
      THEN format('the %s has no fixed hour. Write a time, as in "tomorrow morning at 9"', split.day_part)
    WHEN split.day_part = 'night' AND parsed.relative AND parsed.clock < '12:00'
      THEN 'that night''s small hours can be on either day. Write the day, and the time with am'
    WHEN parsed.instant IS NOT NULL
      AND CASE WHEN parsed.clock IS NULL THEN parsed.zone IS NOT NULL ELSE parsed.day IS NULL END
      THEN 'it counts from now, so it takes no time or zone of its own'
    WHEN parsed.clock IS NULL AND parsed.elapsed IS NOT NULL
      AND split.day LIKE ANY ('{% from %,% after %,% before %}')
      THEN 'its hours need a time to count from, as in "2 hours after noon today"'
    WHEN parsed.clock IS NULL AND noun LIKE 'timestamp%' AND ' ' || split.day LIKE '% end %'
      THEN 'an end can be the start or the close of the last day. Write a time, or "last day of"'
  END;
BEGIN
  IF cause IS NOT NULL THEN
    PERFORM sieve_internal.refuse_value(value, noun, cause, '22007');
  END IF;
END
$$;

-- Takes tidy text in lower case, in English.
CREATE OR REPLACE FUNCTION sieve_internal.parse_moment(value text, noun text, typed text, options jsonb)
RETURNS sieve_internal.moment_parts
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  split sieve_internal.moment_words :=
    sieve_internal.split_moment_words(CASE typed WHEN 'epoch' THEN '1970-01-01 00:00z' ELSE typed END);
  is_phrase CONSTANT boolean := sieve_internal.may_be_phrase(split.day);
  parsed sieve_internal.moment_parts;
  clock time;
  zone text;
BEGIN
  IF is_phrase THEN
    IF split.day LIKE 'in %:%' AND split.day ~ '[a-z],? [0-9]+:' THEN
      PERFORM sieve_internal.refuse_value(value, noun,
        'it can end in a time of day or in more hours. Write "at" before a time, or give the hours a unit', '22007');
    -- Taken from the text as typed, where "1,5" is still one word.
    ELSIF typed LIKE ANY ('{%.%,"%,%"}') AND typed ~ '[0-9][.,][0-9]+ ?[a-z]' THEN
      split := sieve_internal.split_moment_words(sieve_internal.settle_amounts(value, noun, typed, options));
    END IF;
  END IF;
  IF split.clock IS NOT NULL THEN
    clock := sieve_internal.parse_clock(value, noun, split.clock, split.day_part, options);
  END IF;
  IF split.zone IS NOT NULL THEN
    zone := sieve_internal.parse_zone(value, noun, split.zone, options);
    IF split.zone_name IS NOT NULL THEN
      PERFORM sieve_internal.require_fitting_zone_name(value, noun, zone, split.zone_name);
    END IF;
  END IF;

  IF is_phrase THEN
    parsed := sieve_internal.parse_day(value, noun, split.day, options);
  ELSIF split.day <> '' OR clock IS NULL AND split.day_part IS NULL THEN
    parsed := sieve_internal.parse_written_day(value, noun, split.day, options);
  END IF;
  parsed.clock := clock;
  parsed.zone := zone;
  IF split.day_part IS NOT NULL OR parsed.elapsed IS NOT NULL OR split.day LIKE '%end %'
    OR parsed.instant IS NOT NULL AND (clock IS NOT NULL OR zone IS NOT NULL)
  THEN
    PERFORM sieve_internal.require_whole_moment(value, noun, split, parsed);
    IF clock IS NOT NULL THEN
      parsed.instant := NULL;
    ELSIF parsed.elapsed IS NOT NULL THEN
      parsed.clock := '00:00';
    END IF;
  END IF;
  RETURN parsed;
END
$$;

-- The moment that the parts name. With no zone they are in time_zone, and with no time at the day's first moment.
CREATE OR REPLACE FUNCTION sieve_internal.place_moment_parts(
  value text, noun text, parsed sieve_internal.moment_parts, options jsonb)
RETURNS timestamptz
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  zone text := parsed.zone;
  moment timestamptz;
BEGIN
  IF parsed.instant IS NOT NULL THEN
    RETURN parsed.instant;
  ELSIF zone IS NULL THEN
    zone := sieve_internal.option_zone(options);
  END IF;
  IF left(parsed.zone, 1) IN ('+', '-') THEN
    moment := (parsed.day || ' ' || coalesce(parsed.clock, '00:00')::text || zone)::timestamptz;
  ELSIF parsed.clock IS NULL THEN
    moment := sieve_internal.start_of_day(parsed.day::date, zone);
  ELSE
    moment := sieve_internal.place_local_time(value, noun, parsed.day::date + parsed.clock, zone, options);
  END IF;
  RETURN moment + coalesce(parsed.elapsed, '0');
END
$$;
