-- Text that is close to a known form is read as it is meant, or refused.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
SET LOCAL IntervalStyle = 'postgres';

SELECT refuses(format('SELECT sieve.cast_to_%s(%L, wednesday())', type, typed), '22', cause, typed)
FROM (VALUES
  ('timestamptz', 'a quarter of an hour ago', '"of"'), ('timestamptz', '2 days ago of', 'left over'),
  ('timestamptz', 'tomorrow at', 'left over'), ('timestamptz', 'in 2 days 18:00', '"at"'),
  ('timestamptz', '2022-02-15 12:00 n/a', 'no time zone'), ('timestamptz', '1,5 hours ago', 'decimal_separator'),
  ('timestamp', '2012-11-12T.0:11:12.5', 'Cannot read'), ('timestamp', '294277-01-01', '294277-01-01'),
  ('interval', 'an hour and a quarter', 'fraction'), ('interval', '1y 2m', 'months or minutes'),
  ('interval', '2m 3d', 'months or minutes'), ('interval', '1,5 hours', 'decimal_separator'),
  ('interval', 'twenty twenty days', 'no unit'), ('date', '2058-11-1Z', 'Cannot read'),
  ('numeric', '1.23.456', 'groups'), ('numeric', '12 34 567', 'groups'), ('numeric', '1e10000', 'exponent')
) cases(type, typed, cause);

SELECT is(sieve.cast_to_interval(typed, options::jsonb)::text, meant, typed)
FROM (VALUES
  ('1,5 hours', '{"decimal_separator": ","}', '01:30:00'), ('1.000 days', '{"decimal_separator": ","}', '1000 days'),
  ('1.5 hours', '{"decimal_separator": ","}', '01:30:00'), ('PT1.250S', '{"decimal_separator": ","}', '00:00:01.25'),
  ('1,000 days, 2 hours', '{"group_separator": ","}', '1000 days 02:00:00'), ('P1YT2M', '{}', '1 year 00:02:00'),
  ('twenty-four hours', '{}', '24:00:00'), ('forty five minutes', '{}', '00:45:00'), ('2 days ago,', '{}', '-2 days'),
  ('2 hours and a half', '{}', '02:30:00'), ('a year and a quarter', '{}', '1 year 3 mons')
) cases(typed, options, meant);

SELECT is(sieve.cast_to_timestamp(typed, wednesday('{"decimal_separator": ","}'))::text, meant, typed)
FROM (VALUES
  ('1,500 hours ago', '2024-03-13 13:30:00'), ('tomorrow 12 noon', '2024-03-14 12:00:00'),
  ('12 noon tomorrow', '2024-03-14 12:00:00'), ('in 2 days at 18:00', '2024-03-15 18:00:00'),
  ('at noon on the 3rd of March 2021', '2021-03-03 12:00:00')) cases(typed, meant);

SELECT is(sieve.parse_period(typed, wednesday()), sieve.parse_period(same, wednesday()), typed)
FROM (VALUES
  ('last Mon', '2024-03-11'), ('last week,', '2024-W10'), ('during last week', '2024-W10'), ('in 2022', '2022'),
  ('in March 2022', '2022-03'), ('within this week', '2024-W11'), ('during the last week', 'last 7 days')
) cases(typed, same);

SELECT refuses(format('SELECT sieve.parse_period(%L, %L)', typed, wednesday('{"date_order": "mdy"}')),
  '22', cause, typed)
FROM (VALUES ('Dec 1 to 2025-12-15', 'both'), ('2022.5', 'quarter'), ('2022-13', 'quarter')) cases(typed, cause);

SELECT is(sieve.cast_to_bigint(2 ^ 62), 4611686018427387904, 'a large float keeps its last digits');
SELECT is(sieve.cast_to_integer(2147483520::real), 2147483520, 'and so does a real');
SELECT refuses('SELECT sieve.cast_to_bigint(2 ^ 63)', '22003', 'out of range', 'a float past the last bigint');

SELECT * FROM finish();
ROLLBACK;
