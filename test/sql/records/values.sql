BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
CREATE DOMAIN pg_temp.deadline AS timestamptz;
CREATE TYPE pg_temp.visit AS (day date, guests bigint);

CREATE FUNCTION pg_temp.result_of(expression text, options jsonb DEFAULT '{}') RETURNS jsonb LANGUAGE plpgsql AS $$
DECLARE
  result jsonb;
BEGIN
  EXECUTE format('CREATE TEMP TABLE one AS SELECT %s AS v', expression);
  result := sieve.list_records('one'::text::regclass, '{}', options) #> '{results,0,v}';
  DROP TABLE one;
  RETURN result;
END
$$;

SET LOCAL DateStyle = 'German';
SET LOCAL extra_float_digits = -3;
SELECT is(pg_temp.result_of(expression), want::jsonb, expression) FROM (VALUES
  ('9007199254741001', '"9007199254741001"'),
  ('1.50', '"1.50"'),
  ('7', '7'),
  ('0.1234567890123456::float8', '0.1234567890123456'),
  ($$'NaN'::float8$$, '"NaN"'),
  ('1234.5::money', '"1234.50"'),
  ('12::sieve.decimal_money', '"12"'),
  ($$(1.10, 'EUR')::sieve.multicurrency_money$$, '{"value": "1.10", "currency": "EUR"}'),
  ('NULL::sieve.multicurrency_money', 'null'),
  ($$'{"a": [1]}'::json$$, '{"a": [1]}'),
  ($$'{1,NULL}'::bigint[]$$, '["1", null]'),
  ($$'{{2020-01-02,NULL},{infinity,2020-01-03}}'::date[]$$, '[["2020-01-02 AD", null], ["infinity", "2020-01-03 AD"]]'),
  ($$'{}'::date[]$$, '[]'),
  ('NULL::date[]', 'null'),
  ($$'{1 day}'::interval[]$$, '["P0Y0M1DT0H0M0S"]'),
  ($$'[2020-01-02,)'::daterange$$, '"[2020-01-02 AD,)"'),
  ($$'empty'::daterange$$, '"empty"'),
  ($$'[1,3)'::int8range$$, '"[1,3)"'),
  ($$ARRAY['{[2020-01-02,2020-01-03),[2021-01-01,)}'::datemultirange]$$,
    '["{[2020-01-02 AD,2020-01-03 AD),[2021-01-01 AD,)}"]'),
  ($$ARRAY[('2020-01-02', 3)::pg_temp.visit, NULL]$$, '[{"day": "2020-01-02 AD", "guests": "3"}, null]')
) cases(expression, want);

SELECT is(pg_temp.result_of(expression, '{"format": "iso", "time_zone": "Asia/Kolkata"}'), want::jsonb, expression)
FROM (VALUES
  ($$'2024-03-13 14:00Z'::pg_temp.deadline$$, '"2024-03-13T19:30:00+05:30"'),
  ($$ARRAY['2024-03-13 14:00Z'::pg_temp.deadline]$$, '["2024-03-13T19:30:00+05:30"]'),
  ($$'(,2024-03-13 14:00Z]'::tstzrange$$, '"(,2024-03-13T19:30:00+05:30]"')) cases(expression, want);
SELECT is((pg_temp.result_of($$'[2020-01-02 10:00Z,)'::tstzrange$$) #>> '{}')::tstzrange,
  '[2020-01-02 10:00Z,)', 'a range reads back');

CREATE TEMP TABLE clashing AS SELECT 1 AS cells, 2 AS page, ('2020-01-02', 3)::pg_temp.visit AS "a ""b";
SELECT is(sieve.list_records('clashing') -> 'results',
  $$[{"cells": 1, "page": 2, "a \"b": {"day": "2020-01-02 AD", "guests": "3"}}]$$,
  'columns may have the names of our subqueries, or need quotes');
SELECT is(sieve.list_records('clashing', '{"select": []}') -> 'results', '[{}]', 'a row of no columns');
SELECT is(sieve.list_records('clashing', '{"limit": 0}') -> 'results', '[]', 'a page of no rows');

SELECT * FROM finish();
ROLLBACK;
