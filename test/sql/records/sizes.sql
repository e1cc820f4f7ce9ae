-- The limits that a whole query shares, at their edges.
BEGIN;
SELECT no_plan();

CREATE TEMP TABLE tree (id int PRIMARY KEY, up int REFERENCES tree, amounts numeric[]);
INSERT INTO tree VALUES (1, 1, '{1}'), (2, 1, '{2}');

-- The code with which a query is refused before it runs, or else 'built'.
CREATE FUNCTION pg_temp.built(query jsonb, options jsonb DEFAULT '{}') RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  detail text;
BEGIN
  PERFORM sieve.build_query('tree', query, options);
  RETURN 'built';
EXCEPTION WHEN program_limit_exceeded THEN
  GET STACKED DIAGNOSTICS detail := PG_EXCEPTION_DETAIL;
  RETURN detail::jsonb ->> 'code';
END
$$;
CREATE FUNCTION pg_temp.ancestor(steps int) RETURNS jsonb LANGUAGE sql
RETURN jsonb_build_object('column', 'id', 'via', array_fill('up'::text, ARRAY[steps]));

-- Each part follows two relations, and the last output the rest.
SELECT is(
  ARRAY(SELECT pg_temp.built(part || jsonb_build_object('select',
    coalesce(part -> 'select', '[]') || (pg_temp.ancestor(steps) || '{"as": "last"}')))
    FROM unnest('{98,99}'::int[]) steps),
  '{built,too_many_relations}', '100 relations in all: ' || part::text)
FROM unnest(ARRAY[
  '{"filter": {"null": {"column": "id", "via": ["up", "up"]}}}',
  '{"select": [{"as": "down", "relation": "tree", "filter": {"null": {"column": "id", "via": ["up"]}}}]}',
  '{"select": [{"as": "down", "relation": "tree", "order": [{"column": "id", "via": ["up"]}]}]}']::jsonb[]) part;
SELECT is(pg_temp.built('{"filter": {"null": {"column": "id", "via": ["up"]}}}', jsonb_build_object(
    'scope', jsonb_build_object('null', pg_temp.ancestor(100)),
    'allow_relations', '{"up": {"scope": {"and": []}}}'::jsonb)),
  'too_many_relations', 'those of the scope count too');

CREATE FUNCTION pg_temp.doubled(times int, core jsonb) RETURNS jsonb LANGUAGE plpgsql AS $$
BEGIN
  FOR level IN 1..times LOOP
    core := fn('distinct_from', core, fn('null', col('id')));
  END LOOP;
  RETURN core;
END
$$;
SELECT is(pg_temp.built(jsonb_build_object('filter',
    pg_temp.doubled(9, fn('null', col('id') || '{"via": ["up"]}')))),
  'too_many_nodes', 'one relation that the SQL repeats 512 times');

SELECT is(pg_temp.built(jsonb_build_object('filter', test('id', 'in', to_jsonb(array_fill(number, '{70}'))))),
  'too_many_literals', 'over a million digits: ' || label)
FROM (VALUES ('large numbers', 1e16000), ('small numbers', 1e-16000)) cases(label, number);
SELECT is(pg_temp.built(jsonb_build_object('filter', test(name, id, to_jsonb(written)))),
  'too_many_literals', 'over a million digits in a string: ' || id)
FROM (VALUES ('amounts', 'equal', '{' || repeat('1e9999,', 101) || '1}'),
  ('id', 'element_in_json_array_untyped', '[' || repeat('1e9999,', 101) || '1]')) cases(name, id, written);

SELECT is(pg_temp.built(jsonb_build_object('order', array_fill('{"column": "id"}'::jsonb, ARRAY[keys]))), want,
  keys || ' sort keys')
FROM (VALUES (30, 'built'), (31, 'too_many_keys')) cases(keys, want);

CREATE FUNCTION pg_temp.nested_output(depth int) RETURNS jsonb LANGUAGE plpgsql AS $$
DECLARE
  output jsonb := '"id"';
BEGIN
  FOR level IN 1..depth LOOP
    output := jsonb_build_object('as', 'above', 'via', '{up}'::text[], 'select', ARRAY[output]);
  END LOOP;
  RETURN output;
END
$$;
SELECT is(pg_temp.built(jsonb_build_object('select', ARRAY[pg_temp.nested_output(depth)])), want,
  format('outputs %s deep', depth))
FROM (VALUES (8, 'built'), (9, 'too_deep')) cases(depth, want);

SELECT * FROM finish();
ROLLBACK;
