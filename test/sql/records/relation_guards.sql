-- What a scope and the allow lists mean for the tables that a query reaches over keys.
BEGIN;
SELECT no_plan();

CREATE TEMP TABLE teams (id int PRIMARY KEY, name text, founded date);
CREATE TEMP TABLE people (id int PRIMARY KEY, secret_team int CONSTRAINT plays_in REFERENCES teams, is_open boolean);
CREATE TEMP TABLE prizes (id int PRIMARY KEY);
CREATE TEMP TABLE wins (person_id int REFERENCES people, prize_id int REFERENCES prizes);
INSERT INTO teams VALUES (1, 'red', '2024-01-05');
INSERT INTO people VALUES (1, 1, true), (2, 1, false);
CREATE TEMP TABLE given AS SELECT jsonb_build_object('scope', col('is_open')) AS scoped;

SELECT is(ids('people', '{"not_null": {"column": "name", "via": ["teams"]}}', scoped),
  '42703 unknown_relation /filter/not_null/via/0', 'a scope alone closes every relation') FROM given;
SELECT is(sieve.list_records('people', '{"select": [{"as": "team", "via": ["teams"],
    "select": [{"as": "mates", "relation": "people", "select": ["id"]}]}]}',
  scoped || '{"allow_relations": {"teams": {"allow_relations": {"people": {}}}}}') -> 'results',
  '[{"team": {"mates": [{"id": 1}]}}]', 'the way back has the first table''s scope') FROM given;
SELECT is(ids('people', '{"not_null": {"column": "name", "via": ["secret_team"]}}',
  '{"allow_columns": ["id"], "allow_relations": {"teams": {}}}'),
  '42703 unknown_relation /filter/not_null/via/0', 'a hidden column does not name its key');

SELECT is(sieve.check_filter('people', '{"some": {"relation": "prizes", "args": [{"and": []}]}}', options)
  #>> '{0,message}' LIKE '%junction%', is_told,
  'a way over a junction is suggested only if it is open: ' || options::text)
FROM (VALUES ('{"allow_relations": {"wins": {"allow_relations": {"prizes": {}}}}}'::jsonb, true),
  ('{"allow_relations": {"wins": {}}}', false)) cases(options, is_told);

ALTER TABLE wins RENAME CONSTRAINT wins_person_id_fkey TO teams;
SELECT is(
  ids('people', '{"none": {"relation": "wins", "args": [{"and": []}]}}', options) || ' / '
    || ids('people', '{"not_null": {"column": "name", "via": ["plays_in"]}}', options),
  '1,2 / 42703 unknown_relation /filter/not_null/via/0', 'a key''s own name wins over a table that is called the same')
FROM (VALUES ('{"allow_relations": {"teams": {}}}'::jsonb)) allowed(options);

SELECT refuses($$SELECT sieve.check_filter('people', '{"not_null": {"column": "name", "via": ["plays_in"]}}',
  '{"allow_relations": {"plays_in": {"scope": {"equal": {"column": "id", "parameter": "one"}}}}}')$$,
  '22P02', '/plays_in/scope/', 'a faulty literal in a relation''s scope is raised');

CREATE COLLATION caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
ALTER TABLE people ADD shirt text COLLATE caseless DEFAULT 'red';
SELECT is(ids('people', fn('in', col('shirt'), fn('list', col('name') || '{"via": ["plays_in"]}')),
  jsonb_build_object('allow_relations', jsonb_build_object('plays_in',
    jsonb_build_object('scope', test('name', 'equal', to_jsonb(name)))))),
  want, 'the collation of a client''s column does not widen a relation''s scope: ' || name)
FROM (VALUES ('red', '1,2'), ('RED', '')) cases(name, want);

SELECT is(page('people', jsonb_build_object('filter', filter, 'after', sieve.list_records('people', '{"limit": 1}',
    '{"now": "2000-06-01T00:00:00Z"}') -> 'next_cursor'),
  jsonb_build_object('now', '2024-03-13T00:00:00Z', 'allow_relations', jsonb_build_object('plays_in',
    jsonb_build_object('scope', test('founded', 'within', '"this year"'))))),
  '2', 'the now of a cursor does not move a relation''s scope')
FROM (VALUES ('{"not_null": {"column": "name", "via": ["plays_in"]}}'::jsonb)) sent(filter);

-- The statistics know nothing of the newcomers.
ANALYZE people;
INSERT INTO people SELECT id, 1 FROM generate_series(3, 9) id;
SELECT is(sieve.list_records('people',
  '{"filter": {"not_null": {"column": "name", "via": ["plays_in"]}}, "count": "estimated", "limit": 0}',
  '{"allow_relations": {"plays_in": {"scope": {"equal": {"column": "name", "parameter": "red"}}}}}') -> 'count', '9',
  'no estimate from statistics under a relation''s scope');

SELECT * FROM finish();
ROLLBACK;
