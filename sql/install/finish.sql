-- Drops obsolete helpers and types, grants new functions, records the installation, and restores the caller's settings.
DO $finish$
DECLARE
  started record;
  defined oid[];
  added text;
  obsolete oid[];
  unused oid;
  obsolete_types text;
BEGIN
  SELECT * INTO started FROM sieve_internal.install_in_progress;

  -- A helper that a migration renamed has moved too, but only to make way for its successor.
  SELECT array_agg(p.oid), string_agg(p.oid::regprocedure::text, ', ') FILTER (WHERE earlier IS NULL)
  INTO defined, added
  FROM pg_proc p LEFT JOIN jsonb_each(started.functions) noted (id, earlier) ON id::oid = p.oid
  WHERE p.pronamespace IN (to_regnamespace('sieve'), to_regnamespace('sieve_internal'))
    AND (earlier IS NULL OR (earlier ->> 'row' <> (p.xmin, p.ctid)::text AND earlier ->> 'name' = p.proname));
  obsolete := ARRAY(
    SELECT p.oid FROM jsonb_each(started.functions) noted (id, earlier) JOIN pg_proc p ON p.oid = id::oid
    WHERE earlier -> 'ours' = 'true' AND p.oid <> ALL (defined));

  -- Obsolete helpers may depend on each other. One that a user's object depends on stays.
  LOOP
    SELECT helper INTO unused FROM unnest(obsolete) helper
    WHERE NOT EXISTS (
      SELECT FROM pg_depend WHERE refclassid = 'pg_proc'::regclass AND refobjid = helper AND objid <> helper);
    EXIT WHEN NOT FOUND;
    EXECUTE format('DROP ROUTINE %s', unused::regprocedure);
    obsolete := array_remove(obsolete, unused);
  END LOOP;

  SELECT string_agg(known, ', ') INTO obsolete_types
  FROM unnest(started.known_types) known WHERE known <> ALL (started.types);
  IF obsolete_types IS NOT NULL THEN
    EXECUTE format('DROP TYPE IF EXISTS %s', obsolete_types);
  END IF;

  -- Default privileges may have taken EXECUTE from PUBLIC. What the owner revoked later stays revoked.
  IF added IS NOT NULL THEN
    EXECUTE format('GRANT EXECUTE ON ROUTINE %s TO PUBLIC', added);
  END IF;

  -- A view of constants, so that a schema-only dump holds it too.
  EXECUTE format(
    'CREATE OR REPLACE VIEW sieve_internal.installation AS '
    'SELECT %L::text AS version, %L::text[] AS migrations, %L::text[] AS functions, %L::text[] AS types',
    started.version,
    ARRAY(SELECT name FROM sieve_internal.migrations ORDER BY name COLLATE "C"),
    ARRAY(SELECT f::regprocedure::text COLLATE "C" FROM unnest(defined || obsolete) f ORDER BY 1),
    started.types);

  PERFORM set_config(key, value, true) FROM jsonb_each_text(started.settings);
  -- Last, because `started` points into its TOAST table.
  DROP TABLE sieve_internal.install_in_progress;
END
$finish$;
