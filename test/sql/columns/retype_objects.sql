BEGIN;
SELECT no_plan();

SELECT alike(retyped('CREATE TABLE t (v int, w int); ' || objects, target), '2BP01 ' || mentions, objects)
FROM (VALUES
  ('CREATE VIEW low AS TABLE t; CREATE MATERIALIZED VIEW high AS TABLE low', 'bigint',
    '%view public.high%view public.low uses it%'),
  ('CREATE POLICY mine ON t USING (v = 1)', 'bigint', '%policy mine%'),
  ('CREATE TRIGGER watch BEFORE UPDATE OF v ON t FOR EACH ROW EXECUTE FUNCTION suppress_redundant_updates_trigger()',
    'bigint', '%trigger watch%'),
  ('CREATE RULE skip AS ON INSERT TO t WHERE NEW.v = 0 DO INSTEAD NOTHING', 'bigint', '%rule skip%'),
  ('CREATE FUNCTION top() RETURNS int RETURN (SELECT max(v) FROM t)', 'bigint', '%function public.top()%'),
  ('ALTER TABLE t ADD twice int GENERATED ALWAYS AS (v * 2) STORED', 'bigint', '%generated column twice%'),
  ('CREATE TABLE history (old t[])', 'bigint', '%column old of table public.history%'),
  ('ALTER TABLE t ADD CONSTRAINT ordered CHECK (v < w)', 'text', '%check ordered%'),
  ('CREATE INDEX sorted ON t (w, v)', 'json', '%index public.sorted%'),
  ('CREATE INDEX absolute ON t (abs(v))', 'text', '%index public.absolute%'),
  ('CREATE INDEX few ON t (w) WHERE v > 0', 'boolean', '%index public.few%'),
  ('CREATE INDEX summary ON t USING brin (v int4_bloom_ops)', 'bigint', '%index public.summary%'),
  ('CREATE STATISTICS spread ON (v + 1), w FROM t', 'text', '%spread%'),
  ('CREATE TABLE p (id int PRIMARY KEY); ALTER TABLE t ADD FOREIGN KEY (v) REFERENCES p', 'numeric', '%t_v_fkey%'),
  ('ALTER TABLE t ADD UNIQUE (v); CREATE TABLE c (id int REFERENCES t (v))', 'text', '%c_id_fkey%'),
  ('CREATE TABLE p (v int); ALTER TABLE t INHERIT p', 'bigint', '%inherits it from public.p%'),
  ('CREATE TABLE p (v int); CREATE TABLE c () INHERITS (t, p)', 'bigint', '%public.c inherits it from public.p%'),
  ('CREATE TABLE c () INHERITS (t); CREATE VIEW of_child AS TABLE c', 'bigint', '%of_child%'),
  ('CREATE TYPE pair AS (v int, w int); ALTER TABLE t OF pair', 'bigint', '%type public.pair%')
) cases(objects, target, mentions);

SELECT alike(retyped('CREATE TABLE t (v timestamp, w int); CREATE INDEX daily ON t ' || keys, 'timestamptz',
  $$SELECT 'changed'$$, '{"time_zone": "UTC"}'), expected, 'to timestamptz with an index on ' || keys)
FROM (VALUES
  ('(w, (v::date))', '2BP01 %index public.daily would not be immutable%'),
  ($$(date_trunc('day', v))$$, '2BP01 %daily%'),
  ($$(w) WHERE v > '2020-01-01'$$, 'changed'),
  ('(v, w) WHERE v IS NOT NULL', 'changed'),
  ('(isfinite(v))', 'changed')
) cases(keys, expected);

SELECT alike(retyped(format('CREATE TABLE t (v int, w int) PARTITION BY RANGE (%s)', key), 'bigint'),
  '2BP01 %partition key%', 'partitioned by ' || key)
FROM unnest('{v,(v + w)}'::text[]) key;

