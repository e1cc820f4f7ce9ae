-- Writes any moment in any zone.
CREATE OR REPLACE FUNCTION sieve_internal.format_moment(value timestamptz, zone text, strict_iso boolean)
RETURNS text
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  -- At the ends of the range a local time may not fit a timestamp. The calendar repeats every 400 years.
  cycles CONSTANT integer := (value < '4000-01-01Z BC')::integer - (value > '290000-01-01Z')::integer;
  utc timestamp;
  east integer;
  written text;
BEGIN
  IF NOT isfinite(value) THEN
    RETURN value::text;
  END IF;
  utc := (value AT TIME ZONE 'UTC') + make_interval(days => 146097 * cycles);
  east := date_part('epoch', (utc AT TIME ZONE 'UTC' AT TIME ZONE zone) - utc);
  IF strict_iso AND east % 60 <> 0 THEN
    east := 0;
  END IF;

  written := sieve_internal.json_text(to_jsonb(utc + make_interval(secs => east)));
  IF cycles <> 0 THEN
    written := (split_part(written, '-', 1)::integer + 400)::text || substr(written, strpos(written, '-'));
  END IF;

  IF strict_iso THEN
    RETURN sieve_internal.with_iso_year(written) || sieve_internal.format_offset(east);
  END IF;
  RETURN rtrim(written, ' BC') || sieve_internal.format_offset(east)
    || CASE WHEN written LIKE '% BC' THEN ' BC' ELSE ' AD' END;
END
$$;

-- Its year has four digits in every zone, and its offset no seconds: the last such one, Liberia's, ended in 1972.
CREATE OR REPLACE FUNCTION sieve_internal.is_usual_moment(value timestamptz)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN value >= '1973-01-01Z' AND value < '9999-01-01Z';

CREATE OR REPLACE FUNCTION sieve_internal.format_usual_moment(local timestamp, east interval, strict_iso boolean)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN concat(sieve_internal.json_text(to_jsonb(local)), CASE
  WHEN east > '0' THEN to_char(east, '+HH24:MI')
  WHEN east < '0' THEN to_char(-east, '-HH24:MI')
  ELSE 'Z'
END, CASE WHEN NOT strict_iso THEN ' AD' END);

-- The same as format_moment, and quicker for each row. Call it only under the caller's search_path: PL/pgSQL plans a
-- function anew whenever the path differs from that of its last call.
CREATE OR REPLACE FUNCTION sieve_internal.format_moment_of_row(value timestamptz, zone text, strict_iso boolean)
RETURNS text
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
AS $$
DECLARE
  local timestamp;
  east interval;
BEGIN
  IF NOT sieve_internal.is_usual_moment(value) THEN
    RETURN sieve_internal.format_moment(value, zone, strict_iso);
  END IF;
  local := value AT TIME ZONE zone;
  east := local OPERATOR(pg_catalog.-) (value AT TIME ZONE interval '0');
  RETURN sieve_internal.format_usual_moment(local, east, strict_iso);
END
$$;

-- The option `now` with an offset, for a later call to count from. A given one keeps its day, since in another zone its
-- year might not have four digits.
CREATE OR REPLACE FUNCTION sieve_internal.fixed_now(options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF NOT options ? 'now' THEN
    RETURN sieve_internal.json_text(to_jsonb(now() AT TIME ZONE 'UTC')) || 'Z';
  ELSIF substr(options ->> 'now', 11) ~ '[Z+-]' THEN
    RETURN options ->> 'now';
  END IF;
  RETURN sieve_internal.format_moment(sieve_internal.option_now(options), sieve_internal.option_zone(options), false);
END
$$;
