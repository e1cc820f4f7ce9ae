-- What a caller may write.

-- Once the application sets any guard, only what allow_writes names is open. NULL if everything is.
CREATE OR REPLACE FUNCTION sieve_internal.option_allow_writes(options jsonb)
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN options ?| '{allow_writes,scope,allow_columns,allow_functions,allow_relations,fixed_values}'
  THEN coalesce(options -> 'allow_writes', '{}') END;

-- Why this kind of write is closed, as the end of a sentence; NULL if it is open.
CREATE OR REPLACE FUNCTION sieve_internal.find_write_obstacle(context sieve_internal.context, verb text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF coalesce(sieve_internal.option_allow_writes(context.options) -> verb, 'false') = 'false'
    AND sieve_internal.option_allow_writes(context.options) IS NOT NULL
  THEN
    RETURN 'the option allow_writes does not open that';
  ELSIF context.kind NOT IN ('r', 'p') THEN
    IF pg_relation_is_updatable(context.rel, true)
      & (CASE verb WHEN 'update' THEN 4 WHEN 'insert' THEN 8 ELSE 16 END) = 0
    THEN
      RETURN 'it is read-only. Write to a table that it is made of';
    END IF;
  END IF;
  IF NOT has_table_privilege(context.rel, verb) THEN
    IF verb = 'delete' THEN
      RETURN 'the role has no permission';
    ELSIF NOT has_any_column_privilege(context.rel, verb) THEN
      RETURN 'the role has no permission';
    END IF;
  END IF;
  RETURN NULL;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.may_write(context sieve_internal.context, verb text)
RETURNS boolean
LANGUAGE sql STABLE
RETURN sieve_internal.find_write_obstacle(context, verb) IS NULL;

CREATE OR REPLACE FUNCTION sieve_internal.require_open_write(context sieve_internal.context, verb text, path text)
RETURNS void
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  obstacle CONSTANT text := sieve_internal.find_write_obstacle(context, verb);
BEGIN
  IF obstacle IS NOT NULL THEN
    PERFORM sieve_internal.raise_fault('not_writable', path, format('Cannot %s rows of %s: %s.',
      verb, context.table_sql, obstacle));
  END IF;
END
$$;

-- The columns with these names, hidden ones too, in the table's order.
CREATE OR REPLACE FUNCTION sieve_internal.list_fields(context sieve_internal.context, verb text, names text[])
RETURNS sieve_internal.field[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  allowed CONSTANT jsonb := sieve_internal.option_allow_writes(context.options) -> verb;
  fields CONSTANT sieve_internal.field[] := ARRAY(
    SELECT ROW(attname, attnum, atttypid, atttypmod, attidentity <> '', CASE
        WHEN context.options -> 'fixed_values' ? attname
          THEN CASE WHEN attidentity = 'a' OR attgenerated <> '' THEN 'computed' ELSE 'fixed' END
        WHEN NOT allowed ? attname OR NOT has_column_privilege(attrelid, attnum, verb) THEN 'closed'
        WHEN attidentity = 'a' OR attgenerated <> '' THEN 'computed'
      END, false, false, false, NULL, NULL, NULL)::sieve_internal.field
    FROM pg_attribute WHERE attrelid = context.rel AND attnum > 0 AND NOT attisdropped AND attname::text = ANY (names)
    ORDER BY attnum);
BEGIN
  IF context.kind = 'v' THEN
    RETURN sieve_internal.trace_view_fields(fields, context.rel, verb);
  END IF;
  RETURN fields;
END
$$;

-- The visible columns that an insert or an update may name.
CREATE OR REPLACE FUNCTION sieve_internal.writable_columns(context sieve_internal.context, verb text)
RETURNS text[]
LANGUAGE sql STABLE
RETURN CASE WHEN sieve_internal.may_write(context, verb)
  THEN ARRAY(SELECT name FROM unnest(sieve_internal.list_fields(context, verb, context.names)) WHERE refusal IS NULL)
  ELSE '{}' END;

-- The fields that a client names. What is unknown or hidden is left out, but for what fixed_values sets.
CREATE OR REPLACE FUNCTION sieve_internal.find_sent_fields(context sieve_internal.context, verb text, names text[])
RETURNS sieve_internal.field[]
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF NOT names <@ context.names THEN
    names := ARRAY(
      SELECT name FROM unnest(names) name WHERE name = ANY (context.names) OR context.options -> 'fixed_values' ? name);
  END IF;
  RETURN sieve_internal.list_fields(context, verb, names);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.explain_refusal(refusal text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE refusal
  WHEN 'fixed' THEN 'The application sets it. Leave it out.'
  WHEN 'computed' THEN 'The database computes it. Leave it out.'
  WHEN 'closed' THEN 'It may not be written. Leave it out.'
END;

-- A key that the database computes may tell which row a record is for, but a new row cannot take it.
CREATE OR REPLACE FUNCTION sieve_internal.only_finds_row(field sieve_internal.field)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN field.is_key AND field.is_identity AND NOT field.is_fixed AND field.refusal IS NOT DISTINCT FROM 'computed';
