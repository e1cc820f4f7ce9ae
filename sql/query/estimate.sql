-- The planner's estimate in an EXPLAIN; NULL if it drew on a table whose rows the caller may not all see. Statistics
-- cover every row, so such an estimate would tell of hidden ones.
CREATE OR REPLACE FUNCTION sieve_internal.read_estimate(explained jsonb)
RETURNS bigint
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  IF EXISTS (
    SELECT FROM jsonb_path_query(explained, 'strict $.** ? (exists(@."Relation Name"))') node
    JOIN pg_class c ON c.relname = (node ->> 'Relation Name')::name
    JOIN pg_namespace n ON n.oid = c.relnamespace AND starts_with(n.nspname, node ->> 'Schema')
    WHERE row_security_active(c.oid)
      OR EXISTS (SELECT FROM pg_partition_ancestors(c.oid) WHERE row_security_active(relid)))
  THEN
    RETURN NULL;
  END IF;
  RETURN least((explained #> '{0,Plan,Plan Rows}')::numeric, 1e18);
END
$$;

-- Like all that runs statements on users' tables, it keeps the caller's search_path.
CREATE OR REPLACE FUNCTION sieve_internal.estimate_rows(matching text)
RETURNS bigint
LANGUAGE plpgsql VOLATILE
AS $$
DECLARE
  explained pg_catalog.jsonb;
BEGIN
  EXECUTE pg_catalog.concat('EXPLAIN (VERBOSE, FORMAT JSON) SELECT ', matching) INTO explained;
  RETURN sieve_internal.read_estimate(explained);
END
$$;
