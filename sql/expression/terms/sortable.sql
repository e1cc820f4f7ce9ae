-- A term as something that ORDER BY and GROUP BY take.
CREATE OR REPLACE FUNCTION sieve_internal.sortable_term(
  term sieve_internal.term, path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF term.is_json_pick THEN
    RETURN sieve_internal.without_json_null(term);
  ELSIF term.family = 'json' THEN
    RETURN sieve_internal.guarded_cast(term, 'jsonb', context);
  ELSIF term.family = ANY ('{array,composite,other}') AND NOT sieve_internal.is_sortable(term.type) THEN
    PERFORM sieve_internal.raise_fault('type_mismatch', path, format(
      'Values of %s have no order, so they cannot be sorted, grouped or checked for duplicates. Use another column.',
      sieve_internal.describe_term(term)));
  ELSIF term.is_constant THEN
    -- A bare number in ORDER BY would mean a position.
    term.sql := format('COALESCE(%s)', term.sql);
  END IF;
  RETURN term;
END
$$;
