-- An error from a row outside the scope would betray that row. Each filter here raises on row 2, and on no other.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'America/Lima';

CREATE TYPE float_range AS RANGE (subtype = float8);
CREATE TEMP TABLE risky (id int PRIMARY KEY, n int, huge numeric, ratio float8, word text, doc json, tree jsonb,
  day date, local timestamp, at timestamptz, stay tsrange, ratio_range float_range);
INSERT INTO risky VALUES
  (1, 1, 1, 1, '2020', '[1]', '{"a": 1}', '2020-01-01', '2020-01-01', '2020-01-01', '(,)', '(,)'),
  (2, -2147483648, 1e400, 1, '(', $$["\u0000"]$$, '{"a": 1}', '5000000-01-01', '294276-12-31 23:59',
    '4714-11-24 00:00Z BC', '(,)', '(,)');
ALTER TABLE risky ADD huges numeric[], ADD ratios float8[], ADD locals timestamp[], ADD ats timestamptz[],
  ADD period tstzrange DEFAULT '[2020-01-01,)';
UPDATE risky SET huges = ARRAY[huge], ratios = ARRAY[ratio], locals = ARRAY[local], ats = ARRAY[at];
CREATE TEMP TABLE parts (id int PRIMARY KEY, risky_id int REFERENCES risky, weight float8);
INSERT INTO parts VALUES (1, 1, 1), (2, 2, 1e308), (3, 2, 1e308);

-- The planner puts so costly a scope behind any filter.
CREATE FUNCTION is_first(id int) RETURNS boolean LANGUAGE plpgsql STABLE COST 1000000 AS 'BEGIN RETURN id = 1; END';
SELECT sieve.register_function('is_first(int)');
CREATE TEMP TABLE given AS SELECT jsonb_build_object('scope', fn('is_first', col('id'))) AS scoped,
  '{"allow_relations": {"risky_id": {}}}'::jsonb AS related;

CREATE FUNCTION pg_temp.raises_on_a_row(rel regclass, filter jsonb, options jsonb)
RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  statement CONSTANT text :=
    sieve.build_query(rel, jsonb_build_object('filter', filter, 'select', '{id}'::text[]), options);
BEGIN
  BEGIN
    EXECUTE statement;
    RETURN false;
  EXCEPTION WHEN data_exception THEN
    RETURN true;
  END;
END
$$;

SELECT is(
  ARRAY[pg_temp.raises_on_a_row('risky', filter, '{}'), pg_temp.raises_on_a_row('risky', filter, scoped || related)],
  '{t,f}', 'raises only without the scope: ' || filter::text)
FROM given, unnest(ARRAY[
  fn('not_null', fn('abs', col('n'))),
  fn('equal', col('huge'), col('ratio')),
  fn('in', col('huge'), fn('list', col('ratio'))),
  fn('not_null', fn('coalesce', col('huge'), col('ratio'))),
  fn('not_null', fn('list', col('huge'), col('ratio'))),
  fn('equal', col('huges'), col('ratios')),
  fn('range_contains', col('ratio_range'), col('huge')),
  fn('matches', lit('"a"'), col('word')),
  fn('not_null', fn('add', col('id'), lit('2147483646'))),
  fn('json_array_not_empty', col('doc')),
  fn('blank', col('doc')),
  fn('equal', col('doc'), col('tree')),
  fn('equal', test('tree', 'json_get', '"a"'), col('doc')),
  fn('not_null', fn('coalesce', col('doc'), col('tree'))),
  fn('element_in_json_array_untyped', col('id'), fn('coalesce', col('word'), lit('"[]"'))),
  fn('not_null', fn('truncate_to_year', col('day'))),
  fn('not_null', fn('truncate_to_hour', col('at'))),
  fn('not_null', test('at', 'extract', '"hour"')),
  fn('equal', col('local'), col('at')),
  fn('equal', col('locals'), col('ats')),
  fn('range_contains', col('stay'), col('day')),
  fn('within', col('at'), col('word')),
  fn('within', col('day'), col('period')),
  '{"greater": [{"sum": {"relation": "parts", "args": [{"column": "weight"}]}}, {"literal": 0}]}']) filter;

-- The same over a key: the scope is on the first table, or on the related one.
SELECT is(
  ARRAY[pg_temp.raises_on_a_row(rel, filter, related), pg_temp.raises_on_a_row(rel, filter, options)], '{t,f}',
  format('raises only without the scope: %s %s', filter, options))
FROM given, (VALUES (fn('some', fn('greater', test('weight', 'multiply', '10'), lit('100')))
  || '{"relation": "risky_id"}')) tests(of_parts), LATERAL (VALUES
  ('parts'::regclass, fn('lesser', col('huge') || '{"via": ["risky_id"]}', col('weight'))),
  ('parts', fn('matches', lit('"a"'), col('word') || '{"via": ["risky_id"]}')),
  ('risky', of_parts),
  -- Under "or", the related rows are a subquery and not a join.
  ('risky', fn('or', of_parts, test('id', 'lesser', '0')))) cases(rel, filter),
  unnest(ARRAY[
    scoped || related, jsonb_build_object('allow_relations', jsonb_build_object('risky_id', scoped))]) options;

SELECT * FROM finish();
ROLLBACK;
