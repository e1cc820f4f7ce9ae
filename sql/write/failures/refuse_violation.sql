-- Says what a broken constraint means for a form. PostgreSQL's own message and DETAIL name and print hidden columns.

-- `others` are the further visible columns of the constraint.
CREATE OR REPLACE FUNCTION sieve_internal.word_violation(
  attempt sieve_internal.attempt, violation sieve_internal.violation, has_field boolean, others text[])
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  together CONSTANT text := ' together with '
    || (SELECT string_agg(sieve_internal.quote_value(name), ' and ') FROM unnest(others) name);
  rule CONSTANT text := CASE WHEN violation.constraint_name IS NULL THEN 'a rule of the table'
    ELSE 'the rule ' || sieve_internal.quote_value(violation.constraint_name) END;
BEGIN
  IF violation.is_referred_to THEN
    RETURN concat(
      'Other records', ' in ' || violation.referrer, ' still refer to this one. Change or remove those first.');
  END IF;
  RETURN CASE
    WHEN attempt.state = '23502' AND has_field THEN 'A value is required.'
    WHEN attempt.state = '23502' THEN 'A value is required that cannot be given here.'
    WHEN attempt.state = '23505' AND has_field THEN concat('Another record already has this value', together, '.')
    WHEN attempt.state = '23505' THEN 'Such a record already exists.'
    WHEN attempt.state = '23P01' THEN 'It conflicts with another record.'
    WHEN attempt.state IN ('23503', 'SV001') THEN 'The record that it refers to does not exist.'
    WHEN attempt.constraint_name = '' AND attempt.table_name <> '' THEN 'The table has no partition for it.'
    ELSE concat('It breaks ', rule, together, '.')
  END;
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
