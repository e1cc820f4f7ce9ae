-- Input that counts from now: Wednesday 13 March 2024, 15:00 UTC.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
SET LOCAL IntervalStyle = 'postgres';

SELECT is(sieve.cast_to_date(typed, wednesday())::text, meant, typed)
FROM (VALUES
  ('2 days ago', '2024-03-11'), ('in 3 weeks', '2024-04-03'), ('a month ago', '2024-02-13'),
  ('two days from now', '2024-03-15'), ('Yesterday', '2024-03-12'), ('the day after tomorrow', '2024-03-15'),
  ('last Thursday', '2024-03-07'), ('last wed', '2024-03-06'), ('last Tuesday', '2024-03-12'),
  ('next Monday', '2024-03-18'), ('next Wednesday', '2024-03-20'), ('next Thursday', '2024-03-14'),
  ('this Sunday', '2024-03-17')) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_date(%L, %L)', typed, wednesday()),
  '22', cause, typed)
FROM (VALUES
  ('now', 'time of day'), ('2 hours ago', 'time of day'), ('24 hours ago', 'time of day'),
  ('2 days ago maybe', 'left over'), ('Thursday', 'next'), ('next week', 'within'), ('2 days', '2 days ago'),
  ('1,5 days ago', 'comma'), ('in 9999 years', '4000 years')) cases(typed, cause);

SELECT is(sieve.cast_to_date(typed, wednesday('{"week_start": "sunday"}'))::text, meant, typed)
FROM (VALUES
  ('this Sunday', '2024-03-10')) cases(typed, meant);

SELECT is(sieve.cast_to_date(typed, wednesday('{"time_zone": "Asia/Tokyo"}'))::text, meant, typed)
FROM (VALUES
  ('today', '2024-03-14')) cases(typed, meant);

SELECT is(sieve.cast_to_date(typed, wednesday('{"now": "2024-03-31"}'))::text, meant, typed)
FROM (VALUES
  ('a month ago', '2024-02-29'), ('in 1 month', '2024-04-30')) cases(typed, meant);

SELECT is(sieve.cast_to_timestamptz(typed, wednesday())::text, meant, typed)
FROM (VALUES
  ('2 days 3 hours ago', '2024-03-11 12:00:00+00'), ('1 day 02:00 ago', '2024-03-12 13:00:00+00'),
  ('tomorrow 6 pm', '2024-03-14 18:00:00+00'), ('noon yesterday', '2024-03-12 12:00:00+00'),
  ('2 days ago at 6:30pm', '2024-03-11 18:30:00+00'), ('in 2 days at 03:00', '2024-03-15 03:00:00+00'),
  ('half an hour ago', '2024-03-13 14:30:00+00'), ('last Friday, 9am', '2024-03-08 09:00:00+00'),
  ('today', '2024-03-13 00:00:00+00')) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_timestamptz(%L, %L)', typed, wednesday()),
  '22', cause, typed)
FROM (VALUES
  ('2 hours ago 6 pm', 'counts from now'), ('in 2 days ago', 'in 2 days ago'), ('today tomorrow', 'left over'),
  ('now UTC', 'counts from now')) cases(typed, cause);

SELECT ok(sieve_internal.is_relative_in(typed, NULL), typed || ' is relative')
FROM unnest('{now,Today,6 pm tomorrow,last fri,2 days ago,in a week,7/8,March 3 10:00," yesterday "}'::text[]) typed;
SELECT ok(NOT sieve_internal.is_relative_in(typed, NULL), typed || ' is not')
FROM unnest('{2020-01-01,1/7/22,3 March 2021,6 pm,12:30,epoch,pizza,2022-046,""}'::text[]) typed;

SELECT * FROM finish();
ROLLBACK;
