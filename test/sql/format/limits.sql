-- The first and last values of each shortcut in writing, and those just beyond.
BEGIN;
SELECT no_plan();

SET LOCAL TimeZone = 'UTC';

SELECT is(outcome_of('sieve.' || call), meant, call) FROM (VALUES
  ($$format_data(date 'infinity')$$, 'infinity'), ($$format_data(timestamptz 'infinity')$$, 'infinity'),
  ($$format_iso(date '9999-12-31')$$, '9999-12-31'), ($$format_iso(date '10000-01-01')$$, '+010000-01-01'),
  ($$format_iso(timestamp '10000-01-01')$$, '+010000-01-01T00:00:00'),
  ($$format_iso(date '0001-12-31 BC')$$, '0000-12-31'), ($$format_iso(date '0002-12-31 BC')$$, '-000001-12-31'),
  ($$format_iso(timestamptz '1900-01-01Z', '{"time_zone": "Asia/Kolkata"}')$$, '1900-01-01T00:00:00Z'),
  ($$format_iso(text 'plum')$$, 'plum')
) cases(call, meant);

SELECT is(outcome_of(format('sieve.%s(interval %L)', formatter, typed)), typed, formatter || ' ' || typed)
FROM unnest('{format_data,format_iso}'::text[]) formatter, unnest('{infinity,-infinity}'::text[]) typed
WHERE current_setting('server_version_num')::integer >= 170000;

SELECT refuses($$SELECT sieve.format_iso(5, '{"time_zon": "UTC"}')$$, '22023', 'time_zon',
  'options are checked also for a value that passes through');

SELECT * FROM finish();
ROLLBACK;
