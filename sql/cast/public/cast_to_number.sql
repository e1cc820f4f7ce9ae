-- Each text overload is one inlinable expression: its fast paths, then the general one.
-- The cast stands outside the CASE, or the planner would try it on any constant.

CREATE OR REPLACE FUNCTION sieve.cast_to_smallint(value text, options jsonb DEFAULT '{}')
RETURNS smallint
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.needs_general_path(options)
    THEN sieve_internal.read_value(value COLLATE "C", 'smallint', sieve_internal.check_options(options))
  WHEN sieve_internal.is_null_marker(value, options) THEN NULL
  WHEN sieve_internal.is_plain_integer(value, 4) THEN value
  ELSE sieve_internal.read_value(value COLLATE "C", 'smallint', sieve_internal.check_options(options))
END::smallint;

COMMENT ON FUNCTION sieve.cast_to_smallint(text, jsonb) IS $$Reads text as a smallint.
Example: SELECT sieve.cast_to_smallint('1 200'); -- 1200$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_smallint(value anyelement, options jsonb DEFAULT '{}')
RETURNS smallint
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT sieve_internal.convert_value(value, 'smallint', sieve_internal.check_options(options))::smallint;
$$;

COMMENT ON FUNCTION sieve.cast_to_smallint(anyelement, jsonb) IS $$Converts a value to a smallint, refusing loss.
Example: SELECT sieve.cast_to_smallint(12.0); -- 12$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_integer(value text, options jsonb DEFAULT '{}')
RETURNS integer
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.needs_general_path(options)
    THEN sieve_internal.read_value(value COLLATE "C", 'integer', sieve_internal.check_options(options))
  WHEN sieve_internal.is_null_marker(value, options) THEN NULL
  WHEN sieve_internal.is_plain_integer(value, 9) THEN value
  WHEN octet_length(value) <= 11 AND sieve_internal.is_grouped_number(value, '', options)
    AND strpos(value COLLATE "C", sieve_internal.given_decimal_separator(options)) = 0
    THEN sieve_internal.ungroup(value, '', options)
  ELSE sieve_internal.read_value(value COLLATE "C", 'integer', sieve_internal.check_options(options))
END::integer;

COMMENT ON FUNCTION sieve.cast_to_integer(text, jsonb) IS $$Reads text as an integer.
Example: SELECT sieve.cast_to_integer('1,200,000'); -- 1200000$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_integer(value anyelement, options jsonb DEFAULT '{}')
RETURNS integer
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT sieve_internal.convert_value(value, 'integer', sieve_internal.check_options(options))::integer;
$$;

COMMENT ON FUNCTION sieve.cast_to_integer(anyelement, jsonb) IS $$Converts a value to an integer, refusing loss.
Example: SELECT sieve.cast_to_integer(2.6, '{"allow_loss": true}'); -- 3$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_bigint(value text, options jsonb DEFAULT '{}')
RETURNS bigint
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.needs_general_path(options)
    THEN sieve_internal.read_value(value COLLATE "C", 'bigint', sieve_internal.check_options(options))
  WHEN sieve_internal.is_null_marker(value, options) THEN NULL
  WHEN sieve_internal.is_plain_integer(value, 18) THEN value
  WHEN octet_length(value) <= 18 AND sieve_internal.is_grouped_number(value, '', options)
    AND strpos(value COLLATE "C", sieve_internal.given_decimal_separator(options)) = 0
    THEN sieve_internal.ungroup(value, '', options)
  ELSE sieve_internal.read_value(value COLLATE "C", 'bigint', sieve_internal.check_options(options))
END::bigint;

COMMENT ON FUNCTION sieve.cast_to_bigint(text, jsonb) IS $$Reads text as a bigint.
Example: SELECT sieve.cast_to_bigint('(42)'); -- -42$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_bigint(value anyelement, options jsonb DEFAULT '{}')
RETURNS bigint
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT sieve_internal.convert_value(value, 'bigint', sieve_internal.check_options(options))::bigint;
$$;

