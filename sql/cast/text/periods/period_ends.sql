-- One period, or one end of a span.

-- Unlike a range, it keeps its place when it is empty, as a day that the zone skipped is.
CALL sieve_internal.declare_type('period_ends', $$
  starts timestamptz,
  ends timestamptz,
  includes_end boolean,
  is_moment boolean
$$);

CREATE OR REPLACE FUNCTION sieve_internal.parse_period_ends(value text, typed text, options jsonb)
RETURNS sieve_internal.period_ends
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  zone text;
  days daterange;
  rolling tstzrange;
  parts sieve_internal.moment_parts;
  moment timestamptz;
BEGIN
  IF typed = 'now' THEN
    RETURN ROW(sieve_internal.option_now(options), sieve_internal.option_now(options), true, true);
  END IF;
  days := sieve_internal.parse_calendar_period(value, typed, options);
  IF days IS NULL THEN
    rolling := sieve_internal.parse_rolling_period(value, typed, options);
    IF rolling IS NOT NULL THEN
      RETURN ROW(lower(rolling), upper(rolling), upper_inc(rolling), false);
    ELSIF typed LIKE ANY ('{within %,for %}') THEN
      PERFORM sieve_internal.refuse_value(
        value, 'a period', 'it can reach back or ahead. Write "within the last" or "within the next"', '22007');
    ELSIF typed LIKE ANY ('{fy%,fiscal year %,financial year %}') THEN
      PERFORM sieve_internal.refuse_value(value, 'a period',
        'a fiscal year can be named for its start or its end. Write its months, or "last fiscal year"', '22007');
    ELSIF sieve_internal.digits_as_zeros(typed) NOT LIKE ALL (
      '{%0%,%day%,%night%,%noon%,%ning%,%now%,%morrow%,tmr%,% ago,% later,% earlier,% hence,in %,% of %}')
      AND NOT sieve_internal.weekday_words() ?| string_to_array(translate(typed, '.,', ''), ' ')
    THEN
      PERFORM sieve_internal.refuse_value(value, 'a period', 'write one like "last week", "past 3 days", "March 2024" '
        'or "2024-03-01 to 2024-03-15"' || sieve_internal.suggest_language(typed, options), '22007');
    END IF;

    -- A filter compares a moment between two microseconds exactly: it starts with the later and ends with the earlier.
    IF options @> '{"allow_loss": null}' AND typed LIKE '%:%'
      AND sieve_internal.cut_to_microseconds(typed) IS NOT NULL
    THEN
      moment := (sieve_internal.parse_period_ends(value, sieve_internal.cut_to_microseconds(typed), options)).ends;
      RETURN ROW(moment + interval '1 microsecond', moment, true, true);
    END IF;
    parts := sieve_internal.parse_moment(value, 'a period', typed, options);
    IF parts.day IS NULL AND parts.instant IS NULL THEN
      PERFORM sieve_internal.refuse_value(value, 'a period', 'a time needs its date, as in "today 6 pm"', '22007');
    -- "7 days ago" is a day, and "now-7d" a moment.
    ELSIF parts.day IS NULL OR parts.clock IS NOT NULL OR parts.zone IS NOT NULL OR typed LIKE 'now%' THEN
      moment := sieve_internal.place_moment_parts(value, 'a period', parts, options);
      RETURN ROW(moment, moment, true, true);
    END IF;
    days := daterange(parts.day::date, parts.day::date, '[]');
  END IF;
  zone := sieve_internal.option_zone(options);
  RETURN ROW(
    sieve_internal.start_of_day(lower(days), zone), sieve_internal.start_of_day(upper(days), zone), false, false);
END
$$;

-- Names the latest "Monday", "February", "March 3" or "9 am" in full, or with `back` 1 the one before that. The first
-- may not have begun yet. NULL for text that comes only once.
CREATE OR REPLACE FUNCTION sieve_internal.name_occurrence(typed text, back integer, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  today CONSTANT date := sieve_internal.option_today(options);
  split sieve_internal.moment_words := sieve_internal.split_moment_words(typed);
  weekday CONSTANT integer := sieve_internal.weekday_words() -> rtrim(split.day, '.');
BEGIN
  IF weekday IS NOT NULL THEN
    split.day := sieve.format_iso(sieve_internal.step_to_weekday(today + 1, -1, weekday, 1) - 7 * back);
  ELSIF split.day = '' AND split.clock IS NOT NULL THEN
    split.day := sieve.format_iso(today - back);
  ELSIF sieve_internal.is_bare_year_part(split.day)
    OR sieve_internal.lacks_year(split.day) AND (split.day ~ '[a-z]{3}' OR options ->> 'date_order' <> 'ymd')
  THEN
    split.day := rtrim(split.day, '.') || ' ' || lpad((extract(year FROM today) - back)::text, 4, '0');
  ELSE
    RETURN NULL;
  END IF;
  RETURN sieve_internal.join_moment_words(split);
END
$$;

-- What follows "since": of things that come again, the latest that has begun.
CREATE OR REPLACE FUNCTION sieve_internal.parse_latest_ends(value text, typed text, options jsonb)
RETURNS sieve_internal.period_ends
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  latest CONSTANT text := sieve_internal.name_occurrence(typed, 0, options);
  period CONSTANT sieve_internal.period_ends :=
    sieve_internal.parse_period_ends(value, coalesce(latest, typed), options);
BEGIN
  IF latest IS NULL OR period.starts <= sieve_internal.option_now(options) THEN
    RETURN period;
  END IF;
  RETURN sieve_internal.parse_period_ends(value, sieve_internal.name_occurrence(typed, 1, options), options);
END
$$;
