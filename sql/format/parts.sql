-- JSON holds dates and times in ISO 8601 under any DateStyle, and this is the cheapest way to that text.
CREATE OR REPLACE FUNCTION sieve_internal.json_text(scalar jsonb)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN scalar ->> 0;

-- The year as ISO 8601 counts it, where 0 is 1 BC, in four digits or else signed in six or more.
CREATE OR REPLACE FUNCTION sieve_internal.format_iso_year(year integer)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE WHEN year BETWEEN 0 AND 9999 THEN to_char(year, 'FM0000') ELSE to_char(year, 'FMSG9000000') END;

-- Rewrites PostgreSQL's "0022-02-15… BC" or "10101-01-01…" with a strict year.
CREATE OR REPLACE FUNCTION sieve_internal.with_iso_year(written text)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN written LIKE '%infinity' THEN written
  WHEN written LIKE '% BC' THEN sieve_internal.format_iso_year(1 - split_part(written, '-', 1)::integer)
    || left(substr(written, strpos(written, '-')), -3)
  ELSE sieve_internal.format_iso_year(split_part(written, '-', 1)::integer) || substr(written, strpos(written, '-'))
END;

-- `east` is in seconds.
CREATE OR REPLACE FUNCTION sieve_internal.format_offset(east integer)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE WHEN east = 0 THEN 'Z' ELSE
  CASE WHEN east < 0 THEN '-' ELSE '+' END
  || to_char(make_interval(secs => abs(east)), CASE WHEN east % 60 = 0 THEN 'HH24:MI' ELSE 'HH24:MI:SS' END)
END;

-- Takes a finite duration. Seconds go through numeric, because to_char signs their fraction and a float has exponents.
CREATE OR REPLACE FUNCTION sieve_internal.format_duration(value interval)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN to_char(value, '"P"FMYYYY"Y"FMMM"M"FMDD"DT"FMHH24"H"FMMI"M"')
  || (trim_scale(extract(second FROM value))::text || 'S');

-- Moves the sign to the front if no unit is positive.
CREATE OR REPLACE FUNCTION sieve_internal.with_leading_sign(duration text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN strpos(duration, '-') = 0 OR duration ~ '[A-Z]([1-9]|0[.])' THEN duration
  ELSE '-' || replace(duration, '-', '')
END;
