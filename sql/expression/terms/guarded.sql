-- A constant that cannot be computed, such as 1 / 0, is a fault of the filter and not of a row. NULL if it can be.
CREATE OR REPLACE FUNCTION sieve_internal.try_constant(sql text)
RETURNS jsonb[]
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  EXECUTE 'SELECT ' || sql;
  RETURN NULL;
EXCEPTION WHEN data_exception OR integrity_constraint_violation OR feature_not_supported OR program_limit_exceeded
  -- Older servers give up on a text search with this.
  OR internal_error
THEN
  RETURN ARRAY[jsonb_build_object('code', 'invalid_value', 'state', CASE WHEN SQLSTATE LIKE '22%' THEN SQLSTATE END,
    'message', format('This cannot be computed for any row: %s. Change its values.', rtrim(left(SQLERRM, 300), '.')))];
END
$$;

-- For a term that may raise an error. The planner may test a filter before the scope, and an error would betray a row
-- outside it. So the term is only evaluated for rows inside; or else, if it is constant, tried at once.
CREATE OR REPLACE FUNCTION sieve_internal.guarded(term sieve_internal.term, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF term.is_constant AND NOT term.calls_registered THEN
    term.faults := coalesce(term.faults, sieve_internal.try_constant(term.sql));
  ELSIF context.guard IS NOT NULL THEN
    term.sql := concat('CASE WHEN ', context.guard, ' THEN ', term.sql, ' END');
    term.is_constant := false;
  END IF;
  RETURN term;
END
$$;

-- For a cast that may fail.
CREATE OR REPLACE FUNCTION sieve_internal.guarded_cast(
  term sieve_internal.term, target regtype, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF term.type = target THEN
    RETURN term;
  END IF;
  RETURN sieve_internal.guarded(sieve_internal.cast_term(term, target), context);
END
$$;

-- Gives a path to the faults that have none yet.
CREATE OR REPLACE FUNCTION sieve_internal.locate_faults(faults jsonb[], path text)
RETURNS jsonb[]
LANGUAGE sql STABLE PARALLEL SAFE
RETURN ARRAY(SELECT jsonb_build_object('path', path) || fault FROM unnest(faults) fault);

CREATE OR REPLACE FUNCTION sieve_internal.raise_first_fault(faults jsonb[], path text)
RETURNS void
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.raise_fault(
  faults[1] ->> 'code', coalesce(faults[1] ->> 'path', path), faults[1] ->> 'message', faults[1] ->> 'state');
