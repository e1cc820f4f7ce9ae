BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
CALL create_bikes();
CALL create_stock();

SELECT is(walk('bikes', query::jsonb || '{"limit": 1}'), want, query) FROM (VALUES
  ('{"duplicate_only": ["price"]}', '1,3,4,5'),
  ('{"duplicate_only": ["price", "brand_id"]}', '4,5'),
  ('{"duplicate_only": ["id"]}', ''),
  ('{"duplicate_only": ["price"], "filter": {"greater": {"column": "id", "parameter": 1}}}', '4,5'),
  ('{"duplicate_only": {"columns": ["price"], "among": "all"},
    "filter": {"greater": {"column": "id", "parameter": 1}}}', '3,4,5'),
  ('{"duplicate_only": ["price"], "group": {"columns": ["brand_id"]},
    "order": [{"column": "made", "direction": "desc"}]}', '1,3,5,4'),
  ('{"group": {"columns": ["made"], "preproc": ["truncate_to_year"]},
    "order": [{"column": "price", "direction": "desc"}]}', '4,2,1,3,5'),
  ('{"group": {"columns": ["made"], "preproc": ["truncate_to_year"]},
    "order": [{"column": "made", "direction": "desc"}]}', '5,3,2,1,4')
) cases(query, want);

SELECT is(page('bikes', query::jsonb), want, query) FROM (VALUES
  ('{"duplicate_only": []}', '22023 invalid_query /duplicate_only'),
  ('{"duplicate_only": {"among": "all"}}', '22023 invalid_query /duplicate_only'),
  ('{"group": {"columns": ["price"], "preproc": ["truncate_to_year"]}}', '42804 type_mismatch /group/preproc/0'),
  ('{"group": {"columns": ["price"], "preproc": ["floor_to"]}}', '22023 wrong_argument_count /group/preproc/0'),
  ('{"group": {"columns": ["price"], "preproc": [["floor_to", "x"]]}}', '22P02 invalid_value /group/preproc/0/1'),
  ('{"group": {"columns": ["price"], "preproc": [null, null]}}', '22023 invalid_query /group/preproc'),
  ('{"group": {"columns": ["price"], "preproc": ["literal"]}}', '22023 invalid_query /group/preproc/0')
) cases(query, want);

SELECT is(sieve.list_records('bikes', '{"duplicate_only": ["price"], "limit": 1}') -> 'count', '4',
  'duplicates are counted');
SELECT is(sieve.list_records('bikes', jsonb_build_object('limit', 1, 'filter', test('id', 'greater', '1'),
  'duplicate_only', '{"columns": ["price"], "among": "all"}'::jsonb)) -> 'count', '3', 'also among all rows');
CREATE TEMP TABLE lists AS SELECT id, nums::int[] FROM (VALUES (1, NULL), (2, NULL), (3, '{}')) listed(id, nums);
SELECT is(page('lists', '{"duplicate_only": ["nums"]}'), '1,2', 'a NULL array is not an empty one');

SELECT is(sieve.list_records(rel::regclass, query::jsonb) #> '{grouping,groups}', want::jsonb, query) FROM (VALUES
  ('bikes', '{"group": {"columns": ["made"], "preproc": ["truncate_to_year"]}, "limit": 2}',
    '[{"id": 1, "count": 1, "results_eq": {"made": "2020-01-01 AD"}, "result_indices": [0]},
      {"id": 2, "count": 3, "results_eq": {"made": "2021-01-01 AD"}, "result_indices": [1]}]'),
  ('bikes', '{"group": {"columns": [3]}, "offset": 2, "limit": 2, "keys": "attnum", "select": ["id"]}',
    '[{"id": 1, "count": 1, "results_eq": {"3": 19}, "result_indices": [0]},
      {"id": 2, "count": 2, "results_eq": {"3": null}, "result_indices": [1]}]'),
  ('bikes', '{"group": {"columns": ["price", "brand_id"], "preproc": [["floor_to", 20]]}, "limit": 2}',
    '[{"id": 1, "count": 2, "results_eq": {"price": "0", "brand_id": 1}, "result_indices": [0, 1]}]'),
  ('bikes', '{"group": {"columns": ["price"]}, "filter": {"greater": {"column": "id", "parameter": 1}}, "limit": 1}',
    '[{"id": 1, "count": 1, "results_eq": {"price": 4}, "result_indices": [0]}]'),
  ('bikes', '{"group": {"columns": ["price"]}, "offset": 9}', '[]'),
  ('stock', '{"group": {"columns": ["owner"], "preproc": ["email_domain"]}, "offset": 1, "limit": 2}',
    '[{"id": 1, "count": 2, "results_eq": {"owner": "example.org"}, "result_indices": [0, 1]}]')
) cases(rel, query, want);

CREATE TEMP VIEW planned AS SELECT id, price, current_setting('enable_nestloop') AS loops FROM bikes;
SELECT is(sieve.list_records('planned', '{"duplicate_only": ["price"]}') #>> '{results,0,loops}', 'off',
  'duplicates are not searched in a nested loop');
SELECT is(sieve.list_records('planned') #>> '{results,0,loops}', 'on', 'other queries may use one');

SELECT * FROM finish();
ROLLBACK;
