-- Inlined tests that accept only cells that fit their reading and convert. Most ask whether PostgreSQL prints the cell
-- back as it is, which is several times cheaper than a regular expression. They may raise for other cells.
-- They take text with the collation "C", under DateStyle ISO and IntervalStyle postgres.

CREATE OR REPLACE FUNCTION sieve_internal.is_canonical_boolean(cell text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN cell = ANY ('{true,false,TRUE,FALSE,True,False,yes,no,Yes,No}');

CREATE OR REPLACE FUNCTION sieve_internal.is_canonical_integer(cell text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN cell::integer::text = cell;

CREATE OR REPLACE FUNCTION sieve_internal.is_canonical_bigint(cell text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN cell::bigint::text = cell;

CREATE OR REPLACE FUNCTION sieve_internal.is_canonical_numeric(cell text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN octet_length(cell) <= 60 AND cell::numeric::text = cell AND cell <> ALL ('{NaN,Infinity,-Infinity}');

CREATE OR REPLACE FUNCTION sieve_internal.is_canonical_uuid(cell text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN cell::uuid::text = lower(cell);

CREATE OR REPLACE FUNCTION sieve_internal.is_canonical_date(cell text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN octet_length(cell) = 10 AND cell::date::text = cell;

CREATE OR REPLACE FUNCTION sieve_internal.is_canonical_time(cell text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN cell::time::text = CASE WHEN octet_length(cell) = 5 THEN cell || ':00' ELSE cell END;

-- A date and a time in whole seconds.
CREATE OR REPLACE FUNCTION sieve_internal.is_canonical_datetime(cell text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN replace(cell, 'T', ' ') = cell::timestamp::text;

CREATE OR REPLACE FUNCTION sieve_internal.is_canonical_timestamp(cell text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN octet_length(cell) = 19 THEN sieve_internal.is_canonical_datetime(cell)
  WHEN octet_length(cell) = 16 THEN sieve_internal.is_canonical_datetime(cell || ':00')
  ELSE substr(cell, 20) ~ '^[.][0-9]{1,6}$' AND sieve_internal.is_canonical_datetime(substr(cell, 1, 19))
END;

CREATE OR REPLACE FUNCTION sieve_internal.is_canonical_timestamptz(cell text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN (substr(cell, 20) = ANY ('{+00,Z,+00:00}')
    OR substr(cell, 20) ~ '^(?:[.][0-9]{1,6})?(?:Z|[-+](?:0[0-9]|1[0-3])(?::[0-5][0-9])?)$')
  AND sieve_internal.is_canonical_datetime(substr(cell, 1, 19));

CREATE OR REPLACE FUNCTION sieve_internal.is_canonical_interval(cell text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN cell::interval::text = cell AND cell NOT LIKE '%infinity';

CREATE OR REPLACE FUNCTION sieve_internal.is_canonical_uri(cell text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN cell ~ '^https?://[!#-;=?-~]+$';

CREATE OR REPLACE FUNCTION sieve_internal.is_canonical_json(cell text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN (cell LIKE '{%}' OR cell LIKE '[%]') AND sieve_internal.has_same_colons(cell, cell::jsonb::text);
