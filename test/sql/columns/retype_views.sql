-- The option rebuild_views.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'Asia/Tokyo';
CREATE SCHEMA "other place";
CREATE TYPE size AS ENUM ('s', 'm');
CREATE TYPE more_sizes AS ENUM ('xs', 's', 'm');

-- Each case makes t (id, v) with two rows, and a view `shown`, whose rows after the change are expected.
SELECT alike(
  retyped(format('CREATE TABLE t (id int PRIMARY KEY, v %s); INSERT INTO t VALUES (1, %L), (2, %L); %s',
      source, cells[1], cells[2], views), target,
    $$SELECT string_agg(shown::text, ' ' ORDER BY shown::text) FROM shown$$,
    '{"rebuild_views": true, "time_zone": "America/Lima"}'),
  expected, format('%s to %s: %s', source, target, views))
FROM (VALUES
  ('text', '{07,10}'::text[], 'integer', 'CREATE VIEW shown AS SELECT max(v), pg_typeof(max(v)) FROM t',
    '(10,integer)'),
  ('text', '{07,10}', 'integer', $$CREATE VIEW "other place".t AS SELECT v AS w FROM t;
    CREATE MATERIALIZED VIEW middle AS SELECT x.w FROM "other place".t x JOIN t ON t.v = x.w;
    CREATE VIEW shown AS SELECT w FROM middle WHERE w = '07' UNION SELECT w FROM "other place".t WHERE w <> '07'$$,
    '(10) (7)'),
  ('varchar', '{yes,no}', 'boolean', $$CREATE VIEW shown AS SELECT id FROM t WHERE v = 'yes'$$, '(1)'),
  ('varchar', '{yes,no}', 'boolean',
    $$CREATE VIEW shown AS WITH t AS (SELECT id, v AS flag FROM t) SELECT id FROM t s WHERE s.flag IN ('no')$$, '(2)'),
  ('varchar', '{yes,no}', 'boolean', $$CREATE TABLE notes AS SELECT 1 AS id, 'maybe'::varchar AS v;
    CREATE VIEW shown AS SELECT a.v, n.v AS w FROM ONLY t a JOIN notes n USING (id)
    WHERE n.v = 'maybe' AND a.v = 'yes'$$,
    '(t,maybe)'),
  ('varchar', '{yes,no}', 'boolean', $$CREATE VIEW shown AS WITH c(n, a) AS (SELECT id, v FROM t)
    SELECT n FROM c WHERE a = 'no' AND n = 2$$, '(2)'),
  ('varchar', '{yes,no}', 'boolean', $$CREATE VIEW shown AS WITH c AS (SELECT id, v AS a FROM t)
    SELECT id FROM (SELECT id, a AS b FROM c) s WHERE b = 'no'$$, '(2)'),
  ('timestamp', '{2024-01-01 01:00,2023-12-31 23:00}', 'timestamptz', $$CREATE VIEW shown AS
    SELECT id FROM t GROUP BY id HAVING max(v) >= '2024-01-01'
    UNION ALL SELECT id FROM (SELECT id, min(v) AS first FROM t GROUP BY id) s WHERE first >= '2024-01-01'$$,
    '(1) (1)'),
  ('varchar', '{1,2}', 'integer', $$CREATE VIEW shown AS SELECT 'no. ' || v AS label FROM t$$, '("no. 1") ("no. 2")'),
  ('size', '{s,m}', 'more_sizes', $$CREATE VIEW shown AS SELECT v FROM t WHERE v > 's'$$, '(m)'),
  ('timestamp', '{2024-01-01 23:00,2023-12-31 23:00}', 'timestamptz', $$CREATE VIEW shown AS
    SELECT v::date, extract(hour FROM v), max(v) FROM t WHERE v >= '2024-01-01' GROUP BY 1, 2$$,
    '(2024-01-01,23,"2024-01-02 13:00:00+09")'),
  ('text', '{1,2}', 'integer', $$CREATE VIEW grouped AS SELECT id, v, count(*) FROM t GROUP BY id;
    CREATE VIEW shown AS SELECT v FROM grouped WHERE v = '02'$$, '(2)'),
  ('integer', '{1,2}', 'bigint', $$CREATE VIEW low AS SELECT v FROM t;
    CREATE VIEW shown AS SELECT (jsonb_populate_record(NULL::low, '{"v": 3000000000}')).v$$, '(3000000000)'),
  ('integer', '{1,2}', 'bigint', 'CREATE TEMP VIEW shown AS SELECT v FROM t FOR UPDATE', '(1) (2)'),
  ('text', '{1,2}', 'integer', $$CREATE VIEW shown AS TABLE t; ALTER VIEW shown ALTER v SET DEFAULT '1 000';
    CREATE RULE keep AS ON DELETE TO shown DO INSTEAD NOTHING$$, '(1,1) (2,2)'),

  ('text', '{1,2}', 'integer', 'CREATE VIEW low AS TABLE t; CREATE VIEW shown AS SELECT upper(v) FROM low',
    '2BP01 %view public.shown cannot be made again (function upper(integer) does not exist)%'),
  ('text', '{1,2}', 'integer', $$CREATE VIEW "other place".low AS TABLE t;
    CREATE VIEW shown AS SELECT v FROM "other place".low UNION SELECT 'x'$$, '2BP01 %public.shown%UNION%'),
  ('varchar', '{yes,no}', 'boolean', $$CREATE VIEW shown AS SELECT id FROM t WHERE v LIKE 'y%'$$,
    '2BP01 %public.shown%as text%'),
  ('varchar', '{1,2}', 'integer', $$CREATE VIEW shown AS SELECT id FROM t WHERE v > '10'$$, '2BP01 %as text%'),
  ('integer', '{1,2}', 'bigint', $$CREATE VIEW shown AS TABLE t;
    CREATE FUNCTION all_shown() RETURNS SETOF shown LANGUAGE sql AS 'TABLE shown'$$,
    '2BP01 %public.shown%function public.all_shown() uses it%'),
  ('integer', '{1,2}', 'bigint', $$CREATE VIEW shown AS TABLE t; CREATE TABLE guarded (n int);
    CREATE POLICY listed ON guarded USING (n IN (SELECT id FROM shown))$$, '2BP01 %policy listed%'),
  ('integer', '{1,2}', 'bigint', $$CREATE VIEW shown AS TABLE t; CREATE POLICY mine ON t USING (v = 1)$$,
    '2BP01 %policy mine%'),
  ('varchar', '{yes,no}', 'boolean', $$CREATE VIEW shown AS TABLE t;
    CREATE RULE keep AS ON DELETE TO shown WHERE old.v = 'yes' DO INSTEAD NOTHING$$, '2BP01 %rule keep%'),
  ('text', '{1,2}', 'integer', $$CREATE VIEW shown AS TABLE t; ALTER VIEW shown ALTER v SET DEFAULT 'n/a'$$,
    '2BP01 %public.shown%default%'),
  ('varchar', '{1,2}', 'integer', 'CREATE MATERIALIZED VIEW shown AS TABLE t; CREATE INDEX low ON shown (lower(v))',
    '2BP01 %materialized view public.shown%index public.low%'),
  ('text', '{1,pear}', 'integer', 'CREATE VIEW shown AS TABLE t', '22___ %"pear"%')
) cases(source, cells, target, views, expected);

