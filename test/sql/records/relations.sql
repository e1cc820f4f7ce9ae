BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
CALL create_bikes();
CREATE SCHEMA north;
CREATE SCHEMA south;
CREATE TABLE north.staff (id int PRIMARY KEY, boss int REFERENCES north.staff, name text);
INSERT INTO north.staff VALUES (1, NULL, 'a'), (2, 1, 'b'), (3, 2, 'c');
CREATE TABLE north.rooms (id int, wing text, PRIMARY KEY (wing, id)) PARTITION BY LIST (wing);
CREATE TABLE north.east PARTITION OF north.rooms FOR VALUES IN ('e');
CREATE TABLE north.west PARTITION OF north.rooms FOR VALUES IN ('w');
INSERT INTO north.rooms VALUES (1, 'e'), (2, 'e'), (2, 'w');
CREATE TABLE south.visits (id int PRIMARY KEY, host int REFERENCES north.staff, guest int REFERENCES north.staff,
  room int, wing text, FOREIGN KEY (wing, room) REFERENCES north.rooms);
INSERT INTO south.visits VALUES (1, 1, 2, 2, 'w'), (2, 1, 3, 1, 'e');

CREATE FUNCTION pg_temp.related(id text, relation text, filter jsonb DEFAULT '{"and": []}') RETURNS jsonb LANGUAGE sql
RETURN fn(id, filter) || jsonb_build_object('relation', relation);
CREATE FUNCTION pg_temp.via(name text, VARIADIC relations text[]) RETURNS jsonb LANGUAGE sql
RETURN col(name) || jsonb_build_object('via', relations);

SELECT is(ids(rel::regclass, filter), want, filter::text) FROM (VALUES
  ('brands', pg_temp.related('some', 'bikes', test('price', 'greater', '1')), '1,2'),
  ('brands', pg_temp.related('every', 'bikes_brand_id_fkey', test('price', 'lesser', '5')), '2,3'),
  ('brands', pg_temp.related('every', 'bikes', fn('null', fn('coalesce', lit('null')))), '1,2,3'),
  ('north.staff', pg_temp.related('every', 'host', fn('equal', pg_temp.via('boss', 'host'), lit('1'))), '2,3'),
  ('brands', pg_temp.related('none', 'brand_id'), '3'),
  ('brands', '{"some": {"relation": "bikes", "filter": {"equal": {"column": "price", "parameter": 19}}}}', '1'),
  ('bikes', fn('equal', pg_temp.via('name', 'brand_id'), lit('"Aspen"')), '1,2'),
  ('bikes', fn('not', fn('equal', pg_temp.via('name', 'brands'), lit('"Aspen"'))), '3'),
  ('bikes', fn('in', pg_temp.via('name', 'brands'), lit('["Beech", null]')), '3,4,5'),
  ('bikes', fn('distinct_from', pg_temp.via('name', 'brands'), lit('"Aspen"')), '3,4,5'),
  ('bikes', '{"equal": {"column": "name", "via": ["brands"], "parameter": "Beech"}}', '3'),
  ('north.staff', fn('equal', pg_temp.via('name', 'boss', 'boss'), lit('"a"')), '3'),
  ('north.staff', pg_temp.related('some', 'boss', pg_temp.related('some', 'boss')), '1'),
  ('north.staff', pg_temp.related('some', 'guest'), '2,3'),
  ('north.rooms', fn('and', test('wing', 'equal', '"e"'), pg_temp.related('some', 'south.visits')), '1'),
  ('south.visits', fn('equal', pg_temp.via('id', 'rooms'), lit('2')), '1'),
  ('north.staff', pg_temp.related('some', 'visits'), '22023 ambiguous_relation /filter'),
  ('bikes', pg_temp.related('some', 'brands'), '42703 unknown_relation /filter'),
  ('bikes', fn('null', pg_temp.via('name', 'brands', 'bikes')), '42703 unknown_relation /filter/args/0/via/1'),
  ('brands', pg_temp.related('some', 'bikes', test('name', 'equal', '1')),
    '42703 unknown_column /filter/args/0/args/0'),
  ('brands', fn('some', lit('true')), '22023 invalid_expression /filter')
) cases(rel, filter, want);

SELECT refuses($$SELECT sieve.build_where_clause('north.staff', pg_temp.related('some', 'visits'))$$, '22023',
  'visits_guest_fkey, visits_host_fkey', 'the candidates are named');
SELECT is(walk('bikes', '{"order": [{"column": "secret", "via": ["brands"]}], "limit": 1}'), '3,1,2,4,5',
  'an order through a key');
SELECT is(ids('brands', pg_temp.related('none', 'bikes'), '{"alias": "related_1"}'), '3', 'an alias like our own');

SELECT * FROM finish();
ROLLBACK;
