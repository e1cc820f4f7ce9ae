-- Reads the words that split_moment_words left for the day: a written day, a named one, or an amount from either.

-- Refuses an amount with a sign that could be read in two ways.
CREATE OR REPLACE FUNCTION sieve_internal.require_clear_sign(value text, noun text, phrase text, anchor text)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF phrase ~ '^-[^+-]*[a-z] (and )?[0-9][^+-]*$' THEN
    PERFORM sieve_internal.refuse_value(
      value, noun, 'its minus may cover one amount or all. Write "ago" after them, or "now" before', '22007');
  -- Dashboards write now-1M for a month, and now-1m for a minute.
  ELSIF value ~ '[0-9] ?M(?![A-Za-z])' THEN
    PERFORM sieve_internal.refuse_value(value, noun, 'here "M" can mean months or minutes. Write mo or min', '22007');
  ELSIF anchor <> 'now' AND phrase ~ '([ ]-|[+]) ?[0-9]+ ?[ydhms]$' AND phrase !~ 'now'
    AND current_setting('server_version_num')::integer < 160000
  THEN
    PERFORM sieve_internal.refuse_value(
      value, noun, 'before version 16, PostgreSQL takes its amount for a zone. Write the unit in full', '22007');
  END IF;
END
$$;

-- Adds an amount to the day or the instant in `parsed`. Days and months follow the calendar.
CREATE OR REPLACE FUNCTION sieve_internal.shift_day(
  value text, noun text, parsed sieve_internal.moment_parts, amount text, sign integer, options jsonb)
RETURNS sieve_internal.moment_parts
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  shift CONSTANT interval :=
    sieve_internal.add_units(value, noun, sieve_internal.spell_duration(amount), sign, options);
  days CONSTANT interval := date_trunc('day', shift);
BEGIN
  IF abs(extract(epoch FROM shift)) > 4000 * 31557600.0 THEN
    PERFORM sieve_internal.refuse_value(value, noun, 'its amount is more than 4000 years', '22008');
  END IF;
  parsed.day := sieve_internal.json_text(to_jsonb((parsed.day::date + days)::date));
  IF parsed.instant IS NOT NULL THEN
    parsed.instant := sieve_internal.add_in_zone(parsed.instant, shift, sieve_internal.option_zone(options));
    IF shift <> days OR shift = '0' AND amount !~ 'day|week|month|year' THEN
      parsed.day := NULL;
    END IF;
  ELSIF shift <> days THEN
    parsed.elapsed := coalesce(parsed.elapsed, '0') + (shift - days);
  END IF;
  RETURN parsed;
END
$$;

-- Gives all of moment_parts but the clock and the zone.
CREATE OR REPLACE FUNCTION sieve_internal.parse_day(value text, noun text, phrase text, options jsonb)
RETURNS sieve_internal.moment_parts
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  parsed sieve_internal.moment_parts;
  shift record;
  day date;
BEGIN
  IF phrase = 'now' THEN
    parsed.instant := sieve_internal.option_now(options);
    parsed.relative := true;
    RETURN parsed;
  ELSIF sieve_internal.day_words() ? phrase THEN
    day := sieve_internal.option_today(options) + (sieve_internal.day_words() -> phrase)::integer;
  ELSIF sieve_internal.weekday_words() ?| string_to_array(replace(phrase, '.', ''), ' ') THEN
    day := sieve_internal.parse_named_weekday(phrase, options);
  END IF;
  IF day IS NOT NULL THEN
    parsed.day := sieve_internal.json_text(to_jsonb(day));
    parsed.relative := true;
    RETURN parsed;
  END IF;

  shift := sieve_internal.split_shift(phrase);
  IF shift.anchor IS NOT NULL THEN
    IF phrase LIKE ANY ('{%+%,%-%}') AND phrase ~ sieve_internal.signed_amount_pattern() THEN
      PERFORM sieve_internal.require_clear_sign(value, noun, phrase, shift.anchor);
    END IF;
    parsed := sieve_internal.parse_day(value, noun, shift.anchor, options);
    IF shift.anchor = 'now' THEN
      parsed.day := sieve_internal.json_text(to_jsonb(sieve_internal.option_today(options)));
    END IF;
    RETURN sieve_internal.shift_day(value, noun, parsed, shift.amount, shift.sign, options);
  END IF;

  day := sieve_internal.parse_day_of_period(value, noun, phrase, options);
  IF day IS NOT NULL THEN
    parsed.day := sieve_internal.json_text(to_jsonb(day));
    parsed.relative := phrase !~ '[0-9]{4}';
  ELSIF sieve_internal.step_words() ? split_part(phrase, ' ', 1) THEN
    PERFORM sieve_internal.refuse_value(value, noun,
      'it names no single day. Write one like "last Friday" or "a week ago"; a period goes with within', '22007');
  ELSIF phrase LIKE '% year' THEN
    parsed := sieve_internal.parse_written_day(
      value, noun, sieve_internal.respell_named_year(phrase, options), options);
    parsed.relative := true;
  ELSE
    parsed := sieve_internal.parse_written_day(value, noun, phrase, options);
  END IF;
  RETURN parsed;
END
$$;
