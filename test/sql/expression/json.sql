BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
CREATE TEMP TABLE docs (id int PRIMARY KEY, b jsonb, j json, word text);
INSERT INTO docs SELECT n, doc::jsonb, doc::json, 'b' FROM unnest(ARRAY[
  '["a", "b"]', '[]', '"b"', NULL, '[1, {"k": 2}]', '{"k": 10, "s": {"t": ["x"]}}', '{"k": "9"}',
  '{"k": null}', '{"k": true}'])
  WITH ORDINALITY listed(doc, n);

SELECT is(ids('docs', replace(filter::text, 'DOC', name)::jsonb), want, name || ' ' || filter)
FROM unnest('{b,j}'::text[]) name, (VALUES
  (fn('lesser', fn('json_array_length', col('DOC')), lit('2')), '2'),
  (fn('json_array_not_empty', col('DOC')), '1,5'),
  (test('DOC', 'json_array_contains', '"[\"b\"]"'), '1'),
  (test('DOC', 'json_array_contains', '"\"b\""'), '1'),
  (test('DOC', 'json_array_contains', '["b", "a"]'), '1'),
  (test('DOC', 'json_array_contains', '1'), '5'),
  (test('DOC', 'json_array_contains', '{"k": 2}'), '5'),
  (test('DOC', 'json_array_contains', '"b"'), '22P02 invalid_value /filter/args/1'),
  (test('DOC', 'equal', '"b"'), '3'),
  (test('DOC', 'equal', '"[]"'), ''),
  (test('DOC', 'in', '[[], "b", null]'), '2,3,4'),
  (test('DOC', 'json_contains', '{"k": 10}'), '6'),
  (test('DOC', 'json_has_key', '"s"'), '6'),
  (fn('greater', test('DOC', 'json_get', '"k"'), lit('5')), '6'),
  (fn('greater', lit('"99"'), test('DOC', 'json_get', '"k"')), '7'),
  (fn('not_equal', test('DOC', 'json_get', '"k"'), lit('9')), '6'),
  (fn('greater', test('DOC', 'json_get', '"k"'), col('id')), '6'),
  (fn('in', test('DOC', 'json_get', '"k"'), lit('[10, 9, true]')), '6,9'),
  (fn('not_in', test('DOC', 'json_get', '"k"'), lit('[9]')), '6'),
  (fn('not_null', test('DOC', 'json_get', '"k"')), '6,7,9'),
  (test('DOC', 'json_get', '"k"'), '9'),
  (fn('starts_with', fn('json_get', col('DOC'), lit('"s"'), lit('"t"'), lit('0')), lit('"x"')), '6'),
  (fn('equal', test('DOC', 'json_get', '-1'), lit('"b"')), '1'),
  (fn('equal', fn('json_get', col('DOC'), lit('"s"'), lit('"t"')), lit('["x"]')), '6'),
  (fn('equal', fn('add', test('DOC', 'json_get', '"k"'), lit('1')), lit('11')), '6'),
  (fn('equal', fn('coalesce', test('DOC', 'json_get', '"k"'), lit('0')), lit('0')), '1,2,3,4,5,8'),
  (fn('element_in_json_array_untyped', lit('"1"'), col('DOC')), '5'),
  (fn('element_in_json_array_untyped', col('word'), col('DOC')), '1'),
  (fn('equal', fn('convert_to_json', col('word')), col('DOC')), '3')
) cases(filter, want);

SELECT * FROM finish();
ROLLBACK;
