-- Publications and event triggers watch a table from outside.
BEGIN;
SELECT no_plan();
SET LOCAL client_min_messages = error;
SET LOCAL TimeZone = 'UTC';

SELECT alike(
  retyped(format('CREATE TABLE t (v %s); INSERT INTO t VALUES (NULL), (%L); CREATE PUBLICATION feed FOR TABLE t',
    source, cell), target, 'SELECT v FROM t WHERE v IS NOT NULL', options::jsonb),
  coalesce(expected, '2BP01 %publication feed%allow_loss%'),
  format('published %s %L to %s %s', source, cell, target, options))
FROM (VALUES
  ('text', '7', 'integer', '{}', '7'),
  ('text', '007', 'integer', '{}', NULL),
  ('text', '', 'integer', '{}', NULL),
  ('text', '007', 'integer', '{"allow_loss": true}', '7'),
  ('text', 'pear', 'integer', '{}', '22___ %pear%'),
  ('integer', '7', 'numeric', '{"type_options": {"precision": 5, "scale": 2}}', '7.00'),
  ('integer', '1', 'boolean', '{}', NULL),
  ('date', '2024-01-01', 'timestamp', '{}', '2024-01-01 00:00:00'),
  ('timestamp', '2024-01-01', 'timestamptz', '{"time_zone": "UTC"}', '2024-01-01 00:00:00+00'),
  ('timestamp', '2024-01-01', 'timestamptz', '{"time_zone": "Asia/Tokyo"}', NULL)
) cases(source, cell, target, options, expected);

SELECT alike(retyped(format($$CREATE TABLE t (k int, v text) PARTITION BY LIST (k);
    CREATE TABLE clean PARTITION OF t FOR VALUES IN (1); CREATE TABLE padded PARTITION OF t FOR VALUES IN (2);
    INSERT INTO t VALUES (1, '1'), (2, '02'); CREATE PUBLICATION feed FOR %s$$, published), 'integer'),
  expected, published)
FROM (VALUES
  ('TABLE clean', '1|2'), ('TABLE padded', '2BP01 %feed%'), ('ALL TABLES', '2BP01 %feed%'),
  ('TABLE t WITH (publish_via_partition_root)', '2BP01 %feed%')
) cases(published, expected);
SELECT is(retyped($$CREATE TABLE t (k int, v text); INSERT INTO t VALUES (1, '02');
  CREATE PUBLICATION feed FOR TABLE t (k)$$, 'integer'), '2', 'a column that is left out may change')
WHERE current_setting('server_version_num')::integer >= 150000;

CREATE TABLE published AS SELECT true AS shown, '1' AS v, 'yes' AS flag UNION ALL SELECT false, '02', 'no';
CREATE PUBLICATION feed FOR TABLE published;
SELECT alike(sieve.infer_column_types('published') #>> '{flag,notes,0}', 'Would be boolean but %publication feed%',
  'inference does not suggest what would be refused');
CREATE ROLE sieve_publisher;
CREATE POLICY visible ON published USING (shown);
ALTER TABLE published ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY, OWNER TO sieve_publisher;
SET LOCAL ROLE sieve_publisher;
SELECT refuses($$SELECT sieve.retype_column('published', 'v', 'integer')$$, '2BP01', 'publication feed',
  'a value that row security hides counts too');
RESET ROLE;
DROP PUBLICATION feed;

CREATE TABLE ddl_log (tag text);
CREATE FUNCTION log_ddl() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO ddl_log VALUES (tg_tag); END';
CREATE EVENT TRIGGER logging ON ddl_command_end EXECUTE FUNCTION log_ddl();
CREATE TABLE t (id serial, v varchar DEFAULT 'yes' CHECK (v <> 'no'));
CREATE INDEX ON t (id) WHERE v = 'yes';
COMMENT ON INDEX t_id_idx IS 'kept';
CREATE TABLE staged AS SELECT '1' AS n;
TRUNCATE ddl_log;
SELECT lives_ok(call, 'an event trigger finds its table: ' || call) FROM (VALUES
  ($$SELECT sieve.retype_columns('t', '{"id": {"type": "bigint"}, "v": {"type": "boolean"}}')$$),
  ($$SELECT sieve.add_column('t', 'w', 'date')$$),
  ($$SELECT sieve_internal.rebuild_table('staged', '{"n": {"type": "integer"}}', '{}', NULL)$$)
) calls(call);
SELECT set_has('SELECT tag FROM ddl_log', $$VALUES ('ALTER SEQUENCE'), ('COMMENT'), ('DROP TABLE')$$, 'and has run');

SELECT * FROM finish();
ROLLBACK;
