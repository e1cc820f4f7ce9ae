BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'SQL, DMY';
CREATE TEMP TABLE events (id int PRIMARY KEY, doc jsonb, day date DEFAULT '2024-03-13', lead interval DEFAULT '2 hours',
  stay tstzrange DEFAULT '[2024-03-13 00:00Z,2024-03-13 12:00Z)', days date[] DEFAULT '{2024-03-13}');
INSERT INTO events (id, doc) SELECT n, jsonb_build_object('at', value) FROM jsonb_array_elements('[
  "2024-03-13T01:00:00+05:00", "2024-03-13T14:30:00.123Z", "2024-03-13 23:30", "2024-03-13",
  "2024-02-30", "2024-03-13T25:00Z", "2024-03-13T10:00+99:00", "0000-01-01", "today", "13/03/2024", "infinity", "",
  20240313, true, null, ["2024-03-13"], {"at": "2024-03-13"}]') WITH ORDINALITY listed(value, n);
CREATE FUNCTION pg_temp.at() RETURNS jsonb LANGUAGE sql RETURN test('doc', 'json_get', '"at"');

SELECT is(ids('events', filter, wednesday(options::jsonb)), expected, description) FROM (VALUES
  (fn('within', pg_temp.at(), lit('"today"')), '{}', '2,3,4', 'within a day'),
  (fn('not', fn('within', pg_temp.at(), lit('"today"'))), '{}', '1', 'what is no moment is NULL'),
  (fn('within', pg_temp.at(), lit('"2024-03-13"')), '{"time_zone": "Asia/Tokyo"}', '1,2,3,4', 'in time_zone'),
  (fn('within', pg_temp.at(), lit('"last 2 hours"')), '{}', '2,4', 'a day is within if any part of it is'),
  (fn('within', pg_temp.at(), col('stay')), '{}', '4', 'within a range'),
  (fn('lesser', pg_temp.at(), fn('current_datetime')), '{}', '1,2,4', 'beside a moment'),
  (fn('greater', col('day'), pg_temp.at()), '{}', '1', 'an offset counts, and not the text'),
  (fn('equal', pg_temp.at(), fn('current_date')), '{"time_zone": "America/Lima"}', '4', 'beside a date'),
  (fn('in', pg_temp.at(), col('days')), '{}', '4', 'in an array of dates'),
  (fn('range_contains', col('stay'), pg_temp.at()), '{}', '4', 'in a range'),
  (fn('equal', fn('truncate_to_day', pg_temp.at()), lit('"2024-03-12"')), '{}', '1', 'its day'),
  (fn('equal', fn('truncate_to_hour', pg_temp.at()), lit('"2024-03-13 14:00"')), '{}', '2', 'its hour'),
  (fn('equal', fn('extract', pg_temp.at(), lit('"hour"')), lit('20')), '{}', '1', 'a field'),
  (fn('greater', fn('subtract', fn('current_datetime'), pg_temp.at()), lit('"16 hours"')), '{}', '1', 'a difference'),
  (fn('greater', fn('add', pg_temp.at(), col('lead')), fn('current_datetime')), '{}', '2,3', 'plus a duration'),
  (fn('lesser', fn('coalesce', pg_temp.at(), col('day')), col('day')), '{}', '1', 'in coalesce'),
  (fn('equal', pg_temp.at(), lit('"today"')), '{}', '9', 'beside a string it stays text')
) cases(filter, options, expected, description);

SELECT * FROM finish();
ROLLBACK;
