-- Indexes and exclusion constraints guard the same rows after a change, and keep their names and settings.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
CREATE EXTENSION IF NOT EXISTS citext;
CREATE TYPE size AS ENUM ('s', 'm');

SELECT alike(
  retyped(format('CREATE TABLE t (v %s, w int); CREATE UNIQUE INDEX i ON t %s', source, definition), target,
    $$SELECT split_part(pg_get_indexdef('i'::regclass), 'btree ', 2)$$, options::jsonb),
  coalesce(expected, '2BP01 %index public.i would not%'), format('%s on %s, to %s', definition, source, target))
FROM (VALUES
  ('varchar', $$(w) WHERE v = 'yes'$$, 'boolean', '{}', '(w) WHERE (v = true)'),
  ('varchar', $$(v) INCLUDE (w) WITH (fillfactor = 70) WHERE v <> ''$$, 'date', '{}',
    $$(v) INCLUDE (w) WITH (fillfactor='70') WHERE (v IS NOT NULL)$$),
  ('varchar', $$(w) WHERE NOT (v <> '')$$, 'integer', '{}', NULL),
  ('varchar', $$(w) WHERE v = ''$$, 'integer', '{}', NULL),
  ('varchar', $$(w) WHERE v IN ('', '1')$$, 'integer', '{}', NULL),
  ('varchar', $$(w) WHERE v NOT IN ('', '1')$$, 'integer', '{}', $$(w) WHERE (v <> ALL ('{1}'::integer[]))$$),
  ('varchar', $$((v <> ''))$$, 'date', '{}', NULL),
  ('varchar', $$(w, (v = 'yes') DESC) WHERE v = 'yes' OR w > 0$$, 'boolean', '{}',
    '(w, ((v = true)) DESC) WHERE ((v = true) OR (w > 0))'),
  ('text', $$(w) WHERE v IN ('s', 'm')$$, 'size', '{}', $$(w) WHERE (v = ANY ('{s,m}'::size[]))$$),
  ('varchar', $$(w) WHERE v LIKE 's%'$$, 'size', '{}', NULL),
  ('varchar', $$(w) WHERE v LIKE 'y%'$$, 'boolean', '{}', NULL),
  ('varchar', '(lower(v))', 'integer', '{}', NULL),
  ('varchar', '(lower(v))', 'text', '{}', '(lower(v))'),
  ('citext', $$((v || 'x'))$$, 'text', '{}', $$(((v || 'x'::text)))$$),
  ('integer', '((v / 10))', 'numeric', '{}', NULL),
  ('integer', '((v / 10))', 'bigint', '{}', '(((v / 10)))'),
  ('timestamp', $$(w) WHERE v > '2024-01-01'$$, 'timestamptz', '{"time_zone": "America/Lima"}',
    $$(w) WHERE (v > '2024-01-01 05:00:00+00'::timestamp with time zone)$$)
) cases(source, definition, target, options, expected);

SELECT is(retyped($$CREATE TABLE t (v varchar, r int4range,
    CONSTRAINT apart EXCLUDE USING gist (r WITH &&) WHERE (v = 'yes') DEFERRABLE);
    COMMENT ON CONSTRAINT apart ON t IS 'kept'$$, 'boolean',
  $$SELECT pg_get_constraintdef(oid) || ' ' || obj_description(oid) FROM pg_constraint WHERE conname = 'apart'$$),
  'EXCLUDE USING gist (r WITH &&) WHERE ((v = true)) DEFERRABLE kept', 'an exclusion constraint is restated');
SELECT alike(retyped(format($$CREATE TABLE t (v varchar, r int4range, %s);
    INSERT INTO t VALUES ('yes', '[1,5)'), ('no', '[1,5)'), (%L, '[4,9)')$$, guard, cell), 'boolean'),
  expected, guard || ' with ' || cell)
FROM (VALUES
  ($$EXCLUDE USING gist (r WITH &&) WHERE (v = 'yes')$$, 'Y', '22000 %"Y", "yes"%clash%t_r_excl%'),
  ($$EXCLUDE USING gist (r WITH &&) WHERE (v = 'yes')$$, 'N', 'true|false|false'),
  ('EXCLUDE (v WITH =)', 'N', '22000 %"N", "no"%t_v_excl%')
) cases(guard, cell, expected);

