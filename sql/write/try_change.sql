-- These run under the caller's search_path, which the table's triggers, policies and views may need. So every name in
-- them has its schema.

-- Not every view can lock its rows, and not every role that may delete may lock. The write then goes on without.
CREATE OR REPLACE FUNCTION sieve_internal.try_locking(lock_sql text, records jsonb)
RETURNS void
LANGUAGE plpgsql VOLATILE
AS $$
BEGIN
  EXECUTE lock_sql USING records;
EXCEPTION WHEN feature_not_supported OR insufficient_privilege OR wrong_object_type THEN
  RETURN;
END
$$;

-- Checks deferred constraints now, and then undoes that, so that they stay deferred for the caller's own statements.
CREATE OR REPLACE FUNCTION sieve_internal.check_deferred(deferred_sql text)
RETURNS void
LANGUAGE plpgsql VOLATILE
AS $$
BEGIN
  EXECUTE deferred_sql;
  RAISE SQLSTATE 'SV002';
EXCEPTION WHEN SQLSTATE 'SV002' THEN
  RETURN;
END
$$;

-- Runs a change. If it fails in a way that explain_failure must word, nothing stays written.
CREATE OR REPLACE FUNCTION sieve_internal.try_change(statements sieve_internal.statements, records jsonb)
RETURNS sieve_internal.attempt
LANGUAGE plpgsql VOLATILE
AS $$
DECLARE
  kept pg_catalog.text[];
  written record;
  attempt sieve_internal.attempt;
  call_stack pg_catalog.text;
BEGIN
  IF statements.lock_sql IS NOT NULL THEN
    PERFORM sieve_internal.try_locking(statements.lock_sql, records);
  END IF;
  IF statements.kept_sql IS NOT NULL THEN
    EXECUTE statements.kept_sql INTO kept USING records;
  END IF;
  IF statements.report_sql IS NULL THEN
    EXECUTE statements.write_sql INTO attempt.result USING records, kept;
  ELSE
    -- No variable can be an array of anonymous rows, but a record's field can.
    PERFORM 'PRAGMA:TYPE: written (written_rows text[])';
    EXECUTE statements.write_sql INTO written USING records, kept;
    EXECUTE statements.report_sql INTO attempt.result USING written.written_rows, kept;
  END IF;
  IF statements.deferred_sql IS NOT NULL THEN
    PERFORM sieve_internal.check_deferred(statements.deferred_sql);
  END IF;
  RETURN attempt;
EXCEPTION WHEN SQLSTATE 'SV001' OR data_exception OR integrity_constraint_violation OR with_check_option_violation
  OR program_limit_exceeded OR insufficient_privilege
THEN
  attempt.result := NULL;
  GET STACKED DIAGNOSTICS attempt.state := RETURNED_SQLSTATE, attempt.message := MESSAGE_TEXT,
    attempt.detail := PG_EXCEPTION_DETAIL, attempt.schema_name := SCHEMA_NAME, attempt.table_name := TABLE_NAME,
    attempt.column_name := COLUMN_NAME, attempt.constraint_name := CONSTRAINT_NAME,
    attempt.type_name := PG_DATATYPE_NAME, call_stack := PG_EXCEPTION_CONTEXT;
  -- Its first line is like "PL/pgSQL function check_order() line 3 at RAISE".
  attempt.is_raised := pg_catalog.split_part(call_stack, E'\n', 1)
    OPERATOR(pg_catalog.~) '^PL/pgSQL(?!.* sieve(_internal)?[.]).* RAISE$';
  RETURN attempt;
END
$$;

-- The same from code that runs under our own search_path.
CREATE OR REPLACE FUNCTION sieve_internal.try_change_as_caller(
  statements sieve_internal.statements, records jsonb, caller_path text)
RETURNS sieve_internal.attempt
LANGUAGE plpgsql VOLATILE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  PERFORM set_config('search_path', caller_path, true);
  RETURN sieve_internal.try_change(statements, records);
END
$$;
