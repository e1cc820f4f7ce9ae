BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
CREATE SCHEMA elsewhere;
CREATE EXTENSION citext SCHEMA elsewhere;
CREATE TYPE elsewhere.mood AS ENUM ('sad', 'fine', 'glad');
CREATE DOMAIN elsewhere.team_mood AS elsewhere.mood;
CREATE DOMAIN elsewhere.positive AS int CHECK (VALUE > 0);
CREATE TEMP TABLE things (id int PRIMARY KEY, nick elsewhere.citext, mood elsewhere.team_mood, size elsewhere.positive,
  code char(4), flag "char", ratio real, cash money, price sieve.decimal_money, fee sieve.multicurrency_money,
  mail sieve.email, nums int[], words varchar[], sizes elsewhere.positive[], days date[],
  span int4range, stay daterange,
  slots int4multirange, ip inet, spot point, raw bytea, terms tsvector, "odd "" %s" text COLLATE "C",
  posix text COLLATE "POSIX");
INSERT INTO things VALUES
  (1, 'Kim', 'sad', 1, 'ab', 'a', 0.1, 1.25, 1200, (5, 'EUR'), 'a@b.org', '{1,2}', '{a,"b c"}',
    '{1}', '{2024-03-13}', '[1,5)',
    '[2024-03-01,2024-03-14)', '{[1,2),[5,7)}', '10.0.0.1', '(1,1)', 'ab', 'cat', 'x', 'x'),
  (2, 'lee', 'glad', 7, 'abcd', 'b', 16777216, 3, 7, (9, 'USD'), 'c@d.org', '{}', '{c}', '{7}', '{}', '[5,9)',
    'empty', '{}', '192.168.0.1', NULL, '', 'dog', 'y', 'x');

SELECT is(ids('things', filter, wednesday()), want, filter::text) FROM (VALUES
  (test('nick', 'equal', '"KIM"'), '1'),
  (test('nick', 'in', '["KIM", "LEE"]'), '1,2'),
  (test('nick', 'distinct_from', '"KIM"'), '2'),
  (test('nick', 'starts_with', '"k"'), '1'),
  (test('mood', 'greater', '"fine"'), '2'),
  (test('mood', 'in', '["sad"]'), '1'),
  (test('mood', 'equal', '"cross"'), '22P02 invalid_value /filter/args/1'),
  (test('size', 'greater', '-5'), '1,2'),
  (test('mail', 'greater', '"b"'), '2'),
  (test('code', 'equal', '"ab"'), '1'),
  (test('code', 'equal', '"abcde"'), ''),
  (test('code', 'ends_with', '"b"'), '1'),
  (test('flag', 'equal', '"ab"'), ''),
  (test('ratio', 'equal', '0.1'), '1'),
  (test('ratio', 'equal', '16777217'), ''),
  (test('ratio', 'greater', '0'), '1,2'),
  (fn('equal', fn('round', col('ratio')), lit('16777216')), '2'),
  (fn('equal', test('ratio', 'floor_to', '10'), lit('16777210')), '2'),
  (test('code', 'starts_with', '"ab "'), ''),
  (test('cash', 'equal', '"$1.25"'), '1'),
  (test('cash', 'lesser', '1.251'), '1'),
  (test('cash', 'in', '[3, 1.251]'), '2'),
  (fn('equal', fn('divide', col('cash'), lit('2')), lit('0.625')), '1'),
  (test('price', 'equal', '"$1,200.00"'), '1'),
  (test('fee', 'greater', '"4 EUR"'), '1'),
  (test('fee', 'greater', '4'), '1,2'),
  (test('fee', 'equal', '"USD 9"'), '2'),
  (test('nums', 'equal', '[1, 2]'), '1'),
  (test('nums', 'equal', '[[1], [2]]'), ''),
  (test('nums', 'equal', '[[1], [2, 3]]'), '22P02 invalid_value /filter/args/1'),
  (test('nums', 'equal', '[1, [2]]'), '22P02 invalid_value /filter/args/1'),
  (test('nums', 'equal', '[[1], 2]'), '22P02 invalid_value /filter/args/1'),
  (test('nums', 'in', '[[], [3]]'), '2'),
  (test('nums', 'array_contains', '2'), '1'),
  (test('nums', 'array_contains', '"{1,2}"'), '1'),
  (test('nums', 'array_overlaps', '[2, 2.5]'), '1'),
  (test('nums', 'array_contained_by', '[]'), '2'),
  (fn('array_contains', col('nums'), col('id')), '1'),
  (fn('array_overlaps', col('nums'), fn('list', col('size'), lit('9'))), '1'),
  (fn('array_contains', lit('[7, 8]'), col('sizes')), '2'),
  (fn('in', col('id'), col('nums')), '1'),
  (fn('equal', fn('array_length', col('nums')), lit('0')), '2'),
  (test('words', 'array_contains', '["b c"]'), '1'),
  (test('sizes', 'array_overlaps', '[-1, 7]'), '2'),
  (test('days', 'array_contains', '["today"]'), '1'),
  (test('size', 'array_contains', '[1]'), '42804 type_mismatch /filter'),
  (test('span', 'range_contains', '5'), '2'),
  (test('span', 'range_contains', '4.5'), '1'),
  (test('span', 'range_contains', '"[2,3]"'), '1'),
  (test('span', 'range_overlaps', '"[4,6)"'), '1,2'),
  (fn('range_contains', col('span'), col('size')), '1,2'),
  (fn('range_contains', lit('"[2,8)"'), col('size')), '2'),
  (test('stay', 'range_contains', '"2 hours ago"'), '1'),
  (test('slots', 'range_contains', '6'), '1'),
  (test('ip', 'in_network', '"10.0.0.0/8"'), '1'),
  (test('ip', 'in_network', '"ten"'), '22P02 invalid_value /filter/args/1'),
  (fn('null', col('spot')), '2'),
  (test('spot', 'lesser', '"(1,1)"'), '42804 type_mismatch /filter'),
  (fn('equal', fn('length', col('raw')), lit('2')), '1'),
  (test('terms', 'full_text', '"dog"'), '2'),
  (test('odd " %s', 'contains', '"y"'), '2'),
  (fn('equal', col('odd " %s'), col('posix')), '42804 type_mismatch /filter')
) cases(filter, want);

-- The compiler takes these pairs on trust, without asking PostgreSQL.
CREATE TEMP TABLE pairs (id int, a int2, b int4, c int8, d numeric, e real, f float8, g text,
  h varchar, i char(2), j name,
  k "char", l date, m timestamp, n timestamptz, o time, p timetz, q inet, r cidr, s json, t jsonb);
SELECT is_empty($$
  SELECT one.attname, other.attname FROM pg_attribute one JOIN pg_attribute other USING (attrelid)
  WHERE attrelid = 'pairs'::regclass AND one.attnum > 0 AND other.attnum > 0
    AND sieve_internal.type_family(one.atttypid) = sieve_internal.type_family(other.atttypid)
    AND ids('pairs', fn('lesser', col(one.attname), col(other.attname))) <> ''$$, 'types of one family compare');

SET LOCAL search_path = '';
CREATE TEMP TABLE pathless AS SELECT public.ids('pg_temp.things', public.test('nick', 'equal', '"KIM"')) AS ids;
RESET search_path;
SELECT is(ids, '1', 'citext under an empty search_path') FROM pathless;

SELECT * FROM finish();
ROLLBACK;
