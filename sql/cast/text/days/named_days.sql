-- Days that are named by their place in the calendar. Each function gives NULL for words that it does not know.

-- The latest such weekday before today (step -1), the first after it (1), or the one in this week (0).
CREATE OR REPLACE FUNCTION sieve_internal.step_to_weekday(today date, step integer, weekday integer, week_start integer)
RETURNS date
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE step
  WHEN 1 THEN today + (weekday - extract(isodow FROM today)::integer + 6) % 7 + 1
  WHEN -1 THEN today - (extract(isodow FROM today)::integer - weekday + 6) % 7 - 1
  WHEN 0 THEN sieve_internal.first_day_of_week(today, week_start) + (weekday - week_start + 7) % 7
END;

-- "last Thursday", "this coming Friday", "Monday next", "Thursday next week" and "next week on Thursday".
CREATE OR REPLACE FUNCTION sieve_internal.parse_named_weekday(phrase text, options jsonb)
RETURNS date
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  steps CONSTANT jsonb := sieve_internal.step_words() || '{"past": -1, "coming": 1, "upcoming": 1}';
  word text;
  step integer;
  weekday integer;
  -- s is a step, d a weekday and w the word "week".
  shape text := '';
BEGIN
  FOREACH word IN ARRAY string_to_array(phrase, ' ') LOOP
    IF steps ? word AND (step IS NULL OR shape = 's' AND step = 0) THEN
      step := steps -> word;
      shape := rtrim(shape, 's') || 's';
    ELSIF sieve_internal.weekday_words() ? rtrim(word, '.') THEN
      weekday := sieve_internal.weekday_words() -> rtrim(word, '.');
      shape := shape || 'd';
    ELSIF word <> 'of' THEN
      shape := shape || CASE word WHEN 'week' THEN 'w' ELSE '?' END;
    END IF;
  END LOOP;
  IF shape IN ('sd', 'ds') THEN
    RETURN sieve_internal.step_to_weekday(
      sieve_internal.option_today(options), step, weekday, sieve_internal.option_week_start(options));
  ELSIF shape IN ('dsw', 'swd') THEN
    RETURN sieve_internal.step_to_weekday(
      sieve_internal.option_today(options) + 7 * step, 0, weekday, sieve_internal.option_week_start(options));
  END IF;
  RETURN NULL;
END
$$;

-- "start of next month", "last day of 2023", "2nd Tuesday of March 2024" and "15th of last month".
CREATE OR REPLACE FUNCTION sieve_internal.parse_day_of_period(value text, noun text, phrase text, options jsonb)
RETURNS date
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  matched CONSTANT text[] := regexp_match(phrase,
    '^(start|beginning|end|last|[0-9]{1,2}(?=st|nd|rd|th))[a-z]{0,2} (?:([a-z]*day) )?(?:of |in )?(.+)$');
  place CONSTANT text := matched[1];
  weekday CONSTANT integer := sieve_internal.weekday_words() -> matched[2];
  days daterange;
  day date;
BEGIN
  -- "Last of March", "3rd March 2021" and "last Friday week" are not for here.
  IF matched IS NULL OR matched[2] <> 'day' AND weekday IS NULL
    OR matched[2] IS NULL AND (place = 'last' OR place < 'a' AND matched[3] NOT LIKE '%month')
    OR sieve_internal.unit_words() ? matched[3] AND phrase NOT LIKE '% of %'
  THEN
    RETURN NULL;
  END IF;
  days := sieve_internal.parse_calendar_period(
    value, CASE WHEN sieve_internal.unit_words() ? matched[3] THEN 'this ' ELSE '' END || matched[3], options);

  IF place IN ('end', 'last') THEN
    day := coalesce(sieve_internal.step_to_weekday(upper(days), -1, weekday, 1), upper(days) - 1);
  ELSIF place IN ('start', 'beginning') THEN
    day := lower(days);
  ELSIF weekday IS NULL THEN
    day := lower(days) + (place::integer - 1);
  ELSE
    day := sieve_internal.step_to_weekday(lower(days) - 1, 1, weekday, 1) + 7 * (place::integer - 1);
  END IF;
  IF NOT days @> day THEN
    PERFORM sieve_internal.refuse_value(value, noun, 'that period has no such day', '22008');
  END IF;
  RETURN day;
END
$$;

-- Writes the year of "3 March last year" or "Q1 of this year" in digits. Other text stays as it is.
CREATE OR REPLACE FUNCTION sieve_internal.respell_named_year(phrase text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  matched CONSTANT text[] := regexp_match(phrase, '^(.*[^ ,])(?<! of),? (?:of )?([a-z]+) year$');
  step CONSTANT integer := sieve_internal.step_words() -> matched[2];
BEGIN
  IF step IS NULL THEN
    RETURN phrase;
  END IF;
  RETURN matched[1] || ' ' || lpad((extract(year FROM sieve_internal.option_today(options)) + step)::text, 4, '0');
END
$$;
