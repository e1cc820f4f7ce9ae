-- A name for a column of ours that none of the table's has.
CREATE OR REPLACE FUNCTION sieve_internal.free_column_name(name text, taken text[])
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  WHILE name = ANY (taken) LOOP
    name := name || '_';
  END LOOP;
  RETURN name;
END
$$;

-- Reads the stretches one after the other, each only if the page is not yet full. As one condition with OR, they could
-- not start in the middle of an index.
CREATE OR REPLACE FUNCTION sieve_internal.join_stretches(
  selection text, conditions text[], order_by text, outer_order_by text, row_limit bigint)
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  stretches text[];
  so_far text;
BEGIN
  FOR i IN 1..cardinality(conditions) LOOP
    stretches := stretches || format('stretch_%s AS (%s AND %s%s%s LIMIT %s)', i, selection, conditions[i],
      ' AND NOT EXISTS (' || so_far || ' OFFSET ' || (row_limit - 1) || ')', order_by, row_limit);
    so_far := concat_ws(' UNION ALL ', so_far, 'TABLE stretch_' || i);
  END LOOP;
  RETURN format('WITH %s %s%s LIMIT %s', array_to_string(stretches, ', '), so_far, outer_order_by, row_limit);
END
$$;

-- With no key to sort backwards by, the last page is found by counting.
CREATE OR REPLACE FUNCTION sieve_internal.render_last_offset(matching text, page_limit integer)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN format(
  'GREATEST((SELECT pg_catalog.count(*) %s) OPERATOR(pg_catalog.-) %s::bigint, 0)', matching, page_limit);

-- Whether the page is read backwards, from its last row.
CREATE OR REPLACE FUNCTION sieve_internal.reads_backwards(plan sieve_internal.plan)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN plan.before IS NOT NULL AND plan.is_keyed;

-- The SELECT of the page's stored values, in the order in which they are read. `fields` is the SQL of the outputs, and
-- `key_names` are the columns that hold the sort keys.
CREATE OR REPLACE FUNCTION sieve_internal.render_rows(plan sieve_internal.plan, matching text, fields text[],
  row_limit bigint, OUT sql text, OUT key_names text[])
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := plan.context;
  keys sieve_internal.sort_key[] := plan.keys;
  output sieve_internal.output;
  key sieve_internal.sort_key;
  names text[] := '{}';
  stored text[] := '{}';
  conditions text[];
  order_by text;
  start text := nullif(plan.page_offset, 0);
BEGIN
  FOREACH output IN ARRAY plan.outputs LOOP
    CONTINUE WHEN NOT output.is_plain OR output.parent <> 0;
    names := names || output.name;
    stored := stored || (output.term).sql;
  END LOOP;
  FOREACH key IN ARRAY keys LOOP
    IF (key.term).sql = ANY (stored) THEN
      key_names := key_names || quote_ident((key.term).column_name);
    ELSE
      key_names := key_names || sieve_internal.free_column_name('sort_key_' || cardinality(stored), context.readable);
      stored := stored || concat((key.term).sql, ' AS ', key_names[cardinality(key_names)]);
    END IF;
  END LOOP;
  IF plan.is_computed THEN
    stored := stored || sieve_internal.columns_used_in(array_to_string(fields, ', '), context.alias,
      ARRAY(SELECT name FROM unnest(context.readable) name WHERE name <> ALL (names)));
  END IF;
  sql := concat('SELECT ', array_to_string(stored, ', '), ' ', matching);

  IF sieve_internal.reads_backwards(plan) THEN
    keys := sieve_internal.reverse_order(keys);
  ELSIF plan.before = 'end' THEN
    start := sieve_internal.render_last_offset(matching, plan.page_limit);
  END IF;
  order_by := sieve_internal.render_order(keys, NULL, plan.tie_breakers);
  IF plan.bounds IS NOT NULL THEN
    conditions := sieve_internal.render_stretches(keys, plan.bounds, plan.before IS NOT NULL, context);
    -- Each stretch repeats the filter and the keys.
    IF cardinality(conditions) BETWEEN 2 AND 16 AND plan.duplicates IS NULL AND row_limit > 0
      AND octet_length(sql)::bigint * cardinality(conditions) < 300000 AND (context.tally).relations <= 6
    THEN
      sql := sieve_internal.join_stretches(
        sql, conditions, order_by, sieve_internal.render_order(keys, key_names, NULL), row_limit);
      RETURN;
    END IF;
    sql := concat(sql, ' AND (', coalesce(nullif(array_to_string(conditions, ' OR '), ''), 'false'), ')');
  END IF;
  sql := concat(sql, order_by, ' LIMIT ', row_limit, ' OFFSET ' || start);
END
$$;