COMMENT ON FUNCTION sieve.cast_to_bigint(anyelement, jsonb) IS $$Converts a value to a bigint, refusing loss.
Example: SELECT sieve.cast_to_bigint(42.0); -- 42$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_numeric(value text, options jsonb DEFAULT '{}')
RETURNS numeric
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.needs_general_path(options)
    THEN sieve_internal.read_value(value COLLATE "C", 'numeric', sieve_internal.check_options(options))
  WHEN sieve_internal.is_null_marker(value, options) THEN NULL
  WHEN sieve_internal.is_plain_decimal(value, 300, options) THEN value
  WHEN sieve_internal.is_grouped_number(value, '', options) THEN sieve_internal.ungroup(value, '', options)
  ELSE sieve_internal.read_value(value COLLATE "C", 'numeric', sieve_internal.check_options(options))
END::numeric;

COMMENT ON FUNCTION sieve.cast_to_numeric(text, jsonb) IS $$Reads text as an exact number.
Example: SELECT sieve.cast_to_numeric('1.234,50'); -- 1234.50$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_numeric(value anyelement, options jsonb DEFAULT '{}')
RETURNS numeric
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT sieve_internal.convert_value(value, 'numeric', sieve_internal.check_options(options))::numeric;
$$;

COMMENT ON FUNCTION sieve.cast_to_numeric(anyelement, jsonb) IS $$Converts a value to an exact number, refusing loss.
Example: SELECT sieve.cast_to_numeric(0.1::real); -- 0.1$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_real(value text, options jsonb DEFAULT '{}')
RETURNS real
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.needs_general_path(options)
    THEN sieve_internal.read_value(value COLLATE "C", 'real', sieve_internal.check_options(options))
  WHEN sieve_internal.is_null_marker(value, options) THEN NULL
  WHEN sieve_internal.is_plain_decimal(value, 6, options) THEN value
  WHEN sieve_internal.plain_decimal_or_null(value, options)::real::text = value COLLATE "C" THEN value
  ELSE sieve_internal.read_value(value COLLATE "C", 'real', sieve_internal.check_options(options))
END::real;

COMMENT ON FUNCTION sieve.cast_to_real(text, jsonb) IS $$Reads text as a real, if that prints the same.
Example: SELECT sieve.cast_to_real('7,5'); -- 7.5$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_real(value anyelement, options jsonb DEFAULT '{}')
RETURNS real
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT sieve_internal.convert_value(value, 'real', sieve_internal.check_options(options))::real;
$$;

COMMENT ON FUNCTION sieve.cast_to_real(anyelement, jsonb) IS $$Converts a value to a real, refusing loss.
Example: SELECT sieve.cast_to_real(0.1); -- 0.1$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_double_precision(value text, options jsonb DEFAULT '{}')
RETURNS double precision
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.needs_general_path(options)
    THEN sieve_internal.read_value(value COLLATE "C", 'double precision', sieve_internal.check_options(options))
  WHEN sieve_internal.is_null_marker(value, options) THEN NULL
  WHEN sieve_internal.is_plain_decimal(value, 15, options) THEN value
  WHEN sieve_internal.plain_decimal_or_null(value, options)::double precision::text = value COLLATE "C" THEN value
  ELSE sieve_internal.read_value(value COLLATE "C", 'double precision', sieve_internal.check_options(options))
END::double precision;

COMMENT ON FUNCTION sieve.cast_to_double_precision(text, jsonb) IS $$Reads text as a float, if that prints the same.
Example: SELECT sieve.cast_to_double_precision('1,5e3'); -- 1500$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_double_precision(value anyelement, options jsonb DEFAULT '{}')
RETURNS double precision
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT sieve_internal.convert_value(
    value, 'double precision', sieve_internal.check_options(options))::double precision;
$$;

COMMENT ON FUNCTION sieve.cast_to_double_precision(anyelement, jsonb) IS
$$Converts a value to a double precision, refusing loss.
Example: SELECT sieve.cast_to_double_precision(0.1); -- 0.1$$;
