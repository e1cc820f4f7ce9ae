-- Conversions between types, just inside and just outside of what loses nothing.
BEGIN;
SELECT no_plan();

CREATE DOMAIN cents AS numeric(5, 2);
CREATE DOMAIN positive AS integer CHECK (VALUE > 0);
CREATE DOMAIN document AS json;
CREATE DOMAIN lap AS interval minute to second;

SELECT alike(retyped(format('CREATE TABLE t AS SELECT %s AS v', stored), target, NULL, options::jsonb), pattern,
  concat_ws(' ', stored, 'to', target, options))
FROM (VALUES
  ($$timestamp '2024-05-06 00:00'$$, 'date', '{}', '2024-05-06'),
  ($$timestamp '2024-05-06 00:00:00.000001'$$, 'date', '{}', '22000 %time of day%'),
  ($$timestamp '2024-05-06 00:30'$$, 'date', '{}', '22000 %time of day%'),
  ($$timestamp '2024-05-06 23:59:59.999999'$$, 'date', '{}', '22000 %time of day%'),
  ($$timestamp '2024-05-06 23:59'$$, 'date', '{"allow_loss": true}', '2024-05-06'),
  ($$timestamptz '2024-05-05 22:00Z'$$, 'date', '{"time_zone": "Europe/Oslo"}', '2024-05-06'),
  ($$timestamptz '2024-05-05 22:00:00.000001Z'$$, 'date', '{"time_zone": "Europe/Oslo"}', '22000 %time of day%'),
  ($$timestamptz '2024-05-06 00:00Z'$$, 'date', '{"time_zone": "Europe/Oslo"}', '22000 %time of day%'),
  ($$timestamp '2024-03-31 02:30'$$, 'timestamptz', '{"time_zone": "Europe/Oslo"}', '22000 %skip%'),
  ($$timestamp '2024-10-27 02:30'$$, 'timestamptz', '{"time_zone": "Europe/Oslo"}', '22000 %twice%'),
  ($$timestamp '294276-12-31 12:00'$$, 'timestamptz', '{"time_zone": "Europe/Oslo"}', '294276-12-31 %'),
  ('32767', 'smallint', '{}', '32767'), ('-32768', 'smallint', '{}', '-32768'),
  ('32768', 'smallint', '{}', '22003 %wider type%'),
  ('2147483648', 'integer', '{}', '22003 %wider type%'),
  ('9223372036854775808', 'bigint', '{}', '22003 %wider type%'),
  ($$interval '1 minute 30 seconds'$$, 'lap', '{}', '00:01:30'),
  ($$jsonb '"1:30"'$$, 'lap', '{}', '22P02 %Write all three%'), ($$jsonb '"0:01:30"'$$, 'lap', '{}', '00:01:30'),
  ($$json '"1:30"'$$, 'interval', '{"type_options": {"fields": "minute to second"}}', '22P02 %Write all three%'),
  ($$text '5'$$, 'positive', '{}', '5'), ($$text '[5]'$$, 'document', '{}', '[5]'),
  ($$'in' || repeat(' ', 292) || '2 days  '$$, 'date', '{}', '22007 %Set the option now%'),
  ($$text '1.235'$$, 'cents', '{}', '22000 %1.24%'), ($$text '1.235'$$, 'cents', '{"allow_loss": true}', '1.24')
) cases(stored, target, options, pattern);

SELECT alike(outcome_of(format('sieve.cast_to_%s(%s, %L)', target, value, options)), pattern,
  concat_ws(' ', value, 'to', target, options))
FROM (VALUES
  ('2', 'boolean', '{}', '22000 %only 0 and 1%'), ('2', 'boolean', '{"allow_loss": true}', 'true'),
  ($$'(5,EUR)'::sieve.multicurrency_money$$, 'decimal_money', '{}', '22000 %currency would be lost%'),
  ($$'(5,EUR)'::sieve.multicurrency_money$$, 'decimal_money', '{"allow_loss": true}', '5'),
  ($$'(5,EUR)'::sieve.multicurrency_money$$, 'decimal_money', '{"currency": "EUR"}', '5'),
  ($$'(5,)'::sieve.multicurrency_money$$, 'decimal_money', '{}', '5'),
  ($$interval '24:00'$$, 'time', '{}', '24:00:00'),
  ($$interval '24:00:00.5'$$, 'time', '{}', '22008 %0 to 24 hours%'),
  ($$interval '24:01'$$, 'time', '{}', '22008 %0 to 24 hours%'),
  ($$interval '1 day 02:00'$$, 'time', '{}', '22008 %0 to 24 hours%'),
  ($$jsonb '{"value": 5, "currency": "EUR"}'$$, 'numeric', '{"allow_loss": true}', '22P02 %JSON object%'),
  ($$jsonb '{"value": 5, "currency": "EUR", "tax": 1}'$$, 'multicurrency_money', '{}', '22P02 %JSON object%'),
  ($$jsonb '"5 EUR"'$$, 'multicurrency_money', '{}', '(5,EUR)'),
  ($$jsonb 'true'$$, 'date', '{}', '22P02 %JSON boolean%')
) cases(value, target, options, pattern);

CREATE TYPE counted AS (n integer, sizes integer[]);
SELECT is((sieve.cast_record(NULL::counted, '{"sizes": "{1,2}"}')).sizes, '{1,2}', 'an array may come as its text');
SELECT alike(outcome_of($$sieve.cast_record(NULL::counted, '{"n": [1]}')$$), '22P02 %JSON array%',
  'a list is no single value');

SELECT casts_like(target, typed, pattern, options::jsonb) FROM (VALUES
  ('numeric', '1.231', '22000 %1.23"%', '{"type_options": {"precision": 5, "scale": 2}}'),
  ('numeric', '1.231', '1.23', '{"type_options": {"precision": 5, "scale": 2}, "allow_loss": true}'),
  ('time', '10:00:00.4', '10:00:00', '{"type_options": {"precision": 0}, "allow_loss": true}')
) cases(target, typed, pattern, options);

-- A default that is computed for each row keeps the check, unless loss is allowed.
SELECT alike(retyped($$CREATE TABLE t (v text DEFAULT '1.235' || left(random()::text, 0))$$, 'cents',
  $$SELECT outcome_of(pg_get_expr(adbin, adrelid)) FROM pg_attrdef WHERE adrelid = 't'::regclass$$, options::jsonb),
  pattern, 'a computed default with ' || options)
FROM (VALUES ('{}', '22000 %1.24%'), ('{"allow_loss": true}', '1.24')) cases(options, pattern);

CREATE TABLE days (v date);
SELECT refuses(format($$SELECT sieve.build_expr('days', %L)$$, test('v', 'in', '["2024-03-10 02:30 US/Eastern"]')),
  '22', 'skip that time', 'a literal in a filter loses nothing either');
SELECT refuses($$SELECT sieve.retype_column('days', 'v', 'positive')$$, '42804', 'does not convert',
  'a domain converts only as its base does');

SELECT * FROM finish();
ROLLBACK;
