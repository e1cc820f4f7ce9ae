-- What triggers, policies and privileges make of a write.
BEGIN;
SELECT no_plan();

CREATE SCHEMA desk;
CREATE TABLE desk.queues (id int PRIMARY KEY, org int);
CREATE TABLE desk.tickets (id int PRIMARY KEY, org int DEFAULT 1, title text, queue_id int REFERENCES desk.queues,
  pin text);
CREATE TABLE desk.watchers (ticket_id int REFERENCES desk.tickets ON DELETE CASCADE, name text);
INSERT INTO desk.queues VALUES (1, 1), (2, 2);
INSERT INTO desk.tickets VALUES (1, 1, 'one', 1, 'p4ss'), (2, 1, 'two', 2, NULL);
SET LOCAL search_path = desk, public;

-- Their tables are found only on the caller's path.
CREATE FUNCTION before_write() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  CASE NEW.title
    WHEN 'ignore' THEN RETURN NULL;
    WHEN 'move before' THEN NEW.org := 2;
    WHEN 'queue before' THEN NEW.queue_id := (SELECT max(id) FROM queues);
    WHEN 'refuse' THEN RAISE check_violation USING MESSAGE = 'Not on Mondays.';
    WHEN 'too long' THEN RAISE invalid_parameter_value USING MESSAGE = 'Keep it short: 5 letters.', COLUMN = 'title';
    WHEN 'blame' THEN
      RAISE check_violation USING MESSAGE = 'Too rude.', COLUMN = 'title', TABLE = 'tickets', SCHEMA = 'desk';
    WHEN 'blame hidden' THEN RAISE check_violation USING MESSAGE = 'Locked.', COLUMN = 'pin';
    WHEN 'cast' THEN NEW.org := sieve.cast_to_integer(NEW.pin);
    WHEN 'stumble' THEN NEW.org := NEW.pin::int;
    ELSE NULL;
  END CASE;
  RETURN NEW;
END
$$;
CREATE FUNCTION after_write() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE tickets SET title = 'done', org = CASE title WHEN 'move after' THEN 2 ELSE org END,
    queue_id = CASE title WHEN 'queue after' THEN 2 ELSE queue_id END
  WHERE id = NEW.id AND title LIKE '% after';
  INSERT INTO watchers SELECT NEW.id, 'me' WHERE NEW.title = 'watch';
  RETURN NULL;
END
$$;
CREATE TRIGGER a BEFORE INSERT OR UPDATE ON tickets FOR EACH ROW EXECUTE FUNCTION before_write();
CREATE TRIGGER b AFTER INSERT OR UPDATE ON tickets FOR EACH ROW EXECUTE FUNCTION after_write();

CREATE FUNCTION guards() RETURNS jsonb LANGUAGE sql
RETURN '{"scope": {"equal": {"column": "org", "parameter": 1}}, "allow_columns": ["id", "title"], "max_affected": 9,
  "allow_relations": {"queues": {"scope": {"equal": {"column": "org", "parameter": 1}}}},
  "allow_writes": {"insert": ["id", "title"], "update": ["title"]}}'::jsonb;

SELECT is(writes(verb, 'tickets', format(change, title)::jsonb, guards()),
  outcome || ' ' || CASE title WHEN 'ignore' THEN target ELSE path END, title || ' in ' || change)
FROM (VALUES
  ('insert', '{"records": [{"id": 5}, {"id": 6, "title": "%s"}]}', '/records/1', '/records/1'),
  ('insert', '{"on_conflict": "update", "records": [{"id": 5}, {"id": 1, "title": "%s"}]}', '/records/1', '/records/1'),
  ('update', '{"key": {"id": 1}, "set": {"title": "%s"}}', '/set', '/key'),
  ('update', '{"filter": {"lesser": {"column": "id", "parameter": 2}}, "set": {"title": "%s"}}', '/set', '/filter')
) changes(verb, change, path, target), (VALUES
  ('ignore', '42501 not_writable'), ('move before', '42501 outside_scope'), ('move after', '42501 outside_scope'),
  ('queue before', '23503 constraint_violation'), ('queue after', '23503 constraint_violation'),
  ('refuse', '23514 constraint_violation')) cases(title, outcome);

SELECT is(writes('update', 'tickets', '{"key": {"id": 2}, "set": {"title": "just after"}}', guards()), '2|done',
  'a result is the row as stored, which may keep a parent outside the scope');
SELECT alike(write_error('update', 'tickets', '{"key": {"id": 1}, "set": {"title": "refuse"}}', guards()),
  '23514 Not on Mondays.%', 'a trigger has its own words');
