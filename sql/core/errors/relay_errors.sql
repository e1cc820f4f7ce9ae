-- Runs a query for one text value, for a driver that drops the DETAIL of the errors that it knows, as Prisma does.
-- An error comes back under a SQLSTATE that no driver knows, with its own code, message and detail as JSON.
-- It sets no search_path, since the query is the caller's.
CREATE OR REPLACE FUNCTION sieve_internal.relay_errors(query text, VARIADIC parameters text[])
RETURNS text
LANGUAGE plpgsql
AS $$
DECLARE
  result pg_catalog.text;
  detail pg_catalog.text;
BEGIN
  EXECUTE query INTO result
  USING parameters[1], parameters[2], parameters[3], parameters[4], parameters[5], parameters[6];
  RETURN result;
EXCEPTION WHEN OTHERS THEN
  GET STACKED DIAGNOSTICS detail := PG_EXCEPTION_DETAIL;
  RAISE SQLSTATE 'SV000'
  USING MESSAGE = pg_catalog.json_build_object('code', SQLSTATE, 'message', SQLERRM, 'detail', detail);
END
$$;
