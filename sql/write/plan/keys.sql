-- The table's unique keys, as lists of names: a declared one, the primary key, and then the others from the shortest.
CREATE OR REPLACE FUNCTION sieve_internal.list_unique_keys(context sieve_internal.context)
RETURNS TABLE (names text[], is_primary boolean)
LANGUAGE plpgsql STABLE ROWS 2
AS $$
BEGIN
  RETURN QUERY
    SELECT ARRAY(SELECT attname::text COLLATE "default" FROM pg_attribute
      WHERE attrelid = context.rel AND attnum = ANY (attnums) ORDER BY attnum), rank < 2
    FROM (
      SELECT sieve_internal.declared_primary_key(context) AS attnums, 0 AS rank WHERE context.options ? 'primary_keys'
      UNION ALL
      SELECT indkey[:indnkeyatts - 1], CASE WHEN indisprimary THEN 1 ELSE 2 END FROM pg_index
      WHERE indrelid = context.rel AND indisunique AND indisvalid AND indpred IS NULL AND indexprs IS NULL) keys
    WHERE attnums IS NOT NULL
    ORDER BY rank, cardinality(attnums), attnums;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.list_fixed_names(options jsonb)
RETURNS text[]
LANGUAGE sql STABLE PARALLEL SAFE
RETURN ARRAY(SELECT jsonb_object_keys(options -> 'fixed_values'));

-- Says which keys there are, short of those that the client cannot use.
CREATE OR REPLACE FUNCTION sieve_internal.refuse_key(problem text, path text, context sieve_internal.context)
RETURNS void
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  fixed CONSTANT text[] := sieve_internal.list_fixed_names(context.options);
  usable CONSTANT text := (
    SELECT string_agg(
      '(' || (SELECT string_agg(name, ', ') FROM unnest(names) name WHERE name <> ALL (fixed)) || ')', ' or ')
    FROM sieve_internal.list_unique_keys(context) WHERE names <@ (context.names || fixed));
BEGIN
  PERFORM sieve_internal.raise_fault('invalid_query', path, concat(problem, ' ', CASE
    WHEN usable IS NOT NULL THEN format('In %s that is %s.', context.table_sql, usable)
    WHEN context.kind IN ('v', 'f')
      THEN format('%s has none, unless the option primary_keys declares it.', context.table_sql)
    ELSE format('%s has none that can be used.', context.table_sql)
  END));
END
$$;

-- Whether a unique index lies within these columns: the quick test for the usual key.
CREATE OR REPLACE FUNCTION sieve_internal.covers_unique_index(rel oid, attnums smallint[])
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
-- The planner takes pg_index to be too small for its index, which is still the faster way.
SET enable_seqscan = off
AS $$
BEGIN
  -- An expression has the attnum 0.
  RETURN EXISTS (SELECT FROM pg_index
    WHERE indrelid = rel AND indisunique AND indisvalid AND indpred IS NULL AND indkey[:indnkeyatts - 1] <@ attnums);
END
$$;

-- The columns of a unique key within `given` and the fixed values, which the client need not name. With `is_exact`, it
-- must hold all of `given`.
CREATE OR REPLACE FUNCTION sieve_internal.find_unique_key(
  given text[], is_exact boolean, context sieve_internal.context)
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  key text[];
BEGIN
  SELECT names INTO key FROM sieve_internal.list_unique_keys(context) WITH ORDINALITY
  WHERE names <@ (given || sieve_internal.list_fixed_names(context.options)) AND names && given
    AND (NOT is_exact OR names @> given)
  ORDER BY names <@ given DESC, ordinality
  LIMIT 1;
  IF NOT FOUND THEN
    PERFORM sieve_internal.refuse_key('"key" must name a whole unique key.', '/key', context);
  END IF;
  RETURN key;
END
$$;

-- SQL that compares a field's column, in the table under its alias, with a value of its type.
CREATE OR REPLACE FUNCTION sieve_internal.render_equals(field sieve_internal.field, value_sql text, alias text)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN concat(alias, '.', quote_ident(field.name), sieve_internal.base_cast(field.declared), ' ',
  sieve_internal.operator_sql('=', sieve_internal.base_type(field.declared), sieve_internal.base_type(field.declared)),
  ' ', value_sql, sieve_internal.base_cast(field.declared));
