BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';

SELECT alike(retyped(format('CREATE TABLE t (v %s)', definition), target,
    $$SELECT coalesce(sieve.describe_columns('t') #>> '{0,default}', 'none')$$, options::jsonb),
  expected, definition || ' to ' || target)
FROM (VALUES
  ($$text DEFAULT '1 200'$$, 'integer', '{}', '1200'),
  ($$text DEFAULT ''$$, 'integer', '{}', 'none'),
  ($$text DEFAULT 'n/a'$$, 'integer', '{}', '22000 %default%n/a%'),
  ($$text DEFAULT 1.5$$, 'integer', '{}', '22000 %default%1.5%'),
  ($$text DEFAULT 'today'$$, 'date', '{}', '22000 %default%option now%'),
  ($$text DEFAULT '1/7/2022'$$, 'date', '{"date_order": "dmy"}', $$'2022-07-01'::date$$),
  ($$text DEFAULT 'marmalade'$$, 'varchar', '{"type_options": {"length": 4}}', '22000 %default%marmalade%'),
  ($$varchar(3) DEFAULT 'jam'$$, 'text', '{}', $$'jam'::%$$),
  ('numeric DEFAULT 2.6', 'integer', '{}', '22000 %default%2.6%'),
  ('integer DEFAULT 1', 'boolean', '{}', 'true'),
  ($$timestamp DEFAULT '2020-01-01 09:00'$$, 'timestamptz', '{"time_zone": "Asia/Tokyo"}',
    $$'2020-01-01 00:00:00+00'%$$),
  ('date DEFAULT current_date', 'timestamp', '{}', 'CURRENT_DATE'),
  ('date DEFAULT now()', 'timestamp', '{}', '(now())::date'),
  ('integer DEFAULT random() * 9', 'numeric', '{}', '%random()%::integer'),
  ('timestamp DEFAULT now()', 'timestamptz', '{"time_zone": "Asia/Tokyo"}', 'now()'),
  ('timestamptz DEFAULT now()', 'timestamp', '{"time_zone": "Asia/Tokyo"}', '(now() AT TIME ZONE ''Asia/Tokyo''%'),
  ('timestamptz DEFAULT now()', 'date', '{}', 'now()'),
  ('text DEFAULT gen_random_uuid()', 'uuid', '{}', 'gen_random_uuid()'),
  ('uuid DEFAULT gen_random_uuid()', 'text', '{}', 'gen_random_uuid()'),
  ($$text DEFAULT to_char(now(), 'DD/MM/YYYY')$$, 'date', '{"date_order": "dmy"}',
    'sieve.cast_to_date(to_char(now()%dmy%'),
  ('text DEFAULT current_user', 'integer', '{}', '22000 %default%CURRENT_USER%')
) cases(definition, target, options, expected);

SELECT is(retyped($$CREATE TABLE t (v serial); SELECT setval('t_v_seq', 2147483647)$$, 'bigint',
  'INSERT INTO t DEFAULT VALUES RETURNING v'), '2147483648', 'a serial column''s sequence widens with it');
SELECT is(retyped('CREATE TABLE t (v serial); INSERT INTO t DEFAULT VALUES', 'text',
  'INSERT INTO t DEFAULT VALUES RETURNING v'), '2', 'trying a default uses up no number');
SELECT is(retyped('CREATE TABLE t (v int GENERATED ALWAYS AS IDENTITY); INSERT INTO t DEFAULT VALUES', 'bigint',
  'INSERT INTO t DEFAULT VALUES RETURNING v'), '2', 'an identity goes on counting');
SELECT alike(retyped('CREATE TABLE t (v int GENERATED ALWAYS AS IDENTITY)', 'text'), '2BP01 %identity%',
  'an identity is whole');
SELECT alike(retyped($$CREATE TABLE t (v int GENERATED ALWAYS AS IDENTITY); SELECT setval('t_v_seq', 40000)$$,
  'smallint'),
  '2BP01 %t_v_seq%', 'an identity that has gone too far');

SELECT alike(retyped(
  format('CREATE TABLE t (n int, v numeric GENERATED ALWAYS AS (n / 2.0) STORED); INSERT INTO t VALUES (%s)', n),
  target, 'INSERT INTO t VALUES (8) RETURNING v'), expected, format('a generated column from %s, to %s', n, target))
FROM (VALUES (2, 'integer', '4'), (3, 'integer', '22___ %1.5%'), (2, 'boolean', '2BP01 %generated%')) cases(n, target,
  expected);

SELECT is(retyped($$CREATE TABLE t (v text DEFAULT '1'); CREATE TABLE child () INHERITS (t);
  ALTER TABLE child ALTER v SET DEFAULT '2'$$, 'integer',
  'INSERT INTO t DEFAULT VALUES; INSERT INTO child DEFAULT VALUES; SELECT array_agg(v ORDER BY v) FROM t'),
  '{1,2}', 'a child keeps its own default');

SELECT * FROM finish();
ROLLBACK;
