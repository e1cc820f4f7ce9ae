-- The options json_as_text and text_search_config, and the days between dates.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
CALL create_stock();

SELECT is(ids('stock', filter, '{"json_as_text": true}'), expected, filter::text) FROM (VALUES
  (test('tags', 'equal', '"[\"a\", \"b\"]"'), '1'),
  (test('tags', 'equal', '"\"b\""'), '5'),
  (test('tags', 'equal', '["b"]'), '3'),
  (test('tags', 'equal', '"b"'), '22P02 invalid_value /filter/args/1'),
  (test('tags', 'in', '["[]", "[\"b\"]"]'), '2,3'),
  (test('tags', 'json_contains', '"[\"a\"]"'), '1'),
  (test('tags', 'json_has_key', '"a"'), '1'),
  (fn('equal', test('tags', 'json_get', '0'), lit('"b"')), '3'),
  (fn('in', test('tags', 'json_get', '0'), lit('["b"]')), '3'),
  (fn('json_contains', test('tags', 'json_get', '0'), lit('"b"')), '3'),
  (test('name', 'equal', '"nut_m4"'), '1')) cases(filter, expected);
SELECT is(ids('stock', test('tags', 'equal', '"b"'), '{"json_as_text": false}'), '5',
  'without it a string is a string');

CREATE SCHEMA languages;
CREATE TEXT SEARCH CONFIGURATION languages."My words" (COPY = english);
CREATE TEXT SEARCH CONFIGURATION languages.own (COPY = english);
CREATE TEMP TABLE posts AS SELECT 1 AS id, 'running shoes' AS body;
CREATE FUNCTION pg_temp.found(config text) RETURNS text LANGUAGE sql
RETURN ids('posts', test('body', 'full_text', '"runs"'), jsonb_build_object('text_search_config', config));
SET LOCAL default_text_search_config = 'simple';
SELECT is(pg_temp.found(config), expected, format('text_search_config %L', config)) FROM (VALUES
  (NULL, ''), ('English', '1'), ('languages."My words"', '1'),
    ('own', '22023 invalid_option /options/text_search_config'),
  ('a.b.c "', '22023 invalid_option /options/text_search_config')) cases(config, expected);
SET LOCAL search_path = public, languages;
SELECT is(pg_temp.found('own'), '1', 'it is found on the caller''s search path');

CREATE INDEX by_words ON posts USING gin (to_tsvector('own', body));
SET LOCAL enable_seqscan = off;
SELECT matches(plan_of('SELECT FROM posts ' || sieve.build_where_clause('posts', test('body', 'full_text', '"runs"'),
  '{"text_search_config": "own", "scope": {"not_null": {"column": "id"}}}')), 'by_words',
    'its index serves under a scope');

-- The four dates lie 2, 0, -49 and 73 days back.
CREATE FUNCTION pg_temp.age() RETURNS jsonb LANGUAGE sql RETURN fn('subtract', fn('current_date'), col('due'));
SELECT is(ids('stock', filter, wednesday()), expected, description) FROM (VALUES
  (fn('greater', pg_temp.age(), lit('"1 week"')), '5', 'days beside a duration'),
  (fn('lesser', lit('"36 hours"'), pg_temp.age()), '1,5', 'on either side'),
  (fn('equal', pg_temp.age(), lit('"2"')), '1', 'a number stays a number'),
  (fn('greater', pg_temp.age(), col('lead')), '5', 'beside a column'),
  (fn('between', pg_temp.age(), lit('0'), lit('"3 days"')), '1,2', 'between'),
  (fn('in', pg_temp.age(), lit('["48 hours", 73]')), '1,5', 'in a list'),
  (fn('greater', fn('abs', pg_temp.age()), lit('"1 month"')), '3,5', 'without its sign'),
  (fn('equal', fn('add', pg_temp.age(), lit('1')), lit('"3 days"')), '1', 'plus a number'),
  (fn('equal', fn('add', pg_temp.age(), col('lead')), lit('"12 days"')), '1', 'plus a duration'),
  (fn('equal', fn('subtract', pg_temp.age(), lit('"1 day"')), lit('"1 day"')), '1', 'minus a written one'),
  (fn('greater', col('qty'), lit('"1 week"')), '22P02 invalid_value /filter/args/1', 'no other number counts days')
) cases(filter, expected, description);
SELECT is(sieve.list_records('stock', jsonb_build_object('limit', 1, 'select', jsonb_build_array(
  jsonb_build_object('as', 'age', 'expr', pg_temp.age()))), wednesday()) -> 'results', '[{"age": 2}]',
    'it stays an integer');

SELECT * FROM finish();
ROLLBACK;
