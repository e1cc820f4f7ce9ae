-- The constants that a changed column is compared with.

-- Whether a comparison with a constant means the same as it stands, as between two types of number.
CREATE OR REPLACE FUNCTION sieve_internal.needs_no_new_constant(change sieve_internal.type_change, quantifier text)
RETURNS boolean
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  kinds CONSTANT text[] := string_to_array(sieve_internal.change_kind(change), ' to ');
BEGIN
  -- Two arrays compare only if their elements have one type.
  RETURN (quantifier IS NOT NULL OR NOT sieve_internal.converts_elements(change))
    AND (kinds <@ '{whole,fraction}' OR kinds <@ '{local}')
    AND (sieve_internal.unwrap_type(change.target, -1)).type_oid <> 'real'::regtype;
END
$$;

-- A constant converted as the column's values are, but never with loss. Blanks become NULL, and are taken out of a
-- list: with a NULL in it, IN would let every value pass a check. `written` is NULL if nothing else is left.
CREATE OR REPLACE FUNCTION sieve_internal.convert_constant(
  constant text, target oid, is_list boolean, change sieve_internal.type_change,
  OUT converts boolean, OUT written text, OUT had_blank boolean)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  conversion CONSTANT text := sieve_internal.build_conversion(format('(%s)', constant), sieve_internal.plan_conversion(
    sieve_internal.type_as_caller(constant, change.caller_path), -1, target, -1, change.options - 'allow_loss'));
BEGIN
  converts := conversion IS NOT NULL;
  IF converts THEN
    written := sieve_internal.value_as_caller(
      format('SELECT pg_catalog.to_jsonb(CAST(%s AS pg_catalog.text))', conversion), change.caller_path) #>> '{}';
    had_blank := written IS NULL;
  END IF;
  IF is_list THEN
    had_blank := array_position(written::text[], NULL) IS NOT NULL;
    written := nullif(array_remove(written::text[], NULL), '{}')::text;
  END IF;
EXCEPTION WHEN data_exception OR integrity_constraint_violation OR feature_not_supported THEN
  converts := false;
END
$$;

-- Rows that were blank are now NULL, so a condition can no longer pick them out. It can still leave them out, and a
-- check lets NULL pass.
CREATE OR REPLACE FUNCTION sieve_internal.can_spare_blanks(outline sieve_internal.sql_outline, operator text)
RETURNS boolean
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN outline.usage = 'check' OR operator = '<>' AND outline.shape !~ '[(]NOT [(](?!EXISTS)|IS (NOT TRUE|FALSE)';
END
$$;

-- No value of the new type is blank, so v <> '' holds for all but NULL.
CREATE OR REPLACE FUNCTION sieve_internal.restate_blank_test(
  outline sieve_internal.sql_outline, column_sql text, operator text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  -- IS NOT NULL lets queries use an index, but in a check it would forbid NULL.
  IF outline.usage = 'predicate' THEN
    RETURN format('(%s IS NOT NULL)', column_sql);
  END IF;
  RETURN format('((%s)::pg_catalog.text %s %L::pg_catalog.text)', column_sql, operator, '');
END
$$;
