-- Runs plpgsql_check over every PL/pgSQL function of the package, and fails on any error or warning.
CREATE EXTENSION plpgsql_check;
SET search_path = pg_catalog, pg_temp;

CREATE TEMP VIEW checked AS
SELECT p.oid::regprocedure AS fn, p.prosrc, p.proargnames
FROM pg_proc p JOIN pg_language l ON l.oid = p.prolang
WHERE l.lanname = 'plpgsql' AND p.pronamespace IN ('sieve'::regnamespace, 'sieve_internal'::regnamespace);

CREATE TEMP TABLE findings AS
SELECT format('%s line %s: %s: %s%s', fn, found.lineno, found.level, found.message, '. ' || found.detail) AS finding
FROM checked, public.plpgsql_check_function_tb(fn, fatal_errors => false, extra_warnings => true) found
-- Public signatures are fixed and some helpers share one, so a parameter may have no use.
WHERE found.message !~ '^(unused parameter|parameter .* is never read)'
  -- Assigning an untyped literal or a JSON field converts it on purpose.
  AND coalesce(found.detail, '') !~ '^cast "(text|jsonb)" value to'
  -- A CASE statement with no ELSE raises an error, which the checker does not know.
  AND NOT (found.level = 'warning extra' AND found.message ^@ 'control reached end' AND prosrc ~ 'END CASE;\s*END\s*$')
  -- Callers take such results as one record, and never INTO a list of variables.
  AND found.message !~ '^composite OUT variable'
  -- The statement of a page is only known when it runs.
  AND found.message !~ '^cannot determinate a result of dynamic SQL'
  -- Only the caller knows the fields of a parameter of type record.
  AND NOT coalesce(substring(found.message FROM '^record "(.*)" is not assigned yet') = ANY (proargnames), false);

DO $$
BEGIN
  IF EXISTS (SELECT FROM findings) THEN
    RAISE E'plpgsql_check found:\n%', (SELECT string_agg(finding, E'\n' ORDER BY finding) FROM findings);
  END IF;
  RAISE INFO 'plpgsql_check found nothing in % functions.', (SELECT count(*) FROM checked);
END
$$;
