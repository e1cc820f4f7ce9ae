BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
CALL create_bikes();

SELECT is(page('brands', query::jsonb, '{"allow_columns": ["id", "name"]}'), want, query) FROM (VALUES
  ('{"select": ["secret"]}', '42703 unknown_column /select/0'),
  ('{"filter": {"null": {"column_id": 3}}}', '42703 unknown_column /filter/null'),
  ('{"order": [{"attnum": 3}]}', '42703 unknown_column /order/0'),
  ('{"group": {"columns": ["secret"]}}', '42703 unknown_column /group/columns/0'),
  ('{"duplicate_only": ["secret"]}', '42703 unknown_column /duplicate_only/0'),
  ('{"filter": {"some": {"relation": "bikes", "args": [{"and": []}]}}}',
    '42703 unknown_relation /filter')) cases(query, want);
SELECT is(sieve.list_records('brands', '{}', '{"allow_columns": ["id", "name"]}') #> '{results,0}',
  '{"id": 1, "name": "Aspen"}', 'results');
SELECT is(sieve.check_filter('brands', test('secrt', 'equal', '1'),
  '{"allow_columns": ["id"]}') #>> '{0,message}' LIKE '%secret%',
  false, 'a hidden column is not suggested');
SELECT results_eq($$SELECT id, secret FROM sieve.filter_rows(NULL::brands, '{"and": []}',
  '{"allow_columns": ["id"], "scope": {"equal": {"column": "secret", "parameter": "y"}}}')$$,
  'VALUES (2, NULL::text)', 'filter_rows');
SELECT refuses($$SELECT sieve.filter_rows(NULL::brands, '{"and": []}', '{"max_limit": 2}')$$, '54000',
  'max_limit', 'too many rows');

CREATE TEMP TABLE ranked (rank int PRIMARY KEY, id text);
INSERT INTO ranked VALUES (1, 'c'), (2, 'a'), (3, 'b');
SELECT is(walk('ranked', '{"limit": 1}', '{"allow_columns": ["id"]}'), 'a,b,c', 'a hidden key does not order the rows');
SELECT is(sieve_internal.decode_cursor(
  sieve.list_records('ranked', '{"limit": 1}', '{"allow_columns": ["id"]}') -> 'next_cursor')
  - '{now,order}'::text[], '{"offset": 1}', 'nor does it enter the cursor');

SELECT is(page('bikes', query::jsonb, '{"allow_functions": ["equal", "empty"]}'), want, query) FROM (VALUES
  ('{"filter": {"equal": {"column": "price", "parameter": 19}}}', '2'),
  ('{"filter": {"null": {"column": "price"}}}', '4,5'),
  ('{"filter": {"or": []}}', '22023 unknown_function /filter'),
  ('{"order": [{"expr": {"abs": {"column": "id"}}}]}', '22023 unknown_function /order/0/expr'),
  ('{"group": {"columns": ["id"], "preproc": ["abs"]}}', '22023 unknown_function /group/preproc/0')) cases(query, want);
SELECT is(ids('brands', '{"contains": {"column": "name", "parameter": "a", "case_sensitive": false}}',
  '{"allow_functions": ["contains"]}'),
  '22023 unknown_function /filter/contains', 'case_sensitive leads to another function');

CREATE TEMP TABLE given AS SELECT jsonb_build_object('scope', test('id', 'equal', '1')) AS scoped;
SELECT is(page('bikes', '{"duplicate_only": {"columns": ["price"], "among": "all"}}', scoped), '',
  'duplicates within the scope') FROM given;
SELECT is(sieve.list_records('bikes', '{"group": {"columns": ["price"]}}', scoped) #> '{grouping,groups,0,count}',
  '1', 'groups') FROM given;
SELECT is(sieve.list_records('bikes', '{"count": "estimated", "limit": 0}',
  '{"scope": {"null": {"column": "price"}}}') -> 'count', '2',
  'no estimate from statistics');
SELECT is(ids('bikes', '{"or": [{"literal": true}, {"literal": true}]}', scoped), '1', '"or" stays inside') FROM given;
SELECT results_eq('SELECT id FROM bikes ' || sieve.build_where_clause('bikes', '{"and": []}', scoped), 'VALUES (1)',
  'where clause') FROM given;
SELECT results_eq('SELECT id FROM bikes WHERE ' || sieve.build_expr('bikes', '{"and": []}', scoped), 'VALUES (1)',
  'build_expr') FROM given;
SELECT is(page('bikes', '{}', '{"scope": {}}'), '22023 invalid_expression /options/scope', 'a malformed scope');

SELECT is(ids('brands', jsonb_build_object('type', 'some', 'relation', 'bikes', 'args', ARRAY[filter]),
  options::jsonb), want, description)
FROM (VALUES
  (test('price', 'equal', '4'), '{"allow_relations": {"brand_id": {}}}', '1,2', 'allowed under another of its names'),
  (test('price', 'equal', '4'), '{"allow_relations": {}}', '42703 unknown_relation /filter', 'not named'),
  (test('price', 'equal', '4'), '{"allow_relations": {"bikes": {"allow_columns": ["id"]}}}',
    '42703 unknown_column /filter/args/0/args/0', 'its own columns'),
  (test('price', 'equal', '4'),
    '{"allow_relations": {"bikes": {"scope": {"greater": {"column": "id", "parameter": 1}}}}}', '2', 'its own scope'),
  ('{"null": {"column": "secret", "via": ["brands"]}}', '{"allow_columns": ["id"], "allow_relations": {"bikes": {}}}',
    '42703 unknown_relation /filter/args/0/null/via/0', 'no way onward'),
  ('{"null": {"column": "secret", "via": ["brands"]}}',
    '{"allow_columns": ["id"], "allow_relations": {"bikes": {"allow_relations": {"brands": {}}}}}',
    '42703 unknown_column /filter/args/0/null', 'the way back has the first table''s limits'),
  (fn('not_null', fn('divide', lit('1'), test('price', 'subtract', '19'))),
    '{"scope": {"greater": {"column": "name", "parameter": "B"}}, "allow_relations": {"bikes": {}}}', '2',
    'no error from others'' rows')
) cases(filter, options, want, description);

SELECT * FROM finish();
ROLLBACK;
