-- Tests for JSON that a plain cast reads just as the general path would.

-- An object or a list of objects that ends in no comma. Other faults are left to PostgreSQL on either path.
CREATE OR REPLACE FUNCTION sieve_internal.looks_like_objects(value text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN (value COLLATE "C" LIKE '{"%}' OR value COLLATE "C" LIKE '[{"%]')
  AND rtrim(substr(sieve_internal.utf8_bytes(value), octet_length(value) - 1, 1), E' ,\t\r\n') <> ''
  AND NOT sieve_internal.has_huge_exponent(value);

-- The cast stands outside its CASE, where the planner cannot try it on a constant that fails the test.
CREATE OR REPLACE FUNCTION sieve_internal.is_plain_json(value text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.has_same_colons(
  value, (CASE WHEN sieve_internal.looks_like_objects(value) THEN value END)::jsonb::text);
