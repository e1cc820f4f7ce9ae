BEGIN;
SELECT no_plan();
CREATE SCHEMA shop;
CREATE SCHEMA "Back office";
SET LOCAL search_path = shop, public;
CREATE TYPE size AS ENUM ('small', 'large');
CREATE DOMAIN cup AS size;
CREATE TABLE people (id int PRIMARY KEY, password text, first_name text, last_name text, boss_id int REFERENCES people);
CREATE TABLE orders (id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY, buyer_id int REFERENCES people,
  seller_id int REFERENCES people, cup cup, total numeric, note text);
CREATE TABLE "Back office"."Audit log" (order_id int REFERENCES orders, at date) PARTITION BY RANGE (at);
CREATE TABLE "Back office".early PARTITION OF "Back office"."Audit log" DEFAULT;
CREATE VIEW large AS SELECT * FROM orders WHERE total > 100;
CREATE MATERIALIZED VIEW sums AS SELECT sum(total) FROM orders;
COMMENT ON TABLE orders IS 'What was sold';
COMMENT ON COLUMN orders.total IS 'With tax';

CREATE FUNCTION listed() RETURNS text LANGUAGE sql RETURN (
  SELECT string_agg(concat_ws(' ', entry ->> 'name', entry ->> 'kind', entry ->> 'comment'), '; ')
  FROM jsonb_array_elements(sieve.list_tables()) entry
  WHERE entry ->> 'schema' <> 'public' AND entry ->> 'name' !~ '^__');
CREATE FUNCTION relations(rel regclass, options jsonb DEFAULT '{}') RETURNS text LANGUAGE sql RETURN (
  SELECT string_agg(concat_ws(' ', r ->> 'name', r ->> 'direction', r ->> 'table', r -> 'columns',
    r -> 'foreign_columns',
    r ->> 'label_column'), '; ')
  FROM jsonb_array_elements(sieve.describe_table(rel, options) -> 'relations') r);

SELECT is(listed(), 'Audit log table; early partition; large view; orders table What was sold; people table; '
  'sums materialized_view', 'the tables, without ours and the system''s');
SELECT refuses($$SELECT sieve.list_tables('{"scop": {}}')$$, '22023', 'scope', 'options are checked');
SELECT refuses($$SELECT sieve.describe_table('orders_pkey')$$, '22023', 'Expected a table', 'an index');

SELECT ok(sieve.describe_table('orders') @> part::jsonb, part) FROM (VALUES
  ('{"schema": "shop", "name": "orders", "kind": "table", "comment": "What was sold", "key": ["id"]}'),
  ('{"columns": [{"name": "total", "comment": "With tax", "choices": null, "filters": ["between", "in", "blank"]}]}'),
  ('{"columns": [{"name": "cup", "comment": null, "filters": ["equal", "lesser", "in", "contains"]}]}'),
  ('{"relations": [{"target": {"schema": "Back office", "name": "Audit log"}}]}')) cases(part);
SELECT is(sieve.describe_table('orders') #> '{columns,3,choices}', '["small", "large"]', 'an enum''s labels, in order');
SELECT is(to_jsonb(ARRAY(SELECT entry - '{comment,choices,filters,writable,insertable}'::text[]
  FROM jsonb_array_elements(sieve.describe_table('orders') -> 'columns') entry)), sieve.describe_columns('orders'),
  'the columns are those of describe_columns');
SELECT is(sieve.describe_table('orders', '{"allow_functions": ["contains", "null"]}') #> '{columns,4,filters}',
  '["null"]',
  'allow_functions narrows the filters');

SELECT is(relations(rel::regclass, options::jsonb), expected, rel || ' ' || options) FROM (VALUES
  ('orders', '{}', 'buyer_id to_one people ["buyer_id"] ["id"] last_name; seller_id to_one people ["seller_id"] ["id"] '
    'last_name; Audit log to_many "Back office"."Audit log" ["id"] ["order_id"]'),
  ('people', '{"allow_functions": ["equal"]}', 'boss_id to_one people ["boss_id"] ["id"] last_name'),
  ('orders', '{"allow_columns": ["id", "buyer_id"]}', NULL),
  ('orders', '{"allow_columns": ["id"],
    "allow_relations": {"orders_buyer_id_fkey": {"allow_columns": ["first_name"]}}}',
    'orders_buyer_id_fkey to_one people null null first_name'),
  ('large', '{"foreign_keys": [{"name": "buyer", "table": "large", "columns": ["buyer_id"], "foreign_table": "people",
    "foreign_columns": ["id"]}]}', 'buyer_id to_one people ["buyer_id"] ["id"] last_name'))
      cases(rel, options, expected);

