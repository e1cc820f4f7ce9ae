BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
CREATE EXTENSION citext;
CREATE EXTENSION pg_trgm;
CREATE TYPE stage AS ENUM ('drafted', 'Expédié');
CREATE TEMP TABLE shops (id int PRIMARY KEY, name text, city varchar, secret text);
CREATE TEMP TABLE sales (id int PRIMARY KEY, shop_id int REFERENCES shops, note citext, code char(6), stage stage,
  ref uuid, qty smallint, weight real, price sieve.decimal_money, paid sieve.multicurrency_money, due date,
  at timestamptz, tags text[], sizes int[], doc jsonb, raw json, ip inet, done boolean, spot point);
INSERT INTO shops VALUES (1, 'Café Nord', 'Oslo', 'swordfish'), (2, 'Nord', 'Kraków', NULL), (3, NULL, NULL, NULL),
  (4, 'O’Brien''s 100% Nordic', 'İstanbul', NULL), (5, 'ΟΔΟΣ a_b\', 'Москва', NULL), (6, 'Nord Café', 'Straße', NULL);
INSERT INTO sales VALUES
  (101, 1, 'May offer', 'AB12', 'drafted', 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11', 7, 0.1, 19.50, '(5,EUR)',
    '2023-05-12',
    '2024-03-13 23:30Z', '{Rouge,vért}', '{38,40}', '{"color": {"en": "Teal"}, "n": [314]}', '["nul\u0000here"]',
    '10.1.2.3', true, '(1,2)'),
  (102, 2, '27" screen', NULL, 'Expédié', NULL, 12, NULL, 1200, '(5,USD)', '2024-03-12', NULL, '{}', NULL, 'null', NULL,
    NULL, false, NULL);
INSERT INTO sales (id) VALUES (103);

CREATE FUNCTION pg_temp.search(words text, VARIADIC columns text[] DEFAULT '{}') RETURNS jsonb LANGUAGE sql
RETURN fn('search', VARIADIC lit(to_jsonb(words)) || ARRAY(SELECT col(name) FROM unnest(columns) name));

-- jsonb cannot show the NUL in `raw`.
CREATE FUNCTION pg_temp.sold(filter jsonb, options jsonb) RETURNS text LANGUAGE sql
RETURN page('sales', jsonb_build_object('select', '["id"]'::jsonb, 'filter', filter), options);

-- Matches nothing, and gives the searches after it their smaller form.
CREATE FUNCTION pg_temp.after_many(filter jsonb) RETURNS jsonb LANGUAGE sql
RETURN fn('or', pg_temp.search('zz', VARIADIC array_fill('name'::text, '{120}')), filter);
SELECT alike(sieve.build_expr('shops', pg_temp.after_many(pg_temp.search('nord'))), '%fits_without_accents(%nord%',
  'many tests get a smaller form');

SELECT is(ARRAY[ids('shops', pg_temp.search(words)), ids('shops', pg_temp.after_many(pg_temp.search(words)))],
  ARRAY[expected, expected], format('shops: %L', words))
FROM (VALUES
  ('nord', '1,2,4,6'), ('oslo CAFE', '1'), ('krakow', '2'), ('NÖRD  çafe', '1,6'), (U&'cafe\0301', '1,6'),
  ('"cafe nord"', '1'), ('“nord cafe”', '6'), ('"nord oslo"', ''), ('"cafe nord', '1,6'), ('cafe" nord', '1,6'),
  ('', '1,2,3,4,5,6'), (E' \t\u00A0', '1,2,3,4,5,6'), ('"', '1,2,3,4,5,6'), ('" "', '1,2,3,4,5,6'),
  ('%', '4'), ('_', '5'), ('\', '5'), ('n_rd', ''), ('%s', ''), ('k', '2'), ('3', '3'),
  ('o''brien''s', ''), ('o''brien', '4'), ('brien’s', '4'), ('istanbul', '4'), ('МОСКВА', '5'), ('οδός', '5'),
  ('strasse', '6')) cases(words, expected);

SELECT is(pg_temp.sold(pg_temp.search(words), wednesday()), expected, format('sales: %L', words)) FROM (VALUES
  ('may', '101'), ('12', '101,102'), ('27"', '102'), ('EXPEDIE', '102'), ('raft', '101'), ('9C0B-4', '101'),
  ('A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11', '101'), ('0.1', '101'), ('19.5', '101'), ('19,50', '101'),
  ('$1,200.00', '102'), ('1200', '102'), ('120', ''), ('€5', '101'), ('5', '101,102'), ('2023', '101'),
  ('2024-03', '101,102'), ('yesterday', '102'), ('"May 2023"', '101'), ('2024-03-13T23:30Z', '101'),
  ('vert', '101'), ('rougevert', ''), ('"rouge vert"', ''), ('40', '101'), ('teal', '101'), ('314', '101'),
  ('color', ''), ('null', ''), ('here', '101'), ('10.1.', '101'), ('true', ''), ('1e131000', ''), ('1e400', ''),
  ('99999999999999999999999', ''), ('2024-13-45', ''), ('0000', ''), ('NaN', '')) cases(words, expected);

SELECT is(pg_temp.sold(filter, options), expected, description) FROM (VALUES
  (pg_temp.search('12', 'due', 'at'), '{}'::jsonb, '', 'a small number names no day'),
  (pg_temp.search('12', 'due'), '{"epoch_unit": "seconds"}', '', 'whatever epoch_unit says'),
  (pg_temp.search('2024-03-14', 'at'), '{"time_zone": "Europe/Oslo"}', '101', 'a day is one of time_zone'),
  (pg_temp.search('may', 'due'), '{}', '', 'nor a month without its year'),
  (pg_temp.search('"294276-12-31 23:59Z"'), '{"time_zone": "Asia/Tokyo"}', '', 'the end of the calendar is no error'),
  (pg_temp.search('offer', 'qty', 'done'), '{}', '', 'a word that no value can take'),
  (fn('not', pg_temp.search('5 offer')), '{}', '102,103', 'a search is never NULL'),
  (fn('search', lit('7'), col('qty')), '{}', '101', 'words as a number'),
  (fn('search', fn('trim', lit('" offer "'))), '{}', '101', 'computed words'),
  (fn('search', lit('"teal"'), test('doc', 'json_get', '"color"')), '{}', '101', 'in a part of JSON'),
  (fn('search', lit('"oslo offer"'), col('note'), col('city') || '{"via": ["shop_id"]}'), '{}', '101', 'in a parent'),
  (fn('not', fn('search', lit('"oslo"'), col('city') || '{"via": ["shop_id"]}')), '{}', '102,103', 'not in a parent'),
  (fn('search', lit('"oslo"'), col('city') || '{"via": ["shop_id"]}'),
    '{"allow_relations": {"shop_id": {"scope": {"equal": {"column": "id", "parameter": 2}}}}}', '',
      'outside its scope'),
  (fn('search', col('note')), '{}', '22023 invalid_argument /filter', 'words from a row'),
  (pg_temp.search(repeat('e ', 20)), '{}', '101,102', '20 words'),
  (pg_temp.search(repeat('e ', 21)), '{}', '54000 too_many_words /filter/args/0', '21 words'),
  (pg_temp.search(repeat('e', 10001)), '{}', '54000 too_many_words /filter/args/0', 'a very long word')
) cases(filter, options, expected, description);

SELECT alike(ids('sales', fn('or', VARIADIC array_fill(pg_temp.search(repeat('1 ', 20)), '{100}'))),
  '54000 too_many_nodes /filter/args/%', 'searches count together');
SELECT alike(page('sales', jsonb_build_object('select', (
  SELECT jsonb_agg(jsonb_build_object('as', 'c' || n, 'expr', pg_temp.search(repeat('1 ', 20))))
  FROM generate_series(1, 100) n))), '54000 too_many_nodes /select/%', 'also across outputs');

SELECT is(ids('shops', pg_temp.search('swordfish'), '{"allow_columns": ["id", "name"]}'), '', 'a hidden column');
SELECT is(ids('shops', fn('some', pg_temp.search(words)) || '{"relation": "sales"}',
  '{"allow_relations": {"sales": {"allow_columns": ["stage"]}}}'), expected, 'in children: ' || words)
FROM (VALUES ('draft', '1'), ('offer', ''), ('oslo', '')) cases(words, expected);

CREATE COLLATION pg_temp.any_case (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
CREATE TEMP TABLE places AS
SELECT id, city COLLATE "C" AS plain, city COLLATE "tr-x-icu" AS turkish, city COLLATE pg_temp.any_case AS loose
FROM shops;
SELECT is(ids('places', pg_temp.search(words, name)), expected, words || ' in ' || name)
FROM unnest('{plain,turkish,loose}'::text[]) name,
  (VALUES ('istanbul', '4'), ('İSTANBUL', '4'), ('москва', '5'), ('KRAKOW', '2')) cases(words, expected);

SELECT is(walk('shops', jsonb_build_object('limit', 1, 'filter', pg_temp.search(words), 'order', jsonb_build_array(
  jsonb_build_object('expr', fn('search_rank', lit(to_jsonb(words))), 'direction', 'desc')))), expected,
    'rank ' || words)
FROM (VALUES ('nord', '2,6,1,4'), ('nord cafe', '6,1'), ('cafe nord', '1,6'), ('', '1,2,3,4,5,6'))
  cases(words, expected);

-- Every Latin letter, composed and not, between others and doubled, against each piece of what unaccent makes of it.
SELECT is_empty($$
  SELECT value, word
  FROM (SELECT chr(n) AS letter FROM generate_series(32, 591) n UNION ALL SELECT unnest('{ẞ,ệ,K,Å,;}'::text[])) letters,
    unnest(ARRAY['S' || letter || letter || 'e', normalize('a' || letter || 'h', NFD)]) value,
    lower(sieve.unaccent(value)) plain, unnest(ARRAY[plain, substr(plain, 2, 2), substr(plain, 3)]) word
  WHERE word ~ '^[[:ascii:]]+$' AND NOT sieve_internal.may_hold_word(value, word)
$$, 'the quick test turns no match away');
SELECT ok(NOT sieve_internal.may_hold_word('Kraków', 'oslo'), 'but it does turn others away');

-- The index that the manual gives.
CREATE INDEX by_name ON shops USING gin (sieve.unaccent(name) gin_trgm_ops);
CREATE INDEX by_city ON shops USING gin (sieve.unaccent(city) gin_trgm_ops);
SET LOCAL enable_seqscan = off;
SELECT matches(
  plan_of('SELECT FROM shops ' || sieve.build_where_clause('shops', pg_temp.search(words, 'name', 'city', 'id'),
    options)),
  '"Index Cond": [^}]*~~\*[^}]*"Index Name": "by_name".*"Index Name": "by_city"',
    'indexes serve ' || words || options::text)
FROM unnest(ARRAY['Nörd', 'cafe oslo', '1234']) words,
  unnest(ARRAY['{}', '{"scope": {"not_empty": {"length": {"column": "secret"}}}}']::jsonb[]) options;

SELECT * FROM finish();
ROLLBACK;
