-- True, unless a result would hold more children and collected values than `most`.
CREATE OR REPLACE FUNCTION sieve_internal.check_nested_count(counted bigint, most integer)
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  IF counted > most THEN
    PERFORM sieve_internal.raise_fault('limit_too_large', '/select', format(
      'The result would hold more than max_limit (%s) related rows and collected values. Give them a "limit" or a '
      '"filter", or ask for a smaller page.', most));
  END IF;
  RETURN true;
END
$$;
