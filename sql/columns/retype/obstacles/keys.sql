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
CREATE OR REPLACE FUNCTION sieve_internal.index_obstacles(change sieve_internal.type_change)
RETURNS SETOF text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  target CONSTANT oid := change.target;
BEGIN
  RETURN QUERY
  SELECT format('index %s cannot hold %s', i.indexrelid::regclass, change.label)
  FROM sieve_internal.column_family(change.rel, change.name) f
    JOIN pg_attribute a ON (a.attrelid, a.attnum) = (f.member, f.number)
    JOIN pg_index i ON i.indrelid = f.member,
    unnest(i.indkey::smallint[], i.indclass::oid[], i.indcollation::oid[]) key(number, class, collation_oid)
    JOIN pg_opclass used ON used.oid = key.class
  WHERE key.number = f.number
    AND NOT EXISTS (SELECT FROM pg_inherits WHERE inhrelid = i.indexrelid AND f.member <> change.rel) AND (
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

CREATE OR REPLACE FUNCTION sieve_internal.foreign_key_obstacles(
  change sieve_internal.type_change, changes sieve_internal.type_change[])
RETURNS SETOF text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN QUERY
  SELECT format('foreign key %I on %s cannot compare %s with %s', conname, conrelid::regclass,
    sieve_internal.type_id(referring_type), sieve_internal.type_id(referred_type))
  FROM sieve_internal.list_key_ties(change.rel, change.name) tie JOIN pg_constraint ON oid = tie.foreign_key,
    sieve_internal.base_type(sieve_internal.type_after(conrelid, tie.referring, changes)) referring_type,
    sieve_internal.base_type(sieve_internal.type_after(confrelid, tie.referred, changes)) referred_type
  WHERE NOT sieve_internal.can_refer(referring_type, referred_type);
END
$$;
