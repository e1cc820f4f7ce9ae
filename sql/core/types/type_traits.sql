-- The type, then each type under it if it is a domain.
CREATE OR REPLACE FUNCTION sieve_internal.domain_chain(type_oid oid)
RETURNS oid[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  chain oid[] := '{}';
BEGIN
  WHILE type_oid <> 0 LOOP
    chain := chain || type_oid;
    SELECT typbasetype INTO type_oid FROM pg_type WHERE oid = type_oid;
  END LOOP;
  RETURN chain;
END
$$;

-- The common built-in types by family, keyed by OID, so that they need no look at the catalogue.
CREATE OR REPLACE FUNCTION sieve_internal.builtin_families()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (
  SELECT jsonb_object_agg(member::regtype::oid, family)
  FROM (VALUES
    ('boolean', '{bool}'::text[]),
    ('number', '{int2,int4,int8,numeric,float4,float8}'),
    ('money', '{money}'),
    ('string', ARRAY['text', 'varchar', 'bpchar', 'name', '"char"']),
    ('moment', '{date,timestamp,timestamptz}'),
    ('time', '{time,timetz}'),
    ('duration', '{interval}'),
    ('json', '{json,jsonb}'),
    ('network', '{inet,cidr}'),
    ('uuid', '{uuid}')
  ) families(family, members), unnest(members) name, concat('pg_catalog.', name) member);

-- Takes a base type. Types of one family can be compared with each other, or go to the same functions.
CREATE OR REPLACE FUNCTION sieve_internal.type_family(type_oid oid)
RETURNS text
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
AS $$
DECLARE
  family CONSTANT text := sieve_internal.builtin_families() ->> type_oid::text;
BEGIN
  IF family IS NOT NULL THEN
    RETURN family;
  END IF;
  RETURN (
    SELECT CASE
      WHEN t.typtype = 'e' THEN 'enum'
      WHEN t.typtype IN ('r', 'm') THEN 'range'
      WHEN t.typtype = 'c' THEN 'composite'
      WHEN EXISTS (SELECT FROM pg_type element WHERE element.oid = t.typelem AND element.typarray = t.oid) THEN 'array'
      WHEN t.typcategory = 'S' AND EXISTS (
        SELECT FROM pg_cast WHERE castsource = t.oid AND casttarget = 'text'::regtype AND castcontext = 'i')
        THEN 'string'
      ELSE 'other'
    END
    FROM pg_type t WHERE t.oid = type_oid);
END
$$;

-- The type of an array's elements, or of a range's bounds, as it was declared.
CREATE OR REPLACE FUNCTION sieve_internal.element_type(type_oid oid)
RETURNS oid
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN coalesce(
    (SELECT nullif(typelem, 0) FROM pg_type WHERE oid = type_oid),
    (SELECT rngsubtype FROM pg_range WHERE type_oid IN (rngtypid, rngmultitypid)));
END
$$;

-- Whether ORDER BY takes the type.
CREATE OR REPLACE FUNCTION sieve_internal.is_sortable(type_oid oid)
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  base CONSTANT oid := sieve_internal.base_type(type_oid);
BEGIN
  CASE sieve_internal.type_family(base)
    WHEN 'json' THEN
      RETURN base = 'jsonb'::regtype;
    WHEN 'array' THEN
      RETURN sieve_internal.is_sortable(sieve_internal.element_type(base));
    WHEN 'composite' THEN
      RETURN (
        SELECT bool_and(sieve_internal.is_sortable(atttypid)) IS NOT FALSE
        FROM pg_type JOIN pg_attribute ON attrelid = typrelid
        WHERE pg_type.oid = base AND attnum > 0 AND NOT attisdropped);
    WHEN 'other' THEN
      RETURN EXISTS (
        SELECT FROM pg_opclass JOIN pg_am ON pg_am.oid = opcmethod
        WHERE amname = 'btree' AND opcdefault AND (opcintype = base OR opcintype IN (
          SELECT casttarget FROM pg_cast WHERE castsource = base AND castmethod = 'b' AND castcontext = 'i')));
    ELSE
      RETURN true;
  END CASE;
END
$$;

-- Whether a type's values, or the elements, bounds or fields in them, are dates or times.
CREATE OR REPLACE FUNCTION sieve_internal.holds_dates_or_times(type_oid oid)
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  base CONSTANT oid := sieve_internal.base_type(type_oid);
  family CONSTANT text := sieve_internal.type_family(base);
BEGIN
  IF family IN ('array', 'range') THEN
    RETURN sieve_internal.holds_dates_or_times(sieve_internal.element_type(base));
  ELSIF family = 'composite' THEN
    RETURN (
      SELECT bool_or(sieve_internal.holds_dates_or_times(atttypid)) IS TRUE
      FROM pg_type JOIN pg_attribute ON attrelid = typrelid
      WHERE pg_type.oid = base AND attnum > 0 AND NOT attisdropped);
  END IF;
  RETURN family IN ('moment', 'time');
END
$$;
