CREATE OR REPLACE FUNCTION sieve_internal.refuse_obstacles(change sieve_internal.type_change, obstacles text[])
RETURNS void
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RAISE dependent_objects_still_exist USING MESSAGE = format(
    'Column %s cannot become %s: %s. Drop or change what is in the way first.',
    change.title, change.label, array_to_string(obstacles, '; '));
END
$$;

-- Raises if anything but values that do not convert stands in the way of a change.
CREATE OR REPLACE FUNCTION sieve_internal.require_clear_way(
  change sieve_internal.type_change, changes sieve_internal.type_change[])
RETURNS void
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  problem text := sieve_internal.explain_missing_option(change);
  obstacles text[];
BEGIN
  IF problem IS NOT NULL THEN
    RAISE invalid_parameter_value USING MESSAGE = problem;
  END IF;
  obstacles := sieve_internal.list_obstacles(change, changes);
  IF obstacles <> '{}' THEN
    PERFORM sieve_internal.refuse_obstacles(change, obstacles);
  END IF;
  SELECT kept.problem INTO problem FROM sieve_internal.convert_defaults(change) kept WHERE kept.problem IS NOT NULL;
  IF problem IS NOT NULL THEN
    RAISE data_exception USING MESSAGE = format('Column %s cannot become %s. %s', change.title, change.label, problem);
  END IF;
END
$$;

-- Tests row conditions on the rows that a scan may have missed, as row security or an old snapshot hides them.
-- Validating a constraint reads every row.
CREATE OR REPLACE FUNCTION sieve_internal.require_row_conditions(change sieve_internal.type_change)
RETURNS void
LANGUAGE plpgsql
AS $$
DECLARE
  needed record;
  broken text;
BEGIN
  FOR needed IN
    SELECT * FROM sieve_internal.list_row_conditions(change)
    WHERE row_security_active(member) OR NOT has_table_privilege(member, 'SELECT')
      OR current_setting('transaction_isolation') IN ('repeatable read', 'serializable')
  LOOP
    BEGIN
      PERFORM sieve_internal.validate_rows(needed.member, needed.condition, change.caller_path);
    EXCEPTION WHEN check_violation THEN
      GET STACKED DIAGNOSTICS broken = CONSTRAINT_NAME;
      IF broken <> 'sieve_loss_check' THEN
        RAISE;
      END IF;
      PERFORM sieve_internal.refuse_obstacles(change, ARRAY[needed.obstacle]);
    END;
  END LOOP;
END
$$;

-- Names the values that made a change fail, for up to five columns. NULL if the caller can see none.
CREATE OR REPLACE FUNCTION sieve_internal.explain_failed_changes(changes sieve_internal.type_change[])
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  by_rule boolean;
  change sieve_internal.type_change;
  summary text;
  sentences text[];
BEGIN
  -- Rules can only be tried once every value converts.
  FOREACH by_rule IN ARRAY ARRAY[false, true] LOOP
    FOREACH change IN ARRAY changes LOOP
      SELECT sieve_internal.summarize_failures(array_agg(value), array_agg(reason)) INTO summary FROM (
        SELECT * FROM sieve_internal.conversion_failures(change, 6) WHERE NOT by_rule
        UNION ALL
        SELECT * FROM sieve_internal.rule_failures(change, changes) WHERE by_rule AND reason IS NOT NULL
        LIMIT 6) failures;
      CONTINUE WHEN summary IS NULL;
      sentences := sentences || format('Column %s cannot become %s because of %s', change.title, change.label, summary);
      EXIT WHEN cardinality(sentences) = 5;
    END LOOP;
    EXIT WHEN sentences IS NOT NULL;
  END LOOP;
  RETURN array_to_string(sentences, E'\n');
END
$$;

-- The start of a refusal that cannot tell which of the changes is at fault.
CREATE OR REPLACE FUNCTION sieve_internal.say_unchangeable(changes sieve_internal.type_change[])
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN format('The type of %s cannot be changed', (SELECT string_agg(title, ', ') FROM unnest(changes[:5])));
END
$$;

-- PostgreSQL's own reason for a failure, unless that names a hidden column.
CREATE OR REPLACE FUNCTION sieve_internal.quote_reason(changes sieve_internal.type_change[], reason text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN CASE WHEN sieve_internal.names_hidden_column(reason, changes[1])
    THEN 'a rule that also uses other columns forbids it' ELSE reason END;
END
$$;

-- Raises for a rewrite that failed on a value with this SQLSTATE and reason.
CREATE OR REPLACE FUNCTION sieve_internal.refuse_values(changes sieve_internal.type_change[], state text, reason text)
RETURNS void
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  explained text := sieve_internal.explain_failed_changes(changes);
BEGIN
  IF explained IS NULL THEN
    explained := sieve_internal.say_unchangeable(changes) || ': ' || CASE
      WHEN EXISTS (SELECT FROM unnest(changes) WHERE row_security_active(rel))
        THEN 'a row that row security hides does not convert. Ask a role that sees all rows to preview the change.'
      ELSE sieve_internal.quote_reason(changes, reason)
    END;
  END IF;
  RAISE USING ERRCODE = CASE WHEN state LIKE '22%' THEN state ELSE '22000' END, MESSAGE = explained;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.refuse_rebuild(changes sieve_internal.type_change[], reason text)
RETURNS void
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RAISE dependent_objects_still_exist USING MESSAGE = format(
    '%s, since an index, constraint or other object cannot be rebuilt: %s. Drop or change it first.',
    sieve_internal.say_unchangeable(changes), sieve_internal.quote_reason(changes, reason));
END
$$;
