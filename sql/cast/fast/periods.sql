-- The periods that filters send most. A filter pays for each expression that it runs, so each has a branch of its own.

-- An ISO day, month or year, two ISO days, or a day or unit next to this one. NULL for anything else.
CREATE OR REPLACE FUNCTION sieve_internal.common_days(value text, options jsonb)
RETURNS daterange
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  day CONSTANT text := '[12][0-9]{3}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)'
    '|(?:0[13578]|1[02])-31)';
  start date;
  step integer;
BEGIN
  IF value >= 'a' THEN
    step := coalesce(sieve_internal.day_words() -> value, sieve_internal.step_words() -> split_part(value, ' ', 1));
    IF step IS NULL THEN
      RETURN NULL;
    ELSIF strpos(value, ' ') = 0 AND sieve_internal.day_words() ? value THEN
      start := sieve_internal.option_today(options) + step;
      RETURN daterange(start, start + 1);
    ELSIF substr(value, 6) IN ('week', 'month', 'quarter', 'year') THEN
      RETURN sieve_internal.whole_units(value, substr(value, 6), step, step, options);
    END IF;
  ELSIF length(value) >= 10 THEN
    IF value ~ ('^' || day || '(?:(?: to |[.][.])' || day || ')?$') AND left(value, 10) <= right(value, 10) THEN
      RETURN daterange(left(value, 10)::date, right(value, 10)::date + 1);
    END IF;
  ELSIF value ~ '^[12][0-9]{3}(?:-(?:0[1-9]|1[0-2]))?$' THEN
    start := left(value || '-01-01', 10)::date;
    RETURN daterange(start, (start + interval '1 month' * CASE length(value) WHEN 4 THEN 12 ELSE 1 END)::date);
  END IF;
  RETURN NULL;
END
$$;

-- Takes checked options, and a value with the collation "C".
CREATE OR REPLACE FUNCTION sieve_internal.read_period(value text, options jsonb)
RETURNS tstzrange
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  days daterange;
  zone text;
  present timestamptz;
BEGIN
  IF options ? 'null_values' THEN
    RETURN sieve_internal.parse_any_period(value, options);
  END IF;
  days := sieve_internal.common_days(value, options);
  zone := sieve_internal.option_zone(options);
  IF days IS NOT NULL THEN
    RETURN tstzrange(sieve_internal.start_of_day(lower(days), zone), sieve_internal.start_of_day(upper(days), zone));
  ELSIF value LIKE '_ast %s' AND value ~ '^(?:last|past) [1-9][0-9]{0,3} (?:days|hours|minutes|weeks|months)$' THEN
    present := sieve_internal.option_now(options);
    RETURN tstzrange(sieve_internal.add_in_zone(present, -substr(value, 6)::interval, zone), present, '[]');
  END IF;
  RETURN sieve_internal.parse_any_period(value, options);
END
$$;
