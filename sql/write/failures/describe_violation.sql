-- What is known of the constraint behind an error.
CALL sieve_internal.declare_type('violation', $$
  names text[],               -- its columns, under their names in the table or view that is written
  referenced text[],          -- for a foreign key to the same table: the columns that they refer to
  is_referred_to boolean,     -- other rows refer to the one that was changed
  referrer text,              -- their table, unless it is hidden
  is_key boolean,             -- a unique index on just those columns, for all rows
  constraint_name text        -- NULL if it would tell of hidden columns
$$);

-- The names that columns of a storing table have in the table or view that is written; NULL for one that it lacks.
CREATE OR REPLACE FUNCTION sieve_internal.name_stored_columns(change sieve_internal.change, rel oid, attnums smallint[])
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := (change.plan).context;
BEGIN
  IF rel <> ALL ((change.storage).tables) THEN
    RETURN NULL;
  ELSIF context.kind <> 'v' THEN
    RETURN sieve_internal.name_columns(rel, attnums);
  END IF;
  RETURN ARRAY(
    SELECT (
      SELECT name FROM sieve_internal.list_origins(context.rel)
      JOIN pg_attribute ON attrelid = origin_rel AND attnum = origin_attnum
      WHERE attname = stored_name::pg_catalog.name
        AND (origin_rel = rel OR origin_rel IN (SELECT pg_partition_ancestors(rel)))
      ORDER BY name IN (SELECT field.name FROM unnest(change.fields) field) DESC LIMIT 1)
    FROM unnest(sieve_internal.name_columns(rel, attnums)) stored_name);
END
$$;

-- The columns that an index compares, also inside its expressions.
CREATE OR REPLACE FUNCTION sieve_internal.list_index_columns(rel oid, index_name text)
RETURNS smallint[]
LANGUAGE sql STABLE PARALLEL SAFE
RETURN (
  SELECT array_remove(indkey[:indnkeyatts - 1], 0::smallint) || ARRAY(
    SELECT DISTINCT parts[1]::smallint FROM regexp_matches(indexprs::text, ':varattno ([0-9]+)', 'g') parts)
  FROM pg_index JOIN pg_class ON oid = indexrelid WHERE indrelid = rel AND relname = index_name::name);

CREATE OR REPLACE FUNCTION sieve_internal.describe_violation(
  change sieve_internal.change, attempt sieve_internal.attempt)
RETURNS sieve_internal.violation
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := (change.plan).context;
  rel CONSTANT oid := (
    SELECT c.oid FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
    WHERE relname = attempt.table_name::name AND nspname = attempt.schema_name::name);
  written CONSTANT text[] := ARRAY(SELECT name FROM unnest(change.fields));
  broken record;
  attnums smallint[];
  violation sieve_internal.violation;
BEGIN
  violation.is_referred_to := false;
  IF attempt.state = 'SV001' AND attempt.message = 'parent' THEN
    violation.names := (change.parents[attempt.detail::integer]).names;
    violation.referenced := (change.parents[attempt.detail::integer]).referenced;
    RETURN violation;
  END IF;

  SELECT conkey, confrelid, confkey INTO broken
  FROM pg_constraint WHERE conrelid = rel AND conname = attempt.constraint_name::name;
  attnums := CASE
    WHEN attempt.state IN ('23505', '23P01') THEN sieve_internal.list_index_columns(rel, attempt.constraint_name)
    WHEN attempt.column_name <> ''
      THEN ARRAY(SELECT attnum FROM pg_attribute WHERE attrelid = rel AND attname = attempt.column_name::name)
    WHEN attempt.constraint_name <> '' THEN broken.conkey
    -- No partition takes the row.
    ELSE (SELECT partattrs::smallint[] FROM pg_partitioned_table WHERE partrelid = rel)
  END;
  violation.names := sieve_internal.name_stored_columns(change, rel, attnums);
  violation.is_key := attempt.state = '23505' AND EXISTS (
    SELECT FROM pg_index JOIN pg_class ON oid = indexrelid
    WHERE indrelid = rel AND relname = attempt.constraint_name::name AND indexprs IS NULL AND indpred IS NULL);

  -- ON DELETE SET NULL may meet NOT NULL.
  IF attempt.state IN ('23503', '23001') OR attempt.state = '23502' AND change.verb = 'delete' THEN
    violation.referenced := sieve_internal.name_stored_columns(change, broken.confrelid, broken.confkey);
    violation.is_referred_to := change.verb = 'delete' OR attempt.state = '23001'
      OR (violation.referenced && written AND (change.verb = 'update' OR violation.names IS NULL)
        AND (violation.names && written) IS NOT TRUE) IS TRUE;
    IF violation.is_referred_to THEN
      violation.names := violation.referenced;
      IF NOT sieve_internal.is_restricted(context.options) AND has_any_column_privilege(rel, 'SELECT') THEN
        violation.referrer := rel::regclass;
      END IF;
    END IF;
  ELSIF violation.names <@ context.names AND violation.names <> '{}' THEN
    violation.constraint_name := nullif(attempt.constraint_name, '');
  END IF;
  RETURN violation;
END
$$;

-- Whether an error came from the unique key with these columns.
CREATE OR REPLACE FUNCTION sieve_internal.breaks_key(violation sieve_internal.violation, key text[])
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (violation.is_key AND violation.names @> key AND violation.names <@ key) IS TRUE;
