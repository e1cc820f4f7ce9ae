-- The foreign keys that point at a table (`incoming`) or away from it, with the names that each goes by.
CREATE OR REPLACE FUNCTION sieve_internal.foreign_keys(rel oid, incoming boolean)
RETURNS TABLE (id oid, other oid, name text, other_names text[], referring_column text)
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN QUERY
  SELECT fk.oid, t.oid, fk.conname::text COLLATE "default",
    ARRAY[concat(t.relname), concat(n.nspname, '.', t.relname), concat(t.relname, '.', fk.conname),
      concat(n.nspname, '.', t.relname, '.', fk.conname)] COLLATE "default",
    (SELECT attname::text COLLATE "default" FROM pg_attribute
      WHERE attrelid = fk.conrelid AND fk.conkey = ARRAY[attnum])
  FROM pg_constraint fk
  JOIN pg_class t ON t.oid = CASE WHEN incoming THEN fk.conrelid ELSE fk.confrelid END
  JOIN pg_namespace n ON n.oid = t.relnamespace
  WHERE fk.contype = 'f' AND (incoming AND fk.confrelid = rel OR NOT incoming AND fk.conrelid = rel)
    AND has_schema_privilege(n.oid, 'USAGE') AND NOT EXISTS (
      SELECT FROM unnest(fk.conkey, fk.confkey) pair(referring, referenced)
      WHERE NOT has_column_privilege(fk.conrelid, referring, 'SELECT')
        OR NOT has_column_privilege(fk.confrelid, referenced, 'SELECT'))
    -- PostgreSQL repeats a key for each partition of the other table.
    AND NOT EXISTS (
      SELECT FROM pg_constraint parent
      WHERE parent.oid = fk.conparentid AND rel = CASE WHEN incoming THEN parent.confrelid ELSE parent.conrelid END)
  ORDER BY 3, 4;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.is_restricted(options jsonb)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN options ?| '{allow_columns,scope,allow_relations}';

-- The keys that a query may follow, each with the names that it may use and with the limits from allow_relations.
CREATE OR REPLACE FUNCTION sieve_internal.allowed_relations(context jsonb, incoming boolean)
RETURNS TABLE (id oid, other oid, name text, names text[], allowed_as text, limits jsonb)
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  options CONSTANT jsonb := context -> 'options';
BEGIN
  RETURN QUERY
  WITH keys AS (SELECT * FROM sieve_internal.foreign_keys((context ->> 'rel')::oid, incoming)),
  named AS (
    SELECT keys.id, entry.key, entry.value, keys.name = entry.key AS by_constraint,
      count(*) OVER (PARTITION BY entry.key) AS sharing
    FROM keys JOIN jsonb_each(options -> 'allow_relations') entry
      ON entry.key = ANY (keys.other_names || keys.name || keys.referring_column))
  SELECT keys.id, keys.other, keys.name,
    -- A hidden column is no name, unless the application made it one.
    keys.other_names || granted.key || CASE
      WHEN sieve_internal.is_column_allowed(
        keys.referring_column, CASE WHEN incoming THEN granted.value ELSE options END)
        THEN keys.referring_column
    END,
    granted.key, granted.value
  FROM keys
  LEFT JOIN LATERAL (
    SELECT named.key, named.value FROM named
    WHERE named.id = keys.id AND (named.sharing = 1 OR named.by_constraint)
    ORDER BY named.by_constraint DESC, named.key LIMIT 1) granted ON true
  WHERE granted.key IS NOT NULL OR NOT sieve_internal.is_restricted(options);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.find_relation(wanted text, incoming boolean, path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  matches jsonb[];
BEGIN
  -- A constraint's own name wins over a table or column that is called the same.
  matches := ARRAY(
    SELECT to_jsonb(relation) FROM sieve_internal.allowed_relations(context, incoming) relation
    WHERE wanted = ANY (relation.names || relation.name)
    ORDER BY relation.name = wanted DESC FETCH FIRST ROW WITH TIES);

  IF cardinality(matches) > 1 THEN
    PERFORM sieve_internal.raise_fault('ambiguous_relation', path, format(
      'The relation %s of %s is ambiguous. Name one of: %s.', sieve_internal.quote_value(wanted), context ->> 'table',
      (SELECT string_agg(candidate, ', ' ORDER BY candidate) FROM (
        SELECT coalesce(match ->> 'allowed_as', CASE
          WHEN count(*) OVER (PARTITION BY match -> 'name') = 1 THEN match ->> 'name'
          ELSE match -> 'names' ->> 3
        END)
        FROM unnest(matches) match) listed(candidate))));
  ELSIF matches = '{}' THEN
    PERFORM sieve_internal.raise_fault('unknown_relation', path, format(
      '%s has no relation %s %s.%s', context ->> 'table', sieve_internal.quote_value(wanted),
      CASE WHEN incoming THEN 'of rows that refer to it ("via" follows its own keys)'
        ELSE 'to a row that it refers to ("some" follows keys that point at it)' END,
      sieve_internal.suggest(wanted, ARRAY(
        SELECT unnest(CASE WHEN allowed_as IS NULL THEN names || name ELSE ARRAY[allowed_as] END)
        FROM sieve_internal.allowed_relations(context, incoming)))));
  END IF;
  RETURN matches[1];
END
$$;
