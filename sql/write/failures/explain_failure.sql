-- Whether an upsert failed on its own key: another transaction took it meanwhile, or row security hides its row.
CREATE OR REPLACE FUNCTION sieve_internal.is_key_taken(change sieve_internal.change, attempt sieve_internal.attempt)
RETURNS boolean
LANGUAGE sql STABLE
RETURN CASE WHEN change.on_conflict IS NOT NULL AND attempt.state = '23505' THEN coalesce(
  (sieve_internal.describe_violation(change, attempt)).names <@ ARRAY(SELECT name FROM unnest(change.fields) WHERE is_key),
  false) ELSE false END;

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
      PERFORM sieve_internal.refuse_record('too_many_affected', path, number, CASE WHEN change.by_key
        THEN 'The key fits several rows, so none was changed. Use a filter.'
        ELSE format('The filter matches more rows than max_affected (%s), so none was changed. Narrow it, or raise that option.',
          change.most_rows) END);
    WHEN 'repeated' THEN
      PERFORM sieve_internal.refuse_record('invalid_query', path, number,
        'An earlier record has the same key. Send each only once.');
    WHEN 'outside' THEN
      PERFORM sieve_internal.refuse_record('outside_scope', path, number, 'The record is outside what may be written here.');
    ELSE
      IF NOT (change.storage).may_deny THEN
        RAISE serialization_failure USING MESSAGE = 'Other transactions kept changing these rows. Try again.';
      END IF;
      PERFORM sieve_internal.refuse_record('not_writable', path, number, format(
        'A policy or a trigger of the table did not let the %s happen, so nothing was changed.', change.verb));
  END CASE;
END
$$;

-- Raises an error that is no constraint's, such as a division by zero in a trigger, without its DETAIL. PostgreSQL
-- quotes the values and names that it speaks of, which may be hidden.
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
  ELSIF sieve_internal.is_restricted(context.options) OR NOT context.reads_all OR context.kind = 'v'
    OR row_security_active(context.rel)
  THEN
    message := CASE WHEN message ~ '[0-9"«»„“:]' THEN 'A value cannot be computed or stored.' ELSE message END;
  END IF;
  PERFORM sieve_internal.raise_faults(ARRAY[sieve_internal.field_fault(
    'invalid_value', CASE WHEN attempt.state LIKE '22%' THEN attempt.state ELSE '22000' END, path, NULL, message, number)]);
END
$$;

-- Raises the error for a failed change. `sent` are the records as the client wrote them.
CREATE OR REPLACE FUNCTION sieve_internal.explain_failure(change sieve_internal.change, sent jsonb, records jsonb,
  attempt sieve_internal.attempt, caller_path text)
RETURNS void
LANGUAGE plpgsql VOLATILE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := (change.plan).context;
  found_record record;
  place integer := 0;
  number integer;
  path text;
  target_path text;
  reason text;
BEGIN
  IF attempt.state <> 'SV001' AND attempt.detail LIKE '{"code":%' THEN
    RAISE USING ERRCODE = attempt.state, MESSAGE = attempt.message, DETAIL = attempt.detail;
  ELSIF change.verb <> 'delete' AND (attempt.state LIKE '22%' OR attempt.state LIKE '54%' OR attempt.type_name <> '') THEN
    -- A value may have looked plainer than it is.
    PERFORM sieve_internal.read_values(change, sent, '{}', true);
  END IF;

  IF attempt.state = 'SV001' AND attempt.message = 'repeated' THEN
    place := attempt.detail::integer - 1;
  ELSIF change.verb = 'insert' AND jsonb_array_length(records) > 1 THEN
    found_record := sieve_internal.find_failed_record(change, records, caller_path, attempt);
    attempt := found_record.failure;
    place := found_record.place;
  END IF;
  number := CASE WHEN jsonb_array_length(records) > 1 THEN place + 1 END;
  target_path := CASE WHEN change.verb = 'insert' THEN sieve_internal.record_path('insert', place)
    WHEN change.by_key THEN '/key' ELSE '/filter' END;
  path := CASE change.verb WHEN 'update' THEN '/set' ELSE target_path END;

  reason := CASE
    WHEN attempt.state = 'SV001' THEN nullif(attempt.message, 'parent')
    -- A view's CHECK OPTION and a policy's WITH CHECK are scopes too.
    WHEN attempt.state = '44000' OR attempt.state = '42501' AND attempt.message LIKE '%row-level security%' THEN 'outside'
    WHEN attempt.state NOT LIKE '23%' THEN NULL
    WHEN (attempt.state IN ('23505', '23P01') OR change.on_conflict IS NOT NULL)
      AND sieve_internal.would_leave_scope(change, records -> place, caller_path) THEN 'outside'
    WHEN sieve_internal.is_key_taken(change, attempt) AND row_security_active(context.rel) THEN 'outside'
    WHEN attempt.state = '23505' AND sieve_internal.repeats_primary_key(change, records, place, attempt) THEN 'repeated'
  END;
  IF reason IS NOT NULL THEN
    PERFORM sieve_internal.refuse_stopped(change, reason, CASE reason WHEN 'stale' THEN attempt.detail::integer END,
      CASE reason WHEN 'outside' THEN path ELSE target_path END, number);
  ELSIF sieve_internal.is_key_taken(change, attempt) AND NOT (change.storage).has_triggers
    AND current_setting('transaction_isolation') <> 'read committed'
    AND records -> place ?& ARRAY(SELECT name FROM unnest(change.fields) WHERE is_key AND NOT is_fixed)
  THEN
    RAISE serialization_failure USING MESSAGE = 'Another transaction has just taken this key. Try again.';
  ELSIF attempt.state LIKE '23%' OR attempt.state = 'SV001' THEN
    PERFORM sieve_internal.refuse_violation(change, attempt, records -> place, path, number);
  END IF;
  PERFORM sieve_internal.refuse_other_failure(context, attempt, path, number);
END
$$;

-- Gives the result of a change whose first attempt failed, or raises. If a row was passed over or a key was taken,
-- another transaction may have come between. A new attempt sees what that did, and succeeds or tells why not.
CREATE OR REPLACE FUNCTION sieve_internal.settle_failure(change sieve_internal.change, request jsonb, records jsonb,
  attempt sieve_internal.attempt, caller_path text)
RETURNS text
LANGUAGE plpgsql VOLATILE
SET search_path = pg_catalog, pg_temp
SET quote_all_identifiers = off
AS $$
BEGIN
  change.counts_first := true;
  FOR retry IN 1..4 LOOP
    EXIT WHEN NOT (attempt.state = 'SV001' AND attempt.message = 'short'
      AND (change.verb <> 'insert' OR change.on_conflict IS NOT NULL) OR sieve_internal.is_key_taken(change, attempt));
    attempt := sieve_internal.try_change_as_caller(sieve_internal.render_statements(change), records, caller_path);
    IF attempt.state IS NULL THEN
      RETURN attempt.result;
    END IF;
  END LOOP;
  PERFORM sieve_internal.explain_failure(
    change, coalesce(request -> 'records', jsonb_build_array(request -> 'set')), records, attempt, caller_path);
  RETURN NULL;
END
$$;
