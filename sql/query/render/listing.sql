-- What the statement of list_records gives.
CALL sieve_internal.declare_type('listing', $$
  results json,
  fetched bigint,             -- one more than the page holds, if there is more in the direction of reading
  position text[],            -- for the cursor in that direction: a row's values, or the offset of the last page
  total bigint,               -- NULL if it is not asked for, or if `fetched` tells it
  grouping jsonb
$$);

-- The sort keys' values in one row of the page, as text that reads back exactly. `pick` is a template that takes that
-- row's from array_agg.
CREATE OR REPLACE FUNCTION sieve_internal.render_key_values(
  keys sieve_internal.sort_key[], key_names text[], alias text, pick text)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  term sieve_internal.term;
  value text;
  written text[];
BEGIN
  FOR i IN 1..cardinality(keys) LOOP
    term := keys[i].term;
    value := concat(alias, '.', key_names[i]);
    IF term.type = ANY ('{integer,bigint,text,character varying,uuid,numeric}'::regtype[]) THEN
      written := written || (format(pick, value) || '::pg_catalog.text');
    -- array_agg would add a dimension.
    ELSIF term.family = 'array' THEN
      written := written || format(pick, 'sieve_internal.write_exactly(' || value || ')');
    ELSE
      written := written || concat('sieve_internal.write_exactly(', format(pick, value), ')');
    END IF;
  END LOOP;
  RETURN concat('ARRAY[', array_to_string(written, ', '), ']');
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
-- Aggregates take the rows in the order of their subquery.
CREATE OR REPLACE FUNCTION sieve_internal.render_listing(plan sieve_internal.plan)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  alias CONSTANT text := (plan.context).alias;
  cells CONSTANT text := sieve_internal.free_alias('cells', alias);
  style CONSTANT sieve_internal.style := sieve_internal.style_of_results((plan.context).options);
  matching CONSTANT text := sieve_internal.render_matching(plan);
  backwards CONSTANT boolean := sieve_internal.reads_backwards(plan);
  outputs record;
  stored record;
  place text;
  on_page text;
  with_page text;
  page text;
  results text;
  pick text;
  check_sql text;
  position_sql text := 'NULL::pg_catalog.text[]';
  grouping_sql text := 'NULL::pg_catalog.jsonb';
BEGIN
  outputs := sieve_internal.render_outputs(plan.outputs, 0, plan.by_attnum, style);
  stored := sieve_internal.render_rows(plan, matching, outputs.fields, plan.page_limit + 1);

  IF NOT (plan.is_computed OR backwards OR plan.grouping IS NOT NULL) THEN
    page := concat('(', stored.sql, ') AS ', alias);
    results := concat('pg_catalog.array_to_json((pg_catalog.array_agg(pg_catalog.row_to_json(', cells, '.*)))[:',
      plan.page_limit, '])');
    pick := concat('(pg_catalog.array_agg(%s))[', plan.page_limit, ']');
  ELSE
    -- The rows are numbered, so that nothing is computed for the spare one.
    place := sieve_internal.free_column_name('place', (plan.context).readable);
    on_page := format('%s.%s OPERATOR(pg_catalog.<=) %s', alias, place, plan.page_limit);
    with_page := format('WITH page AS (SELECT *, pg_catalog.row_number() OVER () AS %s FROM (%s) AS stored%s) ',
      place, stored.sql, CASE WHEN backwards THEN format(' ORDER BY %s DESC', place) END);
    page := 'page AS ' || alias;
    results := format('pg_catalog.json_agg(%s.*) FILTER (WHERE %s)', cells, on_page);
    pick := CASE WHEN backwards THEN '(pg_catalog.array_agg(%s))[1]'
      ELSE concat('(pg_catalog.array_agg(%s))[', plan.page_limit, ']') END;
    IF plan.grouping IS NOT NULL THEN
      grouping_sql := sieve_internal.render_grouping(plan, matching, stored.key_names, place, style);
    END IF;
    IF plan.page_limit > 0
      AND plan.page_limit * outputs.most_rows > sieve_internal.option_max_limit((plan.context).options)
    THEN
      check_sql := sieve_internal.render_nested_count_check(outputs.counted, page, on_page, (plan.context).options);
    END IF;
  END IF;

  IF plan.is_keyed THEN
    position_sql := sieve_internal.render_key_values(plan.keys, stored.key_names, alias, pick);
  ELSIF plan.before = 'end' THEN
    position_sql := format('ARRAY[%s::pg_catalog.text]', sieve_internal.render_last_offset(matching, plan.page_limit));
  END IF;
  RETURN concat(with_page, 'SELECT ', results, ', pg_catalog.count(*), ', position_sql, ', ',
    sieve_internal.render_total(plan, matching), ', ', grouping_sql,
    ' FROM ', page, ', LATERAL (SELECT ', array_to_string(outputs.fields, ', '), ') AS ', cells, ' WHERE ' || check_sql);
END
$$;
