-- Installs or upgrades pg-sieve: psql -f sql/install.sql
-- The binding's install() is built from this list too (scripts/install-script.ts).
\set sieve_on_error_stop :ON_ERROR_STOP
\set ON_ERROR_STOP on
\set sieve_on_error_rollback :ON_ERROR_ROLLBACK
\set ON_ERROR_ROLLBACK off
\set sieve_quiet :QUIET
\set QUIET on
\set sieve_encoding :ENCODING
\encoding UTF8

-- The two times are equal only in a transaction's first statement. An open transaction is the caller's to commit.
SELECT pg_catalog.now() OPERATOR(pg_catalog.=) pg_catalog.statement_timestamp() AS sieve_own_transaction \gset
\if :sieve_own_transaction
  -- A waiting installer must see what the one before it committed.
  BEGIN ISOLATION LEVEL READ COMMITTED;
\endif
\ir install/check_server.sql
\ir install/begin.sql

\set sieve_migration 0001_schemas
\ir install/migrate.psql
\set sieve_migration 0002_types
\ir install/migrate.psql
\set sieve_migration 0003_registry
\ir install/migrate.psql

\ir core/load.psql
\ir format/load.psql
\ir cast/load.psql
\ir expression/load.psql
\ir query/load.psql
\ir write/load.psql
\ir columns/load.psql
\ir catalogue/load.psql
\ir files/load.psql

\ir install/finish.sql
\if :sieve_own_transaction
  COMMIT;
\else
  \echo pg-sieve is installed once the open transaction commits.
\endif

\encoding :sieve_encoding
\set QUIET :sieve_quiet
\set ON_ERROR_ROLLBACK :sieve_on_error_rollback
\set ON_ERROR_STOP :sieve_on_error_stop
