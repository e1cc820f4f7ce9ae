-- Periods that reach back or ahead from now. Each function gives NULL for words that it does not know.

-- "last 3 complete months", "next 7 days including today". `words` is what follows "last" or "next".
CREATE OR REPLACE FUNCTION sieve_internal.parse_whole_units(value text, words text, direction integer, options jsonb)
RETURNS tstzrange
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  matched CONSTANT text[] := regexp_match(replace(words, ' not including ', ' excluding '),
    '^(?:([a-z]+|[0-9]{1,4}) )??((?:(?:complete|completed|full|whole|calendar) )*)((?:fiscal |financial )?[a-z]+)'
    '(?:,? [(]?(including|excluding) (?:today|(?:this|the current|current) ([a-z ]+))[)]?)?$');
  amount CONSTANT text := coalesce(sieve_internal.count_words() ->> matched[1], matched[1], '1');
  unit CONSTANT text := coalesce(sieve_internal.calendar_unit(matched[3]), sieve_internal.unit_words() ->> matched[3]);
  zone CONSTANT text := sieve_internal.option_zone(options);
  nearest CONSTANT integer := CASE matched[4] WHEN 'including' THEN 0 ELSE direction END;
  farthest integer;
  days daterange;
  start timestamptz;
BEGIN
  IF matched IS NULL OR amount !~ '^[0-9]' OR matched[2] = '' AND matched[4] IS NULL AND unit NOT LIKE 'fiscal %' THEN
    RETURN NULL;
  ELSIF amount::integer NOT BETWEEN 1 AND 4000
    OR (sieve_internal.calendar_unit(unit) IS NOT NULL OR unit IN ('hour', 'minute')) IS NOT TRUE
  THEN
    PERFORM sieve_internal.refuse_value(
      value, 'a period', 'it must count 1 to 4000 minutes, hours, days, weeks, months, quarters or years', '22008');
  ELSIF matched[4] IS NOT NULL AND split_part(unit, ' ', -1) <> split_part(coalesce(matched[5], 'day'), ' ', -1) THEN
    PERFORM sieve_internal.refuse_value(
      value, 'a period', format('it counts whole %ss. Write "%s this %1$s"', unit, matched[4]), '22007');
  END IF;

  farthest := nearest + direction * (amount::integer - 1);
  IF unit IN ('hour', 'minute') THEN
    start := date_trunc(unit, sieve_internal.option_now(options), zone);
    RETURN tstzrange(start + least(nearest, farthest) * ('1 ' || unit)::interval,
      start + (greatest(nearest, farthest) + 1) * ('1 ' || unit)::interval);
  END IF;
  days := sieve_internal.whole_units(value, unit, least(nearest, farthest), greatest(nearest, farthest), options);
  RETURN tstzrange(sieve_internal.start_of_day(lower(days), zone), sieve_internal.start_of_day(upper(days), zone));
END
$$;

-- The moment that lies an amount such as "3 days" or "week" before (-1) or after (1) now.
CREATE OR REPLACE FUNCTION sieve_internal.amount_from_now(value text, amount text, direction integer, options jsonb)
RETURNS timestamptz
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  length CONSTANT interval := sieve_internal.add_units(value, 'a period',
    sieve_internal.spell_duration(CASE WHEN sieve_internal.unit_words() ? amount THEN '1 ' ELSE '' END
      || sieve_internal.settle_amounts(value, 'a period', amount, options)),
    direction, options);
BEGIN
  IF amount ~ '-(?![a-z])' OR abs(extract(epoch FROM length)) > 4000 * 31557600.0 THEN
    PERFORM sieve_internal.refuse_value(value, 'a period', 'its length must be from 0 to 4000 years', '22008');
  END IF;
  RETURN sieve_internal.add_in_zone(sieve_internal.option_now(options), length, sieve_internal.option_zone(options));
END
$$;

-- "last 3 days" and "within the next week", and the whole units above.
CREATE OR REPLACE FUNCTION sieve_internal.parse_rolling_period(value text, typed text, options jsonb)
RETURNS tstzrange
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  matched CONSTANT text[] :=
    regexp_match(typed, '^(?:(?:within|in|over|for) )?(?:the |this )?(last|past|previous|next|coming|upcoming) (.+)$');
  direction CONSTANT integer := CASE WHEN matched[1] IN ('last', 'past', 'previous') THEN -1 ELSE 1 END;
  whole tstzrange;
  other timestamptz;
BEGIN
  -- "last Friday", "next week on Monday", "last day of May" and "last night at 11" are days and moments.
  IF matched IS NULL OR sieve_internal.weekday_words() ? rtrim(split_part(matched[2], ' ', 1), ',.')
    OR matched[2] ~ '^(week,? [a-z]|day (of|in) |night)' AND matched[2] NOT LIKE '%cluding%'
  THEN
    RETURN NULL;
  ELSIF matched[2] LIKE ANY ('{%complete%,%full %,%whole %,%calendar %,%fiscal %,%financial %,%cluding %}') THEN
    whole := sieve_internal.parse_whole_units(value, matched[2], direction, options);
    IF whole IS NOT NULL THEN
      RETURN whole;
    END IF;
  END IF;
  other := sieve_internal.amount_from_now(value, matched[2], direction, options);
  RETURN tstzrange(
    least(sieve_internal.option_now(options), other), greatest(sieve_internal.option_now(options), other), '[]');
END
$$;
