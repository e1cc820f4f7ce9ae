BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
SET LOCAL IntervalStyle = 'postgres';

CREATE DOMAIN code AS varchar(4);
CREATE DOMAIN positive AS integer CHECK (VALUE > 0);
CREATE TYPE mood AS ENUM ('glad');

SELECT alike(
  retyped(format('CREATE TABLE t (v %s); INSERT INTO t VALUES %s', source, cells), target, NULL, options::jsonb),
  expected, format('%s %s to %s %s', source, cells, target, options))
FROM (VALUES
  ('text', $$('3'), (' 1 200 '), (''), (NULL)$$, 'bigint', '{}', '3|1200|NULL|NULL'),
  ('text', $$('3'), ('pear'), ('fig')$$, 'bigint', '{}', '22___ %"fig", "pear"%'),
  ('text', $$('1.234'), ('7,5')$$, 'numeric', '{}', '22023 %decimal_separator%"1.234"%"7,5"%'),
  ('text', $$('1.234'), ('7,5')$$, 'numeric', '{"decimal_separator": ","}', '1234|7.5'),
  ('text', $$('1.234'), ('1,234.5')$$, 'numeric', '{}', '1.234|1234.5'),
  ('text', $$('1.25')$$, 'numeric', '{"type_options": {"precision": 5, "scale": 1}}', '22___ %1.25%'),
  ('text', $$('1.5e-7')$$, 'numeric', '{"type_options": {"precision": 9, "scale": 4}}', '22___ %1.5e-7%'),
  ('text', $$('1.25'), ('3'), ('4.500')$$, 'numeric', '{"type_options": {"precision": 5, "scale": 2}}',
    '1.25|3.00|4.50'),
  ('text', $$('10:00:00.5')$$, 'time', '{"type_options": {"precision": 0}}', '22___ %10:00:00.5%'),
  ('text', $$('marmalade')$$, 'varchar', '{"type_options": {"length": 4}}', '22___ %marmalade%allow_loss%'),
  ('text', $$('abcd  ')$$, 'varchar', '{"type_options": {"length": 4}}', '22___ %"abcd  "%'),
  ('text', $$('marmalade')$$, 'varchar', '{"type_options": {"length": 4}, "allow_loss": true}', 'marm'),
  ('text', $$('marmalade')$$, 'code', '{}', '22___ %marmalade%'),
  ('varchar[]', $$('{a,marmalade}')$$, 'code[]', '{}', '22___ %marmalade%'),
  ('text', $$('{marmalade}')$$, 'varchar[]', '{"type_options": {"length": 4}}', '22___ %marmalade%'),
  ('text', $$(repeat('x', 64))$$, 'name', '{}', '22___ %63 bytes%'),
  ('integer', '(12345)', 'varchar', '{"type_options": {"length": 4}}', '22___ %12345%'),
  ('numeric', '(1.239)', 'numeric', '{"type_options": {"precision": 5, "scale": 1}}', '22___ %1.239%'),
  ('numeric', '(1.200), (''NaN'')', 'numeric', '{"type_options": {"precision": 5, "scale": 1}}', '1.2|NaN'),
  ('numeric(5,1)', '(1234.5)', 'numeric', '{"type_options": {"precision": 5, "scale": 2}}', '22003 %1234.5%'),
  ('numeric', '(2.6)', 'integer', '{}', '22___ %2.6%'),
  ('numeric', '(2.6)', 'integer', '{"allow_loss": true}', '3'),
  ('bigint', '(9007199254740993)', 'float8', '{}', '22___ %9007199254740993%'),
  ('integer', '(1), (-7)', 'positive', '{}', '22000 %"-7"%'),
  ('time', $$('10:00:00.5')$$, 'time', '{"type_options": {"precision": 0}}', '22___ %10:00:00.5%'),
  ('interval', $$('1 day 2 hours')$$, 'interval', '{"type_options": {"fields": "day"}}', '22___ %1 day 02:00:00%'),
  ('interval day', $$('1 day')$$, 'interval', '{"type_options": {"fields": "year to month"}}', '22___ %1 day%'),
  ('varbit', $$('101')$$, 'bit', '{"type_options": {"length": 4}}', '22___ %101%'),
  ('timestamp', $$('2020-01-01 09:00')$$, 'date', '{}', '22___ %09:00%'),
  ('timestamp', $$('2020-01-01 09:00')$$, 'timestamptz', '{}', '22023 %time_zone%'),
  ('timestamptz', $$('2020-01-01 09:00Z')$$, 'timestamp', '{"allow_loss": true}', '22023 %time_zone%'),
  ('timestamp', $$('2020-01-01 09:00')$$, 'timestamptz', '{"time_zone": "+05:30"}', '2020-01-01 03:30:00+00'),
  ('timestamptz', $$('2020-01-01 09:00Z')$$, 'timestamp', '{"time_zone": "Asia/Tokyo"}', '2020-01-01 18:00:00'),
  ('text', $$('2020-01-01'), ('yesterday')$$, 'date', '{}', '22007 %yesterday%option now%'),
  ('text', $$('{2020-01-01,Yesterday}')$$, 'date[]', '{}', '22007 %Yesterday%option now%'),
  ('text', $$('{"2 days ago"}')$$, 'date[]', '{}', '22007 %2 days ago%option now%'),
  ('text', $$('{7/8}')$$, 'date[]', '{"date_order": "dmy"}', '22007 %7/8%option now%'),
  ('text', $$('{"[last friday,)"}')$$, 'daterange[]', '{}', '22007 %last friday%option now%'),
  ('text', $$('{"March 3, 2021",NULL}')$$, 'date[]', '{}', '{2021-03-03,NULL}'),
  ('text', $$('[2020-01-01,now)')$$, 'tsrange', '{}', '22007 %now)%option now%'),
  ('text', $$('[2020-01-01,now)')$$, 'tsrange', '{"now": "2024-03-13T15:00Z"}',
    '["2020-01-01 00:00:00","2024-03-13 15:00:00")'),
  ('text', $$('{[2020-01-01,today)}')$$, 'datemultirange', '{}', '22007 %today%'),
  ('text', $$('{2020-01-01}')$$, 'date[]', '{}', '{2020-01-01}'),
  ('text', $$('{today}')$$, 'text[]', '{}', '{today}'),
  ('text', $$('$5'), ('6'), ('7 €')$$, 'decimal_money', '{}', '22023 %currency%"$5" and "7 €"%allow_loss%'),
  ('text', $$('$5'), ('A$7')$$, 'money', '{}', '22023 %currency%'),
  ('text', $$('$5'), ('7 €')$$, 'decimal_money', '{"allow_loss": true}', '5|7'),
  ('text', $$('$5'), ('6'), ('($ 7.50)'), ('+$1')$$, 'decimal_money', '{}', '5|6|-7.50|1'),
  ('jsonb', $$('"now"')$$, 'timestamptz', '{}', '22007 %option now%'),
  ('text', $$('7/8')$$, 'date', '{"date_order": "dmy"}', '22007 %option now%'),
  ('text', $$('yesterday')$$, 'date', '{"now": "2024-03-13T15:00Z"}', '2024-03-12'),
  ('text', $$('2 days ago')$$, 'interval', '{}', '-2 days'),
  ('text', $$('glad'), ('sad')$$, 'mood', '{}', '22___ %"sad"%'),
  ('text NOT NULL', $$('1'), (' ')$$, 'integer', '{}', '22000 %" "%NOT NULL%'),
  ('text UNIQUE', $$('1'), ('1.0'), ('2'), (''), (' ')$$, 'numeric', '{}', '22000 %of "1", "1.0". %t_v_key%'),
  ('numeric CHECK (v > 0)', '(0.2)', 'integer', '{"allow_loss": true}', '22000 %"0.2"%t_v_check%')
) cases(source, cells, target, options, expected);

