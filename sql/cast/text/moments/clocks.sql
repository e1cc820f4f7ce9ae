-- Times of day and zones, as split_moment gives them.

CREATE OR REPLACE FUNCTION sieve_internal.read_clock(value text, noun text, clock text, options jsonb)
RETURNS time
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  digits text := replace(rtrim(clock, 'apm'), ',', '.');
  half CONSTANT text := ltrim(clock, '0123456789:.,');
BEGIN
  IF half <> '' THEN
    -- "6 pm" and "6.30 pm".
    IF strpos(digits, ':') = 0 THEN
      digits := replace(digits, '.', ':') || ':00';
    END IF;
    IF digits !~ '^(0?[0-9]|1[0-2]):[0-9]{2}' OR half = 'pm' AND digits ~ '^0+:' THEN
      PERFORM sieve_internal.refuse_value(value, noun, 'with am or pm, write a time from 1:00 to 12:59', '22008');
    END IF;
  END IF;
  IF digits !~ '^([01]?[0-9]|2[0-3]):[0-5]?[0-9](:([0-5]?[0-9]([.][0-9]{1,30})?|60))?$|^24:00(:00([.]0{1,30})?)?$' THEN
    PERFORM sieve_internal.refuse_value(value, noun, 'its time of day is not one from 00:00 to 24:00', '22008');
  ELSIF length(rtrim(split_part(digits, '.', 2), '0')) > 6 THEN
    PERFORM sieve_internal.refuse_loss(value, noun, 'it is finer than a microsecond', 'round it', options);
  END IF;
  RETURN (digits || half)::time;
END
$$;

-- Gives an ISO offset, or a name for AT TIME ZONE.
CREATE OR REPLACE FUNCTION sieve_internal.read_zone(value text, noun text, zone text)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF zone IN ('z', 'utc', 'gmt', 'zulu') THEN
    RETURN '+00';
  ELSIF zone ~ '^[+-](0?[0-9]|1[0-5])(:?[0-5][0-9]|:[0-5][0-9]:[0-5][0-9])?$' THEN
    RETURN zone;
  ELSIF zone ~ '^[ap]m[+-]' THEN
    PERFORM sieve_internal.refuse_value(value, noun, 'its offset needs a space before it', '22007');
  ELSIF zone ~ '^(utc|gmt)[+-]' THEN
    PERFORM sieve_internal.refuse_value(value, noun, format(
      'people and PostgreSQL read %s with opposite signs. Write the offset alone, as in +05:00', upper(zone)), '22009');
  -- The view is slow, so the usual abbreviations come first.
  ELSIF zone NOT IN ('est', 'edt', 'cst', 'cdt', 'mst', 'mdt', 'pst', 'pdt', 'cet', 'cest', 'eet', 'eest', 'bst', 'jst')
    AND (zone !~ '^[a-z]' OR sieve_internal.spell_zone(zone) IS NULL
      OR zone LIKE '%/%' AND split_part(zone, '/', 1) <> ALL (sieve_internal.zone_regions()))
  THEN
    IF NOT EXISTS (SELECT FROM pg_timezone_abbrevs WHERE abbrev = upper(zone)) THEN
      PERFORM sieve_internal.refuse_value(value, noun, format(
        '%s is left over, and is no time zone', sieve_internal.quote_value(zone)), '22007');
    END IF;
  END IF;
  RETURN zone;
END
$$;
