-- Open, whole, fiscal and shared-end periods. Now is Wednesday 13 March 2024, 15:00 UTC.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
SET LOCAL IntervalStyle = 'postgres';

SELECT is(sieve.parse_period(typed, wednesday('{"fiscal_year_start": 10}')), meant::tstzrange, typed)
FROM (VALUES
  ('before Q2 2023', '(,2023-04-01)'), ('after last month', '[2024-03-01,)'), ('until yesterday', '(,2024-03-13)'),
  ('until now', '(,2024-03-13 15:00]'), ('after today 9:00', '[2024-03-13 09:00:00.000001,)'),
  ('older than 1 day', '(,2024-03-12 15:00)'), ('more than a week ago', '(,2024-03-06 15:00)'),
  ('older than last week', '(,2024-03-04)'), ('less than 2 hours ago', '[2024-03-13 13:00,2024-03-13 15:00]'),
  ('on or after 2023-05-06', '[2023-05-06,)'), ('from May 2023 onwards', '[2023-05-01,)'),
  ('2022 or earlier', '(,2023-01-01)'),

  ('last 2 complete quarters', '[2023-07-01,2024-01-01)'), ('next two full weeks', '[2024-03-18,2024-04-01)'),
  ('the last complete year', '[2023-01-01,2024-01-01)'),
  ('last 2 complete hours', '[2024-03-13 13:00,2024-03-13 15:00)'),
  ('last 30 days including today', '[2024-02-13,2024-03-14)'),
  ('last 7 days excluding today', '[2024-03-06,2024-03-13)'),
  ('next 2 months including this month', '[2024-03-01,2024-05-01)'),
  ('this fiscal year', '[2023-10-01,2024-10-01)'), ('last fiscal quarter', '[2023-10-01,2024-01-01)'),
  ('last 2 fiscal years', '[2021-10-01,2023-10-01)'), ('fiscal year to date', '[2023-10-01,2024-03-13 15:00]'),
  ('MTD', '[2024-03-01,2024-03-13 15:00]'),

  ('this weekend', '[2024-03-16,2024-03-18)'), ('next weekend', '[2024-03-23,2024-03-25)'),
  ('this past weekend', '[2024-03-09,2024-03-11)'), ('the week before last', '[2024-02-26,2024-03-04)'),
  ('last March', '[2023-03-01,2023-04-01)'), ('last January', '[2024-01-01,2024-02-01)'),
  ('next February', '[2025-02-01,2025-03-01)'), ('Q3 last year', '[2023-07-01,2023-10-01)'),
  ('the second half of 2023', '[2023-07-01,2024-01-01)'), ('week 7 of 2022', '[2022-02-14,2022-02-21)'),

  ('since Wednesday', '[2024-03-13,2024-03-13 15:00]'), ('since Thursday', '[2024-03-07,2024-03-13 15:00]'),
  ('since Wednesday 4 pm', '[2024-03-06 16:00,2024-03-13 15:00]'), ('since March', '[2024-03-01,2024-03-13 15:00]'),
  ('since April', '[2023-04-01,2024-03-13 15:00]'), ('since March 14', '[2023-03-14,2024-03-13 15:00]'),
  ('since 18:30', '[2024-03-12 18:30,2024-03-13 15:00]'), ('now-7d to now', '[2024-03-06 15:00,2024-03-13 15:00]'),

  ('May 8–11, 2021', '[2021-05-08,2021-05-12)'), ('8-11 May 2021', '[2021-05-08,2021-05-12)'),
  ('eighth to eleventh May 2021', '[2021-05-08,2021-05-12)'), ('May 8 - Jun 2, 2021', '[2021-05-08,2021-06-03)'),
  ('1 May 2024 to 15 May', '[2024-05-01,2024-05-16)'), ('Mar-Jun 2022', '[2022-03-01,2022-07-01)'),
  ('Q1-Q3 2023', '[2023-01-01,2023-10-01)'), ('2020-2022', '[2020-01-01,2023-01-01)'),
  ('5/8 to 5/11/2021', '[2021-05-08,2021-05-12)'), ('2021-05-08/2021-05-11', '[2021-05-08,2021-05-12)'),
  ('Monday to Friday next week', '[2024-03-18,2024-03-23)'), ('today - 3 days', '[2024-03-10,2024-03-11)'),
  ('2021-05-08 08:15 to 10:00 EST', '[2021-05-08 13:15,2021-05-08 15:00]'),
  ('today 1-3pm', '[2024-03-13 13:00,2024-03-13 15:00]'), ('9 to 5 pm tomorrow', '[2024-03-14 09:00,2024-03-14 17:00]'),
  ('yesterday between 9 and 11 am', '[2024-03-12 09:00,2024-03-12 11:00]')) cases(typed, meant);
