CREATE OR REPLACE FUNCTION sieve_internal.build_coalesce(
  definition jsonb, args sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  leader CONSTANT sieve_internal.term := sieve_internal.leading_term(args, context);
  term sieve_internal.term;
  typed sieve_internal.term[] := '{}';
  result regtype;
BEGIN
  FOREACH term IN ARRAY args LOOP
    IF term.sql IS NULL THEN
      term := sieve_internal.read_literal(term, leader, context);
    ELSIF term.is_json_pick THEN
      term := CASE WHEN leader.family = 'json' THEN sieve_internal.without_json_null(term)
        WHEN leader.family = 'moment' THEN sieve_internal.json_as_moment(term, context)
        ELSE sieve_internal.unwrap_json(term, leader.family) END;
    ELSIF term.type = 'json'::regtype THEN
      term := sieve_internal.guarded_cast(term, 'jsonb', context);
    END IF;
    typed := typed || term;
  END LOOP;

  result := sieve_internal.common_type(typed);
  IF result IS NULL OR (SELECT count(DISTINCT arg.collation_id) > 1 FROM unnest(typed) arg) THEN
    RETURN sieve_internal.refuse_types(definition, args, path);
  ELSIF result = 'text'::regtype THEN
    result := coalesce((SELECT min(arg.type) FROM unnest(typed) arg WHERE sieve_internal.is_citext(arg.type)), result);
  END IF;
  FOR i IN 1..cardinality(typed) LOOP
    typed[i] := CASE WHEN result = 'timestamptz'::regtype THEN sieve_internal.convert_moment(typed[i], result, context)
      ELSE sieve_internal.guarded_cast(typed[i], result, context) END;
  END LOOP;
  term := sieve_internal.join_terms(typed, ', ', 'COALESCE(%s)', result);
  term.is_json_pick := leader.is_json_pick;
  RETURN term;
END
$$;
