-- Numbers that stand for moments, by the option epoch_unit.

-- With one separator or with groups of three, so that "19.04.2023" stays a date.
CREATE OR REPLACE FUNCTION sieve_internal.is_epoch_number(typed text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN typed ~ '^[+-]?([0-9]+([.,][0-9]+)?(e[+-]?[0-9]{1,2})?|[0-9]{1,3}([., ''][0-9]{3})+([.,][0-9]+)?)$';

-- A spreadsheet's day 1 is 1900-01-01, and it keeps milliseconds.
CREATE OR REPLACE FUNCTION sieve_internal.spreadsheet_seconds(value text, noun text, days numeric)
RETURNS numeric
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF days < 1 THEN
    PERFORM sieve_internal.refuse_value(value, noun, 'a spreadsheet''s days start at 1', '22008');
  ELSIF trunc(days) = 60 THEN
    PERFORM sieve_internal.refuse_value(
      value, noun, 'a spreadsheet''s day 60 is 29 February 1900, which the calendar lacks', '22008');
  END IF;
  RETURN round((days - CASE WHEN days < 60 THEN 25568 ELSE 25569 END) * 86400, 3);
END
$$;

-- Gives the canonical form. Seconds since 1970 are shown in time_zone, or else in UTC. A spreadsheet's days are local.
CREATE OR REPLACE FUNCTION sieve_internal.epoch_to_moment(value text, target text, amount numeric, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  unit CONSTANT text := options ->> 'epoch_unit';
  seconds numeric := CASE unit WHEN 'milliseconds' THEN amount * 0.001 ELSE amount END;
  local timestamp;
BEGIN
  IF unit = 'spreadsheet' THEN
    seconds := sieve_internal.spreadsheet_seconds(value, target, amount);
  END IF;
  IF seconds NOT BETWEEN -62135596800 AND 253402300799.999999 THEN
    PERFORM sieve_internal.refuse_value(value, target, format(
      'with the epoch_unit %s it lies outside the years 1 to 9999', unit), '22008');
  ELSIF seconds <> round(seconds, 6) THEN
    PERFORM sieve_internal.refuse_loss(value, target, 'it is finer than a microsecond', 'round it', options);
  END IF;
  local := timestamp '1970-01-01' + make_interval(days => div(seconds, 86400)::integer, secs => seconds % 86400);

  IF target = 'timestamp with time zone' THEN
    RETURN sieve_internal.format_moment(CASE
      WHEN unit <> 'spreadsheet' THEN local AT TIME ZONE 'UTC'
      WHEN local::time = '00:00' THEN sieve_internal.start_of_day(local::date, sieve_internal.option_zone(options))
      ELSE sieve_internal.place_local_time(value, target, local, sieve_internal.option_zone(options), options)
    END, sieve_internal.option_zone(options), false);
  ELSIF unit <> 'spreadsheet' AND options ? 'time_zone' THEN
    local := local AT TIME ZONE 'UTC' AT TIME ZONE sieve_internal.given_zone(options);
  END IF;
  IF target <> 'date' THEN
    RETURN sieve.format_data(local);
  ELSIF local::time <> '00:00' THEN
    PERFORM sieve_internal.refuse_loss(value, target, 'its time of day would be lost', 'drop it', options);
  END IF;
  RETURN sieve.format_data(local::date);
END
$$;
