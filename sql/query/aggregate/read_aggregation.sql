-- The query of aggregate_records, read and checked.
CALL sieve_internal.declare_type('aggregation', $$
  plan sieve_internal.plan,   -- the source; and the outputs, order and page, over the subquery `grouped`
  keys sieve_internal.term[],  -- of `by`, over the table
  parts sieve_internal.aggregate_part[],
  computed sieve_internal.output[],  -- `by` and then the measures, over the subquery `measured`
  fill sieve_internal.fill,
  having_sql text,
  has_totals boolean
$$);

-- The entries of `by`, as outputs with sortable terms.
CREATE OR REPLACE FUNCTION sieve_internal.read_by(entries jsonb, context sieve_internal.context,
  OUT outputs sieve_internal.output[], OUT tally sieve_internal.tally)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  added record;
  path text;
BEGIN
  IF jsonb_typeof(entries) = 'array' THEN
    PERFORM sieve_internal.check_key_count(jsonb_array_length(entries), '/by');
    PERFORM sieve_internal.refuse_query_part(entry, '/by/' || (n - 1), 'one value, with "column" or "expr"')
    FROM jsonb_array_elements(entries) WITH ORDINALITY listed(entry, n)
    WHERE jsonb_typeof(entry) = 'object' AND NOT jsonb_strip_nulls(entry) ?| '{column,expr}';
  END IF;
  added := sieve_internal.add_outputs(entries, '/by', 0, 0, context, '{}');
  outputs := added.outputs;
  tally := added.tally;
  PERFORM sieve_internal.check_key_count(cardinality(outputs), '/by');

  context.guard := NULL;
  FOR i IN 1..cardinality(outputs) LOOP
    -- After a "*", the places of outputs are not those of entries.
    path := CASE WHEN cardinality(outputs) = jsonb_array_length(entries) THEN '/by/' || (i - 1) ELSE '/by' END;
    outputs[i].term := sieve_internal.sortable_term(outputs[i].term, path, context);
  END LOOP;
END
$$;

-- The context for `having` and `order`, whose columns are the outputs. No relation leads on from a group.
CREATE OR REPLACE FUNCTION sieve_internal.context_of_groups(
  outputs sieve_internal.output[], context sieve_internal.context)
RETURNS sieve_internal.context
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  SELECT coalesce(array_agg(output.term), '{}'), coalesce(array_agg(output.name), '{}')
  INTO context.columns, context.names FROM unnest(outputs) output;
  context.table_sql := 'The result of "by" and "measures"';
  context.options := context.options || '{"allow_relations": {}}';
  context.guard := NULL;
  RETURN context;
END
$$;

-- Adds `by` and `measures`.
CREATE OR REPLACE FUNCTION sieve_internal.plan_groups(plan sieve_internal.plan, query jsonb)
RETURNS sieve_internal.aggregation
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context sieve_internal.context := plan.context;
  groups record;
  names text[];
  measured record;
  aggregation sieve_internal.aggregation;
BEGIN
  groups := sieve_internal.read_by(coalesce(query -> 'by', '[]'), context);
  context.tally := groups.tally;
  aggregation.keys := '{}';
  aggregation.computed := groups.outputs;
  FOR i IN 1..cardinality(aggregation.computed) LOOP
    aggregation.keys := aggregation.keys || aggregation.computed[i].term;
    aggregation.computed[i].term.sql := 'measured.key_' || i;
    names := names || aggregation.computed[i].name;
  END LOOP;
  IF query ? 'fill' THEN
    aggregation.fill := sieve_internal.read_fill(query -> 'fill', query -> 'by', groups.outputs, context);
  END IF;

  IF NOT query ? 'measures' THEN
    -- The default is ours: like a page's count it needs no permission, and no registered function replaces it.
    context.options := context.options - 'allow_functions';
    context.registered := '{}';
    IF 'count' = ANY (names) THEN
      PERFORM sieve_internal.refuse_repeated_name('count', '/by');
    END IF;
  END IF;
  measured := sieve_internal.read_measures(
    coalesce(query -> 'measures', '[{"as": "count", "expr": {"count": []}}]'), '/measures', names, context);
  aggregation.computed := aggregation.computed || measured.measures;
  aggregation.parts := measured.parts;
  plan.context.tally := measured.tally;
  plan.outputs := (sieve_internal.store_outputs(aggregation.computed, 'grouped')).stored;
  aggregation.plan := plan;
  RETURN aggregation;
END
$$;

-- VOLATILE, so that it sees the catalogue as open_table does.
CREATE OR REPLACE FUNCTION sieve_internal.read_aggregation(rel oid, query jsonb, options jsonb, schemas name[])
RETURNS sieve_internal.aggregation
LANGUAGE plpgsql VOLATILE
AS $$
DECLARE
  aggregation sieve_internal.aggregation;
  plan sieve_internal.plan;
  groups sieve_internal.context;
  test sieve_internal.term;
BEGIN
  IF query -> 'filter' = 'null' THEN
    PERFORM sieve_internal.refuse_null_filter('/filter');
  ELSIF query -> 'having' = 'null' THEN
    PERFORM sieve_internal.raise_fault('invalid_expression', '/having',
      '"having" is null, which may be a slip. For all groups, leave it out or send {"and": []}.');
  END IF;
  query := sieve_internal.read_query_object(
    query, '{filter,by,measures,having,order,limit,offset,fill,totals}', '', 'the query');
  aggregation := sieve_internal.plan_groups(sieve_internal.plan_source(
    sieve_internal.open_context(rel, options, schemas, true), query -> 'filter', '/filter'), query);
  plan := aggregation.plan;

  groups := sieve_internal.context_of_groups(plan.outputs, plan.context);
  IF query ? 'having' THEN
    test := sieve_internal.compile_filter(query -> 'having', '/having', groups);
    aggregation.having_sql := test.sql;
    groups.tally := test.tally;
  END IF;
  plan.keys := sieve_internal.complete_order(
    sieve_internal.read_order(query -> 'order', '/order', groups), groups.columns[:cardinality(aggregation.keys)]);
  plan.page_limit := coalesce(sieve_internal.read_row_limit(query -> 'limit', '/limit', groups.options),
    least(100, sieve_internal.option_max_limit(groups.options)));
  -- Filled groups need no rows, so the table's size is no bound on the result.
  IF query ? 'fill' AND plan.page_limit::bigint * cardinality(plan.outputs)
    > greatest(500000, 50 * sieve_internal.option_max_limit(groups.options)::bigint)
  THEN
    PERFORM sieve_internal.raise_fault('limit_too_large', '/limit',
      'With "fill", so many groups and measures make too large a result. Ask for fewer of either.');
  END IF;
  plan.page_offset := coalesce(sieve_internal.read_whole_number(query -> 'offset', '/offset'), 0);
  aggregation.has_totals := sieve_internal.read_flag(query -> 'totals', '/totals') IS TRUE;
  aggregation.plan := plan;
  RETURN aggregation;
END
$$;
