-- No setting of the connection changes a result, but for the defaults of time_zone and date_order.
BEGIN;
SELECT no_plan();

CREATE TEMP TABLE calls (call) AS VALUES
  ($$cast_to_text('\x00ff'::bytea)$$), ($$cast_to_jsonb(ARRAY['\x41'::bytea])$$), ('cast_to_text(0.1::float8 + 0.2)'),
  ($$cast_to_text(interval '-1 day +2 hours')$$), ($$cast_to_text(date '2022-02-15')$$),
  ($$cast_to_jsonb(timestamptz '2022-02-15Z', '{"time_zone": "Europe/Paris"}')$$),
  ($$cast_to_text(timestamptz '2022-02-15Z', '{"time_zone": "UTC"}')$$), ('cast_to_numeric(0.1::real)'),
  ($$format_iso(sieve.cast_to_timestamp(date '2022-02-15'))$$), ($$cast_to_integer(jsonb '"1 200"')$$),
  ($$format_iso(sieve.cast_to_interval('-1 day +2 hours'))$$), ($$format_data(interval '-1 mon +2.5 s')$$),
  ($$explain_input('{1/2/2022,NULL}', 'date[]', '{"date_order": "dmy", "time_zone": "UTC"}')$$),
  ($$explain_input('2022-02-15 12:00 CST', 'timestamptz', '{"time_zone": "UTC"}')$$);
CREATE TEMP TABLE usual AS SELECT call, outcome_of('sieve.' || call) AS outcome FROM calls;
SELECT is_empty($$SELECT * FROM usual WHERE outcome ~ '^[0-9A-Z]{5} '$$, 'each call has a result');
SELECT is(sieve.cast_to_jsonb(timestamptz '2022-02-15Z', '{"time_zone": "Europe/Paris"}'),
  '"2022-02-15T01:00:00+01:00"', 'a moment as JSON follows time_zone');

SET LOCAL TimeZone = 'Asia/Shanghai';
SET LOCAL DateStyle = 'German, YMD';
SET LOCAL IntervalStyle = 'sql_standard';
SET LOCAL extra_float_digits = -5;
SET LOCAL bytea_output = 'escape';
SET LOCAL array_nulls = off;
SET LOCAL quote_all_identifiers = on;
SET LOCAL timezone_abbreviations = 'Australia';
SELECT is(outcome_of('sieve.' || call), outcome, call) FROM usual;

SELECT * FROM finish();
ROLLBACK;
