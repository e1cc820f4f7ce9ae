-- A constant that cannot be computed, such as 1 / 0, is a fault of the filter and not of a row. NULL if it can be.
CREATE OR REPLACE FUNCTION sieve_internal.try_constant(sql text)
RETURNS jsonb[]
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  EXECUTE 'SELECT ' || sql;
  RETURN NULL;
EXCEPTION WHEN data_exception OR integrity_constraint_violation OR feature_not_supported THEN
  RETURN ARRAY[jsonb_build_object('code', 'invalid_value', 'state', CASE WHEN SQLSTATE LIKE '22%' THEN SQLSTATE END,
    'message', format('This cannot be computed for any row: %s. Change its values.', rtrim(left(SQLERRM, 300), '.')))];
END
$$;

-- Gives a path to the faults that have none yet.
CREATE OR REPLACE FUNCTION sieve_internal.locate_faults(term jsonb, path text)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN term || jsonb_build_object('faults', ARRAY(
    SELECT jsonb_build_object('path', path) || fault FROM jsonb_array_elements(term -> 'faults') fault));
END
$$;
