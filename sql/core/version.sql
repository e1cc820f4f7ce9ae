-- The version is copied into the body, so that callers need no access to the installer's table.
DO $$
BEGIN
  EXECUTE format(
    'CREATE OR REPLACE FUNCTION sieve.version() RETURNS text LANGUAGE sql STABLE PARALLEL SAFE RETURN %L::text',
    (SELECT version FROM sieve_internal.install_in_progress));
END
$$;

COMMENT ON FUNCTION sieve.version() IS 'The installed version of pg-sieve.
Example: SELECT sieve.version();';