SELECT alike(retyped(setup, target, NULL, options::jsonb), expected, 'a foreign key: ' || expected)
FROM (VALUES
  ($$CREATE TABLE p (id numeric PRIMARY KEY); CREATE TABLE t (v numeric REFERENCES p);
    INSERT INTO p VALUES (1), (1.6); INSERT INTO t VALUES (1), (1.6), (NULL)$$, 'integer', '{"allow_loss": true}',
    '22000 %of "1.6". %foreign key t_v_fkey%'),
  ($$CREATE TABLE p (id numeric PRIMARY KEY); CREATE TABLE t (v numeric REFERENCES p);
    INSERT INTO p VALUES (2), (1.6); INSERT INTO t VALUES (1.6), (NULL)$$, 'integer', '{"allow_loss": true}', '2|NULL'),
  ($$CREATE TABLE t (v citext PRIMARY KEY); CREATE TABLE c (name citext REFERENCES t);
    INSERT INTO t VALUES ('ann'); INSERT INTO c VALUES ('ann'), ('ANN')$$, 'text', '{}',
    '22000 %of "ANN". %foreign key c_name_fkey%')
) cases(setup, target, options, expected);

CREATE VIEW index_settings AS
SELECT indrelid::regclass::text, c.relname, indisreplident, indisclustered, indisvalid, reloptions,
  obj_description(indexrelid, 'pg_class'), pg_partition_root(indexrelid)::text,
  ARRAY(SELECT coalesce(attstattarget, -1) FROM pg_attribute WHERE attrelid = indexrelid ORDER BY attnum) AS targets
FROM pg_index JOIN pg_class c ON c.oid = indexrelid WHERE relnamespace = 'public'::regnamespace;
CREATE VIEW other_settings AS
SELECT conrelid::regclass::text AS owner, conname::text AS name, obj_description(oid) AS setting
FROM pg_constraint WHERE connamespace = 'public'::regnamespace
UNION ALL SELECT stxowner::regrole::text, stxname, concat(stxstattarget, obj_description(oid)) FROM pg_statistic_ext
UNION ALL SELECT attrelid::regclass::text, attname, concat(attstattarget, 'n_distinct=2' = ANY (attoptions))
FROM pg_attribute WHERE attname = 'v';

CREATE ROLE sieve_statistician;
CREATE TABLE codes (v varchar PRIMARY KEY);
CREATE TABLE t (k int NOT NULL, v varchar NOT NULL, n int) PARTITION BY LIST (k);
CREATE TABLE t1 PARTITION OF t FOR VALUES IN (1);
CREATE TABLE middle PARTITION OF t FOR VALUES IN (2, 3) PARTITION BY LIST (k);
CREATE TABLE t2 PARTITION OF middle FOR VALUES IN (2);
CREATE TABLE numbers (n int PRIMARY KEY);
ALTER TABLE t1 ADD CONSTRAINT first_key PRIMARY KEY (k, v),
  ADD CONSTRAINT first_number FOREIGN KEY (n) REFERENCES numbers;
CREATE INDEX t2_n_idx1 ON t2 (n) WHERE v = 'yes';
CREATE INDEX t2_n_idx ON t2 (n) WHERE v = 'no';
CREATE INDEX absolute ON t2 (abs(n)) WITH (fillfactor = 50);
ALTER TABLE t ADD PRIMARY KEY (k, v), ADD FOREIGN KEY (n) REFERENCES numbers;
CREATE INDEX agreed ON t (n) WHERE v = 'yes';
CREATE INDEX declined ON t (n) WHERE v = 'no';
CREATE INDEX ON t (abs(n)) WITH (deduplicate_items = off);
CREATE STATISTICS together ON v, n FROM t1;
ALTER STATISTICS together SET STATISTICS 7;
ALTER STATISTICS together OWNER TO sieve_statistician;
ALTER INDEX absolute ALTER 1 SET STATISTICS 9;
ALTER TABLE t1 REPLICA IDENTITY USING INDEX first_key, CLUSTER ON first_key, ALTER v SET STATISTICS 11,
  ALTER v SET (n_distinct = 2);
COMMENT ON INDEX agreed IS 'a'; COMMENT ON INDEX t2_n_idx IS 'b'; COMMENT ON INDEX first_key IS 'c';
COMMENT ON CONSTRAINT first_key ON t1 IS 'd'; COMMENT ON CONSTRAINT first_number ON t1 IS 'e';
COMMENT ON STATISTICS together IS 'f';
INSERT INTO t VALUES (1, 'yes'), (2, 'no');
CREATE TEMP TABLE indexes_before AS TABLE index_settings;
CREATE TEMP TABLE others_before AS TABLE other_settings;

SELECT sieve.retype_columns('t', '{"v": {"type": "boolean"}, "n": {"type": "bigint"}}') IS NULL;
SELECT bag_eq('TABLE index_settings', 'TABLE indexes_before', 'indexes of partitions keep their names and settings');
SELECT bag_eq('TABLE other_settings', 'TABLE others_before', 'so do constraints, statistics and columns');
SELECT alike(pg_get_indexdef('t2_n_idx'::regclass), '%WHERE (v = false)', 'and each name stays with its own index');

SELECT * FROM finish();
ROLLBACK;
