-- The general path from text to each type in cast_types. Results are text that a plain cast reads back.

-- These two repeat their domains' checks, whose own error names no value and is not of class 22.
CREATE OR REPLACE FUNCTION sieve_internal.is_email(value text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN value COLLATE "C" ~ '^[a-zA-Z0-9.!#$%&''*+/=?^_`{|}~-]+@[a-zA-Z0-9]+(?:(?:-+|[.])[a-zA-Z0-9]+)*$'
  AND (octet_length(value) < 66 OR split_part(value COLLATE "C", '@', 2) !~ '[^.]{64}');

CREATE OR REPLACE FUNCTION sieve_internal.is_uri(value text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN value COLLATE "C" ~ ('^[a-zA-Z][a-zA-Z0-9+.-]*:'
  || $re$[^\u0001-\u0020\u007F-\u00A0\u1680\u2000-\u200B\u2028\u2029\u202F\u205F\u3000\uFEFF]*$$re$);

CREATE OR REPLACE FUNCTION sieve_internal.read_token(value text, target text, trimmed text)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF target = 'sieve.email' AND sieve_internal.is_email(trimmed)
    OR target = 'sieve.uri' AND sieve_internal.is_uri(trimmed)
  THEN
    RETURN trimmed;
  ELSIF target = 'uuid' THEN
    trimmed := regexp_replace(lower(trimmed), '^urn:uuid:', '');
    IF trimmed ~ '^[{]?([0-9a-f]{4}-?){7}[0-9a-f]{4}[}]?$' AND (trimmed LIKE '{%') = (trimmed LIKE '%}') THEN
      RETURN trimmed::uuid::text;
    END IF;
  END IF;
  PERFORM sieve_internal.refuse_value(value, target, CASE target
    WHEN 'uuid' THEN 'it must be 32 hexadecimal digits, as in a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'
    WHEN 'sieve.email' THEN 'it must be one address in ASCII with no spaces, as in ana@example.org'
    ELSE 'it must be a scheme, a colon and the rest with no spaces, as in https://example.org'
  END);
  RETURN NULL;
END
$$;

-- Outside strings, JSON has one colon for each key.
CREATE OR REPLACE FUNCTION sieve_internal.count_json_keys(written text)
RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN octet_length(regexp_replace(replace(replace(written, E'\\\\', ''), E'\\"', ''), '"[^"]*"|[^":]+', '', 'g'));

-- A quick proof that jsonb dropped no key: one would take a colon with it, unless an escaped one made up for it.
-- It names `written` once, so that it inlines.
CREATE OR REPLACE FUNCTION sieve_internal.has_same_colons(typed text, written text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN typed COLLATE "C" NOT LIKE '%u003%'
  AND cardinality(string_to_array(typed COLLATE "C", ':')) = cardinality(string_to_array(written COLLATE "C", ':'));

CREATE OR REPLACE FUNCTION sieve_internal.read_json(value text, target text, trimmed text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  written text;
BEGIN
  -- PostgreSQL's own message says where JSON goes wrong, but not which value it was.
  IF left(trimmed, 1) || right(trimmed, 1) NOT IN ('{}', '[]', '""')
    AND trimmed !~ '^(true|false|null|-?(0|[1-9][0-9]*)([.][0-9]+)?([eE][+-]?[0-9]+)?)$'
  THEN
    PERFORM sieve_internal.refuse_value(value, target, 'it is not JSON. A string needs double quotes around it');
  ELSIF left(trimmed, 100) ~ '^[{][[:space:]]*[^"}[:space:]]|^[[][[:space:]]*[^]["{0-9tfn[:space:]-]'
    OR right(trimmed, 100) ~ ',[[:space:]]*[]}]$'
  THEN
    PERFORM sieve_internal.refuse_value(
      value, target, 'it is not JSON. Keys and strings need double quotes, and no comma may end a list');
  ELSIF target = 'json' THEN
    RETURN trimmed::json::text;
  END IF;
  written := trimmed::jsonb::text;
  IF NOT sieve_internal.has_same_colons(trimmed, written) THEN
    IF sieve_internal.count_json_keys(trimmed) <> sieve_internal.count_json_keys(written) THEN
      PERFORM sieve_internal.refuse_loss(value, target, 'an object in it repeats a key', 'keep the last', options);
    END IF;
  END IF;
  RETURN written;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.read_string(value text, target text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF target = 'name' AND value::name::text <> value THEN
    PERFORM sieve_internal.refuse_loss(value, target, 'it is longer than 63 bytes', 'cut it', options);
    RETURN value::name::text;
  ELSIF target = '"char"' AND octet_length(value) > 1 AND value !~ E'^\\\\[23][0-7]{2}$' THEN
    PERFORM sieve_internal.refuse_loss(value, target, 'it is longer than one byte', 'cut it', options);
  END IF;
  RETURN value;
END
$$;

-- Takes checked options, and a value with the collation "C", which every pattern below then uses.
CREATE OR REPLACE FUNCTION sieve_internal.read_value(value text, target text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  family CONSTANT text := sieve_internal.cast_family(target);
  trimmed CONSTANT text := sieve_internal.trim_spaces(value);
  written text;
BEGIN
  IF family = 'string' THEN
    written := sieve_internal.read_string(value, target, options);
  ELSIF trimmed = '' OR sieve_internal.is_null_marker(trimmed, options) THEN
    RETURN NULL;
  ELSIF family IN ('number', 'money') THEN
    written := sieve_internal.read_number(value, target, options);
  ELSIF family IN ('uuid', 'email', 'uri') THEN
    written := sieve_internal.read_token(value, target, trimmed);
  ELSIF family = 'json' THEN
    written := sieve_internal.read_json(value, target, trimmed, options);
  ELSIF family = 'boolean' THEN
    written := sieve_internal.boolean_words() ->> lower(trimmed);
    IF written IS NULL THEN
      PERFORM sieve_internal.refuse_value(value, target, 'write true or false, yes or no, on or off, or 1 or 0');
    END IF;
  ELSE
    written := sieve_internal.read_temporal(value, target, options);
  END IF;
  IF options ? 'type_options' THEN
    RETURN sieve_internal.fit_type_options(value, target, written, options);
  END IF;
  RETURN written;
END
$$;
