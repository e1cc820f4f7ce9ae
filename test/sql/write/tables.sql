-- Partitioned tables, heirs and views.
BEGIN;
SELECT no_plan();

CREATE TEMP TABLE logs (year int, id int, line text NOT NULL DEFAULT 'd',
  PRIMARY KEY (year, id)) PARTITION BY LIST (year);
CREATE TEMP TABLE logs_1 PARTITION OF logs FOR VALUES IN (1);
CREATE TEMP TABLE logs_2 (line text NOT NULL, id int NOT NULL, year int NOT NULL);
ALTER TABLE logs ATTACH PARTITION logs_2 FOR VALUES IN (2);

SELECT is(writes(verb, 'logs', change::jsonb), outcome, 'partitions: ' || change)
FROM (VALUES
  ('insert', '{"records": [{"year": 2, "id": 1}, {"year": 1, "id": 1, "line": "x"}, {"year": 1, "id": 2}]}',
    '2|1|d;1|1|x;1|2|d'),
  ('update', '{"key": {"year": 1, "id": 2}, "set": {"year": 2}}', '2|2|d'),
  ('update', '{"key": {"year": 1, "id": 1}, "set": {"year": 2}}', '23505 constraint_violation /set/year'),
  ('update', '{"key": {"year": 2, "id": 1}, "set": {"line": null}}', '23502 constraint_violation /set/line'),
  ('insert', '{"records": [{"year": 1, "id": 3}, {"year": 3, "id": 3}]}', '23514 constraint_violation /records/1/year'),
  ('insert', '{"on_conflict": "update", "records": [{"year": 1, "id": 4}, {"year": 2, "id": 2, "line": "y"}]}',
    '1|4|d;2|2|y'),
  ('delete', '{"key": {"year": 2, "id": 1}}', '2|1|d')) cases(verb, change, outcome);

CREATE TEMP TABLE pets (id int PRIMARY KEY);
CREATE TEMP TABLE cats () INHERITS (pets);
INSERT INTO pets VALUES (1);
INSERT INTO cats VALUES (1);
SELECT is(writes('delete', 'pets', '{"key": {"id": 1}}', '{"max_affected": 5}'), '54000 too_many_affected /key',
  'a key means one row, also where an heir has it too');
SELECT is(writes('insert', 'pets', '{"on_conflict": "update", "records": [{"id": 2}, {"id": 1}]}'),
  '54000 too_many_affected /records/1', 'in an upsert too');

CREATE TEMP TABLE books (id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY, title text NOT NULL UNIQUE,
  shelf text DEFAULT 'new',
  copies int DEFAULT 1, price int DEFAULT 5, cost text DEFAULT 'hunter2');
CREATE TEMP VIEW inner_books AS SELECT * FROM books;
CREATE TEMP VIEW stocked AS
  SELECT id AS "the id", title AS name, shelf, copies, (SELECT max(price) AS name FROM books) AS top
  FROM inner_books WHERE copies > 0 WITH CHECK OPTION;
ALTER VIEW stocked ALTER copies SET DEFAULT 2;

SELECT is(writes(verb, 'stocked', change::jsonb || '{"select": ["the id", "name", "shelf", "copies"]}',
  '{"primary_keys": {"stocked": ["the id"]}}'), outcome, 'a view: ' || change)
FROM (VALUES
  ('insert', '{"records": [{"name": "A"}, {"name": "B", "shelf": null, "copies": 3}, {"name": "C"}]}',
    '1|A|new|2;2|B|-|3;3|C|new|2'),
  ('update', '{"key": {"the id": 2}, "set": {"name": "Bee"}, "reset": ["copies"]}', '2|Bee|-|2'),
  ('insert', '{"on_conflict": "update", "records": [{"the id": 3, "copies": 9}, {"name": "D"}]}',
    '3|C|new|9;4|D|new|2'),
  ('update', '{"key": {"the id": 2}, "set": {"name": "A"}}', '23505 constraint_violation /set/name'),
  ('insert', '{"records": [{}]}', '23502 constraint_violation /records/0/name'),
  ('update', '{"key": {"the id": 2}, "set": {"copies": 0}}', '42501 outside_scope /set'),
  ('update', '{"key": {"the id": 2}, "set": {"top": 0, "the id": 7}}', '42501 not_writable /set/the id /set/top'),
  ('delete', '{"key": {"the id": 1}}', '1|A|new|2')) cases(verb, change, outcome);
SELECT alike(write_error('delete', 'stocked', '{"key": {"the id": 2}}'), '22023%primary_keys%',
  'a view needs a declared key');
SELECT doesnt_match(write_error('update', 'stocked', '{"key": {"the id": 2}, "set": {"copies": 0}}',
  '{"primary_keys": {"stocked": ["the id"]}}'), 'hunter2', 'a check option prints no row');

CREATE TEMP VIEW loud AS SELECT id, upper(title) AS title FROM books GROUP BY id;
SELECT is(writes('update', 'loud', '{"filter": {"and": []}, "set": {"title": "x"}}'), '42501 not_writable',
  'a read-only view');
CREATE FUNCTION pg_temp.rename_book() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE books SET title = NEW.title WHERE id = OLD.id;
  RETURN NEW;
END
$$;
CREATE TRIGGER rename INSTEAD OF UPDATE ON loud FOR EACH ROW EXECUTE FUNCTION pg_temp.rename_book();
SELECT is(writes('update', 'loud', '{"key": {"id": 2}, "expect": {"title": "BEE"}, "set": {"title": "quiet"}}',
  '{"primary_keys": {"loud": ["id"]}}'), '2|QUIET', 'a view with a trigger gives its row as a page would');

CREATE TEMP TABLE lamps (id int PRIMARY KEY, watts numeric(4, 1) DEFAULT 40, shade text NOT NULL DEFAULT 'white',
  room text DEFAULT 'hall', note text);
INSERT INTO lamps VALUES (1, 5, 'red', 'attic', 'old');
CREATE TEMP VIEW lights AS SELECT id, watts AS power, shade, room, note FROM lamps;
ALTER VIEW lights ALTER room SET DEFAULT 'porch';
CREATE TEMP VIEW all_lights AS TABLE lights;
SELECT is(writes('update', 'all_lights', '{"key": {"id": 1}, "reset": ["power", "shade", "room", "note"]}',
  '{"primary_keys": {"all_lights": ["id"]}}'), '1|40.0|white|porch|-',
  'reset through views takes the first default on the way down');

SELECT * FROM finish();
ROLLBACK;
