CREATE OR REPLACE FUNCTION sieve.list_filters(options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  functions CONSTANT jsonb[] := sieve_internal.menu_functions(sieve_internal.check_options(options));
  ui_types CONSTANT jsonb[] := sieve_internal.ui_types();
BEGIN
  RETURN to_jsonb(ARRAY(
    SELECT jsonb_build_object('id', definition -> 'id', 'name', definition -> 'name', 'parameters', parameters,
      'aliases', coalesce(definition -> 'labels', '[]'))
    FROM unnest(functions) definition, to_jsonb(ARRAY(
      SELECT jsonb_build_object('ui_types', ARRAY(
        SELECT ui_type -> 'identifier' FROM unnest(ui_types) ui_type
        WHERE sieve_internal.parameter_takes(definition, place, ui_type)))
      FROM generate_series(0, jsonb_array_length(definition -> 'parameters') - 1) place)) parameters
    WHERE definition ->> 'role' = 'condition' AND NOT parameters @? '$[*] ? (@.ui_types.size() == 0)'));
END
$$;

COMMENT ON FUNCTION sieve.list_filters(jsonb) IS
$$The conditions that suit a simple menu, with the UI types that each parameter takes and the names to show.
Example: SELECT sieve.list_filters('{"allow_functions": ["lesser"]}');$$;
