CREATE OR REPLACE FUNCTION sieve_internal.refuse_record(code text, path text, number integer, reason text)
RETURNS void
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.raise_faults(ARRAY[sieve_internal.field_fault(code, NULL, path, NULL, reason, number)]);

-- Words a reason of stop_write. `path` is that of the record, or of the key or filter.
CREATE OR REPLACE FUNCTION sieve_internal.refuse_stopped(
  change sieve_internal.change, reason text, which integer, path text, number integer)
RETURNS void
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  CASE reason
    WHEN 'missing' THEN
      PERFORM sieve_internal.refuse_record('record_not_found', path, number,
        'There is no record with this key. It may have been deleted.');
    WHEN 'stale' THEN
      PERFORM sieve_internal.raise_faults(ARRAY[sieve_internal.field_fault('stale_record', NULL,
        sieve_internal.pointer_to('/expect', change.expected_names[which]), change.expected_names[which],
        'It no longer has the expected value. Read the record again, and then repeat the change.')]);
    WHEN 'too_many' THEN
      PERFORM sieve_internal.refuse_record('too_many_affected', path, number, CASE WHEN change.by_key IS NOT FALSE
        THEN 'The key fits several rows, so none was changed.'
        ELSE format('The filter matches more rows than max_affected (%s), so none was changed. Narrow it.',
          change.most_rows) END);
    WHEN 'repeated' THEN
      PERFORM sieve_internal.refuse_record('invalid_query', path, number,
        'An earlier record has the same key. Send each only once.');
    WHEN 'outside' THEN
      PERFORM sieve_internal.refuse_record('outside_scope', path, number,
        'The record is outside what may be written here.');
    ELSE
      IF NOT (change.storage).may_deny THEN
        RAISE serialization_failure USING MESSAGE = 'Another transaction has changed these rows meanwhile. Try again.';
      END IF;
      PERFORM sieve_internal.refuse_record('not_writable', path, number, format(
        'A policy or a trigger of the table did not let the %s happen, so nothing was changed.',
        CASE change.on_conflict WHEN 'update' THEN 'insert or update' ELSE change.verb END));
  END CASE;
END
$$;

-- Passes on what a trigger has raised in class 22 or 23, as a fault of the field that it names with USING COLUMN.
CREATE OR REPLACE FUNCTION sieve_internal.refuse_in_own_words(
  change sieve_internal.change, attempt sieve_internal.attempt, path text, number integer)
RETURNS void
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  name text;
BEGIN
  IF change.verb <> 'delete' AND attempt.column_name = ANY (((change.plan).context).names) THEN
    name := attempt.column_name;
    path := sieve_internal.pointer_to(path, name);
  END IF;
  PERFORM sieve_internal.raise_faults(ARRAY[sieve_internal.field_fault(
    CASE WHEN attempt.state LIKE '22%' THEN 'invalid_value' ELSE 'constraint_violation' END,
    attempt.state, path, name, attempt.message, number)]);
END
$$;

-- Raises an error that is no constraint's, such as a division by zero in a trigger, without its DETAIL. PostgreSQL
-- prints the values and names that it speaks of, so its message is passed on only where nothing is hidden.
CREATE OR REPLACE FUNCTION sieve_internal.refuse_other_failure(
  context sieve_internal.context, attempt sieve_internal.attempt, path text, number integer)
RETURNS void
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  message text := attempt.message;
BEGIN
  IF attempt.state = '42501' THEN
    RAISE insufficient_privilege USING MESSAGE = message;
  ELSIF attempt.state = '54000' THEN
    message := 'A value is too large to be stored or indexed.';
  ELSIF sieve_internal.is_restricted(context.options) OR NOT context.reads_all OR context.kind = 'v'
    OR row_security_active(context.rel)
  THEN
    message := concat('A value cannot be computed or stored', CASE attempt.state
      WHEN '22001' THEN ': it is too long'
      WHEN '22003' THEN ': it is out of range'
      WHEN '22012' THEN ': division by zero'
    END, '.');
  END IF;
  PERFORM sieve_internal.raise_faults(ARRAY[sieve_internal.field_fault('invalid_value',
    CASE WHEN attempt.state LIKE '22%' THEN attempt.state ELSE '22000' END, path, NULL, message, number)]);
END
$$;
