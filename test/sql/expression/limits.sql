BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
CALL create_stock();

CREATE FUNCTION pg_temp.nested(id text, levels int, core jsonb, other jsonb DEFAULT NULL)
RETURNS jsonb LANGUAGE plpgsql AS $$
BEGIN
  FOR level IN 1..levels LOOP
    core := fn(id, VARIADIC array_remove(ARRAY[core, other], NULL));
  END LOOP;
  RETURN core;
END
$$;
CREATE FUNCTION pg_temp.listed(items int) RETURNS jsonb LANGUAGE sql
RETURN fn('in', col('qty'), fn('list', VARIADIC ARRAY(SELECT lit(to_jsonb(n)) FROM generate_series(3, items + 2) n)));

SELECT is(ids('stock', pg_temp.nested('not', 198, test('qty', 'equal', '2'))), '2,5', '200 deep');
SELECT alike(ids('stock', pg_temp.nested('not', 199, test('qty', 'equal', '2'))), '54000 too_deep %', '201 deep');
SELECT is(sieve.check_filter('stock', pg_temp.nested('not', 198, test('qty', 'equal', '2'))), '[]',
  'check_filter, 200 deep');
SELECT is(sieve.check_filter('stock', pg_temp.nested('not', 300, '3')) #>> '{0,code}', 'too_deep',
  'a limit is a fault too');
SELECT refuses($$SELECT sieve.normalize_expr(pg_temp.nested('not', 300, col('a')))$$, '54000',
  'too_deep', 'normalize_expr');
SELECT alike(ids('stock', pg_temp.nested('distinct_from', 60, fn('null', col('qty')), fn('null', col('due')))),
  '54000 too_many_nodes %', 'SQL that doubles at each level');

SELECT is(ids('stock', fn('or', VARIADIC array_fill(test('qty', 'equal', '2'), '{3333}'))), '2,5', '10,000 nodes');
SELECT alike(ids('stock', fn('or', VARIADIC array_fill(lit('true'), '{10000}'))),
  '54000 too_many_nodes %', '10,001 nodes');
SELECT is(ids('stock', pg_temp.listed(100000)), '1,3', '100,000 literals');
SELECT alike(ids('stock', fn('or', pg_temp.listed(2), test('qty', 'in', to_jsonb(array_fill(1, '{99999}'))))),
  '54000 too_many_literals %', '100,001 literals, in all lists together');

CREATE TEMP TABLE keyed (id int, big bigint, word varchar, mail sieve.email, day date);
-- The last item is one that the shortcut does not take, and that the general path reads as its twin.
SELECT is(sieve.build_expr('keyed', test(name, 'in', items || plain)),
  sieve.build_expr('keyed', test(name, 'in', items || twin)), format('the shortcut for lists agrees: %s %s', name, items))
FROM (VALUES
  ('id', '[2, 3.0, null, -0, "007", "-12", "999999999"]'::jsonb, '5'::jsonb, '" 5"'::jsonb),
  ('id', '[2147483647, -2147483647]', '5', '" 5"'), ('id', '[2147483648]', '5', '" 5"'), ('id', '[2.5]', '5', '" 5"'),
  ('id', '["2147483648"]', '5', '" 5"'), ('big', '[9223372036854775807, "999999999999999999", "-0"]', '5', '" 5"'),
  ('big', '[9223372036854775808]', '5', '" 5"'), ('big', '["9223372036854775808"]', '5', '" 5"'),
  ('word', $$["", " a", "NULL", null, "'\"\\{,}"]$$, '"5"', '5'), ('mail', '["a@b.example"]', '"5"', '5'))
  cases(name, items, plain, twin);
SELECT refuses($$SELECT sieve.normalize_expr(pg_temp.nested('not', 198, '{"in": {"column": "id", "parameters": [1]}}'))$$,
  '54000', 'too_deep', 'normalize_expr gives no tree that is too deep');
SELECT is(sieve.build_expr('keyed', spelling),
  sieve.build_expr('keyed', jsonb_build_object(id, ARRAY[col(name), lit(value)])),
  'the shortcut for comparisons agrees: ' || spelling::text)
FROM unnest('{equal,greater_or_equal}'::text[]) id,
  (VALUES ('id', '7'::jsonb), ('id', '"7"'), ('id', '7.5'), ('id', '-7'),
  ('id', '3000000000'), ('big', '7'), ('word', '"a''\\%s"'), ('word', '7'), ('mail', '"a"'),
  ('day', '"2020-01-01"')) cases(name, value),
  unnest(ARRAY[
    test(name, id, value), jsonb_build_object(id, jsonb_build_object('column', name, 'parameter', value))]) spelling;

SELECT is(ids('stock', fn('greater', test('id', 'add', '1'), lit('1')),
  jsonb_build_object('scope', test('name', 'in',
    jsonb_build_array('nut_m4', repeat('x', 1200000))))), '1', 'a large scope');

SELECT * FROM finish();
ROLLBACK;
