CREATE OR REPLACE FUNCTION sieve_internal.build_coalesce(definition jsonb, args jsonb[], path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  leader CONSTANT jsonb := sieve_internal.leading_term(args, context);
  typed jsonb[] := args;
  result regtype;
BEGIN
  FOR i IN 1..cardinality(args) LOOP
    IF NOT args[i] ? 'sql' THEN
      typed[i] := sieve_internal.read_literal(args[i], leader, context);
    ELSIF args[i] ? 'json_get' AND sieve_internal.family_of(leader) <> 'json' THEN
      typed[i] := sieve_internal.unwrap_json(args[i], sieve_internal.family_of(leader));
    ELSIF args[i] ? 'json_get' THEN
      typed[i] := sieve_internal.without_json_null(args[i]);
    ELSIF sieve_internal.type_of(args[i]) = 'json'::regtype THEN
      typed[i] := sieve_internal.cast_term(args[i], 'jsonb', context, true);
    END IF;
  END LOOP;

  result := sieve_internal.common_type(typed);
  IF result IS NULL OR (SELECT count(DISTINCT term -> 'collation') > 1 FROM unnest(typed) term) THEN
    RETURN sieve_internal.refuse_types(definition, args, path);
  END IF;
  FOR i IN 1..cardinality(typed) LOOP
    typed[i] := CASE WHEN result = 'timestamptz'::regtype THEN sieve_internal.convert_moment(typed[i], result, context)
      ELSE sieve_internal.cast_term(typed[i], result, context, true) END;
  END LOOP;
  RETURN sieve_internal.join_terms(typed, ', ', 'COALESCE(%s)', result)
    || CASE WHEN leader ? 'json_get' THEN '{"json_get": true}'::jsonb ELSE '{}' END;
END
$$;
