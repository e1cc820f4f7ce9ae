-- What was understood, and what was assumed.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
SET LOCAL IntervalStyle = 'postgres';

SELECT is(sieve.explain_input('2022-02-15', 'date'),
  '{"value": "2022-02-15 AD", "type": "date", "relative": false, "assumptions": []}', 'nothing to assume');
SELECT is(sieve.explain_input('2 days ago', 'date', wednesday('{"time_zone": "UTC", "format": "iso"}')),
  '{"value": "2024-03-11", "type": "date", "relative": true, "assumptions": []}', 'relative');
SELECT is(sieve.explain_input('2 days ago', 'interval') -> 'relative', 'false', 'a duration is not');
SELECT is(sieve.explain_input('1 200', 'integer') -> 'value', '1200', 'an integer is a number');
SELECT is(sieve.explain_input('1 200', 'bigint') -> 'value', '"1200"', 'a bigint is a string');
SELECT is(sieve.explain_input(' ', 'date') -> 'value', 'null', 'blank');
SELECT refuses($$SELECT sieve.explain_input('pizza', 'date')$$, '22', 'pizza', 'bad input');

SELECT alike(sieve.explain_input(typed, type::regtype, options::jsonb) ->> 'assumptions', '%' || assumed || '%', typed)
FROM (VALUES
  ('1/7/2022', 'date', '{}', 'date_order'), ('1 Jan 69', 'date', '{}', 'two_digit_year_max'),
  ('7/8', 'date', '{"date_order": "mdy"}', 'The year is'), ('today', 'date', '{}', '(now)'),
  ('this Friday', 'date', '{}', 'week_start'), ('2020-01-01 10:00', 'timestamptz', '{}', 'time_zone'),
  ('2020-01-01', 'timestamp', '{}', 'start of the day'), ('1.234', 'numeric', '{}', 'decimal_separator'),
  ('(5)', 'integer', '{}', 'negative'), ('$5', 'sieve.decimal_money', '{}', 'currency'),
  ('1:30', 'interval', '{}', 'hours'),
  ('2.6', 'integer', '{"allow_loss": true}', 'allow_loss')) cases(typed, type, options, assumed);

SELECT * FROM finish();
ROLLBACK;
