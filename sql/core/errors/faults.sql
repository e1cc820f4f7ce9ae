-- The stable codes of faults in a query or filter, with their SQLSTATEs.
CREATE OR REPLACE FUNCTION sieve_internal.fault_states()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{
  "invalid_option": "22023",
  "invalid_query": "22023",
  "unknown_key": "22023",
  "invalid_expression": "22023",
  "unknown_function": "22023",
  "dropped_function": "22023",
  "wrong_argument_count": "22023",
  "invalid_argument": "22023",
  "null_comparison": "22023",
  "ambiguous_relation": "22023",
  "invalid_cursor": "22023",
  "invalid_value": "22P02",
  "unknown_column": "42703",
  "unknown_relation": "42703",
  "type_mismatch": "42804",
  "record_not_found": "P0002",
  "stale_record": "55000",
  "not_writable": "42501",
  "outside_scope": "42501",
  "constraint_violation": "23000",
  "too_many_affected": "54000",
  "too_deep": "54000",
  "too_many_nodes": "54000",
  "too_many_literals": "54000",
  "too_many_relations": "54000",
  "too_many_words": "54000",
  "too_many_keys": "54000",
  "limit_too_large": "54000"
}'::jsonb;

-- STABLE, so that the planner never raises it ahead of time from a branch that is not taken.
CREATE OR REPLACE FUNCTION sieve_internal.raise_fault(code text, path text, message text, state text DEFAULT NULL)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RAISE USING
    ERRCODE = coalesce(state, sieve_internal.fault_states() ->> code),
    MESSAGE = message,
    DETAIL = jsonb_build_object('code', code, 'path', path);
END
$$;

-- A fault for raise_faults. The field's `name` and its record's `number`, from 1, may be NULL, and so may `state`.
CREATE OR REPLACE FUNCTION sieve_internal.field_fault(
  code text, state text, path text, name text, reason text, number bigint DEFAULT NULL)
RETURNS jsonb
LANGUAGE sql STABLE PARALLEL SAFE
RETURN jsonb_build_object('code', code, 'state', coalesce(state, sieve_internal.fault_states() ->> code), 'path', path,
  'message', CASE
    WHEN name IS NULL THEN concat('Record ' || number::text || ': ', reason)
    WHEN number IS NULL THEN format('Field %s: %s', sieve_internal.quote_value(name), reason)
    ELSE format('Record %s, field %s: %s', number, sieve_internal.quote_value(name), reason)
  END);

-- Raises the first fault, with the whole list as `faults`. The message has a line for each of the first hundred.
CREATE OR REPLACE FUNCTION sieve_internal.raise_faults(faults jsonb[])
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RAISE USING
    ERRCODE = faults[1] ->> 'state',
    MESSAGE = concat_ws(E'\n', (SELECT string_agg(fault ->> 'message', E'\n') FROM unnest(faults[:100]) fault), CASE
      WHEN cardinality(faults) > 10000 THEN 'There are more than 10,000 faults, and only those are listed.'
      WHEN cardinality(faults) > 100 THEN format('And %s more.', cardinality(faults) - 100)
    END),
    DETAIL = faults[1] - '{state,message}'::text[]
      || jsonb_build_object('faults', ARRAY(SELECT fault - 'state' FROM unnest(faults[:10000]) fault));
END
$$;

-- Extends a JSON Pointer (RFC 6901) by one key.
CREATE OR REPLACE FUNCTION sieve_internal.pointer_to(path text, key text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN path || '/' || replace(replace(key, '~', '~0'), '/', '~1');

-- Callers test `object - known <> '{}'` first, which is far cheaper than a call.
CREATE OR REPLACE FUNCTION sieve_internal.refuse_unknown_key(object jsonb, known text[], path text, noun text)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  key CONSTANT text := (SELECT jsonb_object_keys(object - known) LIMIT 1);
BEGIN
  IF key IS NOT NULL THEN
    PERFORM sieve_internal.raise_fault('unknown_key', sieve_internal.pointer_to(path, key), format(
      'Unknown key %s in %s.%s', sieve_internal.quote_value(key), noun,
      coalesce(
        nullif(sieve_internal.suggest(key, known), ''), format(' It takes: %s.', array_to_string(known, ', ')))));
  END IF;
END
$$;

-- Whether an error with this DETAIL is a fault in what a client sent. One in the options is the application's, and may
-- name what the client must not see.
CREATE OR REPLACE FUNCTION sieve_internal.is_fault_of_client(detail text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN detail LIKE '{"code":%' THEN detail::jsonb ->> 'path' !~ '^/options(/|$)' ELSE false END;