CREATE TABLE t (id int, v varchar, w text);
INSERT INTO t VALUES (1, 'yes', '0');
CREATE VIEW low AS SELECT id, v FROM t;
CREATE MATERIALIZED VIEW high AS TABLE low;
CREATE UNIQUE INDEX agreed ON high (id) WHERE v = 'yes';
CREATE VIEW apart AS SELECT w FROM t;
CREATE TEMP TABLE noted AS SELECT 'apart'::regclass::oid AS apart;
SELECT is(sieve.preview_retype('t', 'v', 'boolean', '{"rebuild_views": true}') -> 'rebuilds',
  '["public.low", "public.high"]', 'a preview lists the views in the order in which they are made');
SELECT ok(NOT sieve.preview_retype('t', 'v', 'boolean', '{"rebuild_views": false}') ? 'rebuilds', 'only if asked');
SELECT is(sieve.infer_column_types('t', '{"rebuild_views": true}') #>> '{v,type}', 'boolean',
  'inference looks past them');
SELECT refuses($$SELECT sieve.retype_columns('t',
    '{"v": {"type": "boolean", "options": {"rebuild_views": true}}, "w": {"type": "integer"}}')$$,
  '2BP01', 'view public.apart uses it', 'the option of one column does not serve another');
SELECT sieve.retype_columns('t', '{"v": {"type": "boolean", "options": {"rebuild_views": true}}}') IS NULL;
SELECT alike(pg_get_indexdef('agreed'::regclass), '%WHERE (v = true)', 'the index of a materialized view is restated');
SELECT is('apart'::regclass::oid, apart, 'a view on other columns is left alone') FROM noted;

CREATE MATERIALIZED VIEW inverse AS SELECT 1 / w::integer FROM t WITH NO DATA;
UPDATE t SET w = '1';
REFRESH MATERIALIZED VIEW inverse;
UPDATE t SET w = '0';
SELECT refuses($$SELECT sieve.retype_column('t', 'w', 'integer', '{"rebuild_views": true}')$$,
  '2BP01', 'public.inverse cannot be made again (division by zero)', 'a view that cannot be filled stops it all');
SELECT col_type_is('apart', 'w', 'text', 'and nothing has changed');

CREATE ROLE sieve_view_owner;
GRANT USAGE, CREATE ON SCHEMA "other place" TO sieve_view_owner;
SET LOCAL ROLE sieve_view_owner;
CREATE TABLE "other place".mine (v int);
RESET ROLE;
CREATE VIEW "other place".theirs AS TABLE "other place".mine;
SET LOCAL ROLE sieve_view_owner;
SELECT refuses($$SELECT sieve.retype_column('"other place".mine', 'v', 'bigint', '{"rebuild_views": true}')$$,
  '2BP01', 'it belongs to role', 'the view of another role is not taken over, though it is in reach');
RESET ROLE;
CREATE ROLE sieve_view_lender;
GRANT USAGE ON SCHEMA "other place" TO sieve_view_lender;
ALTER VIEW "other place".theirs OWNER TO sieve_view_owner;
REVOKE CREATE ON SCHEMA "other place" FROM sieve_view_owner;
GRANT SELECT ON "other place".theirs TO sieve_view_lender WITH GRANT OPTION;
SET LOCAL ROLE sieve_view_lender;
GRANT SELECT ON "other place".theirs TO PUBLIC;
SET LOCAL SESSION AUTHORIZATION sieve_view_owner;
SELECT alike(sieve.preview_retype('"other place".mine', 'v', 'bigint', '{"rebuild_views": true}') ->> 'obstacles',
  '%may not create objects%only role sieve_view_lender can repeat%', 'a preview tells which rights are missing');
RESET SESSION AUTHORIZATION;

SET LOCAL transaction_read_only = on;
SELECT is(sieve.preview_retype('t', 'id', 'bigint', '{"rebuild_views": true}') -> 'ok', 'true', 'a preview only reads');

SELECT * FROM finish();
ROLLBACK;
