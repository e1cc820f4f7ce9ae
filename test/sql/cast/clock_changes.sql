-- Local times that are skipped or repeated, and days that do not have 24 hours.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
SET LOCAL IntervalStyle = 'postgres';

SELECT refuses(format(
  'SELECT sieve.cast_to_timestamptz(%L, %L)', typed, wednesday('{"time_zone": "America/New_York"}')),
  '22', cause, typed)
FROM (VALUES
  ('2024-03-10 02:30:00', 'skip'), ('2024-11-03 01:30:00', 'twice'), ('3 Nov 2024 1 am', 'twice')) cases(typed, cause);

SELECT is(sieve.cast_to_timestamptz(typed, wednesday('{"time_zone": "America/New_York"}'))::text, meant, typed)
FROM (VALUES
  ('2024-03-10 03:00:00', '2024-03-10 07:00:00+00'), ('2024-11-03 02:00:00', '2024-11-03 07:00:00+00'),
  ('2024-11-03 01:30 EDT', '2024-11-03 05:30:00+00')) cases(typed, meant);

SELECT is(sieve.cast_to_timestamptz(typed, wednesday('{"time_zone": "America/New_York", "allow_loss": true}'))::text,
  meant, typed)
FROM (VALUES
  ('2024-03-10 02:30', '2024-03-10 07:30:00+00'), ('2024-11-03 01:30', '2024-11-03 06:30:00+00')) cases(typed, meant);

SELECT is(sieve.cast_to_timestamptz(typed,
  wednesday('{"time_zone": "America/New_York", "now": "2024-03-10T16:00Z"}'))::text, meant, typed)
FROM (VALUES
  ('1 day ago', '2024-03-09 17:00:00+00'), ('24 hours ago', '2024-03-09 16:00:00+00')) cases(typed, meant);

SELECT is(sieve.cast_to_timestamptz(typed,
  wednesday('{"time_zone": "America/New_York", "now": "2024-11-03T05:30Z"}'))::text, meant, typed)
FROM (VALUES
  ('now', '2024-11-03 05:30:00+00'), ('10 minutes ago', '2024-11-03 05:20:00+00')) cases(typed, meant);

-- São Paulo skipped a midnight, Havana repeats one, and Samoa skipped a day.
SELECT is(sieve.cast_to_timestamptz(typed, wednesday('{"time_zone": "America/Sao_Paulo"}'))::text, meant, typed)
FROM (VALUES
  ('2018-11-04', '2018-11-04 03:00:00+00')) cases(typed, meant);

SELECT is(sieve.cast_to_date(typed, wednesday('{"time_zone": "America/Sao_Paulo"}'))::text, meant, typed)
FROM (VALUES
  ('2018-11-04 03:00Z', '2018-11-04')) cases(typed, meant);

SELECT is(sieve.parse_period(typed, wednesday('{"time_zone": "America/Havana"}'))::text, meant, typed)
FROM (VALUES
  ('2023-11-05', '["2023-11-05 04:00:00+00","2023-11-06 05:00:00+00")')) cases(typed, meant);

SELECT is(sieve.parse_period(typed, wednesday('{"time_zone": "Pacific/Apia"}'))::text, meant, typed)
FROM (VALUES
  ('2011-12-30', 'empty')) cases(typed, meant);

SELECT is_empty(format($$
  SELECT moment FROM generate_series(timestamptz %L, timestamptz %1$L + interval '60 hours', '30 minutes') moment
  WHERE NOT sieve.parse_period('today', jsonb_build_object('now', sieve.format_iso(moment), 'time_zone', %L)) @> moment
  $$, start, zone), 'today holds now in ' || zone)
FROM (VALUES ('2018-11-03', 'America/Sao_Paulo'), ('2019-02-16', 'America/Sao_Paulo'), ('2023-11-04', 'America/Havana'),
  ('2011-12-29', 'Pacific/Apia'), ('2024-04-05', 'Australia/Lord_Howe')) changes(start, zone);

SET LOCAL TimeZone = 'Europe/Berlin';
SELECT refuses($$SELECT sieve.cast_to_timestamptz('2024-03-31 02:00:00')$$, '22', 'skip', 'in the connection''s zone');
SELECT refuses($$SELECT sieve.cast_to_timestamptz('2024-10-27 02:00:00')$$, '22', 'twice', 'repeated there');
SELECT refuses($$SELECT sieve.cast_to_timestamptz(timestamp '2024-10-27 02:59')$$, '22', 'twice', 'from a timestamp');

SELECT * FROM finish();
ROLLBACK;
