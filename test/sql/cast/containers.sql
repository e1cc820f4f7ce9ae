-- Options and the rule on loss hold inside arrays, ranges and rows that come as text.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
SET LOCAL IntervalStyle = 'postgres';

SELECT is(sieve.explain_input(typed, type::regtype, wednesday(
  '{"date_order": "dmy", "time_zone": "Asia/Tokyo", "decimal_separator": ","}')) ->> 'value', meant, typed)
FROM (VALUES
  ('{1/7/2022,today,NULL}', 'date[]', '{2022-07-01,2024-03-14,NULL}'), ('{}', 'date[]', '{}'),
  ('[0:1][1:1]={{"March 3, 2021"},{infinity}}', 'date[]', '[0:1][1:1]={{2021-03-03},{infinity}}'),
  ('{1.5,2.250}', 'numeric[]', '{1.5,2.250}'), ('{" a",""}', 'text[]', '{" a",""}'),
  ($${"{\"a\": \"\\\\%s\"}"}$$, 'jsonb[]', $${"{\"a\": \"\\\\%s\"}"}$$),
  ('{(1,1),(0,0);(2,2),(0,0)}', 'box[]', '{(1,1),(0,0);(2,2),(0,0)}'),
  ('[1/7/2022, "March 3, 2023"]', 'daterange', '[2022-07-01,2023-03-04)'), ('EMPTY', 'daterange', 'empty'),
  ('(2022-01-01 09:00,)', 'tstzrange', '("2022-01-01 00:00:00+00",)'),
  ('{[1/7/2022,2/7/2022), [today,)}', 'datemultirange', '{[2022-07-01,2022-07-02),[2024-03-14,)}'),
  ('{}', 'datemultirange', '{}'), ('{"[1/7/2022,)"}', 'daterange[]', '{"[2022-07-01,)"}')) cases(typed, type, meant);

SELECT refuses(format('SELECT sieve.explain_input(%L, %L)', typed, type), '22', cause, typed)
FROM (VALUES
  ('{2020-01-01 10:00}', 'date[]', 'allow_loss'), ('{16777217}', 'real[]', 'allow_loss'), ('{5}', 'interval[]', 'unit'),
  ('[2020-01-01 10:00,)', 'daterange', 'allow_loss'), ('[2020-01-01 10:00+05,)', 'tsrange', 'time_zone'),
  ('1 to 5', 'int4range', 'brackets')) cases(typed, type, cause);

CREATE DOMAIN day AS date;
SELECT is(sieve.explain_input(typed, type::regtype) -> 'relative', to_jsonb(relative), typed || ' as ' || type)
FROM (VALUES
  ('[today,)', 'daterange', true), ('{"March 3, 2021"}', 'date[]', false), ('{today}', 'day[]', true),
  ('{today}', 'text[]', false), ('{"[2020-01-01,)","[today,)"}', 'daterange[]', true),
  ($${"[\"March 3, 2021\",\"March 4, 2021\")"}$$, 'daterange[]', false),
  ($${"[\"March 3, 2021\",\"in 2 days\")"}$$, 'daterange[]', true)) cases(typed, type, relative);

CREATE DOMAIN price AS numeric(5, 2) CHECK (VALUE > 0);
CREATE TYPE price_range AS RANGE (subtype = price);
SELECT is(sieve.explain_input('{1.2,NULL}', 'price[]') ->> 'value', '{1.20,NULL}', 'an item that fits its domain');
SELECT refuses(format('SELECT sieve.explain_input(%L, %L)', typed, type), '22000', 'become "1.23"', type)
FROM (VALUES ('{1.234}', 'price[]'), ('[1.234,2)', 'price_range')) cases(typed, type);
SELECT is(sieve.explain_input('{1.234}', 'price[]', '{"allow_loss": true}') ->> 'value', '{1.23}', 'or is rounded');
SELECT refuses($$SELECT sieve.explain_input('{-1}', 'price[]')$$, '22', 'check', 'an item that breaks its check');

