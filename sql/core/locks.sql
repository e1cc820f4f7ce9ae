-- Takes the lock that a SELECT would, on any kind of table or view, until the transaction ends.
--
-- A STABLE function sees the database as it was when its caller's statement began. If it then has to wait for a rewrite
-- (ALTER TYPE, TRUNCATE), the table looks empty. So a public function that reads rows calls a VOLATILE one, in which
-- each statement gets its snapshot once it has its locks. That one calls this first, so that the columns that it reads
-- from the catalogue are those that it will find.
CREATE OR REPLACE FUNCTION sieve_internal.lock_for_reading(rel regclass)
RETURNS void
LANGUAGE plpgsql VOLATILE
AS $$
BEGIN
  -- The parser takes the lock and the planner drops the subquery. LOCK TABLE would refuse foreign tables, materialized
  -- views, and a role that may read only some columns.
  EXECUTE pg_catalog.concat('SELECT false AND EXISTS (SELECT FROM ', rel, ')');
END
$$;
