BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
CALL create_stock();

SELECT is(sieve.normalize_expr(spelling), test('qty', 'lesser', '3'), spelling::text)
FROM unnest(ARRAY[
  '{"type": "lesser", "args": [{"type": "column", "value": "qty"}, {"type": "literal", "value": 3}]}',
  '{"lesser": [{"column_reference": ["qty"]}, {"literal": [3]}]}',
  '{"lesser": [{"column_name": "qty"}, {"literal": 3}]}',
  '{"lesser": {"rhs": {"literal": {"value": 3}}, "lhs": {"column_reference": {"column": "qty"}}}}',
  '{"type": "lesser", "lhs": {"column": "qty"}, "rhs": {"type": "literal", "value": 3}}',
  '{"lesser": {"column": "qty", "parameter": 3}}']::jsonb[]) spelling;

SELECT is(ids('stock', filter::jsonb), want, filter) FROM (VALUES
  ('{"lesser": [{"column_id": 3}, {"literal": 3}]}', '2,5'),
  ('{"lesser": [{"literal": 3}, {"type": "attnum", "value": 3}]}', '1'),
  ('{"not": {"empty": {"column": "name"}}}', '1,2,3,5'),
  ('{"not": {"value": {"null": {"column_id": [2]}}}}', '1,2,3,5'),
  ('{"not": {"type": "null", "args": [{"column": ["name"]}]}}', '1,2,3,5'),
  ('{"in": {"find": {"column": "qty"}, "bucket": [{"literal": 5}, {"column": "reorder"}]}}', '1,3'),
  ('{"in": [{"column": "qty"}, {"literal": [[3, 5]]}]}', '1,3'),
  ('{"in": {"column": "qty", "parameters": [2, 3]}}', '2,3,5'),
  ('{"between": {"column": "qty", "parameters": [3, 5]}}', '1,3'),
  ('{"contains": {"column": "name", "parameter": "NUT", "case_sensitive": false}}', '1,2'),
  ('{"contains": {"column": "name", "parameter": "NUT", "case_sensitive": true}}', ''),
  ('{"and": {"values": [{"literal": true}]}}', '1,2,3,4,5'),
  ('{"and": []}', '1,2,3,4,5'),
  ('{"or": []}', ''),
  ('{"lesser": [{"column": "due"}, {"type": "current_date"}]}', '1,2,3,5'),
  -- Nothing malformed matches all rows, and each path points into the JSON as it was sent.
  ('{}', '22023 invalid_expression /filter'),
  ('[]', '22023 invalid_expression /filter'),
  ('true', '22023 invalid_expression /filter'),
  ('{"type": "and"}', '22023 wrong_argument_count /filter'),
  ('{"and": {}}', '22023 wrong_argument_count /filter'),
  ('{"and": null}', '22023 invalid_expression /filter/and'),
  ('{"and": [[]]}', '22023 invalid_expression /filter/and/0'),
  ('{"type": "and", "args": null}', '22023 invalid_expression /filter/args'),
  ('{"type": "and", "arg": []}', '22023 unknown_key /filter/arg'),
  ('{"type": "and", "args": [], "not": true}', '22023 unknown_key /filter/not'),
  ('{"literal": 1}', '42804 type_mismatch /filter'),
  ('{"column": "qty"}', '42804 type_mismatch /filter'),
  ('{"or": [{"literal": false}, {"column": "qty"}]}', '42804 type_mismatch /filter/or/1'),
  ('{"lesser": [{"column_id": [3]}, 3]}', '22023 invalid_expression /filter/lesser/1'),
  ('{"lesser": [{"column_id": [3]}, {"type": "literal"}]}', '22023 invalid_expression /filter/lesser/1'),
  ('{"lesser": [{"column_id": [3]}, {"literal": []}]}', '22023 wrong_argument_count /filter/lesser/1'),
  ('{"lesser": [{"column_id": [3]}]}', '22023 wrong_argument_count /filter'),
  ('{"lesser": {"column": "qty"}}', '22023 wrong_argument_count /filter'),
  ('{"lesser": {"lsh": {"column": "qty"}}}', '22023 unknown_key /filter/lesser/lsh'),
  ('{"lesser": {"lhs": {"column": "qtty"}, "rhs": {"literal": 3}}}', '42703 unknown_column /filter/lesser/lhs'),
  ('{"lesser": {"column": "qtty", "parameter": 3}}', '42703 unknown_column /filter/lesser/column'),
  ('{"lesser": {"column": "qty", "parameter": "x"}}', '22P02 invalid_value /filter/lesser/parameter'),
  ('{"lesser": {"column": "qty", "parameter": null}}', '22023 null_comparison /filter/lesser/parameter'),
  ('{"in": {"column": "qty", "parameters": [1, "x"]}}', '22P02 invalid_value /filter/in/parameters/1'),
  ('{"in": {"find": {"column": "qty"}, "bucket": [1]}}', '22023 invalid_expression /filter/in/bucket/0'),
  ('{"in": [{"column": "qty"}, {"list": [{"literal": 1}, {"literal": "x"}]}]}',
    '22P02 invalid_value /filter/in/1/list/1'),
  ('{"lesser": {"column": "name", "parameter": "a", "case_sensitive": false}}',
    '22023 invalid_expression /filter/lesser/case_sensitive'),
  ('{"empty": [{"column_id": [3]}], "not_empty": [{"column_id": [2]}]}', '22023 invalid_expression /filter'),
  ('{"null": {"column_id": 99}}', '42703 unknown_column /filter/null'),
  ('{"null": {"column_id": -1}}', '42703 unknown_column /filter/null'),
  ('{"null": {"column": "ctid"}}', '42703 unknown_column /filter/null/column'),
  ('{"pg_is_in_recovery": []}', '22023 unknown_function /filter')
) cases(filter, want);

