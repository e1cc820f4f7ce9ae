-- A relation's name for SQL that runs under any search_path.
CREATE OR REPLACE FUNCTION sieve_internal.table_sql(rel oid)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN (SELECT format('%s.%I', relnamespace::regnamespace, relname) FROM pg_class WHERE oid = rel);

-- Raises unless `rel` is a table, or with `views_too` anything else that has rows.
CREATE OR REPLACE FUNCTION sieve_internal.require_table(rel regclass, views_too boolean)
RETURNS void
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  kind CONSTANT "char" := (SELECT relkind FROM pg_class WHERE oid = rel);
BEGIN
  IF kind IS NULL THEN
    RAISE invalid_parameter_value USING MESSAGE = format('There is no table %s.', coalesce(rel::text, 'NULL'));
  ELSIF kind NOT IN ('r', 'p') AND NOT (views_too AND kind IN ('v', 'm', 'f')) THEN
    RAISE wrong_object_type USING MESSAGE = format('This needs a table%s, and is given %s.',
      CASE WHEN views_too THEN ' or view' END, pg_describe_object('pg_class'::regclass, rel, 0));
  END IF;
END
$$;

-- Checks the options of a function that reads or changes whole columns, which could not keep to a scope.
CREATE OR REPLACE FUNCTION sieve_internal.check_column_options(options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  checked CONSTANT jsonb := sieve_internal.check_options(options);
BEGIN
  IF checked ? 'scope' THEN
    PERFORM sieve_internal.raise_fault('invalid_option', '/options/scope',
      'A column''s type concerns all of its rows, and would reveal those outside the option scope. Leave scope out.');
  END IF;
  RETURN checked;
END
$$;

-- The columns that the caller may see.
CREATE OR REPLACE FUNCTION sieve_internal.allowed_attributes(rel oid, options jsonb)
RETURNS TABLE (number smallint, name name, type oid, typmod integer)
LANGUAGE sql STABLE PARALLEL SAFE
BEGIN ATOMIC
  SELECT attnum, attname, atttypid, atttypmod FROM pg_attribute
  WHERE attrelid = rel AND sieve_internal.is_visible_column(rel, attnum, attname, options -> 'allow_columns');
END;

-- Locks a table whose rows are about to be read, and raises if they cannot be.
CREATE OR REPLACE FUNCTION sieve_internal.open_for_scans(rel regclass, views_too boolean, caller_path text)
RETURNS void
LANGUAGE plpgsql VOLATILE
AS $$
BEGIN
  PERFORM sieve_internal.require_table(rel, views_too);
  PERFORM sieve_internal.lock_for_reading(rel);
  IF NOT has_any_column_privilege(rel, 'SELECT') THEN
    RAISE insufficient_privilege USING MESSAGE = format('Role %I may read no column of %s.', current_user, rel);
  END IF;
  IF current_setting('transaction_isolation') NOT IN ('repeatable read', 'serializable') THEN
    RETURN;
  END IF;

  -- A table that was rewritten after the snapshot looks empty, and pg_class still shows its old file.
  -- Planning a query locks the partitions too.
  PERFORM sieve_internal.value_as_caller(
    format('SELECT pg_catalog.to_jsonb(true) FROM %s LIMIT 0', sieve_internal.table_sql(rel)), caller_path);
  IF EXISTS (
    SELECT FROM sieve_internal.column_family(rel, NULL) JOIN pg_class ON oid = member
    WHERE relfilenode NOT IN (0, pg_relation_filenode(member)))
  THEN
    RAISE serialization_failure USING MESSAGE = format(
      'Another transaction has rewritten %s since this one began. Try again.', rel);
  END IF;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.require_attnum(rel regclass, column_name text, options jsonb)
RETURNS smallint
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  attnum CONSTANT smallint := (
    SELECT number FROM sieve_internal.allowed_attributes(rel, options) WHERE name = column_name);
BEGIN
  IF attnum IS NULL THEN
    RAISE undefined_column USING MESSAGE = format('Table %s has no column %s.%s', rel,
      sieve_internal.quote_value(column_name), sieve_internal.suggest(column_name,
        ARRAY(SELECT name::text FROM sieve_internal.allowed_attributes(rel, options) ORDER BY number)));
  END IF;
  RETURN attnum;
END
$$;

-- A column in its table, and in every partition and child table below. Parents come before their children.
CREATE OR REPLACE FUNCTION sieve_internal.column_family(rel oid, column_name text)
RETURNS TABLE (member oid, number smallint)
LANGUAGE sql STABLE PARALLEL SAFE ROWS 1
BEGIN ATOMIC
  WITH RECURSIVE tables(id) AS (SELECT rel UNION SELECT inhrelid FROM pg_inherits JOIN tables ON inhparent = id)
  SELECT id, (SELECT attnum FROM pg_attribute WHERE attrelid = id AND attname = column_name::name) FROM tables;
END;

-- Whether a type is a NOT NULL domain, or is built on one.
CREATE OR REPLACE FUNCTION sieve_internal.forbids_null(type_oid oid)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN (
  SELECT bool_or(typnotnull) FROM unnest(sieve_internal.domain_chain(type_oid)) layer JOIN pg_type ON oid = layer);
