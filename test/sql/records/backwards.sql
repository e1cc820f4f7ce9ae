BEGIN;
SELECT no_plan();
CREATE TEMP TABLE steps (id int PRIMARY KEY, band text, note text);
INSERT INTO steps SELECT id, CASE WHEN id < 5 THEN 'low' ELSE 'top' END, NULL FROM generate_series(1, 7) id;
CREATE TEMP VIEW loose AS TABLE steps;
CREATE FUNCTION pg_temp.at(rel regclass, rows int, more jsonb DEFAULT '{}') RETURNS jsonb LANGUAGE sql
RETURN jsonb_build_object('before', sieve.list_records(rel, jsonb_build_object('limit', rows) || more) -> 'next_cursor') || more;

SELECT is(page(rel, pg_temp.at(rel, 5) || '{"limit": 2}'), '4,5', 'the cursor that led on leads back: ' || rel) || E'\n'
  || is(sieve.list_records(rel, pg_temp.at(rel, 5) || '{"limit": 2}') - '{columns,results,previous_cursor}'::text[],
    jsonb_build_object('count', 7, 'grouping', NULL, 'next_cursor', pg_temp.at(rel, 5) -> 'before'),
    'with the whole count, and the cursor as it was sent: ' || rel) || E'\n'
  || is(page(rel, pg_temp.at(rel, 2) || '{"limit": 5}'), '1,2', 'a short first page: ' || rel) || E'\n'
  || is(sieve.list_records(rel, pg_temp.at(rel, 2) || '{"limit": 2}') -> 'previous_cursor', 'null',
    'nothing comes before a full first page: ' || rel) || E'\n'
  || is(page(rel, '{"before": "end", "limit": 3}'), '5,6,7', 'the last page: ' || rel) || E'\n'
  || is(sieve.list_records(rel, '{"before": "end", "limit": 3}') -> 'next_cursor', 'null', 'has no next: ' || rel) || E'\n'
  || is(page(rel, jsonb_build_object('limit', 2, 'after',
    sieve.list_records(rel, '{"before": "end", "limit": 3}') -> 'previous_cursor')), '5,6',
    'a previous_cursor leads on too: ' || rel) || E'\n'
  || is(sieve.list_records(rel, '{"before": "end", "filter": {"or": []}}') - 'columns',
    '{"results": [], "count": 0, "grouping": null, "next_cursor": null, "previous_cursor": null}', 'no rows: ' || rel) || E'\n'
  || is(sieve.list_records(rel, '{"before": "end", "limit": 4, "group": {"columns": ["band"]}}') #> '{grouping,groups}',
    '[{"id": 1, "count": 4, "results_eq": {"band": "low"}, "result_indices": [0]},
      {"id": 2, "count": 3, "results_eq": {"band": "top"}, "result_indices": [1, 2, 3]}]', 'groups: ' || rel) || E'\n'
  || results_eq(sieve.build_query(rel, pg_temp.at(rel, 5) || '{"limit": 2, "select": ["id"]}'), 'VALUES (4), (5)',
    'build_query: ' || rel)
FROM unnest('{steps,loose}'::regclass[]) rel;
SELECT is(walk_back('steps', '{"limit": 2, "order": [{"column": "id"}, {"column": "note"}]}'), '1,2,3,4,5,6,7',
  'a last key that is NULL');

SELECT is(page('steps', query), want, query::text) FROM (VALUES
  (pg_temp.at('steps', 2) || '{"after": "x"}', '22023 invalid_query /before'),
  ('{"before": "end", "offset": 1}', '22023 invalid_query /offset'),
  ('{"before": "start"}', '22023 invalid_cursor /before'),
  ('{"after": "end"}', '22023 invalid_cursor /after'),
  (pg_temp.at('steps', 2) || '{"order": [{"column": "band"}]}', '22023 invalid_cursor /before'),
  ('{"count": {}}', '22023 invalid_query /count/up_to'),
  ('{"count": {"up_to": -1}}', '22023 invalid_query /count/up_to'),
  ('{"count": {"upto": 1}}', '22023 unknown_key /count/upto'),
  ('{"order": [{"column": "band", "natural": 1}]}', '22023 invalid_query /order/0/natural')) cases(query, want);

SELECT is(concat_ws(' ', listed -> 'count', listed -> 'count_is_exact'), want, format('up to %s with %s', most, more))
FROM (VALUES (6, '{"limit": 1}', '6 false'), (7, '{"limit": 1}', '7 true'), (8, '{"limit": 1}', '7 true'),
    (3, '{}', '3 false'), (0, '{"limit": 0}', '0 false'), (5, '{"offset": 9}', '5 false'),
    (5, '{"duplicate_only": ["band"], "limit": 1}', '5 false')) cases(most, more, want),
  sieve.list_records('steps', more::jsonb || jsonb_build_object('count', jsonb_build_object('up_to', most))) listed;

CREATE TEMP TABLE rooms (id int PRIMARY KEY, name text COLLATE "C");
INSERT INTO rooms VALUES (1, 'hall 10'), (2, 'Hall 9'), (3, 'hall 009b'), (4, NULL), (5, 'hall 0'), (6, 'hall 9a'), (7, '');
SELECT is(walk('rooms', query), want, entry) || E'\n' || is(walk_back('rooms', query), want, 'backwards: ' || entry)
FROM (VALUES
  ('{"natural": true}', '7,2,5,6,3,1,4'), ('{"case_sensitive": false}', '7,5,3,1,2,6,4'),
  ('{"natural": true, "case_sensitive": false, "direction": "desc"}', '4,1,3,6,2,5,7'),
  ('{"natural": true, "column": "id"}', '1,2,3,4,5,6,7')) cases(entry, want),
  jsonb_build_object('limit', 2, 'order', ARRAY['{"column": "name"}' || entry::jsonb]) query;
SELECT is(page('rooms', pg_temp.at('rooms', 2, '{"order": [{"column": "name"}]}')
  || '{"order": [{"column": "name", "natural": true}]}'), '22023 invalid_cursor /before', 'a natural order is another order');
SELECT is(walk('rooms', query), '4,6,2,5,3,1,7', 'keys that are too long to repeat for each stretch') || E'\n'
  || is(walk_back('rooms', query), '4,6,2,5,3,1,7', 'and backwards')
FROM jsonb_build_object('expr', fn('equal', col('name'), lit(to_jsonb(repeat('x', 3000)))), 'nulls', 'first') long,
  jsonb_build_object('limit', 2, 'order', ARRAY[long,
    jsonb_build_object('expr', fn('or', test('id', 'equal', '2'), test('id', 'equal', '6')), 'direction', 'desc'),
    '{"expr": {"equal": {"column": "id", "parameter": 7}}}', '{"column": "id", "direction": "desc"}']) query;
CREATE INDEX by_natural_name ON rooms (sieve.natural_key(name), id);
SET LOCAL enable_seqscan = off;
SELECT matches(plan_of(sieve.build_query('rooms', '{"order": [{"column": "name", "natural": true}]}')),
  'by_natural_name', 'an index serves it');

SELECT * FROM finish();
ROLLBACK;
