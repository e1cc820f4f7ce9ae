-- Zones as they are written after a time of day.

-- What an abbreviation means in each zone that uses it in its own way, and `usual`ly, by PostgreSQL's default list.
CREATE OR REPLACE FUNCTION sieve_internal.zone_abbreviations()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{
  "est": {"usual": "-05:00"}, "edt": {"usual": "-04:00"}, "mst": {"usual": "-07:00"}, "mdt": {"usual": "-06:00"},
  "cet": {"usual": "+01:00"}, "cest": {"usual": "+02:00"}, "eet": {"usual": "+02:00"}, "eest": {"usual": "+03:00"},
  "bst": {"usual": "+01:00"}, "jst": {"usual": "+09:00"}, "sast": {"usual": "+02:00"}, "pdt": {"usual": "-07:00"},
  "ist": {"usual": "+02:00", "asia/kolkata": "+05:30", "asia/calcutta": "+05:30", "+05:30": "+05:30",
    "europe/dublin": "+01:00", "eire": "+01:00"},
  "cst": {"usual": "-06:00", "america/havana": "-05:00", "cuba": "-05:00", "asia/shanghai": "+08:00",
    "asia/chongqing": "+08:00", "asia/chungking": "+08:00", "asia/harbin": "+08:00", "asia/macao": "+08:00",
    "asia/macau": "+08:00", "asia/taipei": "+08:00", "prc": "+08:00", "roc": "+08:00", "+08:00": "+08:00"},
  "cdt": {"usual": "-05:00", "america/havana": "-04:00", "cuba": "-04:00", "asia/shanghai": "+09:00",
    "asia/chongqing": "+09:00", "asia/chungking": "+09:00", "asia/harbin": "+09:00", "asia/macao": "+09:00",
    "asia/macau": "+09:00", "asia/taipei": "+09:00", "prc": "+09:00", "roc": "+09:00"},
  "pst": {"usual": "-08:00", "asia/manila": "+08:00", "+08:00": "+08:00"},
  "kst": {"usual": "+09:00", "asia/pyongyang": "asia/pyongyang"},
  "cast": {"usual": "+09:30", "africa/juba": "+03:00", "africa/khartoum": "+03:00"},
  "sst": {"pacific/midway": "-11:00", "pacific/pago_pago": "-11:00", "pacific/samoa": "-11:00", "us/samoa": "-11:00"}
}'::jsonb;

-- Names with one meaning that PostgreSQL's default list lacks. The US zones without a season follow their clocks.
CREATE OR REPLACE FUNCTION sieve_internal.unlisted_zones()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{
  "z": "+00", "utc": "+00", "gmt": "+00", "zulu": "+00",
  "et": "america/new_york", "ct": "america/chicago", "mt": "america/denver", "pt": "america/los_angeles",
  "akt": "america/anchorage", "hdt": "-09:00", "west": "+01:00", "cat": "+02:00", "wib": "+07:00", "wita": "+08:00",
  "wit": "+09:00", "chst": "+10:00"
}'::jsonb;

