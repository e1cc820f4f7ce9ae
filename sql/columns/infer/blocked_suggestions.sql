-- Why retype_columns would refuse a suggestion whose values all convert; NULL if it would not.
CREATE OR REPLACE FUNCTION sieve_internal.explain_blocked_suggestion(subject jsonb, suggestion jsonb)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  rel CONSTANT oid := subject ->> 'rel';
  stored record;
  change sieve_internal.type_change;
  changes sieve_internal.type_change[];
  reason text;
BEGIN
  SELECT attinhcount, relkind, relhassubclass INTO stored
  FROM pg_attribute JOIN pg_class ON oid = attrelid WHERE attrelid = rel AND attnum = (subject -> 'attnum')::smallint;
  -- A view or a partition is never changed itself, so only its values matter.
  IF stored.relkind NOT IN ('r', 'p') OR stored.attinhcount > 0 THEN
    RETURN NULL;
  END IF;

  change := sieve_internal.plan_reading_change(subject, suggestion);
  change.options := (subject -> 'options') - 'allow_loss' || change.options;
  changes := sieve_internal.add_followers(ARRAY[change], to_change => false);
  reason := nullif(array_to_string(sieve_internal.list_all_obstacles(changes), '; '), '') || '.';
  IF reason IS NULL THEN
    SELECT 'for its default. ' || problem INTO reason
    FROM unnest(changes) planned, sieve_internal.convert_defaults(planned) WHERE problem IS NOT NULL;
  END IF;
  IF reason IS NULL AND change.not_null AND sieve_internal.has_cell(subject, '{}', sieve_internal.cell_pattern('')) THEN
    reason := 'its blank values would become NULL, and it is NOT NULL.';
  END IF;
  IF reason IS NULL AND cardinality(changes) > 1 THEN
    SELECT 'for ' || sieve_internal.summarize_failures(array_agg(f.value), array_agg(f.reason)) INTO reason
    FROM unnest(changes[2:]) follower, sieve_internal.conversion_failures(follower, 6) f;
  END IF;
  IF reason IS NULL AND (stored.relhassubclass OR sieve_internal.has_dependents(rel, change.name)) THEN
    SELECT 'for ' || sieve_internal.summarize_failures(array_agg(f.value), array_agg(f.reason)) INTO reason
    FROM unnest(changes) planned, sieve_internal.rule_failures(planned, changes) f WHERE f.reason IS NOT NULL;
  END IF;
  RETURN 'Would be ' || (suggestion ->> 'type') || ' but ' || reason;
END
$$;
