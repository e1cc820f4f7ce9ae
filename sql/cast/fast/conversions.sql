-- Inlinable conversions for the commonest changes of a column's type. Each leaves what is in doubt to convert_value.

-- A whole number within the range of `target`.
CREATE OR REPLACE FUNCTION sieve_internal.narrow_number(value numeric, target text, options jsonb)
RETURNS numeric
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN value = trunc(value)
    AND abs(value) <= CASE target WHEN 'smallint' THEN 32767 WHEN 'integer' THEN 2147483647 ELSE 9223372036854775807 END
    THEN value
  ELSE sieve_internal.convert_value(value, target, options)::numeric
END;

CREATE OR REPLACE FUNCTION sieve_internal.timestamp_to_date(value timestamp, options jsonb)
RETURNS date
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN value::time = '00:00' OR options @> '{"allow_loss": true}' THEN value::date
  ELSE sieve_internal.convert_value(value, 'date', options)::date
END;

CREATE OR REPLACE FUNCTION sieve_internal.timestamptz_to_date(value timestamptz, options jsonb)
RETURNS date
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN (value AT TIME ZONE sieve_internal.option_zone(options))::time = '00:00' OR options @> '{"allow_loss": true}'
    THEN (value AT TIME ZONE sieve_internal.option_zone(options))::date
  ELSE sieve_internal.convert_value(value, 'date', options)::date
END;

CREATE OR REPLACE FUNCTION sieve_internal.timestamptz_to_timestamp(value timestamptz, options jsonb)
RETURNS timestamp
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN options ? 'time_zone' THEN value AT TIME ZONE sieve_internal.given_zone(options)
  ELSE sieve_internal.convert_value(value, 'timestamp without time zone', options)::timestamp
END;

CREATE OR REPLACE FUNCTION sieve_internal.timestamp_to_timestamptz(value timestamp, options jsonb)
RETURNS timestamptz
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN CASE WHEN value BETWEEN '0001-01-01' AND '200000-01-01'
    THEN sieve_internal.has_steady_clock(value, sieve_internal.option_zone(options)) END
    THEN value AT TIME ZONE sieve_internal.option_zone(options)
  ELSE sieve_internal.convert_value(value, 'timestamp with time zone', options)::timestamptz
END;

-- The SQL for each pair that has a shortcut, by the T of cast_to_T: %1$s is the value and %2$s the options.
CREATE OR REPLACE FUNCTION sieve_internal.cast_shortcuts()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{
  "timestamp date": "sieve_internal.timestamp_to_date(%1$s, %2$s)",
  "timestamptz date": "sieve_internal.timestamptz_to_date(%1$s, %2$s)",
  "timestamptz timestamp": "sieve_internal.timestamptz_to_timestamp(%1$s, %2$s)",
  "timestamp timestamptz": "sieve_internal.timestamp_to_timestamptz(%1$s, %2$s)",
  "date timestamptz": "pg_catalog.timezone(sieve_internal.option_zone(%2$s), (%1$s)::timestamp)",
  "boolean integer": "(%1$s)::boolean::integer"
}'::jsonb;
