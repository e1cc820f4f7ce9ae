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
