-- A write reads its values as cast_record does, whether they look plain or not.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';

CREATE DOMAIN pg_temp.code AS varchar(3) CHECK (VALUE <> 'bad');
CREATE TYPE pg_temp.stay AS (nights int, starts date);
CREATE TYPE pg_temp.mood AS ENUM ('calm', 'wild');
CREATE TEMP TABLE forms (id serial PRIMARY KEY, small smallint, whole int, big bigint, exact numeric,
  price numeric(5, 2),
  single real, double float8, flag boolean, words text, short varchar(3), padded char(3), code pg_temp.code, day date,
  local timestamp(0), moment timestamptz, clock time(0), span interval, hours interval hour, token uuid, doc json,
  tree jsonb, numbers int[], prices numeric(3, 1)[], codes pg_temp.code[], stay pg_temp.stay, mood pg_temp.mood,
  mail sieve.email, cash money, bits bit(2));

CREATE FUNCTION pg_temp.outcome(way text, name text, value jsonb, options jsonb) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  fields jsonb := jsonb_build_object(name, value);
  detail text;
BEGIN
  IF way = 'cast' THEN
    RETURN to_jsonb(sieve.cast_record(NULL::forms, fields, options)) -> name;
  ELSIF way = 'insert' THEN
    PERFORM sieve.insert_records('forms', jsonb_build_object('records', ARRAY[fields], 'select', '[]'::jsonb), options);
  ELSE
    PERFORM sieve.update_records('forms',
      jsonb_build_object('key', jsonb_build_object('id', max(id)), 'set', fields, 'select', '[]'::jsonb), options)
        FROM forms;
  END IF;
  RETURN to_jsonb(forms) -> name FROM forms ORDER BY id DESC LIMIT 1;
EXCEPTION WHEN data_exception OR undefined_column THEN
  RETURN SQLSTATE || ' ' || SQLERRM;
END
$$;
INSERT INTO forms DEFAULT VALUES;

SELECT is(ARRAY(
  SELECT format('%s in %s: %s, not %s', value, name, written, meant)
  FROM unnest(names::text[]) name, jsonb_array_elements(samples::jsonb) value,
    pg_temp.outcome('cast', name, value, options::jsonb) meant, unnest('{insert,update}'::text[]) way,
    pg_temp.outcome(way, name, value, options::jsonb) written
  WHERE written IS DISTINCT FROM meant), '{}', names || ' with ' || options)
FROM (VALUES
  ('{small,whole,big,exact,price,single,double,cash}', '{}',
    '[null, "", 1, "-7", 1.0, 1.5, "1.239", 999.999, 40000, "3000000000", 0.30000000000000004, 0.1234567890123456789,
      "1.234,50", true, [1]]'),
  ('{whole,price,double}', '{"decimal_separator": ",", "null_values": ["-9", "NA"], "allow_loss": true}',
    '["1.234", 1.234, "1,239", "-9", -9, "NA"]'),
  ('{words,short,padded,code,mood,mail,bits,flag}', '{}',
    '[null, "", "abc", "abcd", "abc ", "bad", "calm", "yes", "101", 12, true, {"a": 1}]'),
  ('{day,local,moment,clock,span,hours,token}', '{"time_zone": "Asia/Tokyo", "now": "2024-03-13T15:00:00Z"}',
    '["2024-03-13", "2024-13-45", "2024-03-13 10:00:00", "2024-03-13 10:00:00.5", "2024-03-13T10:00:00Z", "tomorrow",
      "10:30:00.5", "3 days", 5, "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11", "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380axx"]'),
  ('{doc,tree,numbers,prices,codes,stay}', '{}',
    '[null, "[1]", "{1,2}", 1, [], [1, null], [1.25], [[1], [2]], [[1], 2], ["bad"], ["abcd"],
      {"nights": "2"}, {"x": 1}]')
) cases(names, options, samples);

SELECT is(writes('insert', 'forms', '{"records": [{"whole": "x", "day": "2024-13-45"}, {"whole": 1},
  {"whole": "x", "code": "bad", "wrds": ""}]}'),
  '42703 unknown_column /records/2/wrds /records/0/whole /records/0/day /records/2/whole /records/2/code',
  'one error names every field');
SELECT alike(write_error('insert', 'forms', '{"records": [{}, {"wrds": ""}]}'),
  '%Record 2, field "wrds": There is no such column. Did you mean "words"?%', 'in words');
SELECT is(
  writes('insert', 'forms', '{"records": [{"exact": "1,5"}, {"exact": 1.0}, {}, {"exact": "1.00"}, {"exact": "1,5"}],
  "select": ["exact"]}'), '1.5;1.0;-;1.00;1.5', 'plain and other values in one column');

SELECT is(writes('insert', 'forms', jsonb_build_object('records', array_fill(fields::jsonb, ARRAY[copies]))), outcome,
  format('%s times %s is not written out', copies, fields))
FROM (VALUES ('{"tree": 1e131000}', 50, '54000 too_many_literals'),
  ('{"whole": [1e131000]}', 50, '54000 too_many_literals'), ('{"exact": 0e-16000}', 100, '54000 too_many_literals'),
  ('{"exact": "1e9999"}', 200, '54000 too_many_literals'),
    ('{"prices": "{1e9999}"}', 200, '54000 too_many_literals')) cases(fields, copies, outcome);
SELECT is(writes('delete', 'forms', jsonb_build_object('key', '{"id": 1}'::jsonb,
  'expect', format(expect, repeat(item, 200))::jsonb)), '54000 too_many_literals', 'nor is ' || expect)
FROM (VALUES ('{"prices": "{%s1}"}', '1e9999,'), ('{"tree": [%s1]}', '1e131000,')) cases(expect, item);

SELECT * FROM finish();
ROLLBACK;
