-- Casts and columns take the same type_options, and mean the same by them.
BEGIN;
SELECT no_plan();

CREATE FUNCTION pg_temp.answer(query text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  result text;
  detail text;
BEGIN
  EXECUTE query INTO result;
  RETURN result;
EXCEPTION WHEN data_exception THEN
  GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL;
  RETURN concat_ws(' ', SQLSTATE, substring(detail FROM '"path": "([^"]*)"'));
END
$$;

-- What a cast gives and what a column stores: the value, or the SQLSTATE and the path of a faulty option.
CREATE FUNCTION pg_temp.both_ways(typed text, type_name text, given jsonb) RETURNS text[] LANGUAGE sql AS $$
  SELECT ARRAY[
    pg_temp.answer(format($q$SELECT (sieve.explain_input(%L, %L, %L) ->> 'value')::%s::text$q$,
      typed, type_name, options, type_name)),
    regexp_replace(pg_temp.answer(format('SELECT retyped(%L, %L, NULL, %L)',
      format('CREATE TABLE t AS SELECT %L::text AS v', typed), type_name, options)), '^(22...) [A-Z].*', E'\\1')]
  FROM jsonb_build_object('type_options', given) options
$$;

SELECT is(pg_temp.both_ways(typed, type_name, given::jsonb), ARRAY[meant, meant], concat_ws(' ', typed, given))
FROM (VALUES
  ('7.5', 'numeric', '{"precision": "4", "scale": "02"}', '7.50'),
  ('7.5', 'numeric', '{"precision": 4.0, "scale": 2.00}', '7.50'),
  ('99.99', 'numeric', '{"precision": 4, "scale": 2}', '99.99'),
  ('-100', 'numeric', '{"precision": 4, "scale": 2}', '22003'),
  ('7.5', 'numeric', '{"precision": 4, "scale": null}', '22000'),
  ('NaN', 'numeric', '{"precision": 4}', 'NaN'),
  ('Infinity', 'numeric', '{"precision": 4}', '22003'),
  ('7.5', 'numeric', '{"length": null}', '7.5'),
  ('plum', 'varchar', '{"length": "4"}', 'plum'),
  ('plums', 'varchar', '{"length": 4.0}', '22000'),
  ('plum', 'varchar', '{"length": 10485760}', 'plum'),
  ('101', 'varbit', '{"length": 3}', '101'),
  ('1011', 'varbit', '{"length": 3}', '22000'),
  ('{1.5}', 'numeric[]', '{"precision": 2, "scale": 1}', '{1.5}'),
  ('{1.25}', 'numeric[]', '{"precision": 2, "scale": 1}', '22000'),
  ('10:00:00.25', 'time', '{"precision": "2"}', '10:00:00.25'),
  ('10:00:00.25', 'time', '{"precision": 1.0}', '22000'),
  ('10:00:00.25+02', 'timetz', '{"precision": 1}', '22000'),
  ('2024-05-06 10:00:00.5', 'timestamp', '{"precision": 1}', '2024-05-06 10:00:00.5'),
  ('2024-05-06 10:00:00.5Z', 'timestamptz', '{"precision": 0}', '22000'),
  ('2 days 3 hours', 'interval', E'{"fields": " Day\u00A0to  HOUR\u200B"}', '2 days 03:00:00'),
  ('2 days 3 minutes', 'interval', '{"fields": "day to hour"}', '22000'),
  ('1.25 seconds', 'interval', '{"fields": "second", "precision": "1"}', '22000')
) cases(typed, type_name, given, meant);

SELECT is(pg_temp.both_ways('1', type_name, given::jsonb), array_fill('22023 /options/type_options/' || key, '{2}'),
  type_name || ' ' || given)
FROM (VALUES
  ('numeric', '{"precision": 0}', 'precision'), ('numeric', '{"precision": 1001}', 'precision'),
  ('numeric', '{"precision": "five"}', 'precision'), ('numeric', '{"precision": [5]}', 'precision'),
  ('numeric', '{"precision": 1e30}', 'precision'), ('numeric', '{"precision": 5, "scale": 1.5}', 'scale'),
  ('numeric', '{"precision": 5, "scale": 1001}', 'scale'), ('numeric', '{"scale": 1}', 'scale'),
  ('numeric', '{"precision": 5, "length": 1}', 'length'), ('integer', '{"precision": 5}', 'precision'),
  ('varchar', '{"length": 10485761}', 'length'), ('varchar', '{"length": true}', 'length'),
  ('varbit', '{"length": "0"}', 'length')
) faults(type_name, given, key);

-- PostgreSQL 15 let the scale be negative, or exceed the precision.
SELECT is(pg_temp.both_ways(typed, 'numeric', given::jsonb), array_fill(CASE
    WHEN current_setting('server_version_num')::integer >= 150000 THEN meant ELSE '22023 /options/type_options/scale'
  END, '{2}'), typed || ' ' || given)
FROM (VALUES
  ('47000', '{"precision": 2, "scale": -3}', '47000'), ('47500', '{"precision": 2, "scale": "-3"}', '22000'),
  ('100000', '{"precision": 2, "scale": -3}', '22003'), ('0.0047', '{"precision": 2, "scale": 4}', '0.0047'),
  ('0.01', '{"precision": 2, "scale": 4}', '22003'),
  ('4e-30', '{"precision": 1, "scale": 30}', '0.000000000000000000000000000004')
) cases(typed, given, meant);

SELECT is(sieve.cast_to_decimal_money('$7.5', '{"type_options": {"precision": "4", "scale": 2}}')::text, '7.50',
  'a cast to decimal_money takes the options of numeric');

SELECT * FROM finish();
ROLLBACK;
