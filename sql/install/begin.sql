-- Takes the lock, makes the ledger, refuses a downgrade, and pins the settings that finish.sql puts back.
DO $begin$
DECLARE
  this_version CONSTANT pg_catalog.text := '0.1.0';
  last_migration CONSTANT pg_catalog.text := '0003_registry';
  caller_settings CONSTANT pg_catalog.jsonb := pg_catalog.jsonb_build_object(
    'search_path', pg_catalog.current_setting('search_path'),
    'client_min_messages', pg_catalog.current_setting('client_min_messages'),
    'role', pg_catalog.current_setting('role'));
  owner pg_catalog.name;
  newer pg_catalog.text;
BEGIN
  PERFORM pg_catalog.set_config('search_path', 'pg_catalog, pg_temp', true);
  PERFORM set_config('client_min_messages', 'warning', true);

  IF current_setting('server_version_num')::integer < 140000 THEN
    RAISE feature_not_supported USING MESSAGE = format(
      'pg-sieve needs PostgreSQL 14 or later, and this server is %s.', current_setting('server_version'));
  END IF;
  IF getdatabaseencoding() <> 'UTF8' THEN
    RAISE feature_not_supported USING MESSAGE = format(
      'pg-sieve needs a UTF8 database to read accents, currency signs and spaces, and %I is %s. '
      'Create the database with ENCODING ''UTF8''.', current_database(), getdatabaseencoding());
  END IF;

  -- The bytes of "pg-sieve". uninstall.sql takes the same lock.
  PERFORM pg_advisory_xact_lock(8099492428561872485);

  FOR owner IN SELECT pg_get_userbyid(nspowner) FROM pg_namespace WHERE nspname IN ('sieve', 'sieve_internal') LOOP
    IF NOT pg_has_role(owner, 'MEMBER') THEN
      RAISE insufficient_privilege USING MESSAGE = format(
        'The schemas of pg-sieve belong to role %I. Install as that role, or as a member of it.', owner);
    END IF;
  END LOOP;
  -- What an administrator's upgrade adds must stay replaceable by the owner.
  IF owner <> current_user THEN
    PERFORM set_config('role', owner, true);
  END IF;

  IF to_regnamespace('sieve_internal') IS NULL THEN
    CREATE SCHEMA sieve_internal;
  END IF;
  CREATE TABLE IF NOT EXISTS sieve_internal.migrations (
    id serial PRIMARY KEY,
    name varchar(255) NOT NULL,
    run_on timestamp NOT NULL
  );
  CREATE TABLE IF NOT EXISTS sieve_internal.installation (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    version text NOT NULL,
    functions text[] NOT NULL DEFAULT '{}'
  );

  SELECT 'version ' || version INTO newer FROM sieve_internal.installation
  WHERE string_to_array(version, '.')::integer[] > string_to_array(this_version, '.')::integer[];
  IF newer IS NULL THEN
    SELECT 'migration ' || name INTO newer FROM sieve_internal.migrations WHERE name > last_migration COLLATE "C";
  END IF;
  IF newer IS NOT NULL THEN
    RAISE object_not_in_prerequisite_state USING MESSAGE = format(
      'This database has pg-sieve %s, which is newer than this package (%s). A downgrade is not possible: '
      'install the newer package.', newer, this_version);
  END IF;
  INSERT INTO sieve_internal.installation (version) VALUES (this_version)
  ON CONFLICT (only_row) DO UPDATE SET version = excluded.version;

  -- Replacing a function moves its catalogue row, which is how finish.sql tells current from obsolete.
  CREATE TABLE sieve_internal.install_in_progress AS
  SELECT caller_settings AS settings, ARRAY(
    SELECT (p.oid, p.xmin, p.ctid)::text
    FROM pg_proc p JOIN pg_namespace n ON n.oid = p.pronamespace
    WHERE n.nspname IN ('sieve', 'sieve_internal')) AS function_rows;
END
$begin$;
