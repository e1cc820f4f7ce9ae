-- A check lets the same values in after a change as before, or it is an obstacle.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'Asia/Tokyo';
CREATE EXTENSION IF NOT EXISTS citext;
CREATE TYPE size AS ENUM ('s', 'm', 'l');
CREATE TYPE more_sizes AS ENUM ('xs', 's', 'm', 'l');
CREATE TYPE sizes_reversed AS ENUM ('l', 'm', 's');
CREATE TYPE fewer_sizes AS ENUM ('s', 'm');

-- For each row, y if t takes it and n if a check refuses it.
CREATE FUNCTION takes(rows text[]) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  one text;
  answers text := '';
BEGIN
  FOREACH one IN ARRAY rows LOOP
    BEGIN
      EXECUTE format('INSERT INTO t VALUES (%s)', one);
      answers := answers || 'y';
    EXCEPTION WHEN check_violation THEN
      answers := answers || 'n';
    END;
  END LOOP;
  RETURN answers;
END
$$;

SELECT alike(
  retyped(format('CREATE TABLE t (v %s)', definition), target,
    format('SELECT takes(%L)', string_to_array(tried, ' | ')), options::jsonb),
  coalesce(expected, '2BP01 %check t_%'), definition || ' to ' || target)
FROM (VALUES
  ($$varchar CHECK (v = 'yes')$$, 'boolean', '{}', 'true | false', 'yn'),
  ($$text CHECK ('yes' <> v)$$, 'boolean', '{}', 'true | false', 'ny'),
  ($$varchar(9) CHECK (v IN ('01', '1 000'))$$, 'integer', '{}', '1 | 1000 | 2', 'yyn'),
  ($$text CHECK (v IN ('', '1'))$$, 'integer', '{}', '1 | 2 | NULL', 'yny'),
  ($$text CHECK (v NOT IN ('', '0'))$$, 'integer', '{}', '1 | 0', 'yn'),
  ($$text CHECK (v NOT IN ('', ' '))$$, 'integer', '{}', '1 | NULL', 'yy'),
  ($$varchar CHECK (v <> '')$$, 'date', '{}', 'current_date | NULL', 'yy'),
  ($$text CHECK (v IS DISTINCT FROM '7,5')$$, 'numeric', '{}', '7.5 | NULL', 'ny'),
  ($$text CHECK (v IS NOT NULL OR w IS NULL), w int$$, 'integer', '{}', 'NULL, 1 | 1, 1', 'ny'),
  ($$text CHECK (num_nonnulls(w, v) = 1), w int$$, 'integer', '{}', 'NULL, 1 | 1, 1', 'yn'),
  ($$text CHECK (v::integer > 9)$$, 'bigint', '{}', '10 | 9', 'yn'),
  ($$varchar CHECK (v >= '2020-01-01')$$, 'date', '{}', $$'2020-01-01' | '2019-12-31'$$, 'yn'),
  ($$text CHECK (v = '1' OR w = ' (v = ''1''::text) {changed 1}'), w text$$, 'integer', '{}',
    $$1, '' | 2, '' | 2, ' (v = ''1''::text) {changed 1}'$$, 'yny'),
  ($$text CHECK (v IN ('$5', '$1,200.50'))$$, 'decimal_money', '{}', '1200.5 | 6', 'yn'),
  ($$varchar CHECK (v > '5')$$, 'integer', '{}', NULL, NULL),
  ($$varchar CHECK (v IN ('1', 'n/a'))$$, 'integer', '{}', NULL, NULL),
  ($$varchar CHECK (v <> '2.6')$$, 'integer', '{"allow_loss": true}', NULL, NULL),
  ($$varchar CHECK (length(v) = 5)$$, 'integer', '{}', NULL, NULL),
  ($$varchar CHECK (v LIKE 'y%')$$, 'boolean', '{}', NULL, NULL),
  ($$varchar CHECK (v <> w), w varchar$$, 'integer', '{}', NULL, NULL),
  ($$text CHECK (v::integer > 9)$$, 'numeric', '{}', NULL, NULL),

  ('integer CHECK (v IN (1, 2))', 'text', '{}', $$'1' | '3'$$, 'yn'),
  ('integer CHECK (v = 1)', 'boolean', '{}', 'true | false', 'yn'),
  ('boolean CHECK (v OR w > 0), w int', 'integer', '{}', '1, 0 | 0, 0', 'yn'),
  ('integer CHECK (v > 9)', 'text', '{}', NULL, NULL),
  ('numeric CHECK (v = 1.50)', 'text', '{}', NULL, NULL),
  ('integer CHECK (v * 2 < w / 2), w int', 'numeric', '{}', '0.5, 4 | 1.5, 4', 'yn'),
  ('integer CHECK (v / 2.0 > 1)', 'numeric', '{}', '2.5 | 2', 'yn'),
  ('integer CHECK ((v + 1) / 2 = 1)', 'numeric', '{}', NULL, NULL),
  ('integer CHECK (v::bigint % 2 = 0)', 'numeric', '{}', NULL, NULL),
  ('numeric CHECK (v / w > 1), w numeric', 'integer', '{}', '3, 2 | 2, 2', 'yn'),
  ('numeric CHECK (v > 0.5)', 'integer', '{}', '1 | 0', 'yn'),
  ('numeric CHECK (v <= 0.1)', 'real', '{}', '0.1 | 0.2', 'yn'),
  ('numeric CHECK (v >= 0)', 'money', '{}', '0 | -1', 'yn'),

  ($$timestamp CHECK (v BETWEEN '2024-01-01' AND '2024-07-01')$$, 'timestamptz', '{"time_zone": "America/Lima"}',
    $$'2024-01-01 04:59Z' | '2024-01-01 05:00Z' | '2024-07-01 05:00Z' | '2024-07-01 05:01Z'$$, 'nyyn'),
  ($$timestamp CHECK (v >= '2024-01-01')$$, 'timestamptz', '{"time_zone": "UTC"}',
    $$'2023-12-31 23:59Z' | '2024-01-01 00:00Z'$$, 'ny'),
  ($$timestamptz CHECK (v < '2024-01-01 00:00Z')$$, 'timestamp', '{"time_zone": "+05:30"}',
    $$'2024-01-01 05:29' | '2024-01-01 05:30'$$, 'yn'),
  ('timestamp CHECK (extract(hour FROM v) < 9), hour int', 'timestamptz', '{"time_zone": "America/Lima"}',
    $$'2024-01-01 13:59Z' | '2024-01-01 14:00Z'$$, 'yn'),
  ('timestamp CHECK (v > w), w timestamp', 'timestamptz', '{"time_zone": "America/Lima"}',
    $$'2024-01-01 05:01Z', '2024-01-01' | '2024-01-01 04:59Z', '2024-01-01'$$, 'yn'),
  ('timestamp CHECK (v <= now())', 'timestamptz', '{"time_zone": "America/Lima"}',
    $$now() | now() + '1 hour'$$, 'yn'),
  ($$timestamptz CHECK (v > '2024-01-01 12:00Z')$$, 'date', '{"time_zone": "America/Lima"}',
    $$'2024-01-02' | '2024-01-01'$$, 'yn'),
  ('date CHECK (v - w < 2), w date', 'timestamp', '{}',
    $$'2024-01-02 23:00', '2024-01-01' | '2024-01-03', '2024-01-01'$$, 'yn'),

  ($$size CHECK (v >= 'm')$$, 'more_sizes', '{}', $$'l' | 's' | 'xs'$$, 'ynn'),
  ($$size CHECK (v IN ('s', 'l'))$$, 'sizes_reversed', '{}', $$'l' | 'm'$$, 'yn'),
  ($$size CHECK (v >= 'm')$$, 'sizes_reversed', '{}', NULL, NULL),
  ($$size CHECK (v <> 'l')$$, 'fewer_sizes', '{}', NULL, NULL),
  ($$size CHECK (v <> 'l')$$, 'text', '{}', $$'s' | 'l'$$, 'yn'),
  ($$size CHECK (v > 's')$$, 'text', '{}', NULL, NULL),
  ($$text CHECK (length(v) = 1 AND v <> 'l')$$, 'more_sizes', '{}', $$'s' | 'xs' | 'l'$$, 'ynn'),
  ($$citext CHECK (v <> 'root')$$, 'text', '{}', $$'ann' | 'ROOT'$$, 'yn'),

  ($$size[] CHECK (v <@ '{s,m}' AND cardinality(v) > 0)$$, 'more_sizes[]', '{}', $$'{s}' | '{l}' | '{}'$$, 'ynn'),
  ($$size[] CHECK ('s' = ANY (v))$$, 'more_sizes[]', '{}', $$'{s,l}' | '{l}'$$, 'yn'),
  ('integer[] CHECK (0 < ALL (v) AND v && ARRAY[1, 2])', 'bigint[]', '{}', $$'{1}' | '{1,0}' | '{3}'$$, 'ynn')
) cases(definition, target, options, tried, expected);

