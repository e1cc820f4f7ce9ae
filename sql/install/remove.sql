DO $remove$
DECLARE
  caller_path CONSTANT pg_catalog.text := pg_catalog.current_setting('search_path');
  dependents pg_catalog.text;
BEGIN
  PERFORM pg_catalog.set_config('search_path', 'pg_catalog, pg_temp', true);
  PERFORM pg_advisory_xact_lock(8099492428561872485);

  IF EXISTS (SELECT FROM pg_tables WHERE schemaname = 'sieve_internal' AND tablename = 'installation') THEN
    BEGIN
      EXECUTE (
        SELECT format('DROP FUNCTION %s', string_agg(known, ', '))
        FROM sieve_internal.installation, unnest(functions) known
        WHERE to_regprocedure(known) IS NOT NULL);
      DROP TYPE sieve.email, sieve.uri, sieve.decimal_money, sieve.multicurrency_money;
      DROP TABLE sieve_internal.registered_functions, sieve_internal.registered_ui_types,
        sieve_internal.installation, sieve_internal.migrations;
      DROP SCHEMA sieve, sieve_internal;
    EXCEPTION WHEN dependent_objects_still_exist THEN
      GET STACKED DIAGNOSTICS dependents = PG_EXCEPTION_DETAIL;
      RAISE dependent_objects_still_exist USING MESSAGE = format(
        E'pg-sieve cannot be uninstalled while other objects depend on it. Drop or change these first:\n%s', dependents);
    END;
  END IF;

  PERFORM set_config('search_path', caller_path, true);
END
$remove$;
