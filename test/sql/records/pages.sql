BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
CALL create_stock();

SELECT is(page('stock', query::jsonb), want, query) FROM (VALUES
  ('{"order": [{"column": "lead"}]}', '5,2,1,3,4'),
  ('{"order": [{"attnum": 3, "direction": "DESC"}]}', '4,1,3,2,5'),
  ('{"order": [{"column": "qty", "nulls": "first"}, {"column": "reorder", "direction": "desc"}]}', '4,5,2,3,1'),
  ('{"order": [{"expr": {"length": {"column": "name"}}, "direction": "desc"}]}', '4,3,5,1,2'),
  ('{"order": [{"expr": {"literal": 3}}, {"expr": {"literal": true}}]}', '1,2,3,4,5'),
  ('{"limit": 2, "offset": 1}', '2,3'),
  ('{"limit": 0}', ''),
  ('{"offset": 1e30}', ''),
  ('{"order": null, "after": null, "limit": null}', '1,2,3,4,5'),
  ('{"filter": null}', '22023 invalid_expression /filter'),
  ('[]', '22023 invalid_query'),
  ('{"filters": {}}', '22023 unknown_key /filters'),
  ('{"limit": -1}', '22023 invalid_query /limit'),
  ('{"limit": "5"}', '22023 invalid_query /limit'),
  ('{"offset": 1.5}', '22023 invalid_query /offset'),
  ('{"limit": 10001}', '54000 limit_too_large /limit'),
  ('{"count": true}', '22023 invalid_query /count'),
  ('{"select": "id"}', '22023 invalid_query /select'),
  ('{"select": ["id", "id"]}', '22023 invalid_query /select/1'),
  ('{"select": ["id", "nope"]}', '42703 unknown_column /select/1'),
  ('{"order": {"column": "id"}}', '22023 invalid_query /order'),
  ('{"order": ["id"]}', '22023 invalid_query /order/0'),
  ('{"order": [{"direction": "asc"}]}', '22023 invalid_query /order/0'),
  ('{"order": [{"column": "id", "direction": "asc; --"}]}', '22023 invalid_query /order/0/direction'),
  ('{"order": [{"expr": {"lenght": {"column": "name"}}}]}', '22023 unknown_function /order/0/expr')
) cases(query, want);

SELECT is(sieve.list_records('stock', query::jsonb) -> 'count', want::jsonb, 'count of ' || query) FROM (VALUES
  ('{}', '5'), ('{"limit": 2}', '5'), ('{"limit": 0}', '5'), ('{"offset": 3}', '5'), ('{"offset": 50}', '5'),
  ('{"filter": {"or": []}}', '0'), ('{"count": "none"}', 'null'), ('{"count": "estimated"}', '5')) cases(query, want);

SELECT is(sieve.list_records('stock', '{"select": ["seen", "id"], "limit": 1, "count": "none"}') - 'next_cursor',
  '{"columns": [{"name": "seen", "type": "timestamp with time zone"}, {"name": "id", "type": "integer"}],
    "results": [{"id": 1, "seen": "2024-03-13T14:00:00Z AD"}], "count": null, "grouping": null}', 'the whole answer');
SELECT is(sieve.list_records('stock', '{"select": ["qty"], "keys": "attnum"}') #> '{results,0}',
  '{"3": 5}', 'keyed by attnum');
SELECT is(page('stock', '{}', '{"max_limit": 2}'), '1,2', 'the default limit yields to max_limit');
SELECT results_eq(sieve.build_query('stock', '{"select": ["id", "due"], "order": [{"column": "lead"}], "limit": 2}'),
  $$VALUES (5, '2023-12-31 AD'), (2, '2024-03-13 AD')$$, 'build_query');

-- A filter that fails on row 4000 shows how far the table was read.
CREATE TEMP TABLE long AS SELECT n AS id FROM generate_series(1, 5000) n;
ALTER TABLE long ADD PRIMARY KEY (id);
ANALYZE long;
SELECT is(page('long', jsonb_build_object('limit', 2, 'count', mode,
    'filter', fn('lesser', fn('divide', lit('1'), test('id', 'subtract', '4000')), lit('1')))), want, 'count ' || mode)
FROM (VALUES ('none', '1,2'), ('estimated', '1,2'), ('exact', '22012 division by zero')) modes(mode, want);
SELECT is(sieve.list_records('long', '{"count": "estimated"}') -> 'count', '5000', 'the planner''s estimate');

SELECT * FROM finish();
ROLLBACK;