CREATE TABLE t (a varchar, "b c" varchar, starts timestamp, ends timestamp, CHECK (a <> "b c"), CHECK (starts < ends));
SELECT sieve.retype_columns('t', '{"a": {"type": "numeric"}, "b c": {"type": "numeric"},
  "starts": {"type": "timestamptz"}, "ends": {"type": "timestamptz"}}', '{"time_zone": "America/Lima"}') IS NULL;
SELECT set_eq($$SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE conrelid = 't'::regclass$$,
  ARRAY['CHECK ((a <> "b c"))', 'CHECK ((starts < ends))'], 'columns that change together compare as their new type');
DROP TABLE t;

SELECT is(retyped($$CREATE TABLE t (v varchar); INSERT INTO t VALUES ('no');
    ALTER TABLE t ADD CONSTRAINT own CHECK (v = 'yes') NO INHERIT NOT VALID; COMMENT ON CONSTRAINT own ON t IS 'kept'$$,
  'boolean',
  $$SELECT pg_get_constraintdef(oid) || ' ' || obj_description(oid) FROM pg_constraint WHERE conname = 'own'$$),
  'CHECK ((v = true)) NO INHERIT NOT VALID kept', 'a restated check keeps its name, flags and comment');
SELECT is(retyped($$CREATE TABLE t (v varchar CONSTRAINT same CHECK (v = 'yes')); CREATE TABLE plain () INHERITS (t);
    CREATE TABLE twice (v varchar CONSTRAINT same CHECK (v = 'yes')); ALTER TABLE twice INHERIT t;
    COMMENT ON CONSTRAINT same ON plain IS 'kept'$$, 'boolean', $$
  SELECT string_agg(concat_ws(' ', conrelid::regclass, conislocal, coninhcount, pg_get_expr(conbin, conrelid),
    obj_description(oid)), ', ' ORDER BY conrelid) FROM pg_constraint WHERE conname = 'same'$$),
  't t 0 (v = true), plain f 1 (v = true) kept, twice t 1 (v = true)', 'also in child tables');
SELECT alike(retyped($$CREATE TABLE t (v varchar CHECK (v <> '0')); INSERT INTO t VALUES ('1'), ('0.0')$$, 'numeric'),
  '22000 %"0.0" would break check t_v_check%', 'a value that only its spelling let through is named');

SELECT * FROM finish();
ROLLBACK;
