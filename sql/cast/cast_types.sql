-- The types that the casts know, by id: the T of their cast_to_T, and their family.
CREATE OR REPLACE FUNCTION sieve_internal.cast_types()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN $json${
  "boolean": {"cast": "boolean", "family": "boolean"},
  "smallint": {"cast": "smallint", "family": "number", "widens_to": ["integer", "bigint", "numeric", "real",
    "double precision", "sieve.decimal_money"]},
  "integer": {"cast": "integer", "family": "number",
    "widens_to": ["bigint", "numeric", "double precision", "sieve.decimal_money"]},
  "bigint": {"cast": "bigint", "family": "number", "widens_to": ["numeric", "sieve.decimal_money"]},
  "numeric": {"cast": "numeric", "family": "number"},
  "real": {"cast": "real", "family": "number"},
  "double precision": {"cast": "double_precision", "family": "number"},
  "money": {"cast": "money", "family": "money", "widens_to": ["numeric"]},
  "sieve.decimal_money": {"cast": "decimal_money", "family": "money", "widens_to": ["numeric"]},
  "sieve.multicurrency_money": {"cast": "multicurrency_money", "family": "money"},
  "text": {"cast": "text", "family": "string"},
  "character varying": {"cast": "text", "family": "string"},
  "character": {"cast": "text", "family": "string"},
  "name": {"family": "string"},
  "\"char\"": {"family": "string"},
  "sieve.email": {"cast": "email", "family": "token"},
  "sieve.uri": {"cast": "uri", "family": "token"},
  "uuid": {"cast": "uuid", "family": "token"},
  "json": {"family": "json"},
  "jsonb": {"cast": "jsonb", "family": "json", "widens_to": ["json"]},
  "date": {"cast": "date", "family": "date", "widens_to": ["timestamp without time zone"]},
  "timestamp without time zone": {"cast": "timestamp", "family": "moment"},
  "timestamp with time zone": {"cast": "timestamptz", "family": "moment"},
  "time without time zone": {"cast": "time", "family": "time", "widens_to": ["interval"]},
  "time with time zone": {"cast": "timetz", "family": "timetz"},
  "interval": {"cast": "interval", "family": "duration"}
}$json$::jsonb;

-- The families that each converts to. Besides, every type converts to and from strings and JSON.
CREATE OR REPLACE FUNCTION sieve_internal.family_conversions()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{
  "boolean": ["number"],
  "number": ["number", "money", "boolean"],
  "money": ["money", "number"],
  "date": ["moment"],
  "moment": ["moment", "date", "time", "timetz"],
  "time": ["timetz", "duration"],
  "timetz": ["time"],
  "duration": ["time"]
}'::jsonb;

CREATE OR REPLACE FUNCTION sieve_internal.cast_family(type_id text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN sieve_internal.cast_types() -> type_id ->> 'family';

CREATE OR REPLACE FUNCTION sieve_internal.can_convert(source text, target text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(
  source = target OR sieve_internal.cast_family(source) = 'string'
    OR sieve_internal.cast_family(target) IN ('string', 'json')
    OR sieve_internal.cast_family(source) = 'json' AND sieve_internal.cast_types() ? target
    OR sieve_internal.family_conversions() -> sieve_internal.cast_family(source) ? sieve_internal.cast_family(target),
  false);

-- The type under users' domains. Unlike base_type, it stops at the package's own.
CREATE OR REPLACE FUNCTION sieve_internal.cast_base(type_oid oid)
RETURNS oid
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  under oid;
BEGIN
  WHILE type_oid >= 10000 AND NOT sieve_internal.cast_types() ? sieve_internal.type_id(type_oid) LOOP
    SELECT typbasetype INTO under FROM pg_type WHERE oid = type_oid AND typtype = 'd';
    EXIT WHEN under IS NULL;
    type_oid := under;
  END LOOP;
  RETURN type_oid;
END
$$;

-- The id under which a type's values are converted. Enums and string types such as citext give their text.
CREATE OR REPLACE FUNCTION sieve_internal.cast_source(type_oid oid)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  base CONSTANT oid := sieve_internal.cast_base(type_oid);
  id CONSTANT text := sieve_internal.type_id(base);
BEGIN
  IF sieve_internal.cast_types() ? id THEN
    RETURN id;
  END IF;
  RETURN (SELECT CASE WHEN typcategory IN ('S', 'E') THEN 'text' ELSE id END FROM pg_type WHERE oid = base);
END
$$;

-- PostgreSQL's internal name and "char" convert, but are never offered.
CREATE OR REPLACE FUNCTION sieve_internal.valid_target_types(source oid)
RETURNS text[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  source_id CONSTANT text := sieve_internal.cast_source(source);
BEGIN
  RETURN ARRAY(
    SELECT target FROM jsonb_object_keys(sieve_internal.cast_types() - 'name' - '"char"') target
    WHERE sieve_internal.can_convert(source_id, target)
    ORDER BY target COLLATE "C");
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.is_enum(type_oid oid)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN EXISTS (SELECT FROM pg_type WHERE oid = type_oid AND typcategory = 'E');
