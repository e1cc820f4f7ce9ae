-- The plan of a query whose one page has all of its rows, unless it sets a limit.
CREATE OR REPLACE FUNCTION sieve_internal.read_export_plan(rel regclass, query jsonb, options jsonb, schemas name[])
RETURNS sieve_internal.plan
LANGUAGE plpgsql
AS $$
DECLARE
  checked CONSTANT jsonb := sieve_internal.check_zoned_options(options);
  -- The most that max_limit can be. That option bounds a page, and a client can ask for one page after another.
  largest_page CONSTANT integer := 999999999;
  plan sieve_internal.plan;
  context sieve_internal.context;
BEGIN
  IF jsonb_typeof(query) = 'object' AND query ->> 'limit' IS NULL THEN
    query := query || jsonb_build_object('limit', largest_page);
  END IF;
  plan := sieve_internal.read_plan(
    rel, query, '{"format": "iso"}' || checked || jsonb_build_object('max_limit', largest_page), schemas, true);
  IF plan.outputs = '{}' THEN
    PERFORM sieve_internal.raise_fault('invalid_query', '/select', 'An export needs at least one column.');
  END IF;
  -- It still bounds the children of each row, as it would on a page of one.
  context := plan.context;
  context.options := context.options || jsonb_build_object('max_limit', sieve_internal.option_max_limit(checked));
  plan.context := context;
  RETURN plan;
END
$$;

-- The SELECT of the plan's rows, with its outputs as build_query writes them.
CREATE OR REPLACE FUNCTION sieve_internal.render_export_rows(plan sieve_internal.plan, has_limit boolean)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := plan.context;
  most_children CONSTANT integer := sieve_internal.option_max_limit(context.options);
  outputs record;
  stored record;
  check_sql text;
  order_by text;
BEGIN
  outputs := sieve_internal.render_outputs(plan.outputs, 0, false, sieve_internal.style_of_built_sql(context.options));
  stored := sieve_internal.render_rows(plan, sieve_internal.render_matching(plan), outputs.fields,
    CASE WHEN has_limit OR plan.before IS NOT NULL THEN plan.page_limit ELSE 1e17::bigint END);
  IF outputs.most_rows > most_children THEN
    check_sql := format(' WHERE sieve_internal.check_nested_count((WITH page AS (SELECT %s.*) %s), %s)',
      context.alias, sieve_internal.render_nested_count(plan, outputs.counted, 'true'), most_children);
  END IF;
  IF sieve_internal.reads_backwards(plan) THEN
    order_by := sieve_internal.render_order(
      plan.keys, ARRAY(SELECT context.alias || '.' || name FROM unnest(stored.key_names) name), NULL);
  END IF;
  RETURN concat('SELECT ', array_to_string(outputs.fields, ', '), ' FROM (', stored.sql, ') AS ', context.alias,
    check_sql, order_by);
END
$$;

-- The line of headings, and the SELECT of a line of CSV for each row.
CREATE OR REPLACE FUNCTION sieve_internal.plan_export(rel regclass, query jsonb, options jsonb, schemas name[],
  guards_formulas boolean, OUT header text, OUT lines_sql text)
LANGUAGE plpgsql
SET search_path = pg_catalog, pg_temp
SET plan_cache_mode = force_generic_plan
SET quote_all_identifiers = off
SET array_nulls = on
AS $$
DECLARE
  plan CONSTANT sieve_internal.plan := sieve_internal.read_export_plan(rel, query, options, schemas);
  cells text;
  aliases text;
BEGIN
  SELECT string_agg(sieve_internal.write_csv_cell(name, guards_formulas), ',' ORDER BY ordinality),
    string_agg(sieve_internal.build_csv_cell(
      'cell_' || ordinality, coalesce((term).type, 'jsonb'::regtype), guards_formulas), ', ' ORDER BY ordinality),
    string_agg('cell_' || ordinality, ', ' ORDER BY ordinality)
  INTO header, cells, aliases
  FROM unnest(plan.outputs) WITH ORDINALITY
  WHERE parent = 0;
  -- OFFSET has each output computed once, however often its cell refers to it.
  lines_sql := format('SELECT pg_catalog.array_to_string(ARRAY[%s], %L, %L) FROM (%s OFFSET 0) AS exported(%s)',
    cells, ',', '', sieve_internal.render_export_rows(plan, query ->> 'limit' IS NOT NULL), aliases);
END
$$;

-- Opens a cursor for fetch_export, and gives {cursor, header}. It keeps the caller's search_path, as list_records does.
CREATE OR REPLACE FUNCTION sieve_internal.open_export(rel regclass, query jsonb, options jsonb, guards_formulas boolean)
RETURNS jsonb
LANGUAGE plpgsql
-- A cursor is otherwise planned as if most of its rows were never fetched.
SET cursor_tuple_fraction = 1
-- Compiling takes seconds for many columns, and most of the work is in functions.
SET jit = off
SET array_nulls = on
AS $$
DECLARE
  allows_loops CONSTANT pg_catalog.text := pg_catalog.current_setting('enable_nestloop');
  plan record;
  lines pg_catalog.refcursor;
BEGIN
  plan := sieve_internal.plan_export(rel, query, options, pg_catalog.current_schemas(true), guards_formulas);
  -- As in list_records: where few rows are expected, a loop would look for duplicates anew for each one.
  IF (query OPERATOR(pg_catalog.->>) 'duplicate_only') IS NOT NULL THEN
    PERFORM pg_catalog.set_config('enable_nestloop', 'off', true);
  END IF;
  OPEN lines NO SCROLL FOR EXECUTE plan.lines_sql;
  PERFORM pg_catalog.set_config('enable_nestloop', allows_loops, true);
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
