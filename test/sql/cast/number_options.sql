-- The options null_values, percent and epoch_unit.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';

CREATE TYPE pg_temp.size AS ENUM ('S', 'M');
CREATE FUNCTION pg_temp.cast_to(type text, typed text, options jsonb) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  result text;
BEGIN
  EXECUTE format('SELECT sieve.cast_to_%s($1, %L)::text', type, options) INTO result USING typed;
  RETURN result;
END
$$;

SELECT is(pg_temp.cast_to(type, typed, jsonb_build_object('null_values', ARRAY['NA', btrim(typed)])), NULL,
  format('%s is NULL as %s', typed, type))
FROM (VALUES
  ('smallint', '-999'), ('integer', ' -999 '), ('bigint', '0'), ('numeric', '-9.99'), ('real', 'NaN'),
  ('double_precision', '-1'), ('money', '-'), ('decimal_money', '0'), ('multicurrency_money', '-'), ('boolean', 'N'),
  ('date', '1900-01-01'), ('time', '00:00:00'), ('timetz', '?'), ('timestamp', '1970-01-01 00:00:00'),
  ('timestamptz', '1970-01-01T00:00:00Z'), ('interval', '0 days'), ('uuid', '00000000-0000-0000-0000-000000000000'),
  ('jsonb', '{"a": 1}'), ('email', 'none@example.org'), ('uri', 'about:blank')) cases(type, typed);
SELECT is(sieve.cast_to_text('NA', '{"null_values": ["NA"]}'), 'NA', 'text keeps a marker');
SELECT is(sieve.cast_to_integer('5', '{"null_values": ["NA"]}'), 5, 'other text is read');
SELECT is(sieve.cast_to_integer(-999.0, '{"null_values": ["-999.0"]}'), -999, 'a number is no marker');
SELECT is(sieve.cast_to_integer(jsonb '-999', '{"null_values": ["-999"]}'), -999, 'nor is a JSON number');
SELECT is(sieve.cast_to_integer(jsonb '"-999"', '{"null_values": ["-999"]}'), NULL, 'but a JSON string is');
SELECT refuses($$SELECT sieve.cast_to_integer('na', '{"null_values": ["NA"]}')$$, '22', 'na', 'case matters');
SELECT is(sieve.explain_input(typed, type::regtype, '{"null_values": ["-1"]}') ->> 'value', meant, type || ' ' || typed)
FROM (VALUES ('integer', '-1', NULL), ('pg_temp.size', '-1', NULL), ('inet', '-1', NULL), ('varchar', '-1', '-1'),
  ('integer[]', '{1,-1}', '{1,NULL}'), ('pg_temp.size[]', '{S,-1}', '{S,NULL}')) cases(type, typed, meant);

SELECT is(pg_temp.cast_to(type, typed, jsonb_build_object('percent', percent)), meant, typed || ' as a ' || percent)
FROM (VALUES
  ('numeric', '12.5%', 'fraction', '0.125'), ('numeric', '12,5 %', 'number', '12.5'),
  ('numeric', '-0.07%', 'fraction', '-0.0007'), ('numeric', '(3%)', 'fraction', '-0.03'),
  ('numeric', '%18', 'number', '18'), ('numeric', '7％', 'number', '7'), ('numeric', '0.3', 'fraction', '0.3'),
  ('integer', '1 200%', 'fraction', '12'), ('double_precision', '7%', 'fraction', '0.07')
) cases(type, typed, percent, meant);
SELECT refuses(format('SELECT sieve.cast_to_%s(%L, %L)', type, typed, options), '22', cause, typed)
FROM (VALUES
  ('numeric', '12%', '{}', 'Set percent'), ('integer', '12%', '{"percent": "fraction"}', 'allow_loss'),
  ('numeric', '12%%', '{"percent": "number"}', '%%'), ('numeric', '$12%', '{"percent": "number"}', '%'),
  ('decimal_money', '12%', '{"percent": "number"}', 'no amount')) cases(type, typed, options, cause);

SELECT is(pg_temp.cast_to(type, typed, jsonb_build_object('epoch_unit', unit, 'time_zone', zone)), meant, typed)
FROM (VALUES
  ('timestamptz', '1700000000', 'seconds', NULL, '2023-11-14 22:13:20+00'),
  ('timestamptz', '-1.5', 'seconds', 'Asia/Tokyo', '1969-12-31 23:59:58.5+00'),
  ('timestamp', '1700000000123', 'milliseconds', NULL, '2023-11-14 22:13:20.123'),
  ('timestamp', '1.7e9', 'seconds', 'Asia/Tokyo', '2023-11-15 07:13:20'),
  ('timestamp', '20230419', 'seconds', NULL, '1970-08-23 03:33:39'), ('date', '86400', 'seconds', NULL, '1970-01-02'),
  ('date', '1', 'spreadsheet', NULL, '1900-01-01'), ('date', '59', 'spreadsheet', NULL, '1900-02-28'),
  ('date', '61', 'spreadsheet', NULL, '1900-03-01'), ('date', '2958465', 'spreadsheet', NULL, '9999-12-31'),
  ('timestamp', '45292,3333333333', 'spreadsheet', NULL, '2024-01-01 08:00:00'),
  ('timestamptz', '45292.5', 'spreadsheet', 'Europe/Paris', '2024-01-01 11:00:00+00'),
  ('date', '1.7.2022', 'seconds', NULL, '2022-01-07')) cases(type, typed, unit, zone, meant);
SELECT refuses(format('SELECT sieve.cast_to_%s(%L, %L)', type, typed, jsonb_build_object('epoch_unit', unit)),
  '22', cause, typed)
FROM (VALUES
  ('date', '45292', NULL, 'epoch_unit'), ('date', '60', 'spreadsheet', '29 February'),
  ('date', '0', 'spreadsheet', 'start at 1'), ('date', '45292.5', 'spreadsheet', 'allow_loss'),
  ('date', '1', 'seconds', 'allow_loss'), ('timestamptz', '1700000000123', 'seconds', 'epoch_unit'),
  ('timestamptz', '1.0000001', 'seconds', 'microsecond')) cases(type, typed, unit, cause);
SELECT is(sieve.cast_to_date(45292, '{"epoch_unit": "spreadsheet"}'), '2024-01-01', 'an integer');
SELECT is(sieve.cast_to_timestamptz(jsonb '1e3', '{"epoch_unit": "milliseconds"}'), '1970-01-01 00:00:01Z', 'JSON');
SELECT refuses('SELECT sieve.cast_to_date(45292)', '42804', 'epoch_unit', 'an integer needs the option');
SELECT refuses($$SELECT sieve.cast_to_date(jsonb '45292')$$, '22', 'epoch_unit', 'and so does a JSON number');
SELECT is(retyped('CREATE TABLE t AS SELECT 86400::bigint AS v', 'timestamptz', options => '{"epoch_unit": "seconds"}'),
  '1970-01-02 00:00:00+00', 'a column of numbers');

SELECT * FROM finish();
ROLLBACK;
