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

CREATE DOMAIN pg_temp.pair AS integer[] CHECK (cardinality(VALUE) = 2);
CREATE DOMAIN pg_temp.long_stay AS pg_temp.stay CHECK ((VALUE).nights > 6);
CREATE DOMAIN pg_temp.required AS integer NOT NULL;
CREATE TEMP TABLE shapes (numbers integer[], words text[], documents jsonb[], pair pg_temp.pair, stay pg_temp.long_stay,
  required pg_temp.required);
SELECT refuses(format('SELECT sieve.cast_record(NULL::shapes, %L)', jsonb_build_object(key, given::jsonb)),
  '22', '/fields/' || key, format('it names %s for %s', key, given))
FROM (VALUES
  ('numbers', '"{{{{{{{1}}}}}}}"'), ('numbers', '[[[[[[[1]]]]]]]'), ('numbers', '"[1:99999999999]={1}"'),
  ('numbers', '[[1], [1, 2]]'), ('numbers', '[[1], 2]'), ('words', '["a", ["b"]]'), ('documents', '[[1], 2]'),
  ('pair', '[1]'), ('stay', '{"nights": 1}'), ('required', 'null'), ('required', '""')) cases(key, given);
SELECT is(to_jsonb(sieve.cast_record(NULL::shapes, fields)), fields, 'what fits its shape and its domain is read')
FROM (VALUES ('{"numbers": [[1], [2]], "words": ["a", null], "documents": [1, [2]], "pair": [1, 2],
  "stay": {"nights": 7, "starts": null}, "required": 0}'::jsonb)) cases(fields);

SELECT * FROM finish();
ROLLBACK;
