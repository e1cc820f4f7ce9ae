-- Dates and moments that JSON holds as ISO 8601 strings. Any other value is NULL, and never an error.

CREATE OR REPLACE FUNCTION sieve_internal.json_date(value jsonb)
RETURNS date
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE WHEN length(sieve_internal.json_string(value)) = 10 THEN
  CASE WHEN sieve_internal.is_iso_moment((value #>> '{}') COLLATE "C") THEN (value #>> '{}')::date END
END;

-- A time without an offset is local to `zone`, and a day stands for its first moment there.
CREATE OR REPLACE FUNCTION sieve_internal.json_moment(value jsonb, zone text)
RETURNS timestamptz
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  written CONSTANT text COLLATE "C" := sieve_internal.json_string(value);
BEGIN
  IF NOT sieve_internal.is_iso_moment(written) THEN
    RETURN NULL;
  ELSIF substr(written, 11) ~ '[Z+-]' THEN
    RETURN written::timestamptz;
  ELSIF strpos(written, ':') > 0 THEN
    RETURN written::timestamp AT TIME ZONE zone;
  END IF;
  RETURN sieve_internal.start_of_day(written::date, zone);
END
$$;
