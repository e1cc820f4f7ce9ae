BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
CALL create_stock();
CREATE TEMP TABLE shifts (id int PRIMARY KEY, starts timestamp, at timetz, booked tstzrange, period text, day date);
INSERT INTO shifts VALUES
  (1, '2024-03-14 00:00', '15:00Z', '[2024-03-10, 2024-03-15)', 'last week', '2024-03-10'),
  (2, '2024-03-13 15:00', '16:00Z', 'empty', 'today', '2024-03-10');

SELECT is(ids(rel::regclass, filter, wednesday(options::jsonb)), want, filter::text || ' ' || options) FROM (VALUES
  ('stock', test('due', 'equal', '"2 days ago"'), '{}', '1'),
  ('stock', test('lead', 'greater', '"2 days ago"'), '{}', '1,2,3,5'),
  ('stock', test('seen', 'greater', '"2 hours ago"'), '{}', '1'),
  ('stock', test('due', 'lesser', '"2024-03-13 10:00"'), '{}', '1,2,5'),
  ('stock', test('due', 'lesser', '"2024-03-13 10:00"'), '{"allow_loss": true}', '1,2,5'),
  ('stock', test('due', 'equal', '"2024-03-12T15:00Z"'), '{"time_zone": "Asia/Tokyo"}', '2'),
  ('stock', test('seen', 'greater_or_equal', '"2024-03-13"'), '{}', '1'),
  ('stock', test('seen', 'greater_or_equal', '"2024-03-13"'), '{"time_zone": "+01:00"}', '1,2'),
  ('stock', test('qty', 'lesser', '2.5'), '{"decimal_separator": ","}', '2,5'),
  ('stock', fn('greater', col('seen'), col('due')), '{}', '1,5'),
  ('stock', fn('greater', col('seen'), col('due')), '{"time_zone": "Asia/Tokyo"}', '1,2,5'),
  ('shifts', test('starts', 'equal', '"2024-03-13T15:00Z"'), '{}', '2'),
  ('shifts', test('starts', 'equal', '"2024-03-13T15:00Z"'), '{"time_zone": "Asia/Tokyo"}', '1'),
  ('shifts', fn('equal', col('starts'), fn('current_datetime')), '{"time_zone": "Asia/Tokyo"}', '1'),
  ('shifts', fn('equal', col('at'), fn('current_time')), '{}', '1'),

  ('stock', test('due', 'within', '"within the next 3 months"'), '{}', '2,3'),
  ('stock', test('due', 'within', '"past 2 hours"'), '{}', '2'),
  ('stock', test('due', 'within', '"yesterday"'), '{}', ''),
  ('stock', test('due', 'within', '2023'), '{}', '5'),
  ('stock', test('due', 'within', '"today"'), '{"time_zone": "America/Los_Angeles"}', '2'),
  ('stock', test('seen', 'within', '"last week"'), '{}', '3,5'),
  ('stock', test('seen', 'within', '"last week"'), '{"week_start": "sunday"}', '3'),
  ('stock', test('seen', 'within', '"2024-03-13"'), '{"time_zone": "Europe/Paris"}', '1,2'),
  ('shifts', test('starts', 'within', '"today"'), '{}', '2'),
  ('shifts', test('starts', 'within', '"last 2 hours"'), '{"time_zone": "Asia/Tokyo"}', '1'),
  ('shifts', fn('within', col('starts'), col('booked')), '{}', '1'),
  ('shifts', fn('within', col('day'), col('period')), '{}', '1'),
  ('stock', test('qty', 'within', '"today"'), '{}', '42804 type_mismatch /filter'),
  ('stock', test('due', 'within', '""'), '{}', '22P02 invalid_value /filter/args/1'),

  ('stock', fn('equal', fn('extract', col('seen'), lit('"HOUR"')), lit('0')), '{"time_zone": "Europe/Paris"}', '2'),
  ('stock', fn('equal', fn('extract', col('seen'), lit('"epoch"')), lit('1710338400')),
    '{"time_zone": "Asia/Tokyo"}', '1'),
  ('stock', fn('equal', fn('extract', col('lead'), lit('"day"')), lit('2')), '{}', '2'),
  ('stock', fn('null', fn('extract', col('due'), lit('"hour"'))), '{}', '42804 type_mismatch /filter/args/0/args/1'),
  ('stock', fn('null', fn('extract', col('due'), lit('"yeer"'))), '{}', '22023 invalid_argument /filter/args/0/args/1'),
  ('stock', fn('equal', fn('truncate_to_day', col('seen')), lit('"today"')), '{"time_zone": "Europe/Paris"}', '1,2'),
  ('stock', fn('equal', fn('truncate_to_week', col('seen')), lit('"2024-03-10"')), '{"week_start": "sunday"}', '1,2,5'),
  ('stock', fn('equal', fn('truncate_to_quarter', col('due')), lit('"2024-04-01"')), '{}', '3'),
  ('stock', fn('equal', fn('format_data', col('seen')), lit('"2024-03-13T15:00:00+01:00 AD"')),
    '{"time_zone": "+01"}', '1'),
  -- Clocks in New York went forward on the morning of 10 March.
  ('stock', fn('equal', fn('subtract', col('seen'), lit('"1 day"')), lit('"2024-03-09T13:00Z"')),
    '{"time_zone": "America/New_York"}', '5')
) cases(rel, filter, options, want);

