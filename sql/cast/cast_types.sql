-- The types that the casts know, by id. `cast` is the T of cast_to_T. A plain cast to one of `widens_to` loses nothing.
-- `never_to` has the exceptions to family_conversions.
CREATE OR REPLACE FUNCTION sieve_internal.cast_types()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN $json${
  "boolean": {"cast": "boolean"},
  "smallint": {"cast": "smallint",
    "widens_to": ["integer", "bigint", "numeric", "real", "double precision", "sieve.decimal_money"]},
  "integer": {"cast": "integer", "widens_to": ["bigint", "numeric", "double precision", "sieve.decimal_money"]},
  "bigint": {"cast": "bigint", "widens_to": ["numeric", "sieve.decimal_money"]},
  "numeric": {"cast": "numeric"},
  "real": {"cast": "real"},
  "double precision": {"cast": "double_precision"},
  "money": {"cast": "money", "widens_to": ["numeric"]},
  "sieve.decimal_money": {"cast": "decimal_money", "widens_to": ["numeric"]},
  "sieve.multicurrency_money": {"cast": "multicurrency_money"},
  "text": {"cast": "text"},
  "character varying": {"cast": "text"},
  "character": {"cast": "text"},
  "name": {},
  "\"char\"": {},
  "sieve.email": {"cast": "email"},
  "sieve.uri": {"cast": "uri"},
  "uuid": {"cast": "uuid"},
  "json": {},
  "jsonb": {"cast": "jsonb", "widens_to": ["json"]},
  "date": {"cast": "date", "widens_to": ["timestamp without time zone"],
    "never_to": ["time without time zone", "time with time zone"]},
  "timestamp without time zone": {"cast": "timestamp"},
  "timestamp with time zone": {"cast": "timestamptz"},
  "time without time zone": {"cast": "time", "widens_to": ["interval"]},
  "time with time zone": {"cast": "timetz", "never_to": ["interval"]},
  "interval": {"cast": "interval", "never_to": ["time with time zone"]}
}$json$::jsonb;

-- The families that each converts to. Besides, every type converts to and from strings and JSON.
CREATE OR REPLACE FUNCTION sieve_internal.family_conversions()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{
  "boolean": ["number"],
  "number": ["number", "money", "boolean"],
  "money": ["money", "number"],
  "moment": ["moment", "time"],
  "time": ["time", "duration"],
  "duration": ["time"]
}'::jsonb;

-- The family of a type in cast_types, else NULL. Networks have a family, but PostgreSQL's own input reads them.
CREATE OR REPLACE FUNCTION sieve_internal.cast_family(type_id text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (sieve_internal.type_families() - 'inet' - 'cidr') ->> type_id;

CREATE OR REPLACE FUNCTION sieve_internal.can_convert(source text, target text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(
  source = target OR sieve_internal.cast_family(source) = 'string'
    OR sieve_internal.cast_family(target) IN ('string', 'json')
    OR sieve_internal.cast_family(source) = 'json' AND sieve_internal.cast_types() ? target
    OR sieve_internal.family_conversions() -> sieve_internal.cast_family(source) ? sieve_internal.cast_family(target)
      AND (sieve_internal.cast_types() -> source -> 'never_to' ? target) IS NOT TRUE,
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
RETURN sieve_internal.type_family(sieve_internal.base_type(type_oid)) = 'enum';

-- Whether these are a number and a date or moment, which convert only by the option epoch_unit.
CREATE OR REPLACE FUNCTION sieve_internal.needs_epoch_unit(source text, target text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(sieve_internal.cast_family(source) = 'number' AND sieve_internal.cast_family(target) = 'moment', false);

CREATE OR REPLACE FUNCTION sieve_internal.can_convert_with(source text, target text, options jsonb)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN sieve_internal.can_convert(source, target)
  OR options ? 'epoch_unit' AND sieve_internal.needs_epoch_unit(source, target);
