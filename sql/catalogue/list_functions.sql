CREATE OR REPLACE FUNCTION sieve.list_functions(options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  options := sieve_internal.check_options(options);
  RETURN to_jsonb(ARRAY(
    SELECT jsonb_build_object(
      'id', definition -> 'id', 'other_ids', coalesce(definition -> 'aliases', '[]'),
      'name', definition -> 'name', 'description', definition -> 'description',
      'role', definition -> 'role', 'returns', definition -> 'returns',
      'parameters', ARRAY(
        SELECT parameter - '{type,default,exact,positive,as_json,json_text}'::text[]
        FROM jsonb_array_elements(definition -> 'parameters') parameter),
      'generics', coalesce(definition -> 'generics', '[]'),
      'hints', sieve_internal.function_hints(definition))
    FROM sieve_internal.listed_functions(options) definition));
END
$$;

COMMENT ON FUNCTION sieve.list_functions(jsonb) IS
$$The functions that an expression may call, with signatures and hints.
Example: SELECT sieve.list_functions('{"allow_functions": ["contains"]}');$$;
