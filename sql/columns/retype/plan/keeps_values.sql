-- The type and modifier that limit a column's values, looking through domains and arrays.
CREATE OR REPLACE FUNCTION sieve_internal.unwrap_type(
  INOUT type_oid oid, INOUT typmod integer, OUT is_array boolean, OUT constrained boolean)
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  layer record;
BEGIN
  is_array := false;
  constrained := false;
  LOOP
    SELECT typtype, typcategory, typbasetype, typelem, typtypmod, typnotnull INTO layer
    FROM pg_type WHERE oid = type_oid;
    IF layer.typtype = 'd' THEN
      constrained := constrained OR layer.typnotnull OR EXISTS (SELECT FROM pg_constraint WHERE contypid = type_oid);
      typmod := greatest(typmod, layer.typtypmod);
      type_oid := layer.typbasetype;
    ELSIF layer.typcategory = 'A' AND NOT is_array THEN
      is_array := true;
      type_oid := layer.typelem;
    ELSE
      RETURN;
    END IF;
  END LOOP;
END
$$;

-- Whether all that fits the old type options fits the new ones.
CREATE OR REPLACE FUNCTION sieve_internal.is_no_narrower(type_oid oid, before jsonb, after jsonb)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN after IS NULL OR coalesce(CASE
  WHEN type_oid = 'bit'::regtype THEN after = before
  WHEN after ? 'length' THEN after -> 'length' >= before -> 'length'
  WHEN after ? 'scale' THEN after -> 'scale' >= before -> 'scale'
    AND (after -> 'precision')::integer - (after -> 'scale')::integer
      >= (before -> 'precision')::integer - (before -> 'scale')::integer
  -- Of an interval's fields, only the last one limits the value.
  WHEN after ->> 'fields' NOT LIKE '%second' THEN
    strpos('year month day hour minute second', split_part(after ->> 'fields', ' ', -1))
      >= strpos('year month day hour minute second', split_part(before ->> 'fields', ' ', -1))
  ELSE before ->> 'fields' NOT LIKE '%second'
    OR coalesce(after -> 'precision', '6') >= coalesce(before -> 'precision', '6')
END, false);

-- Whether PostgreSQL's own conversion keeps every value as it is. Such a change gets no USING, so that PostgreSQL
-- can skip the rewrite.
CREATE OR REPLACE FUNCTION sieve_internal.keeps_values(
  source oid, source_typmod integer, target oid, target_typmod integer)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN (
  SELECT was.is_array = becomes.is_array AND NOT becomes.constrained
    AND (was.type_oid = becomes.type_oid OR (was.type_oid::regtype::text || '>' || becomes.type_oid::regtype::text) IN (
      'text>character varying', 'character varying>text', 'text>character', 'character varying>character',
      'xml>text', 'xml>character varying', 'cidr>inet', 'bit>bit varying', 'bit varying>bit'))
    AND sieve_internal.is_no_narrower(becomes.type_oid,
      sieve_internal.read_type_options(was.type_oid, was.typmod),
      sieve_internal.read_type_options(becomes.type_oid, becomes.typmod))
  FROM sieve_internal.unwrap_type(source, source_typmod) was,
    sieve_internal.unwrap_type(target, target_typmod) becomes);

-- Between timestamp and timestamptz, PostgreSQL needs no rewrite if the session's zone is UTC.
CREATE OR REPLACE FUNCTION sieve_internal.keeps_values_in_utc(change sieve_internal.type_change)
RETURNS boolean
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  utc CONSTANT text := '^((Etc/)?(UTC|UCT|GMT[+-]?0?|Universal|Zulu|Greenwich)|Z|[+-]00(:?00)?)$';
BEGIN
  RETURN ARRAY[change.source, change.target]::regtype[] @> '{timestamp,timestamptz}'
    AND (change.options ->> 'time_zone' ~* utc) IS TRUE
    AND sieve_internal.is_no_narrower('timestamp'::regtype,
      sieve_internal.read_type_options('timestamp'::regtype, change.source_typmod),
      sieve_internal.read_type_options('timestamp'::regtype, change.typmod));
END
$$;
