-- Installs or upgrades pg-sieve: psql -f sql/install.sql
-- The binding's install() is built from this list too (scripts/install-script.ts).
\set sieve_on_error_stop :ON_ERROR_STOP
\set ON_ERROR_STOP on
\set sieve_quiet :QUIET
\set QUIET on
\set sieve_encoding :ENCODING
\encoding UTF8

-- A waiting installer must see what the one before it committed.
BEGIN ISOLATION LEVEL READ COMMITTED;
\ir install/begin.sql

\set migration 0001_schemas
\ir install/migrate.psql
\set migration 0002_types
\ir install/migrate.psql
\set migration 0003_registry
\ir install/migrate.psql

\ir core/load.psql
\ir format/load.psql
\ir cast/load.psql
\ir expression/load.psql
\ir records/load.psql
\ir catalogue/load.psql
\ir columns/load.psql

\ir install/finish.sql
COMMIT;

\encoding :sieve_encoding
\set QUIET :sieve_quiet
\set ON_ERROR_STOP :sieve_on_error_stop
