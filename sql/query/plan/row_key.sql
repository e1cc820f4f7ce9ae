-- The visible columns with these attnums; NULL if one is hidden.
CREATE OR REPLACE FUNCTION sieve_internal.columns_by_attnums(attnums smallint[], columns sieve_internal.term[])
RETURNS sieve_internal.term[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
AS $$
DECLARE
  attnum smallint;
  term sieve_internal.term;
  terms sieve_internal.term[];
BEGIN
  FOREACH attnum IN ARRAY attnums LOOP
    term := sieve_internal.column_by_attnum(attnum, columns);
    IF term.sql IS NULL THEN
      RETURN NULL;
    END IF;
    terms := terms || term;
  END LOOP;
  RETURN terms;
END
$$;

-- The columns of a unique index, if all may be seen and none can be NULL; else NULL.
CREATE OR REPLACE FUNCTION sieve_internal.unique_key_terms(
  attnums smallint[], collations oid[], context sieve_internal.context)
RETURNS sieve_internal.term[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  terms CONSTANT sieve_internal.term[] := sieve_internal.columns_by_attnums(attnums, context.columns);
BEGIN
  FOR i IN 1..coalesce(cardinality(terms), 0) LOOP
    -- An index in another collation may tell apart what the column's order does not.
    IF terms[i].collation_id <> collations[i - 1] OR NOT sieve_internal.is_never_null(terms[i], context.rel) THEN
      RETURN NULL;
    END IF;
  END LOOP;
  RETURN terms;
END
$$;

-- The columns of a unique, NOT NULL key that the query may see: a declared one, the primary key, or another. NULL if
-- there is none.
CREATE OR REPLACE FUNCTION sieve_internal.find_row_key(context sieve_internal.context)
RETURNS sieve_internal.term[]
LANGUAGE plpgsql STABLE
-- The planner takes pg_index to be too small for its index, which is still the faster way.
SET enable_seqscan = off
AS $$
DECLARE
  attnums smallint[];
  terms sieve_internal.term[];
BEGIN
  IF context.options ? 'primary_keys' THEN
    attnums := sieve_internal.declared_primary_key(context);
  END IF;
  IF attnums IS NULL THEN
    -- INCLUDE columns come last.
    SELECT indkey[:indnkeyatts - 1] INTO attnums
    FROM pg_index WHERE indrelid = context.rel AND indisprimary AND indisvalid;
  END IF;
  terms := sieve_internal.columns_by_attnums(attnums, context.columns);
  IF terms IS NULL THEN
    SELECT usable INTO terms FROM (
      SELECT indnkeyatts, indexrelid,
        sieve_internal.unique_key_terms(indkey[:indnkeyatts - 1], indcollation, context) AS usable
      FROM pg_index
      WHERE indrelid = context.rel AND indisunique AND indisvalid AND indpred IS NULL AND indexprs IS NULL) keys
    WHERE usable IS NOT NULL ORDER BY indnkeyatts, indexrelid LIMIT 1;
  END IF;
  RETURN terms;
END
$$;

-- A key does not reach across inheritance.
CREATE OR REPLACE FUNCTION sieve_internal.has_heirs(context sieve_internal.context)
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN context.kind <> 'p' AND EXISTS (SELECT FROM pg_inherits WHERE inhparent = context.rel);
END
$$;

-- Whether a key from find_row_key tells apart all the rows that a query reads. The application vouches for a
-- declared key.
CREATE OR REPLACE FUNCTION sieve_internal.is_total_key(row_key sieve_internal.term[], context sieve_internal.context)
RETURNS boolean
LANGUAGE sql STABLE
RETURN row_key IS NOT NULL AND (NOT context.has_children OR NOT sieve_internal.has_heirs(context)
  OR sieve_internal.columns_by_attnums(sieve_internal.declared_primary_key(context), context.columns) IS NOT NULL);

-- What makes the order of rows total where no key does: their place on disk, or else all that can be seen of them.
CREATE OR REPLACE FUNCTION sieve_internal.find_tie_breakers(context sieve_internal.context)
RETURNS text[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  term sieve_internal.term;
  sorted text[] := '{}';
  as_text text[];
BEGIN
  -- A row moves when any column is updated, so its place would tell of hidden ones.
  IF context.reads_all AND NOT context.options ? 'allow_columns' THEN
    IF context.kind IN ('r', 'm') AND NOT sieve_internal.has_heirs(context) THEN
      RETURN ARRAY[context.alias || '.ctid'];
    ELSIF context.kind = 'p' AND NOT EXISTS (
      SELECT FROM pg_partition_tree(context.rel) JOIN pg_class ON oid = relid WHERE relkind = 'f')
    THEN
      RETURN ARRAY[context.alias || '.tableoid', context.alias || '.ctid'];
    END IF;
  END IF;

  FOREACH term IN ARRAY context.columns LOOP
    IF sieve_internal.is_sortable(term.type) THEN
      sorted := sorted || term.sql;
    END IF;
    -- Values of other types may be equal and still look different, as 1.0 and 1.00 do.
    IF term.collation_id IS NOT NULL OR term.type <> ALL (
      '{boolean,smallint,integer,bigint,text,character varying,date,time,timestamp,timestamptz,uuid,bytea}'::regtype[])
    THEN
      as_text := as_text || term.sql;
    END IF;
  END LOOP;
  RETURN CASE WHEN as_text IS NULL THEN sorted
    ELSE sorted || format('ROW(%s)::pg_catalog.text COLLATE pg_catalog."C"', array_to_string(as_text, ', ')) END;
END
$$;
