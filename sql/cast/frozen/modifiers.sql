-- Gives `fitted`, unless a domain's length or precision made it differ from `exact`.
CREATE OR REPLACE FUNCTION sieve_internal.keep_unchanged(exact anyelement, fitted anyelement, noun text)
RETURNS anyelement
LANGUAGE plpgsql STABLE PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  IF fitted <> exact THEN
    PERFORM sieve_internal.refuse_change(exact::text, noun, fitted::text, '{}');
  END IF;
  RETURN fitted;
END
$$;

-- Passes text that is meant for "minute to second". PostgreSQL reads its 1:30 as 90 seconds in a literal, but as
-- 90 minutes in a cast.
CREATE OR REPLACE FUNCTION sieve_internal.require_whole_clock(value text)
RETURNS text
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  IF value COLLATE "C" ~ '(^|[^[0-9:])[0-9]+:[0-9]+($|[^0-9:.])' THEN
    PERFORM sieve_internal.refuse_value(value, 'interval minute to second',
      'two numbers around a colon may be hours and minutes, or minutes and seconds. Write all three, as in 0:01:30');
  END IF;
  RETURN value;
END
$$;
