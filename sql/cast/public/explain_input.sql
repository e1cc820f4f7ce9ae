-- Whether an array, a range or a row has an item that counts from `now`. Only reading it tells which items are dates.
CREATE OR REPLACE FUNCTION sieve_internal.holds_relative(value text, base regtype, options jsonb)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
-- Two leap years, for the sake of "29 February".
RETURN sieve_internal.prepare_input(value COLLATE "C", base, jsonb_set(options, '{now}', '"2020-01-15T12:00:00Z"'))
  <> sieve_internal.prepare_input(value COLLATE "C", base, jsonb_set(options, '{now}', '"2024-01-16T13:00:00Z"'));

CREATE OR REPLACE FUNCTION sieve_internal.explain_moment(
  value text, target text, options jsonb, OUT relative boolean, OUT assumptions text[])
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  typed CONSTANT text :=
    sieve_internal.moment_in_english(rtrim(lower(sieve_internal.tidy_text(value)), ', '), options ->> 'language');
  zone CONSTANT text := (sieve_internal.split_moment_words(typed)).zone;
  parts sieve_internal.moment_parts;
BEGIN
  relative := false;
  assumptions := '{}';
  IF typed LIKE '%infinity' THEN
    RETURN;
  ELSIF options ? 'epoch_unit' AND sieve_internal.is_epoch_number(typed) THEN
    IF NOT options ? 'time_zone' AND (options ->> 'epoch_unit' = 'spreadsheet') = (target LIKE '% with time zone') THEN
      assumptions := ARRAY[format('The zone is %s (time_zone).',
        CASE WHEN target LIKE '% with time zone' THEN current_setting('TimeZone') ELSE 'UTC' END)];
    END IF;
    RETURN;
  END IF;
  parts := sieve_internal.parse_moment(value, target, typed, options);
  relative := parts.relative IS TRUE;
  assumptions := assumptions || parts.assumptions;
  IF relative AND NOT options ? 'now' THEN
    assumptions := assumptions || format('It counts from %s (now).', sieve.format_iso(now(), options));
  END IF;
  IF NOT options ? 'time_zone' AND (relative OR parts.zone IS NULL AND target LIKE '% with time zone') THEN
    assumptions := assumptions || format('The zone is the connection''s, %s (time_zone).', current_setting('TimeZone'));
  END IF;
  IF zone ~ '^[a-z]+$' AND parts.zone <> '+00' THEN
    assumptions := assumptions || format('The zone %s is %s.', upper(zone), CASE
      WHEN parts.zone IN (zone, sieve_internal.zone_abbreviations() -> zone ->> 'usual')
        THEN 'the one that PostgreSQL knows by that name'
      ELSE initcap(parts.zone) END);
  END IF;
  IF NOT options ? 'week_start' AND typed ~ '(this|current) [a-z]{3}(?!ning|erno)|(last|next|previous) week' THEN
    assumptions := assumptions || 'The week starts on Monday (week_start).'::text;
  END IF;
  IF parts.clock IS NULL AND target LIKE 'timestamp%' AND parts.day IS NOT NULL THEN
    assumptions := assumptions || CASE WHEN parts.instant IS NULL THEN 'The time is the start of the day.'
      ELSE 'The time of day is that of now.' END;
  END IF;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.explain_number(value text, target text, options jsonb)
