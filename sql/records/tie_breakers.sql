-- The terms of an index's columns, if all are NOT NULL and may be seen; else NULL.
CREATE OR REPLACE FUNCTION sieve_internal.key_terms(attnums int2vector, collations oidvector, context jsonb)
RETURNS jsonb[]
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
AS $$
DECLARE
  term jsonb;
  terms jsonb[];
BEGIN
  -- INCLUDE columns come last, and have no entry among the collations.
  FOR i IN 0..cardinality(collations) - 1 LOOP
    term := context #> ARRAY['columns', context #>> ARRAY['attnums', attnums[i]::text]];
    -- An index in another collation may tell apart what the column's order does not.
    IF (term ? 'not_null' AND sieve_internal.is_column_allowed(term ->> 'name', context -> 'options')
      AND coalesce((term ->> 'collation')::oid = collations[i], true)) IS NOT TRUE
    THEN
      RETURN NULL;
    END IF;
    terms := terms || term;
  END LOOP;
  RETURN terms;
END
$$;

-- The terms of a unique, NOT NULL key that the query may see, the primary key first; NULL if there is none.
CREATE OR REPLACE FUNCTION sieve_internal.find_row_key(context jsonb)
RETURNS jsonb[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
-- The planner takes pg_index to be too small for its index, which is still the faster way.
SET enable_seqscan = off
AS $$
DECLARE
  rel CONSTANT oid := context ->> 'rel';
  terms jsonb[];
BEGIN
  SELECT sieve_internal.key_terms(indkey, indcollation, context) INTO terms
  FROM pg_index WHERE indrelid = rel AND indisprimary AND indisvalid;
  IF terms IS NULL THEN
    SELECT usable INTO terms FROM pg_index, sieve_internal.key_terms(indkey, indcollation, context) usable
    WHERE indrelid = rel AND indisunique AND indisvalid AND indpred IS NULL AND indexprs IS NULL AND usable IS NOT NULL
    ORDER BY indnkeyatts, indexrelid LIMIT 1;
  END IF;
  RETURN terms;
END
$$;

-- A key does not reach across inheritance.
CREATE OR REPLACE FUNCTION sieve_internal.has_heirs(context jsonb)
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN context ->> 'kind' <> 'p' AND EXISTS (SELECT FROM pg_inherits WHERE inhparent = (context ->> 'rel')::oid);
END
$$;

-- What makes the order of rows total where no key does: their place on disk, or else all that can be seen of them.
CREATE OR REPLACE FUNCTION sieve_internal.keyless_order(context jsonb)
RETURNS text[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  alias CONSTANT text := context ->> 'alias';
  term jsonb;
  sorted text[] := '{}';
  as_text text[];
BEGIN
  -- A row moves when any column is updated, so its place would tell of hidden ones.
  IF context -> 'reads_all' = 'true' AND NOT context -> 'options' ? 'allow_columns' THEN
    IF context ->> 'kind' IN ('r', 'm') AND NOT sieve_internal.has_heirs(context) THEN
      RETURN ARRAY[alias || '.ctid'];
    ELSIF context ->> 'kind' = 'p' AND NOT EXISTS (
      SELECT FROM pg_partition_tree((context ->> 'rel')::oid) JOIN pg_class ON oid = relid WHERE relkind = 'f')
    THEN
      RETURN ARRAY[alias || '.tableoid', alias || '.ctid'];
    END IF;
  END IF;

  FOREACH term IN ARRAY sieve_internal.visible_columns(context) LOOP
    IF sieve_internal.is_sortable(sieve_internal.type_of(term)) THEN
      sorted := sorted || (term ->> 'sql');
    END IF;
    -- Values of other types may be equal and still look different, as 1.0 and 1.00 do.
    IF term ? 'collation' OR sieve_internal.type_of(term) <> ALL (
      '{boolean,smallint,integer,bigint,text,character varying,date,time,timestamp,timestamptz,uuid,bytea}'::regtype[])
    THEN
      as_text := as_text || (term ->> 'sql');
    END IF;
  END LOOP;
  RETURN CASE WHEN as_text IS NULL THEN sorted
    ELSE sorted || format('ROW(%s)::pg_catalog.text COLLATE pg_catalog."C"', array_to_string(as_text, ', ')) END;
END
$$;
