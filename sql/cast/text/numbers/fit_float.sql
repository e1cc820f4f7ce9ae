-- The very number that a float holds, with all its digits.
CREATE OR REPLACE FUNCTION sieve_internal.stored_value(number double precision)
RETURNS numeric
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  -- IEEE 754: a sign, 11 bits of exponent, and 52 of a fraction whose leading 1 is left out.
  bits CONSTANT bigint := ('x' || encode(float8send(abs(number)), 'hex'))::bit(64)::bigint;
  power CONSTANT integer := greatest(bits >> 52, 1) - 1075;
  mantissa CONSTANT numeric := sign(number)::numeric * (bits % (1::bigint << 52) + (least(bits >> 52, 1) << 52));
BEGIN
  IF power >= 0 THEN
    RETURN mantissa * trunc(2::numeric ^ power);
  END IF;
  RETURN ((mantissa * trunc(5::numeric ^ -power))::text || 'e' || power)::numeric;
END
$$;

-- Whether a number is a float rounded to `fewest` digits or more, as programs print one that is to be read back.
CREATE OR REPLACE FUNCTION sieve_internal.is_long_print(exact numeric, number double precision, fewest integer)
RETURNS boolean
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  written CONSTANT text := abs(exact)::text;
  digits CONSTANT text := ltrim(replace(written, '.', ''), '0');
  last_place CONSTANT integer := length(digits) - scale(exact) - greatest(length(rtrim(digits, '0')), fewest);
BEGIN
  RETURN 2 * abs(exact - sieve_internal.stored_value(number)) <= ('1e' || last_place)::numeric;
END
$$;

-- A float loses nothing if it prints as the number given: in its shortest form, at its type's guaranteed digits, or
-- with all the digits that tell floats apart (17, and 9 for real).
CREATE OR REPLACE FUNCTION sieve_internal.fit_float(value text, target text, digits text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
SET extra_float_digits = 1
AS $$
DECLARE
  exact CONSTANT numeric := digits::numeric;
  single CONSTANT boolean := target = 'real';
  printed text;
BEGIN
  IF exact IN (0, 'NaN', 'Infinity', '-Infinity') THEN
    RETURN digits::float8::text;
  ELSIF abs(exact) > (CASE WHEN single THEN 3.4028235e38 ELSE 1.7976931348623158e308 END) THEN
    PERFORM sieve_internal.refuse_value(value, target, 'it is out of range. Use numeric', '22003');
  ELSIF abs(exact) < (CASE WHEN single THEN 7.1e-46 ELSE 2.5e-324 END) THEN
    PERFORM sieve_internal.refuse_loss(value, target, 'it is too close to zero', 'round it', options);
    RETURN '0';
  END IF;
  IF single THEN
    printed := digits::real::text;
  ELSE
    printed := digits::float8::text;
  END IF;
  IF printed::numeric <> exact
    AND exact <> (CASE WHEN single THEN printed::real::numeric ELSE printed::float8::numeric END)
    AND NOT sieve_internal.is_long_print(exact,
      CASE WHEN single THEN printed::real ELSE printed::float8 END, CASE WHEN single THEN 9 ELSE 17 END)
  THEN
    PERFORM sieve_internal.refuse_loss(value, target, 'it would become ' || printed, 'round it', options);
  END IF;
  RETURN printed;
END
$$;
