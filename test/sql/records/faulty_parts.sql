BEGIN;
SELECT no_plan();
CALL create_stock();

SELECT is(page('stock', '{"group": {"preproc": ["abs"]}}'), '22023 invalid_query /group', 'a group without columns');
SELECT is(page('stock', '{"duplicate_only": {}}'), '22023 invalid_query /duplicate_only', 'duplicates without columns');

SELECT is(page('stock', '{}', '{"time_zone": "Europe/Pariss"}'),
  '22023 invalid_option /options/time_zone', 'an unknown city');
SELECT refuses($$SELECT sieve.check_filter('stock', '{"and": []}', '{"time_zone": "Europe/Pariss"}')$$,
  '22023', 'Did you mean "Europe/Paris"?', 'the nearest zone');
SELECT is(page('stock', '{}', '{"time_zone": "UTC", "format": 1}'),
  '22023 invalid_option /options/format', 'beside a zone');

SELECT is(walk('stock', '{"limit": 2}', options), '1,2,3,4,5', 'a cursor keeps ' || options::text)
FROM (VALUES
  ('{"now": "9999-12-31T23:00:00-05:00"}'::jsonb),
  ('{"now": "9999-12-31T23:00:00", "time_zone": "America/New_York"}'),
  ('{"now": "0001-01-01", "time_zone": "Asia/Tokyo"}')
) edges(options);

SELECT * FROM finish();
ROLLBACK;
