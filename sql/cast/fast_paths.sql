-- Tests for text that a plain cast reads just as the general path would. They inline, and constant options fold away.

-- Whether the options rule out every fast path. It also checks them.
CREATE OR REPLACE FUNCTION sieve_internal.needs_general_path(options jsonb)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN sieve_internal.check_options(options) ? 'type_options';

CREATE OR REPLACE FUNCTION sieve_internal.is_plain_integer(value text, max_length integer)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN octet_length(value) BETWEEN 1 AND max_length AND (
  ltrim(value, '0123456789') COLLATE "C" = '' OR rtrim(value, '0123456789') COLLATE "C" = '-' AND octet_length(value) > 1);

CREATE OR REPLACE FUNCTION sieve_internal.is_plain_decimal(value text, max_length integer, options jsonb)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(sieve_internal.given_decimal_separator(options), '.') = '.'
  AND octet_length(value) BETWEEN 1 AND max_length
  AND CASE
    WHEN value COLLATE "C" LIKE '-%' THEN
      octet_length(value) > 2 AND btrim(substr(value, 2), '0123456789') COLLATE "C" IN ('.', '')
      OR value COLLATE "C" BETWEEN '-0' AND '-9' AND octet_length(value) = 2
    ELSE btrim(value, '0123456789') COLLATE "C" IN ('.', '') AND value COLLATE "C" <> '.'
  END;

-- The group separator to expect beside a decimal point or comma that the options settle; NULL for rarer ones.
CREATE OR REPLACE FUNCTION sieve_internal.usual_group_separator(options jsonb)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.given_decimal_separator(options) NOT IN ('.', ',') THEN NULL
  WHEN options ->> 'group_separator' IS NULL THEN translate(sieve_internal.given_decimal_separator(options), '.,', ',.')
  WHEN options ->> 'group_separator' IN ('', '.', ',', ' ', '''', '’', E'\u00A0', E'\u202F') THEN options ->> 'group_separator'
END;

-- `sign` is a pattern for what may stand before the digits.
CREATE OR REPLACE FUNCTION sieve_internal.grouped_pattern(sign text, options jsonb)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '^-?' || sign || '(?:[0-9]+'
  || CASE sieve_internal.usual_group_separator(options) WHEN '' THEN ''
    ELSE '|[1-9][0-9]?[0-9]?(?:[' || sieve_internal.usual_group_separator(options) || '][0-9][0-9][0-9])+' END
  || ')(?:[' || sieve_internal.given_decimal_separator(options) || '][0-9]+)?$';

CREATE OR REPLACE FUNCTION sieve_internal.is_grouped_number(value text, sign text, options jsonb)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN octet_length(value) <= 100 AND value COLLATE "C" ~ sieve_internal.grouped_pattern(sign, options);

CREATE OR REPLACE FUNCTION sieve_internal.ungroup(value text, options jsonb)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN translate(value, sieve_internal.given_decimal_separator(options) || sieve_internal.usual_group_separator(options)
  || '$€£', '.');

CREATE OR REPLACE FUNCTION sieve_internal.is_iso_date(value text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN value COLLATE "C" LIKE '20__-__-__' OR value COLLATE "C" LIKE '19__-__-__';

-- Matches a real day, February 29 aside, in this order with a year of four digits.
CREATE OR REPLACE FUNCTION sieve_internal.numeric_day_pattern(date_order text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE date_order
  WHEN 'dmy' THEN '^(?:(?:0?[1-9]|1[0-9]|2[0-8])[/.-](?:0?[1-9]|1[0-2])|(?:29|30)[/.-](?:0?[13-9]|1[0-2])'
    '|31[/.-](?:0?[13578]|1[02]))[/.-][12][0-9][0-9][0-9]$'
  WHEN 'mdy' THEN '^(?:(?:0?[1-9]|1[0-2])[/.-](?:0?[1-9]|1[0-9]|2[0-8])|(?:0?[13-9]|1[0-2])[/.-](?:29|30)'
    '|(?:0?[13578]|1[02])[/.-]31)[/.-][12][0-9][0-9][0-9]$'
END;

-- `rest` is a pattern for what follows the time.
CREATE OR REPLACE FUNCTION sieve_internal.is_iso_timestamp(value text, rest text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN value COLLATE "C" ~ ('^[1-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9][T ][0-9][0-9]:[0-9][0-9]'
  '(?::[0-5][0-9](?:[.][0-9]{1,6})?)?' || rest || '(?: AD)?$');
