-- The line of headings, and the SELECT for a line of CSV for each row. `columns` are those of list_records.
CREATE OR REPLACE FUNCTION sieve_internal.plan_export(
  rel regclass, query jsonb, options jsonb, columns jsonb, guards_formulas boolean, OUT header text, OUT lines_sql text)
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  -- The most that max_limit can be. That option bounds a page, and an export is all of the pages.
  all_rows CONSTANT integer := 999999999;
  rows_sql CONSTANT text := sieve.build_query(rel,
    query || jsonb_build_object('limit', coalesce(nullif(query -> 'limit', 'null'), to_jsonb(all_rows))),
    options || jsonb_build_object('max_limit', all_rows, 'format', coalesce(options ->> 'format', 'iso')));
BEGIN
  IF columns = '[]' THEN
    PERFORM sieve_internal.raise_fault('invalid_query', '/select', 'An export needs at least one column.');
  END IF;
  SELECT string_agg(sieve_internal.write_csv_cell(output ->> 'name', guards_formulas), ',' ORDER BY place),
    format('SELECT pg_catalog.array_to_string(ARRAY[%s], %L, %L) FROM (%s) AS exported(%s)',
      string_agg(sieve_internal.build_csv_cell('cell_' || place, to_regtype(output ->> 'type'), guards_formulas),
        ', ' ORDER BY place),
      ',', '', rows_sql, string_agg('cell_' || place, ', ' ORDER BY place))
  INTO header, lines_sql
  FROM jsonb_array_elements(columns) WITH ORDINALITY listed(output, place);
END
$$;

-- The query for a page without rows, which checks the query as list_records does and lists its columns.
CREATE OR REPLACE FUNCTION sieve_internal.query_for_columns(query jsonb)
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN jsonb_typeof(query) = 'object' THEN query - '{totals,facets}'::text[] || '{"limit": 0, "count": "none"}'
  ELSE query END;

-- Opens a cursor for fetch_export, and gives {cursor, header}. It keeps the caller's search_path, as list_records does.
CREATE OR REPLACE FUNCTION sieve_internal.open_export(rel regclass, query jsonb, options jsonb, guards_formulas boolean)
RETURNS jsonb
LANGUAGE plpgsql
-- A cursor is otherwise planned as if most of its rows were never fetched.
SET cursor_tuple_fraction = 1
AS $$
DECLARE
  page CONSTANT pg_catalog.jsonb := sieve.list_records(rel, sieve_internal.query_for_columns(query), options);
  plan record;
  lines pg_catalog.refcursor;
BEGIN
  plan := sieve_internal.plan_export(rel, query, options, page OPERATOR(pg_catalog.->) 'columns', guards_formulas);
  OPEN lines NO SCROLL FOR EXECUTE plan.lines_sql;
  RETURN pg_catalog.jsonb_build_object('cursor', lines, 'header', plan.header);
END
$$;

-- The next lines, about 256 kB of them, after a line with their number. Empty at the end.
CREATE OR REPLACE FUNCTION sieve_internal.fetch_export(lines refcursor)
RETURNS text
LANGUAGE plpgsql
SET extra_float_digits = 1
SET bytea_output = 'hex'
AS $$
DECLARE
  line pg_catalog.text;
  fetched pg_catalog.text[];
  size bigint := 0;
  -- A FETCH costs as much as a row does. Starting with one keeps very wide rows from coming by the hundred.
  batch integer := 1;
BEGIN
  WHILE size OPERATOR(pg_catalog.<) 262144 LOOP
    FOR line IN EXECUTE pg_catalog.format('FETCH %s FROM %I', batch, lines) LOOP
      fetched := pg_catalog.array_append(fetched, line);
      size := size OPERATOR(pg_catalog.+) pg_catalog.octet_length(line) OPERATOR(pg_catalog.+) 1;
    END LOOP;
    EXIT WHEN NOT FOUND;
    batch := least(batch OPERATOR(pg_catalog.*) 2, 128);
  END LOOP;
  RETURN pg_catalog.array_to_string(
    pg_catalog.array_prepend(pg_catalog.cardinality(fetched)::pg_catalog.text, fetched), E'\n');
END
$$;