-- Takes a key of zone_abbreviations, and gives NULL if it means nothing in this zone. Without the option time_zone it
-- never differs from PostgreSQL, whose reading hangs on its version and on the connection's settings.
CREATE OR REPLACE FUNCTION sieve_internal.resolve_abbreviation(value text, noun text, name text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  meanings CONSTANT jsonb := sieve_internal.zone_abbreviations() -> name;
  meaning CONSTANT text := coalesce(
    meanings ->> lower(coalesce(options ->> 'time_zone', current_setting('TimeZone')) COLLATE "C"),
    meanings ->> 'usual');
BEGIN
  IF meanings ? 'usual' AND NOT options ? 'time_zone' THEN
    IF ('2020-01-01 00:00 ' || name)::timestamptz <> ('2020-01-01 00:00 ' || meaning)::timestamptz THEN
      PERFORM sieve_internal.refuse_value(value, noun, format(
        '%s can mean several zones on this connection. Set time_zone, or write an offset', upper(name)), '22009');
    END IF;
  END IF;
  RETURN meaning;
END
$$;

-- Gives an ISO offset, or a name for AT TIME ZONE.
CREATE OR REPLACE FUNCTION sieve_internal.parse_zone(value text, noun text, zone text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  meaning text := sieve_internal.unlisted_zones() ->> zone;
BEGIN
  IF sieve_internal.zone_abbreviations() ? zone THEN
    meaning := sieve_internal.resolve_abbreviation(value, noun, zone, options);
  END IF;
  IF meaning IS NOT NULL THEN
    RETURN meaning;
  ELSIF zone ~ '^[+-](0?[0-9]|1[0-5])(:?[0-5][0-9]|:[0-5][0-9]:[0-5][0-9])?$' THEN
    RETURN zone;
  ELSIF zone ~ '^[ap]m[+-]' THEN
    PERFORM sieve_internal.refuse_value(value, noun, 'its offset needs a space before it', '22007');
  -- JavaScript's form, where PostgreSQL has no other reading. It takes GMT+0100 for a hundred hours.
  ELSIF zone ~ '^(utc|gmt)[+-](0000|00:00|(0[2-9]|1[0-4])[0-5][0-9])$' THEN
    RETURN substr(zone, 4);
  ELSIF zone ~ '^(utc|gmt)[+-]' THEN
    PERFORM sieve_internal.refuse_value(value, noun, format(
      'people and PostgreSQL read %s with opposite signs. Write the offset alone, as in +05:00', upper(zone)), '22009');
  ELSIF zone !~ '^[a-z]' OR sieve_internal.spell_zone(zone) IS NULL
    OR zone LIKE '%/%' AND split_part(zone, '/', 1) <> ALL (sieve_internal.zone_regions())
  THEN
    -- The view is slow, so it is asked last. The Australian list gives "east" a meaning of its own.
    IF NOT EXISTS (
      SELECT FROM pg_timezone_abbrevs WHERE abbrev = upper(zone) AND (abbrev <> 'EAST' OR utc_offset < '0'))
    THEN
      PERFORM sieve_internal.refuse_value(value, noun, format(
        '%s is left over, and is no time zone', sieve_internal.quote_value(zone)), '22007');
    END IF;
  END IF;
  RETURN zone;
END
$$;

-- Beside an offset a name decides nothing, but it must be a zone's, and must not plainly mean another offset.
CREATE OR REPLACE FUNCTION sieve_internal.require_fitting_zone_name(value text, noun text, east text, name text)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  only_meaning CONSTANT text := CASE
    WHEN name IN ('utc', 'gmt', 'z') THEN '+00'
    WHEN name IN ('edt', 'mdt', 'pdt', 'cet', 'cest', 'eet', 'eest', 'jst')
      THEN sieve_internal.zone_abbreviations() -> name ->> 'usual'
    -- Go writes the offset again where a zone has no abbreviation.
    WHEN name ~ '^[+-](0[0-9]|1[0-4])([0-5][0-9])?$' THEN name
  END;
BEGIN
  IF left(east, 1) NOT IN ('+', '-') OR only_meaning IS NULL AND (name = 'dst' OR NOT (
    name ~ '^([a-z]{2,4}t|[ecmp]t|ms[kd]|mes?z|wib|wita)$'
    OR split_part(name, '/', 1) = ANY (sieve_internal.zone_regions())))
  THEN
    PERFORM sieve_internal.refuse_value(value, noun, 'it has words left over after its time of day', '22007');
  ELSIF ('00:00' || only_meaning)::timetz <> ('00:00' || east)::timetz THEN
    PERFORM sieve_internal.refuse_value(
      value, noun, format('%s is not at the offset %s. Write one of the two', upper(name), east), '22009');
  END IF;
END
$$;
