BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
CALL create_stock();
CREATE SCHEMA mine;
CREATE TYPE mine.size AS ENUM ('s', 'l');
CREATE FUNCTION mine.is_even(n int) RETURNS boolean LANGUAGE sql IMMUTABLE RETURN n % 2 = 0;
CREATE FUNCTION mine.is_even(n numeric) RETURNS boolean LANGUAGE sql IMMUTABLE RETURN true;
CREATE FUNCTION mine."Days %s"(day date, since date DEFAULT '2024-03-01') RETURNS int LANGUAGE sql RETURN day - since;
CREATE FUNCTION mine.total(VARIADIC parts numeric[]) RETURNS numeric LANGUAGE sql
RETURN (SELECT sum(part) FROM unnest(parts) part);
CREATE FUNCTION mine.larger(anyelement, anyelement) RETURNS anyelement LANGUAGE sql AS 'SELECT greatest($1, $2)';
CREATE FUNCTION mine.is_large(mine.size) RETURNS boolean LANGUAGE sql RETURN $1 = 'l';
SELECT sieve.register_function('mine.is_even(int)'),
  sieve.register_function('mine."Days %s"(date, date)', '{"id": "days"}'),
  sieve.register_function('mine.total(numeric[])', '{"expose": false}'),
  sieve.register_function('mine.larger(anyelement, anyelement)'),
  sieve.register_function('mine.is_large(mine.size)'),
  sieve.register_function('starts_with(text, text)',
    '{"id": "is_under", "hints": [{"id": "parameter", "index": 1, "hints": [{"id": "uri"}]}]}');

SELECT is(ids('stock', filter, wednesday()), want, filter::text) FROM (VALUES
  ('{"is_even": [{"column_reference": ["qty"]}]}'::jsonb, '2,5'),
  ('{"is_even": {"n": {"column": "qty"}}}', '2,5'),
  (fn('is_even', fn('divide', col('qty'), lit('1'))), '42804 type_mismatch /filter'),
  (fn('is_even', col('name')), '42804 type_mismatch /filter'),
  (fn('is_even'), '22023 wrong_argument_count /filter'),
  (fn('equal', fn('days', col('due')), lit('10')), '1'),
  (fn('equal', test('due', 'days', '"yesterday"'), lit('1')), '2'),
  (fn('equal', fn('total', col('qty'), col('reorder'), lit('0.5')), lit('3.5')), '2'),
  (fn('equal', test('due', 'larger', '"today"'), lit('"today"')), '1,2,4,5'),
  (fn('null', fn('larger', col('due'), col('qty'))), '42804 type_mismatch /filter/args/0'),
  (test('site', 'is_under', '"ftp:"'), '3')
) cases(filter, want);
SELECT refuses($$SELECT sieve.build_expr('stock', fn('is_even', lit('2.5')))$$, '22', '2.5',
  'a literal is not rounded for a parameter');

SELECT ok(sieve.list_functions() @> '[{"id": "days", "role": "transform", "returns": "numeric",
  "parameters": [{"name": "day", "accept": "point_in_time"}, {"name": "since", "optional": true}]}]',
  'the signature is PostgreSQL''s');
SELECT ok(NOT sieve.list_functions() @> '[{"id": "total"}]', 'expose: false');
SELECT is(jsonb_path_query_array(sieve.list_filters(), '$[*] ? (@.id starts with "is_").parameters[0].ui_types'),
  '[["number"], ["uri"]]', 'menus follow types and hints');

SELECT refuses(statement, '22023', mentions, mentions) FROM (VALUES
  ($$SELECT sieve.register_function('mine.is_even(numeric)')$$, 'already stands for mine.is_even(integer)'),
  ($$SELECT sieve.register_function('mine.is_even(numeric)', '{"id": "empty"}')$$, 'built in'),
  ($$SELECT sieve.register_function('mine.is_even(numeric)', '{"exposed": false}')$$, 'Did you mean "expose"?'),
  ($$SELECT sieve.register_function('generate_series(int, int)')$$, 'one value'),
  ($$SELECT sieve.register_function('sum(int)')$$, 'plain functions'),
  ($$SELECT sieve.unregister_function('is_evn')$$, 'Did you mean "is_even"?')) cases(statement, mentions);

DROP FUNCTION mine.is_large;
DROP TYPE mine.size;
SELECT is(ids('stock', fn('is_large', lit('"l"'))), '22023 dropped_function /filter',
  'a dropped function is named as such');
SELECT is(ids('stock', fn('is_large', lit('"l"')), '{"allow_functions": []}'), '22023 unknown_function /filter',
  'but not to a client who may not use it');
SELECT ok(sieve.list_functions() @> '[{"id": "is_even"}]' AND NOT sieve.list_functions() @> '[{"id": "is_large"}]',
  'and is left out');

-- As if a later release had added a built-in of this id.
UPDATE sieve_internal.registered_functions SET id = 'abs' WHERE id = 'is_even';
SELECT is(ids('stock', fn('abs', col('qty'))), '2,5', 'a registered id wins');
SELECT sieve.unregister_function('abs');
SELECT is(ids('stock', fn('abs', col('qty'))), '42804 type_mismatch /filter', 'until it is unregistered');

SELECT sieve.register_function('initcap(text)', '{"id": "to_text"}');
SELECT is(ids('stock', fn('equal', fn('to_text', col('name')), lit('"Nut_M4"'))), '1',
  'the id of a later built-in can be registered, and then means the user''s function');
SELECT is(jsonb_path_query_array(sieve.list_functions(), '$[*] ? (@.id == "to_text").name'), '["to_text"]',
  'also in the catalogue');

SELECT * FROM finish();
ROLLBACK;
