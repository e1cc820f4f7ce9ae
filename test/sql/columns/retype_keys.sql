-- The option follow_keys.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';

CREATE VIEW typed AS
SELECT string_agg(format('%s.%s %s', relname, attname, format_type(atttypid, atttypmod)), ', '
  ORDER BY relname, attname)
FROM pg_attribute JOIN pg_class c ON c.oid = attrelid
WHERE relnamespace = 'public'::regnamespace AND relkind IN ('r', 'p') AND attnum > 0;

SELECT alike(retyped(setup, target, coalesce(outcome, 'TABLE typed'), '{"follow_keys": true}' || options::jsonb),
  expected, description)
FROM (VALUES
  ('down, at any depth', $$CREATE TABLE t (v text PRIMARY KEY); CREATE TABLE c (a varchar UNIQUE REFERENCES t, n text);
    CREATE TABLE d (b text REFERENCES c (a))$$, 'numeric', '{"type_options": {"precision": 4}}', NULL,
    'c.a numeric(4,0), c.n text, d.b numeric(4,0), t.v numeric(4,0)'),
  ('up, and across to others that refer', $$CREATE TABLE p (id int PRIMARY KEY); CREATE TABLE t (v int REFERENCES p);
    CREATE TABLE s (p_id int REFERENCES p)$$, 'text', '{}', NULL, 'p.id text, s.p_id text, t.v text'),
  ('within one table', 'CREATE TABLE t (v int PRIMARY KEY, up int REFERENCES t)', 'text', '{}', NULL,
    't.up text, t.v text'),
  ('around a circle', $$CREATE TABLE t (v int PRIMARY KEY); CREATE TABLE c (a int PRIMARY KEY REFERENCES t);
    ALTER TABLE t ADD FOREIGN KEY (v) REFERENCES c$$, 'text', '{}', NULL, 'c.a text, t.v text'),
  ('one column of a composite key', $$CREATE TABLE t (k int, v int, PRIMARY KEY (k, v));
    CREATE TABLE c (b int, a int, FOREIGN KEY (a, b) REFERENCES t)$$, 'text', '{}', NULL,
    'c.a integer, c.b text, t.k integer, t.v text'),
  ('through a column that has the type already', $$CREATE TABLE t (v int PRIMARY KEY);
    CREATE TABLE c (a bigint UNIQUE REFERENCES t); CREATE TABLE d (b int REFERENCES c (a))$$, 'bigint', '{}', NULL,
    'c.a bigint, d.b bigint, t.v bigint'),
  ('from the key of one partition to its whole table', $$CREATE TABLE t (v int PRIMARY KEY);
    CREATE TABLE c (k int, a int) PARTITION BY LIST (k); CREATE TABLE c1 PARTITION OF c DEFAULT;
    ALTER TABLE c1 ADD FOREIGN KEY (a) REFERENCES t$$, 'text', '{}', NULL, 'c.a text, %, c1.a text, %t.v text'),
  ('not from a column that stays', 'CREATE TABLE t (v int PRIMARY KEY); CREATE TABLE c (a bigint REFERENCES t)',
    'integer', '{}', NULL, 'c.a bigint, t.v integer'),
  ('values, defaults and checks convert alike', $$CREATE TABLE t (v text PRIMARY KEY);
    CREATE TABLE c (a varchar DEFAULT '1.000' REFERENCES t ON UPDATE CASCADE CHECK (a <> '2'));
    INSERT INTO t VALUES ('1.000'); INSERT INTO c DEFAULT VALUES$$, 'integer', '{"decimal_separator": ","}',
    'INSERT INTO c DEFAULT VALUES; UPDATE t SET v = v + 1; SELECT sum(a) FROM c', '2002'),
  ('views on both sides', $$CREATE TABLE t (v varchar PRIMARY KEY); CREATE TABLE c (a varchar REFERENCES t);
    INSERT INTO t VALUES ('07'); INSERT INTO c VALUES ('07'); CREATE VIEW joined AS SELECT a FROM t JOIN c ON a = v$$,
    'integer', '{"rebuild_views": true}', 'TABLE joined', '7'),
  ('a view on a follower', $$CREATE TABLE t (v int PRIMARY KEY); CREATE TABLE c (a int REFERENCES t);
    CREATE VIEW shown AS TABLE c$$, 'bigint', '{}', NULL, '2BP01 Column "a" of public.c %view public.shown%'),
  ('a value of a follower', $$CREATE TABLE p (id text PRIMARY KEY); CREATE TABLE t (v text REFERENCES p);
    INSERT INTO p VALUES ('pear')$$, 'integer', '{}', NULL, '22___ Column "id" of public.p %"pear"%'),
  ('keys that become equal', $$CREATE TABLE p (id text PRIMARY KEY); CREATE TABLE t (v text REFERENCES p);
    INSERT INTO p VALUES ('1'), ('01')$$, 'integer', '{}', NULL, '22000 %p_pkey%'),
  ('a blank in a key that is MATCH FULL', $$CREATE TABLE t (k int, v text, UNIQUE (k, v));
    CREATE TABLE c (k int, v text, FOREIGN KEY (k, v) REFERENCES t (k, v) MATCH FULL);
    INSERT INTO t VALUES (1, ''); INSERT INTO c VALUES (1, '')$$, 'integer', '{}', NULL, '22000 %c_k_v_fkey%'),
  ('a column that allow_columns hides', 'CREATE TABLE t (v int PRIMARY KEY, boss int REFERENCES t)', 'bigint',
    '{"allow_columns": ["v"]}', NULL, '2BP01 %cannot be seen%'),
  ('allow_columns speaks of one table', 'CREATE TABLE t (v int PRIMARY KEY); CREATE TABLE c (a int REFERENCES t)',
    'bigint', '{"allow_columns": ["v"]}', NULL, 'c.a bigint, t.v bigint')
) cases(description, setup, target, options, outcome, expected);

CREATE TABLE t (v text PRIMARY KEY, up text REFERENCES t);
CREATE TABLE c (a text REFERENCES t);
CREATE VIEW shown AS TABLE c;
INSERT INTO t VALUES ('1', '1');
SELECT is(sieve.preview_retype('t', 'v', 'integer', '{"follow_keys": true}') - '{sample,failures}'::text[], $${
  "ok": false, "failed_count": 0, "all_rows_read": true,
  "obstacles": ["for column \"a\" of public.c: view public.shown uses it"],
  "follows": [{"table": "public.t", "column": "up"}, {"table": "public.c", "column": "a"}]}$$,
  'a preview lists the followers, and says whose an obstacle is');
SELECT alike(sieve.infer_column_types('t', '{"follow_keys": true}') #>> '{v,notes,0}', '%public.shown%',
  'inference heeds the obstacles of followers');
SELECT refuses($$SELECT sieve.retype_columns('t', '{"v": {"type": "int"}, "up": {"type": "bigint"}}',
  '{"follow_keys": true}')$$, '22023', 'Give one type', 'tied columns cannot be given two types');
SELECT lives_ok($$SELECT sieve.retype_columns('t', sieve.infer_column_types('t', options), options)
  FROM jsonb('{"follow_keys": true, "rebuild_views": true}') options$$, 'what inference suggests is taken');
SELECT col_type_is('shown', 'a', 'integer', 'and reaches the view on a follower');

SELECT * FROM finish();
ROLLBACK;
