CREATE OR REPLACE FUNCTION sieve_internal.plan_order(plan sieve_internal.plan, query jsonb)
RETURNS sieve_internal.plan
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context sieve_internal.context := plan.context;
  row_key CONSTANT sieve_internal.term[] := sieve_internal.find_row_key(context);
  keys sieve_internal.sort_key[] := sieve_internal.read_order(query -> 'order', '/order', context);
  groups sieve_internal.sort_key[];
BEGIN
  context.tally := sieve_internal.tally_after(keys, context.tally);
  IF query ? 'group' THEN
    groups := sieve_internal.read_group(query -> 'group', keys, plan.by_attnum, context);
    context.tally := sieve_internal.tally_after(groups, context.tally);
    keys := groups || keys;
    plan.grouping := query -> 'group';
  END IF;
  plan.context := context;
  plan.keys := sieve_internal.complete_order(keys, row_key);
  plan.is_keyed := sieve_internal.is_total_key(row_key, context);
  IF NOT plan.is_keyed THEN
    plan.tie_breakers := sieve_internal.find_tie_breakers(context);
  END IF;
  RETURN plan;
END
$$;

-- Reads the query of list_records and build_query. VOLATILE, so that it sees the catalogue as open_table does.
CREATE OR REPLACE FUNCTION sieve_internal.read_plan(
  rel oid, query jsonb, options jsonb, schemas name[], reads_rows boolean)
RETURNS sieve_internal.plan
LANGUAGE plpgsql VOLATILE
AS $$
DECLARE
  page_offset bigint;
  cursor_path text;
  cursor_content jsonb;
  context sieve_internal.context;
  plan sieve_internal.plan;
BEGIN
  IF query -> 'filter' = 'null' THEN
    PERFORM sieve_internal.refuse_null_filter('/filter');
  END IF;
  query := sieve_internal.read_query_object(query,
    '{filter,select,order,limit,offset,after,before,count,duplicate_only,group,keys,totals,facets}', '', 'the query');
  page_offset := coalesce(sieve_internal.read_whole_number(query -> 'offset', '/offset'), 0);
  context := sieve_internal.open_context(rel, options, schemas, reads_rows);
  IF query ?| '{after,before}' THEN
    cursor_path := sieve_internal.find_cursor_path(query, page_offset);
  END IF;
  IF cursor_path IS NOT NULL THEN
    cursor_content := sieve_internal.decode_cursor(query -> substr(cursor_path, 2), cursor_path);
    -- "last 3 hours" must not drift from page to page.
    context.options := context.options || jsonb_build_object('now', cursor_content -> 'now');
  END IF;

  plan := sieve_internal.plan_source(context, query -> 'filter', '/filter');
  IF query ?| '{facets,totals}' THEN
    plan := sieve_internal.plan_summary(plan, query);
  END IF;
  IF query ? 'duplicate_only' THEN
    plan := sieve_internal.plan_duplicates_only(plan, query -> 'duplicate_only');
  END IF;
  plan.by_attnum := query ? 'keys' AND sieve_internal.read_choice(query -> 'keys', '{name,attnum}', '/keys') = 'attnum';
  plan := sieve_internal.plan_order(sieve_internal.plan_outputs(plan, query -> 'select'), query);

  plan.page_limit := coalesce(sieve_internal.read_row_limit(query -> 'limit', '/limit', context.options),
    least(100, sieve_internal.option_max_limit(context.options)));
  plan.page_offset := page_offset;
  IF query ?| '{after,before}' THEN
    plan.before := query ->> 'before';
    plan := sieve_internal.plan_position(plan, cursor_content, cursor_path);
  END IF;
  plan.count_mode := 'exact';
  IF query ? 'count' THEN
    RETURN sieve_internal.plan_count(plan, query -> 'count');
  END IF;
  RETURN plan;
END
$$;
