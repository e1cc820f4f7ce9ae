-- Whole days by the calendar. Each function gives NULL for words that it does not know.

-- The day, week, month, quarter or year that today is in. A unit may also be "fiscal quarter" or "fiscal year".
CREATE OR REPLACE FUNCTION sieve_internal.start_of_current(value text, unit text, options jsonb)
RETURNS date
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  today CONSTANT date := sieve_internal.option_today(options);
  lag interval;
BEGIN
  IF unit = 'week' THEN
    RETURN sieve_internal.first_day_of_week(today, sieve_internal.option_week_start(options));
  ELSIF unit NOT LIKE 'fiscal %' THEN
    RETURN date_trunc(unit, today::timestamp);
  ELSIF NOT options ? 'fiscal_year_start' THEN
    PERFORM sieve_internal.refuse_value(
      value, 'a period', 'a fiscal year can start in any month. Set fiscal_year_start, from 1 to 12', '22007');
  END IF;
  lag := make_interval(months => (options ->> 'fiscal_year_start')::integer - 1);
  RETURN date_trunc(substr(unit, 8), date_trunc('month', today::timestamp) - lag) + lag;
END
$$;

-- The units from `first` to `last`, where 0 is the current one and -1 the one before.
CREATE OR REPLACE FUNCTION sieve_internal.whole_units(value text, unit text, first integer, last integer, options jsonb)
RETURNS daterange
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  size CONSTANT jsonb := sieve_internal.unit_sizes() -> split_part(unit, ' ', -1);
  length CONSTANT interval := make_interval(months => (size -> 0)::integer, days => (size -> 1)::integer);
  start CONSTANT date := sieve_internal.start_of_current(value, unit, options);
BEGIN
  RETURN daterange((start + first * length)::date, (start + (last + 1) * length)::date);
END
$$;

