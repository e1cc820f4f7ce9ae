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

CREATE OR REPLACE FUNCTION sieve_internal.text_to_token(value text, target text, trimmed text)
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

CREATE OR REPLACE FUNCTION sieve_internal.text_to_string(value text, target text, options jsonb)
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
    written := sieve_internal.text_to_string(value, target, options);
  ELSIF trimmed = '' OR sieve_internal.is_null_marker(trimmed, options) THEN
    RETURN NULL;
  ELSIF family IN ('number', 'money') THEN
    written := sieve_internal.text_to_number(value, target, options);
  ELSIF family IN ('uuid', 'email', 'uri') THEN
    written := sieve_internal.text_to_token(value, target, trimmed);
  ELSIF family = 'json' THEN
    written := sieve_internal.text_to_json(value, target, trimmed, options);
  ELSIF family = 'boolean' THEN
    written := sieve_internal.boolean_words() ->> lower(trimmed);
    IF written IS NULL THEN
      PERFORM sieve_internal.refuse_value(value, target, 'write true or false, yes or no, on or off, or 1 or 0');
    END IF;
  ELSE
    written := sieve_internal.text_to_temporal(value, target, options);
  END IF;
  IF options ? 'type_options' THEN
    RETURN sieve_internal.fit_type_options(value, target, written, options);
  END IF;
  RETURN written;
END
$$;
