CREATE OR REPLACE FUNCTION sieve_internal.may_hold_numbers(declared oid)
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  base CONSTANT oid := sieve_internal.base_type(declared);
  family CONSTANT text := sieve_internal.type_family(base);
BEGIN
  IF family IN ('array', 'range') THEN
    RETURN sieve_internal.may_hold_numbers(sieve_internal.element_type(base));
  END IF;
  RETURN base = 'numeric'::regtype OR family = 'composite';
END
$$;

-- Adds to a count of digits, and raises past the limit. JSON holds 1e131000 in a few bytes and text holds 1e9999, but
-- SQL needs every digit.
CREATE OR REPLACE FUNCTION sieve_internal.count_digits(
  digits integer, items jsonb, declared regtype, path text DEFAULT '')
RETURNS integer
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  tally sieve_internal.tally := sieve_internal.count_literal((0, 0, 0, digits), items, false);
BEGIN
  tally.literals := 0;
  IF tally.digits <= 1000000 AND sieve_internal.may_hold_numbers(declared) THEN
    -- The casts pass over spaces, quotes and invisible characters.
    SELECT least(tally.digits + coalesce(sum(exponent[1]::integer), 0), 1e9) INTO tally.digits
    FROM regexp_matches(
      regexp_replace(items::text COLLATE "C", '[^0-9A-Za-z,]+', '', 'g'), '[0-9][eE]([0-9]{3,4})', 'g') exponent
    WHERE items::text COLLATE "C" ~ '[eE]';
  END IF;
  PERFORM sieve_internal.check_limits(0, tally, path);
  RETURN tally.digits;
END
$$;

-- Text that is no JSON passes, to be refused where it is read.
CREATE OR REPLACE FUNCTION sieve_internal.check_digits_in_json_text(written text, path text, tally sieve_internal.tally)
RETURNS void
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  tally.digits := (sieve_internal.count_literal(tally, written::jsonb, false)).digits;
  PERFORM sieve_internal.check_limits(0, tally, path);
EXCEPTION WHEN data_exception THEN
  RETURN;
END
$$;