CREATE TEMP TABLE stays AS SELECT 1 AS id, date '2024-03-13' AS day,
  timestamptz '2024-03-12 18:30Z' AS at, time '10:00' AS clock,
  '{2024-03-13}'::date[] AS days, '{2024-03-12 18:30Z}'::timestamptz[] AS moments,
  daterange('2024-03-01', '2024-03-14') AS booked,
  tstzrange('2024-03-13 19:30Z', '2024-03-13 20:00Z') AS visit, '{[2024-03-13,2024-03-15)}'::datemultirange AS slots;
SELECT is(ids('stays', filter, wednesday('{"time_zone": "Asia/Kolkata", "date_order": "dmy"}')), want, filter::text)
FROM (VALUES
  (fn('in', col('at'), col('days')), '1'),
  (fn('in', col('day'), col('moments')), '1'),
  (fn('array_contains', col('moments'), col('day')), '1'),
  (fn('array_contains', col('moments'), fn('list', col('at'), fn('current_date'))), '1'),
  (test('days', 'equal', '"{today}"'), '1'),
  (test('visit', 'range_overlaps', '"[2024-03-14 01:00,2024-03-15)"'), '1'),
  (test('booked', 'equal', '"[01/03/2024,tomorrow)"'), '1'),
  (test('booked', 'range_overlaps', '"this month"'), '1'),
  (test('booked', 'range_overlaps', '"last month"'), ''),
  (test('booked', 'range_overlaps', '"(,)"'), '1'),
  (test('booked', 'range_overlaps', '"empty"'), ''),
  (test('booked', 'range_overlaps', '"[today"'), '22P02 invalid_value /filter/args/1'),
  (test('slots', 'equal', '"{[today,today], [\"tomorrow\",tomorrow]}"'), '1'),
  (fn('within', col('day'), col('booked')), '1'),
  (fn('equal', test('clock', 'subtract', '"09:00"'), lit('"1 hour"')), '1')) cases(filter, want);
SELECT alike(ids('stays', filter), '22% invalid_value %', filter::text) FROM unnest(ARRAY[
  test('days', 'array_contains', '"{2024-03-13 10:00}"'),
  test('booked', 'range_overlaps', '"[2024-03-13 10:00,2024-03-13 12:00)"'),
  fn('null', test('day', 'subtract', '"2024-03"'))]) filter;

SELECT refuses($$SELECT sieve.build_where_clause('stock', test('due', 'within', '"fortnite"'))$$, '22',
  '"path": "/args/1"', 'no period');

SELECT is(ids('stays', test(name, function, to_jsonb(written)), jsonb_build_object('time_zone', zone)),
  '22008 invalid_value /filter/args/1', format('%s %s %s has no local time', name, function, written))
FROM (VALUES
  ('day', 'equal', '294276-12-31 23:59Z', '+05:30'), ('day', 'lesser', '4714-11-24 00:00Z BC', '-05:00'),
  ('day', 'within', '2020-01-01 to 294276-12-31 23:59Z', '+05:30'),
  ('booked', 'range_overlaps', '2020-01-01 to 294276-12-31 23:59Z', '+05:30')) cases(name, function, written, zone);
SELECT is(ids('stays', test('at', 'lesser', '"294276-12-31 23:59Z"'), '{"time_zone": "+05:30"}'), '1',
  'a moment needs no local time beside a moment');

SET LOCAL DateStyle = 'SQL, DMY';
SET LOCAL IntervalStyle = 'sql_standard';
CREATE TEMP TABLE built AS SELECT sieve.build_where_clause('stock',
  fn('and', test('due', 'equal', '"11/3/2024"'), test('lead', 'greater', '"-1 day +2 hours"'))) AS clause;
SET LOCAL DateStyle = 'ISO, MDY';
SELECT results_eq('SELECT id FROM stock ' || clause, 'VALUES (1)',
  'built SQL means the same under other settings') FROM built;

SELECT * FROM finish();
ROLLBACK;
