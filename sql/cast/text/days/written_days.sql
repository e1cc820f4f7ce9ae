-- Days that are written out, in numbers or with a month's name. They come back as ISO text, as in calendar.sql.

-- ISO 8601's week dates, ordinal dates and signed years, and Julian days. NULL for any other form.
CREATE OR REPLACE FUNCTION sieve_internal.parse_counted_day(value text, noun text, typed text)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  digits CONSTANT text := translate(typed, 'wj-. ', '');
  day date;
  written text;
BEGIN
  IF typed ~ '^[0-9]{4}[- ]?w[0-9]{2}[- ]?[1-7]$' THEN
    day := sieve_internal.start_of_iso_week(value, noun, left(digits, 4)::integer, substr(digits, 5, 2)::integer)
      + (right(digits, 1)::integer - 1);
  ELSIF typed ~ '^(?!0000)[0-9]{4}[-.][0-9]{3}$' THEN
    day := make_date(left(digits, 4)::integer, 1, 1) + (right(digits, 3)::integer - 1);
    IF extract(year FROM day) <> left(digits, 4)::integer THEN
      PERFORM sieve_internal.refuse_value(value, noun, 'that year has no such day', '22008');
    END IF;
  ELSIF typed ~ '^j[0-9]{7}$' THEN
    day := typed::date;
  ELSIF typed ~ '^([+-][0-9]{6,7}|0000)-[0-9]{2}-[0-9]{2}$' THEN
    written := sieve_internal.write_day(
      left(typed, -6)::integer, left(right(typed, 5), 2)::integer, right(typed, 2)::integer);
    IF written IS NULL THEN
      PERFORM sieve_internal.refuse_value(value, noun, 'the calendar has no such day', '22008');
    END IF;
    RETURN written;
  END IF;
  RETURN sieve_internal.json_text(to_jsonb(day));
END
$$;

-- The year that these digits mean, as ISO 8601 counts it.
CREATE OR REPLACE FUNCTION sieve_internal.parse_year(value text, noun text, digits text, era text, options jsonb)
RETURNS integer
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  latest CONSTANT integer := sieve_internal.option_two_digit_year_max(options);
BEGIN
  IF length(digits) = 2 AND era IS NULL THEN
    RETURN latest - (latest - digits::integer) % 100;
  ELSIF digits::integer = 0 THEN
    PERFORM sieve_internal.refuse_value(value, noun, 'there is no year 0', '22008');
  ELSIF era IN ('bc', 'bce') THEN
    RETURN 1 - digits::integer;
  ELSIF length(digits) < (CASE era WHEN 'ce' THEN 1 WHEN 'ad' THEN 3 ELSE 4 END) THEN
    PERFORM sieve_internal.refuse_value(value, noun, 'its year is unclear. Write it with four digits', '22007');
  END IF;
  RETURN digits::integer;
END
$$;

-- Says which of a day's two or three parts is which, as in "dmy" or "md". NULL if they are no day.
CREATE OR REPLACE FUNCTION sieve_internal.order_day_parts(parts text[], date_order text)
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  part text;
  -- M is a month's name, D an ordinal, Y a long number and n a short one.
  shape text := '';
BEGIN
  FOREACH part IN ARRAY parts LOOP
    shape := shape || CASE
      WHEN ltrim(part, '0123456789') = ''
        THEN CASE WHEN length(part) <= 2 THEN 'n' WHEN length(part) <= 7 THEN 'Y' ELSE '?' END
      WHEN sieve_internal.month_words() ? part THEN 'M'
      WHEN length(part) IN (3, 4) AND ltrim(part, '0123456789') IN ('st', 'nd', 'rd', 'th') THEN 'D'
      ELSE '?'
    END;
  END LOOP;
  RETURN CASE
    WHEN shape IN ('Ynn', 'YMn', 'YMD') OR shape IN ('nnn', 'nMn') AND date_order = 'ymd' THEN 'ymd'
    WHEN shape IN ('nnn', 'nnY') THEN date_order
    WHEN shape = 'Mnn' AND date_order = 'ymd' THEN NULL
    WHEN shape IN ('nMY', 'DMY', 'nMn', 'DMn') THEN 'dmy'
    WHEN shape IN ('MnY', 'MDY', 'Mnn', 'MDn') THEN 'mdy'
    WHEN shape = 'nn' THEN replace(date_order, 'y', '')
    WHEN shape IN ('nM', 'DM') THEN 'dm'
    WHEN shape IN ('Mn', 'MD') THEN 'md'
  END;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.parse_written_day(value text, noun text, typed text, options jsonb)
RETURNS sieve_internal.moment_parts
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  parsed sieve_internal.moment_parts;
  era text;
  split record;
  roles text;
  year_digits text;
  month_part text;
  year integer;
  month integer;
  day_number integer;
  by_order boolean;
