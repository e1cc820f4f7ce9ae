-- Removes pg-sieve, or refuses and lists what depends on it: psql -f sql/uninstall.sql
\set sieve_on_error_stop :ON_ERROR_STOP
\set ON_ERROR_STOP on
\set sieve_quiet :QUIET
\set QUIET on
\ir install/remove.sql
\set QUIET :sieve_quiet
\set ON_ERROR_STOP :sieve_on_error_stop
