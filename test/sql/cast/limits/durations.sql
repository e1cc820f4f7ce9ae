-- Each check on durations, from both sides of its limit.
BEGIN;
SELECT no_plan();

SET LOCAL IntervalStyle = 'postgres';

SELECT casts_like('interval', typed, pattern) FROM (VALUES
  ('2147483647 months', '178956970 years 7 mons'), ('2147483648 months', '22015 Cannot read%'),
  ('-2147483648 months', '-178956970 years -8 mons'), ('-2147483649 months', '22015 Cannot read%'),
  ('2147483647 days', '2147483647 days'), ('2147483648 days', '22015 Cannot read%'),
  ('-2147483648 days', '-2147483648 days'), ('-2147483649 days', '22015 Cannot read%'),
  ('9223372036854775808 microseconds', '22015 Cannot read%'),
  ('-9223372036854775809 microseconds', '22015 Cannot read%'), ('2147483647 hours', '2147483647:00:00'),
  ('0.1 years', '22000 %whole months%'), ('0.15 years', '22000 %whole months%'),
  ('1.4 microseconds', '22000 %microsecond%'), ('1.6 microseconds', '22000 %microsecond%'),
  ('-1 day 2 hours', '-1 days +02:00:00')
) cases(typed, pattern);

SELECT casts_like('interval', typed,
  CASE WHEN current_setting('server_version_num')::integer >= since THEN meant ELSE '22015 Cannot read%' END)
FROM (VALUES ('2147483648 hours', 150000, '2147483648:00:00'), ('infinity', 170000, 'infinity')
) cases(typed, since, meant);

SELECT casts_like('interval', typed, pattern, options::jsonb) FROM (VALUES
  ('1.6 microseconds', '00:00:00.000002', '{"allow_loss": true}'),
  ('1.000 days, 2 hours', '1 day 02:00:00', '{}'),
  ('1.000 days', '1000 days', '{"decimal_separator": ","}'),
  ('1234.500 days', '1234 days 12:00:00', '{"decimal_separator": ","}'),
  ('1:30,5 s', '22007 %comma%', '{"decimal_separator": ","}'),
  ('1,5, days', '22007 %comma%', '{"decimal_separator": ","}'),
  ('1.5000 days', '1 day 12:00:00', '{"decimal_separator": ","}')
) cases(typed, pattern, options);

-- Under this style PostgreSQL lets a lone leading minus cover every unit. No setting changes a result of ours.
SET LOCAL IntervalStyle = 'sql_standard';
SELECT is(sieve.format_data(sieve.cast_to_interval(typed)), meant, typed) FROM (VALUES
  ('-1 day', 'P0Y0M-1DT0H0M0S'), ('-1 day +2 hours', 'P0Y0M-1DT2H0M0S'),
  ('1 day -2 hours', 'P0Y0M1DT-2H0M0S')
) cases(typed, meant);
SELECT casts_like('interval', '-1 day 2 hours', '22007 %Give each part a sign%');
SELECT casts_like('interval', '-1.5 days 2:00', '22007 %Give each part a sign%');

SELECT * FROM finish();
ROLLBACK;
