CREATE OR REPLACE FUNCTION sieve_internal.build_junction(definition jsonb, args sieve_internal.term[])
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF cardinality(args) = 0 THEN
    RETURN sieve_internal.typed_term(definition ->> 'empty', 'boolean', 'boolean', true);
  END IF;
  RETURN sieve_internal.join_terms(args, concat(' ', definition ->> 'operator', ' '), '(%s)', 'boolean');
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.require_condition(
  term sieve_internal.term, path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  condition sieve_internal.term := sieve_internal.accept_as(term, 'boolean', context);
BEGIN
  IF condition.sql IS NULL THEN
    PERFORM sieve_internal.raise_fault('type_mismatch', path, format(
      'A condition must be boolean, but this is %s. Compare it with something.', sieve_internal.describe_term(term)));
  END IF;
  condition.tally := term.tally;
  RETURN condition;
END
$$;
