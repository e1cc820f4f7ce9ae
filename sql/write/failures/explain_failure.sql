-- Whether an upsert failed on its own key: another transaction took it meanwhile, or row security hides its row.
CREATE OR REPLACE FUNCTION sieve_internal.is_key_taken(change sieve_internal.change, attempt sieve_internal.attempt)
RETURNS boolean
LANGUAGE sql STABLE
RETURN CASE WHEN change.on_conflict IS NULL OR attempt.state <> '23505' THEN false
  ELSE sieve_internal.breaks_key(
    sieve_internal.describe_violation(change, attempt), ARRAY(SELECT name FROM unnest(change.fields) WHERE is_key)) END;

-- Whether a trigger has worded the error. One in another language than PL/pgSQL is known by naming no table and no
-- type, as PostgreSQL does for a constraint.
CREATE OR REPLACE FUNCTION sieve_internal.has_own_words(change sieve_internal.change, attempt sieve_internal.attempt)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (change.storage).has_triggers AND left(attempt.state, 2) IN ('22', '23')
  AND (attempt.is_raised OR attempt.state LIKE '23%' AND attempt.table_name = '' AND attempt.type_name = '');

-- An error of PostgreSQL's may stand for a reason of stop_write. NULL if it is just what it says.
CREATE OR REPLACE FUNCTION sieve_internal.find_deeper_reason(change sieve_internal.change, records jsonb, place integer,
  attempt sieve_internal.attempt, caller_path text)
RETURNS text
LANGUAGE plpgsql VOLATILE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := (change.plan).context;
  violation CONSTANT sieve_internal.violation := sieve_internal.describe_violation(change, attempt);
BEGIN
  IF sieve_internal.would_leave_scope(change, records -> place, violation, attempt.state, caller_path) THEN
    RETURN 'outside';
  ELSIF sieve_internal.repeats_primary_key(change, records, place, violation, caller_path) THEN
    RETURN 'repeated';
  ELSIF sieve_internal.is_key_taken(change, attempt) AND jsonb_strip_nulls(records -> place)
    ?& ARRAY(SELECT name FROM unnest(change.fields) WHERE is_key AND NOT is_fixed)
  THEN
    -- No attempt saw the row that has the key. It is hidden, or newer than the transaction's snapshot.
    RETURN CASE
      WHEN row_security_active(context.rel) THEN 'outside'
      WHEN NOT (change.storage).may_deny THEN 'short'
    END;
  END IF;
  RETURN NULL;
END
$$;

-- Raises the error for a failed change. `sent` are the records as the client wrote them.
CREATE OR REPLACE FUNCTION sieve_internal.explain_failure(change sieve_internal.change, sent jsonb, records jsonb,
  attempt sieve_internal.attempt, caller_path text)
RETURNS void
LANGUAGE plpgsql VOLATILE
AS $$
DECLARE
  found_record record;
  place integer := 0;
  number integer;
  path text;
  target_path text;
  reason text;
BEGIN
  IF attempt.state <> 'SV001' AND attempt.detail LIKE '{"code":%' THEN
    RAISE USING ERRCODE = attempt.state, MESSAGE = attempt.message, DETAIL = attempt.detail;
  ELSIF change.verb <> 'delete' AND (attempt.state LIKE '22%' OR attempt.state LIKE '54%' OR attempt.type_name <> ''
    OR ((change.plan).context).guard IS NOT NULL)
  THEN
    -- A value may have looked plainer than it is. Under a scope, whether that shows must not depend on hidden rows.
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
    WHEN attempt.state = '44000' OR attempt.state = '42501' AND attempt.message LIKE '%row-level security%'
      THEN 'outside'
    ELSE sieve_internal.find_deeper_reason(change, records, place, attempt, caller_path)
  END;
  IF reason IS NOT NULL THEN
    PERFORM sieve_internal.refuse_stopped(change, reason, CASE reason WHEN 'stale' THEN attempt.detail::integer END,
      CASE reason WHEN 'outside' THEN path ELSE target_path END, number);
  ELSIF sieve_internal.has_own_words(change, attempt) THEN
    PERFORM sieve_internal.refuse_in_own_words(change, attempt, path, number);
  ELSIF attempt.state LIKE '23%' OR attempt.state = 'SV001' THEN
    PERFORM sieve_internal.refuse_violation(change, attempt, records -> place, path, number);
  END IF;
  PERFORM sieve_internal.refuse_other_failure(
    (change.plan).context, attempt, CASE change.verb WHEN 'insert' THEN path ELSE '' END, number);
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
DECLARE
  sent CONSTANT jsonb := coalesce(request -> 'records', jsonb_build_array(request -> 'set'));
BEGIN
  records := coalesce(records, sent);
  change.counts_first := true;
  change.locks_first := true;
  FOR retry IN 1..4 LOOP
    EXIT WHEN NOT (attempt.state = 'SV001' AND attempt.message = 'short'
      AND (change.verb <> 'insert' OR change.on_conflict IS NOT NULL) OR sieve_internal.is_key_taken(change, attempt));
    attempt := sieve_internal.try_change_as_caller(sieve_internal.render_statements(change), records, caller_path);
    IF attempt.state IS NULL THEN
      RETURN attempt.result;
    END IF;
  END LOOP;
  PERFORM sieve_internal.explain_failure(change, sent, records, attempt, caller_path);
  RETURN NULL;
END
$$;