SELECT is(sieve.parse_period('this fiscal quarter', wednesday('{"fiscal_year_start": 2}')), '[2024-02-01,2024-05-01)',
  'fiscal quarters need not be those of the calendar');
SELECT is(sieve.parse_period('this weekend', '{"now": "2024-03-17", "week_start": "sunday"}'),
  '[2024-03-16,2024-03-18)', 'on a Sunday this weekend has begun');

SELECT refuses(format('SELECT sieve.parse_period(%L, wednesday())', typed), '22', cause, typed)
FROM (VALUES
  ('this fiscal year', 'fiscal_year_start'), ('FY2024', 'its start or its end'), ('Nov to Feb 2023', 'ends before'),
  ('May 11-8, 2021', 'ends before'), ('2021-05-08 22:00 to 02:00', 'ends before'), ('May 10-22', 'no year'),
  ('2021-05-08 - 3:00 am', 'needs its date'), ('before Monday', '"last"'), ('within 3 days', 'back or ahead'),
  ('last 3 months including today', 'including this month'), ('last 0 complete days', '1 to 4000'),
  ('this morning', 'no fixed hour'), ('letzte Woche', 'set language')) cases(typed, cause);

SELECT is(sieve.parse_period(typed, options), sieve_internal.parse_any_period(typed COLLATE "C", options),
  format('the shortcut for %s agrees with the general path in %s', typed, options ->> 'time_zone'))
FROM unnest(ARRAY['2024-10-27', '2024-02', '2023', '2024-03-09 to 2024-03-31', '2024-03-09..2024-03-09', 'yesterday',
    'this week', 'last quarter', 'next year', 'last 30 days', 'past 13 months', 'last 90 minutes']) typed,
  unnest('{Atlantic/Azores,+05:30}'::text[]) zone,
  jsonb_build_object('now', '2024-10-28T12:00Z', 'time_zone', zone, 'week_start', 'sunday') options;

CREATE TABLE events (id int PRIMARY KEY, day date, local timestamp, moment timestamptz, clock time);
INSERT INTO events SELECT id, at, at, at, at::time
FROM (VALUES (1, timestamp '2024-03-09 23:59:59.999999'), (2, '2024-03-10'), (3, '2024-03-11'), (4, NULL))
  listed(id, at);
SELECT is(ids('events', test(name, 'within', to_jsonb(typed))), meant, format('%s within %s', name, typed))
FROM unnest('{day,local,moment}'::text[]) name, (VALUES
  ('before 2024-03-10', '1'), ('until 2024-03-10', '1,2'), ('after 2024-03-10', '3')) cases(typed, meant);

-- This moment lies between the first two rows.
SELECT is(ids('events', test(name, id, value::jsonb)), meant, format('%s %s %s', name, id, value))
FROM unnest('{local,moment}'::text[]) name, (VALUES
  ('greater', '"%s"', '2,3'), ('greater_or_equal', '"%s"', '2,3'), ('lesser', '"%s"', '1'),
  ('lesser_or_equal', '"%s"', '1'), ('equal', '"%s"', ''), ('in', '["%s", "2024-03-11"]', '3'),
  ('not_in', '["%s"]', '1,2,3'), ('within', '"since %s"', '2,3'), ('within', '"before %s"', '1'),
  ('within', '"2024 to %s"', '1')) cases(id, template, meant), format(template, '2024-03-09T23:59:59.9999996') value;
SELECT is(ids('events', fn('lesser', lit('"23:59:59.9999981"'), col('clock'))), '1', 'a time, and on the left');

SELECT * FROM finish();
ROLLBACK;
