-- on_conflict.
BEGIN;
SELECT no_plan();

CREATE TEMP TABLE parts (id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY, shop int, sku text, name text NOT NULL,
  qty int DEFAULT 0, UNIQUE (shop, sku));
INSERT INTO parts (shop, sku, name, qty) VALUES (1, 'a', 'Axle', 5), (1, 'b', 'Bell', 6);

SELECT is(writes('insert', 'parts', '{"on_conflict": "update", "key": ["sku", "shop"], "records": [
  {"shop": 1, "sku": "c", "name": "Cog"}, {"shop": "1", "sku": "b", "qty": null}, {"shop": 1, "sku": "a",
    "name": "Arm"},
  {"shop": 1, "name": "No key"}, {"shop": 1, "name": "No key"}]}'),
  '3|1|c|Cog|0;2|1|b|Bell|-;1|1|a|Arm|5;4|1|-|No key|0;5|1|-|No key|0',
  'an absent field is the default in a new row, and stays in an old one');
SELECT is(writes('insert', 'parts', '{"on_conflict": "skip", "key": ["shop", "sku"],
  "records": [{"shop": 1, "sku": "a"}, {"shop": 1, "sku": "d", "name": "Disc"}], "select": ["name"]}'), 'Disc', 'skip');
SELECT is(writes('insert', 'parts', '{"on_conflict": "update", "key": ["shop", "sku"],
  "records": [{"shop": 1, "sku": "a"}], "select": ["name"]}'), 'Arm', 'a record that has only its key');
SELECT is(writes('insert', 'parts', '{"on_conflict": "update", "records": [{"name": "Eye"}, {"id": 1, "qty": 9}],
  "select": ["id", "qty"]}'), '7|0;1|9', 'a key that the database generates finds a row');

SELECT is(writes('insert', 'parts', change::jsonb), outcome, change)
FROM (VALUES
  ('{"on_conflict": "update", "records": [{"id": 1, "qty": 1}, {"id": 99, "name": "x"}]}',
    'P0002 record_not_found /records/1'),
  ('{"on_conflict": "update", "records": [{"id": 1}, {"id": 2}, {"id": "1"}]}', '22023 invalid_query /records/2'),
  ('{"on_conflict": "skip", "records": [{"id": 1}, {"id": 1}]}', '22023 invalid_query /records/1'),
  ('{"on_conflict": "update", "key": ["sku"], "records": []}', '22023 invalid_query /key'),
  ('{"on_conflict": "update", "key": ["id", "sku"], "records": []}', '22023 invalid_query /key'),
  ('{"on_conflict": "update", "key": ["skew"], "records": []}', '42703 unknown_column /key/0'),
  ('{"on_conflict": "update", "key": ["shop", "sku"], "records": [{"shop": 1, "sku": "a"}, {"shop": 1, "sku": "z"}]}',
    '23502 constraint_violation /records/1/name'),
  ('{"on_conflict": "update", "records": [{"id": 1, "qty": 1}, {"id": 2, "sku": "a"}]}',
    '23505 constraint_violation /records/1/sku'),
  ('{"on_conflict": "skip", "records": [{"shop": 1, "sku": "a", "name": "x"}]}',
    '23505 constraint_violation /records/0/shop /records/0/sku')
) cases(change, outcome);

CREATE TEMP TABLE tags (name text PRIMARY KEY);
CREATE UNIQUE INDEX ON tags (lower(name));
SELECT is(writes('insert', 'tags', '{"on_conflict": "skip", "records": [{"name": "a"}, {"name": "A"}]}'),
  '23505 constraint_violation /records/1/name', 'another index on the same column is not the key');

CREATE TEMP TABLE loose (v int);
SELECT is(writes('insert', 'loose', '{"on_conflict": "skip", "records": []}'), '22023 invalid_query /on_conflict',
  'no key');

-- The tenant is part of the key, and the client never sees it.
CREATE FUNCTION pg_temp.shop(shop int) RETURNS jsonb LANGUAGE sql
RETURN jsonb_build_object('scope', test('shop', 'equal', to_jsonb(shop)), 'fixed_values',
  jsonb_build_object('shop', shop))
  || '{"allow_columns": ["sku", "name"],
    "allow_writes": {"insert": ["sku", "name"], "update": ["name"], "delete": true}}';
SELECT is(
  writes('insert', 'parts', '{"on_conflict": "update", "key": ["sku"], "records": [{"sku": "a", "name": "Ash"}]}',
  pg_temp.shop(2)), 'a|Ash', 'fixed_values completes the key of an upsert');
SELECT is(writes('update', 'parts', '{"key": {"sku": "a"}, "set": {"name": "Asp"}}', pg_temp.shop(2)), 'a|Asp',
  'and of an update');
SELECT is((SELECT string_agg(shop || name, ' ' ORDER BY shop) FROM parts WHERE sku = 'a'), '1Arm 2Asp',
  'in its own shop');
SELECT is(writes('delete', 'parts', '{"key": {"sku": "b"}}', pg_temp.shop(2) - 'scope'), 'P0002 record_not_found /key',
  'also without a scope');

SELECT is(writes('insert', 'parts', '{"on_conflict": "update", "key": ["sku"], "records": [{"sku": "a", "name": "x"}]}',
  pg_temp.shop(2) || jsonb_build_object('allow_writes', allowed::jsonb)), outcome, 'an upsert under ' || allowed)
FROM (VALUES
  ('{"insert": ["sku", "name"]}', '42501 not_writable /on_conflict'),
  ('{"insert": ["sku", "name"], "update": []}', '42501 not_writable /records/0/name'),
  ('{"insert": ["name"], "update": ["sku", "name"]}', '42501 not_writable /records/0/sku')) cases(allowed, outcome);

SELECT * FROM finish();
ROLLBACK;
