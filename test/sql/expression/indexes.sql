BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
CREATE EXTENSION pg_trgm;
CREATE TEMP TABLE big (id bigint PRIMARY KEY, name varchar, note text, mail text, day date,
  at timestamptz, local timestamp,
  tags jsonb, nums smallint[], hash bytea);
CREATE INDEX by_hash ON big (hash);
CREATE INDEX by_name ON big (name varchar_pattern_ops);
CREATE INDEX by_note ON big USING gin (note gin_trgm_ops);
CREATE INDEX by_words ON big USING gin (to_tsvector('english', note));
CREATE INDEX by_domain ON big (sieve.email_domain(mail));
CREATE INDEX by_plain ON big (sieve.unaccent(note));
CREATE INDEX by_lower ON big (lower(name));
CREATE INDEX by_day ON big (day);
CREATE INDEX by_at ON big (at);
CREATE INDEX by_local ON big (local);
CREATE INDEX by_tags ON big USING gin (tags);
CREATE INDEX by_nums ON big USING gin (nums);
SET LOCAL enable_seqscan = off;
SET LOCAL default_text_search_config = 'english';

SELECT matches(plan_of('SELECT FROM big ' || sieve.build_where_clause('big', filter, options)),
  '"Index Cond": .*"Index Name": "' || index || '"', index || ' ' || filter::text || options::text)
FROM (VALUES
  (test('id', 'equal', '"7"'), 'big_pkey'),
  (test('id', 'not_distinct_from', '7'), 'big_pkey'),
  (test('hash', 'equal', '"ab"'), 'by_hash'),
  (test('id', 'in', '[1, 2]'), 'big_pkey'),
  (test('name', 'starts_with', '"a_b"'), 'by_name'),
  (test('name', 'equal_case_insensitive', '"Kim"'), 'by_lower'),
  (test('note', 'contains_case_insensitive', '"needle"'), 'by_note'),
  (test('mail', 'email_domain_equals', '"Example.org"'), 'by_domain'),
  (fn('equal', fn('unaccent', col('note')), lit('"cafe"')), 'by_plain'),
  (test('day', 'within', '"last month"'), 'by_day'),
  (test('day', 'greater', '"2 hours ago"'), 'by_day'),
  (test('at', 'within', '"last 3 days"'), 'by_at'),
  (fn('greater', col('at'), fn('subtract', fn('current_date'), lit('3'))), 'by_at'),
  (fn('lesser', col('local'), fn('current_datetime')), 'by_local'),
  (test('tags', 'json_array_contains', '"[1]"'), 'by_tags'),
  (test('nums', 'array_contains', '[1]'), 'by_nums'),
  (test('note', 'full_text', '"cats"'), 'by_words')
) cases(filter, index),
  unnest(ARRAY['{}', '{"scope": {"not_empty": {"length": {"column": "mail"}}}}']::jsonb[]) options;

SELECT * FROM finish();
ROLLBACK;
