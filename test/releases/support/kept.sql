-- What a user may keep of a release's output: views on the SQL that it built, and cursors that it gave.
CREATE SCHEMA kept;
CREATE TABLE kept.owners (id integer PRIMARY KEY, name text);
CREATE TABLE kept.things (id integer PRIMARY KEY, owner_id integer REFERENCES kept.owners, name text, price numeric,
  weight real, sold boolean, due date, seen timestamptz, noted timestamp, opens time, lasts interval, tags jsonb,
  sizes integer[], site sieve.uri, mail sieve.email, stay tstzrange, visits timestamptz[]);
INSERT INTO kept.owners VALUES (1, 'Ines'), (2, 'Omar');
INSERT INTO kept.things VALUES
  (1, 1, 'Crème', 12.50, 1.5, true, '2024-03-11', '2024-03-12 23:30Z', '2024-03-01 08:00', '09:00', '2 days',
    '["a", 2]', '{1,2}', 'https://example.org/a?b=1', 'ines@example.org', '[2024-03-01Z,2024-03-05Z)', '{2024-03-01Z}'),
  (2, 1, 'a_b', 2, 0.1, false, '2023-12-31', '2024-03-13 14:00Z', '2024-03-13 12:00', '17:30', '3 hours',
    '{"a": true}', '{}', 'ftp://example.com', 'omar@example.com', 'empty', '{}'),
  (3, 2, 'a', 2, 8, true, '2024-03-11', '2023-07-01 10:00Z', '2020-02-29 00:00', '00:00', '1 year',
    '2', '{3}', 'mailto:a@example.net', 'a@example.net', '[2024-03-02Z,)', NULL);
INSERT INTO kept.things (id) VALUES (4), (5);
CREATE VIEW kept.keyless AS SELECT id, name FROM kept.things;

CREATE FUNCTION kept.options() RETURNS jsonb
RETURN '{"time_zone": "Europe/Paris", "now": "2024-03-13T15:00:00Z"}'::jsonb;

-- One view for each function of the language, with a column for each call that the release takes.
DO $$
DECLARE
  function_id text;
  call jsonb;
  built text;
  outputs text[];
BEGIN
  FOR function_id IN SELECT jsonb_array_elements(sieve.list_functions()) ->> 'id' LOOP
    outputs := '{}';
    FOR call IN
      SELECT jsonb_build_object('type', function_id, 'args', arguments)
      FROM pg_attribute, jsonb_build_object('type', 'column', 'value', attname) subject, LATERAL (
        VALUES ('[]'::jsonb), (jsonb_build_array(subject)), (jsonb_build_array(subject, subject)),
          (jsonb_build_array(subject, subject, subject))
        UNION ALL
        SELECT jsonb_build_array(subject, jsonb_build_object('type', 'literal', 'value', literal))
        FROM jsonb_array_elements('["a", 2, [2], "March 2024", "1 day", "year"]') literal) choices(arguments)
      WHERE attrelid = 'kept.things'::regclass AND attnum > 0
    LOOP
      BEGIN
        built := sieve.build_expr('kept.things', call, kept.options());
        EXECUTE format('SELECT %s FROM kept.things', built);
        outputs := outputs || format('(%s) AS output_%s', built, cardinality(outputs));
      EXCEPTION WHEN data_exception OR syntax_error_or_access_rule_violation THEN
        CONTINUE;
      END;
    END LOOP;
    CONTINUE WHEN outputs = '{}';
    EXECUTE format('CREATE VIEW kept.%I AS SELECT id, %s FROM kept.things',
      'call_' || function_id, array_to_string(outputs, ', '));
  END LOOP;
END
$$;

CREATE TABLE kept.queries (id integer GENERATED ALWAYS AS IDENTITY, rel regclass, query jsonb, cursor jsonb);
INSERT INTO kept.queries (rel, query)
SELECT 'kept.things'::regclass,
  jsonb_build_object('order', jsonb_build_array(jsonb_build_object('column', name, 'direction', direction)))
FROM unnest('{id,name,price,weight,sold,due,seen,noted,opens,lasts,sizes,mail}'::text[]) name,
  unnest('{asc,desc}'::text[]) direction;
INSERT INTO kept.queries (rel, query) VALUES
  ('kept.things', '{}'),
  ('kept.keyless', '{"order": [{"column": "name"}]}'),
  ('kept.things', '{"order": [{"column": "sold", "nulls": "first"}, {"column": "price", "direction": "desc"}]}'),
  ('kept.things', '{"order": [{"column": "name", "via": ["owner_id"]}]}'),
  ('kept.things', '{"order": [{"expr": {"to_lowercase": [{"column": ["name"]}]}}]}'),
  ('kept.things', '{"group": {"columns": ["seen"], "preproc": ["truncate_to_month"]}}'),
  ('kept.things', '{"duplicate_only": ["price"]}'),
  ('kept.things', '{"filter": {"within": {"column": "seen", "parameter": "last 2 years"}}}');
UPDATE kept.queries
SET cursor = sieve.list_records(rel, query || '{"limit": 2}', kept.options()) -> 'next_cursor';

DO $$
DECLARE
  kept_query kept.queries;
BEGIN
  FOR kept_query IN TABLE kept.queries LOOP
    EXECUTE format('CREATE VIEW kept.query_%s AS %s',
      kept_query.id, sieve.build_query(kept_query.rel, kept_query.query, kept.options()));
  END LOOP;
END
$$;

-- The rows of each view, and the page after each cursor.
CREATE FUNCTION kept.results() RETURNS jsonb LANGUAGE plpgsql AS $$
DECLARE
  results jsonb;
  view_name regclass;
  view_rows jsonb;
BEGIN
  SELECT jsonb_object_agg('after ' || query::text,
    sieve.list_records(rel, query || jsonb_build_object('after', cursor), kept.options() - 'now') -> 'results')
  INTO results FROM kept.queries;
  FOR view_name IN SELECT oid FROM pg_class WHERE relnamespace = 'kept'::regnamespace AND relkind = 'v' LOOP
    EXECUTE format('SELECT jsonb_agg(v) FROM %s v', view_name) INTO view_rows;
    results := results || jsonb_build_object(view_name, view_rows);
  END LOOP;
  RETURN results;
END
$$;
