-- No write changes or reveals what the guards hide.
BEGIN;
SELECT no_plan();

CREATE DOMAIN pg_temp.filled AS text CHECK (VALUE <> '');
CREATE TEMP TABLE teams (id int PRIMARY KEY, org int);
CREATE TEMP TABLE rooms (id int PRIMARY KEY);
CREATE TEMP TABLE users (id int PRIMARY KEY, org int NOT NULL DEFAULT 2, name pg_temp.filled NOT NULL,
  secret text DEFAULT 'hunter2', room_id int REFERENCES rooms, team_id int REFERENCES teams,
    boss_id int REFERENCES users,
  UNIQUE (org, name), CONSTRAINT secret_differs CHECK (name <> secret));
INSERT INTO teams VALUES (1, 1), (2, 2);
INSERT INTO users (id, org, name, team_id) VALUES (1, 1, 'Ann', 1), (2, 1, 'Bo', 2), (9, 2, 'Zoe', 2);

CREATE FUNCTION pg_temp.guards(more jsonb DEFAULT '{}') RETURNS jsonb LANGUAGE sql
RETURN '{"scope": {"equal": {"column": "org", "parameter": 1}},
  "allow_columns": ["id", "org", "name", "room_id", "team_id", "boss_id"],
  "allow_relations": {"team_id": {"scope": {"equal": {"column": "org", "parameter": 1}}}},
  "allow_writes": {"insert": ["id", "org", "name", "secret", "room_id", "team_id", "boss_id"],
    "update": ["org", "name", "team_id", "boss_id"], "delete": true}}' || more;

SELECT is(writes(verb, 'users', change::jsonb, guard::jsonb), '42501 not_writable', guard || ' closes ' || verb)
FROM (VALUES ('insert', '{"records": [{}]}'), ('update', '{"key": {"id": 1}, "set": {"name": "x"}}'),
    ('delete', '{"key": {"id": 1}}')) verbs(verb, change),
  unnest(ARRAY['{"scope": {"and": []}}', '{"allow_columns": ["id", "name"]}', '{"allow_functions": []}',
    '{"allow_relations": {}}', '{"fixed_values": {}}', '{"allow_writes": {"delete": false}}']) guard;

SELECT is(writes('update', 'users', '{"key": {"id": 1}, "set": {"name": "x"}}', pg_temp.guards(more::jsonb)),
  '22023 ' || outcome, more)
FROM (VALUES
  ('{"allow_writes": null}', 'invalid_option /options/allow_writes'),
  ('{"allow_writes": {"update": null}}', 'invalid_option /options/allow_writes'),
  ('{"allow_writes": {"update": "name"}}', 'invalid_option /options/allow_writes'),
  ('{"allow_writes": {"delete": "false"}}', 'invalid_option /options/allow_writes'),
  ('{"allow_writes": {"upsert": []}}', 'unknown_key /options/allow_writes/upsert'),
  ('{"max_affected": null}', 'invalid_option /options/max_affected'),
  ('{"fixed_values": null}', 'invalid_option /options/fixed_values'),
  ('{"fixed_values": {"orgg": 1}}', 'invalid_option /options/fixed_values/orgg'),
  ('{"fixed_values": {"org": 1.4}, "allow_loss": true}', 'invalid_option /options/fixed_values/org'),
  ('{"allow_relations": {"team": {"scope": {"or": []}}}}', 'invalid_option /options/allow_relations/team')
) cases(more, outcome);

SELECT is(writes(verb, 'users', change::jsonb, pg_temp.guards()), outcome, verb || ' ' || change)
FROM (VALUES
  ('update', '{"key": {"id": 1}, "set": {"org": 2}}', '42501 outside_scope /set'),
  ('update', '{"key": {"id": 1}, "reset": ["org"]}', '42501 outside_scope /set'),
  ('update', '{"key": {"id": 1}, "set": {"id": 5}}', '42501 not_writable /set/id'),
  ('update', '{"key": {"id": 1}, "reset": ["name", "id"]}', '42501 not_writable /reset/1'),
  ('update', '{"key": {"id": 1}, "set": {"team_id": 2}}', '23503 constraint_violation /set/team_id'),
  ('update', '{"key": {"id": 2}, "set": {"name": "Bob"}, "select": ["team_id"]}', '2'),
  ('insert', '{"records": [{"id": 3, "org": 1, "name": "Cy"}, {"id": 4, "name": "Di"}]}',
    '42501 outside_scope /records/1'),
  ('insert', '{"on_conflict": "update", "records": [{"id": 1}, {"id": 9, "org": 1}]}',
    '42501 outside_scope /records/1'),
  ('insert', '{"on_conflict": "update", "records": [{"id": 2, "name": "Bo"}, {"id": 1, "team_id": 2}]}',
    '23503 constraint_violation /records/1/team_id'),
  ('insert', '{"on_conflict": "skip", "records": [{"id": 9, "name": "x"}]}', ''),
  ('insert', '{"records": [{"id": 5, "org": 1, "name": "Ed", "boss_id": 6}, {"id": 6, "org": 1, "name": "Fay"}],
    "select": ["id"]}', '5;6'),
  ('delete', '{"filter": {"equal": {"column": "name", "parameter": "Zoe"}}}', '')
) cases(verb, change, outcome);

