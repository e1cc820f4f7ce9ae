-- Whether an operator class for one type takes values of another.
CREATE OR REPLACE FUNCTION sieve_internal.opclass_accepts(class_type regtype, type_oid oid)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN (
  SELECT class_type = t.oid
    OR class_type::text = CASE
      WHEN t.typcategory = 'A' THEN 'anyarray'
      ELSE '{"e": "anyenum", "r": "anyrange", "m": "anymultirange", "c": "record"}'::jsonb ->> t.typtype::text
    END IS TRUE
    OR EXISTS (
      SELECT FROM pg_cast
      WHERE castsource = t.oid AND casttarget = class_type AND castmethod = 'b' AND castcontext = 'i')
  FROM pg_type t WHERE t.oid = (SELECT sieve_internal.base_type(type_oid)));

-- Indexes that have the column as a key, and could not order or compare the new type.
CREATE OR REPLACE FUNCTION sieve_internal.index_obstacles(rel oid, change jsonb)
RETURNS SETOF text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  target CONSTANT oid := change ->> 'target';
BEGIN
  RETURN QUERY
  SELECT format('index %s cannot hold %s', i.indexrelid::regclass, change ->> 'label')
  FROM sieve_internal.column_family(rel, change ->> 'name') f
    JOIN pg_attribute a ON (a.attrelid, a.attnum) = (f.member, f.number)
    JOIN pg_index i ON i.indrelid = f.member,
    unnest(i.indkey::smallint[], i.indclass::oid[], i.indcollation::oid[]) key(number, class, collation_oid)
    JOIN pg_opclass used ON used.oid = key.class
  WHERE key.number = f.number
    AND NOT EXISTS (SELECT FROM pg_inherits WHERE inhrelid = i.indexrelid AND f.member <> rel) AND (
    -- A default operator class gives way to the new type's own. One that was chosen stays, as does a collation.
    NOT EXISTS (
      SELECT FROM pg_opclass o
      WHERE CASE WHEN used.opcdefault THEN o.opcdefault AND o.opcmethod = used.opcmethod ELSE o.oid = used.oid END
        AND sieve_internal.opclass_accepts(o.opcintype, target))
    OR key.collation_oid NOT IN (0, a.attcollation) AND (SELECT typcollation = 0 FROM pg_type WHERE oid = target));
END
$$;

-- PostgreSQL's rule for whether a foreign key can compare its two sides.
CREATE OR REPLACE FUNCTION sieve_internal.can_refer(referring oid, referred oid)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN referring = referred OR EXISTS (
  SELECT FROM pg_opclass o JOIN pg_am m ON m.oid = o.opcmethod
  WHERE m.amname = 'btree' AND o.opcdefault
    AND o.opcintype = CASE WHEN referred = 'varchar'::regtype THEN 'text'::regtype::oid ELSE referred END
    AND (
      EXISTS (
        SELECT FROM pg_amop WHERE (amopfamily, amoplefttype, amoprighttype) = (o.opcfamily, o.opcintype, referring))
      OR EXISTS (SELECT FROM pg_cast WHERE (castsource, casttarget, castcontext) = (referring, o.opcintype, 'i'))));

CREATE OR REPLACE FUNCTION sieve_internal.foreign_key_obstacles(rel oid, column_name text, changes jsonb)
RETURNS SETOF text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN QUERY
  WITH family AS MATERIALIZED (SELECT * FROM sieve_internal.column_family(rel, column_name)),
  sides AS MATERIALIZED (
    SELECT c.conname, c.conrelid, array_agg(sieve_internal.base_type(coalesce(
      CASE WHEN a.attrelid IN (SELECT member FROM family) THEN (changes -> a.attname::text ->> 'target')::oid END,
      a.atttypid)) ORDER BY side.place) AS types
    FROM family f
      JOIN pg_depend d ON (d.refclassid, d.refobjid, d.refobjsubid) = ('pg_class'::regclass, f.member, f.number)
      JOIN pg_constraint c ON (d.classid, d.objid) = ('pg_constraint'::regclass, c.oid),
      unnest(c.conkey, c.confkey) pair(referring, referred),
      LATERAL (VALUES (1, c.conrelid, referring), (2, c.confrelid, referred)) side(place, table_oid, number)
      JOIN pg_attribute a ON (a.attrelid, a.attnum) = (side.table_oid, side.number)
    WHERE c.contype = 'f' AND (f.member, f.number) IN ((c.conrelid, referring), (c.confrelid, referred))
      AND (c.conparentid = 0 OR f.member = rel)
    GROUP BY d.ctid, c.conname, c.conrelid, referring, referred
  )
  SELECT format('foreign key %I on %s cannot compare %s with %s', conname, conrelid::regclass,
    sieve_internal.type_id(types[1]), sieve_internal.type_id(types[2]))
  FROM sides WHERE NOT sieve_internal.can_refer(types[1], types[2]);
END
$$;

-- Whether an index's expressions would hang on the session's settings once a column is a date or a moment, as
-- v::date does for timestamptz. Given a constant for the column, the planner folds away all that is immutable.
CREATE OR REPLACE FUNCTION sieve_internal.stops_being_immutable(
  rel oid, change jsonb, expressions text, caller_path text)
RETURNS boolean
LANGUAGE plpgsql
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  probe CONSTANT text := (
    SELECT format('EXPLAIN (VERBOSE, FORMAT JSON) SELECT %s FROM (SELECT %s) constants', expressions, string_agg(
      CASE WHEN name = change ->> 'name' THEN format('CAST(%L AS %s) AS %I', '2000-01-01',
          sieve_internal.type_sql(sieve_internal.base_type((change ->> 'target')::oid)), name)
        ELSE format('CAST(NULL AS %s) AS %I', sieve_internal.type_sql(sieve_internal.base_type(type)), name)
      END, ', '))
    FROM sieve_internal.allowed_attributes(rel, '{}'));
  plan jsonb;
BEGIN
  PERFORM set_config('search_path', caller_path, true);
  EXECUTE probe INTO plan;
  PERFORM pg_catalog.set_config('search_path', 'pg_catalog, pg_temp', true);
  RETURN EXISTS (
    SELECT FROM jsonb_array_elements_text(plan #> '{0,Plan,Output}') output
    WHERE output ~ '.''2000-01-01[^'']*''::(date|timestamp)' AND output NOT LIKE '%ROW(%');
EXCEPTION WHEN data_exception OR integrity_constraint_violation OR syntax_error_or_access_rule_violation
  OR plpgsql_error THEN
  RETURN false; -- The constant does not suit the expression, which says nothing either way.
END
$$;
