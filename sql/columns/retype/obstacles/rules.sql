-- Whether an index's expressions would hang on the session's settings once a column is a date or a moment, as
-- v::date does for timestamptz. Given a constant for the column, the planner folds away all that is immutable.
CREATE OR REPLACE FUNCTION sieve_internal.stops_being_immutable(
  rel oid, expressions text, changes sieve_internal.type_change[])
RETURNS boolean
LANGUAGE plpgsql
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  probe CONSTANT text := (
    SELECT format('EXPLAIN (VERBOSE, FORMAT JSON) SELECT %s FROM (SELECT %s) constants', expressions, string_agg(
      format('CAST(%L AS %s) AS %I', CASE WHEN sieve_internal.type_family(base) = 'moment' THEN '2000-01-01' END,
        sieve_internal.type_sql(base), attname), ', '))
    FROM pg_attribute, sieve_internal.base_type(sieve_internal.type_after(rel, attname, changes)) base
    WHERE attrelid = rel AND attnum > 0 AND NOT attisdropped);
  plan jsonb;
BEGIN
  PERFORM set_config('search_path', (changes[1]).caller_path, true);
  EXECUTE probe INTO plan;
  PERFORM pg_catalog.set_config('search_path', 'pg_catalog, pg_temp', true);
  RETURN EXISTS (
    SELECT FROM jsonb_array_elements_text(plan #> '{0,Plan,Output}') output
    WHERE output ~ '.''2000-01-01[^'']*''::(date|timestamp)' AND output NOT LIKE '%ROW(%');
EXCEPTION WHEN data_exception OR integrity_constraint_violation OR syntax_error_or_access_rule_violation
  OR plpgsql_error THEN
  RETURN false; -- The constant does not suit the expression, which says nothing either way.
END
$$;

-- Whether an index could no longer compute its expressions the same way for ever.
CREATE OR REPLACE FUNCTION sieve_internal.unsettles_index(
  rel oid, expressions text, change sieve_internal.type_change, changes sieve_internal.type_change[])
RETURNS boolean
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  target CONSTANT oid := sieve_internal.base_type(change.target);
BEGIN
  -- An enum's label can be renamed, and the text of money or of a date depends on settings.
  IF (SELECT provolatile <> 'i' FROM pg_type t JOIN pg_proc p ON p.oid = t.typoutput WHERE t.oid = target)
    AND EXISTS (
      SELECT FROM unnest('{(%I)::text,(%I)::pg_catalog.text,CAST(%I AS pg_catalog.text),CAST(%I AS character}'::text[])
        as_text
      WHERE strpos(expressions, format(as_text, change.name)) > 0)
  THEN
    RETURN true;
  END IF;
  RETURN CASE WHEN sieve_internal.type_family(target) = 'moment'
    THEN sieve_internal.stops_being_immutable(rel, expressions, changes) ELSE false END;
END
$$;

-- Rules that would not work on the new type, or would mean something else.
CREATE OR REPLACE FUNCTION sieve_internal.rule_obstacles(
  change sieve_internal.type_change, changes sieve_internal.type_change[])
RETURNS SETOF text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  rule sieve_internal.table_rule;
  expressions text;
BEGIN
  FOR rule IN SELECT * FROM sieve_internal.list_restated_rules(change, changes) LOOP
    IF NOT rule.keeps_meaning THEN
      RETURN NEXT format('%s would not mean the same on %s', rule.label, change.label);
      CONTINUE;
    END IF;
    expressions := array_to_string(rule.keys || rule.condition, ', ');
    BEGIN
      PERFORM sieve_internal.value_as_caller(format(
        'SELECT pg_catalog.to_jsonb(ROW(%s)) FROM %s %I, CAST(0 AS pg_catalog.oid) tableoid WHERE false',
        expressions, sieve_internal.build_stand_in(rule.member, changes),
        (SELECT relname FROM pg_class WHERE oid = rule.member)), change.caller_path);
      IF rule.kind IN ('index', 'exclusion') THEN
        RETURN QUERY SELECT format('%s would not be immutable on %s', rule.label, change.label)
        WHERE sieve_internal.unsettles_index(rule.member, expressions, change, changes);
      END IF;
    EXCEPTION WHEN undefined_function OR ambiguous_function OR datatype_mismatch OR cannot_coerce OR data_exception THEN
      RETURN NEXT format('%s does not work on %s (%s)', rule.label, change.label, SQLERRM);
    END;
  END LOOP;
END
$$;
