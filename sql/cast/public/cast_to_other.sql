-- Each text overload is one inlinable expression: its fast paths, then the general one.

CREATE OR REPLACE FUNCTION sieve.cast_to_boolean(value text, options jsonb DEFAULT '{}')
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.needs_general_path(options)
    THEN sieve_internal.read_value(value COLLATE "C", 'boolean', sieve_internal.check_options(options))::boolean
  WHEN sieve_internal.is_null_marker(value, options) THEN NULL
  WHEN value COLLATE "C" IN ('true', 't', 'yes', 'TRUE', 'True', 'Yes', 'Y', '1') THEN true
  WHEN value COLLATE "C" IN ('false', 'f', 'no', 'FALSE', 'False', 'No', 'N', '0') THEN false
  ELSE sieve_internal.read_value(value COLLATE "C", 'boolean', sieve_internal.check_options(options))::boolean
END;

COMMENT ON FUNCTION sieve.cast_to_boolean(text, jsonb) IS $$Reads text as a boolean.
Example: SELECT sieve.cast_to_boolean('Yes'); -- true$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_boolean(value anyelement, options jsonb DEFAULT '{}')
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT sieve_internal.convert_value(value, 'boolean', sieve_internal.check_options(options))::boolean;
$$;

COMMENT ON FUNCTION sieve.cast_to_boolean(anyelement, jsonb) IS $$Converts a value to a boolean, refusing loss.
Example: SELECT sieve.cast_to_boolean(0); -- false$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_text(value text, options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.needs_general_path(options)
    THEN sieve_internal.read_value(value COLLATE "C", 'text', sieve_internal.check_options(options)) COLLATE "default"
  ELSE value COLLATE "default"
END;

COMMENT ON FUNCTION sieve.cast_to_text(text, jsonb) IS $$Text passes through, within the length in type_options.
Example: SELECT sieve.cast_to_text('abc'); -- abc$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_text(value anyelement, options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT sieve_internal.convert_value(value, 'text', sieve_internal.check_options(options))::pg_catalog.text;
$$;

COMMENT ON FUNCTION sieve.cast_to_text(anyelement, jsonb) IS $$Converts a value to text, refusing loss.
Example: SELECT sieve.cast_to_text(date '2021-03-03'); -- 2021-03-03$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_uuid(value text, options jsonb DEFAULT '{}')
RETURNS uuid
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.needs_general_path(options)
    THEN sieve_internal.read_value(value COLLATE "C", 'uuid', sieve_internal.check_options(options))::uuid
  WHEN sieve_internal.is_null_marker(value, options) THEN NULL
  WHEN value COLLATE "C" LIKE '________-____-____-____-____________' THEN value::uuid
  ELSE sieve_internal.read_value(value COLLATE "C", 'uuid', sieve_internal.check_options(options))::uuid
END;

COMMENT ON FUNCTION sieve.cast_to_uuid(text, jsonb) IS $$Reads text as a UUID.
Example: SELECT sieve.cast_to_uuid('A0EEBC999C0B4EF8BB6D6BB9BD380A11');$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_uuid(value anyelement, options jsonb DEFAULT '{}')
RETURNS uuid
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT sieve_internal.convert_value(value, 'uuid', sieve_internal.check_options(options))::pg_catalog.uuid;
$$;

COMMENT ON FUNCTION sieve.cast_to_uuid(anyelement, jsonb) IS $$Converts a value to a UUID, refusing loss.
Example: SELECT sieve.cast_to_uuid(jsonb '"a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11"');$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_jsonb(value text, options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.needs_general_path(options)
    THEN sieve_internal.read_value(value COLLATE "C", 'jsonb', sieve_internal.check_options(options))
  WHEN sieve_internal.is_null_marker(value, options) THEN NULL
  WHEN sieve_internal.is_plain_json(value) THEN value
  ELSE sieve_internal.read_value(value COLLATE "C", 'jsonb', sieve_internal.check_options(options))
END::jsonb;

COMMENT ON FUNCTION sieve.cast_to_jsonb(text, jsonb) IS $$Reads text as JSON.
Example: SELECT sieve.cast_to_jsonb('[1, 2]'); -- [1, 2]$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_jsonb(value anyelement, options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT sieve_internal.convert_value(value, 'jsonb', sieve_internal.check_options(options))::pg_catalog.jsonb;
$$;

COMMENT ON FUNCTION sieve.cast_to_jsonb(anyelement, jsonb) IS $$Converts a value to JSON, refusing loss.
Example: SELECT sieve.cast_to_jsonb(ARRAY[1, 2]); -- [1, 2]$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_email(value text, options jsonb DEFAULT '{}')
RETURNS sieve.email
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.needs_general_path(options)
    THEN sieve_internal.read_value(value COLLATE "C", 'sieve.email', sieve_internal.check_options(options))
  WHEN sieve_internal.is_null_marker(value, options) THEN NULL
  WHEN sieve_internal.is_email(value) THEN value
  ELSE sieve_internal.read_value(value COLLATE "C", 'sieve.email', sieve_internal.check_options(options))
END COLLATE "default";

COMMENT ON FUNCTION sieve.cast_to_email(text, jsonb) IS $$Reads text as an email address.
Example: SELECT sieve.cast_to_email(' ana@example.org '); -- ana@example.org$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_email(value anyelement, options jsonb DEFAULT '{}')
RETURNS sieve.email
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT sieve_internal.convert_value(value, 'sieve.email', sieve_internal.check_options(options))::sieve.email;
$$;

COMMENT ON FUNCTION sieve.cast_to_email(anyelement, jsonb) IS $$Converts a value to an email address, refusing loss.
Example: SELECT sieve.cast_to_email(jsonb '"ana@example.org"'); -- ana@example.org$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_uri(value text, options jsonb DEFAULT '{}')
RETURNS sieve.uri
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.needs_general_path(options)
    THEN sieve_internal.read_value(value COLLATE "C", 'sieve.uri', sieve_internal.check_options(options))
  WHEN sieve_internal.is_null_marker(value, options) THEN NULL
  WHEN sieve_internal.is_uri(value) AND octet_length(value) = length(value) THEN value
  ELSE sieve_internal.read_value(value COLLATE "C", 'sieve.uri', sieve_internal.check_options(options))
END COLLATE "default";

COMMENT ON FUNCTION sieve.cast_to_uri(text, jsonb) IS $$Reads text as a URI.
Example: SELECT sieve.cast_to_uri('https://example.org'); -- https://example.org$$;

CREATE OR REPLACE FUNCTION sieve.cast_to_uri(value anyelement, options jsonb DEFAULT '{}')
RETURNS sieve.uri
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
  SELECT sieve_internal.convert_value(value, 'sieve.uri', sieve_internal.check_options(options))::sieve.uri;
$$;

COMMENT ON FUNCTION sieve.cast_to_uri(anyelement, jsonb) IS $$Converts a value to a URI, refusing loss.
Example: SELECT sieve.cast_to_uri(jsonb '"https://example.org"'); -- https://example.org$$;