-- With the first value a change meets something hidden, and with the second nothing.
SELECT is(write_error(verb, 'users', format(change, hidden)::jsonb, pg_temp.guards()),
  replace(write_error(verb, 'users', format(change, absent)::jsonb, pg_temp.guards()), absent, hidden),
  'no difference shows in ' || verb || ' ' || change)
FROM (VALUES
  ('update', '{"key": {"id": %s}, "set": {"name": "hunter2"}}', '9', '77'),
  ('delete', '{"key": {"id": %s}, "expect": {"name": "x"}}', '9', '77'),
  ('delete', '{"key": {"id": 1}, "expect": {"%s": "x"}}', 'secret', 'sicret'),
  ('insert', '{"records": [{"%s": "x"}]}', 'secret', 'sicret'),
  ('update', '{"key": {"id": 1}, "set": {"team_id": %s}}', '2', '77'),
  ('update', '{"key": {"id": 1}, "set": {"boss_id": %s}}', '9', '77'),
  ('update', '{"key": {"id": 1}, "set": {"team_id": %s, "org": 2}}', '2', '77'),
  ('insert', '{"records": [{"id": 3, "org": 1, "name": "x", "team_id": %s, "room_id": 1}]}', '2', '77'),
  ('insert', '{"records": [{"id": 3, "org": 1, "name": "x", "team_id": %s},
    {"id": 4, "org": 1, "name": "y", "team_id": 88}]}', '2', '77'),
  ('update', '{"key": {"id": 1}, "set": {"org": 2, "name": "%s"}}', 'Zoe', 'Zed'),
  ('insert', '{"records": [{"id": 3, "org": 2, "name": "%s"}]}', 'Zoe', 'Zed'),
  ('insert', '{"records": [{"id": 3, "name": "%s"}]}', 'Zoe', 'Zed'),
  ('insert', '{"records": [{"id": 3, "org": 2, "name": "%s"}, {"id": 4, "name": ""}]}', 'Zoe', 'Zed'),
  ('insert', '{"on_conflict": "update", "key": ["org", "name"], "records": [{"org": 2, "name": "%s"}]}', 'Zoe', 'Zed'),
  ('insert', '{"on_conflict": "skip", "key": ["org", "name"], "records": [{"id": 3, "org": 2, "name": "%s"}]}', 'Zoe',
    'Zed')
) cases(verb, change, hidden, absent);

SELECT doesnt_match(write_error('update', 'users', jsonb_build_object('key', '{"id": 1}'::jsonb, 'set', fields::jsonb),
  pg_temp.guards()), 'secret|hunter|no error', 'the error for ' || fields || ' holds nothing hidden')
FROM unnest(ARRAY['{"name": null}', '{"name": "hunter2"}']) fields;

SELECT is(writes('insert', 'users', '{"records": [{"id": 7, "name": "Gus"}], "select": ["org"]}',
  pg_temp.guards('{"fixed_values": {"org": 1}}')), '1', 'fixed_values fills a new row');
SELECT is(writes('update', 'users', '{"key": {"id": 7}, "set": {"secret": "x"}}',
  pg_temp.guards('{"fixed_values": {"secret": "s"}}')), '42501 not_writable /set/secret', 'a client may not send one');
SELECT lives_ok($$SELECT sieve.update_records('users', '{"key": {"id": 7}, "set": {"name": "Guy"}}',
  pg_temp.guards('{"fixed_values": {"secret": "s"}}'))$$);
SELECT is((SELECT secret FROM users WHERE id = 7), 's', 'and it is written to an updated row');
SELECT is(writes('insert', 'users', '{"records": [{"id": 8, "org": 1, "name": "Hal"}]}',
  pg_temp.guards('{"fixed_values": {"team_id": 2}}')), '23503 constraint_violation /records/0/team_id',
  'a parent that the client did not name is checked too');
SELECT is((SELECT to_jsonb(users) - 'id' FROM users WHERE id = 9),
  '{"org": 2, "name": "Zoe", "secret": "hunter2", "room_id": null, "team_id": 2, "boss_id": null}',
    'the other row is as it was');

CREATE TEMP TABLE clubs (code text PRIMARY KEY);
CREATE TEMP TABLE members (code text REFERENCES clubs ON UPDATE CASCADE);
INSERT INTO clubs VALUES ('old');
INSERT INTO members VALUES ('old');
SELECT is(writes('update', 'clubs', '{"key": {"code": "old"}, "set": {"code": "new"}}',
  '{"allow_writes": {"update": ["code"]}, "scope": {"type": "some", "relation": "members", "args": [{"and": []}]}}'),
  'new', 'a scope sees what a cascade did');

CREATE TEMP TABLE docs (id int PRIMARY KEY, org int, body json);
INSERT INTO docs VALUES (1, 2, '1e999999');
SELECT is(writes('delete', 'docs', '{"key": {"id": 1}, "expect": {"body": null}}', '{"allow_writes": {"delete": true},
  "scope": {"matches": [{"to_text": [{"column_name": ["org"]}]}, {"literal": ["1"]}]}}'), 'P0002 record_not_found /key',
  'what expect cannot read in a row outside the scope raises nothing');

CREATE TEMP TABLE shifts (at timestamptz);
SELECT doesnt_match(sieve.build_query('shifts', '{"filter": {"within": {"column": "at", "parameter": "today"}}}',
  '{"fixed_values": {"at": "hunter2"}, "allow_writes": {}, "max_affected": 5}'), 'hunter2|allow_writes|max_affected',
  'built SQL holds no guard of writes');

SELECT * FROM finish();
ROLLBACK;
