-- All that the other steps need to know of one column's change. They look at several together, as `changes`.
CALL sieve_internal.declare_type('type_change', $$
  source oid,
  source_typmod integer,
  target oid,
  typmod integer,
  type_sql text,          -- the new type, for SQL
  label text,             -- and for messages
  options jsonb,
  keeps_values boolean,   -- PostgreSQL's own conversion leaves every value as it is
  crosses_zones boolean,  -- between timestamp and timestamptz
  rel regclass,
  attnum smallint,
  name text,
  title text,             -- the column, for messages
  not_null boolean,       -- by the column's own constraint, or by its domain's
  generated boolean,
  conversion text,        -- SQL for the column's new value
  caller_path text
$$);

-- The change of a column of `rel`, which may be a partition or a child of the changed table. NULL if it has none.
CREATE OR REPLACE FUNCTION sieve_internal.find_change(rel oid, column_name text, changes sieve_internal.type_change[])
RETURNS sieve_internal.type_change
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  change sieve_internal.type_change;
BEGIN
  FOREACH change IN ARRAY changes LOOP
    CONTINUE WHEN change.name <> column_name;
    IF change.rel = rel OR rel IN (SELECT member FROM sieve_internal.column_family(change.rel, column_name)) THEN
      RETURN change;
    END IF;
  END LOOP;
  RETURN NULL;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.type_after(rel oid, column_name text, changes sieve_internal.type_change[])
RETURNS oid
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN coalesce((sieve_internal.find_change(rel, column_name, changes)).target,
    (SELECT atttypid FROM pg_attribute WHERE attrelid = rel AND attname = column_name::name));
END
$$;

-- A subquery with a table's columns as they would be, on which SQL can be tried without a right to read them.
CREATE OR REPLACE FUNCTION sieve_internal.build_stand_in(rel oid, changes sieve_internal.type_change[])
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN (
    SELECT format('(SELECT %s LIMIT 0)', string_agg(format('CAST(NULL AS %s) AS %I',
      sieve_internal.type_sql(sieve_internal.type_after(rel, attname, changes)), attname), ', ' ORDER BY attnum))
    FROM pg_attribute WHERE attrelid = rel AND attnum > 0 AND NOT attisdropped);
END
$$;

-- Our reasons end in a full stop, and PostgreSQL's do not.
CREATE OR REPLACE FUNCTION sieve_internal.as_sentence(reason text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN reason || CASE WHEN right(reason, 1) IN ('.', '?') THEN '' ELSE '.' END;
