-- Between timestamp and timestamptz, PostgreSQL needs no rewrite if the session's zone is UTC.
CREATE OR REPLACE FUNCTION sieve_internal.keeps_values_in_utc(change jsonb)
RETURNS boolean
LANGUAGE sql STABLE
RETURN (change -> 'crosses_zones')::boolean
  AND change #>> '{options,time_zone}' ~* '^((Etc/)?(UTC|UCT|GMT[+-]?0?|Universal|Zulu|Greenwich)|Z|[+-]00(:?00)?)$'
  AND ARRAY[change ->> 'source', change ->> 'target']::oid[] @> '{timestamp,timestamptz}'::regtype[]::oid[]
  AND sieve_internal.is_no_narrower('timestamp'::regtype,
    sieve_internal.read_type_options('timestamp'::regtype, (change -> 'source_typmod')::integer),
    sieve_internal.read_type_options('timestamp'::regtype, (change -> 'typmod')::integer));

CREATE OR REPLACE FUNCTION sieve_internal.execute_in_utc(statement text, caller_path text)
RETURNS void
LANGUAGE sql
SET TimeZone = 'UTC'
RETURN sieve_internal.execute_as_caller(statement, caller_path);

-- What must follow ALTER COLUMN TYPE, which resets a column's storage and leaves its serial sequence narrow.
CREATE OR REPLACE FUNCTION sieve_internal.build_follow_ups(rel oid, change jsonb)
RETURNS SETOF text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN QUERY
  SELECT format('ALTER TABLE ONLY %s ALTER %I SET %s', sieve_internal.table_sql(a.attrelid), a.attname, setting)
  FROM sieve_internal.column_family(rel, change ->> 'name') f
    JOIN pg_attribute a ON (a.attrelid, a.attnum) = (f.member, f.number)
    JOIN pg_type was ON was.oid = a.atttypid
    JOIN pg_type becomes ON becomes.oid = (change ->> 'target')::oid AND becomes.typstorage <> 'p',
    unnest(ARRAY[
      'STORAGE ' || ('{"p": "plain", "e": "external", "m": "main", "x": "extended"}'::jsonb
        ->> nullif(a.attstorage, was.typstorage)::text),
      'COMPRESSION ' || ('{"p": "pglz", "l": "lz4"}'::jsonb ->> a.attcompression::text)]) setting
  WHERE setting IS NOT NULL
  UNION ALL
  SELECT format('ALTER SEQUENCE %s AS %s', sieve_internal.table_sql(s.seqrelid), becomes.oid::regtype)
  FROM pg_depend d JOIN pg_sequence s ON (d.classid, d.objid) = ('pg_class'::regclass, s.seqrelid)
    JOIN pg_type was ON was.oid = s.seqtypid
    JOIN pg_type becomes ON becomes.oid = (change ->> 'target')::oid
  WHERE (d.refclassid, d.refobjid, d.refobjsubid, d.deptype)
      = ('pg_class'::regclass, rel, (change -> 'attnum')::integer, 'a')
    AND becomes.oid IN ('integer'::regtype, 'bigint'::regtype) AND becomes.typlen > was.typlen;
END
$$;

-- Without this, PostgreSQL would reset the column's collation.
CREATE OR REPLACE FUNCTION sieve_internal.build_kept_collation(rel oid, change jsonb)
RETURNS text
LANGUAGE sql STABLE
RETURN (
  SELECT format(' COLLATE %s.%I', c.collnamespace::regnamespace, c.collname)
  FROM pg_attribute a JOIN pg_type was ON was.oid = a.atttypid JOIN pg_collation c ON c.oid = a.attcollation
  WHERE a.attrelid = rel AND a.attnum = (change -> 'attnum')::smallint AND a.attcollation <> was.typcollation
    AND (SELECT typcollation <> 0 FROM pg_type WHERE oid = (change ->> 'target')::oid));

-- Makes the changes in one ALTER TABLE. The loss check is part of the conversion, so it sees every row that the
-- rewrite sees, whatever the caller's snapshot and row security show.
CREATE OR REPLACE FUNCTION sieve_internal.alter_types(rel regclass, changes jsonb, follow_ups text[], caller_path text)
RETURNS void
LANGUAGE plpgsql
AS $$
DECLARE
  alter_table CONSTANT text := format('ALTER TABLE %s ', sieve_internal.table_sql(rel));
  in_utc CONSTANT boolean := (
    SELECT bool_and((value -> 'keeps_values')::boolean OR sieve_internal.keeps_values_in_utc(value))
      AND bool_or((value -> 'crosses_zones')::boolean)
    FROM jsonb_each(changes));
  change jsonb;
  steps text[];
  statement text;
BEGIN
  FOR change IN SELECT value FROM jsonb_each(changes) ORDER BY value -> 'attnum' LOOP
    statement := format('ALTER %I TYPE %s%s', change ->> 'name', change ->> 'type_sql',
      sieve_internal.build_kept_collation(rel, change));
    IF (change -> 'keeps_values')::boolean THEN
      steps := steps || statement;
    ELSIF (change -> 'generated')::boolean THEN
      -- A generated column takes no USING. Validating a constraint reads every row just the same.
      PERFORM sieve_internal.execute_as_caller(format(
        '%1$s ADD CONSTRAINT sieve_loss_check CHECK (%2$s); %1$s DROP CONSTRAINT sieve_loss_check',
        alter_table, sieve_internal.build_conversion_test(change ->> 'conversion', false)), caller_path);
      steps := steps || statement;
    ELSE
      IF EXISTS (
        SELECT FROM sieve_internal.column_family(rel, change ->> 'name')
          JOIN pg_attrdef ON (adrelid, adnum) = (member, number))
      THEN
        steps := steps || format('ALTER %I DROP DEFAULT', change ->> 'name');
      END IF;
      steps := steps || (statement || CASE WHEN in_utc THEN '' ELSE ' USING ' || (change ->> 'conversion') END);
    END IF;
  END LOOP;

  IF in_utc THEN
    PERFORM sieve_internal.execute_in_utc(alter_table || array_to_string(steps, ', '), caller_path);
  ELSE
    PERFORM sieve_internal.execute_as_caller(alter_table || array_to_string(steps, ', '), caller_path);
  END IF;
  -- These hold defaults as they were printed under our search_path.
  FOREACH statement IN ARRAY follow_ups LOOP
    EXECUTE statement;
  END LOOP;
END
$$;
