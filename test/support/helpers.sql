-- Helpers for the pgTAP files. They live in schema public, beside pgTAP.

-- Passes if the statement fails with a SQLSTATE that starts with `state`, and its message or detail has `mentions`.
CREATE FUNCTION refuses(statement text, state text, mentions text, description text)
RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  detail text;
BEGIN
  EXECUTE statement;
  RETURN fail(description) || E'\n' || diag('    no error from: ' || statement);
EXCEPTION WHEN OTHERS THEN
  GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL;
  IF starts_with(SQLSTATE, state) AND strpos(SQLERRM || ' ' || detail, mentions) > 0 THEN
    RETURN pass(description);
  END IF;
  RETURN fail(description) || E'\n'
    || diag(format(E'    have: %s %s %s\n    want: %s with %L', SQLSTATE, left(SQLERRM, 500), detail, state, mentions));
END
$$;

-- An expression's value as text, or else the SQLSTATE and message of its error.
CREATE FUNCTION outcome_of(expression text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  result text;
BEGIN
  EXECUTE format('SELECT (%s)::text', expression) INTO result;
  RETURN coalesce(result, 'NULL');
EXCEPTION WHEN OTHERS THEN
  RETURN SQLSTATE || ' ' || SQLERRM;
END
$$;

-- Passes if the outcome of sieve.cast_to_<target> is LIKE `pattern`.
CREATE FUNCTION casts_like(target text, typed text, pattern text, options jsonb DEFAULT '{}')
RETURNS text LANGUAGE sql
RETURN alike(outcome_of(format('sieve.cast_to_%s(%L::text, %L)', target, typed, options)), pattern,
  concat_ws(' ', target, left(typed, 60), nullif(options, '{}')));

-- Options for Wednesday 13 March 2024, 15:00 UTC.
CREATE FUNCTION wednesday(more jsonb DEFAULT '{}') RETURNS jsonb LANGUAGE sql IMMUTABLE
RETURN '{"now": "2024-03-13T15:00:00Z"}' || more;

-- Makes table t by `setup`, and previews and tries a change of its column v. Gives the value of the query `outcome`,
-- or the SQLSTATE and message of the refusal. It raises if the preview disagreed, and leaves nothing behind.
CREATE FUNCTION retyped(setup text, type_name text, outcome text DEFAULT NULL, options jsonb DEFAULT '{}')
RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  preview jsonb;
  result text;
  refused boolean := false;
BEGIN
  EXECUTE setup;
  preview := sieve.preview_retype('t', 'v', type_name, options);
  BEGIN
    PERFORM sieve.retype_column('t', 'v', type_name, options);
  EXCEPTION WHEN data_exception OR dependent_objects_still_exist THEN
    refused := true;
    result := SQLSTATE || ' ' || SQLERRM;
  END;
  IF (preview -> 'ok')::boolean = refused THEN
    RAISE 'After %, the preview is % and the change gives %', setup, preview, result;
  ELSIF NOT refused THEN
    EXECUTE coalesce(outcome, $q$SELECT string_agg(coalesce(v::text, 'NULL'), '|') FROM t$q$) INTO result;
  END IF;
  RAISE SQLSTATE 'ZZ001';
EXCEPTION WHEN SQLSTATE 'ZZ001' THEN
  RETURN result;
END
$$;

CREATE FUNCTION col(name text) RETURNS jsonb LANGUAGE sql IMMUTABLE
RETURN jsonb_build_object('type', 'column', 'value', name);

CREATE FUNCTION lit(value jsonb) RETURNS jsonb LANGUAGE sql IMMUTABLE
RETURN jsonb_build_object('type', 'literal', 'value', value);

CREATE FUNCTION fn(id text, VARIADIC args jsonb[] DEFAULT '{}') RETURNS jsonb LANGUAGE sql STABLE
RETURN jsonb_build_object('type', id, 'args', args);

-- The tree of id(column, literal).
CREATE FUNCTION test(name text, id text, value jsonb) RETURNS jsonb LANGUAGE sql STABLE
RETURN fn(id, col(name), lit(value));

-- The ids on a page, or else the SQLSTATE, code and path of the fault.
CREATE FUNCTION page(rel regclass, query jsonb, options jsonb DEFAULT '{}') RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  detail text;
BEGIN
  RETURN array_to_string(ARRAY(
    SELECT result ->> 'id' FROM jsonb_array_elements(
      sieve.list_records(rel, query, options) -> 'results') result), ',');
EXCEPTION WHEN OTHERS THEN
  GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL;
  RETURN SQLSTATE || ' ' || CASE WHEN detail LIKE '{"code":%'
    THEN concat_ws(' ', detail::jsonb ->> 'code', nullif(detail::jsonb ->> 'path', '')) ELSE SQLERRM END;
END
$$;

CREATE FUNCTION ids(rel regclass, filter jsonb, options jsonb DEFAULT '{}') RETURNS text LANGUAGE sql
RETURN page(rel, jsonb_build_object('filter', filter), options);

-- The ids of all pages, by cursor.
CREATE FUNCTION walk(rel regclass, query jsonb, options jsonb DEFAULT '{}') RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  listing jsonb;
  seen text[] := '{}';
BEGIN
  FOR pages IN 1..200 LOOP
    listing := sieve.list_records(rel, query, options);
    seen := seen || ARRAY(SELECT result ->> 'id' FROM jsonb_array_elements(listing -> 'results') result);
    EXIT WHEN listing ->> 'next_cursor' IS NULL;
    query := query - 'offset' || jsonb_build_object('after', listing -> 'next_cursor');
  END LOOP;
  RETURN array_to_string(seen, ',');
END
$$;

CREATE FUNCTION plan_of(statement text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  plan jsonb;
BEGIN
  EXECUTE 'EXPLAIN (VERBOSE, COSTS OFF, FORMAT JSON) ' || statement INTO plan;
  RETURN plan;
END
$$;

CREATE PROCEDURE create_stock() LANGUAGE plpgsql AS $$
BEGIN
  CREATE TEMP TABLE stock (id int PRIMARY KEY, name text, qty int, reorder int, due date, seen timestamptz,
    lead interval, tags jsonb, site text, owner text);
  INSERT INTO stock VALUES
    (1, 'nut_m4', 5, 10, '2024-03-11', '2024-03-13 14:00Z', '10 days', '["a","b"]',
      'https://Docs.example.org/a?x=1', 'kim@Example.org'),
    (2, 'nutXm4', 2, 1, '2024-03-13', '2024-03-12 23:30Z', '2 days', '[]',
      'http://example.com:8080/', 'lee@example.com'),
    (3, '20% Crème', 3, 3, '2024-05-01', '2024-03-04 09:00Z', '1 year', '["b"]',
      'ftp://files.example.org/z', 'max@example.org'),
    (4, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
    (5, E'D''Arcy\\', 2, 8, '2023-12-31', '2024-03-10 12:00Z', '3 hours', '"b"',
      'mailto:ola@example.net', 'no address');
END
$$;

CREATE PROCEDURE create_bikes() LANGUAGE plpgsql AS $$
BEGIN
  CREATE TEMP TABLE brands (id int PRIMARY KEY, name text, secret text);
  CREATE TEMP TABLE bikes (id int PRIMARY KEY, brand_id int REFERENCES brands, price int, made date);
  INSERT INTO brands VALUES (1, 'Aspen', 'z'), (2, 'Beech', 'y'), (3, 'Cork', 'x');
  INSERT INTO bikes VALUES
    (1, 1, 4, '2021-01-05'), (2, 1, 19, '2021-06-01'), (3, 2, 4, '2021-09-09'),
      (4, NULL, NULL, '2020-02-02'), (5, NULL, NULL, NULL);
END
$$;

-- What a write gives: its results as 'a|b;c|d' with '-' for null, or else the SQLSTATE, code and paths of its faults.
CREATE FUNCTION writes(verb text, rel regclass, change jsonb, options jsonb DEFAULT '{}') RETURNS text
LANGUAGE plpgsql AS $$
DECLARE
  detail text;
  written json;
BEGIN
  written := sieve_internal.run_change(verb, rel, change, options);
  RETURN array_to_string(ARRAY(
    SELECT array_to_string(ARRAY(SELECT value FROM json_each_text(result)), '|', '-')
    FROM json_array_elements(written -> 'results') result), ';');
EXCEPTION WHEN OTHERS THEN
  GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL;
  RETURN SQLSTATE || ' ' || CASE WHEN detail LIKE '{"code":%'
    THEN concat_ws(' ', detail::jsonb ->> 'code', nullif(coalesce(
      (SELECT string_agg(fault ->> 'path', ' ') FROM jsonb_array_elements(detail::jsonb -> 'faults') fault),
      detail::jsonb ->> 'path'), '')) ELSE SQLERRM END;
END
$$;

-- All that a client could be shown of a write's error.
CREATE FUNCTION write_error(verb text, rel regclass, change jsonb, options jsonb DEFAULT '{}') RETURNS text
LANGUAGE plpgsql AS $$
DECLARE
  detail text;
  hint text;
  constraint_name text;
  column_name text;
BEGIN
  RETURN 'no error: ' || sieve_internal.run_change(verb, rel, change, options);
EXCEPTION WHEN OTHERS THEN
  GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL, hint = PG_EXCEPTION_HINT, constraint_name = CONSTRAINT_NAME,
    column_name = COLUMN_NAME;
  RETURN concat_ws(' ', SQLSTATE, SQLERRM, detail, hint, constraint_name, column_name);
END
$$;

-- The value of a statement, or else the SQLSTATE, code and path of its fault.
CREATE FUNCTION answer(statement text, rel regclass, query jsonb, options jsonb) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  result text;
BEGIN
  EXECUTE statement INTO result USING rel, query, options;
  RETURN result;
EXCEPTION WHEN OTHERS THEN
  GET STACKED DIAGNOSTICS result = PG_EXCEPTION_DETAIL;
  RETURN SQLSTATE || ' ' || CASE WHEN result LIKE '{"code":%'
    THEN concat_ws(' ', result::jsonb ->> 'code', nullif(result::jsonb ->> 'path', '')) ELSE SQLERRM END;
END
$$;

-- A result's rows as 'a|b c|d', with '-' for null.
CREATE FUNCTION grid(result jsonb) RETURNS text LANGUAGE sql
RETURN array_to_string(ARRAY(
  SELECT array_to_string(ARRAY(
    SELECT coalesce(line ->> (heading ->> 'name'), '-') FROM jsonb_array_elements(result -> 'columns') heading), '|')
  FROM jsonb_array_elements(result -> 'results') line), ' ');

CREATE FUNCTION groups(rel regclass, query jsonb, options jsonb DEFAULT '{}') RETURNS text LANGUAGE sql
RETURN answer('SELECT grid(sieve.aggregate_records($1, $2, $3))', rel, query, options);

-- A page's facets by name, as 'value:count', with * where selected and … if there are more.
CREATE FUNCTION facets(rel regclass, query jsonb, options jsonb DEFAULT '{}') RETURNS text LANGUAGE sql
RETURN answer($$
  SELECT string_agg(concat(array_to_string(ARRAY(
    SELECT concat(coalesce(v ->> 'value', '-'), ':', v -> 'count', CASE WHEN v -> 'selected' = 'true' THEN '*' END)
    FROM jsonb_array_elements(facet -> 'values') v), ' '), CASE WHEN facet -> 'has_more' = 'true' THEN ' …' END),
    ' / ' ORDER BY name COLLATE "C")
  FROM jsonb_each(sieve.list_records($1, $2, $3) -> 'facets') listed(name, facet)$$, rel, query, options);

-- The ids of all pages in the forward order, found by going back from the end.
CREATE FUNCTION walk_back(rel regclass, query jsonb, options jsonb DEFAULT '{}') RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  listing jsonb := '{"previous_cursor": "end"}';
  seen text[] := '{}';
BEGIN
  FOR pages IN 1..200 LOOP
    listing := sieve.list_records(rel, query || jsonb_build_object('before', listing -> 'previous_cursor'), options);
    seen := ARRAY(SELECT result ->> 'id' FROM jsonb_array_elements(listing -> 'results') result) || seen;
    EXIT WHEN listing ->> 'previous_cursor' IS NULL;
  END LOOP;
  RETURN array_to_string(seen, ',');
END
$$;
