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

-- NULL, or nothing but Unicode's white space and the invisible marks that come along with pasted text.
CREATE OR REPLACE FUNCTION sieve_internal.is_blank_text(value text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (value COLLATE "C" ~ ($re$[^\t-\r \u0085\u00A0\u061C\u1680\u2000-\u200B\u200E\u200F\u2028-\u202C$re$
  || $re$\u202F\u205F\u2060\u3000\uFEFF]$re$)) IS NOT TRUE;
