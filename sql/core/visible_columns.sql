-- Whether a query may see a column: the role may read it, and `allow_columns`, unless it is NULL, names it.
CREATE OR REPLACE FUNCTION sieve_internal.is_visible_column(rel oid, attnum smallint, name text, allow_columns jsonb)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
-- For a dropped column has_column_privilege gives NULL.
RETURN attnum > 0 AND coalesce(allow_columns ? name, true) AND has_column_privilege(rel, attnum, 'SELECT') IS TRUE;
