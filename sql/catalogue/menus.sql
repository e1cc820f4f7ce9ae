-- A function as menus need it, with what each parameter `needs`: plain hints, and for a registered function a type.
-- NULL if it suits none. A filter has a fixed number of arguments, and a grouping takes the column first.
CREATE OR REPLACE FUNCTION sieve_internal.menu_entry(definition jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  hints jsonb;
BEGIN
  IF (definition -> 'parameters' <> '[]' AND CASE definition ->> 'role'
    WHEN 'condition' THEN definition ? 'menu' AND definition -> 'fewest' = definition -> 'most'
    WHEN 'transform' THEN definition ? 'grouping'
  END) IS NOT TRUE THEN
    RETURN NULL;
  END IF;
  hints := sieve_internal.function_hints(definition);
  RETURN definition || jsonb_build_object('needs', ARRAY(
    SELECT jsonb_build_object(
      'hints', jsonb_path_query_array(hints,
        '$[*] ? (@.id == "all_parameters" || @.id == "parameter" && @.index == $n).hints[*].id
          ? (@.type() == "string")',
        jsonb_build_object('n', n)) - '{literal,column}'::text[],
      'type', (SELECT oid FROM pg_type
        WHERE oid = CASE WHEN definition ? 'function' THEN (parameter ->> 'type')::oid END AND typtype <> 'p'))
    FROM jsonb_array_elements(definition -> 'parameters') WITH ORDINALITY listed(parameter, n)));
END
$$;

-- By id. No built-in entry depends on the database, so they are worked out once for a connection.
CREATE OR REPLACE FUNCTION sieve_internal.builtin_menu_entries()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (
  SELECT jsonb_object_agg(definition ->> 'id', entry)
  FROM unnest(sieve_internal.builtin_definitions()) definition, sieve_internal.menu_entry(definition) entry
  WHERE entry IS NOT NULL);

-- The listed functions that suit a menu.
CREATE OR REPLACE FUNCTION sieve_internal.menu_functions(options jsonb)
RETURNS jsonb[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN array_remove(ARRAY(
    SELECT CASE WHEN definition ? 'function' THEN sieve_internal.menu_entry(definition)
      ELSE sieve_internal.builtin_menu_entries() -> (definition ->> 'id') END
    FROM sieve_internal.listed_functions(options) definition), NULL);
END
$$;

-- Whether a parameter takes a `subject`: a database type or a UI type, as {identifier, hints, types}.
CREATE OR REPLACE FUNCTION sieve_internal.parameter_takes(definition jsonb, place integer, subject jsonb)
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  needs CONSTANT jsonb := definition -> 'needs' -> place;
BEGIN
  IF NOT subject -> 'hints' @> (needs -> 'hints')
    OR definition #> '{menu,not_for}' ? (subject ->> 'identifier') AND NOT sieve_internal.takes_list(definition, place)
    -- These compare elements, which an array of points or of json cannot.
    OR definition ->> 'builder' = 'array_test' AND NOT subject -> 'hints' ? 'comparable'
  THEN
    RETURN false;
  ELSIF needs ->> 'type' IS NULL THEN
    RETURN true;
  END IF;
  RETURN EXISTS (
    SELECT FROM jsonb_array_elements_text(subject -> 'types') member
    WHERE sieve_internal.converts_implicitly(member::oid, (needs ->> 'type')::oid));
END
$$;

-- The ids of the functions of one role that take the subject first.
CREATE OR REPLACE FUNCTION sieve_internal.menu_for(subject jsonb, role text, functions jsonb[])
RETURNS text[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN ARRAY(
    SELECT definition ->> 'id' FROM unnest(functions) definition
    WHERE definition ->> 'role' = role AND sieve_internal.parameter_takes(definition, 0, subject));
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.filters_for_type(type_oid oid, ui_type text, hints text[], functions jsonb[])
RETURNS text[]
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.menu_for(
  jsonb_build_object('identifier', ui_type, 'hints', hints, 'types', ARRAY[type_oid]), 'condition', functions);
