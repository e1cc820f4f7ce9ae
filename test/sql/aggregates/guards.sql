BEGIN;
SELECT no_plan();
CALL create_bikes();

CREATE FUNCTION pg_temp.measure(expr text) RETURNS jsonb LANGUAGE sql
RETURN jsonb_build_object('measures', ARRAY[jsonb_build_object('as', 'm', 'expr', expr::jsonb)]);

-- A bike outside the scope costs 19, which these would divide by zero for.
CREATE TEMP VIEW guards AS SELECT '{"scope": {"lesser": {"column": "price", "parameter": 10}},
  "allow_columns": ["id", "price", "brand_id"]}'::jsonb AS options,
  '{"divide": [{"literal": 15}, {"subtract": [{"literal": 19}, {"column": "price"}]}]}' AS risky;

SELECT is(groups('bikes', pg_temp.measure(format('{"round": {"sum": %s}}', risky)), options), '2',
  'a measure') FROM guards;
SELECT is(groups('bikes', format('{"by": ["price"], "having": {"not_null": %s}}', risky)::jsonb, options), '4|2',
  'having sees only groups in scope') FROM guards;
SELECT is(facets('bikes', format('{"facets": [{"as": "f", "expr": {"round": %s}, "selected": [1], "search": "1"},
  {"column": "price", "selected": [4, 19]}]}', risky)::jsonb, options), '1:2* / 4:2* 19:0*',
  'a selection does not reach past the scope') FROM guards;
SELECT is(answer(statement, 'bikes', query::jsonb, options), want, query) FROM guards, (VALUES
  ('aggregate', '{"by": ["made"]}', '42703 unknown_column /by/0'),
  ('aggregate', '{"measures": [{"as": "m", "expr": {"max": {"column": "made"}}}]}',
    '42703 unknown_column /measures/0/expr/max/column'),
  ('aggregate', '{"by": [{"column": "name", "via": ["brand_id"]}]}', '42703 unknown_relation /by/0/via/0'),
  ('list', '{"facets": ["made"]}', '42703 unknown_column /facets/0'),
  ('list', '{"totals": [{"as": "m", "expr": {"count": {"filter": {"null": {"column": "made"}}}}}]}',
    '42703 unknown_column /totals/0/expr/count/filter/null/column')
) cases(verb, query, want), format('SELECT sieve.%s_records($1, $2, $3)', verb) statement;

SELECT is(groups('bikes', query, '{"allow_functions": ["sum"]}'), want, description) FROM (VALUES
  ('{}', '5', 'the default measure needs no permission'),
  (pg_temp.measure('{"sum": {"column": "price"}}'), '27', 'an allowed aggregate'),
  (pg_temp.measure('{"count": []}'), '22023 unknown_function /measures/0/expr', 'another'),
  ('{"having": {"not_null": {"column": "count"}}}', '22023 unknown_function /having', 'allow_functions holds in having')
) cases(query, want, description);

SELECT is(grid(sieve.list_records('brands', '{"select": [{"as": "n", "expr": {"count": {"relation": "bikes"}}},
  {"as": "prices", "expr": {"collect": {"relation": "bikes", "column": "price"}}}]}',
  jsonb_build_object('allow_relations', jsonb_build_object('bikes', options)))), '1|[4] 1|[4] 0|[]',
  'related rows outside their scope are not counted') FROM guards;
SELECT is(facets('bikes', '{"facets": [{"column": "name", "via": ["brand_id"]}]}',
  '{"allow_relations": {"brand_id": {"scope": {"equal": {"column": "id", "parameter": 2}}}}}'), '-:4 Beech:1',
  'a parent outside its scope is NULL');
SELECT is(page('brands', jsonb_build_object('facets', ARRAY[jsonb_build_object('as', 'f', 'expr', many)],
    'totals', ARRAY[jsonb_build_object('as', 't', 'expr', fn('max',
      many))])) LIKE '54000 too_many_relations /totals/0/%',
  true, 'facets and totals share one allowance of relations')
FROM fn('coalesce', VARIADIC array_fill('{"count": {"relation": "bikes"}}'::jsonb, '{51}')) many;

-- "between" repeats its first argument, and "avg" its value.
CREATE TEMP VIEW doubling AS
WITH RECURSIVE levels(depth, tests, averages) AS (
  SELECT 0, fn('null', col('price')), col('id')
  UNION ALL
  SELECT depth + 1, fn('between', tests, lit('false'), lit('true')), fn('avg', averages) || '{"relation": "staff"}'
  FROM levels WHERE depth < 10)
SELECT * FROM levels WHERE depth = 10;
SELECT is(answer(format('SELECT sieve.%s_records($1, $2, $3)', verb), 'bikes', jsonb_build_object(key, ARRAY(
    SELECT jsonb_build_object('as', n::text, 'expr', CASE WHEN key = 'measures' THEN fn('max', test) ELSE test END)
    FROM generate_series(1, 20) n, fn('or', tests, test('id', 'equal', to_jsonb(n))) test)), '{}'),
  '54000 too_many_nodes /' || key, 'long expressions add up in ' || key)
FROM doubling, (VALUES ('aggregate', 'by'), ('aggregate', 'measures'), ('list', 'facets'), ('list', 'select'))
  lists(verb, key);
CREATE TEMP TABLE staff (id int PRIMARY KEY, boss int REFERENCES staff);
SELECT alike(ids('staff', fn('null', averages)), '54000 too_many_relations %', 'repeated relations count each time')
FROM doubling;

CREATE ROLE sieve_test_analyst;
GRANT SELECT (id, price) ON bikes TO sieve_test_analyst;
ALTER TABLE bikes ENABLE ROW LEVEL SECURITY;
CREATE POLICY cheap ON bikes USING (price < 10);
ANALYZE bikes;
SET LOCAL ROLE sieve_test_analyst;
SELECT is(groups('bikes', '{"by": ["price"], "measures": [{"as": "m", "expr": {"collect": {"column": "id"}}}]}'),
  '4|[1, 3]',
  'row security and column privileges hold for groups');
SELECT is(facets('bikes', '{"facets": ["id", {"column": "price", "search": "9"}]}'), '1:1 3:1 / ', 'and for facets');
SELECT is(groups('bikes', '{"by": ["made"]}'), '42703 unknown_column /by/0', 'an unreadable column is unknown');
RESET ROLE;

-- Whatever can be summed in parts can use parallel workers.
CREATE TABLE owners (id int PRIMARY KEY, city text);
CREATE TABLE pets (id int PRIMARY KEY, owner int REFERENCES owners, kind text, weight numeric);
INSERT INTO pets SELECT n, NULL, n % 3, n FROM generate_series(1, 3000) n;
ANALYZE pets, owners;
SET LOCAL parallel_setup_cost = 0;
SET LOCAL min_parallel_table_scan_size = 0;
SET LOCAL max_parallel_workers_per_gather = 2;
SELECT matches(plan_of(sql), '"Partial Mode": "Partial"', description) FROM (VALUES
  ((sieve_internal.prepare_aggregation('pets', '{"by": ["kind", {"column": "city", "via": ["owner"]}]}'
    || pg_temp.measure('{"avg": {"column": "weight"}}'), '{}', '{}')).sql, 'groups are parallel, also by a parent'),
  ((sieve_internal.prepare_listing('pets', '{"count": "none", "facets": [{"column": "kind", "selected": ["1"]},
    "owner"],
    "totals": [{"as": "m", "expr": {"sum": {"column": "weight"}}}]}', '{}', '{}')).sql, 'so are facets and totals')
) statements(sql, description);

SELECT * FROM finish();
ROLLBACK;
