-- Operators of users' types are matched exactly, and those of enums take no domain at all, so such a domain is cast
-- away.
CREATE OR REPLACE FUNCTION sieve_internal.base_cast(type_oid oid)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  base CONSTANT oid := sieve_internal.base_type(type_oid);
BEGIN
  RETURN CASE WHEN base <> type_oid AND base >= 10000 THEN '::' || sieve_internal.type_sql(base) ELSE '' END;
END
$$;

-- A context is what the compiler knows of one table:
--   options, registered   from open_language
--   rel, table, kind      its OID, its SQL and its relkind
--   alias                 as SQL
--   columns, attnums      a term for each column that the caller may read, by name, and the names by attnum
--   guard                 the scope as SQL, once compile_filter.sql has added it
--   collect               present if faults are to be returned and not raised
CREATE OR REPLACE FUNCTION sieve_internal.open_table(rel oid, context jsonb, alias text)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
-- The planner takes small catalogues to need no index, which is still the faster way.
SET enable_seqscan = off
AS $$
DECLARE
  target record;
  readable record;
  reads_all boolean;
  unproven smallint[];
BEGIN
  SELECT relname, relkind, relhassubclass, relnamespace::regnamespace::text || '.' || quote_ident(relname) AS sql
  INTO target FROM pg_class WHERE oid = rel AND relkind IN ('r', 'p', 'v', 'm', 'f');
  IF NOT FOUND THEN
    PERFORM sieve_internal.raise_fault('invalid_query', '', format(
      'Expected a table or a view, but got %s.', coalesce(rel::regclass::text, 'NULL')));
  END IF;
  alias := quote_ident(coalesce(alias, target.relname));
  reads_all := has_table_privilege(rel, 'SELECT');
  IF NOT reads_all AND NOT has_any_column_privilege(rel, 'SELECT') THEN
    RAISE insufficient_privilege
      USING MESSAGE = format('Permission denied for %s: the role may read none of it.', target.sql);
  END IF;

  -- From PostgreSQL 18, NOT NULL may be NOT VALID.
  unproven := ARRAY(SELECT conkey[1] FROM pg_constraint WHERE conrelid = rel AND contype = 'n' AND NOT convalidated);
  SELECT
    jsonb_object_agg(attname, jsonb_build_object(
      'sql', concat(alias, '.', quote_ident(attname),
        CASE WHEN atttypid >= 10000 THEN sieve_internal.base_cast(atttypid) END),
      'type', CASE WHEN atttypid < 10000 THEN atttypid ELSE sieve_internal.base_type(atttypid) END,
      'declared', atttypid, 'name', attname, 'attnum', attnum,
      -- Choosing the key is much cheaper than stripping nulls afterwards.
      CASE WHEN attnotnull AND attnum <> ALL (unproven) THEN 'not_null' ELSE 'nullable' END, true,
      CASE WHEN attcollation IN (0, 100) THEN 'no_collation' ELSE 'collation' END, attcollation)) AS terms,
    jsonb_object_agg(attnum, attname) AS names
  INTO readable
  FROM pg_attribute
  WHERE attrelid = rel AND attnum > 0 AND NOT attisdropped
    AND (reads_all OR has_column_privilege(rel, attnum, 'SELECT'));

  RETURN context || jsonb_build_object('rel', rel, 'table', target.sql, 'kind', target.relkind::text, 'alias', alias,
    'has_children', target.relhassubclass, 'reads_all', reads_all,
    'columns', coalesce(readable.terms, '{}'), 'attnums', coalesce(readable.names, '{}'));
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.is_column_allowed(name text, options jsonb)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(options -> 'allow_columns' ? name, true);

-- The terms of the columns that a query may see, in the table's order.
CREATE OR REPLACE FUNCTION sieve_internal.visible_columns(context jsonb)
RETURNS jsonb[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  -- jsonb keeps shorter keys first, so attnums are in numeric order.
  names CONSTANT jsonb := jsonb_path_query_array(context, '$.attnums.*');
  options CONSTANT jsonb := context -> 'options';
  terms jsonb[] := '{}';
BEGIN
  FOR i IN 0..jsonb_array_length(names) - 1 LOOP
    IF sieve_internal.is_column_allowed(names ->> i, options) THEN
      terms := terms || (context #> ARRAY['columns', names ->> i]);
    END IF;
  END LOOP;
  RETURN terms;
END
$$;

-- `reference` is a name or an attnum. A hidden column gets the very same error as one that does not exist.
CREATE OR REPLACE FUNCTION sieve_internal.find_column(reference jsonb, path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  by_name CONSTANT boolean := jsonb_typeof(reference) = 'string';
  name CONSTANT text := CASE WHEN by_name THEN reference #>> '{}'
    ELSE context #>> ARRAY['attnums', reference::text] END;
  term CONSTANT jsonb := context #> ARRAY['columns', name];
BEGIN
  IF term IS NOT NULL AND sieve_internal.is_column_allowed(name, context -> 'options') THEN
    RETURN term;
  END IF;
  IF by_name THEN
    PERFORM sieve_internal.raise_fault('unknown_column', path, format('%s has no column %s.%s',
      context ->> 'table', sieve_internal.quote_value(name), sieve_internal.suggest(name,
        ARRAY(SELECT visible ->> 'name' FROM unnest(sieve_internal.visible_columns(context)) visible))));
  ELSIF jsonb_typeof(reference) = 'number' THEN
    PERFORM sieve_internal.raise_fault('unknown_column', path, format(
      '%s has no column with attnum %s. sieve.describe_columns lists them.', context ->> 'table',
      sieve_internal.quote_json(reference)));
  END IF;
  PERFORM sieve_internal.raise_fault('invalid_query', path, format(
    'Expected a column''s name or attnum, but got %s.', sieve_internal.quote_json(reference)));
  RETURN NULL;
END
$$;
