-- Each text overload is one inlinable expression: its fast paths, then the general one.
-- The cast stands outside the CASE, or the planner would try it on any constant.

CREATE OR REPLACE FUNCTION sieve.cast_to_money(value text, options jsonb DEFAULT '{}')
RETURNS money
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.read_value(value COLLATE "C", 'money', sieve_internal.check_options(options))::money;

COMMENT ON FUNCTION sieve.cast_to_money(text, jsonb) IS $$Reads text as PostgreSQL's money.
Example: SELECT sieve.cast_to_money('$1,200.00');$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_money(value anyelement, options jsonb DEFAULT '{}')
RETURNS money
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT sieve_internal.convert_value(value, 'money', sieve_internal.check_options(options))::pg_catalog.money;
$$;

COMMENT ON FUNCTION sieve.cast_to_money(anyelement, jsonb) IS $$Converts a value to PostgreSQL's money, refusing loss.
Example: SELECT sieve.cast_to_money(12.5);$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_decimal_money(value text, options jsonb DEFAULT '{}')
RETURNS sieve.decimal_money
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.needs_general_path(options)
    THEN sieve_internal.read_value(value COLLATE "C", 'sieve.decimal_money', sieve_internal.check_options(options))
  WHEN sieve_internal.is_null_marker(value, options) THEN NULL
  WHEN sieve_internal.is_plain_decimal(value, 300, options) THEN value
  WHEN sieve_internal.is_grouped_number(value, sieve_internal.usual_currency_signs(options), options)
    THEN sieve_internal.ungroup(value, sieve_internal.usual_currency_signs(options), options)
  ELSE sieve_internal.read_value(value COLLATE "C", 'sieve.decimal_money', sieve_internal.check_options(options))
END::numeric;

COMMENT ON FUNCTION sieve.cast_to_decimal_money(text, jsonb) IS $$Reads text as an exact amount of money.
Example: SELECT sieve.cast_to_decimal_money('12,50 €'); -- 12.50$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_decimal_money(value anyelement, options jsonb DEFAULT '{}')
RETURNS sieve.decimal_money
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT sieve_internal.convert_value(
    value, 'sieve.decimal_money', sieve_internal.check_options(options))::sieve.decimal_money;
$$;

COMMENT ON FUNCTION sieve.cast_to_decimal_money(anyelement, jsonb) IS
$$Converts a value to an exact amount of money, refusing loss.
Example: SELECT sieve.cast_to_decimal_money(12.5); -- 12.5$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_multicurrency_money(value text, options jsonb DEFAULT '{}')
RETURNS sieve.multicurrency_money
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.read_value(
  value COLLATE "C", 'sieve.multicurrency_money', sieve_internal.check_options(options))::sieve.multicurrency_money;

COMMENT ON FUNCTION sieve.cast_to_multicurrency_money(text, jsonb) IS $$Reads text as an amount with its currency.
Example: SELECT sieve.cast_to_multicurrency_money('12,50 €'); -- (12.50,EUR)$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_multicurrency_money(value anyelement, options jsonb DEFAULT '{}')
RETURNS sieve.multicurrency_money
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT sieve_internal.convert_value(
    value, 'sieve.multicurrency_money', sieve_internal.check_options(options))::sieve.multicurrency_money;
$$;

COMMENT ON FUNCTION sieve.cast_to_multicurrency_money(anyelement, jsonb) IS
$$Converts a value to an amount with its currency, refusing loss.
Example: SELECT sieve.cast_to_multicurrency_money(12.5, '{"currency": "CHF"}'); -- (12.5,CHF)$$;
