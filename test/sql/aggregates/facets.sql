BEGIN;
SELECT no_plan();
CREATE EXTENSION citext;
CREATE TEMP TABLE toys (id int PRIMARY KEY, color text, size int, tags citext[], maker citext);
INSERT INTO toys VALUES
  (1, 'red', 1, '{soft,SOFT,new}', 'Éric'), (2, 'red', 2, '{soft}', 'Éric'), (3, 'blue', 1, '{}', 'Ola'),
  (4, 'green', 1, NULL, 'ola'), (5, NULL, 3, '{{new,NULL},{old,old}}', NULL);

CREATE TEMP VIEW cases (query, want, description) AS VALUES
  ('{"facets": ["color", "size"]}', 'red:2 blue:1 green:1 -:1 / 1:3 2:1 3:1', 'by count, then by value'),
  ('{"facets": [{"column": "color", "selected": ["red", null]}, {"column": "size", "selected": [1]}]}',
    'blue:1 green:1 red:1* -:0* / 1:1* 2:1 3:1', 'a selection narrows the others, and not its own facet'),
  ('{"filter": {"greater": {"column": "id", "parameter": 2}}, "facets": [{"column": "color", "selected": []}, "size"]}',
    'blue:1 green:1 -:1 / 1:2 3:1', 'the filter narrows all, and an empty selection nothing'),
  ('{"facets": [{"column": "color", "limit": 1, "selected": ["pink", "green", "pink"]}]}', 'red:2 green:1* pink:0* …',
    'selected values follow the limit, once each'),
  ('{"facets": [{"column": "size", "limit": 2, "selected": ["3"]}]}', '1:3 2:1 3:1*',
    'if all are shown there are no more'),
  ('{"facets": [{"column": "size", "limit": 0}]}', ' …', 'a limit of 0'),
  ('{"facets": [{"column": "color", "search": "RE", "limit": 1, "selected": ["blue"]}]}', 'red:2 blue:1* …',
    'a search comes before the limit, and hides no selected value'),
  ('{"facets": [{"column": "maker", "search": "eri"}, {"column": "size", "search": "2"}, {"column": "color",
    "search": "%"}]}',
    ' / Éric:2 / 2:1', 'a search ignores accents, takes numbers, and has no wildcards'),
  ('{"facets": ["tags"]}', '-:3 new:2 soft:2 old:1', 'a row counts once for each element, and an empty array as NULL'),
  ('{"facets": [{"column": "tags", "selected": ["OLD", "soft"]}, "size"]}',
    '1:1 2:1 3:1 / -:3 new:2 soft:2* old:1*', 'any selected element lets a row pass'),
  ('{"facets": [{"column": "tags", "selected": [null], "limit": 1}, "size"]}', '1:2 3:1 / -:3* …',
    'NULL among elements'),
  ('{"facets": [{"as": "big", "expr": {"greater": {"column": "size", "parameter": 1}}, "selected": [true]}, "color"]}',
    'false:3 true:2* / red:1 -:1', 'an expression'),
  ('{"duplicate_only": ["size"], "facets": [{"column": "color", "selected": ["red", "blue"]}, "size"]}',
    'blue:1* green:1 red:1* / 1:2', 'duplicates are looked for as under a filter'),
  ('{"duplicate_only": {"columns": ["size"], "among": "all"}, "facets": [{"column": "color", "selected": ["red"]},
    "size"]}',
    'blue:1 green:1 red:1* / 1:1', 'or among all rows');
SELECT is(lower(facets('toys', query::jsonb)), lower(want), description) FROM cases;
ANALYZE toys;
SELECT is(lower(facets('toys', query::jsonb)), lower(want), description || ', in a shared scan') FROM cases;

