-- Each check on numbers, JSON, names and ranges, from both sides of its limit.
BEGIN;
SELECT no_plan();

SELECT casts_like(target, typed, pattern) FROM (VALUES
  ('real', '3.5e38', '22003 %Use numeric%'), ('double_precision', '2e308', '22003 %Use numeric%'),
  ('real', '7.1e-46', '22000 %would become 1e-45%'), ('real', '16777219', '22000 %would become%'),
  ('real', '16777217', '22000 %would become%'), ('real', '1.000001001', '22000 %would become%'),
  ('real', '1.0000041', '22000 %would become%'), ('real', '9.999996e-4', '0.0009999996'),
  ('real', '8.58997e9', '8.58997e+09'), ('double_precision', '1e23', '%e+2_'),
  ('numeric', '1.5 5', '22P02 Cannot read%'), ('numeric', '1234,567,890', '22P02 %groups of three%'),
  ('numeric', '123,45,678', '22P02 %groups of three%'), ('numeric', '1,23,4567.5', '22P02 %groups of three%'),
  ('numeric', 'banan', '22P02 %no digits%'), ('numeric', 'info', '22P02 %no digits%'),
  ('numeric', '(' || repeat('1', 298) || ')', '-111%'),
  ('numeric', '(' || repeat('1', 298) || ')  ', '-111%'),
  ('numeric', '(' || repeat('1', 299) || ')', '22P02 %300 characters%'),
  ('email', repeat('a', 64) || '@example.org', 'a%@example.org'),
  ('jsonb', 'plum', '22P02 %string needs double quotes%'), ('jsonb', 'untrue', '22P02 %string needs double quotes%'),
  ('jsonb', 'truer', '22P02 %string needs double quotes%'),
  ('jsonb', '["{a", ",]", 1]', '["{a", ",]", 1]')
) cases(target, typed, pattern);

SELECT casts_like(target, typed, pattern, '{"allow_loss": true}') FROM (VALUES
  ('real', '1e-60', '0'), ('real', '16777217', '1.6777216e+07'), ('jsonb', '{"a": 1, "a": 2}', '{"a": 2}')
) cases(target, typed, pattern);

SELECT alike(outcome_of(format($$sieve.explain_input(%L, %L, %L) ->> 'value'$$, typed, target, options)), pattern,
  concat_ws(' ', target, typed, options))
FROM (VALUES
  ('name', repeat('n', 63), '{}', repeat('n', 63)), ('name', repeat('n', 64), '{}', '22000 %63 bytes%'),
  ('name', repeat('n', 64), '{"allow_loss": true}', repeat('n', 63)),
  ('character', repeat('n', 64), '{}', repeat('n', 64)),
  ('"char"', 'n', '{}', 'n'), ('"char"', E'\\303', '{}', '_303'), ('"char"', 'no', '{"allow_loss": true}', 'n%'),
  ('"char"', E'n\\303', '{}', '22000 %one byte%'), ('"char"', E'\\303n', '{}', '22000 %one byte%'),
  ('"char"', E'\\308', '{}', '22000 %one byte%'),
  ('int4range', 'x[1,5)', '{}', '22P02 %two bounds%'), ('int4multirange', '{[1,5)}x', '{}', '22P02 %two bounds%')
) cases(target, typed, options, pattern);

SELECT casts_like('numeric', '1.5 5', '22P02 %not grouped%', '{"decimal_separator": "."}');

SELECT * FROM finish();
ROLLBACK;
