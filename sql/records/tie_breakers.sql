-- The terms of a unique, NOT NULL key that the query may see, the primary key first; NULL if there is none.
CREATE OR REPLACE FUNCTION sieve_internal.find_row_key(context jsonb)
RETURNS jsonb[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  rel CONSTANT oid := context ->> 'rel';
  candidate record;
  term jsonb;
  terms jsonb[];
BEGIN
  FOR candidate IN
    SELECT indkey, indnkeyatts, indcollation FROM pg_index
    WHERE indrelid = rel AND indisunique AND indisvalid AND indpred IS NULL AND indexprs IS NULL
    ORDER BY indisprimary DESC, indnkeyatts, indexrelid
  LOOP
    terms := '{}';
    FOR i IN 0..candidate.indnkeyatts - 1 LOOP
      term := context #> ARRAY['columns', context #>> ARRAY['attnums', candidate.indkey[i]::text]];
      -- An index in another collation may tell apart what the column's order does not.
      EXIT WHEN (term ? 'not_null' AND sieve_internal.is_column_allowed(term ->> 'name', context -> 'options')
        AND coalesce((term ->> 'collation')::oid = candidate.indcollation[i], true)) IS NOT TRUE;
      terms := terms || term;
    END LOOP;
    IF cardinality(terms) = candidate.indnkeyatts THEN
      RETURN terms;
    END IF;
  END LOOP;
  RETURN NULL;
END
$$;

-- A key does not reach across inheritance.
CREATE OR REPLACE FUNCTION sieve_internal.has_heirs(context jsonb)
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF context -> 'has_children' = 'false' OR context ->> 'kind' = 'p' THEN
    RETURN false;
  END IF;
  RETURN EXISTS (SELECT FROM pg_inherits WHERE inhparent = (context ->> 'rel')::oid);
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
