CREATE OR REPLACE FUNCTION sieve_internal.build_junction(definition jsonb, args jsonb[], context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF args = '{}' THEN
    RETURN sieve_internal.accept_as(jsonb_build_object('value', definition -> 'empty'), 'boolean', context);
  END IF;
  RETURN sieve_internal.join_terms(args, ' ' || (definition ->> 'operator') || ' ', '(%s)', 'boolean');
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.require_condition(term jsonb, path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  condition CONSTANT jsonb := sieve_internal.accept_as(term, 'boolean', context);
BEGIN
  IF condition IS NULL THEN
    PERFORM sieve_internal.raise_fault('type_mismatch', path, format(
      'A condition must be boolean, but this is %s. Compare it with something.', sieve_internal.describe_term(term)));
  END IF;
  RETURN condition;
END
$$;
