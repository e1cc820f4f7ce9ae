-- Each check on numbers that stand for moments, from both sides of its limit.
BEGIN;
SELECT no_plan();

SELECT casts_like(target, typed, pattern, '{"epoch_unit": "seconds"}') FROM (VALUES
  ('timestamp', '-62135596800', '0001-01-01 00:00:00'), ('timestamp', '-62135596801', '22008 %years 1 to 9999%'),
  ('timestamp', '1.0000004', '22000 %microsecond%'), ('timestamp', '1.0000006', '22000 %microsecond%'),
  ('timestamp', '1e100', '22007 Cannot read%'), ('date', '6 May 2024', '2024-05-06'),
  ('date', '2024-05-06', '2024-05-06'), ('date', '2024.127', '22000 %time of day%'),
  ('timestamp', '1234 567 890', '22007 Cannot read%')
) cases(target, typed, pattern);

SELECT casts_like(target, typed, pattern, '{"epoch_unit": "seconds", "allow_loss": true}') FROM (VALUES
  ('timestamp', '1.0000006', '1970-01-01 00:00:01.000001'), ('date', '86401', '1970-01-02')
) cases(target, typed, pattern);

SELECT alike(outcome_of($$sieve.cast_to_date(true, '{"epoch_unit": "seconds"}')$$), '42804 %does not convert%',
  'the option lets only numbers convert');

SELECT * FROM finish();
ROLLBACK;
