BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
CALL create_stock();

SELECT is(ids('stock', filter, wednesday()), want, filter::text) FROM (VALUES
  (test('qty', 'lesser', '2.5'), '2,5'),
  (test('qty', 'equal', '2.5'), ''),
  (test('qty', 'lesser', '99999999999999999999'), '1,2,3,5'),
  (test('qty', 'greater', '-1'), '1,2,3,5'),
  (test('qty', 'equal', '"2,0"'), '2,5'),
  (test('qty', 'equal', '" "'), '22P02 invalid_value /filter/args/1'),
  (test('qty', 'equal', '[2]'), '22P02 invalid_value /filter/args/1'),
  (fn('lesser', col('qty'), col('reorder')), '1,5'),
  (fn('lesser', col('due'), col('qty')), '42804 type_mismatch /filter'),
  (test('qty', 'contains', '"2"'), '42804 type_mismatch /filter'),
  (test('qty', 'distinct_from', '2'), '1,3,4'),
  (test('qty', 'distinct_from', 'null'), '1,2,3,5'),
  (fn('not', test('qty', 'not_distinct_from', '2')), '1,3,4'),
  (fn('not_distinct_from', col('qty'), col('reorder')), '3,4'),
  (test('qty', 'in', '[5, null]'), '1,4'),
  (test('qty', 'not_in', '[5, null]'), '2,3,5'),
  (test('qty', 'not_in', '[5]'), '2,3,5'),
  (test('qty', 'in', '[]'), ''),
  (test('qty', 'not_in', '[]'), '1,2,3,4,5'),
  (test('qty', 'in', '[2.5, "3", 1e30]'), '3'),
  (test('qty', 'in', '3'), '42804 type_mismatch /filter'),
  (test('name', 'in', '["D''Arcy\\", "{a,\"b\"}", "NULL"]'), '5'),
  (test('due', 'in', '["today", "2024-03-11 00:00", "2024-05-01 10:00"]'), '1,2'),
  (fn('in', lit('3'), fn('list', col('qty'), col('reorder'))), '3'),
  (fn('equal', fn('coalesce', col('qty'), lit('0.5')), lit('0.5')), '4'),
  (fn('greater', fn('null', col('qty')), lit('false')), '4'),

  (test('name', 'contains', '"t_m"'), '1'),
  (test('name', 'starts_with', '"20%"'), '3'),
  (test('name', 'ends_with', '"\\"'), '5'),
  (test('name', 'contains', '""'), '1,2,3,5'),
  (test('name', 'contains', '20'), '3'),
  (fn('contains', lit('"a nut_m4!"'), col('name')), '1'),
  (fn('starts_with', lit('"nutXm4"'), col('name')), '2'),
  (test('name', 'like', '"nut_m%"'), '1,2'),
  (test('name', 'like', '"nut\\"'), '22025 invalid_value /filter/args/1'),
  (test('name', 'matches_case_insensitive', '"^NUT[a-z]"'), '2'),
  (test('name', 'matches', '"("'), '2201B invalid_value /filter/args/1'),
  (test('name', 'full_text', '"crème or arcy -nut"'), '3,5'),
  (fn('contains_case_insensitive', fn('unaccent', col('name')), lit('"CREME"')), '3'),
  (fn('equal', fn('first_word', col('name')), lit('"20%"')), '3'),
  (fn('equal', fn('to_uppercase', fn('first_letter', col('name'))), lit('"N"')), '1,2'),
  (fn('equal', fn('trim', lit('"\t nut_m4\u00a0\n"')), col('name')), '1'),
  (fn('greater', fn('length', col('name')), col('reorder')), '2,3'),

  (fn('equal', fn('divide', col('qty'), lit('2')), lit('2.5')), '1'),
  (fn('equal', fn('abs', fn('subtract', col('qty'), col('reorder'))), lit('6')), '5'),
  (fn('equal', fn('round', fn('multiply', col('qty'), lit('0.5'))), lit('3')), '1'),
  (fn('equal', fn('round', fn('divide', col('qty'), lit('3')), lit('1')), lit('0.7')), '2,5'),
  (fn('equal', fn('floor_to', fn('subtract', col('qty'), lit('3')), lit('10')), lit('-10')), '2,5'),
  (fn('null', fn('floor_to', col('qty'), lit('0'))), '22023 invalid_argument /filter/args/0/args/1'),
  (fn('null', test('qty', 'divide', '0')), '22012 invalid_value /filter/args/0/args/1'),
  (test('name', 'like', to_jsonb(repeat('%a', 1001))), '22025 invalid_value /filter/args/1'),
  (fn('null', fn('round', col('name'))), '42804 type_mismatch /filter/args/0'),
  (fn('null', fn('add', col('name'), lit('1'))), '42804 type_mismatch /filter/args/0'),
  (fn('equal', fn('add', col('due'), lit('2')), fn('current_date')), '1'),
  (fn('greater', fn('add', col('seen'), lit('"2 hours"')), fn('current_datetime')), '1'),
  (fn('lesser', fn('subtract', col('due'), lit('"2024-01-01"')), lit('0')), '5'),
  (fn('equal', fn('multiply', col('lead'), lit('2')), lit('"4 days"')), '2'),

  (test('site', 'uri_scheme_equals', '"HTTPS"'), '1'),
  (test('site', 'uri_authority_contains', '"docs."'), '1'),
  (fn('equal', fn('uri_host', col('site')), lit('"example.com"')), '2'),
  (fn('starts_with', fn('extract_uri_authority', col('site')), lit('"files"')), '3'),
  (test('owner', 'email_domain_equals', '"example.ORG"'), '1,3'),
  (test('owner', 'email_domain_contains', '"%"'), ''),
  (fn('null', fn('email_local_part', col('owner'))), '4,5')
) cases(filter, want);

