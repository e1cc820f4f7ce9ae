-- Types of one family can be compared with each other, go to the same functions, and are read by the same code.

-- The one table of families, by type id. The casts add to it in cast_types, and the menus in builtin_ui_types.
CREATE OR REPLACE FUNCTION sieve_internal.type_families()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN $json${
  "boolean": "boolean",
  "smallint": "number", "integer": "number", "bigint": "number",
  "numeric": "number", "real": "number", "double precision": "number",
  "money": "money", "sieve.decimal_money": "money", "sieve.multicurrency_money": "money",
  "text": "string", "character varying": "string", "character": "string", "name": "string", "\"char\"": "string",
  "date": "moment", "timestamp without time zone": "moment", "timestamp with time zone": "moment",
  "time without time zone": "time", "time with time zone": "time",
  "interval": "duration",
  "json": "json", "jsonb": "json",
  "inet": "network", "cidr": "network",
  "uuid": "uuid",
  "sieve.email": "email",
  "sieve.uri": "uri"
}$json$::jsonb;

-- Its built-in types by OID, so that they need no look at the catalogue. The package's own are left out: a query
-- takes them for what they are made of, such as text for sieve.email.
CREATE OR REPLACE FUNCTION sieve_internal.builtin_families()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (
  SELECT jsonb_object_agg(id::regtype::oid, family)
  FROM jsonb_each(sieve_internal.type_families()) listed(id, family) WHERE NOT starts_with(id, 'sieve.'));

-- Takes a base type. One that is not built in, or not in the table, gets the family of its kind.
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
