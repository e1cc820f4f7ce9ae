-- PostgreSQL reads 1:30 for "minute to second" in two ways, so every way to such a type refuses it.
BEGIN;
SELECT no_plan();
SET LOCAL IntervalStyle = 'postgres';
CREATE DOMAIN lap AS interval minute to second;
CREATE TYPE race AS (best interval minute to second(1), laps interval minute to second[]);

CREATE FUNCTION pg_temp.retyped(typed text, type_name text, options jsonb DEFAULT '{}') RETURNS text
LANGUAGE plpgsql AS $$
DECLARE
  result text;
BEGIN
  CREATE TABLE timed AS SELECT typed AS took;
  PERFORM sieve.retype_column('timed'::text::regclass, 'took', type_name, options);
  EXECUTE 'SELECT took::text FROM timed' INTO result;
  DROP TABLE timed;
  RETURN result;
END
$$;
CREATE FUNCTION pg_temp.result_of(call text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  result text;
BEGIN
  EXECUTE 'SELECT ' || call INTO result;
  RETURN result;
END
$$;

CREATE TEMP TABLE ways (call) AS VALUES
  ($$sieve.cast_to_interval('%s', '{"type_options": {"fields": "minute to second"}}')$$),
  ($$(sieve.explain_input('%s', 'lap') ->> 'value')::interval$$),
  ($$sieve.explain_input('[0:0]={%s}', 'lap[]') ->> 'value'$$),
  ($$sieve.explain_input('(%s,)', 'race') ->> 'value'$$),
  ($$sieve.explain_input('(,[0:0]={%s})', 'race') ->> 'value'$$),
  ($$sieve.cast_record(NULL::race, '{"best": "%s"}')$$),
  ($$sieve.cast_record(NULL::race, '{"laps": ["%s"]}')$$),
  ($$pg_temp.retyped('%s', 'lap')$$),
  ($$pg_temp.retyped('%s', 'interval', '{"type_options": {"fields": "minute to second"}}')$$),
  ($$pg_temp.retyped('{%s}', 'interval[]', '{"type_options": {"fields": "minute to second"}}')$$);
SELECT refuses('SELECT ' || format(call, '1:30'), '22', 'Write all three', call) FROM ways;
SELECT alike(pg_temp.result_of(format(call, '0:01:30')), '%00:01:30%', call) FROM ways;
SELECT is(sieve.cast_to_interval('1:30.5', '{"type_options": {"fields": "minute to second"}}'), '90.5 seconds',
  'decimals make it minutes and seconds');
SELECT is(sieve.cast_to_interval('1:30', '{"type_options": {"fields": "hour to second"}}'), '90 minutes',
  'other fields leave no doubt');

SELECT * FROM finish();
ROLLBACK;
