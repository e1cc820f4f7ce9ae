-- Type options are PostgreSQL's type modifiers, by name. Those of an array apply to its elements.

CREATE OR REPLACE FUNCTION sieve_internal.modified_type(type_oid oid)
RETURNS regtype
LANGUAGE sql STABLE PARALLEL SAFE
RETURN (
  SELECT CASE WHEN typcategory = 'A' AND typtype = 'b' THEN typelem ELSE oid END FROM pg_type WHERE oid = type_oid);

CREATE OR REPLACE FUNCTION sieve_internal.type_option_keys(type_oid oid)
RETURNS text[]
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.modified_type(type_oid) = ANY ('{varchar,bpchar,bit,varbit}'::regtype[]) THEN '{length}'
  WHEN sieve_internal.modified_type(type_oid) = ANY ('{time,timetz,timestamp,timestamptz}'::regtype[])
    THEN '{precision}'
  WHEN sieve_internal.modified_type(type_oid) = 'numeric'::regtype THEN '{precision,scale}'
  WHEN sieve_internal.modified_type(type_oid) = 'interval'::regtype THEN '{fields,precision}'
  ELSE '{}'::text[]
END;

-- Each field list of an interval, with its bits in the modifier.
CREATE OR REPLACE FUNCTION sieve_internal.interval_field_masks()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{
  "year": 4, "month": 2, "day": 8, "hour": 1024, "minute": 2048, "second": 4096, "year to month": 6,
  "day to hour": 1032, "day to minute": 3080, "day to second": 7176,
  "hour to minute": 3072, "hour to second": 7168, "minute to second": 6144
}'::jsonb;

-- NULL if there are none, or if the type is an extension's, whose modifier we cannot name.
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

CREATE OR REPLACE FUNCTION sieve_internal.refuse_type_option(key text, message text)
RETURNS void
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.raise_fault('invalid_option', '/options/type_options/' || key, message);

CREATE OR REPLACE FUNCTION sieve_internal.whole_type_option(given jsonb, key text, low integer, high integer)
RETURNS integer
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  number CONSTANT numeric := CASE WHEN jsonb_typeof(given -> key) = 'number' THEN (given -> key)::numeric END;
BEGIN
  IF given ? key AND (number BETWEEN low AND high AND number = trunc(number)) IS NOT TRUE THEN
    PERFORM sieve_internal.refuse_type_option(key, format(
      'Type option %s must be a whole number from %s to %s, not %s.',
      key, low, high, sieve_internal.quote_json(given -> key)));
  END IF;
  RETURN number::integer;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.interval_typmod(given jsonb)
RETURNS integer
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  fields CONSTANT text := lower(btrim(regexp_replace(given ->> 'fields', '[[:space:]]+', ' ', 'g')) COLLATE "C");
  mask CONSTANT integer := sieve_internal.interval_field_masks() ->> fields;
  digits CONSTANT integer := sieve_internal.whole_type_option(given, 'precision', 0, 6);
BEGIN
  IF given ? 'fields' AND mask IS NULL THEN
    PERFORM sieve_internal.refuse_type_option('fields', format('Type option fields must be one of %s, not %s.',
      (SELECT string_agg(known, ', ') FROM jsonb_object_keys(sieve_internal.interval_field_masks()) known),
      sieve_internal.quote_json(given -> 'fields')));
  ELSIF digits IS NOT NULL AND fields NOT LIKE '%second' THEN
    PERFORM sieve_internal.refuse_type_option('precision', format(
      'Type option precision counts digits of a second, and fields "%s" has no seconds. Leave one of them out.',
      fields));
  END IF;
  RETURN (coalesce(mask, 32767) << 16) | coalesce(digits, 65535);
END
$$;

-- The modifier that type options mean for a type, or -1 for none.
CREATE OR REPLACE FUNCTION sieve_internal.make_typmod(type_oid oid, type_options jsonb)
RETURNS integer
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  given CONSTANT jsonb := jsonb_strip_nulls(coalesce(type_options, '{}'));
  any_scale CONSTANT boolean := current_setting('server_version_num')::integer >= 150000;
  keys text[];
  stray text;
  digits integer;
BEGIN
  IF given = '{}' THEN
    RETURN -1;
  END IF;
  keys := sieve_internal.type_option_keys(type_oid);
  stray := (SELECT jsonb_object_keys(given - keys) LIMIT 1);
  IF stray IS NOT NULL THEN
    PERFORM sieve_internal.refuse_type_option(stray, format('Type %s has no option %s. It takes %s.',
      sieve_internal.type_id(type_oid), stray, coalesce(nullif(array_to_string(keys, ' and '), ''), 'none')));
  END IF;

  CASE sieve_internal.modified_type(type_oid)::text
    WHEN 'character varying', 'character' THEN
      RETURN sieve_internal.whole_type_option(given, 'length', 1, 10485760) + 4;
    WHEN 'bit varying', 'bit' THEN
      RETURN sieve_internal.whole_type_option(given, 'length', 1, 83886080);
    WHEN 'interval' THEN
      RETURN sieve_internal.interval_typmod(given);
    WHEN 'numeric' THEN
      digits := sieve_internal.whole_type_option(given, 'precision', 1, 1000);
      IF digits IS NULL THEN
        PERFORM sieve_internal.refuse_type_option('scale', 'Type option scale needs precision too: the digits in all.');
      END IF;
      RETURN 4 + ((digits << 16) | (2047 & coalesce(sieve_internal.whole_type_option(given, 'scale',
        CASE WHEN any_scale THEN -1000 ELSE 0 END, CASE WHEN any_scale THEN 1000 ELSE digits END), 0)));
    ELSE
      RETURN sieve_internal.whole_type_option(given, 'precision', 0, 6);
  END CASE;
END
$$;

-- With a modifier, format_type prints keywords, which no schema can shadow.
CREATE OR REPLACE FUNCTION sieve_internal.modified_type_sql(type_oid oid, typmod integer)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE WHEN typmod < 0 THEN sieve_internal.type_sql(type_oid) ELSE format_type(type_oid, typmod) END;
