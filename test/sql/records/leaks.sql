-- Ways in which a client could learn of rows, tables and names that the guards hide.
BEGIN;
SELECT no_plan();

CREATE TEMP TABLE posts (id int PRIMARY KEY, body text, wanted text);
INSERT INTO posts VALUES (1, 'tea', 'tea'), (2, 'tea', repeat('-', 50) || 'a'),
  (3, (SELECT string_agg(md5(n::text), ' ') FROM generate_series(1, 35000) n), NULL);
-- A scope that the planner puts behind even a text search.
CREATE FUNCTION is_first(id int) RETURNS boolean LANGUAGE plpgsql STABLE COST 100000 AS 'BEGIN RETURN id = 1; END';
CREATE FUNCTION fails(words text) RETURNS boolean LANGUAGE plpgsql STABLE AS 'BEGIN RETURN words::int > 0; END';
SELECT sieve.register_function('is_first(int)'), sieve.register_function('fails(text)');
CREATE TEMP TABLE given AS SELECT jsonb_build_object('scope', fn('is_first', col('id'))) AS scoped;

SELECT is(ids('posts', filter, scoped), '1', 'no error from outside the scope: ' || label) FROM given, (VALUES
  ('a search from a row', fn('full_text', lit('"tea"'), col('wanted'))),
  ('a search that a row chooses',
    fn('full_text', lit('"tea"'), fn('coalesce', col('wanted'), lit(to_jsonb(repeat('-', 50) || 'a'))))),
  ('a text that is too long', test('body', 'full_text', '"tea"')),
  ('a registered function of constants', fn('or', test('id', 'lesser', '3'), fn('fails', lit('"x"'))))
) cases(label, filter);
SELECT alike(ids('posts', test('wanted', 'full_text', to_jsonb(repeat('-', 50) || 'a'))), '22% invalid_value /filter',
  'a search that PostgreSQL gives up on is the client''s fault');

CREATE TEMP TABLE accounts (id int PRIMARY KEY, name text);
CREATE TEMP TABLE cards (account_id int PRIMARY KEY CONSTRAINT link REFERENCES accounts, id int);
CREATE TEMP TABLE pins (account_id int CONSTRAINT link REFERENCES cards, code int);
INSERT INTO accounts VALUES (1, 'a');
INSERT INTO cards VALUES (1, 1);
INSERT INTO pins VALUES (1, 1234);
SELECT is(
  ids('cards', '{"some": {"relation": "pins", "args": [{"and": []}]}}', options) || ' / '
    || ids('cards', '{"not_null": {"column": "name", "via": ["accounts"]}}', options),
  want, 'a name opens one key or none: ' || name)
FROM (VALUES
  ('account_id', '42703 unknown_relation /filter / 42703 unknown_relation /filter/not_null/via/0'),
  ('link', '42703 unknown_relation /filter / 42703 unknown_relation /filter/not_null/via/0'),
  ('pins', '1 / 42703 unknown_relation /filter/not_null/via/0'),
  ('accounts.link', '42703 unknown_relation /filter / 1')) cases(name, want),
  jsonb_build_object('allow_relations', jsonb_build_object(name, '{}'::jsonb)) options;

SELECT refuses(format('SELECT sieve.check_filter(%L, %L, %L)', 'cards', filter,
    '{"allow_relations": {"pins": {"scope": {"null": {"column": "cod"}}}, "accounts": {"scope": {"nul": []}}}}'),
  state, '"path": "/options/allow_relations/', 'a fault in a relation''s scope is raised, and not told to the client')
FROM (VALUES ('{"and": [{"some": {"relation": "pins", "args": [{"and": []}]}}]}', '42703'),
  ('{"null": {"column": "name", "via": ["accounts"]}}', '22023')) cases(filter, state);

CREATE TEMP TABLE staff (id int PRIMARY KEY, secret_boss int CONSTRAINT chain REFERENCES staff);
SELECT is(ids('staff', '{"some": {"relation": "secret_boss", "args": [{"and": []}]}}',
  '{"allow_columns": ["id"], "allow_relations": {"chain": {}}}'), '42703 unknown_relation /filter',
  'a hidden column does not name a relation back to its own table');

SELECT * FROM finish();
ROLLBACK;
