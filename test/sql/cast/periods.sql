-- Calendar periods are half open; rolling ones include both ends.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
SET LOCAL IntervalStyle = 'postgres';

SELECT is(sieve.parse_period(typed, wednesday())::text, meant, typed)
FROM (VALUES
  ('today', '["2024-03-13 00:00:00+00","2024-03-14 00:00:00+00")'),
  ('last week', '["2024-03-04 00:00:00+00","2024-03-11 00:00:00+00")'),
  ('Last Month', '["2024-02-01 00:00:00+00","2024-03-01 00:00:00+00")'),
  ('next quarter', '["2024-04-01 00:00:00+00","2024-07-01 00:00:00+00")'),
  ('this year', '["2024-01-01 00:00:00+00","2025-01-01 00:00:00+00")'),
  ('2022', '["2022-01-01 00:00:00+00","2023-01-01 00:00:00+00")'),
  ('2022-02', '["2022-02-01 00:00:00+00","2022-03-01 00:00:00+00")'),
  ('December, 2022', '["2022-12-01 00:00:00+00","2023-01-01 00:00:00+00")'),
  ('Q1 2022', '["2022-01-01 00:00:00+00","2022-04-01 00:00:00+00")'),
  ('2022-Q4', '["2022-10-01 00:00:00+00","2023-01-01 00:00:00+00")'),
  ('H2 2022', '["2022-07-01 00:00:00+00","2023-01-01 00:00:00+00")'),
  ('2022-W07', '["2022-02-14 00:00:00+00","2022-02-21 00:00:00+00")'),
  ('2022-02-15', '["2022-02-15 00:00:00+00","2022-02-16 00:00:00+00")'),
  ('last Thursday', '["2024-03-07 00:00:00+00","2024-03-08 00:00:00+00")'),
  ('2024-06-01 to 2024-06-30', '["2024-06-01 00:00:00+00","2024-07-01 00:00:00+00")'),
  ('between 2020 and Q1 2021', '["2020-01-01 00:00:00+00","2021-04-01 00:00:00+00")'),
  ('from 2 days ago to yesterday', '["2024-03-11 00:00:00+00","2024-03-13 00:00:00+00")')) cases(typed, meant);

SELECT is(sieve.parse_period(typed, wednesday())::text, meant, typed)
FROM (VALUES
  ('last 3 days', '["2024-03-10 15:00:00+00","2024-03-13 15:00:00+00"]'),
  ('past 2 hours', '["2024-03-13 13:00:00+00","2024-03-13 15:00:00+00"]'),
  ('within the last week', '["2024-03-06 15:00:00+00","2024-03-13 15:00:00+00"]'),
  ('within the next 3 months', '["2024-03-13 15:00:00+00","2024-06-13 15:00:00+00"]'),
  ('since last month', '["2024-02-01 00:00:00+00","2024-03-13 15:00:00+00"]'),
  ('year to date', '["2024-01-01 00:00:00+00","2024-03-13 15:00:00+00"]'),
  ('since 2 hours ago', '["2024-03-13 13:00:00+00","2024-03-13 15:00:00+00"]'),
  ('today 9 am to today 5 pm', '["2024-03-13 09:00:00+00","2024-03-13 17:00:00+00"]')) cases(typed, meant);

SELECT is(sieve.parse_period(typed, wednesday('{"week_start": "sunday"}'))::text, meant, typed)
FROM (VALUES
  ('this week', '["2024-03-10 00:00:00+00","2024-03-17 00:00:00+00")'),
  ('2022-W07', '["2022-02-14 00:00:00+00","2022-02-21 00:00:00+00")')) cases(typed, meant);

SELECT is(sieve.parse_period(typed, wednesday('{"now": "2024-01-31"}'))::text, meant, typed)
FROM (VALUES
  ('last month', '["2023-12-01 00:00:00+00","2024-01-01 00:00:00+00")'),
  ('next month', '["2024-02-01 00:00:00+00","2024-03-01 00:00:00+00")')) cases(typed, meant);

SELECT refuses(format('SELECT sieve.parse_period(%L, %L)', typed, wednesday()),
  '22', cause, typed)
FROM (VALUES
  ('2023 to 2022', 'ends before'), ('since 2030', 'ends before'), ('now', 'one moment'),
  ('March', 'no year'), ('pizza', 'pizza'), ('last 3', 'unit'), ('last -3 days', 'length'),
  ('2022-13', '2022-13'), ('Q5 2022', 'Q5'), ('2021-W53', 'no week'), ('2020 to 2021 to 2022', 'one end'),
  ('last week maybe', 'last week maybe')) cases(typed, cause);

SELECT is(sieve.parse_period(' '), NULL, 'blank');

SELECT * FROM finish();
ROLLBACK;
