-- Whether a row of the catalogue has been replaced or deleted by a transaction that the snapshot does not see.
CREATE OR REPLACE FUNCTION sieve_internal.is_outdated(row_xmax xid)
RETURNS boolean
LANGUAGE plpgsql
AS $$
DECLARE
  own CONSTANT bigint := pg_current_xact_id()::text;
  -- xmax has 32 bits. This gives it the epoch that is nearest to our own id.
  full_id CONSTANT bigint := own + ((row_xmax::text::bigint - own + 2147483648) & 4294967295) - 2147483648;
BEGIN
  RETURN CASE WHEN row_xmax::text <> '0' THEN pg_xact_status(full_id::text::xid8) = 'committed' ELSE false END;
END
$$;

-- Under REPEATABLE READ we may see a table or view as it was before another transaction altered it. We would then plan
-- for old types, miss a new check or index, or bring back old grants.
CREATE OR REPLACE FUNCTION sieve_internal.require_current_catalogue(rel regclass)
RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
  IF current_setting('transaction_isolation') NOT IN ('repeatable read', 'serializable') THEN
    RETURN;
  END IF;
  IF EXISTS (
    SELECT FROM sieve_internal.column_family(rel, NULL)
    WHERE (
      SELECT bool_or(sieve_internal.is_outdated(replaced_by)) FROM (
        SELECT xmax FROM pg_class WHERE oid = member
        UNION ALL SELECT xmax FROM pg_attribute WHERE attrelid = member
        UNION ALL SELECT xmax FROM pg_rewrite WHERE ev_class = member) stored(replaced_by))
      -- A new index changes no row that we see, but pg_indexes_size counts it.
      OR pg_indexes_size(member) <> (
        SELECT coalesce(sum(pg_table_size(indexrelid)), 0) FROM pg_index WHERE indrelid = member))
  THEN
    RAISE serialization_failure USING MESSAGE = format(
      'Another transaction has altered %s since this one began. Try again.', rel);
  END IF;
END
$$;

-- Locks a table, and first the views on the columns in `with_views_on`. A reader locks them in that order, from the top
-- down, so any other order could deadlock with it.
CREATE OR REPLACE FUNCTION sieve_internal.lock_for_changing(rel regclass, with_views_on text[], caller_path text)
RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM sieve_internal.require_table(rel, views_too => false);
  -- This changes nothing. LOCK TABLE would refuse a materialized view, and lock every table that a view reads.
  PERFORM sieve_internal.execute_all_as_caller(ARRAY(
    SELECT format('ALTER TABLE %s OWNER TO %s', sieve_internal.table_sql(view_oid), relowner::regrole)
    FROM unnest(with_views_on) column_name, sieve_internal.list_views(rel, column_name) JOIN pg_class ON oid = view_oid
    WHERE pg_has_role(relowner, 'USAGE') AND NOT pg_is_other_temp_schema(relnamespace)
    GROUP BY view_oid, relowner ORDER BY max(depth) DESC, view_oid), caller_path);
  EXECUTE format('LOCK TABLE %s IN ACCESS EXCLUSIVE MODE', sieve_internal.table_sql(rel));
  PERFORM sieve_internal.require_current_catalogue(rel);
  PERFORM sieve_internal.require_current_catalogue(view_oid)
  FROM unnest(with_views_on) column_name, sieve_internal.list_views(rel, column_name);
END
$$;