CREATE TABLE t (a text, v text, secret text);
INSERT INTO t SELECT '1', cell, 'x' FROM unnest('{3,pear,pear,fig,NULL}'::text[]) cell;
SELECT is(sieve.preview_retype('t', 'v', 'integer') #- '{failures,0,reason}' #- '{failures,1,reason}', '{
  "ok": false, "failed_count": 3, "failures": [{"value": "fig", "count": 1}, {"value": "pear", "count": 2}],
  "sample": [{"value": "3", "result": "3"}], "obstacles": [], "all_rows_read": true}', 'a whole preview');
SELECT refuses($$SELECT sieve.retype_columns('t',
    '{"a": {"type": "int"}, "v": {"type": "int"}, "secret": {"type": "date"}}')$$,
  '22', E'\nColumn "secret" cannot become date', 'each failing column is named');
SELECT col_type_is('t', 'a', 'text', 'and no column changes');

INSERT INTO t (v) SELECT 'x' || n FROM generate_series(1, 450) n;
SELECT results_eq($$SELECT (p -> 'failed_count')::int, jsonb_array_length(p -> 'failures')
  FROM sieve.preview_retype('t', 'v', 'integer') p$$, 'VALUES (453, 20)',
  'every failure is counted, and a few are listed');
SELECT is_empty('SELECT FROM pg_prepared_statements', 'no prepared statement is left');

