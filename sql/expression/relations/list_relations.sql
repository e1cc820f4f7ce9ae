-- A foreign key as seen from one of its ends. A key from a table to itself is two relations.
CALL sieve_internal.declare_type('relation', $$
  key_id bigint,              -- the constraint's OID, or below zero for a declared key
  name text,                  -- the key's
  is_incoming boolean,        -- the other table's rows refer to this one's
  other oid,
  referring smallint[],       -- the key's columns in the table that has it
  referenced smallint[],
  operators oid[],            -- that compare them; NULL for a declared key
  referring_column text,      -- the name, if there is just one
  names text[],               -- all that a query may call it, the shortest first
  allowed_as text,            -- its key in allow_relations
  limits jsonb                -- the guards on the other table
$$);

CREATE OR REPLACE FUNCTION sieve_internal.may_read_columns(rel oid, attnums smallint[])
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  attnum smallint;
BEGIN
  FOREACH attnum IN ARRAY attnums LOOP
    IF NOT sieve_internal.is_visible_column(rel, attnum, NULL, NULL) THEN
      RETURN false;
    END IF;
  END LOOP;
  RETURN true;
END
$$;

-- The relations of the context's table that the role could follow. Those that point at it take longer to find.
CREATE OR REPLACE FUNCTION sieve_internal.readable_relations(context sieve_internal.context, with_incoming boolean)
RETURNS sieve_internal.relation[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  rel CONSTANT oid := context.rel;
  key record;
  other text[];
  relation sieve_internal.relation;
  relations sieve_internal.relation[] := '{}';
BEGIN
  FOR key IN
    SELECT oid::bigint AS id, conname::text, conrelid, conkey, confrelid, confkey, conpfeqop, conparentid, is_incoming
    FROM (
      SELECT *, false AS is_incoming FROM pg_constraint WHERE conrelid = rel AND contype = 'f'
      UNION ALL SELECT *, true FROM pg_constraint WHERE with_incoming AND confrelid = rel) keys
    UNION ALL
    SELECT -1 - place, conname, conrelid, conkey, confrelid, confkey, NULL, 0, is_incoming
    FROM sieve_internal.declared_foreign_keys(context), unnest('{f,t}'::boolean[]) is_incoming
    WHERE context.options ? 'foreign_keys' AND rel = CASE WHEN is_incoming THEN confrelid ELSE conrelid END
  LOOP
    -- PostgreSQL repeats a key for each partition of the other table.
    IF key.conparentid <> 0 THEN
      CONTINUE WHEN rel = (
        SELECT CASE WHEN key.is_incoming THEN confrelid ELSE conrelid END
        FROM pg_constraint WHERE oid = key.conparentid);
    END IF;
    relation.other := CASE WHEN key.is_incoming THEN key.conrelid ELSE key.confrelid END;
    other := (pg_identify_object_as_address('pg_class'::regclass, relation.other, 0)).object_names;
    CONTINUE WHEN NOT (other[1] = 'pg_temp' OR has_schema_privilege(other[1], 'USAGE'))
      OR NOT sieve_internal.may_read_columns(key.conrelid, key.conkey)
      OR NOT sieve_internal.may_read_columns(key.confrelid, key.confkey);

    relation.key_id := key.id;
    relation.name := key.conname;
    relation.is_incoming := key.is_incoming;
    relation.referring := key.conkey;
    relation.referenced := key.confkey;
    relation.operators := key.conpfeqop;
    relation.referring_column := CASE WHEN cardinality(key.conkey) = 1
      THEN (pg_identify_object_as_address('pg_class'::regclass, key.conrelid, key.conkey[1])).object_names[3] END;
    relation.names := ARRAY[other[2], key.conname, concat(other[1], '.', other[2]), concat(other[2], '.', key.conname),
      concat(other[1], '.', other[2], '.', key.conname)];
    relations := relations || relation;
  END LOOP;
  RETURN relations;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.is_restricted(options jsonb)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN options ?| '{allow_columns,scope,allow_relations}';

-- The one key that a name in allow_relations opens. A key's own name wins over a table or column that is called the
-- same. A name that still fits several keys, in whichever direction, opens none.
CREATE OR REPLACE FUNCTION sieve_internal.key_opened_by(name text, relations sieve_internal.relation[])
RETURNS bigint
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  relation sieve_internal.relation;
  by_own_name bigint[];
  by_any_name bigint[];
BEGIN
  FOREACH relation IN ARRAY relations LOOP
    IF name = relation.name THEN
      by_own_name := by_own_name || relation.key_id;
    ELSIF name = ANY (relation.names) OR name = relation.referring_column THEN
      by_any_name := by_any_name || relation.key_id;
    END IF;
  END LOOP;
  by_any_name := coalesce(by_own_name, by_any_name);
  RETURN CASE WHEN by_any_name[1] = ALL (by_any_name) THEN by_any_name[1] END;
END
$$;

-- The relations that a query may follow, each with the names that it may use and with its limits.
CREATE OR REPLACE FUNCTION sieve_internal.list_relations(context sieve_internal.context, with_incoming boolean)
RETURNS sieve_internal.relation[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  is_restricted CONSTANT boolean := sieve_internal.is_restricted(context.options);
  granted CONSTANT jsonb := context.options -> 'allow_relations';
  readable CONSTANT sieve_internal.relation[] :=
    sieve_internal.readable_relations(context, with_incoming OR is_restricted);
  relation sieve_internal.relation;
  name text;
  allowed sieve_internal.relation[] := '{}';
BEGIN
  FOREACH relation IN ARRAY readable LOOP
    IF is_restricted THEN
      FOREACH name IN ARRAY relation.name || relation.names || relation.referring_column LOOP
        CONTINUE WHEN (granted ? name) IS NOT TRUE;
        CONTINUE WHEN sieve_internal.key_opened_by(name, readable) IS DISTINCT FROM relation.key_id;
        relation.allowed_as := CASE WHEN relation.allowed_as = relation.name THEN relation.name
          ELSE least(relation.allowed_as, name) END;
      END LOOP;
      CONTINUE WHEN relation.allowed_as IS NULL;
      -- A way back to the first table must not lead around its limits.
      relation.limits := '{"allow_relations": {}}'
        || CASE WHEN relation.other = context.root_rel THEN context.root_limits ELSE '{}' END
        || (granted -> relation.allowed_as);
    END IF;

    -- A hidden column is no name, unless the application made it one.
    IF relation.referring_column IS NOT NULL AND sieve_internal.is_visible_column(
      CASE WHEN relation.is_incoming THEN relation.other ELSE context.rel END,
      relation.referring[1], relation.referring_column,
      CASE WHEN relation.is_incoming THEN relation.limits ELSE context.options END -> 'allow_columns')
    THEN
      relation.names := CASE WHEN relation.is_incoming THEN relation.names || relation.referring_column
        ELSE relation.referring_column || relation.names END;
    END IF;
    relation.names := array_remove(relation.allowed_as || relation.names, NULL);
    allowed := allowed || relation;
  END LOOP;
  RETURN allowed;
END
$$;
