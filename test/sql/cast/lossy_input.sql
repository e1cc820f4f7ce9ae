-- Types whose own input function would drop a part of the text, or write it out at great length.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
SET LOCAL IntervalStyle = 'postgres';

SELECT alike(outcome_of(format($$sieve.explain_input(%L, %L, %L) ->> 'value'$$, typed, type, options)), pattern, typed)
FROM (VALUES
  ('tsvector', 'to be or not to be', '{}', '22000 %allow_loss%'), ('tsvector', 'b a', '{}', '22000 %order%'),
  ('tsvector', 'b a', '{"allow_loss": true}', '''a'' ''b'''), ('tsvector', 'a b', '{}', '''a'' ''b'''),
  ('tsvector', '''b'' a:2,5B', '{}', '''a'':2,5B ''b'''), ('tsvector[]', '{"b a"}', '{}', '22000 %order%'),
  ('name[]', '{' || repeat('x', 64) || '}', '{}', '22000 %63 bytes%'), ('oid', '-1', '{}', '22P02 %minus%'),
  ('xid', 'none', '{}', '22P02 %whole number%'), ('oid', '26', '{}', '26')) cases(type, typed, options, pattern);
SELECT is(sieve_internal.describe_input_loss(typed, 'hstore'), loss, typed)
FROM (VALUES ('a=>1, "a" => 2', 'it repeats a key'), ('a=>"b=>1", b=>a', NULL)) cases(typed, loss);

CREATE TABLE notes AS SELECT 1 AS id, 'a b'::tsvector AS words;
SELECT is(ids('notes', test('words', 'equal', '"b a"')), '1', 'a value that is only compared loses nothing');

SELECT cmp_ok(length(sieve_internal.read_as(typed, type::regtype, '{}')), '<', 100, typed || ' stays short')
FROM (VALUES ('jsonb', '[1e131000, {"a": -1.5E+9999}]'), ('jsonb[]', '{"[1e131000]"}'),
  ('numeric[]', '{1e9999,-2e-9999}'),
  ('numrange', '[1,1e9999)'), ('jsonpath', '$ ? (@ == 1e131000)')) cases(type, typed);
SELECT is(sieve.cast_to_jsonb('{"a": 1e9999, "b": "1e9999 "}'), '{"a": 1e9999, "b": "1e9999 "}', 'and keeps its value');
SELECT casts_like('jsonb', '{"a": 1e9999, "a": 2}', '22000 %repeats a key%');
SELECT casts_like('jsonb', '[1e999999]', '22003 %');
SELECT refuses($$SELECT sieve.cast_to_integer(jsonb '[1e131000]')$$, '22P02', 'JSON array', 'a list is no number');

SELECT * FROM finish();
ROLLBACK;
