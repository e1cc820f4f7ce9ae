-- A time of day. Digits past microseconds match too, so that the conversion's refusal can name them.
CREATE OR REPLACE FUNCTION sieve_internal.clock_pattern()
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '(?:[01]?[0-9]|2[0-3]):[0-5][0-9](?::[0-5][0-9](?:[.][0-9]+)?)?'
  || E'|(?:0?[1-9]|1[0-2])(?::[0-5][0-9](?::[0-5][0-9](?:[.][0-9]+)?)?)?[ \u00a0\u202f]?[ap](?:[.].?)?m[.]?';

-- What may follow a day: "T11:45", " @ 11:45", " 11.45", and in other languages " à 11h45" and " um 11:45 Uhr".
CREATE OR REPLACE FUNCTION sieve_internal.time_after_day_pattern(language text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '(?:t(?:[01][0-9]|2[0-3])|(?:t|,? +(?:at |@ ?)?'
  || CASE WHEN language IS NULL THEN '' ELSE '(?:' || sieve_internal.foreign_word_pattern() || ' ){0,2}' END
  || ')(?:' || sieve_internal.clock_pattern() || '|[0-2][0-9]:[0-5][0-9]:[0-5][0-9],[0-9]+'
  || '|[0-2]?[0-9](?:[.][0-5][0-9](?:[.][0-5][0-9](?:[.][0-9]+)?)?(?: [ap]m)?|h[0-5][0-9]))'
  || CASE WHEN language IS NULL THEN '' ELSE '(?: uhr| uur| h)?' END || ')';

-- An offset with or without a name beside it, or a name with one meaning. CST and IST each mean several zones, and
-- count only once time_zone says which.
CREATE OR REPLACE FUNCTION sieve_internal.zone_pattern(options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  east CONSTANT text := '[-+][01][0-9](?::?[0-5][0-9](?::[0-5][0-9])?)?';
  place CONSTANT text := '[a-z]+/[a-z_/-]+';
  name CONSTANT text := 'utc|gmt|[ecmp]t|[em][sd]t|pdt|[ce]es?t|jst|' || place
    || CASE WHEN options ? 'time_zone' THEN '|[a-z]{2,4}t' ELSE '' END;
BEGIN
  RETURN ' ?(?:' || concat_ws('|',
    '(?:z|(?:gmt)?' || east || ')(?: [a-z]{2,5}| ' || east || '| [(][^()]+[)]|[[][a-z_/-]+[]])?',
    name,
    '[[(](?:' || name || ')[])]') || ')';
END
$$;

-- The readings for each date order, with the months of one language or of English alone.
CREATE OR REPLACE FUNCTION sieve_internal.written_day_readings(language text, options jsonb)
RETURNS jsonb[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  clock CONSTANT text := sieve_internal.time_after_day_pattern(language);
  era CONSTANT text := '(?: ad| bc)?';
  zone CONSTANT text := sieve_internal.zone_pattern('{}');
  note CONSTANT text := CASE WHEN language IS NOT NULL AND NOT options ? 'language'
    THEN format('The names of months are read in the language %s.', language) END;
  readings jsonb[];
  day record;
  pinned jsonb;
BEGIN
  FOR day IN
    SELECT date_order, '(?:' || pattern || ')' AS pattern FROM sieve_internal.day_patterns_in(language, options)
  LOOP
    -- An order is always named, so that the suggestion converts under any DateStyle.
    pinned := jsonb_strip_nulls(jsonb_build_object(
      'date_order', coalesce(day.date_order, options ->> 'date_order', 'dmy'), 'language', language));
    readings := readings || ARRAY[
      sieve_internal.make_reading('date', day.pattern || era, pinned, choice => day.date_order, note => note),
      sieve_internal.make_reading('timestamp without time zone',
        day.pattern || clock || '?' || era, pinned, choice => day.date_order, note => note),
      sieve_internal.make_reading('timestamp with time zone',
        day.pattern || clock || zone || era, pinned, choice => day.date_order, note => note)];
    IF options ? 'time_zone' THEN
      readings := readings || sieve_internal.make_reading('timestamp with time zone',
        day.pattern || '(?:' || clock || '(?:' || sieve_internal.zone_pattern(options) || ')?)?' || era,
        pinned || jsonb_build_object('time_zone', options -> 'time_zone'), choice => day.date_order,
        note => format('Values without an offset are read as times in %s.', options ->> 'time_zone'));
    END IF;
  END LOOP;
  RETURN readings;
END
$$;

-- The readings again, for times that are finer than a microsecond, if allow_loss lets those be rounded.
CREATE OR REPLACE FUNCTION sieve_internal.with_rounding_readings(readings jsonb[], options jsonb)
RETURNS jsonb[]
LANGUAGE sql STABLE
RETURN CASE WHEN NOT options @> '{"allow_loss": true}' THEN readings ELSE readings || ARRAY(
  SELECT reading || jsonb_build_object(
    'options', reading -> 'options' || '{"allow_loss": true}', 'needs', ARRAY['[.,][0-9]{6}0*[1-9]'],
    'note', concat_ws(' ', reading ->> 'note', 'Digits past microseconds are rounded.'))
  -- With time_zone, allow_loss would also move the times that its clocks skip.
  FROM unnest(readings) reading WHERE reading ->> 'type' <> 'date' AND NOT reading -> 'options' ? 'time_zone')
END;

CREATE OR REPLACE FUNCTION sieve_internal.moment_readings(sample text[], options jsonb)
RETURNS jsonb[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  iso_day CONSTANT text := sieve_internal.year_pattern() || '-[01][0-9]-[0-3][0-9]';
  iso_clock CONSTANT text := '[t ](?:[01][0-9]|2[0-3]):[0-5][0-9](?::[0-5][0-9](?:[.][0-9]{1,6})?)?';
  zone CONSTANT text := sieve_internal.zone_pattern('{}');
  -- As C's ctime and the date command print it, with the year last.
  ctime CONSTANT text := '[a-z]{3} [a-z]{3} +[0-3]?[0-9] [0-2][0-9]:[0-5][0-9]:[0-5][0-9]%s [0-9]{4}';
  -- ISO 8601's basic form, a web server's log, a camera's date and SAS's. Digits alone are taken for a number.
  stamp CONSTANT text := '(?:' || concat_ws('|',
    '[12][0-9]{3}[01][0-9][0-3][0-9](?:t[0-2][0-9][0-5][0-9]|[t _-][0-2][0-9](?:[0-5][0-9]){2}(?:[.][0-9]+)?)',
    '(?:[12][0-9]{3}[01][0-9][0-3][0-9] |[0-3][0-9]/?[a-z]{3}/?[12][0-9]{3}:|[12][0-9]{3}:[01][0-9]:[0-3][0-9] )'
      || '[0-2][0-9](?::[0-5][0-9]){2}(?:[.][0-9]+)?') || ')';
  readings jsonb[] := ARRAY[
    sieve_internal.make_reading('date', iso_day, shortcut => 'date'),
    sieve_internal.make_reading('timestamp without time zone', iso_day || iso_clock, shortcut => 'timestamp'),
    sieve_internal.make_reading('timestamp with time zone',
      iso_day || iso_clock || '(?:z|[-+][01][0-9](?::[0-5][0-9])?)', shortcut => 'timestamptz')];
  language text;
BEGIN
  readings := readings || sieve_internal.written_day_readings(NULL, options) || ARRAY[
    sieve_internal.make_reading('timestamp without time zone', format(ctime, '') || '|' || stamp),
    sieve_internal.make_reading('timestamp with time zone',
      format(ctime, zone) || '|(?:' || stamp || '|[12][0-9]{13})' || zone),
    sieve_internal.make_reading('timestamp with time zone', iso_day || '(?:z|[-+][01][0-9]:[0-5][0-9])',
      note => 'A day with an offset is read as its first moment there.')];
  FOREACH language IN ARRAY coalesce(sieve_internal.likely_languages(sample, options), '{}') LOOP
    readings := readings || sieve_internal.written_day_readings(language, options);
  END LOOP;
  RETURN sieve_internal.with_rounding_readings(readings, options);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.interval_readings()
RETURNS jsonb[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  -- One-letter units count only in a column that has some together, as in 1h 30m:
  -- 5m is as likely metres, and 3d a film.
  amount CONSTANT text := '[-+]?[0-9]+(?:(?:[.][0-9]{1,2})? ?(?:year|yr|month|mon|week|day|hour|hr|minute|min)s?'
    '|(?:[.][0-9]{1,6})? ?sec(?:ond)?s?)';
  clock CONSTANT text := '[-+]?[0-9]+:[0-5][0-9]:[0-5][0-9](?:[.][0-9]{1,6})?';
  iso CONSTANT text := '-?p(?:(?:-?[0-9]+[ymwd])+|(?:-?[0-9]+[ymwd])*t(?:-?[0-9]+(?:[.][0-9]{1,6})?[hms])+)';
  letters CONSTANT text := '[0-9]+[dh](?: ?[0-9]+(?:[hms]|min))+|[0-9]+m ?[0-9]+s';
  plain CONSTANT text := format('%1$s(?:,? (?:and )?%1$s)*(?:,? %2$s)?|%2$s|%3$s|%4$s', amount, clock, iso, letters);
BEGIN
  RETURN ARRAY[sieve_internal.make_reading('interval', plain, shortcut => 'interval'),
    sieve_internal.make_reading('interval', plain || '|0'),
    sieve_internal.make_reading('interval', plain || '|0|[0-9]+[dhms]', needs => ARRAY[letters])];
END
$$;