SELECT is(ARRAY[sieve.uri_scheme(uri), sieve.uri_authority(uri), sieve.uri_host(uri),
  sieve.uri_path(uri), sieve.uri_query(uri),
  sieve.uri_fragment(uri)], parts::text[], uri)
FROM (VALUES
  ('HTTPS://a:b@Host.org:80/p/q?x=1?y#f?g', '{https,a:b@Host.org:80,host.org,/p/q,x=1?y,f?g}'),
  ('http://[::1]:8080', '{http,[::1]:8080,[::1],"",NULL,NULL}'),
  ('http://host/a@b', '{http,host,host,/a@b,NULL,NULL}'),
  ('mailto:a@b.org', '{mailto,NULL,NULL,a@b.org,NULL,NULL}'),
  ('file:///etc', '{file,"","",/etc,NULL,NULL}'),
  ('just words#a?b', '{NULL,NULL,NULL,just words,NULL,a?b}')) uris(uri, parts);
SELECT is(ARRAY[sieve.email_local_part('"A@b"@X.org'), sieve.email_domain('"A@b"@X.org')],
  ARRAY['"A@b"', 'x.org'], 'the last @ counts');
SELECT is(sieve.unaccent(U&'Cre\0300me Straße Łódź Œuvre Việt ά ё й ≠ が 한'),
  'Creme Strasse Lodz OEuvre Viet α е й ≠ が 한', 'unaccent');

SELECT is((SELECT sum(qty) FROM sieve.filter_rows(NULL::stock, test('qty', 'greater', '2'))), 8::bigint, 'filter_rows');
SELECT lives_ok(
  'SELECT FROM stock s ' || sieve.build_where_clause('stock', test('qty', 'equal', '2'), '{"alias": "s"}'), 'alias');
SELECT results_eq(
  format('SELECT %s FROM stock WHERE id = 1', sieve.build_expr('stock', fn('add', col('qty'), lit('1')))),
  'VALUES (6)', 'build_expr');

SELECT * FROM finish();
ROLLBACK;
