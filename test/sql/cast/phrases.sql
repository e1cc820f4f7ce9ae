-- Days and times as people say them. Now is Wednesday 13 March 2024, 15:00 UTC.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
SET LOCAL IntervalStyle = 'postgres';

SELECT is(sieve.cast_to_date(typed, wednesday()), meant::date, typed)
FROM (VALUES
  ('-9 days', '2024-03-04'), ('+ 2 weeks', '2024-03-27'), ('yesterday + 10 days', '2024-03-22'),
  ('now-7d', '2024-03-06'), ('tomorrow minus a month', '2024-02-14'), ('2023-12-31 + 1 day', '2024-01-01'),
  ('today - 1 day + 1 month', '2024-04-12'), ('2 days after next Friday', '2024-03-17'),
  ('a week before yesterday', '2024-03-05'), ('a month before 31 March 2024', '2024-02-29'),
  ('the day after 2023-02-28', '2023-03-01'), ('3 days earlier', '2024-03-10'), ('after a year', '2025-03-13'),
  ('in 2 weeks'' time', '2024-03-27'), ('tmrw', '2024-03-14'), ('Friday of next week', '2024-03-22'),
  ('last week on Sunday', '2024-03-10'), ('Monday this week', '2024-03-11'), ('this past Friday', '2024-03-08'),
  ('this coming Tuesday', '2024-03-19'), ('Friday last', '2024-03-08'), ('end of the month', '2024-03-31'),
  ('start of next quarter', '2024-04-01'), ('last day of February 2023', '2023-02-28'),
  ('second Tuesday of April 2024', '2024-04-09'), ('last Friday of last month', '2024-02-23'),
  ('the 15th of next month', '2024-04-15'), ('3 May last year', '2023-05-03'),
  ('May twenty-second, 2010', '2010-05-22'), ('the second of May 2010', '2010-05-02'), ('2018/Mar./18', '2018-03-18')
) cases(typed, meant);
SELECT is(sieve.cast_to_date('Sunday next week', wednesday('{"week_start": "sunday"}')), '2024-03-17', 'week_start');

SELECT is(sieve.cast_to_timestamp(typed, wednesday()), meant::timestamp, typed)
FROM (VALUES
  ('now-1d+2h', '2024-03-12 17:00'), ('now - 1 day 2 hours', '2024-03-12 13:00'), ('-2hr5min', '2024-03-13 12:55'),
  ('+15min', '2024-03-13 15:15'), ('a second ago', '2024-03-13 14:59:59'), ('15 minutes before', '2024-03-13 14:45'),
  ('tomorrow + 2 hours', '2024-03-14 02:00'), ('2023-04-19 23:45 +30 min', '2023-04-20 00:15'),
  ('2 hours before noon tomorrow', '2024-03-14 10:00'), ('a week from today at 9am', '2024-03-20 09:00'),
  ('tonight at 8', '2024-03-13 20:00'), ('9:30 tonight', '2024-03-13 21:30'), ('tonight at midnight', '2024-03-14'),
  ('last night at 11 pm', '2024-03-12 23:00'), ('this morning at 7', '2024-03-13 07:00'),
  ('yesterday afternoon at 12:30', '2024-03-12 12:30'), ('tomorrow at six in the evening', '2024-03-14 18:00'),
  ('3 May 2024, 2 o''clock at night', '2024-05-03 02:00'), ('tomorrow at 18', '2024-03-14 18:00'),
  ('tomorrow at 9.15', '2024-03-14 09:15')) cases(typed, meant);
SELECT is(sieve.cast_to_timestamptz('2024-03-10 01:30 + 1 hour', '{"time_zone": "America/New_York"}'),
  '2024-03-10 03:30-04', 'an hour is 60 minutes, also where clocks change');

SELECT refuses(format('SELECT sieve.cast_to_timestamptz(%L, wednesday())', typed), '22', cause, typed)
FROM (VALUES
  ('tonight', 'no fixed hour'), ('tomorrow morning', 'no fixed hour'), ('tonight at 1', 'not clearly'),
  ('this evening at 9 am', 'not clearly'), ('this morning at 12', 'not clearly'), ('tomorrow night at 2', 'either day'),
  ('tomorrow at 8', 'before or after noon'), ('today 10 o''clock', 'before or after noon'),
  ('-2 hours 5 min', 'one amount or all'), ('now-1M', 'months or minutes'), ('2 hours after tomorrow', 'need a time'),
  ('a week from Friday', '"next"'), ('a few days ago', 'few'), ('2-3 days', 'left over'), ('today +1 mon', 'left over'),
  ('end of month', 'last day of'), ('5th Monday of March 2024', 'no such day'), ('now + 5000 years', '4000 years'),
  ('gestern', 'set language')) cases(typed, cause);

SELECT is(sieve.explain_input(typed, 'date', wednesday()) -> 'relative', to_jsonb(relative), typed || ' is explained')
FROM (VALUES ('today + 1 day', true), ('2023-01-01 + 1 day', false), ('last day of 2023', false),
  ('3 May last year', true)) cases(typed, relative);
SELECT is(sieve_internal.is_relative_in(typed, 'de'), relative, typed || ' is stored')
FROM (VALUES ('-4 days', true), ('a day after 3 May', true), ('a day after 3 May 2024', false), ('end of month', true),
  ('tonight at 8', true), ('8-Jan-99 BC', false), ('gestern', true), ('vor 3 Tagen', true), ('3. Mai', true),
  ('3. Mai 2024 um 9 Uhr', false)) cases(typed, relative);
SELECT alike(retyped($$CREATE TABLE t AS SELECT 'gestern' AS v$$, 'date', options => '{"language": "de"}'),
  '22007 %option now%', 'stored text that counts from now needs the option, in any language');

SELECT * FROM finish();
ROLLBACK;
