-- Each aggregate on each kind of type.
BEGIN;
SELECT no_plan();
CREATE EXTENSION citext;
CREATE TYPE pg_temp.size AS ENUM ('small', 'large', 'huge');
CREATE DOMAIN pg_temp.digit AS integer CHECK (VALUE < 10);

-- The aggregate of these values and a NULL, as 'type value'.
CREATE FUNCTION pg_temp.over(id text, type_name text, items text[], fraction jsonb DEFAULT NULL) RETURNS text
LANGUAGE plpgsql AS $$
BEGIN
  DROP TABLE IF EXISTS cells;
  EXECUTE format('CREATE TEMP TABLE cells AS SELECT item::%s AS v FROM unnest($1 || NULL::text) item', type_name)
  USING items;
  RETURN answer($q$SELECT concat(replace(r #>> '{columns,0,type}', 'pg_temp.', ''), ' ', r #> '{results,0,m}')
    FROM sieve.aggregate_records($1, $2, $3) r$q$, 'cells', jsonb_build_object('measures', ARRAY[jsonb_build_object(
      'as', 'm', 'expr', CASE WHEN fraction IS NULL THEN fn(id, col('v')) ELSE test('v', id, fraction) END)]),
    '{"format": "iso", "time_zone": "UTC"}');
END
$$;
SET LOCAL client_min_messages = warning;

SELECT is(pg_temp.over(id, type_name, items::text[]), want, format('%s of %s %s', id, type_name, items))
FROM (VALUES
  ('count', 'text', '{a,a,""}', 'bigint 3'),
  ('count', 'boolean', '{t,f}', 'bigint 2'),
  ('count', 'point', '{"(1,2)"}', 'bigint 1'),
  ('count_distinct', 'citext', '{a,A,b}', 'bigint 2'),
  ('count_distinct', 'json', '{1," 1",2}', 'bigint 2'),
  ('count_distinct', 'point', '{"(1,2)"}', '42804 type_mismatch /measures/0/expr'),
  ('sum', 'integer', '{2147483647,1}', 'bigint "2147483648"'),
  ('sum', 'bigint', '{9223372036854775807,1}', 'numeric "9223372036854775808"'),
  ('sum', 'pg_temp.digit', '{9,9}', 'bigint "18"'),
  ('sum', 'real', '{16777216,1,1}', 'double precision 16777218'),
  ('sum', 'money', '{1.25,2}', 'money "3.25"'),
  ('sum', 'sieve.decimal_money', '{1.25,2}', 'sieve.decimal_money "3.25"'),
  ('sum', 'interval', '{1 day,2 hours}', 'interval "P0Y0M1DT2H0M0S"'),
  ('sum', 'integer', '{}', 'bigint null'),
  ('sum', 'text', '{1}', '42804 type_mismatch /measures/0/expr'),
  ('sum', 'date', '{2024-01-01}', '42804 type_mismatch /measures/0/expr'),
  ('sum', 'sieve.multicurrency_money', '{"(1.5,EUR)","(2,EUR)","(,USD)"}',
    'sieve.multicurrency_money {"value": "3.5", "currency": "EUR"}'),
  ('sum', 'sieve.multicurrency_money', '{}', 'sieve.multicurrency_money null'),
  ('sum', 'sieve.multicurrency_money', '{"(1,EUR)","(2,)"}', '22000 invalid_value /measures/0/expr'),
  ('avg', 'sieve.multicurrency_money', '{"(1,EUR)","(2,USD)"}', '22000 invalid_value /measures/0/expr'),
  ('max', 'sieve.multicurrency_money', '{"(1,EUR)","(2,USD)"}', '22000 invalid_value /measures/0/expr'),
  ('median', 'sieve.multicurrency_money', '{"(1,EUR)","(2,EUR)"}',
    'sieve.multicurrency_money {"value": "1.5", "currency": "EUR"}'),
  ('avg', 'numeric', '{1.10,2.90}', 'numeric "2"'),
  ('avg', 'bigint', '{9223372036854775807,9223372036854775806}', 'numeric "9223372036854775806.5"'),
  ('avg', 'real', '{1,2}', 'double precision 1.5'),
  ('avg', 'money', '{0.01,0.02}', 'numeric "0.015"'),
  ('avg', 'interval', '{1 day,2 days}', 'interval "P0Y0M1DT12H0M0S"'),
  ('avg', 'date', '{1969-12-01,1969-12-04}', 'date "1969-12-02"'),
  ('avg', 'date', '{2024-01-01,infinity}', 'date "infinity"'),
  ('avg', 'timestamptz', '{2024-01-01 00:00:00.000002Z,2024-01-02Z}',
    'timestamp with time zone "2024-01-01T12:00:00.000001Z"'),
  ('avg', 'time', '{10:00,11:00}', 'time without time zone "10:30:00"'),
  ('avg', 'numeric', '{}', 'numeric null'),
  ('avg', 'boolean', '{t}', '42804 type_mismatch /measures/0/expr'),
  ('min', 'boolean', '{t,f}', 'boolean false'),
  ('max', 'boolean', '{t,f}', 'boolean true'),
  ('max', 'uuid', '{a0000000-0000-0000-0000-000000000000,90000000-0000-0000-0000-000000000000}',
    'uuid "a0000000-0000-0000-0000-000000000000"'),
  ('min', 'citext', '{B,a}', 'public.citext "a"'),
  ('min', 'text COLLATE "en-x-icu"', '{B,a}', 'text "a"'),
  ('min', 'varchar(3) COLLATE "C"', '{B,a}', 'character varying "B"'),
  ('max', 'pg_temp.size', '{huge,large}', 'size "huge"'),
  ('max', 'cidr', '{10.0.0.0/8,9.0.0.0/8}', 'cidr "10.0.0.0/8"'),
  ('min', 'integer[]', '{"{2}","{1,5}"}', 'integer[] [1, 5]'),
  ('max', 'int4range', '{"[1,2)","[3,4)"}', 'int4range "[3,4)"'),
  ('median', 'integer', '{1,2,10,20}', 'numeric "6"'),
  ('median', 'bigint', '{9007199254740995,9007199254740996}', 'numeric "9007199254740995.5"'),
  ('median', 'numeric', '{1,2,Infinity}', 'numeric "2"'),
  ('median', 'money', '{1,2}', 'numeric "1.5"'),
  ('median', 'real', '{1,2}', 'double precision 1.5'),
  ('median', 'interval', '{1 hour,2 hours}', 'interval "P0Y0M0DT1H30M0S"'),
  ('median', 'date', '{2024-01-01,2024-01-03}', 'date "2024-01-01"'),
  ('median', 'citext', '{a,B,c}', 'public.citext "B"'),
  ('median', 'pg_temp.size', '{huge,small,large}', 'size "large"'),
  ('median', 'sieve.email', '{a@b.c}', 'text "a@b.c"'),
  ('median', 'integer', '{}', 'numeric null'),
  ('collect', 'bigint', '{10,9,10}', 'bigint[] ["9", "10"]'),
  ('collect', 'pg_temp.digit', '{2,1}', 'integer[] [1, 2]'),
  ('collect', 'text COLLATE "en-x-icu"', '{B,a}', 'text[] ["a", "B"]'),
  ('collect', 'date', '{2024-01-02,2024-01-01}', 'date[] ["2024-01-01", "2024-01-02"]'),
  ('collect', 'text', '{}', 'text[] []'),
  ('collect', 'text[]', '{"{a}"}', '42804 type_mismatch /measures/0/expr')
) cases(id, type_name, items, want);

SELECT is(pg_temp.over('percentile', type_name, items::text[], fraction::jsonb), want,
  format('percentile %s of %s', fraction, items))
FROM (VALUES
  ('integer', '{10,20,30,40}', '0.9', 'numeric "37"'),
  ('integer', '{10,20,30,40}', '0', 'numeric "10"'),
  ('integer', '{10,20,30,40}', '1', 'numeric "40"'),
  ('integer', '{7}', '"0.3"', 'numeric "7"'),
  ('text', '{a,b,c,d}', '0.9', 'text "c"'),
  ('integer', '{1}', '95', '22023 invalid_argument /measures/0/expr/args/1'),
  ('integer', '{1}', '"NaN"', '22023 invalid_argument /measures/0/expr/args/1')
) cases(type_name, items, fraction, want);

-- Among the values 0 to n, the percentile is n times the fraction.
CREATE TEMP TABLE runs AS
SELECT n, generate_series(0, n) AS v FROM (SELECT generate_series(0, 40) UNION VALUES (63), (255), (999), (4095)) s(n);
SELECT is_empty(format($$
  SELECT line FROM jsonb_array_elements(sieve.aggregate_records('runs', %L) -> 'results') line
  WHERE (line ->> 'p')::numeric IS DISTINCT FROM (line ->> 'n')::numeric * %s$$,
  jsonb_build_object('by', '["n"]'::jsonb,
    'measures', ARRAY[jsonb_build_object('as', 'p', 'expr', test('v', 'percentile', to_jsonb(fraction)))]), fraction),
  format('percentile %s finds its neighbours among any number of values', fraction))
FROM unnest('{0,0.001,0.07,0.1,0.25,0.3333333333,0.5,0.55,0.75,0.9,0.999,1}'::numeric[]) fraction;

CREATE TEMP TABLE docs (doc) AS VALUES ('{"n": 1}'::jsonb), ('{"n": 2.5}'), ('{"n": null}'), ('{"n": "x"}'), ('{}');
SELECT is(groups('docs', jsonb_build_object('measures', ARRAY(
  SELECT jsonb_build_object('as', id, 'expr', fn(id, test('doc', 'json_get', '"n"')))
  FROM unnest('{count,sum,median}'::text[]) id))), '3|3.5|1.75', 'what json_get finds is summed where it is a number');

SELECT * FROM finish();
ROLLBACK;
