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
  CROSS JOIN unnest(ARRAY[t.oid, t.typarray]) member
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