SELECT is(sieve.list_records('toys', '{"select": ["id"], "limit": 1, "count": "estimated",
    "totals": [{"as": "n", "expr": {"count": []}}, {"as": "per", "expr": {"sum": {"divide": [{"literal": 6},
      {"subtract": [{"literal": 3}, {"column": "size"}]}]}}}],
    "facets": [{"column": "color", "selected": ["red"], "limit": 1}]}') - '{columns,next_cursor,grouping}'::text[],
  '{"results": [{"id": 1}], "count": 2, "totals": {"n": 2, "per": "9.0000000000000000"},
    "facets": {"color": {"values": [{"value": "red", "count": 2, "selected": true}], "has_more": true}}}',
  'a whole screen, whose totals compute nothing for rows that are not selected');
SELECT is(sieve.list_records('toys', '{"limit": 0, "count": {"up_to": 3}, "totals": [], "facets": []}')
  - '{columns,results,next_cursor,grouping}'::text[], '{"count": 3, "count_is_exact": false, "totals": {},
    "facets": {}}',
  'empty lists');
SELECT is(sieve.list_records('toys', '{"count": "none", "facets": ["size"]}') -> 'count', 'null', 'no count');
SELECT ok(NOT sieve.list_records('toys', '{"facets": ["size"], "totals": null}') ? 'totals'
  AND NOT sieve.list_records('toys') ?| '{facets,totals}', 'a result has only the keys that were asked for');
SELECT is(walk('toys', '{"limit": 1, "order": [{"column": "color"}], "facets": [{"column": "size",
  "selected": [1, 3]}]}'),
  '3,4,1,5', 'cursors');
SELECT results_eq(sieve.build_query('toys', '{"select": ["id"], "facets": [{"column": "maker", "selected": ["OLA"]}]}'),
  'VALUES (3), (4)', 'build_query is narrowed too');

SELECT is(facets('toys', query::jsonb, '{"max_limit": 2}'), want, description) FROM (VALUES
  ('{"facets": ["size"]}', '1:3 2:1 …', 'max_limit lowers the default'),
  ('{"facets": [{"column": "size", "limit": 3}]}', '54000 limit_too_large /facets/0/limit', 'a limit above it'),
  ('{"facets": [{"column": "size", "selected": [1, 2, 3]}]}', '54000 limit_too_large /facets/0/selected',
    'too many selected'),
  ('{"facets": [{"column": "size", "selected": [3]}]}', '54000 limit_too_large /facets/0', 'too many together'),
  ('{"facets": [{"column": "size", "selected": [1, "x"]}]}', '22P02 invalid_value /facets/0/selected/1',
    'a wrong value'),
  ('{"facets": [{"column": "size", "selected": [1.5]}]}', '22P02 invalid_value /facets/0/selected/0',
    'of another type'),
  ('{"facets": [{"column": "size", "selected": 1}]}', '22023 invalid_query /facets/0/selected', 'no list'),
  ('{"facets": ["size", "size"]}', '22023 invalid_query /facets/1', 'a name twice'),
  ('{"facets": ["nope"]}', '42703 unknown_column /facets/0', 'an unknown column'),
  ('{"totals": true}', '22023 invalid_query /totals', 'totals are a list')
) faults(query, want, description);
SELECT is(facets('toys', jsonb_build_object('facets', array_fill('size'::text, '{21}'))), '54000 too_many_keys /facets',
  'at most 20');

CALL create_bikes();
SELECT is(facets('bikes', '{"facets": [{"column": "name", "via": ["brand_id"], "selected": ["Aspen"]}, "price"]}'),
  'Aspen:2* -:2 Beech:1 / 4:1 19:1', 'a parent''s column');

-- Each value of any type, sent back, selects as many rows as it counted.
CREATE TYPE pg_temp.mood AS ENUM ('', ' so so', 'So so');
CREATE TYPE pg_temp.pair AS (label text, day date, n bigint[]);
CREATE FUNCTION pg_temp.lost_values(type_name text, items text[]) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  options CONSTANT jsonb := '{"decimal_separator": ",", "group_separator": ".", "date_order": "dmy",
    "time_zone": "Europe/Oslo", "json_as_text": true, "null_values": ["NA"]}';
  listed jsonb;
  again jsonb;
