-- Columns of other tables that store this type, also inside arrays, domains and composite types.
CREATE OR REPLACE FUNCTION sieve_internal.columns_storing(type_oid oid)
RETURNS SETOF text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  dependent record;
BEGIN
  FOR dependent IN
    SELECT classid, objid, objsubid, relkind, reltype
    FROM pg_depend LEFT JOIN pg_class ON (classid, objid) = ('pg_class'::regclass, oid) AND objsubid > 0
    WHERE (refclassid, refobjid) = ('pg_type'::regclass, type_oid)
  LOOP
    IF dependent.relkind IN ('r', 'p', 'm') THEN
      RETURN NEXT pg_describe_object(dependent.classid, dependent.objid, dependent.objsubid);
    ELSIF dependent.classid = 'pg_type'::regclass OR dependent.reltype <> 0 THEN
      RETURN QUERY SELECT sieve_internal.columns_storing(coalesce(dependent.reltype, dependent.objid));
    END IF;
  END LOOP;
END
$$;

-- Parents, partition keys, foreign partitions, and columns that store the table's rows.
CREATE OR REPLACE FUNCTION sieve_internal.table_obstacles(change sieve_internal.type_change)
RETURNS SETOF text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  column_name CONSTANT text := change.name;
  members CONSTANT oid[] := ARRAY(SELECT f.member FROM sieve_internal.column_family(change.rel, column_name) f);
  member regclass;
  stored record;
BEGIN
  FOREACH member IN ARRAY members LOOP
    SELECT relkind, reltype, reloftype, attnum INTO stored FROM pg_class, pg_attribute
    WHERE oid = member AND attrelid = member AND attname = column_name::name;
    RETURN QUERY
    SELECT format('%s inherits it from %s, where it must be changed', member, inhparent::regclass)
    FROM pg_inherits JOIN pg_attribute ON attrelid = inhparent AND attname = column_name::name
    WHERE inhrelid = member AND inhparent <> ALL (members)
    UNION ALL
    SELECT format('%s takes its columns from type %s', member, stored.reloftype::regtype) WHERE stored.reloftype <> 0
    UNION ALL
    SELECT format('the partition key of %s uses it', member) FROM pg_depend
    WHERE stored.relkind = 'p' AND (classid, objid, objsubid) = ('pg_class'::regclass, member::oid, stored.attnum)
      AND (refclassid, refobjid, deptype) = ('pg_class'::regclass, member::oid, 'i')
    UNION ALL
    SELECT format('foreign table %s keeps its rows elsewhere, where they cannot be converted', member)
    WHERE stored.relkind = 'f' AND NOT change.keeps_values
    UNION ALL
    SELECT storing || ' stores rows of the table' FROM sieve_internal.columns_storing(stored.reltype) storing;
  END LOOP;
END
$$;
