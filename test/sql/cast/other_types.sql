-- Booleans, UUIDs, JSON, addresses, and the option type_options.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
SET LOCAL IntervalStyle = 'postgres';

SELECT is(sieve.cast_to_boolean(typed, wednesday())::text, meant, typed)
FROM (VALUES
  ('Yes', 'true'), (E'\tOFF', 'false'), ('1', 'true'), ('n', 'false')) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_boolean(%L, %L)', typed, wednesday()),
  '22', cause, typed)
FROM (VALUES
  ('2', 'yes or no'), ('maybe', 'maybe')) cases(typed, cause);

SELECT is(sieve.cast_to_uuid(typed, wednesday())::text, meant, typed)
FROM (VALUES
  ('urn:uuid:A0EEBC999C0B4EF8BB6D6BB9BD380A11', 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11')) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_uuid(%L, %L)', typed, wednesday()),
  '22', cause, typed)
FROM (VALUES
  ('a0eebc99', '32 hexadecimal')) cases(typed, cause);

SELECT is(sieve.cast_to_jsonb(typed, wednesday())::text, meant, typed)
FROM (VALUES
  ('{"a":"x:y"}', '{"a": "x:y"}'), ('1.50', '1.50'), ('null', 'null'), ('', NULL)) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_jsonb(%L, %L)', typed, wednesday()),
  '22', cause, typed)
FROM (VALUES
  ('abc', 'abc'), ('{"a": 1, "a": 2}', 'repeats a key'), (E'{"a": 1, "a": "\\u003a"}', 'repeats a key'),
  ('{a}', '{a}'), ('[1, 2,]', 'comma'), ('[1 2]', 'json')) cases(typed, cause);

SELECT is(sieve.cast_to_email(typed, wednesday())::text, meant, typed)
FROM (VALUES
  (E'\u00A0Ana+x@my--host.example.org\n', 'Ana+x@my--host.example.org'), ('root@localhost', 'root@localhost')
) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_email(%L, %L)', typed, wednesday()),
  '22', cause, typed)
FROM (VALUES
  ('ana at example.org', 'ana at'), ('a@b@c', 'a@b@c'), ('a@-b.org', 'a@-b'), ('a@b..org', 'a@b..'),
  ('a@b.org.', 'a@b.org.'), ('é@b.org', 'ASCII')) cases(typed, cause);

SELECT is(sieve.cast_to_uri(typed, wednesday())::text, meant, typed)
FROM (VALUES
  ('mailto:a@b.org', 'mailto:a@b.org'), (E'https://example.org/é\u200E', 'https://example.org/é')) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_uri(%L, %L)', typed, wednesday()),
  '22', cause, typed)
FROM (VALUES
  ('example.org', 'scheme'), ('1a:b', 'scheme'), ('http://a b', 'spaces'), (E'http://a\u00A0b', 'spaces'),
  (E'http://a\u0007b', 'spaces')) cases(typed, cause);

SELECT lives_ok($$SELECT ('a@' || repeat('b', 63) || '.org')::sieve.email$$, 'a label of 63');
SELECT refuses($$SELECT ('a@' || repeat('b', 64))::sieve.email$$, '23514', 'email', 'a label of 64');
SELECT refuses($$SELECT sieve.cast_to_email('a@' || repeat('b', 64))$$, '22', 'bbb', 'the cast says so first');
SELECT refuses($$SELECT E'a:b\u3000c'::sieve.uri$$, '23514', 'uri', 'the domain knows Unicode''s spaces');
SELECT is(sieve.cast_to_text(' '), ' ', 'blank text stays');

SELECT is(sieve.cast_to_numeric(typed, wednesday('{"type_options": {"precision": 5, "scale": 2}}'))::text, meant, typed)
FROM (VALUES
  ('1.2', '1.20')) cases(typed, meant);

SELECT refuses(format(
  'SELECT sieve.cast_to_numeric(%L, %L)', typed, wednesday('{"type_options": {"precision": 5, "scale": 2}}')),
  '22', cause, typed)
FROM (VALUES
  ('1.239', '1.24'), ('1000', 'out of range')) cases(typed, cause);

SELECT refuses(format('SELECT sieve.cast_to_text(%L, %L)', typed, wednesday('{"type_options": {"length": 4}}')),
  '22', cause, typed)
FROM (VALUES
  ('marmalade', 'marm')) cases(typed, cause);

SELECT is(sieve.cast_to_text(typed, wednesday('{"type_options": {"length": 4}, "allow_loss": true}'))::text, meant,
  typed)
FROM (VALUES
  ('marmalade', 'marm')) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_timestamp(%L, %L)', typed, wednesday('{"type_options": {"precision": 0}}')),
  '22', cause, typed)
FROM (VALUES
  ('2020-01-01 10:00:00.5', 'allow_loss')) cases(typed, cause);

SELECT refuses(format('SELECT sieve.cast_to_interval(%L, %L)', typed, wednesday('{"type_options": {"fields": "DAY"}}')),
  '22', cause, typed)
FROM (VALUES
  ('1 day 2 hours', 'allow_loss')) cases(typed, cause);

SELECT refuses(format(
  'SELECT sieve.cast_to_interval(%L, %L)', typed, wednesday('{"type_options": {"fields": "day); SELECT (1"}}')),
  '22', cause, typed)
FROM (VALUES
  ('1 day', 'fields')) cases(typed, cause);

SELECT refuses(format('SELECT sieve.cast_to_integer(%L, %L)', typed, wednesday('{"type_options": {"length": 4}}')),
  '22', cause, typed)
FROM (VALUES
  ('1', 'no type_options')) cases(typed, cause);

SELECT * FROM finish();
ROLLBACK;
