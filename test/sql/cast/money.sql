-- Amounts of money and their currencies.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
SET LOCAL IntervalStyle = 'postgres';

SELECT is(sieve.cast_to_decimal_money(typed, wednesday())::text, meant, typed)
FROM (VALUES
  ('$1,200.00', '1200.00'), ('12,50 €', '12.50'), ('-€5', '-5'), ('€-5', '-5'), ('($5.25)', '-5.25'),
  ('CHF 1''200.-', '1200.00'), ('Rs.500', '500'), ('5 zł', '5'), ('usd 5', '5')) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_decimal_money(%L, %L)', typed, wednesday()),
  '22', cause, typed)
FROM (VALUES
  ('$1,200', 'separator'), ('Dock 4', 'Dock'), ('€5 USD', 'two currencies'), ('NaN', 'finite')) cases(typed, cause);

SELECT is(sieve.cast_to_decimal_money(typed, wednesday('{"currency": "EUR", "decimal_separator": ","}'))::text, meant,
  typed)
FROM (VALUES
  ('€1.200,50', '1200.50'), ('5 EUR', '5'), ('5', '5')) cases(typed, meant);

SELECT refuses(format(
  'SELECT sieve.cast_to_decimal_money(%L, %L)', typed, wednesday('{"currency": "EUR", "decimal_separator": ","}')),
  '22', cause, typed)
FROM (VALUES
  ('$5', 'currency says EUR'), ('5 GBP', 'currency says EUR')) cases(typed, cause);

SELECT is(sieve.cast_to_numeric(typed, wednesday('{"currency": "BTC"}'))::text, meant, typed)
FROM (VALUES
  ('5 BTC', '5')) cases(typed, meant);

SELECT is(sieve.cast_to_multicurrency_money(typed, wednesday())::text, meant, typed)
FROM (VALUES
  ('12,50 €', '(12.50,EUR)'), ('$5 CAD', '(5,CAD)'), ('(5,USD)', '(5,USD)'), ('(12,50) €', '(-12.50,EUR)')
) cases(typed, meant);

SELECT is(sieve.cast_to_multicurrency_money(typed, wednesday('{"currency": "AUD"}'))::text, meant, typed)
FROM (VALUES
  ('$5', '(5,AUD)'), ('5', '(5,AUD)')) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_multicurrency_money(%L, %L)', typed, wednesday()),
  '22', cause, typed)
FROM (VALUES
  ('$5', 'set currency'), ('5', 'set currency'), ('(,USD)', 'no amount')) cases(typed, cause);

SET LOCAL lc_monetary = 'C';

SELECT is(sieve.cast_to_money(typed, wednesday())::text, meant, typed)
FROM (VALUES
  ('1.200,50 €', '$1,200.50'), ('(3)', '-$3.00')) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_money(%L, %L)', typed, wednesday()),
  '22', cause, typed)
FROM (VALUES
  ('1.234', 'allow_loss'), ('1e30', 'out of range'), ('1,234', 'separator')) cases(typed, cause);

SELECT refuses(format('SELECT sieve.cast_to_multicurrency_money(%L::jsonb)', given), '22P02', 'must be like', given)
FROM (VALUES
  ('{"currency": "EUR"}'), ('{"value": 1, "currency": ["EUR"]}'), ('{"value": 1, "currency": 5}')) bad(given);

SELECT * FROM finish();
ROLLBACK;
