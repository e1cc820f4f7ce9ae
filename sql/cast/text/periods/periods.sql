-- Whole calendar units by their names, such as "last month" or "Q1 2022"; NULL for anything else.
CREATE OR REPLACE FUNCTION sieve_internal.read_calendar_period(value text, typed text, options jsonb)
RETURNS daterange
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  words CONSTANT text[] := regexp_split_to_array(typed, ' of |[ ,./-]+|(?<=[0-9]{4})(?=[qhw])');
  step CONSTANT integer := (sieve_internal.step_words() -> words[1])::integer;
  unit CONSTANT text := sieve_internal.unit_words() ->> words[2];
  today CONSTANT date := sieve_internal.option_today(options);
  year_place CONSTANT integer := CASE WHEN words[1] ~ '^[0-9]{4}$' THEN 1 WHEN words[2] ~ '^[0-9]{4}$' THEN 2 END;
  part CONSTANT text := words[3 - year_place];
  year integer;
  length interval;
  first_day date;
BEGIN
  -- "2022.5" is a number, and "last mon" a Monday.
  IF cardinality(words) > 2 OR typed ~ '^[0-9]{4}[.][0-9]$' OR sieve_internal.weekday_words() ? words[2] THEN
    RETURN NULL;
  ELSIF step IS NOT NULL AND unit IN ('day', 'week', 'month', 'quarter', 'year') THEN
    length := sieve_internal.add_units(value, 'a period', '1 ' || unit, 1, options);
    first_day := (step * length + CASE unit
      WHEN 'week' THEN sieve_internal.first_day_of_week(today, sieve_internal.option_week_start(options))
      ELSE date_trunc(unit, today::timestamp)
    END)::date;
    RETURN daterange(first_day, (first_day + length)::date);
  ELSIF year_place IS NULL THEN
    RETURN NULL;
  END IF;

  year := sieve_internal.read_year(value, 'a period', words[year_place], NULL, options);
  first_day := make_date(year, 1, 1);
  IF part ~ '^w[0-9]{1,2}$' THEN
    first_day := sieve_internal.start_of_iso_week(value, 'a period', year, substr(part, 2)::integer);
    RETURN daterange(first_day, first_day + 7);
  ELSIF part IS NULL THEN
    length := interval '1 year';
  ELSIF part ~ '^(q[1-4]|h[12])$' THEN
    length := make_interval(months => CASE left(part, 1) WHEN 'q' THEN 3 ELSE 6 END);
    first_day := (first_day + (right(part, 1)::integer - 1) * length)::date;
  ELSIF part ~ '^(0?[1-9]|1[0-2])$' OR sieve_internal.month_words() ? part THEN
    length := interval '1 month';
    first_day := make_date(year, coalesce(sieve_internal.month_words() ->> part, part)::integer, 1);
  ELSE
    RETURN NULL;
  END IF;
  RETURN daterange(first_day, (first_day + length)::date);
END
$$;

-- "last 3 days" and "within the next week"; NULL for anything else.
CREATE OR REPLACE FUNCTION sieve_internal.read_rolling_period(value text, typed text, options jsonb)
RETURNS tstzrange
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  parts CONSTANT text[] :=
    regexp_match(typed, '^(?:(?:within|in|over|for) )?(?:the )?(last|past|previous|next|coming) (.+)$');
  present CONSTANT timestamptz := sieve_internal.option_now(options);
  length interval;
  other timestamptz;
BEGIN
  IF parts IS NULL OR sieve_internal.weekday_words() ? rtrim(split_part(parts[2], ' ', 1), ',.') THEN
    RETURN NULL;
  END IF;
  length := sieve_internal.add_units(value, 'a period',
    sieve_internal.spell_duration(CASE WHEN sieve_internal.unit_words() ? parts[2] THEN '1 ' ELSE '' END
      || sieve_internal.settle_amounts(value, 'a period', parts[2], options)),
    CASE WHEN parts[1] IN ('next', 'coming') THEN 1 ELSE -1 END, options);
  IF strpos(parts[2], '-') > 0 OR abs(extract(epoch FROM length)) > 4000 * 31557600.0 THEN
    PERFORM sieve_internal.refuse_value(value, 'a period', 'its length must be from 0 to 4000 years', '22008');
  END IF;
  other := sieve_internal.add_in_zone(present, length, sieve_internal.option_zone(options));
  RETURN tstzrange(least(present, other), greatest(present, other), '[]');
END
$$;

-- One period, or one moment as a range of no length. A day that the zone skipped has `starts` but no width.
CREATE OR REPLACE FUNCTION sieve_internal.read_period_bounds(value text, typed text, options jsonb,
  OUT starts timestamptz, OUT ends timestamptz, OUT closed boolean, OUT is_moment boolean)
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  zone CONSTANT text := sieve_internal.option_zone(options);
  days daterange := sieve_internal.read_calendar_period(value, typed, options);
  rolling tstzrange;
  parts record;
