BEGIN;
SELECT no_plan();

CREATE ROLE sieve_columns_owner;
CREATE TABLE t (shown boolean, v text, n numeric, half numeric GENERATED ALWAYS AS (n / 2) STORED, long text);
INSERT INTO t (shown, v, n, long) VALUES (true, '1', 2, 'ab'), (false, 'secret', 3, 'ab  ');
CREATE POLICY visible ON t USING (shown);
ALTER TABLE t ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY, OWNER TO sieve_columns_owner;
CREATE TABLE partly AS SELECT '1' AS open, '2' AS closed;
GRANT SELECT (open) ON partly TO sieve_columns_owner;
CREATE TABLE parents (id numeric PRIMARY KEY);
CREATE TABLE children (v numeric REFERENCES parents);
INSERT INTO parents VALUES (1);
INSERT INTO children VALUES (1);
ALTER TABLE parents ENABLE ROW LEVEL SECURITY;
GRANT SELECT ON parents, children TO sieve_columns_owner;
SET LOCAL ROLE sieve_columns_owner;

SELECT throws_ok(format('SELECT sieve.retype_column(''t'', %L, %L, %L)', name, target, options), NULL::char(5),
  format('The type of "%s" cannot be changed: a row that row security hides does not convert. '
    'Ask a role that sees all rows to preview the change.', name), 'a hidden value is neither lost nor shown: ' || name)
FROM (VALUES ('v', 'integer', '{}'), ('half', 'integer', '{}'), ('long', 'varchar', '{"type_options": {"length": 2}}'))
  cases(name, target, options);
SELECT is(sieve.preview_retype('t', 'v', 'integer') -> 'all_rows_read', 'false',
  'the preview says that it may miss rows');
SELECT is(sieve.preview_retype('children', 'v', 'integer', '{"allow_loss": true}') -> 'ok', 'true',
  'a hidden row is still there to refer to');
SELECT alike(sieve.infer_column_types('t') #>> '{v,notes,0}', '%row security%', 'so does inference');
SELECT is(ARRAY(SELECT jsonb_object_keys(sieve.infer_column_types('partly'))), '{open}',
  'only readable columns are inferred');

SELECT * FROM finish();
ROLLBACK;
