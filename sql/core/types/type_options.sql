-- The one reader of the option type_options, for casts and columns alike.

CREATE OR REPLACE FUNCTION sieve_internal.refuse_type_option(key text, message text)
RETURNS void
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.raise_fault('invalid_option', '/options/type_options/' || key, message);

-- NULL if the key is absent. Forms send a number as a string of digits.
CREATE OR REPLACE FUNCTION sieve_internal.whole_type_option(given jsonb, key text, low integer, high integer)
RETURNS integer
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  number CONSTANT numeric := CASE
    WHEN jsonb_typeof(given -> key) = 'number' THEN (given -> key)::numeric
    WHEN (given ->> key) COLLATE "C" ~ '^-?[0-9]{1,9}$' THEN (given ->> key)::numeric
  END;
BEGIN
  IF (number BETWEEN low AND high AND min_scale(number) = 0) IS NOT TRUE AND given ? key THEN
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
  fields CONSTANT text := lower(sieve_internal.tidy_text(given ->> 'fields') COLLATE "C");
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

CREATE OR REPLACE FUNCTION sieve_internal.numeric_typmod(given jsonb)
RETURNS integer
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  digits CONSTANT integer := sieve_internal.whole_type_option(given, 'precision', 1, 1000);
  places integer;
BEGIN
  IF digits IS NULL THEN
    PERFORM sieve_internal.refuse_type_option('scale', 'Type option scale needs precision too: the digits in all.');
  ELSIF current_setting('server_version_num')::integer >= 150000 THEN
    places := sieve_internal.whole_type_option(given, 'scale', -1000, 1000);
  ELSE
    places := sieve_internal.whole_type_option(given, 'scale', 0, digits);
  END IF;
  RETURN 4 + ((digits << 16) | (coalesce(places, 0) & 2047));
END
$$;

-- The modifier that type options mean for the type with the id `modified`, or -1 for none. Messages say `noun` for it.
-- Casts call it for each row, so it reads no catalogue.
CREATE OR REPLACE FUNCTION sieve_internal.parse_type_options(type_options jsonb, modified text, noun text)
RETURNS integer
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  given CONSTANT jsonb := jsonb_strip_nulls(coalesce(type_options, '{}'));
  keys CONSTANT jsonb := coalesce(sieve_internal.type_option_table() -> modified, '[]');
  stray text;
BEGIN
  IF given = '{}' THEN
    RETURN -1;
  -- No type takes more than two.
  ELSIF given - ARRAY[keys ->> 0, keys ->> 1] <> '{}' THEN
    stray := (SELECT key FROM jsonb_object_keys(given) key WHERE NOT keys ? key LIMIT 1);
    PERFORM sieve_internal.refuse_type_option(stray, format('Type %s has no type_options key %s. It takes %s.',
      noun, sieve_internal.quote_value(stray), concat_ws(' and ', coalesce(keys ->> 0, 'none'), keys ->> 1)));
  END IF;

  CASE modified
    WHEN 'numeric' THEN
      RETURN sieve_internal.numeric_typmod(given);
    WHEN 'character varying', 'character' THEN
      RETURN sieve_internal.whole_type_option(given, 'length', 1, 10485760) + 4;
    WHEN 'bit varying', 'bit' THEN
      RETURN sieve_internal.whole_type_option(given, 'length', 1, 83886080);
    WHEN 'interval' THEN
      RETURN sieve_internal.interval_typmod(given);
    ELSE
      RETURN sieve_internal.whole_type_option(given, 'precision', 0, 6);
  END CASE;
END
$$;

-- The same for any type by its OID, also an array.
CREATE OR REPLACE FUNCTION sieve_internal.make_typmod(type_oid oid, type_options jsonb)
RETURNS integer
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.parse_type_options(
  type_options, sieve_internal.type_id(sieve_internal.modified_type(type_oid)), sieve_internal.type_id(type_oid));
