-- Inlining a formatter into a page's statement would take longer than running it. Here it is inlined once, in a kept
-- plan.
CREATE OR REPLACE FUNCTION sieve_internal.format_cell(value anyelement, strict_iso boolean)
RETURNS text
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
AS $$
BEGIN
  IF strict_iso THEN
    RETURN sieve.format_iso(value);
  END IF;
  RETURN sieve.format_data(value);
END
$$;

-- For SQL that is run at once.
CREATE OR REPLACE FUNCTION sieve_internal.style_of_results(options jsonb)
RETURNS sieve_internal.style
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  strict_iso CONSTANT text := CASE WHEN options ->> 'format' = 'iso' THEN 'true' ELSE 'false' END;
  call CONSTANT text := concat('sieve_internal.format_cell(%s, ', strict_iso, ')');
BEGIN
  IF options ? 'time_zone' THEN
    RETURN ROW(call,
      format('sieve_internal.format_moment_of_row(%%s, %L, %s)', sieve_internal.given_zone(options), strict_iso),
      true);
  END IF;
  RETURN ROW(call, call, true);
END
$$;

-- For SQL that users may keep, which must call the public formatters.
CREATE OR REPLACE FUNCTION sieve_internal.style_of_built_sql(options jsonb)
RETURNS sieve_internal.style
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  call CONSTANT text := format('sieve.%s(%%s%s)',
    CASE WHEN options ->> 'format' = 'iso' THEN 'format_iso' ELSE 'format_data' END,
    CASE WHEN options ? 'time_zone'
      THEN ', ' || quote_literal(jsonb_build_object('time_zone', options -> 'time_zone')) END);
BEGIN
  RETURN ROW(call, call, false);
END
$$;
