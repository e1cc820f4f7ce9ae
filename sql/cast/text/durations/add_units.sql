-- The sum is ours, because PostgreSQL's majors differ on fractions and overflow, and it skips stray marks.

-- Takes months, days and microseconds.
CREATE OR REPLACE FUNCTION sieve_internal.make_duration(value text, noun text, parts numeric[], options jsonb)
RETURNS interval
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  hours CONSTANT bigint := least(greatest(div(parts[3], 3600000000), -3e9), 3e9);
BEGIN
  IF parts[1] NOT BETWEEN -2147483648 AND 2147483647 OR parts[2] NOT BETWEEN -2147483648 AND 2147483647
    OR round(parts[3]) NOT BETWEEN -9223372036854775808 AND 9223372036854775807
    -- PostgreSQL 14 can hold more hours than it can write.
    OR abs(hours) > 2147483647 AND current_setting('server_version_num')::integer < 150000
  THEN
    PERFORM sieve_internal.refuse_value(value, noun, 'it is out of range', '22015');
  ELSIF parts[1] <> round(parts[1]) THEN
    PERFORM sieve_internal.refuse_loss(value, noun, 'a part of a year must be whole months', 'round it', options);
  ELSIF parts[3] <> round(parts[3]) THEN
    PERFORM sieve_internal.refuse_loss(value, noun, 'it is finer than a microsecond', 'round it', options);
  END IF;
  -- Half the hours fit an integer.
  RETURN make_interval(months => parts[1]::integer, days => parts[2]::integer, hours => (hours / 2)::integer)
    + make_interval(hours => (hours - hours / 2)::integer)
    + round(parts[3] % 3600000000)::float8 * interval '1 microsecond';
END
$$;

-- Adds up "1 day 2 hours" or "1 day 02:00". `direction` is 1 or -1.
CREATE OR REPLACE FUNCTION sieve_internal.add_units(
  value text, noun text, spelled text, direction integer, options jsonb)
RETURNS interval
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  word text;
  amount numeric;
  after_tens boolean := false;
  unit text;
  size jsonb;
  seen text[] := '{}';
  months numeric := 0;
  days numeric;
  total numeric[] := '{0,0,0}';
BEGIN
  IF spelled ~ '(y|yrs?|years?) +[0-9.]+ +m( |$)| m +[0-9.]+ +[dw]' THEN
    PERFORM sieve_internal.refuse_value(value, noun, 'here "m" can mean months or minutes. Write mo or min', '22007');
  END IF;
  FOREACH word IN ARRAY array_remove(string_to_array(spelled, ' '), '') LOOP
    IF amount IS NULL AND word ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)$' THEN
      amount := word::numeric;
      CONTINUE;
    ELSIF amount IS NULL AND sieve_internal.count_words() ? word THEN
      amount := (sieve_internal.count_words() -> word)::numeric;
      after_tens := word LIKE '%ty';
      CONTINUE;
    ELSIF after_tens AND word NOT IN ('a', 'an') AND (sieve_internal.count_words() -> word)::numeric < 10 THEN
      amount := amount + (sieve_internal.count_words() -> word)::numeric;
      after_tens := false;
      CONTINUE;
    ELSIF amount IS NULL
      AND word ~ '^[+-]?([0-9]+:[0-5]?[0-9](:[0-5]?[0-9]([.][0-9]+)?|:60)?|[0-5]?[0-9]:[0-5][0-9][.][0-9]+)$'
    THEN
      -- As in PostgreSQL, "1:30" is hours and minutes, and "1:30.5" is minutes and seconds.
      amount := CASE WHEN word LIKE '-%' THEN -1 ELSE 1 END * CASE
        WHEN word LIKE '%.%' AND word NOT LIKE '%:%:%'
          THEN abs(split_part(word, ':', 1)::numeric) * 60 + split_part(word, ':', 2)::numeric
        ELSE abs(split_part(word, ':', 1)::numeric) * 3600 + split_part(word, ':', 2)::numeric * 60
          + ('0' || split_part(word, ':', 3))::numeric
      END;
      unit := CASE WHEN 'hour' = ANY (seen) THEN 'hour' WHEN 'minute' = ANY (seen) THEN 'minute' ELSE 'second' END;
      seen := seen || '{hour,minute}'::text[];
    ELSE
      unit := sieve_internal.unit_words() ->> word;
    END IF;

    IF amount IS NULL OR unit IS NULL THEN
      PERFORM sieve_internal.refuse_value(value, noun, CASE
        WHEN word ~ '[0-9],[0-9]' THEN 'a comma in an amount is ambiguous. Write a decimal point, and no groups'
        WHEN unit IS NOT NULL THEN format('%s has no amount before it', sieve_internal.quote_value(word))
        WHEN amount IS NULL THEN format('%s is no amount. Write a duration like "2 days 3 hours"',
          sieve_internal.quote_value(word))
        ELSE format('%s is no unit of time, such as days or hours', sieve_internal.quote_value(word))
      END || sieve_internal.suggest_language(word, options), '22007');
    ELSIF unit = ANY (seen) THEN
      PERFORM sieve_internal.refuse_value(value, noun, format('it gives the %ss twice', unit), '22007');
    ELSIF unit = 'quarter' AND NOT seen <@ '{year}' THEN
      PERFORM sieve_internal.refuse_value(
        value, noun, 'here a quarter can be a fraction or three months. Write a number, as in "1.25 hours"', '22007');
    END IF;

    -- As in PostgreSQL, a part of a month is of 30 days, and a part of a day of 24 hours.
    size := sieve_internal.unit_sizes() -> unit;
    amount := amount * direction;
    months := amount * (size -> 0)::numeric;
    days := amount * (size -> 1)::numeric;
    IF unit IN ('month', 'quarter') THEN
      days := months % 1 * 30;
      months := trunc(months);
    END IF;
    total := ARRAY[
      total[1] + months, total[2] + trunc(days), total[3] + days % 1 * 86400000000 + amount * (size -> 2)::numeric];
    seen := seen || unit;
    amount := NULL;
    after_tens := false;
  END LOOP;

  IF amount IS NOT NULL OR seen = '{}' THEN
    PERFORM sieve_internal.refuse_value(
      value, noun, 'each amount needs a unit, as in "5 days" or "5 minutes"', '22007');
  END IF;
  RETURN sieve_internal.make_duration(value, noun, total, options);
END
$$;
