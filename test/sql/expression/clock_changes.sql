-- Periods on days whose midnight comes twice (Havana) or not at all (São Paulo), and on a skipped day (Samoa).
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';

CREATE TEMP TABLE days (id int PRIMARY KEY, day date, period text, at timestamp, span daterange, spans tsmultirange);
INSERT INTO days VALUES
  (1, '2023-11-04', '2023-11-05', '2018-11-03 23:30', '[2011-12-29,2011-12-30)', '{[2018-11-03,2018-11-04)}'),
  (2, '2023-11-05', '2023-11-05', '2018-11-04 00:00', '[2020-01-01,2020-02-01)', '{[2018-11-04,2018-11-04 00:30)}'),
  (3, '2023-11-05', '2023-11-04', '2018-11-04 01:00', NULL, NULL);

SELECT is(ids('days', filter, jsonb_build_object('time_zone', zone, 'now', '2018-11-04T03:00Z')), want, filter::text)
FROM (VALUES
  ('America/Havana', fn('within', col('day'), col('period')), '2'),
  ('America/Havana', test('day', 'within', '"2023-11-05"'), '2,3'),
  ('America/Sao_Paulo', test('at', 'within', '"2018-11-03"'), '1'),
  ('America/Sao_Paulo', test('at', 'within', '"2018-11-04"'), '2,3'),
  ('America/Sao_Paulo', test('at', 'within', '"last 2 hours"'), '1,2,3'),
  ('America/Sao_Paulo', test('spans', 'range_overlaps', '"2018-11-04"'), '2'),
  ('Pacific/Apia', test('span', 'range_overlaps', '"2011-12-29"'), '1'),
  ('Pacific/Apia', test('span', 'range_overlaps', '"2011-12-30"'), ''),
  ('Pacific/Apia', test('spans', 'equal', '"2011-12-30"'), ''),
  ('Pacific/Apia', test('spans', 'range_overlaps', '"2011-12-30"'), '')
) cases(zone, filter, want);

SELECT * FROM finish();
ROLLBACK;
