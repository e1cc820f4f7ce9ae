CREATE OR REPLACE FUNCTION sieve_internal.execute_in_utc(statement text, caller_path text)
RETURNS void
LANGUAGE sql
SET TimeZone = 'UTC'
RETURN sieve_internal.execute_as_caller(statement, caller_path);

-- Raises check_violation unless every row meets a condition, whatever the caller's snapshot and row security show.
CREATE OR REPLACE FUNCTION sieve_internal.validate_rows(rel oid, condition text, caller_path text)
RETURNS void
LANGUAGE sql
RETURN sieve_internal.execute_as_caller(format(
  'ALTER TABLE %1$s ADD CONSTRAINT sieve_loss_check CHECK (%2$s); ALTER TABLE %1$s DROP CONSTRAINT sieve_loss_check',
  sieve_internal.table_sql(rel), condition), caller_path);

-- What must follow ALTER COLUMN TYPE, which resets a column's storage, leaves its serial sequence narrow, and knows
-- nothing of our defaults or of what the old domain brought.
CREATE OR REPLACE FUNCTION sieve_internal.build_follow_ups(change sieve_internal.type_change)
RETURNS SETOF text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN QUERY
  SELECT format('ALTER TABLE ONLY %s ALTER %I SET %s', sieve_internal.table_sql(f.member), change.name, setting)
  FROM sieve_internal.column_family(change.rel, change.name) f,
    unnest(sieve_internal.list_storage_settings(f.member, f.number, change.target)) setting
  UNION ALL
  SELECT format('ALTER SEQUENCE %s AS %s', sieve_internal.table_sql(s.seqrelid), becomes.oid::regtype)
  FROM pg_depend d JOIN pg_sequence s ON (d.classid, d.objid) = ('pg_class'::regclass, s.seqrelid)
    JOIN pg_type was ON was.oid = s.seqtypid
    JOIN pg_type becomes ON becomes.oid = change.target
  WHERE (d.refclassid, d.refobjid, d.refobjsubid, d.deptype) = ('pg_class'::regclass, change.rel, change.attnum, 'a')
    AND becomes.oid IN ('integer'::regtype, 'bigint'::regtype) AND becomes.typlen > was.typlen
  UNION ALL
  SELECT format('ALTER TABLE ONLY %s ALTER %I SET DEFAULT %s', sieve_internal.table_sql(member), change.name, converted)
  FROM sieve_internal.convert_defaults(change)
  UNION ALL
  SELECT format('ALTER TABLE %s ALTER %I SET NOT NULL', sieve_internal.table_sql(change.rel), change.name)
  WHERE sieve_internal.forbids_null(change.source) AND NOT sieve_internal.forbids_null(change.target);
END
$$;

-- Without this, PostgreSQL would reset the collation. That of a domain is kept too, unless the new one brings its own.
CREATE OR REPLACE FUNCTION sieve_internal.build_kept_collation(change sieve_internal.type_change)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN (
    SELECT format(' COLLATE %s.%I', c.collnamespace::regnamespace, c.collname)
    FROM pg_attribute a JOIN pg_collation c ON c.oid = a.attcollation, pg_type was, pg_type becomes
    WHERE (a.attrelid, a.attnum, was.oid, becomes.oid) = (change.rel, change.attnum, change.source, change.target)
      AND becomes.typcollation <> 0
      AND (a.attcollation <> was.typcollation
        OR becomes.typcollation = 'pg_catalog.default'::regcollation AND was.typcollation <> (
          SELECT typcollation FROM pg_type WHERE oid = (sieve_internal.unwrap_type(change.source, -1)).type_oid)));
END
$$;

-- Makes one table's changes in one ALTER TABLE. The loss check is part of the conversion, so it sees every row that the
-- rewrite sees, whatever the caller's snapshot and row security show.
CREATE OR REPLACE FUNCTION sieve_internal.alter_types(changes sieve_internal.type_change[])
RETURNS void
LANGUAGE plpgsql
AS $$
DECLARE
  in_utc CONSTANT boolean := (
    SELECT bool_and(c.keeps_values OR sieve_internal.keeps_values_in_utc(c)) AND bool_or(c.crosses_zones)
    FROM unnest(changes) c);
  change sieve_internal.type_change;
  steps text[];
  statement text;
BEGIN
  FOREACH change IN ARRAY changes LOOP
    statement := format('ALTER %I TYPE %s%s', change.name, change.type_sql,
      sieve_internal.build_kept_collation(change));
    IF change.keeps_values THEN
      steps := steps || statement;
    ELSIF change.generated THEN
      -- A generated column takes no USING.
      PERFORM sieve_internal.validate_rows(
        change.rel, sieve_internal.build_conversion_test(change.conversion, false), change.caller_path);
      steps := steps || statement;
    ELSE
      IF EXISTS (
        SELECT FROM sieve_internal.column_family(change.rel, change.name)
          JOIN pg_attrdef ON (adrelid, adnum) = (member, number))
      THEN
        steps := steps || format('ALTER %I DROP DEFAULT', change.name);
      END IF;
      steps := steps || (statement || CASE WHEN in_utc THEN '' ELSE ' USING ' || change.conversion END);
    END IF;
  END LOOP;

  statement := format('ALTER TABLE %s %s', sieve_internal.table_sql(change.rel), array_to_string(steps, ', '));
  IF in_utc THEN
    PERFORM sieve_internal.execute_in_utc(statement, change.caller_path);
  ELSE
    PERFORM sieve_internal.execute_as_caller(statement, change.caller_path);
  END IF;
END
$$;
