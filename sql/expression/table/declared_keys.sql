-- Views and foreign tables have no keys, so the options primary_keys and foreign_keys may declare them.

-- A name as SQL reads it, after its schema if it has one. Text that SQL would not take stays whole.
CREATE OR REPLACE FUNCTION sieve_internal.split_qualified_name(name text)
RETURNS text[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN name ~ '^(("([^"]|"")+"|[[:alpha:]_][[:alnum:]_$]*)([.](?=.)|$)){1,2}$' THEN parse_ident(name)
  ELSE ARRAY[name] END;

-- A table named as SQL would name it, or by its exact name. Without a schema it is looked for on the caller's
-- search_path, and then beside the table of the query.
CREATE OR REPLACE FUNCTION sieve_internal.find_declared_table(name text, path text, context sieve_internal.context)
RETURNS oid
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  parts CONSTANT text[] := sieve_internal.split_qualified_name(name);
  found_rel oid;
BEGIN
  SELECT c.oid INTO found_rel
  FROM (VALUES (NULL, name), (parts[cardinality(parts) - 1], parts[cardinality(parts)])) written(schema, relname)
  JOIN pg_class c ON c.relname = written.relname::pg_catalog.name AND c.relkind = ANY ('{r,p,v,m,f}')
  JOIN pg_namespace n ON n.oid = c.relnamespace
  WHERE CASE
    WHEN written.schema = 'pg_temp' THEN n.oid = pg_my_temp_schema()
    WHEN written.schema IS NOT NULL THEN n.nspname = written.schema
    ELSE n.nspname = ANY (context.schemas) OR n.oid = (SELECT relnamespace FROM pg_class WHERE oid = context.root_rel)
  END
  ORDER BY written.relname = name DESC, array_position(context.schemas, n.nspname)
  LIMIT 1;
  IF NOT FOUND THEN
    PERFORM sieve_internal.raise_fault('invalid_option', path, format(
      'A key is declared for the table %s, which does not exist. Name it as in SQL, with its schema if need be.',
      sieve_internal.quote_value(name)));
  END IF;
  RETURN found_rel;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.find_declared_columns(names jsonb, rel oid, path text)
RETURNS smallint[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  attnums smallint[];
BEGIN
  FOR i IN 0..jsonb_array_length(names) - 1 LOOP
    attnums[i + 1] := (
      SELECT attnum FROM pg_attribute WHERE attrelid = rel AND attname = (names ->> i)::name AND attnum > 0);
    IF attnums[i + 1] IS NULL THEN
      PERFORM sieve_internal.raise_fault('invalid_option', path || '/' || i, format(
        'A key is declared on the column %s, which %s does not have.',
        sieve_internal.quote_value(names ->> i), rel::regclass));
    END IF;
  END LOOP;
  RETURN attnums;
END
$$;

-- The attnums that primary_keys declares for the context's table; NULL if it declares none.
CREATE OR REPLACE FUNCTION sieve_internal.declared_primary_key(context sieve_internal.context)
RETURNS smallint[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  entry record;
  attnums smallint[];
BEGIN
  FOR entry IN
    SELECT key, value, sieve_internal.pointer_to('/options/primary_keys', key) AS path
    FROM jsonb_each(context.options -> 'primary_keys')
  LOOP
    IF sieve_internal.find_declared_table(entry.key, entry.path, context) = context.rel THEN
      attnums := sieve_internal.find_declared_columns(entry.value, context.rel, entry.path);
    END IF;
  END LOOP;
  RETURN attnums;
END
$$;

-- The keys in foreign_keys that start or end at the context's table, as pg_constraint would hold them.
CREATE OR REPLACE FUNCTION sieve_internal.declared_foreign_keys(context sieve_internal.context)
RETURNS TABLE (place integer, conname text, conrelid oid, conkey smallint[], confrelid oid, confkey smallint[])
LANGUAGE plpgsql STABLE ROWS 1
AS $$
DECLARE
  entry jsonb;
  path text;
BEGIN
  FOR i IN 0..jsonb_array_length(context.options -> 'foreign_keys') - 1 LOOP
    entry := context.options -> 'foreign_keys' -> i;
    path := '/options/foreign_keys/' || i;
    conrelid := sieve_internal.find_declared_table(entry ->> 'table', path || '/table', context);
    confrelid := sieve_internal.find_declared_table(entry ->> 'foreign_table', path || '/foreign_table', context);
    CONTINUE WHEN context.rel NOT IN (conrelid, confrelid);

    place := i;
    conname := entry ->> 'name';
    conkey := sieve_internal.find_declared_columns(entry -> 'columns', conrelid, path || '/columns');
    confkey := sieve_internal.find_declared_columns(entry -> 'foreign_columns', confrelid, path || '/foreign_columns');
    RETURN NEXT;
  END LOOP;
END
$$;
