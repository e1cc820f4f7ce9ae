-- Says what a broken constraint means for a form. PostgreSQL's own message and DETAIL name and print hidden columns.

-- What is known of the constraint behind an error.
CALL sieve_internal.declare_type('violation', $$
  names text[],               -- its columns, under their names in the table or view that is written
  referenced text[],          -- for a foreign key to the same table: the columns that they refer to
  is_referred_to boolean,     -- other rows refer to the one that was changed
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
      WHERE attname = stored_name::pg_catalog.name AND (origin_rel = rel OR origin_rel IN (SELECT pg_partition_ancestors(rel)))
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

CREATE OR REPLACE FUNCTION sieve_internal.describe_violation(change sieve_internal.change, attempt sieve_internal.attempt)
RETURNS sieve_internal.violation
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  rel CONSTANT oid := (
    SELECT c.oid FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
    WHERE relname = attempt.table_name::name AND nspname = attempt.schema_name::name);
  written CONSTANT text[] := ARRAY(SELECT name FROM unnest(change.fields));
  broken record;
  attnums smallint[];
  violation sieve_internal.violation;
BEGIN
  IF attempt.state = 'SV001' AND attempt.message = 'parent' THEN
    RETURN ROW((change.parents[attempt.detail::integer]).names, (change.parents[attempt.detail::integer]).referenced,
      false, NULL::text);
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
  violation.is_referred_to := false;

  IF attempt.state IN ('23503', '23001') THEN
    violation.referenced := sieve_internal.name_stored_columns(change, broken.confrelid, broken.confkey);
    violation.is_referred_to := change.verb = 'delete' OR attempt.state = '23001'
      OR (violation.referenced && written AND (change.verb = 'update' OR violation.names IS NULL)
        AND (violation.names && written) IS NOT TRUE) IS TRUE;
    IF violation.is_referred_to THEN
      violation.names := violation.referenced;
    END IF;
  ELSIF violation.names <@ ((change.plan).context).names AND violation.names <> '{}' THEN
    violation.constraint_name := nullif(attempt.constraint_name, '');
  END IF;
  RETURN violation;
END
$$;

-- `others` are the further visible columns of the constraint.
CREATE OR REPLACE FUNCTION sieve_internal.word_violation(
  attempt sieve_internal.attempt, violation sieve_internal.violation, has_field boolean, others text[])
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  together CONSTANT text := ' together with '
    || (SELECT string_agg(sieve_internal.quote_value(name), ' and ') FROM unnest(others) name);
  rule CONSTANT text := coalesce('the rule ' || sieve_internal.quote_value(violation.constraint_name), 'a rule of the table');
BEGIN
  IF violation.is_referred_to THEN
    RETURN 'Other records still refer to this one. Change or remove those first.';
  ELSIF attempt.state = 'SV001' OR attempt.table_name <> '' OR attempt.type_name <> '' THEN
    RETURN CASE
      WHEN attempt.state = '23502' AND has_field THEN 'A value is required.'
      WHEN attempt.state = '23502' THEN 'A value is required that cannot be given here.'
      WHEN attempt.state = '23505' AND has_field THEN concat('Another record already has this value', together, '.')
      WHEN attempt.state = '23505' THEN 'Such a record already exists.'
      WHEN attempt.state = '23P01' THEN 'It conflicts with another record.'
      WHEN attempt.state IN ('23503', 'SV001') THEN 'The record that it refers to does not exist.'
      WHEN attempt.constraint_name = '' THEN 'The table has no partition for it.'
      ELSE concat('It breaks ', rule, together, '.')
    END;
  END IF;
  -- PostgreSQL names a table or a type, so these are the words of a trigger.
  RETURN attempt.message;
END
$$;

-- The other visible NOT NULL columns that a record leaves empty, so that a form can mark them all at once.
CREATE OR REPLACE FUNCTION sieve_internal.list_empty_required(change sieve_internal.change, record jsonb)
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := (change.plan).context;
BEGIN
  RETURN ARRAY(
    SELECT name FROM sieve_internal.list_written_origins(context.rel, change.verb)
      JOIN pg_attribute ON attrelid = origin_rel AND attnum = origin_attnum
      JOIN pg_type ON pg_type.oid = atttypid
    WHERE name = ANY (context.names) AND (context.options -> 'fixed_values' ? name) IS NOT TRUE
    GROUP BY name
    HAVING bool_or(attnotnull OR typnotnull) AND (record -> name = 'null'
      OR change.verb = 'insert' AND change.on_conflict IS DISTINCT FROM 'update' AND NOT record ? name
        AND NOT bool_or(atthasdef OR attidentity <> '' OR typdefaultbin IS NOT NULL))
    ORDER BY array_position(context.names, name));
END
$$;

-- Raises a fault for each field of `record` that the constraint is about, or else one for the record.
CREATE OR REPLACE FUNCTION sieve_internal.refuse_violation(change sieve_internal.change, attempt sieve_internal.attempt,
  record jsonb, path text, number integer)
RETURNS void
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := (change.plan).context;
  violation CONSTANT sieve_internal.violation := sieve_internal.describe_violation(change, attempt);
  state CONSTANT text := CASE attempt.state WHEN 'SV001' THEN '23503' ELSE attempt.state END;
  visible CONSTANT text[] := ARRAY(SELECT name FROM unnest(context.names) name WHERE name = ANY (violation.names));
  marked text[] := ARRAY(SELECT name FROM unnest(visible) name WHERE record ? name);
BEGIN
  IF marked = '{}' AND change.verb <> 'delete' THEN
    marked := visible;
  END IF;
  -- A trigger may fill the others.
  IF state = '23502' AND NOT (change.storage).has_triggers AND change.verb <> 'delete' THEN
    marked := ARRAY(SELECT name FROM unnest(context.names) name
      WHERE name = ANY (marked || sieve_internal.list_empty_required(change, record)));
  END IF;

  PERFORM sieve_internal.raise_faults(ARRAY(
    SELECT sieve_internal.field_fault('constraint_violation', state,
      coalesce(field.reset_path, sieve_internal.pointer_to(path, name), path), name,
      sieve_internal.word_violation(attempt, violation, name IS NOT NULL, array_remove(visible, name)), number)
      || jsonb_strip_nulls(jsonb_build_object('constraint', violation.constraint_name))
    FROM unnest(CASE marked WHEN '{}' THEN '{NULL}' ELSE marked END) WITH ORDINALITY listed(name, place)
    LEFT JOIN unnest(change.fields) field USING (name)
    ORDER BY place));
END
$$;
