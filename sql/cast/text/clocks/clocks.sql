-- Times of day, as split_moment_words gives them.

-- Settles a time by "in the morning" or "at night". `is_settled` says that it had am or pm.
CREATE OR REPLACE FUNCTION sieve_internal.place_in_day_part(
  value text, noun text, clock time, is_settled boolean, day_part text)
RETURNS time
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF NOT is_settled AND clock >= (CASE day_part WHEN 'night' THEN time '07:00' ELSE time '01:00' END)
    AND clock < '12:00' AND day_part <> 'morning'
  THEN
    clock := clock + interval '12 hours';
  END IF;
  IF NOT (CASE day_part
    WHEN 'morning' THEN clock < '12:00'
    WHEN 'afternoon' THEN clock >= '12:00' AND clock < '22:00'
    WHEN 'evening' THEN clock >= '16:00'
    ELSE clock >= '18:00' OR clock < '06:00'
  END) THEN
    PERFORM sieve_internal.refuse_value(value, noun, format(
      'its time is not clearly in the %s. Write the day, and the time with am or pm', day_part), '22007');
  END IF;
  RETURN clock;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.parse_clock(value text, noun text, clock text, day_part text, options jsonb)
RETURNS time
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  half text := ltrim(clock, '0123456789:.,');
  digits text := replace(left(clock, length(clock) - length(half)), ',', '.');
BEGIN
  IF half = 'oclock' THEN
    IF day_part IS NULL AND digits ~ '^([1-9]|1[0-2])$' THEN
      PERFORM sieve_internal.refuse_value(value, noun, format(
        'its hour can be before or after noon. Write "%1$s am", "%1$s pm" or %1$s:00', digits), '22007');
    END IF;
    digits := digits || ':00';
    half := '';
  ELSIF half <> '' THEN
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
  IF day_part IS NOT NULL THEN
    RETURN sieve_internal.place_in_day_part(value, noun, (digits || half)::time, half <> '', day_part);
  END IF;
  RETURN (digits || half)::time;
END
$$;

-- The text without the digits of its seconds past the sixth; NULL if it has none but zeros. The moment that it meant
-- lies between the result and the next microsecond.
CREATE OR REPLACE FUNCTION sieve_internal.cut_to_microseconds(value text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN nullif(regexp_replace(value COLLATE "C",
  '((?:[:.][0-9]{2}|(?:[0-9]{8}[ _]?|[Tt])[0-9]{6})[.,][0-9]{6})0*[1-9][0-9]*(?![0-9]| ago)', $r$\1$r$),
  value COLLATE "C");
