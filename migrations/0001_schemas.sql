-- Up Migration
DO $$
BEGIN
  -- IF NOT EXISTS would still ask for CREATE on the database, which the owner of prepared schemas may lack.
  IF pg_catalog.to_regnamespace('sieve') IS NULL THEN
    CREATE SCHEMA sieve;
  END IF;
  IF pg_catalog.to_regnamespace('sieve_internal') IS NULL THEN
    CREATE SCHEMA sieve_internal;
  END IF;
END
$$;

COMMENT ON SCHEMA sieve IS 'pg-sieve: JSON filters, dates and times, casts and column types.';
COMMENT ON SCHEMA sieve_internal IS 'Helpers of pg-sieve. They may change in any release.';

GRANT USAGE ON SCHEMA sieve, sieve_internal TO PUBLIC;
