-- Which rows an update or a delete means.
BEGIN;
SELECT no_plan();

CREATE TEMP TABLE seats (aisle text, place int, code text UNIQUE, price numeric(6, 2) DEFAULT 10, guest text,
  PRIMARY KEY (aisle, place));
INSERT INTO seats VALUES ('b', 1, 'B1', 12.5, 'Ida'), ('a', 2, 'A2', 20, NULL), ('a', 1, 'A1', 20, NULL);

SELECT is(
  writes('update', 'seats', '{"key": {"aisle": "a", "place": "2"}, "set": {"guest": "Jo"}, "reset": ["price"]}'),
  'a|2|A2|10.00|Jo', 'set and reset by a composite key');
SELECT is(writes('update', 'seats', '{"key": {"code": "A2"}, "expect": {"price": "10,00", "guest": "Jo"},
  "set": {"guest": null, "place": 3}}'), 'a|3|A2|10.00|-', 'another unique key, and a new primary key');
SELECT is(writes('update', 'seats', '{"filter": {"and": []}, "set": {"price": 7}, "select": ["code"]}',
  '{"max_affected": 3}'), 'A1;A2;B1', 'the rows of a filter come by key');
SELECT is(sieve.delete_records('seats', '{"filter": {"or": []}}'), '{"count": 0, "results": []}',
  'a filter may match none');

SELECT is(writes(verb, 'seats', change::jsonb || more::jsonb, '{"max_affected": 2, "allow_loss": true}'), outcome,
  verb || ' ' || change)
FROM (VALUES ('update', '{"set": {"guest": "x"}}'), ('delete', '{}')) verbs(verb, more), (VALUES
  ('{}', '22023 invalid_query'),
  ('{"key": null}', '22023 invalid_query'),
  ('{"filter": null}', '22023 invalid_query /filter'),
  ('{"filter": {}}', '22023 invalid_expression /filter'),
  ('{"filter": {"and": []}}', '54000 too_many_affected /filter'),
  ('{"key": {"code": "A1"}, "filter": {"and": []}}', '22023 invalid_query'),
  ('{"key": {}}', '22023 invalid_query /key'),
  ('{"key": ["code"]}', '22023 invalid_query /key'),
  ('{"key": {"aisle": "b"}}', '22023 invalid_query /key'),
  ('{"key": {"code": null}}', '22023 null_comparison /key/code'),
  ('{"key": {"cod": "A1"}}', '42703 unknown_column /key/cod'),
  ('{"key": {"aisle": "a", "place": "one"}}', '22P02 invalid_value /key/place'),
  ('{"key": {"aisle": "a", "place": 1.2}}', 'P0002 record_not_found /key'),
  ('{"key": {"code": "Z"}, "expect": {"guest": "Ida"}}', 'P0002 record_not_found /key'),
  ('{"key": {"code": "B1"}, "expect": null}', '22023 invalid_query /expect'),
  ('{"key": {"code": "B1"}, "expect": {"gust": "Ida"}}', '42703 unknown_column /expect/gust'),
  ('{"key": {"code": "B1"}, "expect": {"price": 7, "guest": null}}', '55000 stale_record /expect/guest'),
  ('{"key": {"code": "A1"}, "expect": {"guest": "Ida"}}', '55000 stale_record /expect/guest'),
  ('{"key": {"code": "B1"}, "expect": {"price": "7.0001"}}', '55000 stale_record /expect/price'),
  ('{"filter": {"equal": {"column": "place", "parameter": 1}}, "expect": {"guest": "Ida"}}',
    '55000 stale_record /expect/guest')
) cases(change, outcome);

SELECT is(writes('update', 'seats', '{"key": {"code": "A1"}}' || change::jsonb), outcome, change)
FROM (VALUES
  ('{}', '22023 invalid_query /set'), ('{"set": {}, "reset": []}', '22023 invalid_query /set'),
  ('{"set": []}', '22023 invalid_query /set'), ('{"reset": "price"}', '22023 invalid_query /reset'),
  ('{"set": {"price": 1}, "reset": ["price"]}', '22023 invalid_query /reset/0'),
  ('{"reset": ["prize"]}', '42703 unknown_column /reset/0'),
  ('{"reset": ["aisle"]}', '23502 constraint_violation /reset/0')) cases(change, outcome);
SELECT is((SELECT string_agg(concat(code, price, guest), ' ' ORDER BY code) FROM seats), 'A17.00 A27.00 B17.00Ida',
  'none of those changed a row');
SELECT is(writes('delete', 'seats', '{"key": {"code": "B1"}, "expect": {"guest": "Ida"}}', '{"allow_functions": [],
  "allow_writes": {"delete": true}}'), 'b|1|B1|7.00|Ida', 'a delete gives its row, and its key needs no function');

-- What a result gives, `expect` takes back.
CREATE TYPE pg_temp.stay AS (nights int, starts date);
CREATE TYPE pg_temp.mood AS ENUM ('calm', 'wild');
CREATE TEMP TABLE things (id int PRIMARY KEY, a real, b float8, c json, d jsonb, e int[], f pg_temp.stay, g point,
  h bytea, i timestamptz, j interval, k daterange, l money, m sieve.multicurrency_money, n pg_temp.mood, o char(3),
  p pg_temp.stay[], q text[], r inet, s timetz, t jsonb[], u bigint);
INSERT INTO things VALUES (1, 0.1, 0.1::float8 + 0.2, '{"a": [1]}', 'null', '{{1,2},{3,NULL}}', (2, '2024-03-01'),
  '(1,2)',
  '\x00ff', '2024-03-13 10:00:00.123456Z', '1 mon -2 days 0:00:01.5', '[2024-01-01,2024-02-01)', 1.5, (1.5, 'EUR'),
    'wild',
  'x', '{"(1,)"}', '{a,NULL,""}', '10.0.0.1', '10:00+02', '{"{}",1}', 9007199254740993);
SELECT is(
  writes('update', 'things', jsonb_build_object('key', '{"id": 1}'::jsonb, 'expect', jsonb_build_object(key, value),
  'set', jsonb_build_object(key, value), 'select', '["id"]'::jsonb)), '1',
    format('column %s is saved back as %s', key, value))
FROM jsonb_each(sieve.list_records('things') #> '{results,0}');
SELECT is(writes('delete', 'things', jsonb_build_object('key', '{"id": 1}'::jsonb, 'expect', expect::jsonb)),
  '55000 stale_record /expect/' || substr(expect, 3, 1), 'it does not hold ' || expect)
FROM unnest(
  ARRAY['{"c": {"a": [2]}}', '{"e": [[1, 2], [3, 4]]}', '{"f": {"nights": 3}}', '{"g": "(2,1)"}', '{"q": []}']) expect;

CREATE EXTENSION IF NOT EXISTS citext;
CREATE EXTENSION IF NOT EXISTS hstore;
CREATE TEMP TABLE people (mail citext PRIMARY KEY, facts hstore);
INSERT INTO people VALUES ('Ann@x', hstore(ARRAY[E'a"\\', E'b\n', 'none', NULL]));
SELECT is(
  sieve.update_records('people', jsonb_build_object('key', '{"mail": "aNN@X"}'::jsonb, 'expect', shown, 'set', shown))
  #> '{results,0}', shown, 'an extension''s types keep their equality, and are saved back too')
FROM jsonb_array_elements(sieve.list_records('people') -> 'results') listed(shown);
SELECT is(writes('insert', 'people', '{"on_conflict": "update", "records": [{"mail": "ANN@X", "facts": {}}]}'),
  'Ann@x|{}',
  'also in an upsert');

SELECT * FROM finish();
ROLLBACK;
