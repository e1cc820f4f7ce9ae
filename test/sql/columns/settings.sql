BEGIN;
SELECT no_plan();

-- A check whose function needs the caller's search_path, and a schema before pg_catalog with traps in it.
CREATE SCHEMA app;
CREATE FUNCTION app.lowest() RETURNS integer LANGUAGE sql AS 'SELECT 0';
CREATE FUNCTION app.is_fine(n integer) RETURNS boolean LANGUAGE plpgsql
  AS 'BEGIN RETURN n OPERATOR(pg_catalog.>) lowest(); END';
CREATE FUNCTION app.trap(text, text) RETURNS boolean LANGUAGE plpgsql AS $$BEGIN RAISE 'trapped'; END$$;
CREATE OPERATOR app.~* (FUNCTION = app.trap, LEFTARG = text, RIGHTARG = text);
CREATE OPERATOR app.<> (FUNCTION = app.trap, LEFTARG = text, RIGHTARG = text);
CREATE OPERATOR app.~~ (FUNCTION = app.trap, LEFTARG = text, RIGHTARG = text);
CREATE FUNCTION app.to_jsonb(text) RETURNS jsonb LANGUAGE plpgsql AS $$BEGIN RAISE 'trapped'; END$$;
CREATE DOMAIN app.date AS integer;
SET LOCAL search_path = app, public;
CREATE TABLE t (n text CHECK (is_fine(n::integer)), d text DEFAULT '14.03.2021',
  f float8 DEFAULT '0.30000000000000004', m text);
INSERT INTO t (n, m) VALUES ('1', '$1.50');
CREATE TABLE results (name text, value jsonb);

SET LOCAL search_path = app, pg_catalog;
SET LOCAL standard_conforming_strings = off;
SET LOCAL DateStyle = 'SQL, YMD';
SET LOCAL IntervalStyle = 'sql_standard';
SET LOCAL extra_float_digits = -3;
INSERT INTO results SELECT 'preview', sieve.preview_retype('t', 'n', 'bigint');
INSERT INTO results SELECT 'failing', sieve.preview_retype('t', 'd', 'integer');
INSERT INTO results SELECT 'retyped', sieve.retype_columns('t', sieve.infer_column_types('t'));
INSERT INTO results SELECT 'float', sieve.retype_column('t', 'f', 'numeric');
INSERT INTO results SELECT 'settings', jsonb_build_array(current_setting('search_path'), current_setting('DateStyle'),
  current_setting('IntervalStyle'), current_setting('extra_float_digits'));

SET LOCAL search_path = public;
SELECT ok(value @> expected::jsonb, name)
FROM app.results RIGHT JOIN (VALUES
  ('preview', '{"ok": true}'), ('failing', '{"failed_count": 1}'),
  ('retyped', $$[{"type": "integer"}, {"type": "date", "default": "'2021-03-14'::date"},
    {"type": "sieve.decimal_money"}]$$),
  ('float', '{"default": "0.30000000000000004"}'), ('settings', '["app, pg_catalog", "SQL, YMD", "sql_standard", "-3"]')
) wanted(name, expected) USING (name);

CREATE TABLE plain AS SELECT unnest('{1,pear}'::text[]) AS v;
SET LOCAL transaction_read_only = on;
SELECT lives_ok($$SELECT sieve.describe_columns('plain'), sieve.infer_column_types('plain'),
  sieve.preview_retype('plain', 'v', 'integer')$$, 'describing, inferring and previewing only read');

SELECT * FROM finish();
ROLLBACK;
