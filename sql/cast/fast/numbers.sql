-- Tests for numbers that a plain cast reads just as the general path would. They inline, and constant
-- options fold away.

-- Whether the options rule out every fast path. It also checks them.
CREATE OR REPLACE FUNCTION sieve_internal.needs_general_path(options jsonb)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN sieve_internal.check_options(options) ? 'type_options';

-- Trimming bytes is several times cheaper than trimming characters. textsend is the cheaper way to them, but gives the
-- client's encoding, which may lack a character.
CREATE OR REPLACE FUNCTION sieve_internal.utf8_bytes(value text)
RETURNS bytea
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE WHEN pg_client_encoding() = 'UTF8' THEN textsend(value) ELSE convert_to(value, 'UTF8') END;

CREATE OR REPLACE FUNCTION sieve_internal.is_plain_integer(value text, max_length integer)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN octet_length(value) <= max_length AND CASE
  WHEN value COLLATE "C" >= '0' THEN rtrim(sieve_internal.utf8_bytes(value), '0123456789') = ''
  ELSE value COLLATE "C" >= '-0' AND rtrim(sieve_internal.utf8_bytes(value), '0123456789') = '-'
END;

CREATE OR REPLACE FUNCTION sieve_internal.is_plain_decimal(value text, max_length integer, options jsonb)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN coalesce(sieve_internal.given_decimal_separator(options), '.') = '.' AND octet_length(value) <= max_length
  AND CASE
    WHEN value COLLATE "C" >= '0' THEN btrim(sieve_internal.utf8_bytes(value), '0123456789') IN ('.', '')
    ELSE value COLLATE "C" >= '-0' AND value COLLATE "C" < '.'
      AND btrim(substr(sieve_internal.utf8_bytes(value), 2), '0123456789') IN ('.', '')
  END;

-- A decimal that is too short to overflow a float, for a test of whether the float prints the same.
CREATE OR REPLACE FUNCTION sieve_internal.plain_decimal_or_null(value text, options jsonb)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE WHEN sieve_internal.is_plain_decimal(value, 30, options) THEN value END;

-- The currency signs that an amount may start with and need no further check.
CREATE OR REPLACE FUNCTION sieve_internal.usual_currency_signs(options jsonb)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN options ->> 'currency' IS NULL THEN '$€£'
  ELSE coalesce(
    '{"$": "$", "USD": "$", "€": "€", "EUR": "€", "£": "£", "GBP": "£"}'::jsonb ->> (options ->> 'currency'), '')
END;

-- The group separator to expect beside a decimal point or comma that the options settle; NULL for rarer ones.
CREATE OR REPLACE FUNCTION sieve_internal.usual_group_separator(options jsonb)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.given_decimal_separator(options) NOT IN ('.', ',') THEN NULL
  WHEN options ->> 'group_separator' IS NULL THEN translate(sieve_internal.given_decimal_separator(options), '.,', ',.')
  WHEN options ->> 'group_separator' IN ('', '.', ',', ' ', '''', '’', E'\u00A0', E'\u202F')
    THEN options ->> 'group_separator'
END;

-- One of `signs` may stand before the digits.
CREATE OR REPLACE FUNCTION sieve_internal.grouped_pattern(signs text, options jsonb)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '^-?' || CASE signs WHEN '' THEN '' ELSE '[' || signs || ']?' END || '(?:[0-9]+'
  || CASE sieve_internal.usual_group_separator(options) WHEN '' THEN ''
    ELSE '|[1-9][0-9]?[0-9]?(?:[' || sieve_internal.usual_group_separator(options) || '][0-9][0-9][0-9])+' END
  || ')(?:[' || sieve_internal.given_decimal_separator(options) || '][0-9]+)?$';

CREATE OR REPLACE FUNCTION sieve_internal.is_grouped_number(value text, signs text, options jsonb)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN octet_length(value) <= 100 AND value COLLATE "C" ~ sieve_internal.grouped_pattern(signs, options);

CREATE OR REPLACE FUNCTION sieve_internal.ungroup(value text, signs text, options jsonb)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN translate(value,
  sieve_internal.given_decimal_separator(options) || sieve_internal.usual_group_separator(options) || signs, '.');
