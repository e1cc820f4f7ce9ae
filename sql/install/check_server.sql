-- Refuses a server on which the package would misbehave. The caller's search_path is still in force.
DO $check$
BEGIN
  IF pg_catalog.current_setting('server_version_num')::integer OPERATOR(pg_catalog.<) 140000 THEN
    RAISE feature_not_supported USING MESSAGE = pg_catalog.format(
      'pg-sieve needs PostgreSQL 14 or later, and this server is %s.', pg_catalog.current_setting('server_version'));
  END IF;
  IF pg_catalog.getdatabaseencoding() OPERATOR(pg_catalog.<>) 'UTF8' THEN
    RAISE feature_not_supported USING MESSAGE = pg_catalog.format(
      'pg-sieve needs a UTF8 database to read accents, currency signs and spaces, and %I is %s. '
      'Create the database with ENCODING ''UTF8''.', pg_catalog.current_database(), pg_catalog.getdatabaseencoding());
  END IF;
  IF pg_catalog.length('é') OPERATOR(pg_catalog.<>) 1 THEN
    RAISE feature_not_supported USING MESSAGE =
      'This script is UTF-8 but was read in another encoding, which would garble it. Set client_encoding to UTF8.';
  END IF;
END
$check$;
