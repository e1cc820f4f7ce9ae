BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
CREATE ROLE sieve_test_reader;
CREATE SCHEMA app;
GRANT USAGE ON SCHEMA app TO sieve_test_reader;
CREATE TABLE app.members (name text);
INSERT INTO app.members VALUES ('kim');
-- Like much real code, this finds its table only on the caller's search_path.
CREATE FUNCTION app.is_member(who text) RETURNS boolean LANGUAGE plpgsql STABLE
AS 'BEGIN RETURN who IN (SELECT name FROM members); END';
CREATE TABLE app.notes (serial int PRIMARY KEY, id int, author text, pay int);
INSERT INTO app.notes SELECT n, 100 - n, CASE WHEN n < 4 THEN 'kim' ELSE 'lee' END, n FROM generate_series(1, 99) n;
ANALYZE app.notes;
ALTER TABLE app.notes ENABLE ROW LEVEL SECURITY;
CREATE POLICY own ON app.notes USING (app.is_member(author));
CREATE TABLE app.closed (id int);
CREATE TABLE app.pins (id int, hidden_ref int REFERENCES app.notes);
GRANT SELECT (id) ON app.pins TO sieve_test_reader;
GRANT SELECT ON app.members TO sieve_test_reader;
GRANT SELECT (id, author) ON app.notes TO sieve_test_reader;

SET LOCAL search_path = app, public;
SET LOCAL ROLE sieve_test_reader;
SELECT is(sieve.list_records('notes') -> 'columns',
  '[{"name": "id", "type": "integer"}, {"name": "author", "type": "text"}]', 'readable columns');
SELECT is(walk('notes', '{"limit": 1}'), '97,98,99', 'rows of the policy, not in the order of the unreadable key');
SELECT is(ids('notes', test('pay', 'equal', '1')), '42703 unknown_column /filter/args/0', 'an unreadable column');
SELECT is(sieve.list_records('notes', '{"count": "estimated", "limit": 1}') -> 'count', '3',
  'no estimate over hidden rows');
SELECT is(ids('notes', fn('not_null', fn('divide', lit('1'), test('id', 'subtract', '50')))), '97,98,99',
  'no error from hidden rows');
SELECT is((SELECT count(id) - count(pay) FROM sieve.filter_rows(NULL::notes, '{"and": []}')), 3::bigint, 'filter_rows');
SELECT is(ids('pins', '{"null": {"column": "id", "via": ["hidden_ref"]}}'),
  '42703 unknown_relation /filter/null/via/0', 'an unreadable key');
SELECT is(ids('pins', '{"null": {"column": "id", "via": ["notes"]}}'),
  '42703 unknown_relation /filter/null/via/0', 'nor by the name of its table');
SELECT throws_like(format('SELECT sieve.cast_record(NULL::%s, %L)', row_type, jsonb_build_object(typed, 1)), pattern,
  format('cast_record suggests only what the role may read: %s of %s', typed, row_type))
FROM (VALUES ('notes', 'autor', '%Did you mean "author"?'), ('notes', 'seriall', '%to drop it.'),
  ('sieve.multicurrency_money', 'curency', '%Did you mean "currency"?')) cases(row_type, typed, pattern);
SELECT refuses($$SELECT sieve.list_records('closed')$$, '42501', 'app.closed', 'no privilege at all');
SELECT refuses($$SELECT sieve.register_function('initcap(text)')$$, '42501', 'owner',
  'only the owner registers functions');
SELECT refuses($$SELECT sieve.register_ui_type('{"identifier": "x"}')$$, '42501', 'owner', 'or UI types');
RESET ROLE;

SELECT * FROM finish();
ROLLBACK;
