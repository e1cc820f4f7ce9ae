BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
CALL create_bikes();
CREATE TEMP TABLE repairs (id bigint PRIMARY KEY, bike_id int REFERENCES bikes, took interval);
INSERT INTO repairs VALUES (1, 1, '1 hour'), (2, 1, '2 hours'), (3, 3, NULL);

-- The results, which build_query must give too.
CREATE FUNCTION pg_temp.rows_of(rel regclass, query jsonb, options jsonb DEFAULT '{}') RETURNS jsonb LANGUAGE plpgsql AS $$
DECLARE
  listed CONSTANT jsonb := sieve.list_records(rel, query, options) -> 'results';
  built jsonb;
BEGIN
  EXECUTE format($q$SELECT coalesce(jsonb_agg(page.*), '[]') FROM (%s) page$q$, sieve.build_query(rel, query, options)) INTO built;
  ASSERT built = listed, format('build_query gives %s, and list_records %s', built, listed);
  RETURN listed;
END
$$;

SELECT is(pg_temp.rows_of(rel::regclass, query::jsonb), want::jsonb, description) FROM (VALUES
  ('bikes', '{"limit": 1, "select": ["*", {"as": "year", "expr": {"truncate_to_year": {"column": "made"}}}]}',
    '[{"id": 1, "brand_id": 1, "price": 4, "made": "2021-01-05 AD", "year": "2021-01-01 AD"}]', 'all columns and an expression'),
  ('bikes', '{"offset": 2, "limit": 2, "select": [{"column": "name", "via": ["brands"]}, {"as": "n", "column": "id"}]}',
    '[{"name": "Beech", "n": 3}, {"name": null, "n": 4}]', 'a parent''s column'),
  ('repairs', '{"limit": 1, "select": [{"via": ["bikes", "brands"], "select": ["name"]}]}',
    '[{"brands": {"name": "Aspen"}}]', 'a grandparent as an object'),
  ('brands', '{"select": [{"relation": "bikes", "order": [{"column": "made", "direction": "desc"}], "select": ["id",
      {"as": "fixes", "relation": "repairs", "filter": {"not_null": {"column": "took"}}}]}]}',
    '[{"bikes": [{"id": 2, "fixes": []}, {"id": 1, "fixes": [{"id": "1", "bike_id": 1, "took": "P0Y0M0DT1H0M0S"},
      {"id": "2", "bike_id": 1, "took": "P0Y0M0DT2H0M0S"}]}]}, {"bikes": [{"id": 3, "fixes": []}]}, {"bikes": []}]',
    'children in children, written as in any page'),
  ('bikes', '{"limit": 1, "select": [{"as": "b", "via": ["brands"], "select": [{"relation": "bikes", "select": ["id"]}]}]}',
    '[{"b": {"bikes": [{"id": 1}, {"id": 2}]}}]', 'siblings'),
  ('brands', '{"limit": 1, "select": [{"relation": "bikes", "limit": 0}, {"as": "none", "relation": "bikes", "select": []}]}',
    '[{"bikes": [], "none": [{}, {}]}]', 'no children, and no columns'),
  ('brands', '{"limit": 1, "order": [{"column": "name"}], "select": [{"as": "name", "column": "id"}, {"as": "place", "column": "id"}]}',
    '[{"name": 1, "place": 1}]', 'names that hide a column or one of ours'),
  ('bikes', '{"limit": 1, "select": [{"as": "x", "expr": {"not_null": {"divide": [{"literal": 1}, {"subtract": {"column": "id", "parameter": 2}}]}}}]}',
    '[{"x": true}]', 'nothing is computed for the row after the page')) cases(rel, query, want, description);
SELECT is(sieve.list_records('brands', '{"select": ["id", {"as": "n", "expr": {"length": {"column": "name"}}}, {"relation": "bikes"}]}')
  -> 'columns', '[{"name": "id", "type": "integer"}, {"name": "n", "type": "integer"}, {"name": "bikes", "type": "jsonb"}]', 'columns');
SELECT is(walk('brands', '{"limit": 1, "order": [{"column": "secret"}], "select": ["id", {"relation": "bikes"}]}'), '3,2,1', 'by cursor');
SELECT is(sieve.list_records('bikes', '{"limit": 1, "group": {"columns": [{"column": "name", "via": ["brands"]}]},
    "order": [{"column": "name", "via": ["brands"], "direction": "desc", "nulls": "last"}]}') #> '{grouping,groups}',
  '[{"id": 1, "count": 1, "results_eq": {"name": "Beech"}, "result_indices": [0]}]', 'a group by a parent''s column');

SELECT is(page('brands', jsonb_build_object('select', entries::jsonb)), want, entries) FROM (VALUES
  ('["*", "id"]', '22023 invalid_query /select/1'),
  ('[{"expr": {"literal": 1}}]', '22023 invalid_query /select/0'),
  ('[{"as": "", "column": "id"}]', '22023 invalid_query /select/0/as'),
  (format('[{"as": "%s", "column": "id"}]', repeat('é', 32)), '22023 invalid_query /select/0/as'),
  ('[{"as": "x"}]', '22023 invalid_query /select/0'),
  ('[{"column": "id", "limit": 1}]', '22023 unknown_key /select/0/limit'),
  ('[{"relation": "bike"}]', '42703 unknown_relation /select/0/relation'),
  ('[{"relation": "bikes", "filter": null}]', '22023 invalid_expression /select/0/filter'),
  ('[{"relation": "bikes", "limit": 10001}]', '54000 limit_too_large /select/0/limit'),
  ('[{"relation": "bikes", "select": ["id", {"via": ["brands"], "select": ["nme"]}]}]',
    '42703 unknown_column /select/0/select/1/select/0'),
  ('[{"relation": "bikes", "order": [{"column": "x"}]}]', '42703 unknown_column /select/0/order/0')) cases(entries, want);
