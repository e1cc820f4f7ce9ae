-- A broken constraint names the record and the field.
BEGIN;
SELECT no_plan();

CREATE TEMP TABLE halls (id int PRIMARY KEY);
CREATE TEMP TABLE bookings (id int PRIMARY KEY, name text NOT NULL, mail text NOT NULL, hall_id int REFERENCES halls,
  low int, high int, stay int4range, CONSTRAINT in_order CHECK (low <= high), EXCLUDE USING gist (stay WITH &&));
CREATE UNIQUE INDEX one_mail ON bookings (lower(mail)) WHERE id > 0;
INSERT INTO halls VALUES (1);
INSERT INTO bookings VALUES (1, 'a', 'a@x', 1, 1, 5, '[1,5)');

SELECT is(writes('insert', 'bookings', jsonb_build_object('records', ARRAY(
  SELECT jsonb_build_object('id', n, 'name', 'n', 'mail', n) || CASE n WHEN 37 THEN fields::jsonb ELSE '{}' END
  FROM generate_series(10, 50) n))), outcome, fields)
FROM (VALUES
  ('{"name": null}', '23502 constraint_violation /records/27/name'),
  ('{"name": null, "mail": null}', '23502 constraint_violation /records/27/name /records/27/mail'),
  ('{"mail": "A@X"}', '23505 constraint_violation /records/27/mail'),
  ('{"mail": "11"}', '23505 constraint_violation /records/27/mail'),
  ('{"hall_id": 2}', '23503 constraint_violation /records/27/hall_id'),
  ('{"low": 2, "high": 1}', '23514 constraint_violation /records/27/low /records/27/high'),
  ('{"stay": "[4,9)"}', '23P01 constraint_violation /records/27/stay')) cases(fields, outcome);

SELECT alike(write_error(verb, rel::regclass, change::jsonb), message || '%', message)
FROM (VALUES
  ('insert', 'bookings', '{"records": [{"id": 2}]}',
    E'23502 Field "name": A value is required.\nField "mail": A value is required.'),
  ('insert', 'halls', '{"records": [{"id": 2}, {"id": 1}]}',
    '23505 Record 2, field "id": Another record already has this value.'),
  ('update', 'bookings', '{"key": {"id": 1}, "set": {"low": 6}}',
    '23514 Field "low": It breaks the rule "in_order" together with "high".%"constraint": "in_order"'),
  ('update', 'bookings', '{"key": {"id": 1}, "set": {"hall_id": 6}}',
    '23503 Field "hall_id": The record that it refers to does not exist.'),
  ('update', 'halls', '{"key": {"id": 1}, "set": {"id": 6}}',
    '23503 Field "id": Other records in %bookings still refer'),
  ('delete', 'halls', '{"key": {"id": 1}}', '23503 Other records in %bookings still refer%"path": "/key"')
) cases(verb, rel, change, message);
SELECT matches(write_error('insert', 'bookings', '{"records": [{"id": 2, "name": "b"}]}',
  '{"allow_columns": ["id", "name"], "allow_writes": {"insert": ["id", "name"]}}'),
  '^23502 A value is required that cannot be given here(?!.*mail)', 'a hidden column is not named');
SELECT matches(write_error('delete', 'halls', '{"key": {"id": 1}}',
  '{"scope": {"and": []}, "allow_writes": {"delete": true}}'),
  '^23503 Other records still refer to this one(?!.*bookings)', 'nor is a hidden table');

CREATE TEMP TABLE steps (id int PRIMARY KEY, rank int UNIQUE DEFERRABLE INITIALLY DEFERRED,
  hall_id int REFERENCES halls DEFERRABLE INITIALLY DEFERRED);
SELECT is(writes('insert', 'steps', '{"records": [{"id": 1, "rank": 1}, {"id": 2, "rank": 2}]}'), '1|1|-;2|2|-');
SELECT is(writes('insert', 'steps', '{"records": [{"id": 3}, {"id": 4, "hall_id": 9}]}'),
  '23503 constraint_violation /records/1/hall_id', 'a deferred foreign key');
SELECT is(writes('update', 'steps', '{"key": {"id": 1}, "set": {"rank": 2}}'), '23505 constraint_violation /set/rank',
  'a deferred unique key');
SELECT is(
  writes('insert', 'steps', '{"on_conflict": "update", "records": [{"id": 1, "rank": 2}, {"id": 2, "rank": 1}]}'),
  '1|2|-;2|1|-', 'one call may swap');
SELECT lives_ok('INSERT INTO steps VALUES (5, 5, 5); INSERT INTO halls VALUES (5)', 'it stays deferred for the caller');
SELECT is(writes('insert', 'steps', '{"records": [{"id": 6, "hall_id": 6}]}', '{"keep_deferred": true}'), '6|-|6',
  'keep_deferred leaves it to the commit');
SELECT throws_ok('SET CONSTRAINTS ALL IMMEDIATE', '23503');

CREATE TEMP TABLE bids (amount int, reserve int DEFAULT 50, CONSTRAINT meets_reserve CHECK (amount >= reserve));
SELECT matches(write_error('insert', 'bids', '{"records": [{"amount": 1}]}',
    '{"allow_columns": ["amount"], "allow_writes": {"insert": ["amount"]}}'),
  '^23514 Field "amount": It breaks a rule of the table[.](?!.*reserve)', 'a check on a hidden column goes unnamed');

CREATE TEMP TABLE shelves (id int PRIMARY KEY);
CREATE TEMP TABLE boxes (id int PRIMARY KEY, shelf_id int REFERENCES shelves ON DELETE CASCADE);
CREATE TEMP TABLE loans (box_id int REFERENCES boxes DEFERRABLE INITIALLY DEFERRED);
INSERT INTO shelves VALUES (1), (2);
INSERT INTO boxes VALUES (1, 1), (2, 2);
INSERT INTO loans VALUES (1);
SELECT is(writes('delete', 'shelves', format('{"key": {"id": %s}}', id)::jsonb), outcome,
  'a deferred key behind a cascade, for shelf ' || id)
FROM (VALUES (1, '23503 constraint_violation /key'), (2, '2')) cases(id, outcome);

SELECT * FROM finish();
ROLLBACK;
