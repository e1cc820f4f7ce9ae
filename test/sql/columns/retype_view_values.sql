-- Views that compute a value from a changed column.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'Asia/Tokyo';

CREATE FUNCTION rebuilt(source text, cell text, target text, query text) RETURNS text LANGUAGE sql
RETURN retyped(
  format('CREATE TABLE t (id int, day date, v %s); INSERT INTO t VALUES (1, %L, %L); CREATE VIEW shown AS %s',
    source, '2024-06-01', cell, query),
  target, 'SELECT count(*) FROM shown', '{"rebuild_views": true, "time_zone": "America/Lima"}');

SELECT alike(rebuilt('varchar', 'yes', 'boolean', query), '2BP01 %public.shown%computed from the column%', query)
FROM unnest(ARRAY[
  $$SELECT id FROM t WHERE CASE WHEN id > 0 THEN v END = 'yes'$$,
  $$SELECT id FROM t WHERE lower(COALESCE(v, v)) = 'yes'$$,
  $$SELECT id FROM t WHERE 'yes' = COALESCE(v, v)$$,
  $$SELECT id FROM (SELECT id, first_value(v) OVER (ORDER BY id) AS "First" FROM t) s WHERE "First" IN ('yes', 'y')$$,
  $$WITH a AS (SELECT greatest(v, v) AS x FROM t), b AS (SELECT x AS y FROM a) SELECT y LIKE 'y%' AS agreed FROM b$$,
  $$SELECT id FROM t WHERE (SELECT u.v FROM t u WHERE u.id = t.id) = 'yes'$$]) query;

SELECT alike(rebuilt(source, '2024-01-01 22:00', target, query), '2BP01 %computed from the column%', query)
FROM (VALUES ('timestamp', 'timestamptz'), ('timestamptz', 'timestamp')) types(source, target), unnest(ARRAY[
  $$SELECT id FROM t WHERE CASE WHEN id > 0 THEN v END < '2024-01-02'$$,
  $$SELECT id FROM t WHERE COALESCE(v, day)::date = '2024-01-01'$$,
  $$SELECT id FROM (SELECT id, lag(v, 0) OVER () AS seen FROM t) s WHERE seen BETWEEN '2024-01-01' AND '2024-01-02'$$
  ]) query;

SELECT is(rebuilt('timestamp', '2024-01-01 22:00', 'timestamptz', query), '1', 'no obstacle: ' || query)
FROM unnest(ARRAY[
  $$SELECT v + interval '1 hour' AS due FROM t WHERE v < '2024-01-02' AND day > '2024-01-01'$$,
  $$SELECT id FROM t WHERE v - v < interval '1 hour'$$,
  $$SELECT id FROM (SELECT id, max(day) OVER (ORDER BY v) AS last FROM t) s WHERE last > '2024-01-01'$$,
  $$SELECT id FROM t WHERE CASE WHEN v > v THEN NULL ELSE day END > '2024-01-01'$$,
  $$SELECT id FROM (SELECT id, v::date AS placed FROM t) s WHERE placed = '2024-01-01'$$,
  $$SELECT max(v) AS last FROM t HAVING max(v) < '2024-01-02'$$,
  $$SELECT last FROM (SELECT max(v) AS last FROM t) s WHERE last < '2024-01-02'$$]) query;
SELECT is(rebuilt('varchar', 'yes', 'boolean', query), '1', 'no obstacle: ' || query)
FROM unnest(ARRAY[
  $$SELECT COALESCE(v, v) AS answer FROM t WHERE v = 'yes'$$,
  $$SELECT 1 AS one FROM t HAVING count(v)::text = '1'$$]) query;
SELECT is(rebuilt('text', cell, target, query), '1', 'no obstacle: ' || query)
FROM (VALUES
  ('2024-01-01', 'date', $$SELECT id FROM t WHERE to_char(v::date, 'YYYY') = '2024'$$),
  ('{"a": "b"}', 'jsonb', $$SELECT id FROM (SELECT id, v::jsonb AS doc FROM t) s WHERE doc ->> 'a' = 'b'$$)
) cases(cell, target, query);

SELECT * FROM finish();
ROLLBACK;
