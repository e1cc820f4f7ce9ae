-- Local times around clock changes. Each `zone` is spelled for AT TIME ZONE.

-- False within a day of a clock change. Not for the first and last day of the range.
CREATE OR REPLACE FUNCTION sieve_internal.has_steady_clock(local timestamp, zone text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN zone = 'UTC' OR zone LIKE '<%' THEN true
  ELSE ((local + interval '24 hours') AT TIME ZONE zone)
    - ((local - interval '24 hours') AT TIME ZONE zone) = '48 hours'
END;

-- The moment at which clocks show this time. Refuses one that they skip or show twice.
CREATE OR REPLACE FUNCTION sieve_internal.place_local_time(
  value text, noun text, local timestamp, zone text, options jsonb)
RETURNS timestamptz
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  moment CONSTANT timestamptz := local AT TIME ZONE zone;
  by_old_offset timestamptz;
BEGIN
  IF local NOT BETWEEN '1800-01-01' AND '200000-01-01' THEN
    RETURN moment;
  END IF;
  by_old_offset := ((local - interval '24 hours') AT TIME ZONE zone) + interval '24 hours';
  IF moment AT TIME ZONE zone <> local THEN
    PERFORM sieve_internal.refuse_loss(value, noun, format(
      'clocks in %s skip that time. Check time_zone, or write an offset', ltrim(zone, ':')),
      'move it forward', options);
  ELSIF by_old_offset <> moment AND by_old_offset AT TIME ZONE zone = local THEN
    PERFORM sieve_internal.refuse_loss(value, noun, format(
      'clocks in %s show that time twice. Write an offset', ltrim(zone, ':')), 'take the later one', options);
  END IF;
  RETURN moment;
END
$$;