BEGIN
  DROP TABLE IF EXISTS cells;
  EXECUTE format('CREATE TEMP TABLE cells AS SELECT item::%s AS v FROM unnest($1 || NULL::text) item', type_name)
  USING items;
  FOR listed IN SELECT jsonb_path_query(sieve.list_records('cells', '{"facets": ["v"]}', options),
    '$.facets.v.values[*]')
  LOOP
    again := sieve.list_records('cells', jsonb_build_object('facets', ARRAY[jsonb_build_object(
      'column', 'v', 'limit', 0, 'selected', ARRAY[listed -> 'value'])]), options);
    IF again -> 'count' <> listed -> 'count'
      OR again #> '{facets,v,values}' <> jsonb_build_array(listed || '{"selected": true}')
    THEN
      RETURN listed::text || again;
    END IF;
  END LOOP;
  RETURN CASE WHEN again IS NOT NULL THEN 'none' END;
EXCEPTION WHEN OTHERS THEN
  RETURN concat(listed, SQLERRM);
END
$$;
SET LOCAL client_min_messages = warning;
SELECT is(pg_temp.lost_values(type_name, items::text[]), 'none', type_name || ' can be sent back') FROM (VALUES
  ('text', '{""," a ",NA,"NULL","\\"}'), ('char(3)', '{a,""}'), ('varchar(2)', '{ab}'), ('name', '{a}'),
  ('citext', '{a,A," a",""}'), ('sieve.email', '{a@b.c}'), ('pg_temp.mood', '{""," so so",So so}'),
  ('boolean', '{t,f}'), ('smallint', '{-1}'), ('bigint', '{9223372036854775807}'),
  ('numeric', '{1.500,1.5,NaN,Infinity,1e50}'), ('real', '{0.1,NaN,-Infinity,1e-30,16777216}'),
  ('float8', '{0.1,1e300,5e-324,NaN,-0}'), ('money', '{1234.5,-0.01,92233720368547758.07,-92233720368547758.08}'),
  ('sieve.decimal_money', '{1.234}'),
  ('sieve.multicurrency_money', '{"(1.234,EUR)","(1,)","(,)"}'),
  ('date', '{2024-01-02,0044-03-15 BC,infinity}'), ('timestamp', '{2024-01-02 03:04:05.678901}'),
  ('timestamptz', '{2024-10-27 00:30Z,2024-10-27 01:30Z,1800-01-01Z}'), ('time', '{24:00,01:02:03.5}'),
  ('timetz', '{10:00+02,09:00+01}'), ('interval', '{1 mon,30 days,-1.5 s}'),
  ('uuid', '{a0000000-0000-0000-0000-000000000000}'), ('inet', '{10.0.0.1,10.0.0.1/8}'), ('cidr', '{10.0.0.0/8}'),
  ('bytea', '{"",ab}'), ('bit(2)', '{01}'), ('macaddr', '{08:00:2b:01:02:03}'), ('tsvector', '{"a:1 b"}'), ('oid',
    '{7}'),
  ('jsonb', '{"null","1.0","\"1\"","[1]","{\"a\": null}",true}'), ('json', '{"[1, 2]","[1,2]"}'),
  ('numrange', '{"[1.5,2.5)",empty}'), ('tstzrange', '{"[2024-01-02Z,)"}'), ('datemultirange',
    '{"{[2024-01-02,2024-02-01)}"}'),
  ('date[]', '{"{2024-01-02,NULL}","{}"}'), ('varchar(3)[]', '{"{a,\"\"}"}'), ('numeric[]', '{"{1.500}"}'),
  ('jsonb[]', '{"{1,\"null\"}"}'),
  ('pg_temp.pair', '{"(\"a,\"\"b\\\\\\\\\",2024-01-02,{1})","(,,)","(\"\",,{})"}'), ('pg_temp.pair[]',
    '{"{\"(a,,)\"}"}')
) samples(type_name, items);

SELECT * FROM finish();
ROLLBACK;