SELECT is(page('brands', '{"keys": "attnum", "select": ["id", {"relation": "bikes"}]}'), '22023 invalid_query /select/1', 'by attnum');
SELECT alike(page('brands', ('{"select": [' || repeat('{"relation": "bikes", "select": [{"via": ["brands"], "select": [', 5)
  || repeat(']}]}', 5) || ']}')::jsonb), '54000 too_deep %', 'nine levels');
SELECT is(page('brands', jsonb_build_object('select', ARRAY(
    SELECT jsonb_build_object('as', 'x' || n, 'column', 'id') FROM generate_series(0, 1600) n))),
  '54000 too_many_keys /select/1600', '1,601 outputs');

-- Two brands have three bikes, and these have three repairs.
SELECT is(page('brands', query::jsonb, jsonb_build_object('max_limit', most)), want, format('max_limit %s: %s', most, query))
FROM (VALUES
  ('{"limit": 2, "select": ["id", {"relation": "bikes"}]}', 3, '1,2'),
  ('{"limit": 2, "select": ["id", {"relation": "bikes"}]}', 2, '54000 limit_too_large /select'),
  ('{"limit": 1, "select": ["id", {"relation": "bikes"}]}', 2, '1'),
  ('{"limit": 2, "select": ["id", {"relation": "bikes", "limit": 1}]}', 2, '1,2'),
  ('{"select": ["id", {"relation": "bikes", "select": [{"relation": "repairs"}]}]}', 6, '1,2,3'),
  ('{"select": ["id", {"relation": "bikes", "select": [{"relation": "repairs"}]}]}', 5, '54000 limit_too_large /select'))
  cases(query, most, want);
SELECT refuses(sieve.build_query('brands', '{"limit": 2, "select": [{"relation": "bikes"}]}', '{"max_limit": 2}'), '54000',
  'max_limit', 'built SQL does not cut children either');

SELECT is(pg_temp.rows_of('brands', '{"limit": 1, "select": [{"relation": "bikes"}]}', '{"allow_columns": ["name"],
    "allow_relations": {"bikes": {"allow_columns": ["made"], "scope": {"greater": {"column": "price", "parameter": 5}}}}}'),
  '[{"bikes": [{"made": "2021-06-01 AD"}]}]', 'children have their own guards, and are joined by hidden keys');
SELECT is(pg_temp.rows_of('bikes', '{"limit": 1, "select": [{"via": ["brands"]}]}',
    '{"allow_relations": {"brands": {"scope": {"equal": {"column": "id", "parameter": 2}}}}}'),
  '[{"brands": null}]', 'a parent outside its scope is null');
SELECT is(page('brands', '{"limit": 1, "select": ["id", {"relation": "bikes"}]}', options::jsonb), want, options) FROM (VALUES
  ('{"allow_functions": ["equal"]}', '42703 unknown_relation /select/1/relation'),
  ('{"allow_functions": ["some"]}', '1'),
  ('{"allow_functions": [], "allow_relations": {"bikes": {}}}', '1'),
  ('{"allow_columns": ["id"]}', '42703 unknown_relation /select/1/relation')) cases(options, want);

CREATE ROLE outputs_reader;
GRANT SELECT ON brands TO outputs_reader;
GRANT SELECT (id, brand_id) ON bikes TO outputs_reader;
ALTER TABLE bikes ENABLE ROW LEVEL SECURITY;
CREATE POLICY cheap ON bikes USING (price < 10);
SET LOCAL ROLE outputs_reader;
SELECT is(pg_temp.rows_of('brands', '{"limit": 1, "select": [{"relation": "bikes"}]}'),
  '[{"bikes": [{"id": 1, "brand_id": 1}]}]', 'column privileges and row security hold in children');
RESET ROLE;

CREATE TEMP TABLE shops (id int PRIMARY KEY);
CREATE TEMP TABLE stocked (shop_id int REFERENCES shops, brand_id int REFERENCES brands);
SELECT refuses($$SELECT sieve.list_records('shops', '{"select": [{"relation": "brands"}]}')$$, '42703',
  'follow "stocked", and from it "via": ["brand_id"]. It has: stocked.', 'a many-to-many names its junction table');
SELECT refuses($$SELECT sieve.list_records('shops', '{"select": [{"relation": "brands"}]}', '{"allow_columns": ["id"]}')$$, '42703',
  'own keys). It has none that can be used.', 'unless that is hidden');

CALL create_stock();
SELECT is(sieve.list_records('stock', query || '{"limit": 201}', options), sieve.list_records('stock', query, options),
  format('a long page is written as a short one is: %s %s', query, options))
FROM unnest(ARRAY['{}', '{"keys": "attnum"}', '{"select": [{"as": "a\"%s''", "column": "seen"}]}']::jsonb[]) query,
  unnest(ARRAY['{}', '{"format": "iso", "time_zone": "-03:30"}']::jsonb[]) options;
SELECT is(sieve.list_records_as_text('stock')::jsonb, sieve.list_records('stock'), 'as text');

SELECT * FROM finish();
ROLLBACK;