BEGIN
  IF typed LIKE '0000-%'
    OR sieve_internal.digits_as_zeros(typed) LIKE ANY ('{0000w%,0000_w%,0000_000,j0%,+%,-%}')
  THEN
    parsed.day := sieve_internal.parse_counted_day(value, noun, typed);
    IF parsed.day IS NOT NULL THEN
      RETURN parsed;
    END IF;
  END IF;
  IF split_part(typed, ' ', -1) IN ('ad', 'bc', 'ce', 'bce') THEN
    era := split_part(typed, ' ', -1);
    typed := rtrim(left(typed, -length(era)));
  END IF;
  IF length(typed) = 8 AND ltrim(typed, '0123456789') = '' THEN
    typed := left(typed, 4) || '-' || substr(typed, 5, 2) || '-' || right(typed, 2);
  ELSIF typed LIKE '%./%' OR typed LIKE '%.-%' THEN
    typed := regexp_replace(typed, '(?<=[a-z])[.](?=[/-])', '');
  END IF;

  split := sieve_internal.split_day(typed);
  roles := sieve_internal.order_day_parts(split.parts, sieve_internal.option_date_order(options));
  -- A minus is no separator, "7.8" is a number, and PostgreSQL drops a digit from "1-Mar2021".
  IF roles IS NULL OR typed ~ '(^|[ /.-])[/.-]|[/-]( |$)|^[0-9]+[. ][0-9]+$'
    OR translate(typed, '/.-', '') <> typed AND typed ~ '[a-z][0-9]|[0-9](?!st|nd|rd|th)[a-z]'
  THEN
    PERFORM sieve_internal.refuse_value(value, noun, CASE
      WHEN split.parts = '{}' AND split.weekday IS NOT NULL THEN 'a weekday needs "last", "this" or "next" before it'
      WHEN noun = 'a period' THEN 'it is no day, week, month, quarter or year. Write one like 2024-03 or "Q1 2024"'
      WHEN typed ~ '^[0-9]+$' THEN 'a bare number is no date. Write one like 2024-03-13, or set epoch_unit'
      ELSE 'it is not a whole date, or has words left over. Write one like 2024-03-13, "13 March 2024" or "2 days ago"'
    END || sieve_internal.suggest_language(typed, options), '22007');
  END IF;
  year_digits := split.parts[strpos(roles, 'y')];
  month_part := split.parts[strpos(roles, 'm')];
  month := coalesce(sieve_internal.month_words() ->> month_part, month_part)::integer;
  day_number := rtrim(split.parts[strpos(roles, 'd')], 'stndrh')::integer;
  by_order := length(month_part) <= 2 AND length(split.parts[1]) <= 2;

  IF year_digits IS NULL THEN
    IF NOT options ? 'date_order' OR era IS NOT NULL THEN
      PERFORM sieve_internal.refuse_value(
        value, noun, 'it has no year. Write one, or set date_order to take the current year', '22007');
    END IF;
    parsed.relative := true;
    year := extract(year FROM sieve_internal.option_today(options))::integer;
    parsed.assumptions := parsed.assumptions
      || format('The year is %s, that of now.', year);
  ELSIF length(split.parts[strpos(roles, 'd')]) > 2 AND length(month_part) <= 2 THEN
    PERFORM sieve_internal.refuse_value(value, noun, 'its year comes last. Set date_order to dmy or mdy', '22007');
  ELSIF length(year_digits) > 4 AND era IS NULL AND typed !~ '^[1-9][0-9]+-[0-9]{2}-[0-9]{2}$' THEN
    PERFORM sieve_internal.refuse_value(
      value, noun, 'its year has more than four digits. If that is meant, write "AD" after the date', '22007');
  ELSE
    year := sieve_internal.parse_year(value, noun, year_digits, era, options);
    IF length(year_digits) = 2 AND era IS NULL THEN
      parsed.assumptions := parsed.assumptions
        || format('The year %s is %s (two_digit_year_max).', year_digits, year);
    END IF;
  END IF;
  IF by_order AND NOT options ? 'date_order' THEN
    parsed.assumptions := parsed.assumptions
      || format('The order is %s, as in the connection''s DateStyle (date_order).', roles);
  END IF;

  parsed.day := sieve_internal.write_day(year, month, day_number);
  IF parsed.day IS NULL THEN
    PERFORM sieve_internal.refuse_value(value, noun,
      CASE WHEN month BETWEEN 1 AND 12 THEN format('month %s of %s has no day %s', month, year, day_number)
        ELSE format('there is no month %s', month) END
      || CASE WHEN by_order THEN format('. It was read in the order %s: set date_order for another', roles) ELSE '' END,
      '22008');
  ELSIF year NOT BETWEEN -4713 AND 5874897 THEN
    PERFORM sieve_internal.refuse_value(value, noun, 'it is out of range', '22008');
  ELSIF split.weekday IS NOT NULL THEN
    IF split.weekday <> extract(isodow FROM parsed.day::date) THEN
      PERFORM sieve_internal.refuse_value(value, noun, format(
        '%s is a %s', parsed.day, to_char(make_date(2000 + year % 400, month, day_number), 'FMDay')), '22007');
    END IF;
  END IF;
  RETURN parsed;
END
$$;
