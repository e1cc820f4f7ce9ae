-- The option rebuild_views: the views on a changed column are dropped, and made again as they were.

-- What depends on a view or its row type, and so would stop a DROP VIEW.
CREATE OR REPLACE FUNCTION sieve_internal.list_view_users(view_oid oid)
RETURNS TABLE (class oid, id oid, part integer)
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN QUERY
  SELECT d.classid, d.objid, d.objsubid
  FROM pg_type t,
    LATERAL (VALUES ('pg_class'::regclass, view_oid), ('pg_type', t.oid), ('pg_type', t.typarray)) used(catalog, object)
    JOIN pg_depend d ON (d.refclassid, d.refobjid, d.deptype) = (catalog, object, 'n')
  WHERE t.oid = (SELECT reltype FROM pg_class WHERE oid = view_oid);
END
$$;

-- The views and materialized views on a column, at any depth. Each is deeper than all those that it reads.
CREATE OR REPLACE FUNCTION sieve_internal.list_views(rel oid, column_name text)
RETURNS TABLE (view_oid oid, depth integer)
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN QUERY
  WITH RECURSIVE reached(id, level) AS (
    SELECT r.ev_class, 1
    FROM sieve_internal.column_family(rel, column_name) f
      JOIN pg_depend d ON (d.refclassid, d.refobjid, d.refobjsubid) = ('pg_class'::regclass, f.member, f.number)
      JOIN pg_rewrite r ON (d.classid, d.objid) = ('pg_rewrite'::regclass, r.oid) AND r.ev_type = '1'
    UNION
    SELECT r.ev_class, level + 1
    FROM reached, sieve_internal.list_view_users(reached.id) u
      JOIN pg_rewrite r ON (u.class, u.id) = ('pg_rewrite'::regclass, r.oid) AND r.ev_type = '1'
    -- CREATE OR REPLACE can make a circle of views. Any other chain is shorter than the number of views.
    WHERE r.ev_class <> reached.id AND level < (SELECT count(*) FROM pg_rewrite)
  )
  SELECT id, max(level) FROM reached GROUP BY id;
END
$$;

-- The views that some changes rebuild, in the order in which they can be made.
CREATE OR REPLACE FUNCTION sieve_internal.list_rebuilt_views(changes sieve_internal.type_change[])
RETURNS oid[]
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN ARRAY(
    SELECT view_oid FROM unnest(changes) change, sieve_internal.list_views(change.rel, change.name)
    WHERE change.options @> '{"rebuild_views": true}'
    GROUP BY view_oid ORDER BY max(depth), view_oid);
END
$$;

-- The changes of the columns that a view's query or one of its rules reads.
CREATE OR REPLACE FUNCTION sieve_internal.list_read_changes(rule_oid oid, changes sieve_internal.type_change[])
RETURNS TABLE (source_table oid, place integer)
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN QUERY
  SELECT DISTINCT d.refobjid, number
  FROM pg_depend d JOIN pg_attribute a ON (a.attrelid, a.attnum) = (d.refobjid, d.refobjsubid),
    generate_subscripts(changes, 1) number
  WHERE (d.classid, d.objid, d.refclassid) = ('pg_rewrite'::regclass, rule_oid, 'pg_class'::regclass)
    AND (changes[number]).name = a.attname
    AND (changes[number]).rel = (sieve_internal.find_change(d.refobjid, a.attname, changes)).rel;
END
$$;

-- The tables and views that a view reads, with the two ways in which its printed query may name each.
CREATE OR REPLACE FUNCTION sieve_internal.list_read_relations(view_oid oid)
RETURNS TABLE (source_table oid, bare_name text, full_name text)
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN QUERY
  SELECT DISTINCT c.oid, quote_ident(c.relname) COLLATE "default", sieve_internal.table_sql(c.oid)
  FROM pg_rewrite r JOIN pg_depend d ON (d.classid, d.objid) = ('pg_rewrite'::regclass, r.oid)
    JOIN pg_class c ON (d.refclassid, d.refobjid) = ('pg_class'::regclass, c.oid)
  WHERE r.ev_class = view_oid AND r.ev_type = '1' AND c.oid <> view_oid;
END
$$;
