-- What can be asked of a type, whatever it is made of.

-- The type of an array's elements, or of a range's bounds, as it was declared.
CREATE OR REPLACE FUNCTION sieve_internal.element_type(type_oid oid)
RETURNS oid
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN coalesce(
    (SELECT nullif(typelem, 0) FROM pg_type WHERE oid = type_oid),
    (SELECT rngsubtype FROM pg_range WHERE type_oid IN (rngtypid, rngmultitypid)));
END
$$;

-- Whether ORDER BY takes the type.
CREATE OR REPLACE FUNCTION sieve_internal.is_sortable(type_oid oid)
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  base CONSTANT oid := sieve_internal.base_type(type_oid);
BEGIN
  CASE sieve_internal.type_family(base)
    WHEN 'json' THEN
      RETURN base = 'jsonb'::regtype;
    WHEN 'array' THEN
      RETURN sieve_internal.is_sortable(sieve_internal.element_type(base));
    WHEN 'composite' THEN
      RETURN (
        SELECT bool_and(sieve_internal.is_sortable(atttypid)) IS NOT FALSE
        FROM pg_type JOIN pg_attribute ON attrelid = typrelid
        WHERE pg_type.oid = base AND attnum > 0 AND NOT attisdropped);
    WHEN 'other' THEN
      RETURN EXISTS (
        SELECT FROM pg_opclass JOIN pg_am ON pg_am.oid = opcmethod
        WHERE amname = 'btree' AND opcdefault AND (opcintype = base OR opcintype IN (
          SELECT casttarget FROM pg_cast WHERE castsource = base AND castmethod = 'b' AND castcontext = 'i')));
    ELSE
      RETURN true;
  END CASE;
END
$$;

-- Whether a type's values, or the elements, bounds or fields in them, are dates or times.
CREATE OR REPLACE FUNCTION sieve_internal.holds_dates_or_times(type_oid oid)
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  base CONSTANT oid := sieve_internal.base_type(type_oid);
  family CONSTANT text := sieve_internal.type_family(base);
BEGIN
  IF family IN ('array', 'range') THEN
    RETURN sieve_internal.holds_dates_or_times(sieve_internal.element_type(base));
  ELSIF family = 'composite' THEN
    RETURN (
      SELECT bool_or(sieve_internal.holds_dates_or_times(atttypid)) IS TRUE
      FROM pg_type JOIN pg_attribute ON attrelid = typrelid
      WHERE pg_type.oid = base AND attnum > 0 AND NOT attisdropped);
  END IF;
  RETURN family IN ('moment', 'time');
END
$$;
