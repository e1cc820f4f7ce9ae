-- Numbers in the world's usual spellings.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
SET LOCAL IntervalStyle = 'postgres';

SELECT is(sieve.cast_to_numeric(typed, wednesday())::text, meant, typed)
FROM (VALUES
  ('1,234.50', '1234.50'), ('1.234,50', '1234.50'), ('1 234,5', '1234.5'), ('1,00,000.5', '100000.5'), ('7,5', '7.5'),
  ('(12.50)', '-12.50'), ('1''234.5', '1234.5'), ('1’234', '1234'), (E'1\u00A0234', '1234'),
  (E'1\u202F234,5', '1234.5'), (E'\u22125', '-5'), (E'\uFEFF5\u200B', '5'), ('5-', '-5'), ('5,-', '5.00'),
  (',5', '0.5'), ('-.5', '-0.5'), ('5.', '5'), ('0,234', '0.234'), ('1234,567', '1234.567'), ('1.234', '1.234'),
  ('1.234.567', '1234567'), ('1,5e3', '1500'), ('NaN', 'NaN'), ('-inf', '-Infinity'), (E'\t\u00A0', NULL), ('', NULL)
) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_numeric(%L, %L)', typed, wednesday()),
  '22', cause, typed)
FROM (VALUES
  ('1,234', 'decimal_separator'), ('1,2,3', 'groups'), ('1,234,56', 'groups'), ('1 2', 'groups'),
  ('1,234 567', 'groups'), ('01,234.5', 'groups'), ('12%', 'percentage'), ('0x1F', '0x1F'), ('1_000', '1_000'),
  ('1/2', '1/2'), ('--5', 'one sign'), ('(-5)', 'one sign'), ('(5', 'one sign'), ('-', 'no digits'),
  ('.', 'no digits'), ('5 apples', 'apples'), ('$5', 'currency'), ('1e99999', '1e99999')) cases(typed, cause);

SELECT is(sieve.cast_to_numeric(typed, wednesday('{"decimal_separator": ","}'))::text, meant, typed)
FROM (VALUES
  ('1.234', '1234'), ('1,234', '1.234'), ('-1.234.567,8', '-1234567.8')) cases(typed, meant);

SELECT is(sieve.cast_to_numeric(typed, wednesday('{"group_separator": ","}'))::text, meant, typed)
FROM (VALUES
  ('1,234', '1234'), ('1.234', '1.234')) cases(typed, meant);

SELECT is(sieve.cast_to_numeric(typed, wednesday('{"group_separator": " "}'))::text, meant, typed)
FROM (VALUES
  ('1,234', '1.234'), (E'1\u00A0234.5', '1234.5')) cases(typed, meant);

SELECT refuses(format(
  'SELECT sieve.cast_to_numeric(%L, %L)', typed, wednesday('{"group_separator": ".", "decimal_separator": ","}')),
  '22', cause, typed)
FROM (VALUES
  ('7250.00', 'group_separator'), ('1 234,5', 'group_separator'), ('1.5', '1.5')) cases(typed, cause);

SELECT refuses(format('SELECT sieve.cast_to_numeric(%L, %L)', typed, wednesday('{"group_separator": ""}')),
  '22', cause, typed)
FROM (VALUES
  ('1 234', 'group_separator'), ('1,234.5', 'group_separator')) cases(typed, cause);

SELECT is(sieve.cast_to_integer(typed, wednesday())::text, meant, typed)
FROM (VALUES
  ('12.0', '12'), ('1e3', '1000'), ('-2,147,483,648', '-2147483648'), ('007', '7')) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_integer(%L, %L)', typed, wednesday()),
  '22', cause, typed)
FROM (VALUES
  ('2.6', 'allow_loss'), ('2147483648', 'out of range'), ('NaN', 'finite')) cases(typed, cause);

SELECT is(sieve.cast_to_integer(typed, wednesday('{"allow_loss": true}'))::text, meant, typed)
FROM (VALUES
  ('2.6', '3'), ('-2,5', '-3'), ('$7', '7')) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_smallint(%L, %L)', typed, wednesday('{"allow_loss": true}')),
  '22', cause, typed)
FROM (VALUES
  ('32767.5', 'out of range')) cases(typed, cause);

SELECT is(sieve.cast_to_real(typed, wednesday())::text, meant, typed)
FROM (VALUES
  ('0.1', '0.1'), ('-0', '-0'), ('3.4028235e38', '3.4028235e+38')) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_real(%L, %L)', typed, wednesday()),
  '22', cause, typed)
FROM (VALUES
  ('16777217', 'allow_loss'), ('1e39', 'out of range'), ('1e-50', 'zero')) cases(typed, cause);

SELECT refuses(format('SELECT sieve.cast_to_double_precision(%L, %L)', typed, wednesday()),
  '22', cause, typed)
FROM (VALUES
  ('9007199254740993', 'allow_loss'), ('1e309', 'out of range')) cases(typed, cause);

SET LOCAL extra_float_digits = -3;
SELECT is(sieve.cast_to_double_precision('0.30000000000000004'), 0.1::float8 + 0.2::float8, 'any extra_float_digits');
SELECT is(sieve.cast_to_numeric(0.1::float8 + 0.2::float8), 0.30000000000000004, 'a float keeps its digits');
SELECT is(sieve.cast_to_numeric('7,5', options), 7.5, 'a constant with options that vary')
FROM (VALUES ('{}'::jsonb), ('{"decimal_separator": ","}')) varied(options);

SELECT * FROM finish();
ROLLBACK;
