-- Tests for dates and times that PostgreSQL reads just as the general path would. LIKE and trimming come first,
-- because a regex costs several casts. Malformed text that passes them is left to PostgreSQL to judge.

-- Whether the byte at `place`, from 0, is one of 48 to 57. A subscript of a name is the cheapest way to one byte.
CREATE OR REPLACE FUNCTION sieve_internal.has_digit_at(value text, place integer)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ((value::name)[place]::integer + 2) / 10 = 5;

CREATE OR REPLACE FUNCTION sieve_internal.is_iso_date(value text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (value COLLATE "C" LIKE '20__-__-__' OR value COLLATE "C" LIKE '19__-__-__')
  -- PostgreSQL would read the slips "201--07-15" and "2012-07-1/".
  AND value COLLATE "C" NOT LIKE '%--%' AND sieve_internal.has_digit_at(value, 9);

-- The length of the "Z", "+01" or "+01:00" that ends an ISO timestamp; NULL if there is none.
CREATE OR REPLACE FUNCTION sieve_internal.iso_offset_length(value text)
RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN value COLLATE "C" LIKE '%Z' THEN 1
  WHEN value COLLATE "C" LIKE '___________________%+__' OR value COLLATE "C" LIKE '___________________%-__' THEN 3
  WHEN value COLLATE "C" LIKE '___________________%+__:__' OR value COLLATE "C" LIKE '___________________%-__:__' THEN 6
END;

-- "2022-02-15 12:30:15" with at most six decimals, in the first `length` bytes, and only `characters` after the day.
CREATE OR REPLACE FUNCTION sieve_internal.has_iso_clock(value text, length integer, characters bytea)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN length <= CASE strpos(value COLLATE "C", '.') WHEN 0 THEN 19 WHEN 20 THEN 26 ELSE 0 END
  AND (value COLLATE "C" LIKE '20__-__-_____:__:__%' OR value COLLATE "C" LIKE '19__-__-_____:__:__%')
  AND value COLLATE "C" NOT LIKE '%--%' AND sieve_internal.has_digit_at(value, 9)
  -- PostgreSQL would read "2012-11-12T:0:11:12" too.
  AND sieve_internal.has_digit_at(value, 11)
  AND substr(rtrim(sieve_internal.utf8_bytes(value), characters), 11) IN (' ', 'T');

CREATE OR REPLACE FUNCTION sieve_internal.is_iso_timestamp(value text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.has_iso_clock(value, octet_length(value), '0123456789:.') OR sieve_internal.is_iso_date(value)
  OR value COLLATE "C"
    ~ '^[1-9][0-9]{3}-[0-9][0-9]-[0-9][0-9][T ][0-9][0-9]:[0-9][0-9](?::[0-5][0-9](?:[.][0-9]{1,6})?)?(?: AD)?$';

CREATE OR REPLACE FUNCTION sieve_internal.is_iso_timestamptz(value text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.has_iso_clock(
    value, octet_length(value) - sieve_internal.iso_offset_length(value), '0123456789:.+-Z') IS TRUE
  AND sieve_internal.has_digit_at(value, 18) AND value COLLATE "C" NOT LIKE '%:';

-- A real day, February 29 aside, in the order dmy or mdy. PostgreSQL's reading of two-digit years is our default.
CREATE OR REPLACE FUNCTION sieve_internal.numeric_day_pattern(date_order text, options jsonb)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN coalesce(options ->> 'date_order', date_order) = date_order THEN CASE date_order
  WHEN 'dmy' THEN '^(?:(?:0?[1-9]|1[0-9]|2[0-8])[/.-](?:0?[1-9]|1[0-2])|(?:29|30)[/.-](?:0?[13-9]|1[0-2])'
    '|31[/.-](?:0?[13578]|1[02]))'
  WHEN 'mdy' THEN '^(?:(?:0?[1-9]|1[0-2])[/.-](?:0?[1-9]|1[0-9]|2[0-8])|(?:0?[13-9]|1[0-2])[/.-](?:29|30)'
    '|(?:0?[13578]|1[02])[/.-]31)'
END || '[/.-](?:[12][0-9])'
  || CASE WHEN options ->> 'two_digit_year_max' IS NULL THEN '?' ELSE '' END || '[0-9][0-9]' END;

-- `rest` is a pattern for what follows the day.
CREATE OR REPLACE FUNCTION sieve_internal.is_numeric_day(value text, date_order text, rest text, options jsonb)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.option_date_order(options) = date_order
  AND value COLLATE "C" ~ (sieve_internal.numeric_day_pattern(date_order, options) || rest || '$');

CREATE OR REPLACE FUNCTION sieve_internal.plain_clock_pattern()
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '(?:(?:[01]?[0-9]|2[0-3]):[0-5][0-9](?::[0-5][0-9](?:[.][0-9]{1,6})?)?'
  '|(?:0?[1-9]|1[0-2]):[0-5][0-9](?::[0-5][0-9])? ?(?:AM|PM|am|pm))';

-- Days that mean the same in every order: "2022/02/15", "15-Feb-2022" and "February 15, 2022".
CREATE OR REPLACE FUNCTION sieve_internal.unordered_day_pattern()
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (
  SELECT '^(?:[1-9][0-9]{3}(?:-[0-9][0-9]-|/[0-9][0-9]/)[0-9][0-9]'
    || '|(?:[0-3]?[0-9](?: ' || month || ' |-' || month || '-)|'
    || month || ' [0-3]?[0-9],? )[1-9][0-9]{3})'
  FROM (
    SELECT '(?:' || string_agg(word, '|') || ')' AS month
    FROM jsonb_object_keys(sieve_internal.month_words()) word) months);

-- Whether `head`, the bytes of a duration up to its seconds, is "12:30:15" or "3 days 12:30:15".
CREATE OR REPLACE FUNCTION sieve_internal.has_plain_clock(value text, head bytea)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE ltrim(rtrim(head, '0123456789:'), '0123456789')
  WHEN '' THEN octet_length(value) <= 15 AND value COLLATE "C" < ':' AND value COLLATE "C" LIKE '_%:__:__%'
  WHEN ' days ' THEN value COLLATE "C" LIKE '_% __:__:__%' AND value COLLATE "C" NOT LIKE '% :%'
  WHEN ' day ' THEN value COLLATE "C" LIKE '_% __:__:__%' AND value COLLATE "C" NOT LIKE '% :%'
  ELSE false
END;

-- A clock with or without days and decimals, and "3 days"; then a few more by regex.
CREATE OR REPLACE FUNCTION sieve_internal.is_plain_duration(value text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
    WHEN octet_length(value) > 24 OR value COLLATE "C" < '0' THEN false
    WHEN value COLLATE "C" LIKE '%:__' THEN sieve_internal.has_plain_clock(value, sieve_internal.utf8_bytes(value))
    WHEN value COLLATE "C" LIKE '%:__._%' THEN value COLLATE "C" NOT LIKE '%._______%'
      AND value COLLATE "C" NOT LIKE '%..%'
      AND sieve_internal.has_plain_clock(value, rtrim(rtrim(sieve_internal.utf8_bytes(value), '0123456789'), '.'))
    ELSE octet_length(value) <= 12
      AND ltrim(sieve_internal.utf8_bytes(value), '0123456789')
        IN (' days', ' day', ' hours', ' hour', ' minutes', ' weeks', ' months', ' years')
  END
  OR value COLLATE "C" ~ ('^(?:[0-9]{1,6} years? [0-9]{1,6} mons?|(?:[0-9]{1,6} years? )?(?:[0-9]{1,6} mons? )?'
    '(?:[0-9]{1,6} days?|(?:[0-9]{1,6} days? )?[0-9]{1,6}:[0-5][0-9]:[0-5][0-9](?:[.][0-9]{1,6})?)|[0-9]{1,6} mons?'
    '|P(?:[0-9]{1,6}Y)?(?:[0-9]{1,6}M)?[0-9]{1,6}D(?:T[0-9]{1,6}H[0-9]{1,2}M[0-9]{1,2}(?:[.][0-9]{1,6})?S)?)$');
