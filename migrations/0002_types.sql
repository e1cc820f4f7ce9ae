-- Up Migration
-- What an HTML email field accepts. Its limit of 63 characters for a label is tested apart, which is much cheaper.
CREATE DOMAIN sieve.email AS pg_catalog.text CONSTRAINT email_check CHECK (
  VALUE COLLATE "C" ~ '^[a-zA-Z0-9.!#$%&''*+/=?^_`{|}~-]+@[a-zA-Z0-9]+(?:(?:-+|[.])[a-zA-Z0-9]+)*$'
  AND (octet_length(VALUE) < 66 OR split_part(VALUE COLLATE "C", '@', 2) !~ '[^.]{64}'));

-- No control character, and none of Unicode's spaces.
CREATE DOMAIN sieve.uri AS pg_catalog.text CONSTRAINT uri_check CHECK (
  VALUE COLLATE "C" ~ ('^[a-zA-Z][a-zA-Z0-9+.-]*:'
    || $re$[^\u0001-\u0020\u007F-\u00A0\u1680\u2000-\u200B\u2028\u2029\u202F\u205F\u3000\uFEFF]*$$re$));

CREATE DOMAIN sieve.decimal_money AS numeric;

CREATE TYPE sieve.multicurrency_money AS (value numeric, currency pg_catalog.text);

GRANT USAGE ON TYPE sieve.email, sieve.uri, sieve.decimal_money, sieve.multicurrency_money TO PUBLIC;
