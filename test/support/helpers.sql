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

-- Makes table t by `setup`, and previews and tries a change of its column v. Gives the value of the query `outcome`,
-- or the SQLSTATE and message of the refusal. It raises if the preview disagreed, and leaves nothing behind.
CREATE FUNCTION retyped(setup text, type_name text, outcome text DEFAULT NULL, options jsonb DEFAULT '{}')
RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  preview jsonb;
  result text;
  refused boolean := false;
BEGIN
  EXECUTE setup;
  preview := sieve.preview_retype('t', 'v', type_name, options);
  BEGIN
    PERFORM sieve.retype_column('t', 'v', type_name, options);
  EXCEPTION WHEN data_exception OR dependent_objects_still_exist THEN
    refused := true;
    result := SQLSTATE || ' ' || SQLERRM;
  END;
  IF (preview -> 'ok')::boolean = refused THEN
    RAISE 'After %, the preview is % and the change gives %', setup, preview, result;
  ELSIF NOT refused THEN
    EXECUTE coalesce(outcome, $q$SELECT string_agg(coalesce(v::text, 'NULL'), '|') FROM t$q$) INTO result;
  END IF;
  RAISE SQLSTATE 'ZZ001';
EXCEPTION WHEN SQLSTATE 'ZZ001' THEN
  RETURN result;
END
$$;
