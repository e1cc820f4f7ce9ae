-- The foreign keys whose parents must be in a scope.

CREATE OR REPLACE FUNCTION sieve_internal.name_columns(rel oid, attnums smallint[])
RETURNS text[]
LANGUAGE sql STABLE PARALLEL SAFE
RETURN ARRAY(
  SELECT attname::text FROM unnest(attnums) WITH ORDINALITY listed(number, place)
  JOIN pg_attribute ON attrelid = rel AND attnum = number ORDER BY place);

-- A query cannot follow a name in allow_relations that fits no key or several. A write would go unchecked.
CREATE OR REPLACE FUNCTION sieve_internal.require_scoped_relations(context sieve_internal.context)
RETURNS void
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  readable CONSTANT sieve_internal.relation[] := sieve_internal.readable_relations(context, true);
BEGIN
  PERFORM sieve_internal.raise_fault('invalid_option', sieve_internal.pointer_to('/options/allow_relations', key),
    format('The relation %s has a scope, but is not just one foreign key of %s that the role can follow, so a write '
      'cannot be checked against it. Name the key''s column or constraint.',
      sieve_internal.quote_value(key), context.table_sql))
  FROM jsonb_each(context.options -> 'allow_relations')
  WHERE value ? 'scope' AND sieve_internal.key_opened_by(key, readable) IS NULL;
END
$$;

-- The table's own keys that lead to a table with a scope. One that leads back to it has its scope, also if
-- allow_relations does not open it.
CREATE OR REPLACE FUNCTION sieve_internal.list_scoped_relations(context sieve_internal.context)
RETURNS sieve_internal.relation[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  opened sieve_internal.relation[] := '{}';
  relation sieve_internal.relation;
BEGIN
  IF context.options @? 'strict $.allow_relations.* ? (exists(@.scope))' THEN
    PERFORM sieve_internal.require_scoped_relations(context);
    opened := sieve_internal.list_relations(context, false);
  END IF;
  IF context.guard IS NOT NULL AND (context.options ? 'foreign_keys'
    OR EXISTS (SELECT FROM pg_constraint WHERE conrelid = context.rel AND confrelid = conrelid))
  THEN
    FOREACH relation IN ARRAY sieve_internal.readable_relations(context, false) LOOP
      CONTINUE WHEN relation.other <> context.rel OR relation.key_id IN (SELECT key_id FROM unnest(opened));
      relation.limits := context.root_limits;
      relation.allowed_as := relation.name;
      opened := opened || relation;
    END LOOP;
  END IF;
  RETURN opened;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.plan_parents(change sieve_internal.change)
RETURNS sieve_internal.parent_check[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context sieve_internal.context := (change.plan).context;
  relation sieve_internal.relation;
  related sieve_internal.context;
  parent sieve_internal.parent_check;
  parents sieve_internal.parent_check[];
BEGIN
  -- They do not count against the client's allowance of relations.
  context.tally.relations := 0;
  FOREACH relation IN ARRAY sieve_internal.list_scoped_relations(context) LOOP
    CONTINUE WHEN relation.is_incoming OR NOT relation.limits ? 'scope';
    parent.names := sieve_internal.name_columns(context.rel, relation.referring);
    parent.may_keep := (change.on_conflict = 'update' OR change.verb = 'update'
      AND NOT EXISTS (SELECT FROM unnest(change.fields) WHERE name = ANY (parent.names) AND NOT is_fixed)) IS TRUE;
    -- An update that does not set the key can change it only by a trigger, a fixed value or a generated column.
    CONTINUE WHEN change.verb = 'update' AND context.kind <> 'v' AND NOT (change.storage).has_triggers
      AND NOT EXISTS (SELECT FROM unnest(change.fields) WHERE name = ANY (parent.names))
      AND NOT EXISTS (
        SELECT FROM pg_attribute
        WHERE attrelid = context.rel AND attnum = ANY (relation.referring) AND attgenerated <> '');

    related := sieve_internal.enter_relation(relation, '', context);
    parent.source := related.source;
    parent.alias := related.alias;
    parent.link := related.link;
    parent.referenced := CASE WHEN relation.other = context.rel
      THEN sieve_internal.name_columns(context.rel, relation.referenced) END;
    parents := parents || parent;
  END LOOP;
  RETURN parents;
END
$$;
