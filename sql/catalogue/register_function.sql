-- The first release's ids, and the words that the call spelling could not tell from the keys of a node. A later
-- built-in's id stays free, so that a script which registers it goes on working.
CREATE OR REPLACE FUNCTION sieve_internal.is_reserved_id(id text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN id IN ('type', 'args', 'value', 'values') OR (sieve_internal.builtin_function(id) ? 'since') IS FALSE;

CREATE OR REPLACE FUNCTION sieve.register_function(fn regprocedure, spec jsonb DEFAULT '{}')
RETURNS void
LANGUAGE plpgsql VOLATILE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  target record;
  new_id text;
  taken_by text;
BEGIN
  PERFORM sieve_internal.require_owner();
  spec := sieve_internal.read_spec(spec,
    '{"id": "string", "name": "string", "description": "string", "hints": "array", "expose": "boolean"}');
  IF EXISTS (
    SELECT FROM jsonb_array_elements(spec -> 'hints') hint
    WHERE jsonb_typeof(hint -> 'id') IS DISTINCT FROM 'string' OR jsonb_typeof(hint -> 'hints') <> 'array')
  THEN
    RAISE invalid_parameter_value USING MESSAGE = format(
      'Each hint must be an object such as {"id": "parameter", "index": 1, "hints": [{"id": "uri"}]}, unlike in %s.',
      sieve_internal.quote_json(spec -> 'hints'));
  END IF;

  SELECT proname, prokind = 'f' AND NOT proretset AND NOT EXISTS (
    SELECT FROM pg_type
    WHERE oid = ANY (proargtypes::oid[] || prorettype) AND typtype = 'p' AND typname NOT LIKE 'any%'
  ) AS is_usable
  INTO target FROM pg_proc WHERE oid = fn;
  IF target.is_usable IS NOT TRUE THEN
    RAISE invalid_parameter_value USING MESSAGE = format(
      '%s cannot be registered: an expression calls only plain functions that take values and give one value.',
      coalesce(fn::text, 'NULL'));
  END IF;

  new_id := coalesce(spec ->> 'id', target.proname);
  -- Waits for a concurrent registration, so that the check below sees it.
  LOCK TABLE sieve_internal.registered_functions IN SHARE ROW EXCLUSIVE MODE;
  SELECT signature INTO taken_by FROM sieve_internal.registered_functions WHERE id = new_id;
  IF taken_by <> fn::text AND sieve_internal.registered_definition(new_id) IS NOT NULL THEN
    RAISE invalid_parameter_value USING MESSAGE = format(
      'The id %s already stands for %s. Unregister that first, or give another "id" in the spec.',
      sieve_internal.quote_value(new_id), taken_by);
  ELSIF taken_by IS NULL AND sieve_internal.is_reserved_id(new_id) THEN
    RAISE invalid_parameter_value USING MESSAGE = format(
      'The id %s is built in. Give another "id" in the spec.', sieve_internal.quote_value(new_id));
  END IF;

  INSERT INTO sieve_internal.registered_functions (id, signature, spec)
  VALUES (new_id, fn::text, register_function.spec - 'id')
  ON CONFLICT (id) DO UPDATE SET signature = excluded.signature, spec = excluded.spec;
END
$$;

COMMENT ON FUNCTION sieve.register_function(regprocedure, jsonb) IS
$$Lets expressions call a SQL function. The spec may set id, name, description, hints and expose.
Example: SELECT sieve.register_function('initcap(text)', '{"id": "title_case"}');$$;

CREATE OR REPLACE FUNCTION sieve.unregister_function(id text)
RETURNS void
LANGUAGE plpgsql VOLATILE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  PERFORM sieve_internal.require_owner();
  DELETE FROM sieve_internal.registered_functions registered WHERE registered.id = unregister_function.id;
  IF NOT FOUND THEN
    RAISE invalid_parameter_value USING MESSAGE = format('No function is registered as %s.%s',
      sieve_internal.quote_value(id),
      sieve_internal.suggest(id, ARRAY(SELECT registered.id FROM sieve_internal.registered_functions registered)));
  END IF;
END
$$;

COMMENT ON FUNCTION sieve.unregister_function(text) IS
$$Takes a registered function out of the language. The SQL function stays.
Example: SELECT sieve.register_function('initcap(text)'), sieve.unregister_function('initcap');$$;
