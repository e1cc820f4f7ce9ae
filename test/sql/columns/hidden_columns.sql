-- A column that the role cannot read, or that allow_columns leaves out, shows nowhere.
BEGIN;
SELECT no_plan();

CREATE ROLE sieve_clerk;
CREATE TABLE staff (code text, grade text, level text, salary int DEFAULT 4711,
  UNIQUE (code, salary), CONSTRAINT fair CHECK (salary / level::numeric > 0));
CREATE INDEX staff_salary_idx ON staff (salary) WHERE grade LIKE 'a%';
INSERT INTO staff VALUES ('1', '1', '0.2'), ('01', '2', '1');
CREATE TABLE bonuses (v numeric, salary text, CHECK (CASE WHEN v = 0 THEN salary::integer > 0 END));
INSERT INTO bonuses VALUES (0.2, '4711 a year');
CREATE TABLE patterns (v varchar, salary int);
CREATE MATERIALIZED VIEW rates AS SELECT v, (SELECT (salary || ' salary')::integer) FROM patterns;
INSERT INTO patterns VALUES ('a', 4711);
CREATE TABLE grades (v int PRIMARY KEY);
CREATE TABLE closed (v text, salary int REFERENCES grades);
GRANT SELECT (code, grade, level) ON staff TO sieve_clerk;
GRANT SELECT ON grades TO sieve_clerk;

CREATE FUNCTION said(call text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  result text;
BEGIN
  EXECUTE 'SELECT sieve.' || call INTO result;
  RETURN result;
EXCEPTION WHEN OTHERS THEN
  RETURN SQLSTATE || ' ' || SQLERRM;
END
$$;
CREATE VIEW calls(call, mentions) AS VALUES
  ($$describe_columns('staff', %L)$$, '"grade"'),
  ($$infer_column_types('staff', %L)$$, 'another object uses it'),
  ($$preview_retype('staff', 'salry', 'text', %L)$$, '42703'),
  ($$preview_retype('staff', 'grade', 'integer', %L)$$, 'another object uses it'),
  ($$preview_retype('staff', 'code', 'integer', %L)$$, '"sample"');
GRANT SELECT ON calls TO sieve_clerk;

SELECT ok(strpos(answer, mentions) > 0 AND answer !~ 'salary|4711', 'allow_columns: ' || call)
FROM (TABLE calls UNION ALL VALUES
  ($$retype_column('staff', 'code', 'integer', %L)$$, 'would equal another value'),
  ($$retype_columns('staff', '{"grade": {"type": "integer", "options": {"allow_columns": ["salary", "grade"]}}}', %L)$$,
    'another object uses it')
) calls, said(format(call, '{"allow_columns": ["code", "grade", "level"]}')) answer;
SELECT ok(answer LIKE mentions AND answer !~ 'salary|4711', 'a reason that would show it: ' || call)
FROM (VALUES
  ($$preview_retype('bonuses', 'v', 'integer', '{"allow_columns": ["v"], "allow_loss": true}')$$,
    '%fails on a converted%'),
  ($$retype_column('patterns', 'v', 'text', '{"allow_columns": ["v"], "rebuild_views": true}')$$,
    '2BP01 %also uses other columns%')
) calls(call, mentions), said(call) answer;
SELECT alike(said($$retype_column('staff', 'grade', 'integer')$$), '%staff_salary_idx%', 'others are told the name');

SET LOCAL ROLE sieve_clerk;
SELECT ok(strpos(answer, mentions) > 0 AND answer !~ 'salary|4711', 'privileges: ' || call)
FROM calls, said(format(call, '{}')) answer;
SELECT is(sieve.preview_retype('staff', 'code', 'integer') -> 'all_rows_read', 'false',
  'a preview says that it could not try a rule');
SELECT refuses($$SELECT sieve.preview_retype('staff', 'salary', 'text')$$, '42703', 'no column', 'it is as if absent');
SELECT is(sieve.preview_retype('grades', 'v', 'text') -> 'obstacles', '["another object uses it"]',
  'the name of another table''s key is kept back too');
SELECT is(sieve.describe_columns('closed'), '[]', 'a table that the role cannot read has nothing to describe');
SELECT refuses($$SELECT sieve.infer_column_types('closed')$$, '42501', 'closed', 'nor to infer from');

SELECT * FROM finish();
ROLLBACK;
