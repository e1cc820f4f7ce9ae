CREATE OR REPLACE FUNCTION sieve_internal.write_query(rel regclass, query jsonb, options jsonb, schemas name[])
RETURNS text
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
SET plan_cache_mode = force_generic_plan
SET quote_all_identifiers = off
SET array_nulls = on
AS $$
DECLARE
  plan CONSTANT sieve_internal.plan := sieve_internal.read_plan(rel, query, options, schemas, false);
  context CONSTANT sieve_internal.context := plan.context;
  outputs record;
  stored record;
  selection text;
  order_by text;
  check_sql text;
BEGIN
  outputs := sieve_internal.render_outputs(
    plan.outputs, 0, plan.by_attnum, sieve_internal.style_of_built_sql(context.options));
  stored := sieve_internal.render_rows(plan, sieve_internal.render_matching(plan), outputs.fields, plan.page_limit);
  selection := concat('SELECT ', array_to_string(outputs.fields, ', '), ' FROM ');
  IF sieve_internal.reads_backwards(plan) THEN
    order_by := sieve_internal.render_order(
      plan.keys, ARRAY(SELECT context.alias || '.' || name FROM unnest(stored.key_names) name), NULL);
  END IF;

  check_sql := sieve_internal.render_nested_count_check(plan, outputs.counted, outputs.most_rows, 'true');
  IF check_sql IS NOT NULL THEN
    RETURN concat('WITH page AS (', stored.sql, ') ', selection, 'page AS ', context.alias, check_sql, order_by);
  END IF;
  RETURN concat(selection, '(', stored.sql, ') AS ', context.alias, order_by);
END
$$;

CREATE OR REPLACE FUNCTION sieve.build_query(rel regclass, query jsonb DEFAULT '{}', options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE sql STABLE
RETURN sieve_internal.write_query(rel, query, options, current_schemas(true));

COMMENT ON FUNCTION sieve.build_query(regclass, jsonb, jsonb) IS
$$The SELECT for the page that list_records gives. Dates and times are formatted; other columns keep their types.
Example: SELECT sieve.build_query('pg_class', '{"select": ["relname"], "limit": 2}');$$;
