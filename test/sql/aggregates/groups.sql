BEGIN;
SELECT no_plan();
CALL create_bikes();

SELECT is(groups('bikes', query::jsonb), want, description) FROM (VALUES
  ('{}', '5', 'by default, one row with the count'),
  ('{"by": ["brand_id"]}', '1|2 2|1 -|2', 'NULL is a group, and comes last'),
  ('{"by": ["price"], "measures": []}', '4 19 -', 'without measures, the distinct values'),
  ('{"by": ["price"], "filter": {"or": []}}', '', 'no rows give no groups'),
  ('{"by": [{"column": "name", "via": ["brand_id"]}]}', 'Aspen|2 Beech|1 -|2', 'by a parent''s column'),
  ('{"by": [{"as": "one", "expr": {"literal": 7}}]}', '7|5', 'by a constant'),
  ('{"by": ["brand_id"], "order": [{"column": "count", "direction": "desc"}]}', '1|2 -|2 2|1', '"by" breaks ties'),
  ('{"by": ["brand_id"], "limit": 1, "offset": 1}', '2|1', 'limit and offset'),
  ('{"by": ["brand_id"], "having": {"and": [{"not_null": {"column": "brand_id"}},
    {"greater": {"column": "count", "parameter": "1"}}]}}', '1|2', 'having, on keys and measures'),
  ('{"having": {"lesser": {"column": "count", "parameter": 5}}}', '', 'having may drop the one row'),
  ('{"measures": [{"as": "x", "expr": {"literal": 1}}]}', '1', 'a constant measure has one row too'),
  ('{"measures": [{"as": "share", "expr": {"round": [{"divide": [
    {"count": {"filter": {"equal": {"column": "price", "parameter": 4}}}}, {"count": []}]}, {"literal": 1}]}}]}', '0.4',
    'an expression over aggregates'),
  ('{"measures": [{"as": "a", "expr": {"sum": {"column": "price", "filter": {"or": []}}}},
    {"as": "b", "expr": {"type": "sum", "args": [{"column": "price"}], "filter": {"lesser": [{"column": "id"},
      {"literal": 3}]}}},
    {"as": "c", "expr": {"sum": {"multiply": [{"column": "price"}, {"column": "id"}]}}},
    {"as": "d", "expr": {"percentile": {"value": {"column": "price"}, "fraction": {"literal": 1}}}},
    {"as": "e", "expr": {"max": {"column": "name", "via": ["brand_id"]}}},
    {"as": "f", "expr": {"type": "count"}}]}', '-|23|54|19|Beech|5', 'each spelling'),
  ('{"by": ["brand_id"], "measures": [{"as": "p", "expr": {"collect": {"column": "price"}}}]}',
    '1|[4, 19] 2|[4] -|[]', 'collect, for each group'),

  ('{"measures": [{"as": "x", "expr": {"add": [{"count": []}, {"column": "price"}]}}]}',
    '22023 invalid_expression /measures/0/expr/add/1', 'a column outside of an aggregate'),
  ('{"measures": [{"as": "x", "expr": {"search": [{"literal": "a"}]}}]}',
    '22023 invalid_expression /measures/0/expr', 'a search outside of an aggregate'),
  ('{"measures": [{"as": "x", "expr": {"sum": {"count": []}}}]}',
    '22023 invalid_expression /measures/0/expr/sum', 'an aggregate of an aggregate'),
  ('{"measures": [{"as": "x", "expr": {"count": {"null": {"column": "price"}}}}]}',
    '22023 invalid_argument /measures/0/expr', 'the count of a condition'),
  ('{"measures": [{"as": "x", "expr": {"count": {"filter": null}}}]}',
    '22023 invalid_expression /measures/0/expr/count/filter', 'a null filter'),
  ('{"measures": [{"as": "x", "expr": {"count": {"filter": {"equal": {"column": "price", "parameter": "x"}}}}}]}',
    '22P02 invalid_value /measures/0/expr/count/filter/equal/parameter', 'a fault in an aggregate''s filter'),
  ('{"measures": [{"as": "x", "expr": {"sum": []}}]}', '22023 wrong_argument_count /measures/0/expr', 'no argument'),
  ('{"measures": [{"expr": {"count": []}}]}', '22023 invalid_query /measures/0', 'a measure without a name'),
  ('{"by": ["id"], "measures": [{"as": "id", "expr": {"count": []}}]}', '22023 invalid_query /measures/0',
    'a name twice'),
  ('{"by": [{"as": "b", "via": ["brand_id"], "select": ["id"]}]}', '22023 invalid_query /by/0', 'a nested key'),
  ('{"by": [{"as": "n", "expr": {"count": []}}]}', '22023 invalid_expression /by/0/expr', 'an aggregate as a key'),
  ('{"having": {"null": {"column": "price"}}}', '42703 unknown_column /having/null/column',
    'having knows only outputs'),
  ('{"by": ["brand_id"], "order": [{"column": "name", "via": ["brand_id"]}]}',
    '42703 unknown_relation /order/0/via/0', 'no relation leads on from a group'),
  ('{"having": null}', '22023 invalid_expression /having', 'a null having'),
  ('{"limit": 10001}', '54000 limit_too_large /limit', 'a limit above max_limit'),
  ('{"select": ["id"]}', '22023 unknown_key /select', 'an unknown key')
) cases(query, want, description);

