BEGIN;
SELECT no_plan();
CALL create_bikes();
CREATE SCHEMA reports;
CREATE VIEW reports."Cheap" AS SELECT * FROM (VALUES (1, 1::bigint, 'x'), (3, 2, 'y'), (4, NULL, 'z')) listed(id, maker, tag);
CREATE TEMP TABLE given AS SELECT '{"primary_keys": {"reports.\"Cheap\"": ["id"]}, "foreign_keys": [
  {"name": "made_by", "table": "reports.\"Cheap\"", "columns": ["maker"], "foreign_table": "brands", "foreign_columns": ["id"]}]
}'::jsonb AS keys;

SELECT is(page('reports."Cheap"', '{"filter": {"equal": {"column": "name", "via": ["made_by"], "parameter": "Beech"}}}', keys),
  '3', 'a view refers to a table') FROM given;
SELECT is(sieve.list_records('brands', '{"limit": 1, "select": [{"relation": "Cheap", "select": ["tag"]}]}', keys) -> 'results',
  '[{"Cheap": [{"tag": "x"}]}]', 'and the table has its rows as children') FROM given;
SELECT is(sieve_internal.decode_cursor(sieve.list_records('reports."Cheap"', '{"limit": 2}', keys) -> 'next_cursor') -> 'values',
  '["3"]', 'its cursors hold values') FROM given;
SELECT is(walk_back('reports."Cheap"', '{"limit": 1}', '{"primary_keys": {"Cheap": ["id"]}}'), '1,3,4',
  'a table of the query''s own schema needs none');
SELECT is(sieve_internal.decode_cursor(sieve.list_records('reports."Cheap"', '{"limit": 2}', keys || '{"allow_columns": ["tag"]}')
  -> 'next_cursor') -> 'offset', '2', 'a hidden key stays out of the cursor') FROM given;
SELECT is(ids('reports."Cheap"', '{"null": {"column": "name", "via": ["made_by"]}}', keys || '{"allow_columns": ["id"]}'),
  '42703 unknown_relation /filter/null/via/0', 'declaring a key does not open it') FROM given;

SELECT is(ids('bikes', '{"null": {"column": "name", "via": ["brands"]}}', options::jsonb), '22023 invalid_option /options/' || path, options)
FROM (VALUES
  ('{"primary_keys": {"bike": ["id"]}}', 'primary_keys/bike'),
  ('{"primary_keys": {"bikes": ["ID"]}}', 'primary_keys/bikes/0'),
  ('{"primary_keys": {"bikes": []}}', 'primary_keys'),
  ('{"foreign_keys": [{"name": "k", "table": "bikes"}]}', 'foreign_keys/0'),
  ('{"foreign_keys": [{"name": "k", "table": "bikes", "columns": ["id"], "foreign_table": "x", "foreign_columns": ["id"]}]}',
    'foreign_keys/0/foreign_table'),
  ('{"foreign_keys": [{"name": "brands", "table": "bikes", "columns": ["made"], "foreign_table": "brands", "foreign_columns": ["id"]}]}',
    'foreign_keys/0')) cases(options, path);

SELECT * FROM finish();
ROLLBACK;
