-- Filling a row from a form.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
SET LOCAL IntervalStyle = 'postgres';

CREATE TYPE pg_temp.stay AS (nights integer, starts date);
CREATE TEMP TABLE form (qty integer, price numeric(5, 2), code varchar(3), due date, lead interval, days date[],
  extra jsonb, cost sieve.multicurrency_money, stay pg_temp.stay);

SELECT is(to_jsonb(sieve.cast_record(NULL::form, fields::jsonb, wednesday('{"decimal_separator": ","}'))) -> key,
  meant::jsonb, fields)
FROM (VALUES
  ('{"due": "tomorrow"}', 'due', '"2024-03-14"'), ('{"lead": "a week"}', 'lead', '"7 days"'),
  ('{"qty": ""}', 'qty', 'null'),
  ('{"price": "1,5"}', 'price', '1.5'), ('{"price": 1.5}', 'price', '1.5'), ('{"code": 12}', 'code', '"12"'),
  ('{"days": [["today", null]]}', 'days', '[["2024-03-13", null]]'), ('{"extra": "[1]"}', 'extra', '"[1]"'),
  ('{"cost": "5 €"}', 'cost', '{"value": 5, "currency": "EUR"}'),
  ('{"stay": {"starts": "next Monday"}}', 'stay', '{"nights": null, "starts": "2024-03-18"}')
) cases(fields, key, meant);

SELECT is((sieve.cast_record(sieve.cast_record(NULL::form, '{"qty": 3}'), '{"code": "a"}')).qty, 3,
  'the base fills the rest');
SELECT is((sieve.cast_record(NULL::form, '{"price": 1.239, "x": 1}', '{"allow_loss": true}')).price, 1.24,
  'allow_loss');

SELECT refuses($$SELECT sieve.cast_record(NULL::form,
  '{"qty": 2.5, "price": "1.239", "code": "abcd", "days": ["x"]}')$$,
  '22', '/fields/' || key, 'it names ' || key)
FROM unnest('{qty,price,code,days}'::text[]) key;
SELECT refuses($$SELECT sieve.cast_record(NULL::form, '{"qyt": 1}')$$, '42703', 'Did you mean "qty"',
  'an unknown field');
SELECT refuses($$SELECT sieve.cast_record(NULL::form, '{"qty": 1}', '{"allow_columns": ["due"]}')$$, '42703', 'qty',
  'a hidden one');
SELECT refuses($$SELECT sieve.cast_record(NULL::form, '[]')$$, '22023', 'object', 'no object');
SELECT refuses($$SELECT sieve.cast_record(1, '{}')$$, '42804', 'integer', 'no row');

SELECT * FROM finish();
ROLLBACK;