SELECT matches(write_error('update', 'tickets', format('{"key": {"id": 1}, "set": {"title": "%s"}}', title)::jsonb,
  guards()), pattern, description)
FROM (VALUES
  ('too long', '^22023 Field "title": Keep it short: 5 letters[.].*"/set/title"', 'also for a value'),
  ('blame', '^23514 Field "title": Too rude[.].*"/set/title"', 'also if it names the table'),
  ('blame hidden', '^23514 Locked[.](?!.*pin)', 'but a hidden column is no field'),
  ('stumble', '^22P02 (?!.*p4ss)', 'PostgreSQL''s words would print a hidden value'),
  ('cast', '^22P02 (?!.*p4ss)', 'and so would those of a cast')) cases(title, pattern, description);
SELECT is(writes('insert', 'tickets', jsonb_build_object('records', ARRAY[jsonb_build_object('id', 7, 'title', title)]),
  guards() || '{"scope": {"type": "some", "relation": "watchers", "args": [{"and": []}]}}'), outcome,
    'a scope that only a trigger can meet: ' || title)
FROM (VALUES ('plain', '42501 outside_scope /records/0'), ('watch', '7|watch')) cases(title, outcome);
SELECT is(writes('delete', 'tickets', '{"key": {"id": 7}, "select": [{"relation": "watchers", "select": ["name"]}]}'),
  '[{"name":"me"}]', 'a delete shows the children that went with the row');

SELECT is(writes('insert', 'tickets', format('{"records": [{"id": 8, "queue_id": %s}]}', queue)::jsonb,
  '{"scope": {"equal": [{"type": "column", "value": "org", "via": ["queue_id"]}, {"literal": [1]}]},
    "allow_writes": {"insert": ["id", "queue_id"]}}'), '42501 outside_scope /records/0',
  'a scope by way of a parent does not tell whether that exists: ' || queue)
FROM unnest('{2,77}'::int[]) queue;

DROP TRIGGER a ON tickets;
DROP TRIGGER b ON tickets;
CREATE ROLE sieve_test_clerk;
GRANT USAGE ON SCHEMA desk TO sieve_test_clerk;
GRANT SELECT (id, org, title), INSERT (id, org, title), UPDATE (org, title), DELETE ON tickets TO sieve_test_clerk;
GRANT SELECT ON queues TO sieve_test_clerk;
INSERT INTO tickets VALUES (9, 2, 'theirs');
ALTER TABLE tickets ENABLE ROW LEVEL SECURITY;
CREATE POLICY sees ON tickets FOR SELECT USING (org = 1);
CREATE POLICY adds ON tickets FOR INSERT WITH CHECK (org = 1);
CREATE POLICY edits ON tickets FOR UPDATE USING (id = 1) WITH CHECK (org = 1);
SET LOCAL ROLE sieve_test_clerk;

SELECT is(writes(verb, 'tickets', change::jsonb, '{"max_affected": 9}'), outcome, 'row security: ' || verb || ' '
  || change)
FROM (VALUES
  ('update', '{"key": {"id": 1}, "set": {"title": "mine"}}', '1|1|mine'),
  ('update', '{"key": {"id": 2}, "set": {"title": "x"}}', '42501 not_writable /key'),
  ('update', '{"key": {"id": 9}, "set": {"title": "x"}}', 'P0002 record_not_found /key'),
  ('update', '{"filter": {"and": []}, "set": {"title": "x"}}', '42501 not_writable /filter'),
  ('update', '{"key": {"id": 1}, "set": {"org": 2}}', '42501 outside_scope /set'),
  ('update', '{"key": {"id": 1}, "set": {"id": 3}}', '42501 not_writable /set/id'),
  ('update', '{"key": {"id": 1}, "set": {"pin": "x"}}', '42703 unknown_column /set/pin'),
  ('delete', '{"key": {"id": 1}}', '42501 not_writable /key'),
  ('insert', '{"records": [{"id": 3}, {"id": 4, "org": 2}]}', '42501 outside_scope /records/1'),
  ('insert', '{"on_conflict": "update", "records": [{"id": 2, "title": "x"}]}', '42501 not_writable /records/0'),
  ('insert', '{"on_conflict": "update", "records": [{"id": 9, "title": "x"}]}', '42501 outside_scope /records/0')
) cases(verb, change, outcome);
SELECT is(writes('delete', 'queues', '{"key": {"id": 1}}'), '42501 not_writable', 'a missing privilege');

RESET ROLE;
SELECT is((SELECT string_agg(title, ' ' ORDER BY id) FROM tickets), 'mine done theirs',
  'what was refused is not written');
SELECT * FROM finish();
ROLLBACK;
