-- The pairs of columns that foreign keys tie together, where one is this column, in its table or in one below.
CREATE OR REPLACE FUNCTION sieve_internal.list_key_ties(rel oid, column_name text)
RETURNS TABLE (foreign_key oid, referring text, referred text)
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN QUERY
  SELECT DISTINCT c.oid, child.attname::text COLLATE "default", parent.attname::text COLLATE "default"
  FROM sieve_internal.column_family(rel, column_name) f
    JOIN pg_depend d ON (d.refclassid, d.refobjid, d.refobjsubid) = ('pg_class'::regclass, f.member, f.number)
    JOIN pg_constraint c ON (d.classid, d.objid) = ('pg_constraint'::regclass, c.oid)
    CROSS JOIN unnest(c.conkey, c.confkey) pair(child_number, parent_number)
    JOIN pg_attribute child ON (child.attrelid, child.attnum) = (c.conrelid, child_number)
    JOIN pg_attribute parent ON (parent.attrelid, parent.attnum) = (c.confrelid, parent_number)
  -- PostgreSQL copies a key for each partition. The original stands for them all.
  WHERE c.contype = 'f' AND c.conparentid = 0
    AND (f.member, f.number) IN ((c.conrelid, child_number), (c.confrelid, parent_number));
END
$$;