SELECT refuses(format('SELECT sieve.%s', call), state, mentions, call)
FROM (VALUES
  ($$retype_column('t', 'secrt', 'int')$$, '42703', 'Did you mean "secret"'),
  ($$retype_column('t', 'ctid', 'int')$$, '42703', 'ctid'),
  ($$preview_retype('t', 'secret', 'int', '{"allow_columns": ["v"]}')$$, '42703', 'secret'),
  ($$retype_column('t', 'secret', 'text', '{"allow_columns": ["v"]}')$$, '42703', 'secret'),
  ($$preview_retype('t', 'v', 'int', '{"scope": {}}')$$, '22023', 'scope'),
  ($$infer_column_types('t', '{"scope": {}}')$$, '22023', 'scope'),
  ($$retype_column('t', 'a', 'int USING 1')$$, '22023', 'Unknown type'),
  ($$retype_column('t', 'a', NULL)$$, '22023', 'Unknown type'),
  ($$retype_column(NULL, 'a', 'int')$$, '22023', 'no table'),
  ($$retype_column('pg_tables', 'tablename', 'text')$$, '42809', 'view'),
  ($$preview_retype('pg_am', 'oid', 'date')$$, '42804', 'It converts to'),
  ($$retype_columns('t', '[]')$$, '22023', 'object'),
  ($$retype_columns('t', '{"a": "int"}')$$, '22023', 'object'),
  ($$retype_columns('t', '{"a": {"type": "int", "option": {}}}')$$, '22023', 'Did you mean "options"')
) faults(call, state, mentions);

CREATE TEMP TABLE too_deep (numbers text, document text);
INSERT INTO too_deep VALUES ('{1}', '[1]'), ('{{{{{{{1}}}}}}}', repeat('[', 200000) || repeat(']', 200000));
SELECT is(sieve.preview_retype('too_deep', name, type) -> 'failed_count', '1', 'too deep for ' || type)
FROM (VALUES ('numbers', 'integer[]'), ('document', 'jsonb')) cases(name, type);
SELECT refuses($$SELECT sieve.retype_column('too_deep', 'numbers', 'integer[]')$$, '22', '{{{{{{{1}}}}}}}',
  'a value beyond a limit of PostgreSQL is named');
SELECT is(sieve.infer_column_types('too_deep') #>> '{document,type}', 'text', 'and keeps its column as text');

SELECT * FROM finish();
ROLLBACK;
