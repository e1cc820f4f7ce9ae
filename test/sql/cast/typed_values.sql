-- Values that already have a type.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
SET LOCAL IntervalStyle = 'postgres';

CREATE TYPE pg_temp.mood AS ENUM ('sad', '7');

SELECT is(sieve.cast_to_integer(2.6, '{"allow_loss": true}'), 3, 'rounding on request');
SELECT is(sieve.cast_to_numeric(1.234, '{"decimal_separator": ","}'), 1.234, 'separators are for text');
SELECT is(sieve.cast_to_double_precision(0.1::real), 0.1::float8, 'a real prints the same');
SELECT is(sieve.cast_to_boolean(1), true, 'one');
SELECT is(sieve.cast_to_numeric(12.5::money), 12.5, 'money');
SELECT is(sieve.cast_to_integer('1 200'::varchar), 1200, 'varchar is text');
SELECT is(sieve.cast_to_integer('7'::pg_temp.mood), 7, 'and so is a label');
SELECT is(sieve.cast_to_jsonb('7'::pg_temp.mood), '"7"', 'which is a string in JSON');
SELECT is(sieve.cast_to_integer(NULL::numeric), NULL, 'NULL');
SELECT is(sieve.cast_to_date(jsonb '"6 Aug 1870"'), '1870-08-06', 'a JSON string');
SELECT is(sieve.cast_to_date(jsonb 'null'), NULL, 'JSON''s null');
SELECT is(sieve.cast_to_multicurrency_money(jsonb '{"value": 5, "currency": "EUR"}')::text, '(5,EUR)', 'a JSON pair');
SELECT is(sieve.cast_to_date(timestamp '0044-03-15 BC'), '0044-03-15 BC', 'midnight');
SELECT is(sieve.cast_to_date(timestamptz 'infinity'), 'infinity', 'infinity');
SELECT is(sieve.cast_to_timestamp(timestamptz '2020-01-01Z', '{"time_zone": "+01"}'), '2020-01-01 01:00',
  'a zone given');
SELECT is(sieve.cast_to_time(timestamp '2020-01-01 10:00', '{"allow_loss": true}'), '10:00', 'a date dropped');

SELECT refuses(format('SELECT sieve.cast_to_%s', call), state, cause, call)
FROM (VALUES
  ('integer(2.6)', '22', '2.6'), ('integer(3000000000)', '22', 'out of range'), ('boolean(2)', '22', 'allow_loss'),
  ('real(16777217)', '22', 'allow_loss'), ('decimal_money(''NaN''::numeric)', '22', 'finite'),
  ('date(timestamp ''2020-01-01 10:00'')', '22', 'time of day'), ('timestamp(now())', '22', 'time_zone'),
  ('time(timetz ''10:00+01'')', '22', 'zone'), ('time(interval ''1 day'')', '22', '24 hours'),
  ('numeric(''(5,EUR)''::sieve.multicurrency_money)', '22', 'currency'), ('integer(jsonb ''[1]'')', '22', 'array'),
  ('interval(5)', '22', 'unit'), ('date(true)', '42804', 'boolean'),
  ('date(''2020-01-01'', ''{"x": 1}'')', '22023', 'x')
) cases(call, state, cause);

SET LOCAL DateStyle = 'German';
SET LOCAL IntervalStyle = 'iso_8601';
SELECT is(sieve.cast_to_text(date '2020-01-31'), '2020-01-31', 'text does not depend on DateStyle');
SELECT is(sieve.cast_to_text(interval '1 day'), '1 day', 'nor on IntervalStyle');
SELECT is(current_setting('DateStyle') || current_setting('IntervalStyle'), 'German, DMYiso_8601', 'no setting leaks');

SELECT * FROM finish();
ROLLBACK;
