BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
CREATE EXTENSION citext;
CREATE TYPE stage AS ENUM ('Drafted', 'shipped', '');
CREATE DOMAIN step AS stage;
CREATE COLLATION pg_temp.any_case (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
CREATE TEMP TABLE notes (id int PRIMARY KEY, body text, nick citext, code char(4), turkish text COLLATE "tr-x-icu",
  loose text COLLATE pg_temp.any_case, step step, ref uuid, tags text[], doc jsonb, day date, lead interval,
    ratio float8);
INSERT INTO notes VALUES
  (1, 'Élan 5%', 'Kim', 'Ab', 'ISI', 'Élan', 'Drafted', 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11', '{NULL}', '{"a": "x"}',
    '0044-03-15 BC', '1 day 2 hours', 0.1::float8 + 0.2),
  (2, E' \t\n\u00A0\u3000', '', ' ', 'isi', ' ', '', NULL, '{}', '{"a": " "}', '2024-03-13', NULL, NULL),
  (3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', NULL, NULL, NULL);

SELECT is(ids('notes', fn('blank', value)) || '|' || ids('notes', fn('not_blank', value)), expected,
  'blank ' || value::text)
FROM (VALUES
  (col('body'), '2,3|1'), (col('nick'), '2,3|1'), (col('code'), '2,3|1'), (col('loose'), '2,3|1'),
    (col('step'), '2,3|1'),
  (col('tags'), '2,3|1'), (col('doc'), '3|1,2'), (test('doc', 'json_get', '"a"'), '2,3|1'), (col('day'), '3|1,2'),
  (lit('null'), '1,2,3|')) cases(value, expected);

SELECT is(ids('notes', filter), expected, filter::text) FROM (VALUES
  (test('body', 'equal_case_insensitive', '"éLAN 5%"'), '1'),
  (test('body', 'equal_case_insensitive', '"élan%"'), ''),
  (test('body', 'equal_case_insensitive', '"elan 5%"'), ''),
  (test('code', 'equal_case_insensitive', '"aB "'), '1'),
  (test('turkish', 'equal_case_insensitive', '"ısı"'), '1'),
  (test('turkish', 'equal_case_insensitive', '"İSİ"'), '2'),
  (test('loose', 'equal_case_insensitive', '"ÉLAN"'), '1'),
  (test('step', 'equal_case_insensitive', '"drafted"'), '1'),
  (test('step', 'equal_case_insensitive', '"no label"'), ''),
  (fn('equal_case_insensitive', col('turkish'), col('loose')), '42804 type_mismatch /filter'),
  ('{"equal": {"column": "body", "parameter": "ÉLAN 5%", "case_sensitive": false}}', '1'),
  ('{"equal": {"column": "body", "parameter": "ÉLAN 5%", "case_sensitive": true}}', ''),
  ('{"equal": {"column": "id", "parameter": 2, "case_sensitive": false}}', '2'),
  (test('body', 'not_contains', '"%"'), '2,3'),
  (test('body', 'not_contains', '"LAN"'), '1,2,3'),
  (test('nick', 'not_contains', '"KI"'), '2,3'),
  (test('loose', 'not_contains', '"LAN"'), '2,3'),
  (fn('not', test('body', 'not_contains', '"lan"')), '1'),
  ('{"not_contains": {"column": "body", "parameter": "LAN", "case_sensitive": false}}', '2,3'),
  (test('step', 'starts_with', '"Dr"'), '1'),
  (test('step', 'matches', '"^d"'), ''),
  (test('ref', 'contains_case_insensitive', '"9C0B"'), '1'),
  (fn('contains_case_insensitive', col('day'), col('loose')), '42804 type_mismatch /filter'),
  (test('id', 'not_contains', '"1"'), '42804 type_mismatch /filter'),
  (fn('equal', fn('concat', col('nick'), lit('"!"')), lit('"KIM!"')), '1'),
  (fn('equal', fn('to_lowercase', fn('concat', col('turkish'), col('loose'))), lit('"ısıélan"')), '1')
) cases(filter, expected);

CREATE TEMP TABLE makers (id int PRIMARY KEY, note_id int REFERENCES notes);
INSERT INTO makers VALUES (1, 1), (2, 2), (3, NULL);
SELECT is(ids('makers', '{"not_contains": {"column": "body", "via": ["note_id"], "parameter": "lan"}}'), '2,3',
  'not_contains keeps a row that has no parent');

SET LOCAL DateStyle = 'German';
SET LOCAL IntervalStyle = 'iso_8601';
SET LOCAL extra_float_digits = -3;
SELECT is(sieve.list_records('notes', jsonb_build_object('limit', 1,
  'select', jsonb_build_array(jsonb_build_object('as', 'v', 'expr', expr)))) #>> '{results,0,v}', expected, expr::text)
FROM (VALUES
  (fn('to_text', col('day')), '0044-03-15 BC'),
  (fn('to_text', col('lead')), '1 day 02:00:00'),
  (fn('to_text', col('ratio')), '0.30000000000000004'),
  (fn('to_text', test('doc', 'json_get', '"a"')), 'x'),
  (fn('concat', col('code'), lit('null'), lit('"%s"'), col('id'), lit('true'), test('doc', 'json_get', '"b"')),
    'Ab%s1true')
) cases(expr, expected);

SET LOCAL bytea_output = 'escape';
CREATE TEMP TABLE files AS SELECT 'A'::bytea AS bytes;
SELECT is((SELECT count(*) FROM sieve.filter_rows(NULL::files,
  fn('ends_with', fn('to_text', col('bytes')), lit('"x41"')))),
  1::bigint, 'bytes are written in hex');

WITH RECURSIVE rounds(wrapper, n, expr) AS (
  SELECT wrapper, 0, col('body') FROM unnest('{convert_to_json,list}'::text[]) wrapper
  UNION ALL SELECT wrapper, n + 1, fn('to_text', fn(wrapper, expr)) FROM rounds WHERE n < 40)
SELECT alike(ids('notes', fn('blank', expr)), '54000 too_deep %', 'text cannot be doubled over and over by ' || wrapper)
FROM rounds WHERE n = 40;

SELECT * FROM finish();
ROLLBACK;
