-- Durations in words and in the forms of PostgreSQL and ISO 8601.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
SET LOCAL IntervalStyle = 'postgres';

SELECT is(sieve.cast_to_interval(typed, wednesday())::text, meant, typed)
FROM (VALUES
  ('1 year and 1 month', '1 year 1 mon'), ('an hour ago', '-01:00:00'), ('2 days ago', '-2 days'),
  ('in 2 weeks', '14 days'), ('-P1D', '-1 days'), ('P1W', '7 days'), ('PT1,5H', '01:30:00'),
  ('P0001-02-03T04:05:06', '1 year 2 mons 3 days 04:05:06'), ('1h30m', '01:30:00'), ('an hour and a half', '01:30:00'),
  ('1 Day, 2 hrs, and 3 mins.', '1 day 02:03:00'), ('1.5 months', '1 mon 15 days'), ('1.5 weeks', '10 days 12:00:00'),
  ('a fortnight', '14 days'), ('2 quarters', '6 mons'), ('1:30', '01:30:00'), ('1:30.5', '00:01:30.5'),
  ('-1-2 +3 -4:05:06', '-1 years -2 mons +3 days -04:05:06'), ('@ 1 day 2 hours ago', '-1 days -02:00:00'),
  ('PT2147483647H', '2147483647:00:00')) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_interval(%L, %L)', typed, wednesday()),
  '22', cause, typed)
FROM (VALUES
  ('5', 'unit'), ('1h30', 'unit'), ('2 days 5', 'unit'), ('P', 'unit'), ('1,5 hours', 'comma'), ('12%', '12%'),
  ('DEC1', 'DEC1'), ('2-3 days', '2-3'), ('1 day 1 day', 'twice'), ('day', 'no amount'), ('5 apples', 'apples'),
  ('1.1 years', 'allow_loss'), ('0.0000001 s', 'allow_loss'), ('PT2562047789H', 'out of range'),
  ('9999999999 days', 'out of range')) cases(typed, cause);

SELECT is(sieve.cast_to_interval(typed, wednesday('{"allow_loss": true}'))::text, meant, typed)
FROM (VALUES
  ('1.15 years', '1 year 2 mons')) cases(typed, meant);

SELECT * FROM finish();
ROLLBACK;
