-- The relations in one direction that a name fits. A key's own name wins over a table or column that is called
-- the same.
CREATE OR REPLACE FUNCTION sieve_internal.relations_named(
  wanted text, is_incoming boolean, relations sieve_internal.relation[])
RETURNS sieve_internal.relation[]
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  relation sieve_internal.relation;
  by_own_name sieve_internal.relation[];
  by_any_name sieve_internal.relation[] := '{}';
BEGIN
  FOREACH relation IN ARRAY relations LOOP
    CONTINUE WHEN relation.is_incoming <> is_incoming OR wanted <> ALL (relation.names);
    IF wanted = relation.name THEN
      by_own_name := by_own_name || relation;
    END IF;
    by_any_name := by_any_name || relation;
  END LOOP;
  RETURN coalesce(by_own_name, by_any_name);
END
$$;

-- The shortest name that means this relation and no other.
CREATE OR REPLACE FUNCTION sieve_internal.usable_name(
  relation sieve_internal.relation, relations sieve_internal.relation[])
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  name text;
  matches sieve_internal.relation[];
BEGIN
  FOREACH name IN ARRAY relation.names LOOP
    matches := sieve_internal.relations_named(name, relation.is_incoming, relations);
    EXIT WHEN cardinality(matches) = 1 AND matches[1].key_id = relation.key_id;
  END LOOP;
  RETURN name;
END
$$;

-- The options for the table at the other end.
CREATE OR REPLACE FUNCTION sieve_internal.options_beyond(relation sieve_internal.relation, options jsonb)
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(options - '{allow_columns,scope,allow_relations}'::text[] || relation.limits, options);

-- A sentence on how to reach `wanted` over a junction table, if the guards open such a way.
CREATE OR REPLACE FUNCTION sieve_internal.suggest_junction(
  wanted text, relations sieve_internal.relation[], context sieve_internal.context)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  relation sieve_internal.relation;
  junction sieve_internal.context := context;
  onward sieve_internal.relation[];
  matches sieve_internal.relation[];
BEGIN
  FOREACH relation IN ARRAY relations LOOP
    CONTINUE WHEN NOT relation.is_incoming;
    junction.rel := relation.other;
    junction.options := sieve_internal.options_beyond(relation, context.options);
    onward := sieve_internal.list_relations(junction, false);
    matches := sieve_internal.relations_named(wanted, false, onward);
    IF matches[1].key_id <> relation.key_id THEN
      RETURN format(' The junction table %s leads there: follow %s, and from it "via": [%s].', relation.other::regclass,
        to_jsonb(sieve_internal.usable_name(relation, relations)),
        to_jsonb(sieve_internal.usable_name(matches[1], onward)));
    END IF;
  END LOOP;
  RETURN NULL;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.refuse_relation(
  wanted text, is_incoming boolean, path text, context sieve_internal.context)
RETURNS void
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  relations CONSTANT sieve_internal.relation[] := sieve_internal.list_relations(context, true);
  matches CONSTANT sieve_internal.relation[] := sieve_internal.relations_named(wanted, is_incoming, relations);
  candidates CONSTANT sieve_internal.relation[] := ARRAY(
    SELECT relation FROM unnest(relations) relation WHERE relation.is_incoming = refuse_relation.is_incoming);
  usable CONSTANT text[] := ARRAY(
    SELECT sieve_internal.usable_name(relation, relations) FROM unnest(candidates) relation ORDER BY 1);
BEGIN
  IF cardinality(matches) > 1 THEN
    PERFORM sieve_internal.raise_fault('ambiguous_relation', path, format(
      'The relation %s of %s is ambiguous. Name one of: %s.', sieve_internal.quote_value(wanted), context.table_sql,
      array_to_string(ARRAY(
        SELECT coalesce(match.allowed_as, CASE WHEN count(*) OVER (PARTITION BY match.name) = 1 THEN match.name
          ELSE sieve_internal.usable_name(match, relations) END)
        FROM unnest(matches) match ORDER BY 1), ', ')));
  END IF;
  PERFORM sieve_internal.raise_fault('unknown_relation', path, concat(
    format('%s has no relation %s ', context.table_sql, sieve_internal.quote_value(wanted)),
    CASE WHEN is_incoming THEN 'of rows that refer to it ("via" follows its own keys).'
      ELSE 'to a row that it refers to ("some" follows keys that point at it).' END,
    coalesce(sieve_internal.suggest_junction(wanted, relations, context), sieve_internal.suggest(wanted, ARRAY(
      SELECT unnest(CASE WHEN relation.allowed_as IS NULL THEN relation.names ELSE ARRAY[relation.allowed_as] END)
      FROM unnest(candidates) relation))),
    CASE WHEN usable = '{}' THEN ' It has none that can be used.'
      ELSE format(' It has: %s%s', array_to_string(usable[:20], ', '),
        CASE WHEN cardinality(usable) > 20 THEN ', and more that sieve.describe_table lists.' ELSE '.' END) END));
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.find_relation(
  wanted text, is_incoming boolean, path text, context sieve_internal.context)
RETURNS sieve_internal.relation
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  matches CONSTANT sieve_internal.relation[] := sieve_internal.relations_named(
    wanted, is_incoming, sieve_internal.list_relations(context, is_incoming));
BEGIN
  IF cardinality(matches) <> 1 THEN
    PERFORM sieve_internal.refuse_relation(wanted, is_incoming, path, context);
  END IF;
  RETURN matches[1];
END
$$;
