CREATE OR REPLACE FUNCTION sieve.list_db_types(options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  functions CONSTANT jsonb[] := sieve_internal.menu_functions(sieve_internal.check_options(options));
BEGIN
  RETURN to_jsonb(ARRAY(
    SELECT jsonb_build_object('id', id, 'ui_type', ui_type, 'hints', sieve_internal.as_hints(hints),
      'valid_target_types', sieve_internal.valid_target_types(type_oid),
      'filters', sieve_internal.filters_for_type(type_oid, ui_type, hints, functions))
    FROM sieve_internal.database_types() ORDER BY id COLLATE "C"));
END
$$;

COMMENT ON FUNCTION sieve.list_db_types(jsonb) IS
$$The types of this database, each with its UI type, hints, filters and the types that it can be changed to.
Example: SELECT jsonb_path_query(sieve.list_db_types(), '$[*] ? (@.id == "date")');$$;

CREATE OR REPLACE FUNCTION sieve.list_ui_types(options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  functions CONSTANT jsonb[] := sieve_internal.menu_functions(sieve_internal.check_options(options));
BEGIN
  RETURN to_jsonb(ARRAY(
    SELECT jsonb_build_object('identifier', ui_type -> 'identifier',
      'name', coalesce(ui_type -> 'name', ui_type -> 'identifier'), 'icon', coalesce(ui_type ->> 'icon', 'circle-help'),
      'db_types', ui_type -> 'db_types',
      -- The default may have been moved to another UI type, or dropped.
      'default_target_type', CASE
        WHEN ui_type -> 'db_types' ? (ui_type ->> 'default_target_type') THEN ui_type -> 'default_target_type'
        WHEN ui_type -> 'default_target_type' IS DISTINCT FROM 'null' THEN ui_type -> 'db_types' -> 0
      END,
      'filters', sieve_internal.menu_for(ui_type, 'condition', functions),
      'groupings', sieve_internal.menu_for(ui_type, 'transform', functions))
    FROM unnest(sieve_internal.ui_types()) ui_type));
END
$$;

COMMENT ON FUNCTION sieve.list_ui_types(jsonb) IS
$$The types as a person sees them, each with its database types, filters and groupings.
Example: SELECT jsonb_path_query(sieve.list_ui_types(), '$[*] ? (@.identifier == "email")');$$;
