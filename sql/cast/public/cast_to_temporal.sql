-- Each text overload is one inlinable expression: its fast paths, then the general one.

CREATE OR REPLACE FUNCTION sieve.cast_to_date(value text, options jsonb DEFAULT '{}')
RETURNS date
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.needs_general_path(options)
    THEN sieve_internal.read_value(value COLLATE "C", 'date', sieve_internal.check_options(options))::date
  WHEN sieve_internal.is_null_marker(value, options) THEN NULL
  WHEN sieve_internal.is_iso_date(value) THEN value::date
  WHEN sieve_internal.is_foreign_day(value, value, '', options) THEN sieve_internal.foreign_day_to_date(value, options)
  WHEN sieve_internal.is_numeric_day(value, 'dmy', '', options) THEN to_date(value, 'DD/MM/YY')
  WHEN sieve_internal.is_numeric_day(value, 'mdy', '', options) THEN to_date(value, 'MM/DD/YY')
  WHEN value COLLATE "C" ~* (sieve_internal.unordered_day_pattern() || '(?: AD)?$') THEN value::date
  ELSE sieve_internal.read_value(value COLLATE "C", 'date', sieve_internal.check_options(options))::date
END;

COMMENT ON FUNCTION sieve.cast_to_date(text, jsonb) IS $$Reads text as a date.
Example: SELECT sieve.cast_to_date('March 3rd, 2021'); -- 2021-03-03$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_date(value anyelement, options jsonb DEFAULT '{}')
RETURNS date
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT sieve_internal.convert_value(value, 'date', sieve_internal.check_options(options))::pg_catalog.date;
$$;

COMMENT ON FUNCTION sieve.cast_to_date(anyelement, jsonb) IS $$Converts a value to a date, refusing loss.
Example: SELECT sieve.cast_to_date(timestamp '2021-03-03 00:00'); -- 2021-03-03$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_time(value text, options jsonb DEFAULT '{}')
RETURNS time
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.needs_general_path(options)
    THEN sieve_internal.read_value(
      value COLLATE "C", 'time without time zone', sieve_internal.check_options(options))::time
  WHEN sieve_internal.is_null_marker(value, options) THEN NULL
  WHEN value COLLATE "C" LIKE '__:__:__' AND value COLLATE "C" < '3'
      AND rtrim(sieve_internal.utf8_bytes(value), '0123456789:') = ''
    OR value COLLATE "C" ~ ('^' || sieve_internal.plain_clock_pattern() || '$')
    THEN value::time
  ELSE sieve_internal.read_value(
    value COLLATE "C", 'time without time zone', sieve_internal.check_options(options))::time
END;

COMMENT ON FUNCTION sieve.cast_to_time(text, jsonb) IS $$Reads text as a time of day.
Example: SELECT sieve.cast_to_time('6 pm'); -- 18:00:00$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_time(value anyelement, options jsonb DEFAULT '{}')
RETURNS time
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT sieve_internal.convert_value(value, 'time without time zone', sieve_internal.check_options(options))::time;
$$;

COMMENT ON FUNCTION sieve.cast_to_time(anyelement, jsonb) IS $$Converts a value to a time of day, refusing loss.
Example: SELECT sieve.cast_to_time(interval '90 minutes'); -- 01:30:00$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_timetz(value text, options jsonb DEFAULT '{}')
RETURNS timetz
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.read_value(
  value COLLATE "C", 'time with time zone', sieve_internal.check_options(options))::timetz;

COMMENT ON FUNCTION sieve.cast_to_timetz(text, jsonb) IS $$Reads text as a time of day with an offset.
Example: SELECT sieve.cast_to_timetz('6 pm +05:30'); -- 18:00:00+05:30$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_timetz(value anyelement, options jsonb DEFAULT '{}')
RETURNS timetz
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT sieve_internal.convert_value(
    value, 'time with time zone', sieve_internal.check_options(options))::pg_catalog.timetz;
$$;

COMMENT ON FUNCTION sieve.cast_to_timetz(anyelement, jsonb) IS
$$Converts a value to a time of day with an offset, refusing loss.
Example: SELECT sieve.cast_to_timetz(time '18:00', '{"time_zone": "+01:00"}'); -- 18:00:00+01$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_timestamp(value text, options jsonb DEFAULT '{}')
RETURNS timestamp
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.needs_general_path(options)
    THEN sieve_internal.read_value(
      value COLLATE "C", 'timestamp without time zone', sieve_internal.check_options(options))::timestamp
  WHEN sieve_internal.is_null_marker(value, options) THEN NULL
  WHEN sieve_internal.is_iso_timestamp(value) THEN value::timestamp
  WHEN sieve_internal.is_foreign_day(
    value, sieve_internal.without_last_word(value), ' (?:[01]?[0-9]|2[0-3])(?::[0-5][0-9]){1,2}', options)
    THEN sieve_internal.foreign_day_to_date(sieve_internal.without_last_word(value), options)
      + split_part(value COLLATE "C", ' ', -1)::time
  WHEN sieve_internal.is_numeric_day(value, 'dmy', ' ' || sieve_internal.plain_clock_pattern(), options)
    THEN to_date(split_part(value COLLATE "C", ' ', 1), 'DD/MM/YY')
      + substr(value, strpos(value COLLATE "C", ' '))::time
  WHEN sieve_internal.is_numeric_day(value, 'mdy', ' ' || sieve_internal.plain_clock_pattern(), options)
    THEN to_date(split_part(value COLLATE "C", ' ', 1), 'MM/DD/YY')
      + substr(value, strpos(value COLLATE "C", ' '))::time
  WHEN value COLLATE "C"
    ~* (sieve_internal.unordered_day_pattern() || '(?: ' || sieve_internal.plain_clock_pattern() || ')?$')
    THEN value::timestamp
  ELSE sieve_internal.read_value(
    value COLLATE "C", 'timestamp without time zone', sieve_internal.check_options(options))::timestamp
