-- Drops all that the package installed, or refuses and lists what depends on it.
DO $remove$
DECLARE
  types pg_catalog.text[] := '{sieve.email, sieve.uri, sieve.decimal_money, sieve.multicurrency_money}';
  tables CONSTANT pg_catalog.text[] :=
    '{sieve_internal.registered_functions, sieve_internal.registered_ui_types, sieve_internal.migrations}';
  caller_path CONSTANT pg_catalog.text := pg_catalog.current_setting('search_path');
  owner pg_catalog.name;
  routines pg_catalog.regprocedure[];
  dependents pg_catalog.text;
BEGIN
  PERFORM pg_catalog.set_config('search_path', 'pg_catalog, pg_temp', true);
  PERFORM pg_advisory_xact_lock(8099492428561872485);

  SELECT viewowner INTO owner FROM pg_views WHERE schemaname = 'sieve_internal' AND viewname = 'installation';
  IF NOT FOUND THEN
    PERFORM set_config('search_path', caller_path, true);
    RETURN;
  ELSIF NOT pg_has_role(owner, 'USAGE') THEN
    RAISE insufficient_privilege USING MESSAGE = format('pg-sieve belongs to role %I. Uninstall as that role.', owner);
  END IF;
  routines := ARRAY(
    SELECT to_regprocedure(f) FROM sieve_internal.installation, unnest(functions) f
    WHERE to_regprocedure(f) IS NOT NULL);
  -- In version 0.1.0 the view has no such column.
  types := types || ARRAY(SELECT jsonb_array_elements_text(to_jsonb(i) -> 'types') FROM sieve_internal.installation i);

  -- DROP would name only the first 100 dependents, and only those of one kind of object.
  WITH RECURSIVE ours (classid, objid) AS (
    SELECT 'pg_proc'::regclass::oid, unnest(routines)::oid
    UNION SELECT 'pg_type'::regclass, unnest(types::regtype[])
    UNION SELECT 'pg_class'::regclass, unnest((tables || '{sieve_internal.installation}')::regclass[])
    UNION SELECT 'pg_namespace'::regclass, unnest('{sieve, sieve_internal}'::regnamespace[])
    UNION
    SELECT d.classid, d.objid FROM ours JOIN pg_depend d ON (d.refclassid, d.refobjid) = (ours.classid, ours.objid)
    -- On PostgreSQL 14 a user's generated column is an automatic dependent, which DROP would take along unasked.
    WHERE d.deptype IN ('a', 'i') AND d.objsubid = 0
  )
  SELECT string_agg(DISTINCT described, E'\n  ' ORDER BY described) INTO dependents
  FROM ours
  JOIN pg_depend d ON (d.refclassid, d.refobjid) = (ours.classid, ours.objid)
  -- A view depends through its rule, which means nothing to its author.
  LEFT JOIN pg_depend whole ON d.objsubid = 0
    AND (whole.classid, whole.objid, whole.objsubid, whole.deptype) = (d.classid, d.objid, 0, 'i')
  CROSS JOIN coalesce(
    pg_describe_object(whole.refclassid, whole.refobjid, whole.refobjsubid),
    pg_describe_object(d.classid, d.objid, d.objsubid)) described
  WHERE (d.classid, d.objid) NOT IN (SELECT classid, objid FROM ours);
  IF dependents IS NOT NULL THEN
    RAISE dependent_objects_still_exist USING MESSAGE = format(
      E'pg-sieve cannot be uninstalled while other objects depend on it. Drop or change these first:\n  %s',
      dependents);
  END IF;

  EXECUTE format('DROP ROUTINE %s', array_to_string(routines, ', '));
  DROP VIEW sieve_internal.installation;
  EXECUTE format('DROP TABLE %s', array_to_string(tables, ', '));
  EXECUTE format('DROP TYPE %s', array_to_string(types, ', '));
  DROP SCHEMA sieve, sieve_internal;

  PERFORM set_config('search_path', caller_path, true);
END
$remove$;