SELECT is(sieve.aggregate_records('bikes', '{"by": ["brand_id"], "limit": 1, "totals": true,
    "having": {"greater": {"column": "n", "parameter": 1}},
    "measures": [{"as": "n", "expr": {"count": []}}, {"as": "mean", "expr": {"avg": {"column": "price"}}}]}'),
  '{"columns": [{"name": "brand_id", "type": "integer"}, {"name": "n", "type": "bigint"},
      {"name": "mean", "type": "numeric"}],
    "results": [{"brand_id": 1, "n": 2, "mean": "11.5"}], "count": 2, "totals": {"n": 5, "mean": "9"}}',
  'count is of the groups that pass, and totals are of all rows');
SELECT is(sieve.aggregate_records('bikes', '{"by": ["brand_id"], "totals": true,
  "measures": [{"as": "n", "expr": {"count_distinct": {"column": "price"}}}]}') -> 'totals', '{"n": 2}',
  'a total that cannot be merged is computed from the rows');
SELECT is(sieve.aggregate_records('bikes') -> 'totals', 'null', 'totals are null unless asked for');

SELECT is(groups('bikes', '{"measures": [{"as": "c", "expr": {"collect": {"column": "id"}}}]}', options::jsonb), want,
  'collect under ' || options)
FROM (VALUES ('{"max_limit": 5}', '[1, 2, 3, 4, 5]'), ('{"max_limit": 4}', '54000 limit_too_large /measures/0/expr'),
  ('{"max_limit": 2}', '54000 limit_too_large /measures/0/expr')) cases(options, want);
SELECT is(groups('bikes', '{"by": ["brand_id"], "measures": [{"as": "c", "expr": {"collect": {"column": "id"}}}]}',
  '{"max_limit": 4}'), '54000 limit_too_large /measures', 'the values of all groups count together');
SELECT is(groups('bikes', jsonb_build_object('measures', ARRAY(
  SELECT jsonb_build_object('as', 'p' || n, 'expr', test('price', 'percentile', to_jsonb(n / 100.0)))
  FROM generate_series(0, 40) n))), '54000 too_many_keys /measures/30/expr', 'too many sorts');

-- Over a relation.
CREATE TEMP TABLE shops (id int PRIMARY KEY, brand_id int REFERENCES brands);
INSERT INTO shops VALUES (1, 1), (2, 1), (3, 1), (4, 3);
SELECT is(sieve.list_records('brands', '{"select": [
    {"as": "worth", "expr": {"sum": {"relation": "bikes", "column": "price"}}},
    {"as": "shops", "expr": {"count": {"relation": "shops"}}},
    {"as": "cheap", "expr": {"collect": {"relation": "bikes", "column": "id",
      "filter": {"lesser": {"column": "price", "parameter": 5}}}}},
    {"as": "middle", "expr": {"median": {"relation": "bikes", "column": "price"}}}]}') -> 'results',
  '[{"worth": "23", "shops": 3, "cheap": [1], "middle": "11.5"}, {"worth": "4", "shops": 0, "cheap": [3],
    "middle": "4"},
    {"worth": null, "shops": 1, "cheap": [], "middle": null}]',
      'two relations do not multiply, and counts are numbers');
SELECT is(ids('brands', '{"equal": [{"count": {"relation": "bikes"}}, {"literal": 0}]}'), '3', 'in a filter');
SELECT is(walk('brands', '{"limit": 1, "order": [{"expr": {"avg": {"relation": "bikes", "column": "price"}}}]}'),
  '2,1,3',
  'in an order, by cursor');
SELECT is(groups('brands', '{"by": [{"as": "shops", "expr": {"count": {"relation": "shops"}}}],
  "measures": [{"as": "bikes", "expr": {"sum": {"type": "count", "relation": "bikes"}}}]}'), '0|1 1|0 3|2',
  'as a key, and inside a measure''s aggregate');
SELECT is(groups('brands', '{"measures": [{"as": "n", "expr": {"count": {"relation": "shops"}}}]}'),
  '22023 invalid_expression /measures/0/expr', 'but it is no measure itself');
SELECT is(page('brands', query::jsonb, '{"max_limit": 4}'), want, description) FROM (VALUES
  ('{"select": ["id", {"as": "c", "expr": {"collect": {"relation": "bikes", "column": "id"}}}]}', '1,2,3',
    'collected values within max_limit'),
  ('{"select": [{"as": "c", "expr": {"coalesce": [{"collect": {"relation": "bikes", "column": "id"}}]}},
    {"relation": "shops", "limit": 1}]}', '54000 limit_too_large /select', 'collected values count with children'),
  ('{"select": [{"relation": "bikes"}], "totals": [{"as": "c", "expr": {"collect": {"column": "id"}}}]}',
    '54000 limit_too_large /totals', 'also those of the totals'),
  ('{"group": {"columns": ["id"], "preproc": ["sum"]}}', '22023 invalid_query /group/preproc/0', 'no preproc')
) cases(query, want, description);
SELECT is(jsonb_path_query_array(sieve.check_filter('brands', '{"greater": [{"sum": {"relation": "bikes", "column": "x",
  "filter": {"column": "y"}}}, {"count": []}]}'), '$[*].path'),
  '["/greater/0/sum/filter", "/greater/0/sum/column", "/greater/1"]', 'check_filter finds each fault');
SELECT is(sieve.normalize_expr('{"sum": {"relation": "bikes", "column": "price", "filter": {"and": []}}}'),
  fn('sum', col('price')) || jsonb_build_object('relation', 'bikes', 'filter', fn('and')), 'the normal form');

CREATE FUNCTION pg_temp.count(n integer) RETURNS integer LANGUAGE sql RETURN n + 1;
SELECT sieve.register_function('pg_temp.count(integer)');
SELECT is(groups('bikes', '{}'), '5', 'a registered "count" does not replace the default measure');

SELECT * FROM finish();
ROLLBACK;
