-- Applies the option type_options to a value that is already read.

-- Rounds as a numeric column with this modifier would. Unlike PostgreSQL's own error, ours names the value.
CREATE OR REPLACE FUNCTION sieve_internal.fit_numeric(value text, exact numeric, typmod integer, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  -- The scale with its sign is in the lowest 11 bits, and the precision in the upper half.
  places CONSTANT integer := (((typmod - 4) & 2047) # 1024) - 1024;
  rounded CONSTANT numeric := round(exact, places);
BEGIN
  IF rounded <> 'NaN' AND abs(rounded) >= ('1e' || ((typmod >> 16) - places)::text)::numeric THEN
    PERFORM sieve_internal.refuse_value(
      value, format_type('numeric'::regtype, typmod), 'it is out of range. Raise the precision', '22003');
  ELSIF rounded <> exact THEN
    PERFORM sieve_internal.refuse_change(value, format_type('numeric'::regtype, typmod), rounded::text, options);
  END IF;
  RETURN rounded::text;
END
$$;

-- `fitted` is `exact` under the modifier.
CREATE OR REPLACE FUNCTION sieve_internal.fit_temporal(
  value text, exact anyelement, fitted anyelement, typmod integer, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  written CONSTANT text := sieve.format_data(fitted, options)::text;
BEGIN
  IF fitted <> exact THEN
    PERFORM sieve_internal.refuse_change(value, format_type(pg_typeof(exact), typmod), written, options);
  END IF;
  RETURN written;
END
$$;

-- Refuses what the options would cut or round. `value` was read as `written`, for the type with the id `target`.
CREATE OR REPLACE FUNCTION sieve_internal.fit_type_options(value text, target text, written text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
AS $$
DECLARE
  -- A column of these two has no modifier, but a cast to them takes the options of their next of kin.
  modified CONSTANT text := CASE target
    WHEN 'text' THEN 'character varying' WHEN 'sieve.decimal_money' THEN 'numeric' ELSE replace(target, '[]', '') END;
  typmod CONSTANT integer := sieve_internal.parse_type_options(options -> 'type_options', modified, target);
BEGIN
  IF typmod = -1 THEN
    RETURN written;
  END IF;
  CASE target
    WHEN 'numeric', 'sieve.decimal_money' THEN
      RETURN sieve_internal.fit_numeric(value, written::numeric, typmod, options);
    WHEN 'text', 'character varying', 'character' THEN
      IF length(written) <= typmod - 4 THEN
        RETURN written;
      END IF;
      PERFORM sieve_internal.refuse_change(
        value, format_type(modified::regtype, typmod), left(written, typmod - 4), options);
      RETURN left(written, typmod - 4);
    -- A function with a type's name applies a modifier to a value of that type.
    WHEN 'timestamp with time zone' THEN
      RETURN sieve_internal.fit_temporal(
        value, written::timestamptz, pg_catalog.timestamptz(written::timestamptz, typmod), typmod, options);
    WHEN 'timestamp without time zone' THEN
      RETURN sieve_internal.fit_temporal(
        value, written::timestamp, pg_catalog.timestamp(written::timestamp, typmod), typmod, options);
    WHEN 'time with time zone' THEN
      RETURN sieve_internal.fit_temporal(
        value, written::timetz, pg_catalog.timetz(written::timetz, typmod), typmod, options);
    WHEN 'time without time zone' THEN
      RETURN sieve_internal.fit_temporal(
        value, written::time, pg_catalog.time(written::time, typmod), typmod, options);
    WHEN 'interval' THEN
      IF sieve_internal.is_minute_to_second('interval'::regtype, typmod) THEN
        PERFORM sieve_internal.require_whole_clock(value);
      END IF;
      RETURN sieve_internal.fit_temporal(
        value, written::interval, pg_catalog.interval(written::interval, typmod), typmod, options);
    ELSE
      RETURN sieve_internal.fit_modifier(value, written, target::regtype, typmod, options);
  END CASE;
END
$$;
