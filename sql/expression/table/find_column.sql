-- NULL if no visible column has that attnum.
CREATE OR REPLACE FUNCTION sieve_internal.column_by_attnum(attnum numeric, columns sieve_internal.term[])
RETURNS sieve_internal.term
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  -- Dropped and hidden columns only move the others forward.
  FOR i IN REVERSE greatest(least(attnum, cardinality(columns)), 0)..1 LOOP
    IF columns[i].attnum <= attnum THEN
      RETURN CASE WHEN columns[i].attnum = attnum THEN columns[i] END;
    END IF;
  END LOOP;
  RETURN NULL;
END
$$;

-- `reference` is a name or an attnum. A hidden column gets the very same error as one that does not exist.
CREATE OR REPLACE FUNCTION sieve_internal.find_column(reference jsonb, path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  name CONSTANT text := sieve_internal.json_string(reference);
  term sieve_internal.term := context.columns[array_position(context.names, name)];
BEGIN
  IF term.sql IS NOT NULL THEN
    RETURN term;
  ELSIF name IS NOT NULL THEN
    PERFORM sieve_internal.raise_fault('unknown_column', path, format('%s has no column %s.%s',
      context.table_sql, sieve_internal.quote_value(name), sieve_internal.suggest(name, context.names)));
  ELSIF jsonb_typeof(reference) IS DISTINCT FROM 'number' THEN
    PERFORM sieve_internal.raise_fault('invalid_query', path, format(
      'Expected a column''s name or attnum, but got %s.', sieve_internal.quote_json(reference)));
  END IF;

  term := sieve_internal.column_by_attnum(reference::numeric, context.columns);
  IF term.sql IS NULL OR scale(reference::numeric) > 0 THEN
    PERFORM sieve_internal.raise_fault('unknown_column', path, format(
      '%s has no column with attnum %s. sieve.describe_columns lists them.', context.table_sql,
      sieve_internal.quote_json(reference)));
  END IF;
  RETURN term;
END
$$;