SELECT is(retyped($$
  CREATE TABLE p (id int PRIMARY KEY); INSERT INTO p VALUES (1);
  CREATE TABLE t (v int PRIMARY KEY REFERENCES p CHECK (t.v < w), w int); INSERT INTO t VALUES (1, 2);
  CREATE TABLE c (id int REFERENCES t); CREATE INDEX ON t (abs(v)) WHERE v > 0; CREATE VIEW other AS SELECT w FROM t;
  COMMENT ON COLUMN t.v IS 'kept'$$, 'bigint', $$
  SELECT concat_ws(' ', col_description('t'::regclass, 1), sieve.describe_columns('t') #> '{0,nullable}',
    (SELECT string_agg(contype::text, '' ORDER BY contype) FROM pg_constraint
      WHERE 't'::regclass IN (conrelid, confrelid) AND contype <> 'n'),
    (SELECT count(*) FROM pg_index WHERE indrelid = 't'::regclass))$$),
  'kept false cffp 2', 'comment, NOT NULL, constraints and indexes stay');
SELECT is(retyped($$CREATE TABLE t (v text COLLATE "POSIX"); ALTER TABLE t ALTER v SET STORAGE external$$, 'varchar',
  $$SELECT attcollation::regcollation || attstorage::text
    FROM pg_attribute WHERE attrelid = 't'::regclass AND attnum = 1$$),
  '"POSIX"e', 'collation and storage stay');
SELECT alike(retyped($$CREATE TABLE t (v text, w int, UNIQUE (w, v)) PARTITION BY LIST (w);
  CREATE TABLE one (w int, v text); ALTER TABLE t ATTACH PARTITION one FOR VALUES IN (1);
  CREATE TABLE rest PARTITION OF t DEFAULT; INSERT INTO t VALUES ('1', 1), $$ || more, 'integer'), expected,
    'partitions, ' || more)
FROM (VALUES ($$('1', 2)$$, '1|1'), ($$('x', 2)$$, '22%"x"%'), ($$(' 1', 1)$$, '22%" 1"%')) cases(more, expected);
SELECT alike(retyped(
  $$CREATE TABLE t (v text); CREATE TABLE c (v text NOT NULL) INHERITS (t); INSERT INTO c VALUES ('')$$,
  'integer'), '22000 %NOT NULL%', 'a child''s own NOT NULL');

CREATE TABLE tree (id int PRIMARY KEY, parent int REFERENCES tree);
INSERT INTO tree VALUES (1, 1);
SELECT lives_ok($$SELECT sieve.retype_columns('tree', '{"id": {"type": "text"}, "parent": {"type": "text"}}')$$,
  'both sides of a foreign key can change together');

SELECT is(retyped(format($$SET LOCAL TimeZone = 'Asia/Tokyo'; CREATE TABLE t (v %s); INSERT INTO t VALUES (NULL);
    CREATE TABLE noted AS SELECT pg_relation_filenode('t') AS file$$, source), target,
  $$SELECT pg_relation_filenode('t') = file FROM noted$$, options::jsonb), 'true',
    format('no rewrite from %s to %s', source, target))
FROM (VALUES
  ('integer', 'int4', '{}'), ('varchar(3)', 'varchar', '{"type_options": {"length": 9}}'), ('varchar(3)', 'text', '{}'),
  ('text', 'varchar', '{}'), ('sieve.email', 'text', '{}'), ('cidr', 'inet', '{}'),
  ('sieve.decimal_money', 'numeric', '{}'),
  ('numeric', 'sieve.decimal_money', '{}'),
  ('numeric(5,2)', 'numeric', '{"type_options": {"precision": 9, "scale": 2}}'),
  ('numeric(5,2)', 'numeric', '{}'), ('timestamp(0)', 'timestamp', '{"type_options": {"precision": 3}}'),
  ('time', 'time', '{"type_options": {"precision": 6}}'),
  ('interval day', 'interval', '{"type_options": {"fields": "hour"}}'),
  ('varbit(2)', 'varbit', '{"type_options": {"length": 9}}'), ('timestamp', 'timestamptz', '{"time_zone": "UTC"}')
) cases(source, target, options);

-- Without nested loops, the planner reads all of pg_attrdef.
CREATE TABLE bystander (side int, area int GENERATED ALWAYS AS (side * side) STORED);
SET LOCAL enable_nestloop = off;
DISCARD PLANS;
SELECT is(retyped('CREATE TABLE t (v serial)', 'bigint', 'SELECT pg_typeof((NULL::t).v)'), 'bigint',
  'a generated column of another table is no matter');

SELECT * FROM finish();
ROLLBACK;
