-- Up Migration
CREATE DOMAIN sieve.email AS pg_catalog.text CONSTRAINT email_check CHECK (
  VALUE COLLATE "C" ~ '^[a-zA-Z0-9.!#$%&''*+/=?^_`{|}~-]+@[a-zA-Z0-9]([a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?([.][a-zA-Z0-9]([a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$');

CREATE DOMAIN sieve.uri AS pg_catalog.text CONSTRAINT uri_check CHECK (
  VALUE COLLATE "C" ~ '^[a-zA-Z][a-zA-Z0-9+.-]*:[^[:space:]]*$');

CREATE DOMAIN sieve.decimal_money AS numeric;

CREATE TYPE sieve.multicurrency_money AS (value numeric, currency pg_catalog.text);

GRANT USAGE ON TYPE sieve.email, sieve.uri, sieve.decimal_money, sieve.multicurrency_money TO PUBLIC;
