-- PostgreSQL does not say which row of an INSERT failed, so the records are tried again in halves. What succeeds stays
-- written until the error ends the call, so that a record meets the same rows as before, and all takes twice as long.

-- A record's values for these columns, as text to compare.
CREATE OR REPLACE FUNCTION sieve_internal.pick_values(record jsonb, names text[])
RETURNS text[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ARRAY(SELECT record ->> name FROM unnest(names) name);

-- Tells apart the foreign keys that may fail; NULL for another failure.
CREATE OR REPLACE FUNCTION sieve_internal.name_failed_parent(attempt sieve_internal.attempt)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN attempt.state = '23503' THEN 'constraint ' || attempt.constraint_name
  WHEN attempt.state = 'SV001' AND attempt.message = 'parent' THEN 'check ' || attempt.detail
END;

-- The places, from 0, of the records that may be at fault. One whose parent is among them is not.
CREATE OR REPLACE FUNCTION sieve_internal.list_suspects(
  change sieve_internal.change, records jsonb, failure sieve_internal.attempt)
RETURNS integer[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  violation sieve_internal.violation;
BEGIN
  IF sieve_internal.name_failed_parent(failure) IS NOT NULL THEN
    violation := sieve_internal.describe_violation(change, failure);
  END IF;
  IF violation.names IS NULL OR violation.referenced IS NULL THEN
    RETURN ARRAY(SELECT generate_series(0, jsonb_array_length(records) - 1));
  END IF;
  RETURN ARRAY(
    SELECT place - 1 FROM jsonb_array_elements(records) WITH ORDINALITY listed(record, place)
    WHERE sieve_internal.pick_values(record, violation.names) NOT IN (
      SELECT sieve_internal.pick_values(parent, violation.referenced) FROM jsonb_array_elements(records) parent
      WHERE parent ?| violation.referenced));
END
$$;

-- The first record that fails, and how. The place is NULL if none does any more.
CREATE OR REPLACE FUNCTION sieve_internal.find_failed_record(change sieve_internal.change, records jsonb,
  caller_path text, INOUT failure sieve_internal.attempt, OUT place integer)
LANGUAGE plpgsql VOLATILE
AS $$
DECLARE
  statements CONSTANT sieve_internal.statements := sieve_internal.render_statements(change);
  suspects integer[] := sieve_internal.list_suspects(change, records, failure);
  half integer[];
  attempt sieve_internal.attempt;
BEGIN
  WHILE suspects <> '{}' LOOP
    half := suspects[:(cardinality(suspects) + 1) / 2];
    attempt := sieve_internal.try_change_as_caller(
      statements, (SELECT jsonb_agg(records -> suspect) FROM unnest(half) suspect), caller_path);
    -- Foreign keys are checked last. Another one may fail only because a parent is in the other half.
    IF attempt.state IS NULL
      OR sieve_internal.name_failed_parent(attempt) <> coalesce(sieve_internal.name_failed_parent(failure), '')
    THEN
      suspects := suspects[cardinality(half) + 1:];
    ELSIF cardinality(half) > 1 THEN
      suspects := half;
    ELSE
      failure := attempt;
      place := half[1];
      RETURN;
    END IF;
  END LOOP;
END
$$;

-- Whether the record at `place` broke the primary key because an earlier one has the same. They are compared on the
-- key's types, since one value has many spellings: a UUID in capitals, or a moment in another zone.
CREATE OR REPLACE FUNCTION sieve_internal.repeats_primary_key(change sieve_internal.change, records jsonb,
  place integer, violation sieve_internal.violation, caller_path text)
RETURNS boolean
LANGUAGE plpgsql VOLATILE
AS $$
DECLARE
  field sieve_internal.field;
  key_fields sieve_internal.field[];
  incoming record;
  probe sieve_internal.statements;
BEGIN
  IF (place > 0 AND records -> place ?| violation.names) IS NOT TRUE OR NOT EXISTS (
    SELECT FROM sieve_internal.list_unique_keys((change.plan).context)
    WHERE is_primary AND sieve_internal.breaks_key(violation, names))
  THEN
    RETURN false;
  END IF;

  FOREACH field IN ARRAY change.fields LOOP
    CONTINUE WHEN field.is_fixed OR (field.name = ANY (violation.names)) IS NOT TRUE;
    field.is_key := true;
    key_fields := key_fields || field;
  END LOOP;
  change.fields := key_fields;
  incoming := sieve_internal.render_incoming(change);
  probe.write_sql := format('SELECT EXISTS (SELECT FROM %s GROUP BY %s HAVING %s OPERATOR(pg_catalog.=) '
    'ANY ((pg_catalog.array_agg(place ORDER BY place))[2:]))::pg_catalog.text',
    incoming.source, (SELECT string_agg(value_sql, ', ') FROM unnest((incoming.change).fields)), place + 1);
  RETURN (sieve_internal.try_change_as_caller(probe, records, caller_path)).result IS NOT DISTINCT FROM 'true';
END
$$;
