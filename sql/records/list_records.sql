-- The statement for a page, and what finish_listing needs. One row more than the page tells whether another follows.
CREATE OR REPLACE FUNCTION sieve_internal.plan_listing(rel regclass, query jsonb, options jsonb,
  OUT sql text, OUT matching text, OUT wants_count boolean, OUT may_estimate boolean, OUT page_limit integer,
  OUT skipped bigint, OUT frame jsonb, OUT keys jsonb[], OUT context jsonb)
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  plan record;
  style jsonb;
  key_field text;
  place text;
  on_page text;
  term jsonb;
  pairs text[] := '{}';
  columns jsonb[] := '{}';
  last_values text[];
  numbered text;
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

  style := sieve_internal.result_style(context -> 'options') || '{"exact": true}';
  key_field := plan.query ->> 'keys';
  FOREACH term IN ARRAY plan.selected LOOP
    pairs := pairs || (quote_literal(term ->> key_field) || ', '
      || sieve_internal.build_result_value('page.' || quote_ident(term ->> 'name'), sieve_internal.type_of(term), style));
    columns := columns || jsonb_build_object(
      'name', term -> 'name', 'type', sieve_internal.type_id((term ->> 'declared')::oid), key_field, term -> key_field);
  END LOOP;
  IF plan.is_keyed THEN
    FOREACH term IN ARRAY keys LOOP
      last_values := last_values || format('sieve_internal.write_exactly(page.%s)', term ->> 'output');
    END LOOP;
  END IF;
  frame := jsonb_build_object('columns', columns, 'grouping', CASE WHEN plan.group_size > 0 THEN
    jsonb_build_object('columns', plan.query #> '{group,columns}', 'preproc', plan.query #> '{group,preproc}') END);

  place := sieve_internal.free_name('place', context);
  on_page := format('page.%s OPERATOR(pg_catalog.<=) %s', place, page_limit);
  numbered := format('SELECT *, pg_catalog.row_number() OVER () AS %s FROM (%s) AS stored', place, plan.rows_sql);
  sql := format('SELECT pg_catalog.jsonb_agg(%1$s) FILTER (WHERE %2$s), pg_catalog.count(*), %3$s, ',
    sieve_internal.build_json_object(pairs), on_page,
    CASE WHEN plan.is_keyed THEN format(
      'pg_catalog.jsonb_agg(pg_catalog.jsonb_build_array(%s)) FILTER (WHERE page.%s OPERATOR(pg_catalog.=) %s)',
      array_to_string(last_values, ', '), place, page_limit) ELSE 'NULL' END);
  sql := CASE WHEN plan.group_size = 0 THEN format('%sNULL FROM (%s) AS page', sql, numbered)
    ELSE format('WITH page AS MATERIALIZED (%s) %s%s FROM page', numbered, sql,
      sieve_internal.build_groups(keys[:plan.group_size], matching, place, on_page, key_field, style, context)) END;
END
$$;

-- The count, where the page itself shows it: it is not full, and it is known how many rows came before.
CREATE OR REPLACE FUNCTION sieve_internal.count_from_page(fetched bigint, page_limit integer, skipped bigint)
RETURNS bigint
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN fetched <= page_limit AND (fetched > 0 OR skipped = 0) THEN skipped + fetched END;

CREATE OR REPLACE FUNCTION sieve_internal.finish_listing(
  plan record, results jsonb, fetched bigint, last_values jsonb, groups jsonb, total bigint)
RETURNS jsonb
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  RETURN jsonb_build_object(
    'columns', plan.frame -> 'columns',
    'results', coalesce(results, '[]'),
    -- An estimate must not be below what was seen.
    'count', CASE WHEN plan.wants_count THEN greatest(total, CASE WHEN fetched > 0 THEN coalesce(plan.skipped, 0) + fetched END) END,
    'next_cursor', CASE WHEN fetched > plan.page_limit AND plan.page_limit > 0 THEN sieve_internal.encode_cursor(
      jsonb_build_object('order', sieve_internal.order_fingerprint(plan.keys, plan.context),
        'now', sieve_internal.format_moment(sieve_internal.option_now(plan.context -> 'options'), 'UTC', true))
      || CASE WHEN last_values IS NULL THEN jsonb_build_object('offset', plan.skipped + plan.page_limit)
        ELSE jsonb_build_object('values', last_values -> 0) END) END,
    'grouping', nullif(plan.frame -> 'grouping', 'null') || jsonb_build_object('groups', coalesce(groups, '[]')));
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
  last_values pg_catalog.jsonb;
  groups pg_catalog.jsonb;
  total bigint;
BEGIN
  plan := sieve_internal.plan_listing(rel, query, options);
  EXECUTE plan.sql INTO results, fetched, last_values, groups;
  total := sieve_internal.count_from_page(fetched, plan.page_limit, plan.skipped);
  IF total IS NULL AND plan.may_estimate THEN
    total := sieve_internal.estimate_rows(plan.matching);
  END IF;
  IF total IS NULL AND plan.wants_count THEN
    EXECUTE pg_catalog.concat('SELECT pg_catalog.count(*) ', plan.matching) INTO total;
  END IF;
  RETURN sieve_internal.finish_listing(plan, results, fetched, last_values, groups, total);
END
$$;

COMMENT ON FUNCTION sieve.list_records(regclass, jsonb, jsonb) IS
$$One page of a table or view, as {columns, results, count, next_cursor, grouping}.
Example: SELECT sieve.list_records('pg_class', '{"select": ["relname"], "order": [{"column": "relname"}], "limit": 2}');$$;
