BEGIN;
SELECT no_plan();

CREATE FUNCTION pg_temp.inferred(setup text, options jsonb DEFAULT '{}') RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  suggestions jsonb;
BEGIN
  EXECUTE setup;
  suggestions := sieve.infer_column_types('t', options);
  PERFORM sieve.retype_columns('t', suggestions);
  RAISE SQLSTATE 'ZZ001';
EXCEPTION WHEN SQLSTATE 'ZZ001' THEN
  RETURN concat_ws(' ', suggestions #>> '{v,type}', suggestions #> '{v,options}', suggestions #>> '{v,notes,0}');
END
$$;

SELECT alike(pg_temp.inferred('CREATE TABLE t AS SELECT ' || cells), expected, cells)
FROM (VALUES
  ($$'03/04/2021' AS v, '23/04/2021 10:00' AS w$$, 'date {"date_order": "dmy"} %other columns.'),
  ($$'03/04/2021' AS v, '04/23/2021' AS w$$, 'date {"date_order": "mdy"} %'),
  ($$'03/04/2021' AS v, '04/23/2021' AS w, '23/04/2021' AS x$$, 'text %date_order%'),
  ($$'03/04/2021' AS v, '23 April 2021' AS w, '2021-04-23' AS x, '01/01/2021' AS y$$, 'text %date_order%'),
  ($$'1.234' AS v, '7,5 €' AS w$$, 'integer %"decimal_separator": ","%other columns.'),
  ($$'1,234' AS v, '7.5' AS w$$, 'integer %"decimal_separator": "."%'),
  ($$'1,234' AS v, '1.234' AS w, '1 234' AS x, '12' AS y$$, 'text %decimal_separator%'),
  ($$'12'::char(5) AS v$$, 'integer {}'),
  ($$'pear'::varchar(5) AS v$$, 'character varying {"type_options": {"length": 5}}'),
  ($$1.5::numeric(3, 1) AS v, NULL::point AS w, '{a}'::char(2)[] AS x$$,
    'numeric {"type_options": {"scale": 1, "precision": 3}}')
) cases(cells, expected);
SELECT alike(pg_temp.inferred($$CREATE TABLE t AS SELECT '03/04/2021' AS v, '23/04/2021' AS w$$,
  '{"allow_columns": ["v"]}'),
  'text %date_order%', 'a hidden column settles nothing');

-- The last row lies far beyond the sample, and most of these are what PostgreSQL's own casts would accept.
SELECT alike(pg_temp.inferred(format(
    'CREATE TABLE t AS SELECT %L AS v FROM generate_series(1, 100) UNION ALL SELECT %L', usual, last)), expected, usual
      || ', ' || last)
FROM (VALUES
  ('1', '3000000000', 'bigint%'), ('1', '6.75', 'numeric%'), ('1', '7,5', 'numeric%'),
  ('1', '$5', 'sieve.decimal_money%'),
  ('1', ' 2 ', 'integer%'), ('1', '007', 'text%"007"%'), ('1', '0x1F', 'text%'), ('1', '1_000', 'text%'),
  ('1.5', 'NaN', 'text%"NaN"%'), ('1.5', '-Infinity', 'text%'), ('1.234', '7,5', 'numeric%"decimal_separator": ","}'),
  ('yes', 'tru', 'text%'), ('yes', 'n', 'boolean%'), ('2021-03-04', '2021-02-30', 'text%"2021-02-30"%'),
  ('2021-03-04', 'infinity', 'text%'), ('2021-03-04', 'today', 'text%'),
  ('2021-03-04', '2021-03-04 10:00', 'timestamp without%'),
  ('03/04/2021', '04/13/2021', 'date {"date_order": "mdy"}'),
  ('2021-03-04 10:00:00', '2021-03-04 10:00:00+02', 'text%'),
  ('2021-03-04 10:00:00', '2021-03-04 10:00:60', 'text%'), ('2021-03-04T10:00:00Z', '2021-03-04T10:00:00', 'text%'),
  ('2021-03-04T10:00:00Z', '2021-03-04T10:00:00.1234567Z', 'text%'), ('10:00:00', '10:00:00+02', 'text%'),
  ('10:00:00', '99:00:00', 'interval%'), ('1 day', '5', 'text%'), ('1 day', 'infinity', 'text%'), ('[1]', '1', 'text%'),
  ('[1]', '[{"a": 1, "a": 2}]', 'text%'), ('https://a.org', 'https://a b', 'text%'),
  ('a@b.org', 'a@' || repeat('b', 64) || '.org', 'text%')
) cases(usual, last, expected);

SELECT alike(pg_temp.inferred(setup), 'text {} Would be integer but ' || mentions, setup)
FROM (VALUES
  ($$CREATE TABLE t (v text NOT NULL); INSERT INTO t VALUES ('1'), ('')$$, '%NOT NULL.'),
  ($$CREATE TABLE t (v text UNIQUE); INSERT INTO t VALUES ('1'), (' 1')$$, '%t_v_key%'),
  ($$CREATE TABLE t (v text DEFAULT 'n/a'); INSERT INTO t VALUES ('1')$$, '%n/a%'),
  ($$CREATE TABLE t (v text CHECK (v LIKE '1%')); INSERT INTO t VALUES ('1')$$, '%t_v_check%'),
  ($$CREATE TABLE t AS SELECT '1' AS v; CREATE VIEW shown AS TABLE t$$, 'view public.shown uses it.')
) cases(setup, mentions);
SELECT is(pg_temp.inferred(
  $$CREATE TABLE t (v text, secret text GENERATED ALWAYS AS (v) STORED); INSERT INTO t VALUES ('1')$$,
  '{"allow_columns": ["v"]}'), 'text {} Would be integer but another object uses it.', 'a hidden column is not named');
SELECT is(pg_temp.inferred($$CREATE TABLE t (gone text, v text PRIMARY KEY DEFAULT '0'); ALTER TABLE t DROP gone;
  INSERT INTO t VALUES ('1')$$), 'integer {}', 'a key, a default and a dropped column are no obstacle');

CREATE VIEW wordy AS SELECT '1' AS "a ""%s"" b", 'x' AS cells;
SELECT is(sieve.infer_column_types('wordy') #>> ARRAY['a "%s" b', 'type'], 'integer', 'a view, with an odd name');

SELECT * FROM finish();
ROLLBACK;
