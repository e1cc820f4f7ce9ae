BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'America/St_Johns';

CREATE FUNCTION pg_temp.truncated(unit text, value anyelement, zone text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  result text;
BEGIN
  EXECUTE format('CREATE TEMP TABLE one AS SELECT %L::%s AS at', value, pg_typeof(value));
  EXECUTE format('SELECT %s FROM one',
    sieve.build_expr('one', fn('truncate_to_' || unit, col('at')), jsonb_build_object('time_zone', zone))) INTO result;
  DROP TABLE one;
  RETURN result;
END
$$;

SELECT is(pg_temp.truncated(unit, moment::timestamptz, zone), expected::timestamptz::text,
  concat_ws(' ', unit, moment, zone))
FROM (VALUES
  ('hour', '2024-03-13 10:59:59.999999Z', 'UTC', '2024-03-13 10:00Z'),
  ('hour', '2024-03-13 10:10+05:45', 'Asia/Kathmandu', '2024-03-13 10:00+05:45'),
  ('hour', '2024-03-13 10:10+05:30', '+05:30', '2024-03-13 10:00+05:30'),
  ('hour', '2024-10-27 02:30+02', 'Europe/Oslo', '2024-10-27 02:00+02'),
  ('hour', '2024-10-27 02:30+01', 'CET', '2024-10-27 02:00+01'),
  ('hour', '2024-03-31 03:00+02', 'Europe/Oslo', '2024-03-31 03:00+02'),
  -- Clocks change in the middle of an hour.
  ('hour', '2024-10-06 02:45+11', 'Australia/Lord_Howe', '2024-10-06 02:30+11'),
  ('hour', '2024-04-07 01:45+11', 'Australia/Lord_Howe', '2024-04-07 01:00+11'),
  ('hour', '2024-04-07 01:45+10:30', 'Australia/Lord_Howe', '2024-04-07 01:30+10:30'),
  ('hour', '2024-09-29 03:50+13:45', 'Pacific/Chatham', '2024-09-29 03:45+13:45'),
  ('minute', '2024-10-27 02:30:59+02', 'Europe/Oslo', '2024-10-27 02:30+02'),
  ('minute', '1960-01-01 10:10:10-00:44:30', 'Africa/Monrovia', '1960-01-01 10:10-00:44:30'),
  ('hour', 'infinity', 'Europe/Oslo', 'infinity'),
  ('hour', NULL, 'Europe/Oslo', NULL)) cases(unit, moment, zone, expected);

SELECT is(pg_temp.truncated('hour', timestamp '2024-03-31 02:30', 'Europe/Oslo'), '2024-03-31 02:00:00',
  'a local time');
SELECT is(pg_temp.truncated('minute', date '2024-03-31', 'Europe/Oslo'), '2024-03-31 00:00:00', 'a date');
SELECT refuses($$SELECT pg_temp.truncated('hour', 1, 'UTC')$$, '42804', 'truncate_to_hour', 'a number');

SELECT * FROM finish();
ROLLBACK;
