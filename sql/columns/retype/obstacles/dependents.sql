-- Views (and the views on those), rules, policies, triggers, generated columns, publications and SQL function bodies.
CREATE OR REPLACE FUNCTION sieve_internal.dependent_obstacles(change sieve_internal.type_change)
RETURNS SETOF text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  rebuilt CONSTANT oid[] := sieve_internal.list_rebuilt_views(ARRAY[change]);
BEGIN
  RETURN QUERY
  WITH RECURSIVE dependents(class, id, part, through) AS (
    SELECT d.classid, d.objid, d.objsubid, NULL::oid
    FROM sieve_internal.column_family(change.rel, change.name) f
      JOIN pg_depend d ON (d.refclassid, d.refobjid, d.refobjsubid) = ('pg_class'::regclass, f.member, f.number)
    WHERE d.classid = ANY ('{pg_rewrite,pg_policy,pg_trigger,pg_proc,pg_publication_rel}'::regclass[])
      -- A generated column depends directly in PostgreSQL 14, and through its expression in later versions.
      OR d.classid = 'pg_class'::regclass AND d.objsubid > 0
      OR d.classid = 'pg_attrdef'::regclass
        AND EXISTS (SELECT FROM pg_attrdef WHERE oid = d.objid AND adnum <> f.number)
    UNION
    SELECT d.classid, d.objid, d.objsubid, r.ev_class
    FROM dependents JOIN pg_rewrite r ON (class, id) = ('pg_rewrite'::regclass, r.oid) AND r.ev_type = '1'
      JOIN pg_depend d ON (d.refclassid, d.refobjid, d.deptype) = ('pg_class'::regclass, r.ev_class, 'n')
    WHERE d.classid = 'pg_rewrite'::regclass AND d.objid <> r.oid
  )
  SELECT DISTINCT format('%s uses %s', CASE
      WHEN r.ev_type = '1' THEN pg_describe_object('pg_class'::regclass, r.ev_class, 0)
      WHEN a.oid IS NOT NULL THEN 'generated ' || pg_describe_object('pg_class'::regclass, a.adrelid, a.adnum)
      WHEN part > 0 THEN 'generated ' || pg_describe_object(class, id, part)
      ELSE pg_describe_object(class, id, part)
    END, coalesce(pg_describe_object('pg_class'::regclass, through, 0), 'it'))
  FROM dependents
    LEFT JOIN pg_rewrite r ON (class, id) = ('pg_rewrite'::regclass, r.oid)
    LEFT JOIN pg_attrdef a ON (class, id) = ('pg_attrdef'::regclass, a.oid)
  -- view_obstacles answers for the views that are made again, and for what is on them.
  WHERE coalesce(r.ev_class, 0) <> ALL (rebuilt) AND coalesce(through, 0) <> ALL (rebuilt);
END
$$;