END;

COMMENT ON FUNCTION sieve.cast_to_timestamp(text, jsonb) IS $$Reads text as a date and time with no zone.
Example: SELECT sieve.cast_to_timestamp('6 Aug 1870, noon'); -- 1870-08-06 12:00:00$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_timestamp(value anyelement, options jsonb DEFAULT '{}')
RETURNS timestamp
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT sieve_internal.convert_value(
    value, 'timestamp without time zone', sieve_internal.check_options(options))::timestamp;
$$;

COMMENT ON FUNCTION sieve.cast_to_timestamp(anyelement, jsonb) IS
$$Converts a value to a date and time with no zone, refusing loss.
Example: SELECT sieve.cast_to_timestamp(date '2021-03-03'); -- 2021-03-03 00:00:00$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_timestamptz(value text, options jsonb DEFAULT '{}')
RETURNS timestamptz
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.needs_general_path(options)
    THEN sieve_internal.read_value(
      value COLLATE "C", 'timestamp with time zone', sieve_internal.check_options(options))::timestamptz
  WHEN sieve_internal.is_null_marker(value, options) THEN NULL
  WHEN sieve_internal.is_iso_timestamptz(value) THEN value::timestamptz
  WHEN CASE WHEN options ->> 'time_zone' IS NULL AND sieve_internal.is_iso_timestamp(value)
    -- PostgreSQL puts a skipped or repeated time just after the change of offset.
    THEN date_part('timezone', value::timestamptz) = date_part('timezone', value::timestamptz - interval '25 hours') END
    THEN value::timestamptz
  WHEN CASE WHEN options ->> 'time_zone' IS NOT NULL AND sieve_internal.is_iso_timestamp(value)
    THEN sieve_internal.has_steady_clock(value::timestamp, sieve_internal.given_zone(options)) END
    THEN value::timestamp AT TIME ZONE sieve_internal.given_zone(options)
  WHEN value COLLATE "C" ~ ('^[1-9][0-9]{3}-[0-9][0-9]-[0-9][0-9][T ][0-9][0-9]:[0-9][0-9]'
    '(?::[0-5][0-9](?:[.][0-9]{1,6})?)?(?:Z| UTC| ?[+-][0-9][0-9](?::?[0-9][0-9])?)(?: AD)?$')
    THEN value::timestamptz
  ELSE sieve_internal.read_value(
    value COLLATE "C", 'timestamp with time zone', sieve_internal.check_options(options))::timestamptz
END;

COMMENT ON FUNCTION sieve.cast_to_timestamptz(text, jsonb) IS $$Reads text as a moment.
Example: SELECT sieve.cast_to_timestamptz('tomorrow 6 pm', '{"time_zone": "Europe/Paris"}');$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_timestamptz(value anyelement, options jsonb DEFAULT '{}')
RETURNS timestamptz
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT sieve_internal.convert_value(
    value, 'timestamp with time zone', sieve_internal.check_options(options))::pg_catalog.timestamptz;
$$;

COMMENT ON FUNCTION sieve.cast_to_timestamptz(anyelement, jsonb) IS $$Converts a value to a moment, refusing loss.
Example: SELECT sieve.cast_to_timestamptz(date '2021-03-03', '{"time_zone": "Asia/Tokyo"}');$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_interval(value text, options jsonb DEFAULT '{}')
RETURNS interval
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.needs_general_path(options)
    THEN sieve_internal.read_value(value COLLATE "C", 'interval', sieve_internal.check_options(options))::interval
  WHEN sieve_internal.is_null_marker(value, options) THEN NULL
  WHEN sieve_internal.is_plain_duration(value) THEN value::interval
  ELSE sieve_internal.read_value(value COLLATE "C", 'interval', sieve_internal.check_options(options))::interval
END;

COMMENT ON FUNCTION sieve.cast_to_interval(text, jsonb) IS $$Reads text as a duration.
Example: SELECT sieve.cast_to_interval('1 year and 1 month'); -- 1 year 1 mon$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_interval(value anyelement, options jsonb DEFAULT '{}')
RETURNS interval
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT sieve_internal.convert_value(value, 'interval', sieve_internal.check_options(options))::interval;
$$;

COMMENT ON FUNCTION sieve.cast_to_interval(anyelement, jsonb) IS $$Converts a value to a duration, refusing loss.
Example: SELECT sieve.cast_to_interval(time '01:30'); -- 01:30:00$$;
