-- Removes pg-sieve, or refuses and lists what depends on it: psql -f sql/uninstall.sql
\set sieve_on_error_stop :ON_ERROR_STOP
\set ON_ERROR_STOP on
\ir install/remove.sql
\set ON_ERROR_STOP :sieve_on_error_stop
