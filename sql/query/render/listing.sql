-- What the statement of list_records gives.
CALL sieve_internal.declare_type('listing', $$
  results text,               -- a JSON array, perhaps without its brackets; NULL for no rows
  fetched bigint,             -- one more than the page holds, if there is more in the direction of reading
  position jsonb,             -- for the cursor in that direction: [a row's values], or [the offset of the last page]
  total bigint,               -- NULL if it is not asked for, or if `fetched` tells it
  grouping jsonb,
  totals text,                -- as JSON; the statement has these two only if one is asked for
  facets text
$$);

-- The sort keys' values in the one row that passes `test`, as strings that read back exactly.
CREATE OR REPLACE FUNCTION sieve_internal.render_key_values(
  keys sieve_internal.sort_key[], key_names text[], alias text, test text)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  key sieve_internal.sort_key;
  written text[] := '{}';
BEGIN
  FOREACH key IN ARRAY keys LOOP
    written := written || format(CASE
      WHEN (key.term).family = 'moment' THEN '%s'
      WHEN (key.term).type = ANY ('{integer,bigint,text,character varying,uuid,numeric}'::regtype[])
        THEN '%s::pg_catalog.text'
      ELSE 'sieve_internal.write_exactly(%s)'
    END, alias || '.' || key_names[cardinality(written) + 1]);
  END LOOP;
  RETURN concat(
    'pg_catalog.jsonb_agg(pg_catalog.jsonb_build_array(', array_to_string(written, ', '),
    ')) FILTER (WHERE ', test, ')');
END
$$;

-- The count, unless the page itself shows it: it is not full, and it is known how many rows came before.
CREATE OR REPLACE FUNCTION sieve_internal.render_total(plan sieve_internal.plan, matching text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF plan.count_mode IN ('none', 'estimated') THEN
    RETURN 'NULL::bigint';
  ELSIF plan.page_offset IS NULL OR plan.before IS NOT NULL THEN
    RETURN sieve_internal.render_count(plan, matching);
  END IF;
  RETURN concat('CASE WHEN pg_catalog.count(*) OPERATOR(pg_catalog.>) ', plan.page_limit,
    CASE WHEN plan.page_offset > 0 THEN ' OR pg_catalog.count(*) OPERATOR(pg_catalog.=) 0' END,
    ' THEN ', sieve_internal.render_count(plan, matching), ' END');
END
$$;

-- The one statement for a page and all that goes with it, so that they share a snapshot. It gives a `listing`.
-- The rows are numbered as they are read, so that nothing is computed for the spare one. Aggregates take them in the
-- order of `page`.
CREATE OR REPLACE FUNCTION sieve_internal.render_listing(plan sieve_internal.plan)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := plan.context;
  style CONSTANT sieve_internal.style := sieve_internal.style_of_results(context.options);
  matching CONSTANT text := sieve_internal.render_matching(plan);
  place CONSTANT text := sieve_internal.free_column_name('place', context.readable);
  on_page CONSTANT text := concat(context.alias, '.', place, ' OPERATOR(pg_catalog.<=) ', plan.page_limit);
  outputs record;
  stored record;
  cursor_place integer := plan.page_limit;
  forwards text;
  cells text;
  results_sql text;
  position_sql text := 'NULL::pg_catalog.jsonb';
  grouping_sql text := 'NULL::pg_catalog.jsonb';
  check_sql text;
BEGIN
  outputs := sieve_internal.render_outputs(plan.outputs, 0, plan.by_attnum, style);
  stored := sieve_internal.render_rows(plan, matching, outputs.fields, plan.page_limit + 1);
  IF plan.page_limit > 200 THEN
    results_sql := sieve_internal.render_many_results(plan.outputs, plan.by_attnum, on_page, context.options);
  END IF;
  IF results_sql IS NULL THEN
    cells := sieve_internal.free_alias('cells', context.alias);
    results_sql := concat('pg_catalog.json_agg(', cells, '.*) FILTER (WHERE ', on_page, ')::pg_catalog.text');
    cells := concat(', LATERAL (SELECT ', array_to_string(outputs.fields, ', '), ') AS ', cells);
  END IF;

  IF plan.before IS NOT NULL THEN
    IF sieve_internal.reads_backwards(plan) THEN
      forwards := format(' ORDER BY %s DESC', place);
      cursor_place := plan.page_limit + 1;
    ELSIF plan.before = 'end' THEN
      position_sql := format(
        'pg_catalog.jsonb_build_array(%s)', sieve_internal.render_last_offset(matching, plan.page_limit));
    END IF;
  END IF;
  IF plan.is_keyed THEN
    position_sql := sieve_internal.render_key_values(plan.keys, stored.key_names, context.alias,
      concat(context.alias, '.', place, ' OPERATOR(pg_catalog.=) ', cursor_place));
  END IF;
  IF plan.grouping IS NOT NULL THEN
    grouping_sql := sieve_internal.render_grouping(plan, matching, stored.key_names, place, style);
  END IF;
  IF outputs.counted IS NOT NULL THEN
    check_sql := sieve_internal.render_nested_count_check(plan, outputs.counted, outputs.most_rows, on_page);
  END IF;

  RETURN concat('WITH page AS (SELECT *, pg_catalog.row_number() OVER () AS ', place, ' FROM (', stored.sql,
    ') AS stored', forwards, ') SELECT ', results_sql, ', pg_catalog.count(*), ', position_sql, ', ',
    sieve_internal.render_total(plan, matching), ', ', grouping_sql,
    ' FROM page AS ', context.alias, cells, check_sql);
END
$$;
