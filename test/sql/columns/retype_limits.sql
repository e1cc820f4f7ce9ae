-- Each loss check and guard of a type change, just beyond its limit.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
CREATE DOMAIN required AS text NOT NULL;

SELECT alike(
  retyped(format('CREATE TABLE t (v %s); INSERT INTO t VALUES %s', source, cells), target, NULL, options::jsonb),
  expected, format('%s %s to %s %s', source, cells, target, options))
FROM (VALUES
  ('text', $$('1.5E-7')$$, 'numeric', '{"type_options": {"precision": 9, "scale": 4}}', '22___ %1.5E-7%'),
  ('numeric', '(1.25)', 'numeric', '{"type_options": {"precision": 5, "scale": 1}, "allow_loss": false}',
    '22___ %1.25%'),
  ('numeric(5,2)', '(1.25)', 'numeric', '{"type_options": {"precision": 9, "scale": 1}}', '22___ %1.25%'),
  ('text', $$('1:30')$$, 'interval', '{"type_options": {"fields": "minute to second"}}', '22___ %1:30%'),
  ('text', '(NULL)', 'required', '{}', '22000 %does not allow null%'),
  ('bit(2)', $$('10')$$, 'bit', '{"type_options": {"length": 3}}', '22___ %"10"%'),
  ('varchar(3)', $$('ab ')$$, 'varchar', '{"type_options": {"length": 2}}', '22___ %"ab "%'),
  ('timestamp', $$('2020-01-01 09:00')$$, 'timestamptz', '{"time_zone": "+00:30"}', '2020-01-01 08:30:00+00'),
  ('timestamp', $$('2020-01-01 09:00:00.5')$$, 'timestamptz', '{"time_zone": "UTC", "type_options": {"precision": 0}}',
    '22___ %09:00:00.5%'),
  ('text', $$('1.234'), ('1.234.567')$$, 'numeric', '{}', '22023 %decimal_separator%'),
  ('text', $$('1.234'), ('1,2345')$$, 'numeric', '{}', '22023 %decimal_separator%'),
  ('text', $$('$5'), ('7 €')$$, 'decimal_money', '{"allow_loss": false}', '22023 %currency%'),
  ('numeric[]', $$('[0:1]={1,2}')$$, 'integer[]', '{}', '[0:1]={1,2}'),

  ('timestamp[] DEFAULT ARRAY[localtimestamp]', '(NULL)', 'timestamptz[]', '{"time_zone": "Asia/Tokyo"}',
    '22000 %default%'),

  ($$varchar CHECK (v > '1/7/2022')$$, '(NULL)', 'date', '{"date_order": "dmy"}', '2BP01 %t_v_check%'),
  ($$text CHECK (v::integer <> 0)$$, '(NULL)', 'numeric', '{}', '2BP01 %t_v_check%'),
  ($$interval CHECK (v <> '1 day')$$, '(NULL)', 'text', '{}', '2BP01 %t_v_check%'),
  ($$timestamptz CHECK (v <= now())$$, $$(now() - interval '1 hour')$$, 'timestamp', '{"time_zone": "Asia/Tokyo"}',
    '2___-%'),
  ($$timestamp CHECK (v::timestamptz < '2020-01-01 10:00Z')$$, $$('2020-01-01 09:00')$$, 'timestamptz',
    '{"time_zone": "America/Lima"}', '2020-01-01 14:00:00+00')
) cases(source, cells, target, options, expected);

SELECT alike(retyped(setup, target, NULL, options::jsonb), expected, setup)
FROM (VALUES
  ($$CREATE TABLE t (v text); INSERT INTO t VALUES ('07'); SET LOCAL client_min_messages = error;
    CREATE PUBLICATION feed FOR TABLE t$$, 'integer', '{"allow_loss": false}', '2BP01 %feed%'),
  ($$CREATE TABLE t (at timestamp, v timestamp(0) GENERATED ALWAYS AS (at) STORED);
    INSERT INTO t VALUES ('2020-01-01 09:00:00.5')$$, 'timestamp', '{}', '2BP01 %other values%'),
  ($$CREATE TABLE t (v text); CREATE INDEX sorted ON t (v COLLATE "C")$$, 'integer', '{}',
    '2BP01 %sorted cannot hold%'),
  ($$CREATE TABLE t (v int); CREATE VIEW shown AS TABLE t; ALTER EXTENSION plpgsql ADD VIEW shown$$, 'bigint',
    '{"rebuild_views": true}', '2BP01 %belongs to extension plpgsql%')
) cases(setup, target, options, expected);
SELECT alike(
  retyped($$CREATE TABLE t (v text UNIQUE NULLS NOT DISTINCT); INSERT INTO t VALUES (''), (NULL)$$, 'integer'),
  '22000 %t_v_key%', 'a blank meets a NULL where NULLs are not distinct')
WHERE current_setting('server_version_num')::integer >= 150000;
SELECT is(retyped($$CREATE SEQUENCE counter; CREATE TABLE t (v text DEFAULT nextval('counter') || '.0')$$, 'integer',
  'INSERT INTO t DEFAULT VALUES RETURNING v'), '1', 'a volatile default is not tried');
SELECT alike(retyped($$CREATE TABLE t (v date DEFAULT 'now'::text::date)$$, 'timestamp',
  $$SELECT sieve.describe_columns('t') #>> '{0,default}'$$), '%now%', 'text that is read anew each time stays dynamic');

CREATE FOREIGN DATA WRAPPER nowhere;
CREATE SERVER nowhere FOREIGN DATA WRAPPER nowhere;
CREATE TABLE near (v int);
CREATE FOREIGN TABLE far () INHERITS (near) SERVER nowhere;
SELECT refuses($$SELECT sieve.retype_column('near', 'v', 'bigint')$$, '2BP01', 'keeps its rows elsewhere',
  'a foreign child');

CREATE TABLE t (at timestamp, n numeric, starts text, ends text, CHECK (starts < ends));
INSERT INTO t VALUES ('2020-01-01', 1.5);
SELECT refuses($$SELECT sieve.retype_columns('t', '{"at": {"type": "timestamptz"}, "n": {"type": "integer"}}',
  '{"time_zone": "UTC"}')$$, '22', '1.5', 'a change that needs no rewrite does not excuse another from its check');
SELECT refuses($$SELECT sieve.retype_columns('t', '{"starts": {"type": "int"}, "ends": {"type": "int"}}')$$,
  '2BP01', 't_check', 'two texts are not in the order of their numbers');
SELECT refuses($$SELECT sieve.retype_columns('t', '{"n": {"type": "text", "options": {"scope": {}}}}')$$,
  '22023', 'scope', 'the options of one column take no scope either');
CREATE TABLE networks AS SELECT inet '10.0.0.1/8' AS v;
SELECT refuses($$SELECT sieve.retype_column('networks', 'v', 'cidr')$$, '42804', 'cidr',
  'an address is not cut to its net');

SELECT * FROM finish();
ROLLBACK;
