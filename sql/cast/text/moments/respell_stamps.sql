-- Rewrites what programs print, so that the day, the time of day and the zone are words of their own, and the time has
-- colons. Each function takes tidy text in lower case, and leaves alone what it does not know.

-- "[19/apr/2023:11:45:08 +0200]", "11:45 (cest)", and the name that JavaScript or Temporal add to an offset.
CREATE OR REPLACE FUNCTION sieve_internal.respell_brackets(typed text)
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  IF typed LIKE '[%]' THEN
    typed := substr(typed, 2, length(typed) - 2);
  END IF;
  -- Beside an offset, JavaScript's "GMT" and a long name say nothing more.
  typed := regexp_replace(typed, ' gmt(?=[+-][0-9]{4} [(])|(?<=[0-9]z|[+-][0-9]{2}:[0-9]{2})[[][a-z0-9/_:+-]+[]]$'
    '|(?<=[+-][0-9]{2}:?[0-9]{2}) [(](?:[^()0-9]{6,}|gmt[+-][0-9:]+)[)]$', ' ', 'g');
  RETURN regexp_replace(typed, ' ?[[(]([a-z][a-z0-9/_:+ -]*|[+-][0-9:]+)[])]$', $r$ \1$r$);
END
$$;

-- A time of day without colons: "20230419114508", "2023-04-19t11", "2023-04-19_11-45-08", "19.04.2023 11.45", "18h30".
CREATE OR REPLACE FUNCTION sieve_internal.respell_bare_clock(typed text)
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  shape text := sieve_internal.digits_as_zeros(typed);
  zone CONSTANT text := '(?: ?(?:z|[a-z]{2}[a-z/_]*|[+-][0-9]{2}(?::?[0-9]{2})?))?$';
  after_day CONSTANT text := '(?<=[0-9a-z][/.-][0-9]{1,2}[/.-][0-9]{1,4}[.,]? |[a-z][/-][0-9]{2,4},? '
    '|[a-z.,0-9] [0-9]{4},? |[0-9]{4}-[0-9]{2}-[0-9]{2}[t_-]|at |day |tomorrow )';
BEGIN
  IF shape LIKE '00000000%' THEN
    typed := regexp_replace(typed,
      '^((?:19|20)[0-9]{6})(?:_?(?=[0-9]{4}([0-9]{2})?(?![0-9]))|-(?=[0-9]{6}(?![0-9])))', $r$\1t$r$);
    shape := sieve_internal.digits_as_zeros(typed);
  END IF;
  IF shape LIKE ANY ('{%0t0000%,t0000%,00000000 0000%}') THEN
    IF typed ~ ('[t ]([0-9]{4}|[0-9]{6}([.,][0-9]+)?)' || zone) THEN
      typed := regexp_replace(typed, '([t ][0-9]{2})([0-9]{2})([0-9]{2})?', $r$\1:\2:\3$r$);
      RETURN regexp_replace(typed, ':(?![0-9])', '');
    END IF;
  ELSIF shape LIKE '0000-00-00_00-00-00%' THEN
    RETURN regexp_replace(typed, '^(.{10})[t_ ](..)-(..)-', $r$\1 \2:\3:$r$);
  ELSIF shape LIKE '%0t00%' AND shape NOT LIKE '%0t00.%' THEN
    RETURN regexp_replace(typed, '([0-9]t[0-9]{2})(?=' || zone || ')', $r$\1:00$r$);
  ELSIF shape LIKE '%0h00%' AND typed NOT LIKE 'in %' THEN
    RETURN regexp_replace(typed, '(?<=[0-9])h(?=[0-9]{2}($| (?!min|m |m$|ago|later|from|hence)))', ':');
  ELSIF shape LIKE ANY ('{% 0.00%,% 00.00%,%0-00-00_00.00.00%}') THEN
    -- To ISO 8601, T10.30 is a fraction of an hour, so there the seconds must be written.
    typed := regexp_replace(typed, after_day || '([0-9]{1,2})[.]([0-9]{2})(?![0-9])', $r$\1:\2$r$);
    typed := regexp_replace(typed, '(?<=:[0-9]{2})[.](?=[0-9]{2}(?![0-9]))', ':');
    IF sieve_internal.digits_as_zeros(typed) LIKE '0000-00-00-00:%' THEN
      RETURN overlay(typed PLACING ' ' FROM 11);
    END IF;
  END IF;
  RETURN typed;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.respell_stamp(typed text)
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  IF right(typed, 1) IN (')', ']') THEN
    typed := sieve_internal.respell_brackets(typed);
  END IF;
  IF typed LIKE '____-__-___%' AND length(typed) <= 16 THEN
    -- XML Schema's day with an offset. Only offsets that exist go west, for "-11:45" is rather a time of day.
    typed := regexp_replace(typed,
      '^([0-9-]{10})(z|[+][0-9]{2}(:?[0-9]{2})?|-(0[0-9]|1[0-2]):00|-0[239]:30)$', $r$\1 00:00\2$r$);
  ELSIF typed LIKE '____:__:__ %' THEN
    -- A camera's date.
    typed := replace(left(typed, 10), ':', '-') || substr(typed, 11);
  END IF;
  -- A colon that is only an offset's leaves the time still to be found.
  IF strpos(typed, ':') = 0 OR strpos(typed, ':') = length(typed) - 2 AND left(right(typed, 6), 1) IN ('+', '-') THEN
    typed := sieve_internal.respell_bare_clock(typed);
  END IF;
  IF typed LIKE '_%@%' THEN
    typed := replace(typed, '@', ' at ');
  END IF;
  IF strpos(typed, ':') = 0 THEN
    RETURN replace(typed, ',', ' ');
  END IF;
  -- What stands between a day and its time, and every comma but that of "12:30:15,5".
  RETURN regexp_replace(typed, '(?<![a-z ])[t_](?=[0-9]+:)|(?<=[/a-z][0-9]{4}):|(?<=/[0-9]{4})[.](?=[0-9]+:)'
    '|(?<!:[0-9]{2}:[0-9]{2}),|,(?![0-9]+($|[ z+-]))', ' ', 'g');
END
$$;