SELECT refuses($$SELECT sieve.build_where_clause('stock', test('qty', 'equals', '2'))$$, '22023',
  'Did you mean "equal"?', 'function typo');
SELECT refuses($$SELECT sieve.build_where_clause('stock', test('qtty', 'equal', '2'))$$, '42703',
  'Did you mean "qty"?', 'column typo');
SELECT refuses($$SELECT sieve.build_where_clause('stock', test('x', 'equal', '2'))$$, '42703',
  '"path": "/args/0"', 'path in the filter');
SELECT refuses($$SELECT sieve.build_where_clause('stock', NULL)$$, '22023', 'Expected an expression',
  'no filter is not all rows');
SELECT is(sieve.normalize_expr('{"in": {"column": "qty", "parameters": [1, null]}}'),
  fn('in', col('qty'), fn('list', lit('1'), lit('null'))), 'a predicate''s list');

SELECT is(jsonb_path_query_array(sieve.check_filter('stock', fn('or',
    test('nope', 'equal', '1'), test('qty', 'equal', '1'), fn('between', col('due'), lit('"pizza"'), lit('"pasta"')),
    '{"in": {"column": "qty", "parameters": ["a", 1, "b"]}}', col('qty'), '3',
    fn('equal', col('due'), col('qty')))), '$[*].path'),
  '["/args/0/args/0", "/args/2/args/1", "/args/2/args/2", "/args/3/in/parameters/0", "/args/3/in/parameters/2",
    "/args/4", "/args/5", "/args/6"]', 'check_filter reports every fault');
SELECT is(sieve.check_filter('stock', test('qty', 'equal', '1')), '[]', 'and none for a sound filter');
SELECT is(ARRAY(SELECT jsonb_object_keys(sieve.check_filter('stock', test('due', 'equal', '"x"')) -> 0) ORDER BY 1),
  '{code,message,path}', 'a fault has these keys');

SELECT * FROM finish();
ROLLBACK;
