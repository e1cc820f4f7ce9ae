BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
CREATE TEMP TABLE keyless (id int, gone int, shape circle, doc json);
ALTER TABLE keyless DROP gone;
INSERT INTO keyless VALUES (2, '<(0,0),1>', '{}'), (1, '<(0,0),2>', '[]'), (2, NULL, NULL);
CREATE TEMP VIEW seen AS TABLE keyless;
CREATE TEMP TABLE parted (id int, region int) PARTITION BY LIST (region);
CREATE TEMP TABLE part_1 PARTITION OF parted FOR VALUES IN (1);
CREATE TEMP TABLE part_2 PARTITION OF parted FOR VALUES IN (2);
INSERT INTO parted VALUES (1, 1), (2, 1), (3, 2);
CREATE TEMP TABLE elder (id int PRIMARY KEY);
CREATE TEMP TABLE heir () INHERITS (elder);
INSERT INTO elder VALUES (1), (2);
INSERT INTO heir VALUES (1);
CREATE MATERIALIZED VIEW frozen AS SELECT generate_series(1, 3) AS id;
CREATE TEMP TABLE page (id int PRIMARY KEY, place int, sort_key_1 int, stored int, page int);
INSERT INTO page VALUES (1, 9, 9, 9, 9), (2, 8, 8, 8, 8);
CREATE TEMP TABLE bare ();
INSERT INTO bare DEFAULT VALUES;

SELECT is(walk(rel::regclass, '{"limit": 1}'), want, rel) FROM (VALUES
  ('keyless', '2,1,2'), ('seen', '1,2,2'), ('parted', '1,2,3'), ('elder', '1,1,2'),
  ('frozen', '1,2,3')) cases(rel, want);
SELECT is(
  walk('page', '{"limit": 1, "order": [{"expr": {"abs": {"column": "place"}}}], "group": {"columns": ["page"]}}'),
  '2,1', 'names like our own');
SELECT is(sieve.list_records('bare') -> 'results', '[{}]', 'no columns');
SELECT is(page('keyless', '{"order": [{"column": "shape"}]}'), '42804 type_mismatch /order/0', 'no order for circles');
SELECT is(page('elder_pkey', '{}'), '22023 invalid_query', 'an index is no table');
SELECT is((SELECT count(doc) FROM sieve.filter_rows(NULL::keyless, test('id', 'equal', '2'))),
  1::bigint, 'a dropped column');

DO $$
BEGIN
  EXECUTE (SELECT format('CREATE TEMP TABLE wide (id int, %s)',
    string_agg(format('c%s smallint DEFAULT %s', n, n), ', '))
    FROM generate_series(2, 1600) n);
END
$$;
INSERT INTO wide (id) VALUES (2), (1);
SELECT is(sieve.list_records('wide', '{}', '{}') #> '{results,0,c1600}', '1600', '1,600 columns');
CREATE TEMP VIEW wide_view AS TABLE wide;
SELECT is(page('wide_view', '{"group": {"columns": ["c2"]}}'), '1,2', '1,600 columns and no key');

SELECT * FROM finish();
ROLLBACK;