CREATE TYPE sale AS (sold date, gone integer, amount numeric(5, 2), code varchar(3));
ALTER TYPE sale DROP ATTRIBUTE gone;
CREATE TYPE receipt AS (sale sale, totals numeric(3, 1)[], fee price);
SELECT is(sieve.explain_input(typed, type::regtype, wednesday('{"date_order": "dmy"}')) ->> 'value', meant, typed)
FROM (VALUES
  ('(1/7/2022,1.5,abc)', 'sale', '(2022-07-01,1.50,abc)'), ('(today,,"")', 'sale', '(2024-03-13,,"")'),
  ('("March 3, 2021", 2, a)', 'sale', '(2021-03-03,2.00," a")'), ('(,,)', 'sale', '(,,)'),
  ('{"(1/7/2022,1,a)"}', 'sale[]', '{"(2022-07-01,1.00,a)"}'),
  ('("(1/7/2022,1,a)","{1,2}",3)', 'receipt', '("(2022-07-01,1.00,a)","{1.0,2.0}",3.00)')) cases(typed, type, meant);
SELECT refuses(format('SELECT sieve.explain_input(%L, %L)', typed, type), '22', cause, typed)
FROM (VALUES
  ('(,1.234,)', 'sale', 'become "1.23"'), ('(,,abcd)', 'sale', 'become "abc"'), ('(,{1.25},)', 'receipt', 'become'),
  ('(,,1.234)', 'receipt', 'become "1.23"'), ('(2020-01-01 10:00,,)', 'sale', 'allow_loss'),
  ('(,)', 'sale', 'fields is 2, not 3'), ('(,,,)', 'sale', 'fields is 4, not 3'), ('1,2,3', 'sale', 'brackets'),
  ('(,,"a)', 'sale', 'brackets')) cases(typed, type, cause);
SELECT is(sieve.explain_input('(,1.234,)', 'sale', '{"allow_loss": true}') ->> 'value', '(,1.23,)', 'a rounded field');

CREATE TYPE two_texts AS (first text, second text);
CREATE FUNCTION pg_temp.or_null(query text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  result text;
BEGIN
  EXECUTE query INTO result;
  RETURN result;
EXCEPTION WHEN data_exception THEN
  RETURN NULL;
END
$$;
SELECT is_empty($$
  SELECT typed
  FROM unnest(ARRAY['', 'a', '"', E'\\', ',', ')']) a, unnest(ARRAY['', ' ', '"', E'\\', '(']) b,
    unnest(ARRAY['', '"', E'\\', ',', E'\n']) c, unnest(ARRAY['', '"', 'é']) d, concat('(', a, b, c, d, ',z)') typed
  WHERE pg_temp.or_null(format('SELECT %L::two_texts::text', typed))
    IS DISTINCT FROM pg_temp.or_null(format($q$SELECT sieve.explain_input(%L, 'two_texts') ->> 'value'$q$, typed))
$$, 'quotes and escapes in a row mean what they mean to PostgreSQL');

CREATE TABLE stored_sales AS SELECT '(yesterday,1,a)' AS sale;
SELECT refuses($$SELECT sieve.retype_column('stored_sales', 'sale', 'sale')$$, '22', 'option now', 'a stored row');
SELECT sieve.retype_column('stored_sales', 'sale', 'sale', wednesday());
SELECT is(sale::text, '(2024-03-12,1.00,a)', 'which counts from now') FROM stored_sales;

SELECT is(sieve.explain_input(typed, 'sale') -> 'relative', to_jsonb(relative), 'only dates are relative: ' || typed)
FROM (VALUES ('(2020-01-01,12.10,1/2)', false), ('(,1.5,now)', false), ('(to"day",,)', true)) cases(typed, relative);
CREATE TABLE priced_sales AS SELECT '(2020-01-01,12.10,now)' AS sale;
SELECT sieve.retype_column('priced_sales', 'sale', 'sale');
SELECT is(sale::text, '(2020-01-01,12.10,now)', 'a price beside a date needs no now') FROM priced_sales;

CREATE TYPE blanks AS (words tsvector, bits varbit, bytes bytea);
SELECT is(sieve.explain_input('("","",)', 'blanks') ->> 'value', '("","",)', 'an empty field is not a NULL one');
SELECT is(sieve.explain_input('{"",NULL}', 'tsvector[]') ->> 'value', '{"",NULL}', 'nor is an empty item');

SELECT * FROM finish();
ROLLBACK;
