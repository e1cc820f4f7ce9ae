-- A modifier, or typmod, is the one integer in which PostgreSQL keeps a length, a precision and scale, or an
-- interval's fields. We name these parts as type options. Those of an array apply to its elements.

-- The options that each type takes, by its id.
CREATE OR REPLACE FUNCTION sieve_internal.type_option_table()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{
  "character varying": ["length"], "character": ["length"], "bit varying": ["length"], "bit": ["length"],
  "numeric": ["precision", "scale"],
  "time without time zone": ["precision"], "time with time zone": ["precision"],
  "timestamp without time zone": ["precision"], "timestamp with time zone": ["precision"],
  "interval": ["fields", "precision"]
}'::jsonb;

-- Each field list of an interval, with its bits in the modifier.
CREATE OR REPLACE FUNCTION sieve_internal.interval_field_masks()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{
  "year": 4, "month": 2, "day": 8, "hour": 1024, "minute": 2048, "second": 4096, "year to month": 6,
  "day to hour": 1032, "day to minute": 3080, "day to second": 7176,
  "hour to minute": 3072, "hour to second": 7168, "minute to second": 6144
}'::jsonb;

-- The type that a modifier applies to.
CREATE OR REPLACE FUNCTION sieve_internal.modified_type(type_oid oid)
RETURNS regtype
LANGUAGE sql STABLE PARALLEL SAFE
RETURN (
  SELECT CASE WHEN typcategory = 'A' AND typtype = 'b' THEN typelem ELSE oid END FROM pg_type WHERE oid = type_oid);

CREATE OR REPLACE FUNCTION sieve_internal.type_option_keys(type_oid oid)
RETURNS text[]
LANGUAGE sql STABLE PARALLEL SAFE
RETURN ARRAY(SELECT jsonb_array_elements_text(
  sieve_internal.type_option_table() -> sieve_internal.type_id(sieve_internal.modified_type(type_oid))));

-- The type options that a modifier holds. NULL for none, and for an extension's type, whose modifier we cannot name.
CREATE OR REPLACE FUNCTION sieve_internal.read_type_options(type_oid oid, typmod integer)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  printed text;
  numbers integer[];
BEGIN
  IF typmod < 0 OR sieve_internal.type_option_keys(type_oid) = '{}' THEN
    RETURN NULL;
  END IF;
  printed := format_type(type_oid, typmod);
  numbers := string_to_array(substring(printed FROM '[(](.*)[)]'), ',');
  RETURN jsonb_strip_nulls(jsonb_build_object(
    CASE WHEN sieve_internal.type_option_keys(type_oid) = '{length}' THEN 'length' ELSE 'precision' END, numbers[1],
    'scale', numbers[2],
    'fields', substring(printed FROM '^interval ([a-z ]+)')));
END
$$;

-- The upper half of an interval's modifier has a bit for each field.
CREATE OR REPLACE FUNCTION sieve_internal.is_minute_to_second(base oid, modifier integer)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN base IN ('interval'::regtype, 'interval[]'::regtype) AND modifier >> 16 = 6144;

-- With a modifier, format_type prints keywords, which no schema can shadow.
CREATE OR REPLACE FUNCTION sieve_internal.modified_type_sql(type_oid oid, typmod integer)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE WHEN typmod < 0 THEN sieve_internal.type_sql(type_oid) ELSE format_type(type_oid, typmod) END;
