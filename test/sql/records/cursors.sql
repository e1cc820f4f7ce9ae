BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
CALL create_stock();

CREATE FUNCTION pg_temp.next_query(rel regclass, query jsonb, options jsonb DEFAULT '{}') RETURNS jsonb LANGUAGE sql
RETURN query || jsonb_build_object('after', sieve.list_records(rel, query, options) -> 'next_cursor');
CREATE FUNCTION pg_temp.altered(query jsonb, change jsonb) RETURNS jsonb LANGUAGE sql
RETURN query || jsonb_build_object(
  'after', sieve_internal.encode_cursor(sieve_internal.decode_cursor(query -> 'after') || change));

SELECT is(walk('stock', '{"order": [{"column": "qty", "direction": "desc", "nulls": "last"}], "limit": 1}'),
  '1,3,2,5,4', 'ties and NULLs');
SELECT is(sieve.list_records('stock', '{"limit": 5}') -> 'next_cursor', 'null', 'a full last page has no cursor');
SELECT is(sieve.list_records('stock', pg_temp.next_query('stock', '{"limit": 3}')) -> 'count', '5',
  'the count ignores the cursor');
SELECT results_eq(sieve.build_query('stock',
  pg_temp.next_query('stock', '{"select": ["id"], "order": [{"column": "qty"}], "limit": 3}')),
  'VALUES (1), (4)', 'build_query takes a cursor');

CREATE TEMP TABLE second AS SELECT pg_temp.next_query('stock', '{"order": [{"column": "due"}], "limit": 2}') AS query;
SELECT is(page('stock', changed), '22023 invalid_cursor /after', description)
FROM second, LATERAL (VALUES
  (query || '{"order": [{"column": "seen"}]}', 'another column'),
  (query || '{"order": [{"column": "due", "direction": "desc"}]}', 'another direction'),
  (query || '{"group": {"columns": ["qty"]}}', 'another group'),
  (query || '{"after": "not a cursor"}', 'no base64'),
  (query || '{"after": "W10"}', 'other JSON'),
  (query || '{"after": 7}', 'no string'),
  (pg_temp.altered(query, '{"values": ["2024-01-01''; --", "1"]}'), 'SQL for a value'),
  (pg_temp.altered(query, '{"values": ["2024-01-01", "1 OR true"]}'), 'SQL for a number'),
  (pg_temp.altered(query, '{"values": ["2024-01-01"]}'), 'too few values'),
  (pg_temp.altered(query, '{"values": [null, null]}'), 'a NULL key'),
  (pg_temp.altered(query, '{"now": "soon"}'), 'no moment')) cases(changed, description);
SELECT is(page('stock', query || '{"offset": 1}'), '22023 invalid_query /offset', 'an offset as well') FROM second;

DELETE FROM stock WHERE id IN (5, 1);
INSERT INTO stock (id, due) VALUES (6, '2000-01-01'), (7, '2024-04-01');
SELECT is(walk('stock', query), '2,7,3,4', 'rows come and go, the cursor''s own too') FROM second;

SELECT is(page('stock', pg_temp.next_query('stock',
  jsonb_build_object('limit', 1, 'filter', test('due', 'within', '"this year"')),
  wednesday())), '3', 'the first page''s now is kept');
SELECT is(page('stock',
  pg_temp.altered(pg_temp.next_query('stock', '{"limit": 1}'), '{"now": "2000-06-01T00:00:00Z"}') || '{"limit": 9}',
  wednesday(jsonb_build_object('scope', test('due', 'within', '"this year"')))), '3,7',
  'but it does not move the scope');

CREATE TEMP TABLE exact (id int PRIMARY KEY, ratio float8, at timestamptz, span interval, days date[], doc jsonb);
INSERT INTO exact SELECT n, 0.3 + n * 1e-16, timestamptz '2024-01-02 10:00Z' + n * interval '1 us',
  interval '-1 day' + n * interval '1 hour', ARRAY[date '2024-01-01' + n], (ARRAY['null', '1', '"1"'])[n]::jsonb
FROM generate_series(1, 4) n;
SET LOCAL extra_float_digits = -5;
SET LOCAL DateStyle = 'SQL, DMY';
SET LOCAL IntervalStyle = 'sql_standard';
SET LOCAL TimeZone = 'Asia/Kolkata';
SELECT is(
  walk('exact', jsonb_build_object('limit', 1, 'order', jsonb_build_array(jsonb_build_object('column', name)))),
  want, name)
FROM (VALUES ('ratio', '1,2,3,4'), ('at', '1,2,3,4'), ('span', '1,2,3,4'), ('days', '1,2,3,4'),
  ('doc', '1,3,2,4')) cases(name, want);

CREATE TEMP TABLE docs (id int PRIMARY KEY, doc jsonb, n int);
INSERT INTO docs VALUES (1, '{"a": 1}', 1), (2, '{"a": null}', NULL), (3, '{}', 2),
  (4, '{"a": 2}', NULL), (5, '{"a": null}', 3);
SELECT is(walk('docs',
  jsonb_build_object('limit', 1, 'order', ARRAY[jsonb_build_object('expr', test('doc', 'json_get', '"a"'))])),
  '1,4,2,3,5', 'a null in JSON sorts as NULL');
DO $$
BEGIN
  IF current_setting('server_version_num')::int >= 180000 THEN
    EXECUTE 'ALTER TABLE docs ADD CONSTRAINT filled NOT NULL n NOT VALID';
  END IF;
END
$$;
SELECT is(walk('docs', '{"limit": 1, "order": [{"column": "n"}]}'), '1,3,5,2,4',
  'NULLs behind a NOT NULL that is not valid');

SELECT * FROM finish();
ROLLBACK;
