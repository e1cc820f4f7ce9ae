-- Uses the remainder, because a quotient may be rounded up to the next step.
CREATE OR REPLACE FUNCTION sieve_internal.floor_to(value numeric, step numeric)
RETURNS numeric
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN abs(value) = 'Infinity' THEN value
  ELSE trim_scale(value - mod(mod(value, abs(step)) + abs(step), abs(step))) END;

-- For a divisor. A NULLIF in built SQL would look for its = along the caller's search_path.
CREATE OR REPLACE FUNCTION sieve_internal.unless_zero(value numeric)
RETURNS numeric
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN nullif(value, 0);

CREATE OR REPLACE FUNCTION sieve_internal.unless_zero(value double precision)
RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN nullif(value, 0);

-- A float as it prints. A plain cast would keep only 6 or 15 digits.
CREATE OR REPLACE FUNCTION sieve_internal.float_to_numeric(value real)
RETURNS numeric
LANGUAGE sql IMMUTABLE PARALLEL SAFE
SET extra_float_digits = 1
RETURN value::text::numeric;

CREATE OR REPLACE FUNCTION sieve_internal.float_to_numeric(value double precision)
RETURNS numeric
LANGUAGE sql IMMUTABLE PARALLEL SAFE
SET extra_float_digits = 1
RETURN value::text::numeric;