RETURNS text[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  typed CONSTANT text := sieve_internal.tidy_text(value);
  marks CONSTANT text := regexp_replace(typed, '^[^0-9]*|[^0-9]*$|[^.,]', '', 'g');
BEGIN
  RETURN array_remove(ARRAY[
    CASE WHEN sieve_internal.given_decimal_separator(options) IS NULL AND marks IN ('.', ',') AND typed !~ ',[A-Z]*[)]$'
      AND (marks = ',' OR typed ~ '^[^0-9]*[1-9][0-9]{0,2}[.][0-9]{3}[^0-9]*$')
    THEN format(
      'The %s is the decimal separator (decimal_separator).', CASE marks WHEN '.' THEN 'point' ELSE 'comma' END) END,
    CASE WHEN typed ~ '[(].*[)]' AND target <> 'sieve.multicurrency_money' THEN 'Brackets mean a negative number.' END,
    CASE WHEN target IN ('money', 'sieve.decimal_money') AND NOT options ? 'currency' AND typed ~ '[^0-9eE.,() ''+-]'
    THEN 'The currency is not kept (currency).' END], NULL);
END
$$;

-- read_as, with type_options.
CREATE OR REPLACE FUNCTION sieve_internal.read_typed(value text, target oid, options jsonb)
RETURNS text
LANGUAGE sql STABLE
RETURN CASE
  WHEN options ? 'type_options' THEN sieve_internal.fit_type_options(value,
    sieve_internal.type_id(sieve_internal.cast_base(target)), sieve_internal.read_as(value, target, options), options)
  ELSE sieve_internal.read_as(value, target, options)
END;

-- Whether the text is read only because the options allow loss.
CREATE OR REPLACE FUNCTION sieve_internal.is_read_with_loss(value text, target oid, options jsonb)
RETURNS boolean
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  PERFORM sieve_internal.read_typed(value, target, options - 'allow_loss');
  RETURN false;
EXCEPTION WHEN data_exception THEN
  RETURN true;
END
$$;

-- Writes what read_as gave as a page of records would.
CREATE OR REPLACE FUNCTION sieve_internal.show_value(written text, target text, options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
AS $$
BEGIN
  IF target IN ('boolean', 'smallint', 'integer', 'json', 'jsonb')
    OR target IN ('real', 'double precision') AND written ~ '[0-9]'
  THEN
    RETURN written::jsonb;
  ELSIF target = 'money' THEN
    written := written::money::numeric::text;
  ELSIF options ->> 'format' = 'iso' AND target ~ '^(date|interval|time(stamp)? with(out)? time zone)$' THEN
    EXECUTE format('SELECT sieve.format_iso($1::%s, $2)', target::regtype) INTO written USING written, options;
  END IF;
  RETURN to_jsonb(written);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.explain_value(typed text, type regtype, options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
SET array_nulls = on
SET quote_all_identifiers = off
AS $$
DECLARE
  target CONSTANT text := sieve_internal.type_id(sieve_internal.cast_base(type));
  written text;
  relative boolean := false;
  assumptions text[] := '{}';
BEGIN
  IF type IS NULL THEN
    RAISE invalid_parameter_value USING MESSAGE = 'The type must not be NULL. Name one, such as date.';
  END IF;
  written := sieve_internal.read_typed(typed, type, options);

  IF written IS NOT NULL AND sieve_internal.cast_family(target) IN ('number', 'money') THEN
    assumptions := sieve_internal.explain_number(typed, target, options);
  ELSIF written IS NOT NULL AND sieve_internal.cast_family(target) IN ('moment', 'time') THEN
    SELECT * INTO relative, assumptions FROM sieve_internal.explain_moment(typed, target, options);
  ELSIF target = 'interval' AND typed ~ '(?<![0-9:])[0-9]+:[0-9]+(?![0-9:.])' THEN
    assumptions := ARRAY['The two numbers around the colon are hours and minutes.'];
  ELSIF written IS NOT NULL AND sieve_internal.holds_dates_or_times(type) THEN
    relative := sieve_internal.holds_relative(typed, sieve_internal.cast_base(type), options);
  END IF;
  IF options @> '{"allow_loss": true}' AND sieve_internal.is_read_with_loss(typed, type, options) THEN
    assumptions := assumptions || 'Something was rounded, cut or dropped (allow_loss).'::text;
  END IF;

  RETURN jsonb_build_object('value', sieve_internal.show_value(written, target, options),
    'type', sieve_internal.type_id(type), 'relative', relative, 'assumptions', assumptions);
END
$$;

CREATE OR REPLACE FUNCTION sieve.explain_input(value text, type regtype, options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE sql STABLE
RETURN sieve_internal.explain_value(value COLLATE "C", type, sieve_internal.check_options(options));

COMMENT ON FUNCTION sieve.explain_input(text, regtype, jsonb) IS
$$What text means as a type, and what was assumed to read it.
Example: SELECT sieve.explain_input('1/7/22', 'date');$$;
