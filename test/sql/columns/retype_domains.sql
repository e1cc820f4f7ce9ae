-- What a domain, a sequence or an expression gave to a column is kept, or is an obstacle.
BEGIN;
SELECT no_plan();

CREATE DOMAIN login AS text COLLATE "POSIX" NOT NULL DEFAULT '1 000';
CREATE DOMAIN nested AS login;
CREATE DOMAIN branded AS text COLLATE "C" DEFAULT 'own';
CREATE DOMAIN stamped AS timestamptz DEFAULT now();
CREATE DOMAIN unknown_word AS text DEFAULT 'n/a';
CREATE DOMAIN counted AS integer DEFAULT 5;

SELECT alike(retyped(format('CREATE TABLE t (v %s)', definition), target, $$
    SELECT concat_ws(' ', attnotnull, nullif(attcollation, 0)::regcollation,
      sieve.describe_columns('t') #>> '{0,default}')
    FROM pg_attribute WHERE attrelid = 't'::regclass AND attnum = 1$$), expected, definition || ' to ' || target)
FROM (VALUES
  ('login', 'text', $$t "POSIX" '1 000'::text$$),
  ('nested', 'varchar', $$t "POSIX" '1 000'::character varying$$),
  ('nested', 'integer', 't 1000'),
  ($$login COLLATE "C" DEFAULT 'mine'$$, 'text', $$t "C" 'mine'::text$$),
  ('login', 'nested', 'f "POSIX"'),
  ('login', 'branded', 't "C"'),
  ('login[]', 'text[]', 'f "POSIX"'),
  ('name', 'text', 'f "default"'),
  ('stamped', 'timestamptz', 'f now()'),
  ('unknown_word', 'integer', '22000 %default%n/a%'),
  ($$text DEFAULT ''$$, 'counted', 'f NULL::integer')
) cases(definition, target, expected);
SELECT alike(retyped($$CREATE TABLE t (v login); INSERT INTO t VALUES ('1'), (' ')$$, 'integer'),
  '22000 %" "%NOT NULL%', 'a blank does not slip past the NOT NULL of a domain');

SELECT alike(retyped(setup, target, 'INSERT INTO t DEFAULT VALUES RETURNING v', options::jsonb), expected,
  setup || ' to ' || target)
FROM (VALUES
  ($$CREATE TABLE t (v serial); SELECT setval('t_v_seq', 32766)$$, 'smallint', '{}', '32767'),
  ($$CREATE TABLE t (v serial); SELECT setval('t_v_seq', 32767)$$, 'smallint', '{}', '2BP01 %t_v_seq goes beyond%'),
  ('CREATE TABLE t (v bigserial); ALTER SEQUENCE t_v_seq RESTART 3000000000', 'integer', '{"allow_loss": true}',
    '2BP01 %t_v_seq%'),
  ($$CREATE TABLE t (v serial); SELECT setval('t_v_seq', 999)$$, 'numeric', '{"type_options": {"precision": 3}}',
    '2BP01 %t_v_seq%'),
  ($$CREATE TABLE t (v serial); SELECT setval('t_v_seq', 999)$$, 'varchar',
    '{"type_options": {"length": 3}, "allow_loss": true}', '2BP01 %t_v_seq%'),
  ($$CREATE SEQUENCE down INCREMENT -1 START -40000; CREATE TABLE t (v int DEFAULT nextval('down'))$$, 'smallint', '{}',
    '2BP01 %public.down%'),
  ('CREATE TABLE t (v int GENERATED ALWAYS AS IDENTITY (MAXVALUE 40000))', 'smallint', '{}', '2BP01 %identity%'),
  ('CREATE TABLE t (v int GENERATED ALWAYS AS IDENTITY (MINVALUE -40000 START 1))', 'smallint', '{}',
    '2BP01 %identity%'),
  ('CREATE TABLE t (v bigint GENERATED ALWAYS AS IDENTITY)', 'smallint', '{}', '1'),
  ('CREATE TABLE t (v smallint GENERATED ALWAYS AS IDENTITY)', 'integer', '{}', '1')
) cases(setup, target, options, expected);

SELECT alike(retyped(
  format('CREATE TABLE t (n int, v %s GENERATED ALWAYS AS (n / 2.0) STORED); INSERT INTO t VALUES (%s)', source, n),
  target), expected, format('half of %s, generated as %s, to %s', n, source, target))
FROM (VALUES
  ('integer', 4, 'numeric', '2'), ('integer', 3, 'numeric', '2BP01 %generated%other values%'),
  ('integer', 3, 'bigint', '2'), ('numeric(5,1)', 3, 'numeric', '1.5'), ('numeric(5,1)', 3, 'text', '2BP01 %generated%')
) cases(source, n, target, expected);

SELECT * FROM finish();
ROLLBACK;
