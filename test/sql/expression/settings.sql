-- No setting of the connection changes a result, but for the documented defaults of options.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';

CREATE TEMP TABLE mixed (id int PRIMARY KEY, span interval, ratio float8, bytes bytea, days daterange, at timestamptz,
  words text[], doc jsonb, blobs bytea[]);
INSERT INTO mixed VALUES
  (1, '-1 day 2 hours', 0.1::float8 + 0.2, '\x41ff', '[2024-03-01,2024-04-02)', '2024-03-01 10:00Z', '{a,NULL}',
    '{"span": "-1 days +02:00:00"}', ARRAY['\x41'::bytea]),
  (2, '3 hours', 0.3, '\x42', '[2024-05-06,2024-06-07)', '2024-03-02 10:00Z', '{a,"NULL"}', '{}', '{}');

CREATE FUNCTION pg_temp.outcomes() RETURNS text[] LANGUAGE sql AS $$
  SELECT ARRAY(
    SELECT sieve.list_records('mixed', query, options)::text FROM unnest(ARRAY[
      '{}', '{"limit": 300}', '{"filter": {"equal": {"column": "words", "parameter": "{a,NULL}"}}}',
      '{"filter": {"equal": [{"json_get": {"column": "doc", "parameter": "span"}}, {"column": "span"}]}}',
      '{"filter": {"element_in_json_array_untyped": [{"column": "ratio"}, {"literal": [[0.3]]}]}}']::jsonb[]) query)
    || ARRAY(
    SELECT sieve.list_records('mixed', jsonb_build_object('select', ARRAY[
        jsonb_build_object('as', 'json', 'expr', fn('convert_to_json', col(name)))]), options)::text
      || walk('mixed', jsonb_build_object('limit', 1, 'order', ARRAY[jsonb_build_object('column', name)]), options)
      || sieve.build_expr('mixed', fn('null', col(name)), options)
    FROM unnest('{span,ratio,bytes,days,at,words}'::text[]) name)
    || ARRAY(SELECT id::text FROM sieve.filter_rows(NULL::mixed,
      fn('equal', fn('convert_to_json', col('ratio')), lit('0.3')), options))
  FROM (VALUES ('{"time_zone": "Asia/Tokyo", "date_order": "ymd"}'::jsonb)) given(options)
$$;
CREATE FUNCTION pg_temp.outcomes_under(name text, value text) RETURNS text[] LANGUAGE plpgsql AS $$
DECLARE
  before CONSTANT text := current_setting(name);
  outcomes text[];
BEGIN
  PERFORM set_config(name, value, true);
  outcomes := pg_temp.outcomes();
  PERFORM set_config(name, before, true);
  RETURN outcomes;
END
$$;

SELECT is(pg_temp.outcomes_under(name, value), pg_temp.outcomes(), format('%s = %s', name, value)) FROM (VALUES
  ('DateStyle', 'German'), ('DateStyle', 'SQL, DMY'), ('IntervalStyle', 'sql_standard'), ('IntervalStyle', 'iso_8601'),
  ('extra_float_digits', '-3'), ('bytea_output', 'escape'), ('TimeZone', 'America/Lima'), ('array_nulls', 'off'),
  ('quote_all_identifiers', 'on'), ('transform_null_equals', 'on'), ('standard_conforming_strings', 'off'),
  ('timezone_abbreviations', 'India')) settings(name, value);
SELECT is(sieve.list_records('mixed', '{"limit": 1, "select": [{"as": "j", "expr": {"convert_to_json": {"column": "at"}}}]}',
  '{"time_zone": "CET"}') #>> '{results,0,j}', '2024-03-01T11:00:00+01:00', 'a moment becomes JSON in time_zone');
SELECT is(current_setting('TimeZone'), 'UTC', 'which leaves the connection''s zone alone');

SELECT is(ids('mixed', test('id', 'element_in_json_array_untyped', '"[2, 7]"')), '2', 'a list sent as JSON text');
SELECT is(ids('mixed', test('id', 'element_in_json_array_untyped', '"2, 7"')), '22P02 invalid_value /filter/args/1',
  'text that is no JSON');

SELECT * FROM finish();
ROLLBACK;
