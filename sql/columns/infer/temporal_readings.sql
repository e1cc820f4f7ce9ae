-- A time of day. Digits past microseconds would be lost, unless they are zeros.
CREATE OR REPLACE FUNCTION sieve_internal.clock_pattern()
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '(?:[01]?[0-9]|2[0-3]):[0-5][0-9](?::[0-5][0-9](?:[.][0-9]{1,6}0*)?)?'
  || E'|(?:0?[1-9]|1[0-2])(?::[0-5][0-9](?::[0-5][0-9](?:[.][0-9]{1,6}0*)?)?)?[ \u00a0\u202f]?[ap][.]?m[.]?';

-- The ways to write a day: those that hang on no date order, and then those of each order that the options leave open.
CREATE OR REPLACE FUNCTION sieve_internal.day_patterns(options jsonb)
RETURNS TABLE (date_order text, pattern text)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  d CONSTANT text := '(?:0?[1-9]|[12][0-9]|3[01])';
  m CONSTANT text := '(?:0?[1-9]|1[0-2])';
  month_name CONSTANT text := '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[.]?';
  unordered CONSTANT text := format('[0-9]{4}-%2$s-%1$s|[0-9]{4}/%2$s/%1$s|[0-9]{4}[.][01][0-9][.][0-3][0-9]'
    '|[0-9]{4}-w[0-5][0-9]-[1-7]|[0-3][0-9]%3$s(?:19|20)[0-9]{2}|(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +)?'
    '(?:%1$s(?:st|nd|rd|th|[.])?[ /-]%3$s|%3$s +%1$s(?:st|nd|rd|th)?),?[ /-]+[0-9]{4}', d, m, month_name);
  -- With dots and a short year, only padded fields tell a date from a version.
  dotted CONSTANT text := '[0-9]{2}[.][0-9]{2}[.][0-9]{2}';
  year_last CONSTANT text := '(?:%1$s/%2$s/|%1$s-%2$s-)[0-9]{2}(?:[0-9]{2})?|%1$s[.]%2$s[.][0-9]{4}|' || dotted;
  named_with_short_year CONSTANT text := format('%s[ /-]%s[ /-][0-9]{2}', d, month_name);
BEGIN
  RETURN QUERY
  SELECT * FROM (VALUES
    (NULL, unordered),
    ('dmy', concat_ws('|', unordered, format(year_last, d, m), named_with_short_year)),
    ('mdy', concat_ws('|', unordered, format(year_last, m, d), format('%s +%s, [0-9]{2}', month_name, d),
      named_with_short_year)),
    ('ymd', concat_ws('|', unordered, format('[0-9]{2}(?:/%1$s/|-%1$s-)%2$s', m, d), dotted))
  ) written(needed_order, days)
  WHERE needed_order IS NULL OR needed_order = coalesce(options ->> 'date_order', needed_order);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.date_readings(options jsonb)
RETURNS jsonb[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  iso_day CONSTANT text := '[0-9]{4}-[01][0-9]-[0-3][0-9]';
  iso_clock CONSTANT text := '[t ](?:[01][0-9]|2[0-3]):[0-5][0-9](?::[0-5][0-9](?:[.][0-9]{1,6})?)?';
  clock CONSTANT text := format('(?:t|,? +(?:at )?)(?:%s|[0-2][0-9]:[0-5][0-9]:[0-5][0-9],[0-9]{1,6})',
    sieve_internal.clock_pattern());
  -- No abbreviations: CST and IST each mean several zones.
  zone CONSTANT text := ' ?(?:z|utc|gmt|[-+][01][0-9](?::?[0-5][0-9](?::[0-5][0-9])?)?)';
  -- As C's ctime and the date command print it, with the year last.
  ctime CONSTANT text := '[a-z]{3} [a-z]{3} +[0-3]?[0-9] [0-2][0-9]:[0-5][0-9]:[0-5][0-9]%s [0-9]{4}';
  compact CONSTANT text := '[0-9]{8}t(?:[01][0-9]|2[0-3])[0-5][0-9][0-5][0-9](?:[.][0-9]{1,6})?';
  era CONSTANT text := '(?: ad| bc)?';
  readings jsonb[] := ARRAY[
    sieve_internal.make_reading('date', iso_day, shortcut => 'date'),
    sieve_internal.make_reading('timestamp without time zone', iso_day || iso_clock, shortcut => 'timestamp'),
    sieve_internal.make_reading('timestamp with time zone',
      iso_day || iso_clock || '(?:z|[-+][01][0-9](?::[0-5][0-9])?)', shortcut => 'timestamptz')];
  day record;
  pinned jsonb;
BEGIN
  FOR day IN SELECT date_order, format('(?:%s)', pattern) AS pattern FROM sieve_internal.day_patterns(options) LOOP
    -- An order is always named, so that the suggestion converts under any DateStyle.
    pinned := jsonb_build_object('date_order', coalesce(day.date_order, options ->> 'date_order', 'dmy'));
    readings := readings || ARRAY[
      sieve_internal.make_reading('date', day.pattern || era, pinned, choice => day.date_order),
      sieve_internal.make_reading('timestamp without time zone',
        format('%s(?:%s)?%s', day.pattern, clock, era), pinned, choice => day.date_order),
      sieve_internal.make_reading('timestamp with time zone',
        day.pattern || clock || zone || era, pinned, choice => day.date_order)];
    IF options ? 'time_zone' THEN
      readings := readings || sieve_internal.make_reading('timestamp with time zone',
        format('%s(?:%s(?:%s)?)?%s', day.pattern, clock, zone, era),
        pinned || jsonb_build_object('time_zone', options -> 'time_zone'), choice => day.date_order,
        note => format('Values without an offset are read as times in %s.', options ->> 'time_zone'));
    END IF;
  END LOOP;
  RETURN readings || ARRAY[
    sieve_internal.make_reading('timestamp without time zone', format(ctime, '') || '|' || compact),
    sieve_internal.make_reading('timestamp with time zone', format(ctime, zone) || '|' || compact || zone)];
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
    sieve_internal.make_reading('interval', plain || '|[0-9]+[dhms]', needs => ARRAY[letters])];
END
$$;
