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
RETURN '^(?:[1-9][0-9]{3}(?:-[0-9][0-9]-|/[0-9][0-9]/)[0-9][0-9]|(?:[0-3]?[0-9](?: ' || sieve_internal.month_pattern()
  || ' |-' || sieve_internal.month_pattern() || '-)|'
  || sieve_internal.month_pattern() || ' [0-3]?[0-9],? )[1-9][0-9]{3})';

-- The month of "14 févr. 2031" in two digits, if the option language has one of that name.
CREATE OR REPLACE FUNCTION sieve_internal.foreign_month(day text, options jsonb)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN sieve_internal.vocabulary(options ->> 'language') -> 'months'
  ->> lower(btrim(replace(day COLLATE "C", '1er ', ''), '0123456789 .-'));

-- "3 mars 2031", "3. März 2031", "3 de marzo de 2031" or "03-mars-2031". `rest` is a pattern for what follows the day.
CREATE OR REPLACE FUNCTION sieve_internal.is_foreign_day(value text, day text, rest text, options jsonb)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN options ->> 'language' IS NULL THEN false ELSE
  value COLLATE "C" ~ ('^(?:[0-3]?[0-9](?:[.]? (?:de )?[^ .0-9-]+[.]? (?:de )?|-[^ .0-9-]+[.]?-)'
    || CASE options ->> 'language' WHEN 'fr' THEN '|1er [^ .0-9-]+[.]? ' ELSE '' END || ')[12][0-9]{3}' || rest || '$')
  AND sieve_internal.foreign_month(day, options) IS NOT NULL
END;

CREATE OR REPLACE FUNCTION sieve_internal.foreign_day_to_date(day text, options jsonb)
RETURNS date
LANGUAGE sql STABLE PARALLEL SAFE
RETURN (right(day, 4) || '-' || sieve_internal.foreign_month(day, options) || '-' || rtrim(left(day, 2), ' .-e'))::date;

-- What stands before the last space.
CREATE OR REPLACE FUNCTION sieve_internal.without_last_word(value text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN left(value, -1 - length(split_part(value COLLATE "C", ' ', -1)));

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

-- What filters send most for a timestamptz: an ISO day, local time or moment. NULL for anything else.
CREATE OR REPLACE FUNCTION sieve_internal.read_iso_moment(value text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  zone text;
  moment timestamptz;
BEGIN
  IF value !~ ('^[12][0-9]{3}-[01][0-9]-[0-3][0-9](?:[T ](?:[01][0-9]|2[0-3]):[0-5][0-9]'
    '(?::[0-5][0-9](?:[.][0-9]{1,6})?)?(?:Z|[+-](?:0[0-9]|1[0-5])(?::?[0-5][0-9])?)?)?(?: AD)?$')
  THEN
    RETURN NULL;
  END IF;
  zone := sieve_internal.option_zone(options);
  IF strpos(value, ':') = 0 THEN
    moment := sieve_internal.start_of_day(value::date, zone);
  ELSIF ltrim(substr(value, 12), '0123456789:. AD') = '' THEN
    moment := sieve_internal.place_local_time(value, 'timestamp with time zone', value::timestamp, zone, options);
  ELSE
    moment := value::timestamptz;
  END IF;
  RETURN sieve_internal.format_moment(moment, zone, false);
END
$$;