BEGIN
  closed := true;
  is_moment := false;
  IF days IS NULL THEN
    rolling := sieve_internal.read_rolling_period(value, typed, options);
    IF rolling IS NOT NULL THEN
      starts := lower(rolling);
      ends := upper(rolling);
      RETURN;
    ELSIF typed !~ '[0-9]|now|day|ago$|later$|hence$|^in |tomorrow|^(last|this|next|previous) [a-z]{3,5}[.]?( |$)' THEN
      PERFORM sieve_internal.refuse_value(value, 'a period',
        'write one like "last week", "past 3 days", "March 2024" or "2024-03-01 to 2024-03-15"', '22007');
    END IF;
    parts := sieve_internal.read_moment(value, 'a period', typed, options);
    IF parts.day IS NULL AND parts.instant IS NULL THEN
      PERFORM sieve_internal.refuse_value(value, 'a period', 'a time needs its date, as in "today 6 pm"', '22007');
    ELSIF parts.day IS NULL OR parts.clock IS NOT NULL OR parts.zone IS NOT NULL THEN
      starts := parts.instant;
      IF starts IS NULL THEN
        starts := sieve_internal.place_moment(value, 'a period', parts.day, parts.clock, parts.zone, options);
      END IF;
      ends := starts;
      is_moment := true;
      RETURN;
    END IF;
    days := daterange(parts.day::date, parts.day::date, '[]');
  END IF;
  starts := sieve_internal.start_of_day(lower(days), zone);
  ends := sieve_internal.start_of_day(upper(days), zone);
  closed := false;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.read_period(value text, options jsonb)
RETURNS tstzrange
LANGUAGE plpgsql STABLE PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  typed text := lower(sieve_internal.short_text(value, 'a period'));
  sides text[];
  opening record;
  closing record;
BEGIN
  IF typed IS NULL OR typed = '' THEN
    RETURN NULL;
  END IF;
  typed := regexp_replace(typed, '^during |^(with)?in (?=this |([a-z0-9]+,? )?[0-9]{4}($|-))|[, ]+$', '', 'g');
  typed := regexp_replace(typed, '^(week|month|quarter|year)[ -]to[ -]date$', $r$since this \1$r$);
  sides := CASE
    WHEN typed LIKE 'since %' THEN ARRAY[substr(typed, 7), 'now']
    WHEN typed LIKE 'between %' THEN string_to_array(substr(typed, 9), ' and ')
    ELSE regexp_split_to_array(regexp_replace(typed, '^from ', ''), ',? (to|through|until|-) | ?[.][.] ?')
  END;
  IF cardinality(sides) > 2 OR cardinality(sides) = 1 AND typed ~ '^(between|from) ' THEN
    PERFORM sieve_internal.refuse_value(value, 'a period', 'it needs one start and one end, as in "A to B"', '22007');
  ELSIF cardinality(sides) = 2 AND typed ~ '[0-9]{4}' THEN
    -- "Dec 1 to Dec 15, 2025" must not start in the year of now.
    IF sieve_internal.lacks_year((sieve_internal.split_moment(sides[1])).day)
      OR sieve_internal.lacks_year((sieve_internal.split_moment(sides[2])).day)
    THEN
      PERFORM sieve_internal.refuse_value(value, 'a period', 'only one end has a year. Write it on both', '22007');
    END IF;
  END IF;

  opening := sieve_internal.read_period_bounds(value, sides[1], options);
  closing := opening;
  IF cardinality(sides) = 2 THEN
    closing := sieve_internal.read_period_bounds(value, sides[2], options);
    IF closing.ends < opening.starts OR closing.ends = opening.starts AND NOT closing.closed THEN
      PERFORM sieve_internal.refuse_value(value, 'a period', 'it ends before it starts', '22008');
    END IF;
  ELSIF opening.is_moment THEN
    PERFORM sieve_internal.refuse_value(
      value, 'a period', 'it is one moment. Write "since" before it, or "A to B"', '22007');
  END IF;
  RETURN tstzrange(opening.starts, closing.ends, CASE WHEN closing.closed THEN '[]' ELSE '[)' END);
END
$$;

CREATE OR REPLACE FUNCTION sieve.parse_period(value text, options jsonb DEFAULT '{}')
RETURNS tstzrange
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.read_period(value COLLATE "C", sieve_internal.check_options(options));

COMMENT ON FUNCTION sieve.parse_period(text, jsonb) IS $$The moments that a calendar or rolling period covers.
Example: SELECT sieve.parse_period('Q1 2022'); -- ["2022-01-01 00:00:00+00","2022-04-01 00:00:00+00")$$;
