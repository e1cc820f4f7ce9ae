-- The listed functions that suit a menu, with what each parameter `needs`: plain hints, and for a registered function a
-- type.
-- A filter has a fixed number of arguments, none of them a list. A grouping takes the column first.
CREATE OR REPLACE FUNCTION sieve_internal.menu_functions(options jsonb)
RETURNS jsonb[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN ARRAY(
    SELECT definition || jsonb_build_object('needs', ARRAY(
      SELECT jsonb_build_object(
        'hints', sieve_internal.json_array_texts(jsonb_path_query_array(sieve_internal.function_hints(definition),
          '$[*] ? (@.id == "all_parameters" || @.id == "parameter" && @.index == $n).hints[*].id',
          jsonb_build_object('n', n))),
        'type', (SELECT oid FROM pg_type
          WHERE oid = CASE WHEN definition ? 'function' THEN (parameter ->> 'type')::oid END AND typtype <> 'p'))
      FROM jsonb_array_elements(definition -> 'parameters') WITH ORDINALITY listed(parameter, n)))
    FROM sieve_internal.listed_functions(options) definition
    WHERE definition -> 'parameters' <> '[]' AND CASE definition ->> 'role'
      WHEN 'condition' THEN definition ? 'menu' AND definition -> 'fewest' = definition -> 'most'
      WHEN 'transform' THEN definition ? 'grouping'
    END);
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
  IF NOT subject -> 'hints' @> ((needs -> 'hints') - '{literal,column}'::text[])
    OR definition #> '{menu,not_for}' ? (subject ->> 'identifier')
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

-- The types that a column can have here, without the row types of tables and what only PostgreSQL itself stores.
CREATE OR REPLACE FUNCTION sieve_internal.database_types()
RETURNS TABLE (type_oid oid, id text, ui_type text, hints text[])
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN QUERY
  SELECT member, sieve_internal.type_id(member), owner, sieve_internal.type_hints(member, owner)
  FROM pg_type t
  JOIN pg_namespace n ON n.oid = t.typnamespace
  CROSS JOIN unnest(array_remove(ARRAY[t.oid, t.typarray], 0::oid)) member
  CROSS JOIN sieve_internal.ui_type_of(member) owner
  WHERE t.typisdefined AND t.typtype <> 'p' AND t.typarray <> 0
    AND (t.typtype <> 'c' OR (SELECT relkind FROM pg_class WHERE oid = t.typrelid) = 'c')
    AND n.nspname NOT IN ('information_schema', 'sieve_internal') AND NOT pg_is_other_temp_schema(n.oid)
    AND has_schema_privilege(n.oid, 'USAGE');
END
$$;

-- Each UI type, as a subject too. It has the hints that all its database types share, so its filters work on each.
CREATE OR REPLACE FUNCTION sieve_internal.ui_types()
RETURNS jsonb[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN ARRAY(
    WITH members AS (SELECT * FROM sieve_internal.database_types()),
    sizes AS (
      SELECT ui_type, count(*) AS size, array_agg(id ORDER BY id COLLATE "C") AS ids, array_agg(type_oid) AS oids
      FROM members GROUP BY ui_type)
    SELECT coalesce(builtin, '{}') || coalesce(registered.spec, '{}') || jsonb_build_object(
      'db_types', coalesce(ids, '{}'), 'types', coalesce(oids, '{}'),
      'hints', ARRAY(
        SELECT hint FROM members, unnest(hints) hint WHERE members.ui_type = sizes.ui_type
        GROUP BY hint HAVING count(*) = size))
    FROM jsonb_array_elements(sieve_internal.builtin_ui_types()) WITH ORDINALITY listed(builtin, n)
    FULL JOIN sieve_internal.registered_ui_types registered ON registered.identifier = builtin ->> 'identifier'
    LEFT JOIN sizes ON sizes.ui_type = coalesce(registered.identifier, builtin ->> 'identifier')
    ORDER BY n, registered.identifier COLLATE "C");
END
$$;
