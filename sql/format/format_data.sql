-- Each overload is one inlinable expression.
-- Its first WHEN only checks the options, and folds away if they are constant.

CREATE OR REPLACE FUNCTION sieve.format_data(value date, options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.check_options(options) IS NULL THEN NULL
  WHEN value >= '0001-01-01' AND value < 'infinity' THEN sieve_internal.json_text(to_jsonb(value)) || ' AD'
  ELSE sieve_internal.json_text(to_jsonb(value))
END;

COMMENT ON FUNCTION sieve.format_data(date, jsonb) IS $$A date in the canonical form.
Example: SELECT sieve.format_data(date '2022-02-15'); -- 2022-02-15 AD$$;

CREATE OR REPLACE FUNCTION sieve.format_data(value time, options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.check_options(options) IS NULL THEN NULL
  ELSE sieve_internal.json_text(to_jsonb(value))
END;

COMMENT ON FUNCTION sieve.format_data(time, jsonb) IS $$A time of day in the canonical form.
Example: SELECT sieve.format_data(time '12:30'); -- 12:30:00$$;

CREATE OR REPLACE FUNCTION sieve.format_data(value timetz, options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.check_options(options) IS NULL THEN NULL
  ELSE sieve_internal.json_text(to_jsonb(value::time))
    || sieve_internal.format_offset(date_part('timezone', value)::integer)
END;

COMMENT ON FUNCTION sieve.format_data(timetz, jsonb) IS $$A time of day with its offset, in the canonical form.
Example: SELECT sieve.format_data(timetz '12:30+05:30'); -- 12:30:00+05:30$$;

CREATE OR REPLACE FUNCTION sieve.format_data(value timestamp, options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.check_options(options) IS NULL THEN NULL
  WHEN value >= '0001-01-01' AND value < 'infinity' THEN sieve_internal.json_text(to_jsonb(value)) || ' AD'
  ELSE sieve_internal.json_text(to_jsonb(value))
END;

COMMENT ON FUNCTION sieve.format_data(timestamp, jsonb) IS $$A date and time in the canonical form.
Example: SELECT sieve.format_data(timestamp '2022-02-15 12:30'); -- 2022-02-15T12:30:00 AD$$;

CREATE OR REPLACE FUNCTION sieve.format_data(value timestamptz, options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.check_options(options) IS NULL THEN NULL
  WHEN options ->> 'time_zone' IS NULL AND value >= '0002-01-01Z' AND value < 'infinity'
    THEN replace(sieve_internal.json_text(to_jsonb(value)) || ' AD', '+00:00 ', 'Z ')
  ELSE sieve_internal.format_moment_of_row(value, sieve_internal.option_zone(options), false)
END;

COMMENT ON FUNCTION sieve.format_data(timestamptz, jsonb) IS
$$A moment in the canonical form, in the option time_zone or else the connection's.
Example: SELECT sieve.format_data(
  timestamptz '2022-02-15 12:30Z', '{"time_zone": "+01:00"}'); -- 2022-02-15T13:30:00+01:00 AD$$;

CREATE OR REPLACE FUNCTION sieve.format_data(value interval, options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.check_options(options) IS NULL THEN NULL
  WHEN isfinite(value) THEN sieve_internal.format_duration(value)
  ELSE value::text
END;

COMMENT ON FUNCTION sieve.format_data(interval, jsonb) IS $$A duration in the canonical form.
Example: SELECT sieve.format_data(interval '90 minutes'); -- P0Y0M0DT1H30M0S$$;

CREATE OR REPLACE FUNCTION sieve.format_data(value text, options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.check_options(options) IS NULL THEN NULL
  ELSE value
END;

COMMENT ON FUNCTION sieve.format_data(text, jsonb) IS $$Text passes through.
Example: SELECT sieve.format_data('abc'); -- abc$$;

CREATE OR REPLACE FUNCTION sieve.format_data(value anyelement, options jsonb DEFAULT '{}')
RETURNS anyelement
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT CASE WHEN sieve_internal.check_options(options) IS NULL THEN value ELSE value END;
$$;

COMMENT ON FUNCTION sieve.format_data(anyelement, jsonb) IS $$What is no date, time or duration passes through.
Example: SELECT sieve.format_data(42); -- 42$$;
