-- Drops obsolete helpers, records and grants the current functions, and restores the caller's settings.
DO $finish$
DECLARE
  started record;
  current_functions text[];
  obsolete text[];
  signature text;
  dropped_any boolean := true;
BEGIN
  SELECT * INTO started FROM sieve_internal.install_in_progress;
  DROP TABLE sieve_internal.install_in_progress;

  current_functions := ARRAY(
    SELECT p.oid::regprocedure::text FROM pg_proc p
    WHERE p.pronamespace IN ('sieve'::regnamespace, 'sieve_internal'::regnamespace)
      AND (p.oid, p.xmin, p.ctid)::text <> ALL (started.function_rows));
  obsolete := ARRAY(
    SELECT known FROM sieve_internal.installation, unnest(functions) known
    WHERE known <> ALL (current_functions) AND to_regprocedure(known) IS NOT NULL);

  -- Obsolete helpers may depend on each other. One that a user's object depends on stays.
  WHILE dropped_any LOOP
    dropped_any := false;
    FOREACH signature IN ARRAY obsolete LOOP
      CONTINUE WHEN EXISTS (
        SELECT FROM pg_depend WHERE refclassid = 'pg_proc'::regclass AND refobjid = to_regprocedure(signature));
      EXECUTE format('DROP FUNCTION %s', signature);
      obsolete := array_remove(obsolete, signature);
      dropped_any := true;
    END LOOP;
  END LOOP;
  UPDATE sieve_internal.installation
  SET functions = ARRAY(SELECT known FROM unnest(current_functions || obsolete) known ORDER BY known COLLATE "C")
  WHERE only_row;

  -- Default privileges may have taken EXECUTE from PUBLIC.
  EXECUTE format('GRANT EXECUTE ON FUNCTION %s TO PUBLIC', array_to_string(current_functions, ', '));

  PERFORM set_config('role', started.settings ->> 'role', true);
  PERFORM set_config('client_min_messages', started.settings ->> 'client_min_messages', true);
  PERFORM set_config('search_path', started.settings ->> 'search_path', true);
END
$finish$;
