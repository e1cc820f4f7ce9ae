-- Pins the settings, takes the lock, refuses a downgrade, and notes what finish.sql needs.
DO $begin$
DECLARE
  this_version CONSTANT pg_catalog.text := '0.2.0';
  last_migration CONSTANT pg_catalog.text := '0003_registry';
  -- Standard function bodies are parsed now, so these settings would otherwise change what gets installed.
  pinned CONSTANT pg_catalog.jsonb := '{
    "client_min_messages": "warning", "standard_conforming_strings": "on", "array_nulls": "on",
    "transform_null_equals": "off", "quote_all_identifiers": "off", "DateStyle": "ISO, MDY",
    "IntervalStyle": "postgres", "TimeZone": "UTC", "lc_monetary": "C", "extra_float_digits": "1",
    "plpgsql.extra_errors": "none", "plpgsql.extra_warnings": "none"}';
  caller_settings pg_catalog.jsonb := pg_catalog.jsonb_build_object(
    'search_path', pg_catalog.current_setting('search_path'));
  owners pg_catalog.name[];
  schema_name pg_catalog.name;
  known_functions pg_catalog.text[] := '{}';
  known_types pg_catalog.text[] := '{}';
  newer pg_catalog.text;
BEGIN
  PERFORM pg_catalog.set_config('search_path', 'pg_catalog, pg_temp', true);
  caller_settings := caller_settings
    || (SELECT jsonb_object_agg(name, current_setting(name)) FROM jsonb_object_keys(pinned) name);
  PERFORM set_config(key, value, true) FROM jsonb_each_text(pinned);

  -- The bytes of "pg-sieve". remove.sql takes the same lock.
  PERFORM pg_advisory_xact_lock(8099492428561872485);

  owners := ARRAY(
    SELECT DISTINCT pg_get_userbyid(nspowner) FROM pg_namespace WHERE nspname IN ('sieve', 'sieve_internal'));
  IF cardinality(owners) > 1 THEN
    RAISE insufficient_privilege USING MESSAGE = format(
      'Schemas sieve and sieve_internal belong to different roles, %I and %I. Give both to one.', VARIADIC owners);
  ELSIF NOT pg_has_role(owners[1], 'MEMBER') THEN
    RAISE insufficient_privilege USING MESSAGE = format(
      'The schemas of pg-sieve belong to role %I. Install as that role, or as a member of it.', owners[1]);
  END IF;
  FOREACH schema_name IN ARRAY '{sieve,sieve_internal}'::name[] LOOP
    CONTINUE WHEN to_regnamespace(schema_name) IS NOT NULL;
    EXECUTE format('CREATE SCHEMA %I AUTHORIZATION %I', schema_name, coalesce(owners[1], current_user));
  END LOOP;
  -- What an administrator's upgrade adds must stay replaceable by the owner.
  IF owners[1] <> current_user THEN
    caller_settings := caller_settings || jsonb_build_object('role', current_setting('role'));
    PERFORM set_config('role', owners[1], true);
  END IF;

  -- Installing opens the schemas to every role, which must not happen to someone's own objects.
  IF to_regclass('sieve_internal.migrations') IS NULL AND EXISTS (
    SELECT FROM pg_depend WHERE refclassid = 'pg_namespace'::regclass AND deptype = 'n'
      AND refobjid IN (to_regnamespace('sieve'), to_regnamespace('sieve_internal'))
  ) THEN
    RAISE duplicate_schema USING MESSAGE =
      'Schema sieve or sieve_internal already holds objects that pg-sieve did not install. Rename that schema first.';
  END IF;
  CREATE TABLE IF NOT EXISTS sieve_internal.migrations (
    id serial PRIMARY KEY,
    name varchar(255) NOT NULL,
    run_on timestamp NOT NULL
  );
  CREATE UNIQUE INDEX IF NOT EXISTS migrations_name_key ON sieve_internal.migrations (name);

  IF to_regclass('sieve_internal.installation') IS NOT NULL THEN
    SELECT functions, CASE WHEN string_to_array(version, '.')::integer[] > string_to_array(this_version, '.')::integer[]
      THEN 'version ' || version END
    INTO known_functions, newer FROM sieve_internal.installation;
    -- In version 0.1.0 the view has no such column.
    known_types := ARRAY(SELECT jsonb_array_elements_text(to_jsonb(i) -> 'types') FROM sieve_internal.installation i);
    -- A schema-only dump brings the objects without the ledger's rows.
    INSERT INTO sieve_internal.migrations (name, run_on)
    SELECT done, now() FROM sieve_internal.installation, unnest(migrations) done
    WHERE done NOT IN (SELECT name FROM sieve_internal.migrations)
    ON CONFLICT DO NOTHING;
  END IF;
  newer := coalesce(newer, (
    SELECT 'migration ' || max(name) FROM sieve_internal.migrations WHERE name > last_migration COLLATE "C"));
  IF newer IS NOT NULL THEN
    RAISE object_not_in_prerequisite_state USING MESSAGE = format(
      'This database has pg-sieve %s, which is newer than this package (%s). A downgrade is not possible: '
      'install the newer package.', newer, this_version);
  END IF;

  -- Replacing a function moves its catalogue row, which is how finish.sql tells current from obsolete.
  -- UNLOGGED keeps the table out of logical replication.
  CREATE UNLOGGED TABLE sieve_internal.install_in_progress AS
  SELECT this_version AS version, caller_settings AS settings, known_types, '{}'::text[] AS types, (
    SELECT coalesce(jsonb_object_agg(p.oid, jsonb_build_object(
      'row', (p.xmin, p.ctid)::text, 'name', p.proname, 'ours', p.oid = ANY (known.oids))), '{}')
    FROM pg_proc p, (SELECT ARRAY(SELECT to_regprocedure(f)::oid FROM unnest(known_functions) f)) known (oids)
    WHERE p.pronamespace IN (to_regnamespace('sieve'), to_regnamespace('sieve_internal'))) AS functions;
END
$begin$;
