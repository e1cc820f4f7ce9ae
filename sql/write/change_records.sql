CREATE OR REPLACE FUNCTION sieve_internal.prepare_change(verb text, rel regclass, request jsonb, options jsonb,
  schemas name[], caller_path text,
  OUT change sieve_internal.change, OUT records jsonb, OUT statements sieve_internal.statements)
LANGUAGE plpgsql VOLATILE
SET search_path = pg_catalog, pg_temp
SET plan_cache_mode = force_generic_plan
SET quote_all_identifiers = off
AS $$
DECLARE
  read record;
BEGIN
  read := sieve_internal.read_change(verb, rel, request, options, schemas, caller_path);
  change := read.change;
  records := read.records;
  statements := sieve_internal.render_statements(change);
END
$$;

-- Gives {count, results} as JSON text. It keeps the caller's search_path, so every name here has its schema. The
-- settings are those of run_listing, so that a row is written as on a page.
CREATE OR REPLACE FUNCTION sieve_internal.run_change(verb text, rel regclass, request jsonb, options jsonb)
RETURNS text
LANGUAGE plpgsql VOLATILE
SET extra_float_digits = 1
SET bytea_output = 'hex'
SET array_nulls = on
SET jit = off
AS $$
DECLARE
  caller_path CONSTANT pg_catalog.text := pg_catalog.current_setting('search_path');
  prepared record;
  attempt sieve_internal.attempt;
BEGIN
  prepared := sieve_internal.prepare_change(verb, rel, request, options, pg_catalog.current_schemas(true), caller_path);
  attempt := sieve_internal.try_change(
    prepared.statements, coalesce(prepared.records, request OPERATOR(pg_catalog.->) 'records'));
  IF attempt.state IS NULL THEN
    RETURN attempt.result;
  END IF;
  RETURN sieve_internal.settle_failure(prepared.change, request, prepared.records, attempt, caller_path);
END
$$;

CREATE OR REPLACE FUNCTION sieve.insert_records(rel regclass, change jsonb, options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE plpgsql VOLATILE
AS $$
BEGIN
  RETURN sieve_internal.run_change('insert', rel, change, options)::pg_catalog.jsonb;
END
$$;

COMMENT ON FUNCTION sieve.insert_records(regclass, jsonb, jsonb) IS
$$Adds records, or with on_conflict updates or skips those that exist. Gives {count, results}.
Example: SELECT sieve.insert_records('orders', '{"records": []}');$$;

CREATE OR REPLACE FUNCTION sieve.update_records(rel regclass, change jsonb, options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE plpgsql VOLATILE
AS $$
BEGIN
  RETURN sieve_internal.run_change('update', rel, change, options)::pg_catalog.jsonb;
END
$$;

COMMENT ON FUNCTION sieve.update_records(regclass, jsonb, jsonb) IS
$$Changes the row with a key, or the rows that match a filter. Gives {count, results}.
Example: SELECT sieve.update_records('orders', '{"key": {"id": 1}, "set": {"total": "1.234,50"}}');$$;

CREATE OR REPLACE FUNCTION sieve.delete_records(rel regclass, change jsonb, options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE plpgsql VOLATILE
AS $$
BEGIN
  RETURN sieve_internal.run_change('delete', rel, change, options)::pg_catalog.jsonb;
END
$$;

COMMENT ON FUNCTION sieve.delete_records(regclass, jsonb, jsonb) IS
$$Removes the row with a key, or the rows that match a filter. Gives {count, results}.
Example: SELECT sieve.delete_records('orders', '{"key": {"id": 1}}');$$;
