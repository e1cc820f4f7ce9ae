-- Built like format_data.sql, with the usual years as the shortcut.

CREATE OR REPLACE FUNCTION sieve.format_iso(value date, options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.check_options(options) IS NULL THEN NULL
  WHEN value >= '0001-01-01' AND value < '10000-01-01' THEN sieve_internal.json_text(to_jsonb(value))
  ELSE sieve_internal.with_iso_year(sieve_internal.json_text(to_jsonb(value)))
END;

COMMENT ON FUNCTION sieve.format_iso(date, jsonb) IS $$A date in strict ISO 8601.
Example: SELECT sieve.format_iso(date '0022-02-15 BC'); -- -000021-02-15$$;

CREATE OR REPLACE FUNCTION sieve.format_iso(value time, options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.check_options(options) IS NULL THEN NULL
  ELSE sieve.format_data(value)
END;

COMMENT ON FUNCTION sieve.format_iso(time, jsonb) IS $$A time of day in strict ISO 8601.
Example: SELECT sieve.format_iso(time '12:30'); -- 12:30:00$$;

CREATE OR REPLACE FUNCTION sieve.format_iso(value timetz, options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.check_options(options) IS NULL THEN NULL
  WHEN date_part('timezone', value)::integer % 60 = 0 THEN sieve.format_data(value)
  ELSE sieve.format_data(value AT TIME ZONE interval '0')
END;

COMMENT ON FUNCTION sieve.format_iso(timetz, jsonb) IS $$A time of day with its offset, in strict ISO 8601.
Example: SELECT sieve.format_iso(timetz '12:30+00'); -- 12:30:00Z$$;

CREATE OR REPLACE FUNCTION sieve.format_iso(value timestamp, options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.check_options(options) IS NULL THEN NULL
  WHEN value >= '0001-01-01' AND value < '10000-01-01' THEN sieve_internal.json_text(to_jsonb(value))
  ELSE sieve_internal.with_iso_year(sieve_internal.json_text(to_jsonb(value)))
END;

COMMENT ON FUNCTION sieve.format_iso(timestamp, jsonb) IS $$A date and time in strict ISO 8601.
Example: SELECT sieve.format_iso(timestamp '2022-02-15 12:30'); -- 2022-02-15T12:30:00$$;

CREATE OR REPLACE FUNCTION sieve.format_iso(value timestamptz, options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.check_options(options) IS NULL THEN NULL
  WHEN options ->> 'time_zone' IS NULL AND sieve_internal.is_usual_moment(value)
    THEN replace(sieve_internal.json_text(to_jsonb(value)), '+00:00', 'Z')
  ELSE sieve_internal.format_moment_of_row(value, sieve_internal.option_zone(options), true)
END;

COMMENT ON FUNCTION sieve.format_iso(timestamptz, jsonb) IS
$$A moment in strict ISO 8601, in the option time_zone or else the connection's.
Example: SELECT sieve.format_iso(timestamptz '2022-02-15 12:30Z', '{"time_zone": "UTC"}'); -- 2022-02-15T12:30:00Z$$;

CREATE OR REPLACE FUNCTION sieve.format_iso(value interval, options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.check_options(options) IS NULL THEN NULL
  WHEN NOT isfinite(value) THEN value::text
  WHEN value >= interval '0' THEN sieve_internal.format_duration(value)
  ELSE sieve_internal.with_leading_sign(sieve_internal.format_duration(value))
END;

COMMENT ON FUNCTION sieve.format_iso(interval, jsonb) IS $$A duration in strict ISO 8601.
Example: SELECT sieve.format_iso(interval '1 day ago'); -- -P0Y0M1DT0H0M0S$$;

CREATE OR REPLACE FUNCTION sieve.format_iso(value text, options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.check_options(options) IS NULL THEN NULL
  ELSE value
END;

COMMENT ON FUNCTION sieve.format_iso(text, jsonb) IS $$Text passes through.
Example: SELECT sieve.format_iso('abc'); -- abc$$;

CREATE OR REPLACE FUNCTION sieve.format_iso(value anyelement, options jsonb DEFAULT '{}')
RETURNS anyelement
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT CASE WHEN sieve_internal.check_options(options) IS NULL THEN value ELSE value END;
$$;

COMMENT ON FUNCTION sieve.format_iso(anyelement, jsonb) IS $$What is no date, time or duration passes through.
Example: SELECT sieve.format_iso(42); -- 42$$;
