-- `schemas` is the caller's search path, on which the spec's type names are looked up.
CREATE OR REPLACE FUNCTION sieve_internal.store_ui_type(given jsonb, schemas name[])
RETURNS void
LANGUAGE plpgsql VOLATILE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  moved text[];
  default_type oid;
  known jsonb;
BEGIN
  PERFORM sieve_internal.require_owner();
  given := sieve_internal.read_spec(given, '{
    "identifier": "string", "name": "string", "icon": "string", "db_types": "array", "default_target_type": "string"}');
  IF NOT given ? 'identifier' OR given @? 'strict $.db_types[*] ? (@.type() != "string")' THEN
    RAISE invalid_parameter_value USING MESSAGE =
      'A UI type needs an "identifier", and its "db_types" are names, '
      'as in {"identifier": "id", "db_types": ["uuid"]}.';
  END IF;
  moved := ARRAY(
    SELECT sieve_internal.type_id(sieve_internal.resolve_type_in(name, schemas))
    FROM jsonb_array_elements_text(given -> 'db_types') name);
  IF given ? 'default_target_type' THEN
    default_type := sieve_internal.resolve_type_in(given ->> 'default_target_type', schemas);
    given := given || jsonb_build_object('default_target_type', sieve_internal.type_id(default_type));
  END IF;

  LOCK TABLE sieve_internal.registered_ui_types IN SHARE ROW EXCLUSIVE MODE;
  UPDATE sieve_internal.registered_ui_types SET spec = jsonb_set(spec, '{db_types}', (spec -> 'db_types') - moved)
  WHERE spec -> 'db_types' ?| moved;
  known := coalesce(
    (SELECT spec FROM sieve_internal.registered_ui_types WHERE identifier = given ->> 'identifier'),
    '{"db_types": []}');
  INSERT INTO sieve_internal.registered_ui_types (identifier, spec)
  VALUES (given ->> 'identifier',
    known || given || jsonb_build_object('db_types', (known -> 'db_types') || to_jsonb(moved)))
  ON CONFLICT (identifier) DO UPDATE SET spec = excluded.spec;

  IF default_type IS NOT NULL AND sieve_internal.ui_type_of(default_type) <> given ->> 'identifier' THEN
    RAISE invalid_parameter_value USING MESSAGE = format(
      'The default_target_type %s is not a type of %s. Add it to "db_types".',
      given ->> 'default_target_type', sieve_internal.quote_value(given ->> 'identifier'));
  END IF;
END
$$;

CREATE OR REPLACE FUNCTION sieve.register_ui_type(spec jsonb)
RETURNS void
LANGUAGE sql VOLATILE
RETURN sieve_internal.store_ui_type(spec, current_schemas(true));

COMMENT ON FUNCTION sieve.register_ui_type(jsonb) IS
$$Adds a UI type, or moves database types to one.
The spec has identifier, and may have name, icon, db_types and default_target_type.
Example: SELECT sieve.register_ui_type(
  '{"identifier": "network", "name": "IP address", "db_types": ["inet", "cidr"]}');$$;

CREATE OR REPLACE FUNCTION sieve.unregister_ui_type(identifier text)
RETURNS void
LANGUAGE plpgsql VOLATILE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  PERFORM sieve_internal.require_owner();
  DELETE FROM sieve_internal.registered_ui_types registered WHERE registered.identifier = unregister_ui_type.identifier;
  IF NOT FOUND THEN
    RAISE invalid_parameter_value USING MESSAGE = format('Nothing is registered for the UI type %s.%s',
      sieve_internal.quote_value(identifier),
      sieve_internal.suggest(identifier,
        ARRAY(SELECT registered.identifier FROM sieve_internal.registered_ui_types registered)));
  END IF;
END
$$;

COMMENT ON FUNCTION sieve.unregister_ui_type(text) IS
$$Undoes all that was registered for a UI type. Its database types move back.
Example: SELECT sieve.register_ui_type('{"identifier": "id", "db_types": ["uuid"]}'), sieve.unregister_ui_type('id');$$;
