-- Reads any date, time or moment into its parts, before a target type decides what to keep.

-- "tomorrow" and "last Thursday"; NULL for anything else.
CREATE OR REPLACE FUNCTION sieve_internal.read_named_day(typed text, options jsonb)
RETURNS date
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  today CONSTANT date := sieve_internal.option_today(options);
  step CONSTANT integer := (sieve_internal.step_words() -> split_part(typed, ' ', 1))::integer;
  weekday CONSTANT integer :=
    (sieve_internal.weekday_words() -> rtrim(substr(typed, strpos(typed, ' ') + 1), '.'))::integer;
  ahead CONSTANT integer := weekday - extract(isodow FROM today)::integer;
  week_start CONSTANT integer := sieve_internal.option_week_start(options);
BEGIN
  RETURN CASE step
    WHEN 1 THEN today + (ahead + 6) % 7 + 1
    WHEN -1 THEN today - (6 - ahead) % 7 - 1
    WHEN 0 THEN sieve_internal.first_day_of_week(today, week_start) + (weekday - week_start + 7) % 7
    ELSE today + (sieve_internal.day_words() -> typed)::integer
  END;
END
$$;

-- `instant` is set for "now" and "2 days ago". These have a `day` too if they count in whole days, and no `clock`.
CREATE OR REPLACE FUNCTION sieve_internal.read_moment(value text, noun text, typed text, options jsonb,
  OUT day text, OUT clock time, OUT zone text, OUT instant timestamptz, OUT relative boolean, OUT assumptions text[])
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  split record;
  absolute record;
  shift interval := '0';
BEGIN
  split := sieve_internal.split_moment(CASE typed WHEN 'epoch' THEN '1970-01-01 00:00z' ELSE typed END);
  relative := sieve_internal.has_relative_words(split.day);
  assumptions := '{}';
  IF split.clock IS NOT NULL THEN
    clock := sieve_internal.read_clock(value, noun, split.clock, options);
  END IF;
  IF split.zone IS NOT NULL THEN
    zone := sieve_internal.read_zone(value, noun, split.zone);
  END IF;

  IF NOT relative THEN
    IF split.day <> '' OR clock IS NULL THEN
      absolute := sieve_internal.read_day(value, noun, split.day, options);
      day := absolute.day;
      relative := absolute.relative;
      assumptions := absolute.assumptions;
    END IF;
    RETURN;
  END IF;

  day := sieve_internal.json_text(to_jsonb(sieve_internal.read_named_day(split.day, options)));
  IF day IS NOT NULL THEN
    RETURN;
  ELSIF sieve_internal.step_words() ? split_part(split.day, ' ', 1) THEN
    PERFORM sieve_internal.refuse_value(value, noun,
      'it names no single day. Write one like "last Friday" or "a week ago"; a period goes with within', '22007');
  ELSIF split.day <> 'now' THEN
    IF split.day ~ '^in .*[a-z],? [0-9]+:' THEN
      PERFORM sieve_internal.refuse_value(value, noun,
        'it can end in a time of day or in more hours. Write "at" before a time, or give the hours a unit', '22007');
    END IF;
    -- Taken from the text as typed, where "1,5" is still one word.
    IF typed ~ '[0-9][.,][0-9]+ ?[a-z]' THEN
      split := sieve_internal.split_moment(sieve_internal.settle_amounts(value, noun, typed, options));
    END IF;
    shift := sieve_internal.read_duration(value, noun, split.day, options - 'decimal_separator' - 'group_separator');
    IF abs(extract(epoch FROM shift)) > 4000 * 31557600.0 THEN
      PERFORM sieve_internal.refuse_value(value, noun, 'it is more than 4000 years from now', '22008');
    END IF;
    IF shift = date_trunc('day', shift) AND (shift <> '0' OR split.day ~ 'day|week|month|year') THEN
      day := sieve_internal.json_text(to_jsonb((sieve_internal.option_today(options) + shift)::date));
    END IF;
  END IF;

  IF clock IS NULL AND zone IS NULL THEN
    instant := sieve_internal.add_in_zone(
      sieve_internal.option_now(options), shift, sieve_internal.option_zone(options));
  ELSIF day IS NULL OR clock IS NULL THEN
    PERFORM sieve_internal.refuse_value(
      value, noun, 'it counts from now, so it takes no time or zone of its own', '22007');
  END IF;
END
$$;

-- The moment that a day, time and zone name. With no zone they are in time_zone.
CREATE OR REPLACE FUNCTION sieve_internal.place_moment(
  value text, noun text, day text, clock time, zone text, options jsonb)
RETURNS timestamptz
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF left(zone, 1) IN ('+', '-') THEN
    RETURN (day || ' ' || coalesce(clock, '00:00')::text || zone)::timestamptz;
  END IF;
  zone := coalesce(zone, sieve_internal.option_zone(options));
  IF clock IS NULL THEN
    RETURN day::timestamp AT TIME ZONE zone;
  END IF;
  RETURN sieve_internal.place_local_time(value, noun, day::date + clock, zone, options);
END
$$;
