-- Calendar days. They come back as ISO text, because a moment's local day may lie outside the range of date.

-- Takes the year as ISO 8601 counts it, where 0 is 1 BC. NULL if the calendar has no such day.
CREATE OR REPLACE FUNCTION sieve_internal.write_day(year integer, month integer, day integer)
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  written_year CONSTANT text := (CASE WHEN year > 0 THEN year ELSE 1 - year END)::text;
BEGIN
  IF month NOT BETWEEN 1 AND 12 OR day < 1 THEN
    RETURN NULL;
  END IF;
  -- The calendar repeats every 400 years.
  IF date_part('day', make_date(2000 + year % 400, month, 1) + (day - 1)) <> day THEN
    RETURN NULL;
  END IF;
  RETURN lpad(written_year, greatest(length(written_year), 4), '0') || '-' || lpad(month::text, 2, '0') || '-'
    || lpad(day::text, 2, '0') || CASE WHEN year > 0 THEN '' ELSE ' BC' END;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.start_of_iso_week(value text, noun text, year integer, week integer)
RETURNS date
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  monday CONSTANT date := sieve_internal.first_day_of_week(make_date(greatest(year, 1), 1, 4), 1) + 7 * (week - 1);
BEGIN
  IF extract(isoyear FROM monday) <> year THEN
    PERFORM sieve_internal.refuse_value(value, noun, format('%s has no week %s', year, week), '22008');
  END IF;
  RETURN monday;
END
$$;
