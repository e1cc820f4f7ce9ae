-- The statement for a page, and what is needed to read its answer. One row more than the page tells whether another
-- follows.
CREATE OR REPLACE FUNCTION sieve_internal.plan_listing(rel regclass, query jsonb, options jsonb,
  OUT sql text, OUT matching text, OUT count_sql text, OUT may_estimate boolean, OUT page_limit integer,
  OUT skipped bigint, OUT columns jsonb[], OUT keys jsonb[], OUT context jsonb)
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
SET plan_cache_mode = force_generic_plan
SET enable_nestloop = on
AS $$
DECLARE
  plan record;
  style jsonb;
  key_field text;
  place text;
  term jsonb;
  fields text[] := '{}';
  last_values text[];
BEGIN
  plan := sieve_internal.plan_page(rel, query, options, 1);
  context := plan.context;
  keys := plan.keys;
  matching := plan.matching;
  page_limit := plan.page_limit;
  skipped := CASE WHEN NOT (plan.is_keyed AND plan.query ? 'after') THEN plan.page_offset END;
  IF plan.query ->> 'count' <> 'none' THEN
    count_sql := coalesce(plan.count_sql, 'SELECT pg_catalog.count(*) ' || matching);
  END IF;
  may_estimate := plan.query ->> 'count' = 'estimated'
    -- Statistics cover the rows outside a scope too.
    AND NOT options @? 'lax $.**.scope' AND NOT row_security_active(rel);

  style := sieve_internal.listing_style(context -> 'options');
  columns := '{}';
  key_field := plan.query ->> 'keys';
  FOREACH term IN ARRAY plan.selected LOOP
    fields := fields || concat(
      sieve_internal.build_result_value('page.' || quote_ident(term ->> 'name'), sieve_internal.type_of(term), style),
      ' AS ', quote_ident(term ->> key_field));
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

  -- Aggregates take the rows in the order of their subquery. jsonb_agg would take quadratic time over wide rows.
  sql := format('SELECT pg_catalog.array_agg(%s), %s, ', sieve_internal.build_json_object(fields),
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