SELECT lives_ok(format('SELECT sieve.list_records(%L, %L)', rel, jsonb_build_object('select', jsonb_build_array(
  '{"as": "r", "select": ["*"]}' || CASE r ->> 'direction'
    WHEN 'to_many' THEN jsonb_build_object('relation', r -> 'name')
    ELSE jsonb_build_object('via', jsonb_build_array(r -> 'name')) END))), format('%s can follow %s', rel, r -> 'name'))
FROM unnest('{people,orders}'::regclass[]) rel, jsonb_array_elements(sieve.describe_table(rel) -> 'relations') r;

CREATE TABLE pairs (a int, b int, code text NOT NULL UNIQUE, PRIMARY KEY (b, a));
CREATE TABLE parents (id int PRIMARY KEY);
CREATE TABLE heirs () INHERITS (parents);
SELECT is(sieve.describe_table(rel::regclass, options::jsonb) ->> 'key', expected, 'key of ' || rel || options)
FROM (VALUES
  ('pairs', '{}', '["b", "a"]'), ('pairs', '{"allow_columns": ["a", "code"]}', '["code"]'),
  ('pairs', '{"allow_columns": ["a"]}', NULL), ('parents', '{}', NULL), ('large', '{}', NULL),
  ('large', '{"primary_keys": {"large": ["id"]}}', '["id"]')) cases(rel, options, expected);

CREATE FUNCTION label_of(name text, columns text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('CREATE TABLE %I (%s)', name, columns);
  RETURN sieve.describe_table(quote_ident(name)::regclass) ->> 'label_column';
END
$$;
SELECT is(label_of(name, columns), expected, 'label of ' || name) FROM (VALUES
  ('films', 'code text, description text, title varchar', 'title'),
  ('cities', 'mayor_name text, city text', 'city'),
  ('Companies', '"ContactName" text, "CompanyName" text', 'CompanyName'),
  ('users', 'password_hash text, email text, username text', 'username'),
  ('parts', 'status text, remark text, serial text UNIQUE', 'serial'),
  ('stock', 'code text REFERENCES pairs (code), shelf text', 'shelf'),
  ('sessions', 'token text PRIMARY KEY, at date', NULL),
  ('readings', 'id int PRIMARY KEY, value real', 'id'),
  ('nothing', '', NULL)) cases(name, columns, expected);

CREATE FUNCTION writable(rel regclass, options jsonb DEFAULT '{}') RETURNS text LANGUAGE sql RETURN (
  SELECT concat_ws(' ', jsonb_path_query_array(described, '$.writable.keyvalue() ? (@.value == true).key'),
    jsonb_path_query_array(described, '$.columns[*] ? (@.insertable == true).name'),
    jsonb_path_query_array(described, '$.columns[*] ? (@.writable == true).name'))
  FROM sieve.describe_table(rel, options) described);
CREATE TABLE bills (id int GENERATED ALWAYS AS IDENTITY, net int, tax int GENERATED ALWAYS AS (net / 4) STORED,
  owner text);
SELECT is(writable(rel::regclass, options::jsonb), expected, 'writes to ' || rel || options) FROM (VALUES
  ('bills', '{}', '["delete", "insert", "update"] ["net", "owner"] ["net", "owner"]'),
  ('bills', '{"allow_columns": ["net"]}', '[] [] []'),
  ('bills', '{"allow_writes": {"update": ["net", "owner"]}, "fixed_values": {"owner": "kim"}}',
    '["update"] [] ["net"]'),
  ('sums', '{}', '[] [] []')) cases(rel, options, expected);

CREATE ROLE sieve_test_describer;
GRANT USAGE ON SCHEMA shop TO sieve_test_describer;
GRANT SELECT (id, buyer_id, total), UPDATE (total, note) ON orders TO sieve_test_describer;
GRANT SELECT (id, first_name) ON people TO sieve_test_describer;
GRANT SELECT ON "Back office"."Audit log" TO sieve_test_describer;
SET LOCAL ROLE sieve_test_describer;
SELECT is(listed(), 'orders table What was sold; people table', 'only what the role may read is listed');
SELECT is(jsonb_path_query_array(sieve.describe_table('orders'), '$.columns[*].name'), '["id", "buyer_id", "total"]',
  'and described');
SELECT is(relations('orders'), 'buyer_id to_one people ["buyer_id"] ["id"] first_name', 'also of relations');
SELECT is(writable('orders'), '["update"] [] ["total"]', 'and what it may write');
SELECT refuses($$SELECT sieve.describe_table('large')$$, '42501', 'large', 'a table that the role may not read');
RESET ROLE;

SELECT * FROM finish();
ROLLBACK;
