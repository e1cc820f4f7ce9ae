BEGIN;
SELECT no_plan();
CREATE EXTENSION hstore;
CREATE EXTENSION ltree;
CREATE EXTENSION cube;

CREATE TEMP TABLE shapes (id int PRIMARY KEY, box box, circle circle, path path);
INSERT INTO shapes VALUES (1, '(0,0),(2,2)', '<(0,0),1>', '[(0,0),(1,1)]'), (2, '(5,5),(6,9)', '<(7,7),1>', '[(3,3),(4,4)]');
SELECT is(ids('shapes', test(name, id, value)), want, format('%s on a %s does not go by the area', id, name))
FROM (VALUES ('box', '"(0,0),(2,2)"'::jsonb), ('circle', '"<(0,0),1>"')) shapes(name, value),
  (VALUES ('equal', '1'), ('not_equal', '2'), ('distinct_from', '2'), ('not_distinct_from', '1')) tests(id, want);
SELECT is(ids('shapes', test('box', 'in', '["(0,0),(2,2)", "(0,0),(1,4)"]')), '1', 'nor does a list');
SELECT is(ids('shapes', test('path', 'equal', '"[(0,0),(1,1)]"')), '42804 type_mismatch /filter',
  'a path has only an equality by its number of points');

CREATE TEMP TABLE kit (id int PRIMARY KEY, traits hstore, place ltree, size cube, many hstore[]);
INSERT INTO kit VALUES
  (1, 'a=>2', 'x.z', '(3)', '{a=>2}'), (2, 'a=>1', 'x', '(1)', '{a=>1}'), (3, 'a=>2', 'x.z', '(3)', '{a=>2}'),
  (4, NULL, NULL, NULL, NULL);
SELECT is(walk('kit', jsonb_build_object('limit', 1, 'order', ARRAY[jsonb_build_object('column', name)])), '2,1,3,4',
    'paging by ' || name) || E'\n'
  || is(jsonb_path_query_array(sieve.list_records('kit',
    jsonb_build_object('limit', 2, 'group', jsonb_build_object('columns', ARRAY[name]))), '$.grouping.groups[*].count'),
    '[1, 2]', 'grouping by ' || name) || E'\n'
  || is(page('kit', jsonb_build_object('duplicate_only', ARRAY[name])), '1,3', 'duplicates of ' || name)
FROM unnest('{traits,place,size,many}'::text[]) name;

CREATE TEMP TABLE costs (id int PRIMARY KEY, cost sieve.multicurrency_money);
INSERT INTO costs VALUES (1, '(4,CHF)'), (2, '(4,GBP)');
SELECT is(ids('costs', '{"between": {"column": "cost", "parameters": ["2 CHF", "9 GBP"]}}'),
  '22P02 invalid_value /filter/between/parameters/1', 'nothing lies between two currencies');
SELECT is(ids('costs', '{"between": {"column": "cost", "parameters": ["2 CHF", "9 CHF"]}}'), '1', 'within one');

CREATE DOMAIN floor_number AS int CHECK (VALUE >= 0);
CREATE TYPE floors AS RANGE (subtype = floor_number, multirange_type_name = floor_sets);
CREATE TEMP TABLE lifts (id int PRIMARY KEY, serves floors, stops floor_sets, at int);
INSERT INTO lifts VALUES (1, '[2,6)', '{[0,1],[4,6)}', 2), (2, '(,3]', '{}', -1), (3, 'empty', '{[9,)}', 0), (4, NULL, NULL, 1);
SELECT is(ids('lifts', filter), want, 'a range over a domain: ' || filter::text) FROM (VALUES
  (test('serves', 'range_contains', '3'), '1,2'), (test('serves', 'range_contains', '6'), ''),
  (test('serves', 'range_contains', '-5'), '2'), (test('serves', 'range_contains', '3.5'), '1'),
  (test('serves', 'range_contains', '"[4,5)"'), '1'), (fn('range_contains', col('serves'), col('at')), '1,2'),
  (fn('not', test('serves', 'range_contains', '5')), '2,3'),
  (test('stops', 'range_contains', '1'), '1'), (test('stops', 'range_contains', '20'), '3')) cases(filter, want);

SELECT * FROM finish();
ROLLBACK;
