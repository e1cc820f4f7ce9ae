BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
-- Seeded: following the cursor, forwards and backwards, over random tables and orders gives
-- the rows of one plain ORDER BY.
SELECT setseed(0.42);
CREATE TYPE pg_temp.grade AS ENUM ('low', 'high');
CREATE FUNCTION pg_temp.pick(VARIADIC choices text[]) RETURNS text LANGUAGE sql
RETURN choices[1 + floor(random() * cardinality(choices))];

CREATE FUNCTION pg_temp.trial() RETURNS SETOF text LANGUAGE plpgsql AS $$
DECLARE
  key CONSTANT text := pg_temp.pick('id', 'id', 'part, id', 'id, part', NULL);
  entries jsonb;
  order_by text;
  want text;
  query jsonb;
BEGIN
  EXECUTE format('CREATE TEMP TABLE drawn (id int, part int NOT NULL, n numeric, word text, day date, flag boolean,
    grade pg_temp.grade, pair sieve.multicurrency_money, nums int[]%s)', ', PRIMARY KEY (' || key || ')');
  INSERT INTO drawn
  SELECT id, pg_temp.pick('1', '2')::int, pg_temp.pick('1', '1.0', 'NaN', NULL)::numeric,
    pg_temp.pick('', 'a', 'B''', NULL),
    pg_temp.pick('2020-01-01', '0044-03-15 BC', 'infinity', NULL)::date, pg_temp.pick('t', 'f', NULL)::boolean,
    pg_temp.pick('low', 'high', NULL)::pg_temp.grade, pg_temp.pick('(1,)', '(,)', NULL)::sieve.multicurrency_money,
    pg_temp.pick('{}', '{NULL}', '{1}', NULL)::int[]
  FROM generate_series(1, 14) id ORDER BY random();

  FOR round IN 1..4 LOOP
    SELECT jsonb_agg(jsonb_build_object('column', name, 'direction', direction, 'nulls', nulls)),
      string_agg(concat_ws(' ', name, direction, 'NULLS ' || nulls), ', ')
    INTO entries, order_by
    FROM (
      SELECT name, pg_temp.pick('asc', 'desc') AS direction, pg_temp.pick('first', 'last', NULL) AS nulls
      FROM unnest('{id,part,n,word,day,flag,grade,pair,nums}'::text[]) name ORDER BY random() LIMIT round) chosen;
    EXECUTE format($q$SELECT string_agg(id::text, ',' ORDER BY %s, %s) FROM drawn WHERE id <> 7$q$,
      order_by, coalesce(key, 'ctid'))
    INTO want;
    query := jsonb_build_object('order', entries, 'limit', pg_temp.pick('1', '2', '5')::int, 'select', '["id"]'::jsonb,
      'count', 'none', 'filter', test('id', 'not_equal', '7'));
    RETURN NEXT is(walk('drawn'::text::regclass, query), want, format('%s, key (%s)', order_by, key));
    RETURN NEXT is(walk_back('drawn'::text::regclass, query), want, format('backwards: %s, key (%s)', order_by, key));
  END LOOP;
  DROP TABLE drawn;
END
$$;

SELECT pg_temp.trial() FROM generate_series(1, 20);

SELECT * FROM finish();
ROLLBACK;
