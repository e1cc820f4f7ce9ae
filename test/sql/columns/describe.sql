BEGIN;
SELECT no_plan();

CREATE DOMAIN code AS varchar(4) NOT NULL;
CREATE TABLE t (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, gone int, "Name" varchar(20) DEFAULT 'x', price numeric(8, 2),
  twice numeric GENERATED ALWAYS AS (price * 2) STORED, tags char(2)[], kind code, mail sieve.email, a "char", b name);
ALTER TABLE t DROP gone;

SELECT is((sieve.describe_columns('t') -> 1) - 'valid_target_types', $${
  "attnum": 3, "name": "Name", "type": "character varying", "type_options": {"length": 20}, "ui_type": "text",
  "nullable": true, "primary_key": false, "default": "'x'::character varying", "generated": false}$$, 'a whole entry');
SELECT ok(sieve.describe_columns('t') @> jsonb_build_array(entry), entry ->> 'name')
FROM jsonb_array_elements($$[
  {"name": "id", "primary_key": true, "nullable": false, "generated": true, "type_options": null},
  {"name": "price", "type_options": {"precision": 8, "scale": 2}, "valid_target_types": ["integer", "text"]},
  {"name": "twice", "default": null, "generated": true},
  {"name": "tags", "type": "character[]", "type_options": {"length": 2}, "ui_type": "array"},
  {"name": "kind", "type": "public.code", "nullable": false},
  {"name": "mail", "type": "sieve.email"}, {"name": "a", "type": "\"char\""}, {"name": "b", "type": "name"}]$$) entry;
SELECT is(jsonb_path_query_array(sieve.describe_columns('t', '{"allow_columns": ["price", "id"]}'), '$[*].name'),
  '["id", "price"]', 'hidden columns are left out');
SELECT refuses($$SELECT sieve.describe_columns('t_pkey')$$, '42809', 't_pkey', 'an index has no columns to describe');

CREATE DOMAIN shelf_code AS code;
CREATE TABLE shelves (place shelf_code, places code[]);
SELECT is(jsonb_path_query_array(sieve.describe_columns('shelves'), '$[*].nullable'), '[false, true]',
  'NOT NULL holds through a further domain, but not for an array');

CREATE TABLE added ();
SELECT is(sieve.describe_columns('added'), '[]', 'no columns');
SELECT count(sieve.add_column('added', printed, type_name, jsonb_build_object('type_options', given::jsonb)))
FROM (VALUES
  ('VARCHAR', '{"length": 3}', 'character varying(3)'), ('char', '{}', 'bpchar'), ('bit', '{"length": 4}', 'bit(4)'),
  ('decimal', '{"precision": 5}', 'numeric(5,0)'), ('numeric[]', '{"precision": 5, "scale": 2}', 'numeric(5,2)[]'),
  ('timestamptz', '{"precision": 0}', 'timestamp(0) with time zone'), ('interval', '{"precision": 2}', 'interval(2)'),
  ('INTERVAL', '{"fields": "DAY  TO SECOND", "precision": 3}', 'interval day to second(3)'),
  ('time', '{"precision": null}', 'time without time zone')
  UNION ALL SELECT 'interval', jsonb_build_object('fields', fields)::text, 'interval ' || fields
  FROM jsonb_object_keys(sieve_internal.interval_field_masks()) fields
) types(type_name, given, printed);
SELECT is(format_type(atttypid, atttypmod), attname::text, attname) FROM pg_attribute
WHERE attrelid = 'added'::regclass AND attnum > 0;
SELECT is(sieve.retype_columns('added', sieve.infer_column_types('added')), sieve.describe_columns('added'),
  'type options read back as they were given');
SELECT is(sieve.add_column('added', 'a"; DROP TABLE t; --', 'int') ->> 'name', 'a"; DROP TABLE t; --',
  'a name is only a name');

SELECT refuses(format($$SELECT sieve.add_column('added', 'v', %L, '{"type_options": %s}')$$, type_name, given),
  '22023', mentions, type_name || ' ' || given)
FROM (VALUES
  ('interval', '{"fields": "year", "precision": 3}', 'no seconds'),
  ('interval', '{"fields": "year to day"}', 'year to month'),
  ('time', '{"precision": 7}', '0 to 6'), ('varchar', '{"length": 0}', 'length'),
  ('varchar', '{"length": "3) --"}', 'length'),
  ('varchar', '{"length": 2.5}', 'whole number'), ('numeric', '{"scale": 2}', 'needs precision'),
  ('text', '{"length": 3}', 'takes none'), ('numeric', '{"length": 3}', 'precision and scale')
) faults(type_name, given, mentions);
SELECT refuses($$SELECT sieve.add_column('added', repeat('é', 32), 'int')$$, '22023', '63 bytes',
  'a name is never cut');
SELECT refuses($$SELECT sieve.add_column('t', 'price', 'int')$$, '42701', 'price', 'a name that is taken');

SELECT * FROM finish();
ROLLBACK;
