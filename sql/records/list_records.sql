-- The statement for a page, and what is needed to read its answer. One row more than the page tells whether another follows.
CREATE OR REPLACE FUNCTION sieve_internal.plan_listing(rel regclass, query jsonb, options jsonb,
  OUT sql text, OUT matching text, OUT wants_count boolean, OUT may_estimate boolean, OUT page_limit integer,
  OUT skipped bigint, OUT columns jsonb[], OUT keys jsonb[], OUT context jsonb)
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
SET plan_cache_mode = force_generic_plan
AS $$
DECLARE
  plan record;
  style jsonb;
  key_field text;
  place text;
  term jsonb;
  pairs text[] := '{}';
  last_values text[];
BEGIN
  plan := sieve_internal.plan_page(rel, query, options, 1);
  context := plan.context;
  keys := plan.keys;
  matching := plan.matching;
  page_limit := plan.page_limit;
  skipped := CASE WHEN NOT (plan.is_keyed AND plan.query ? 'after') THEN plan.page_offset END;
  wants_count := plan.query ->> 'count' <> 'none';
  may_estimate := plan.query ->> 'count' = 'estimated'
    -- Statistics cover the rows outside a scope too.
    AND NOT options @? 'lax $.**.scope' AND NOT row_security_active(rel);

  style := sieve_internal.listing_style(context -> 'options');
  columns := '{}';
  key_field := plan.query ->> 'keys';
  FOREACH term IN ARRAY plan.selected LOOP
    pairs := pairs || (quote_literal(term ->> key_field) || ', '
      || sieve_internal.build_result_value('page.' || quote_ident(term ->> 'name'), sieve_internal.type_of(term), style));
    columns := columns || jsonb_build_object(
      'name', term -> 'name', 'type', sieve_internal.type_id((term ->> 'declared')::oid), key_field, term -> key_field);
  END LOOP;
  IF plan.is_keyed THEN
    FOREACH term IN ARRAY keys LOOP
      last_values := last_values || format(CASE WHEN sieve_internal.family_of(term) = 'array'
        THEN '(pg_catalog.array_agg(sieve_internal.write_exactly(page.%s)))[%s]'
        ELSE 'sieve_internal.write_exactly((pg_catalog.array_agg(page.%s))[%s])' END, term ->> 'output', page_limit);
    END LOOP;
  END IF;

  -- Aggregates take the rows in the order of their subquery.
  sql := format('SELECT pg_catalog.jsonb_agg(%s), %s, ', sieve_internal.build_json_object(pairs),
    coalesce('ARRAY[' || array_to_string(last_values, ', ') || ']', 'NULL'));
  IF NOT plan.query ? 'group' THEN
    sql := format('%sNULL FROM (%s) AS page', sql, plan.rows_sql);
  ELSE
    place := sieve_internal.free_name('place', context);
    sql := format('WITH page AS MATERIALIZED (SELECT *, pg_catalog.row_number() OVER () AS %s FROM (%s) AS stored) '
      '%spg_catalog.jsonb_set(%L, ''{groups}'', COALESCE(%s, ''[]'')) FROM page', place, plan.rows_sql, sql,
      jsonb_build_object('columns', plan.query #> '{group,columns}', 'preproc', plan.query #> '{group,preproc}'),
      sieve_internal.build_groups(keys, matching, place, page_limit, key_field, style, context));
  END IF;
END
$$;

-- The count, where the page itself shows it: it is not full, and it is known how many rows came before.
CREATE OR REPLACE FUNCTION sieve_internal.count_from_page(fetched bigint, page_limit integer, skipped bigint)
RETURNS bigint
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN fetched <= page_limit AND (fetched > 0 OR skipped = 0) THEN skipped + fetched END;

CREATE OR REPLACE FUNCTION sieve_internal.build_next_cursor(plan record, last_values text[])
RETURNS text
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  IF plan.page_limit = 0 THEN
    RETURN NULL;
  END IF;
  RETURN sieve_internal.encode_cursor(jsonb_build_object(
    'order', sieve_internal.order_fingerprint(plan.keys, plan.context),
    'now', sieve_internal.format_moment(sieve_internal.option_now(plan.context -> 'options'), 'UTC', true),
    CASE WHEN last_values IS NULL THEN 'offset' ELSE 'values' END,
    coalesce(to_jsonb(last_values), to_jsonb(plan.skipped + plan.page_limit))));
END
$$;

-- It keeps the caller's search_path, which the table's policies and views may need, so every name here has its schema.
-- Being STABLE, its statements share one snapshot.
CREATE OR REPLACE FUNCTION sieve.list_records(rel regclass, query jsonb DEFAULT '{}', options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE plpgsql STABLE
SET extra_float_digits = 1
AS $$
DECLARE
  plan record;
  results pg_catalog.jsonb;
  fetched bigint;
  last_values pg_catalog.text[];
  grouping_result pg_catalog.jsonb;
  next_cursor pg_catalog.text;
  total bigint;
BEGIN
  plan := sieve_internal.plan_listing(rel, query, options);
  EXECUTE plan.sql INTO results, last_values, grouping_result;
  fetched := coalesce(pg_catalog.jsonb_array_length(results), 0);
  IF fetched OPERATOR(pg_catalog.>) plan.page_limit THEN
    results := results OPERATOR(pg_catalog.-) plan.page_limit;
    next_cursor := sieve_internal.build_next_cursor(plan, last_values);
  END IF;

  IF plan.wants_count THEN
    total := sieve_internal.count_from_page(fetched, plan.page_limit, plan.skipped);
    IF total IS NULL AND plan.may_estimate THEN
      total := sieve_internal.estimate_rows(plan.matching, fetched, plan.skipped);
    END IF;
    IF total IS NULL THEN
      EXECUTE pg_catalog.concat('SELECT pg_catalog.count(*) ', plan.matching) INTO total;
    END IF;
  END IF;
  RETURN pg_catalog.jsonb_build_object('columns', plan.columns, 'results', coalesce(results, '[]'), 'count', total,
    'next_cursor', next_cursor, 'grouping', grouping_result);
END
$$;

COMMENT ON FUNCTION sieve.list_records(regclass, jsonb, jsonb) IS
$$One page of a table or view, as {columns, results, count, next_cursor, grouping}.
Example: SELECT sieve.list_records('pg_class', '{"select": ["relname"], "order": [{"column": "relname"}], "limit": 2}');$$;
