-- A rebuilt index, constraint or statistics object loses some of its settings, and in a partition even its name.
-- Which ones differs between versions of PostgreSQL. So we list them before and after, and put back what is missing.

-- Options as pg_class and pg_attribute store them, as SQL in brackets; NULL if there are none.
CREATE OR REPLACE FUNCTION sieve_internal.options_sql(stored text[], prefix text DEFAULT '')
RETURNS text
LANGUAGE sql STABLE
RETURN (
  SELECT '(' || string_agg(format('%s%I = %L', prefix, option_name, option_value), ', ') || ')'
  FROM pg_options_to_table(stored)
  -- PostgreSQL keeps options of its own here, such as a column's pg_attver, which no statement can set.
  WHERE NOT starts_with(option_name, 'pg_'));

-- In pg_class, 0 stands for the tablespace of the database.
CREATE OR REPLACE FUNCTION sieve_internal.tablespace_name(tablespace oid)
RETURNS name
LANGUAGE sql STABLE
RETURN (
  SELECT spcname FROM pg_tablespace t, pg_database
  WHERE datname = current_database() AND t.oid = coalesce(nullif(tablespace, 0), dattablespace));

-- The storage and compression that were chosen for a column, if they can apply to its new type.
CREATE OR REPLACE FUNCTION sieve_internal.list_storage_settings(rel oid, number smallint, target oid)
RETURNS text[]
LANGUAGE sql STABLE
RETURN (
  SELECT array_remove(ARRAY[
    'STORAGE ' || ('{"p": "plain", "e": "external", "m": "main", "x": "extended"}'::jsonb
      ->> nullif(a.attstorage, was.typstorage)::text),
    'COMPRESSION ' || ('{"p": "pglz", "l": "lz4"}'::jsonb ->> a.attcompression::text)], NULL)
  FROM pg_attribute a JOIN pg_type was ON was.oid = a.atttypid, pg_type becomes
  WHERE (a.attrelid, a.attnum, becomes.oid) = (rel, number, target) AND becomes.typstorage <> 'p');

-- The settings of the indexes, constraints and statistics objects of some tables, each as the statement that sets it.
CREATE OR REPLACE FUNCTION sieve_internal.list_settings(tables oid[])
RETURNS SETOF text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN QUERY
  SELECT setting
  FROM pg_index i JOIN pg_class c ON c.oid = i.indexrelid,
    sieve_internal.table_sql(i.indexrelid) index_name, sieve_internal.table_sql(i.indrelid) table_name,
    unnest(ARRAY[
      format('COMMENT ON INDEX %s IS %L', index_name, obj_description(c.oid, 'pg_class')),
      CASE WHEN i.indisclustered THEN format('ALTER TABLE %s CLUSTER ON %I', table_name, c.relname) END,
      CASE WHEN i.indisreplident
        THEN format('ALTER TABLE %s REPLICA IDENTITY USING INDEX %I', table_name, c.relname) END,
      format('ALTER INDEX %s SET TABLESPACE %I', index_name, sieve_internal.tablespace_name(c.reltablespace)),
      -- A partition's new index has the options of its parent's.
      CASE WHEN c.relkind = 'i' THEN format('ALTER INDEX %s ', index_name) || nullif(concat_ws(', ', (
        SELECT 'RESET (' || string_agg(quote_ident(option_name), ', ') || ')'
        FROM pg_class root, pg_options_to_table(root.reloptions)
        WHERE c.relispartition AND root.oid = pg_partition_root(c.oid)),
        'SET ' || sieve_internal.options_sql(c.reloptions)), '') END
    ] || ARRAY(
      SELECT format('ALTER INDEX %s ALTER %s SET STATISTICS %s', index_name, attnum, attstattarget)
      FROM pg_attribute WHERE attrelid = c.oid AND attstattarget >= 0)) setting
  WHERE i.indrelid = ANY (tables) AND setting IS NOT NULL
  UNION ALL
  SELECT format('COMMENT ON CONSTRAINT %I ON %s IS %L', conname, sieve_internal.table_sql(conrelid), description)
  FROM pg_constraint c JOIN pg_description ON (classoid, objoid) = ('pg_constraint'::regclass, c.oid)
  WHERE conrelid = ANY (tables)
  UNION ALL
  SELECT setting
  FROM pg_statistic_ext s, format('STATISTICS %s.%I', stxnamespace::regnamespace, stxname) object, unnest(ARRAY[
    format('COMMENT ON %s IS %L', object, obj_description(s.oid, 'pg_statistic_ext')),
    format('ALTER %s SET STATISTICS %s', object, coalesce(stxstattarget, -1)),
    format('ALTER %s OWNER TO %s', object, stxowner::regrole)]) setting
  WHERE stxrelid = ANY (tables);
END
$$;

-- The indexes and foreign keys that partitions have on behalf of a parent's. `origin` tells which that is, and so stays
-- the same through a rebuild.
CREATE OR REPLACE FUNCTION sieve_internal.list_partition_copies(tables oid[])
RETURNS TABLE (origin text, name text, renaming text)
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN QUERY
  WITH RECURSIVE keys(id, original) AS (
    SELECT oid, format('%s %s', conrelid, conname) FROM pg_constraint
    WHERE conrelid = ANY (tables) AND contype = 'f' AND conparentid = 0
    UNION ALL
    SELECT c.oid, original FROM keys JOIN pg_constraint c ON c.conrelid = ANY (tables) AND c.conparentid = id
  )
  SELECT format('index %s %s', i.indrelid, pg_partition_root(c.oid)) COLLATE "default",
    c.relname::text COLLATE "default",
    format('ALTER INDEX %s RENAME TO ', sieve_internal.table_sql(c.oid)) COLLATE "default"
  FROM pg_index i JOIN pg_class c ON c.oid = i.indexrelid WHERE i.indrelid = ANY (tables) AND c.relispartition
  UNION ALL
  SELECT format('key %s %s %s', conrelid, confrelid, original), conname,
    format('ALTER TABLE ONLY %s RENAME CONSTRAINT %I TO ', sieve_internal.table_sql(conrelid), conname)
  FROM keys JOIN pg_constraint ON oid = id WHERE conparentid <> 0;
END
$$;

-- `names` has each copy's old name by its origin.
CREATE OR REPLACE FUNCTION sieve_internal.restore_names(tables oid[], names jsonb, caller_path text)
RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
  -- One copy may now have the name that another had, so all step aside first.
  PERFORM sieve_internal.execute_all_as_caller(ARRAY(
    SELECT renaming || quote_ident('sieve_' || gen_random_uuid())
    FROM sieve_internal.list_partition_copies(tables) WHERE name <> names ->> origin), caller_path);
  PERFORM sieve_internal.execute_all_as_caller(ARRAY(
    SELECT renaming || quote_ident(names ->> origin)
    FROM sieve_internal.list_partition_copies(tables) WHERE name <> names ->> origin), caller_path);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.restore_settings(tables oid[], settings text[], caller_path text)
RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM sieve_internal.execute_all_as_caller(ARRAY(
    SELECT setting FROM unnest(settings) WITH ORDINALITY listed(setting, place)
    WHERE setting NOT IN (SELECT sieve_internal.list_settings(tables)) ORDER BY place), caller_path);
END
$$;
