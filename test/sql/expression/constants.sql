BEGIN;
SELECT no_plan();
CALL create_stock();

SELECT is(ids('stock', filter), '22' || state || ' invalid_value /filter' || path, name) || E'\n'
  || is(sieve.check_filter('stock', filter) #>> '{0,path}', path, name || ', in check_filter')
FROM (VALUES
  ('a division by zero', fn('equal', col('qty'), fn('divide', lit('1'), fn('abs', lit('0')))), '012', '/args/1'),
  ('an overflow', fn('equal', col('qty'), fn('add', lit('2147483647'), fn('abs', lit('-1')))), '003', '/args/1'),
  ('a day past the last moment', fn('null', fn('truncate_to_year', lit('"5874897-12-31"'))), '008', '/args/0'),
  ('text that is no JSON', fn('json_array_contains', col('tags'), fn('trim', lit('"b"'))), 'P02', ''),
  ('a field that days lack', fn('null', fn('extract', col('due'), fn('trim', lit('"hour"')))), '023', '/args/0'),
  ('text that is no period', fn('within', col('seen'), fn('trim', lit('"soon"'))), '007', '')
) faulty(name, filter, state, path);

SELECT is(page('stock', '{"order": [{"expr": {"divide": [{"literal": 1}, {"abs": {"literal": 0}}]}}]}'),
  '22012 invalid_value /order/0/expr', 'in an order');
SELECT is(ids('stock', fn('equal', col('qty'), fn('divide', lit('6'), lit('2')))), '3', 'a sound constant');

SELECT alike(ids('stock', fn('null', fn('extract', col('due'), fn('coalesce', col('name'), lit('"day"'))))),
  '22023 "extract" has no field "nut_m4" here.%', 'a field from a row is checked as a literal one is');
SELECT is(ids('stock', fn('equal', fn('extract', col('due'), fn('trim', lit('" Year"'))), lit('2023'))),
  '5', 'a sound one');

CREATE FUNCTION never() RETURNS integer LANGUAGE plpgsql STABLE AS $$ BEGIN RAISE 'Called.'; END $$;
SELECT sieve.register_function('never()');
SELECT is(sieve.check_filter('stock', fn('equal', col('qty'), fn('add', fn('abs', fn('never')), lit('1')))), '[]',
  'compiling calls no registered function');

SELECT matches(
  sieve.check_filter('pg_class', fn('within', fn('current_date'), fn('trim', lit('"x"')))) #>> '{0,message}',
  '[^.][.] Change its values[.]$', 'a cause that is a sentence keeps one full stop');

SELECT * FROM finish();
ROLLBACK;
