CREATE OR REPLACE FUNCTION sieve_internal.ascii_lower(value text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN lower(value COLLATE "C") COLLATE "default";

CREATE OR REPLACE FUNCTION sieve_internal.contains_any_case(value text, part text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN strpos(lower(value), lower(part)) > 0;

CREATE OR REPLACE FUNCTION sieve_internal.escape_like(literal text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
-- The backslash goes first, or it would escape the other two's escapes.
RETURN replace(replace(replace(literal, E'\\', E'\\\\'), '%', E'\\%'), '_', E'\\_');
