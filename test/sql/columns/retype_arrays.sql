-- Arrays convert element by element, and an enum by its labels.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
CREATE TYPE hue AS ENUM ('red', 'sky blue', 'NULL');
CREATE TYPE more_hues AS ENUM ('sand', 'sky blue', 'red', 'NULL');
CREATE DOMAIN positive AS integer CHECK (VALUE > 0);
CREATE DOMAIN scores AS integer[];

SELECT alike(
  retyped(format('CREATE TABLE t (v %s); INSERT INTO t VALUES (%L), (NULL)', source, cell), target, NULL,
    options::jsonb),
  expected || CASE WHEN expected ~ '^22' THEN '' ELSE '|NULL' END,
  format('%s %s to %s %s', source, cell, target, options))
FROM (VALUES
  ('integer[]', '{1,NULL}', 'bigint[]', '{}', '{1,NULL}'),
  ('scores', '{1}', 'smallint[]', '{}', '{1}'),
  ('bigint[]', '{1}', 'scores', '{}', '{1}'),
  ('bigint[]', '{}', 'integer[]', '{}', '{}'),
  ('bigint[]', '{1,3000000000}', 'integer[]', '{}', '22___ %3000000000%'),
  ('bigint[]', '{1,0}', 'positive[]', '{}', '22000 %{1,0}%'),
  ('numeric[]', '{1.0,2.6}', 'integer[]', '{}', '22___ %2.6%allow_loss%'),
  ('numeric[]', '[0:1][2:3]={{1.0,2.6},{NULL,4}}', 'integer[]', '{"allow_loss": true}', '[0:1][2:3]={{1,3},{NULL,4}}'),
  ('float8[]', '{1.25}', 'numeric[]', '{"type_options": {"precision": 3, "scale": 1}}', '22___ %1.25%'),
  ('integer[]', '{1}', 'numeric[]', '{"type_options": {"precision": 3, "scale": 1}}', '{1.0}'),
  ('integer[]', '{123}', 'varchar[]', '{"type_options": {"length": 2}}', '22___ %123%'),
  ('integer[]', '{0,1}', 'boolean[]', '{}', '{f,t}'),
  ('boolean[]', '{t}', 'text[]', '{}', '{true}'),
  ('text[]', '{"1.234,5"," "}', 'numeric[]', '{"decimal_separator": ","}', '{1234.5,NULL}'),
  ('text[]', '{1.234,"7,5"}', 'numeric[]', '{}', '22023 %decimal_separator%'),
  ('text[]', '{1/7/2022}', 'date[]', '{"date_order": "dmy"}', '{2022-07-01}'),
  ('text[]', '{yesterday}', 'date[]', '{}', '22007 %option now%'),
  ('text[]', '{yesterday}', 'date[]', '{"now": "2024-03-13T15:00Z"}', '{2024-03-12}'),
  ('timestamp[]', '{"2024-01-01 09:00"}', 'date[]', '{}', '22___ %09:00%'),
  ('timestamp[]', '{"2024-01-01 09:00"}', 'timestamptz[]', '{}', '22023 %time_zone%'),
  ('timestamp[]', '{"2024-01-01 09:00"}', 'timestamptz[]', '{"time_zone": "Asia/Tokyo"}', '{"2024-01-01 00:00:00+00"}'),
  ('hue', 'sky blue', 'more_hues', '{}', 'sky blue'),
  ('more_hues', 'sand', 'hue', '{}', '22___ %sand%'),
  ('hue[]', '{{"sky blue","NULL"},{red,NULL}}', 'more_hues[]', '{}', '{{"sky blue","NULL"},{red,NULL}}'),
  ('more_hues[]', '{red,sand}', 'hue[]', '{}', '22___ %sand%'),
  ('hue[]', '{red}', 'text[]', '{}', '{red}'),
  ('text[]', '{10.0.0.1}', 'inet[]', '{}', '{10.0.0.1}')
) cases(source, cell, target, options, expected);

SELECT alike(retyped(format('CREATE TABLE t (v %s)', definition), target, 'INSERT INTO t DEFAULT VALUES RETURNING v'),
  expected, definition || ' to ' || target)
FROM (VALUES
  ($$hue DEFAULT 'red'$$, 'more_hues', 'red'),
  ($$hue[] DEFAULT ARRAY['red'::hue]$$, 'more_hues[]', '{red}'),
  ('numeric[] DEFAULT ARRAY[2.6]', 'integer[]', '22000 %default%'),
  ('integer[] DEFAULT ARRAY[pg_backend_pid() * 0]', 'bigint[]', '{0}'),
  ('text[] DEFAULT ARRAY[current_user::text]', 'hue[]', '22000 %default%')
) cases(definition, target, expected);

CREATE TABLE t (v integer[]);
SELECT refuses($$SELECT sieve.retype_column('t', 'v', 'date[]')$$, '42804', 'date[]', 'elements that do not convert');

SELECT * FROM finish();
ROLLBACK;
