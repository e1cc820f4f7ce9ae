-- Helpers for the pgTAP files. They live in schema public, beside pgTAP.

-- Passes if the statement fails with a SQLSTATE that starts with `state`, and its message or detail has `mentions`.
CREATE FUNCTION refuses(statement text, state text, mentions text, description text)
RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  detail text;
BEGIN
  EXECUTE statement;
  RETURN fail(description) || E'\n' || diag('    no error from: ' || statement);
EXCEPTION WHEN OTHERS THEN
  GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL;
  IF starts_with(SQLSTATE, state) AND strpos(SQLERRM || ' ' || detail, mentions) > 0 THEN
    RETURN pass(description);
  END IF;
  RETURN fail(description) || E'\n'
    || diag(format(E'    have: %s %s %s\n    want: %s with %L', SQLSTATE, left(SQLERRM, 500), detail, state, mentions));
END
$$;

-- Options for Wednesday 13 March 2024, 15:00 UTC.
CREATE FUNCTION wednesday(more jsonb DEFAULT '{}') RETURNS jsonb LANGUAGE sql IMMUTABLE
RETURN '{"now": "2024-03-13T15:00:00Z"}' || more;