-- The name that start_of_current has for "weeks" or "financial yr"; NULL if the calendar has no such unit.
CREATE OR REPLACE FUNCTION sieve_internal.calendar_unit(words text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN words IN ('fy', 'fiscal year', 'fiscal years', 'financial year', 'financial years') THEN 'fiscal year'
  WHEN words IN ('fiscal quarter', 'fiscal quarters', 'financial quarter', 'financial quarters') THEN 'fiscal quarter'
  WHEN sieve_internal.unit_words() ->> words IN ('day', 'week', 'month', 'quarter', 'year') AND words <> 'mon'
    THEN sieve_internal.unit_words() ->> words
END;

-- "last month", "this fiscal year", "next weekend", "last March" and "the week before last".
CREATE OR REPLACE FUNCTION sieve_internal.parse_stepped_period(value text, typed text, options jsonb)
RETURNS daterange
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  step integer := sieve_internal.step_words() -> split_part(typed, ' ', 1);
  named text := replace(substr(typed, strpos(typed, ' ') + 1), 'calendar ', '');
  today date;
  start date;
BEGIN
  IF typed LIKE '% before last' OR typed LIKE '% after next' THEN
    step := CASE WHEN typed LIKE '%last' THEN -2 ELSE 2 END;
    named := regexp_replace(typed, '^the | [a-z]+ [a-z]+$', '', 'g');
  END IF;
  IF step IS NULL THEN
    RETURN NULL;
  ELSIF sieve_internal.calendar_unit(named) IS NOT NULL THEN
    RETURN sieve_internal.whole_units(value, sieve_internal.calendar_unit(named), step, step, options);
  END IF;

  today := sieve_internal.option_today(options);
  IF named IN ('weekend', 'week-end') THEN
    start := sieve_internal.step_to_weekday(today + 7 * step, 0, 6, 1);
    RETURN daterange(start, start + 2);
  ELSIF sieve_internal.month_words() ? named AND abs(step) <= 1 THEN
    -- As with weekdays: the latest before this month, the first after it, or the one in this year.
    start := make_date(extract(year FROM today)::integer, (sieve_internal.month_words() -> named)::integer, 1);
    IF sign(start - date_trunc('month', today::timestamp)::date) <> step THEN
      start := start + step * interval '1 year';
    END IF;
    RETURN daterange(start, (start + interval '1 month')::date);
  END IF;
  RETURN NULL;
END
$$;

-- "1st quarter" becomes "q1", "2nd half" becomes "h2", and "week 7" becomes "w7". "1 quarter ago" stays.
CREATE OR REPLACE FUNCTION sieve_internal.respell_year_parts(typed text)
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  ordinal CONSTANT text := '(?:the )?(?<![0-9])([1-4])(?:st|nd|rd|th|[.]|(?= quarter [0-9]{4}))';
  before_year CONSTANT text := '(?=$|,? (?:[0-9]{4}|of|to|and|last|this|next))';
BEGIN
  typed := regexp_replace(typed, ordinal || ' (?=quarter|half)([qh])[a-z]+', $r$\2\1$r$, 'g');
  RETURN regexp_replace(
    typed, '(?:calendar )?(?=week |quarter )([wq])[a-z]+ ([0-9]{1,2})' || before_year, $r$\1\2$r$, 'g');
END
$$;

-- A year, or a month, quarter, half or ISO week of one.
CREATE OR REPLACE FUNCTION sieve_internal.parse_year_part(value text, typed text, options jsonb)
RETURNS daterange
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  words CONSTANT text[] := regexp_split_to_array(typed, ' of |[ ,./-]+|(?<=[0-9]{4})(?=[qhw])');
  year_place CONSTANT integer := CASE '0000'
    WHEN sieve_internal.digits_as_zeros(words[1]) THEN 1 WHEN sieve_internal.digits_as_zeros(words[2]) THEN 2 END;
  part CONSTANT text := words[3 - year_place];
  year integer;
  months integer := 12;
  start date;
BEGIN
  -- "2022.5" is a number.
  IF year_place IS NULL OR cardinality(words) > 2 OR typed LIKE '____._' THEN
    RETURN NULL;
  END IF;
  year := sieve_internal.parse_year(value, 'a period', words[year_place], NULL, options);
  start := make_date(year, 1, 1);
  IF sieve_internal.digits_as_zeros(part) IN ('w0', 'w00') THEN
    start := sieve_internal.start_of_iso_week(value, 'a period', year, substr(part, 2)::integer);
    RETURN daterange(start, start + 7);
  ELSIF part IN ('q1', 'q2', 'q3', 'q4', 'h1', 'h2') THEN
    months := CASE left(part, 1) WHEN 'q' THEN 3 ELSE 6 END;
    start := make_date(year, (right(part, 1)::integer - 1) * months + 1, 1);
  ELSIF sieve_internal.month_words() ? part OR part ~ '^(0?[1-9]|1[0-2])$' THEN
    months := 1;
    start := make_date(year, coalesce(sieve_internal.month_words() ->> part, part)::integer, 1);
  ELSIF part <> 'year' THEN
    RETURN NULL;
  END IF;
  RETURN daterange(start, (start + make_interval(months => months))::date);
END
$$;

-- Whether this is a month, quarter or half without its year.
CREATE OR REPLACE FUNCTION sieve_internal.is_bare_year_part(typed text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN sieve_internal.month_words() ? rtrim(typed, '.') OR typed IN ('q1', 'q2', 'q3', 'q4', 'h1', 'h2');

CREATE OR REPLACE FUNCTION sieve_internal.parse_calendar_period(value text, typed text, options jsonb)
RETURNS daterange
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  days CONSTANT daterange := sieve_internal.parse_stepped_period(value, typed, options);
BEGIN
  IF days IS NOT NULL THEN
    RETURN days;
  ELSIF typed LIKE '% % year' THEN
    typed := sieve_internal.respell_named_year(typed, options);
  ELSIF sieve_internal.is_bare_year_part(typed) THEN
    IF NOT options ? 'date_order' THEN
      PERFORM sieve_internal.refuse_value(
        value, 'a period', 'it has no year. Write one, or set date_order to take the current year', '22007');
    END IF;
    typed := sieve_internal.respell_named_year(typed || ' this year', options);
  END IF;
  RETURN sieve_internal.parse_year_part(value, typed, options);
END
$$;
