-- A name for a column of ours that none of the table's has.
CREATE OR REPLACE FUNCTION sieve_internal.free_name(name text, context jsonb)
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  WHILE context #> ARRAY['columns', name] IS NOT NULL LOOP
    name := name || '_';
  END LOOP;
  RETURN name;
END
$$;

-- Reads a query, for list_records and for build_query.
--   selected  the terms of the result's columns
--   keys      the sort keys, groups first, each with its `output` name in `rows_sql`
--   matching  "FROM … WHERE …" for all rows that count
--   rows_sql  the page's stored values in order, with `spare_rows` more
--   is_keyed  whether a cursor can hold values
CREATE OR REPLACE FUNCTION sieve_internal.plan_page(rel oid, INOUT query jsonb, options jsonb, spare_rows integer,
  OUT context jsonb, OUT selected jsonb[], OUT keys jsonb[], OUT group_size integer, OUT is_keyed boolean,
  OUT page_limit integer, OUT page_offset bigint, OUT matching text, OUT rows_sql text, OUT extra_outputs boolean)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  previous jsonb;
  condition text;
  row_key jsonb[];
  order_keys jsonb[];
  selection text;
  order_by text;
  conditions text[];
  outputs text[] := '{}';
  term jsonb;
BEGIN
  query := sieve_internal.read_query_object(query,
    '{filter,select,order,limit,offset,after,count,duplicate_only,group,keys}', '', 'the query');
  query := query || jsonb_build_object(
    'count', sieve_internal.read_choice(query -> 'count', '{exact,estimated,none}', '/count'),
    'keys', sieve_internal.read_choice(query -> 'keys', '{name,attnum}', '/keys'));
  context := sieve_internal.open_context(rel, options);
  page_limit := sieve_internal.read_limit(query -> 'limit', context -> 'options');
  -- No table is long enough to tell a larger offset from this one.
  page_offset := least(coalesce(sieve_internal.read_row_count(query -> 'offset', '/offset'), 0), 1e17);
  IF query ? 'after' THEN
    IF page_offset > 0 THEN
      PERFORM sieve_internal.raise_fault('invalid_query', '/offset',
        '"offset" and "after" both say where the page starts. Leave out "offset" after the first page.');
    END IF;
    previous := sieve_internal.decode_cursor(query -> 'after');
    context := jsonb_set(context, '{options,now}', previous -> 'now');
  END IF;

  selected := CASE WHEN query ? 'select' THEN sieve_internal.read_columns(query -> 'select', 0, '/select', context)
    ELSE sieve_internal.visible_columns(context) END;
  IF query ? 'filter' THEN
    condition := sieve_internal.compile_filter(query -> 'filter', '/filter', context);
  END IF;
  condition := sieve_internal.within_scope(condition, context);
  IF query ? 'duplicate_only' THEN
    condition := condition || ' AND ' || sieve_internal.build_duplicate_test(query -> 'duplicate_only', condition, context);
  END IF;
  matching := format('FROM %s AS %s WHERE %s', context ->> 'table', context ->> 'alias', condition);

  order_keys := CASE WHEN query ? 'order' THEN sieve_internal.read_order(query -> 'order', context) ELSE '{}' END;
  keys := CASE WHEN query ? 'group' THEN sieve_internal.read_group(query -> 'group', order_keys, context) ELSE '{}' END;
  group_size := cardinality(keys);
  row_key := sieve_internal.find_row_key(context);
  keys := sieve_internal.append_sort_keys(keys, order_keys || row_key);
  is_keyed := row_key IS NOT NULL AND NOT sieve_internal.has_heirs(context);

  IF previous IS NOT NULL THEN
    IF previous ->> 'order' <> sieve_internal.order_fingerprint(keys, context)
      OR (jsonb_typeof(previous -> 'values') = 'array' IS TRUE) <> is_keyed
    THEN
      PERFORM sieve_internal.refuse_cursor('belongs to another table or order');
    ELSIF is_keyed THEN
      conditions := sieve_internal.conditions_after(keys, sieve_internal.read_cursor_values(previous -> 'values', keys), context);
      -- Each stretch repeats the filter, and the search for duplicates with it.
      IF query ? 'duplicate_only' OR cardinality(conditions) > 6 THEN
        conditions := ARRAY['(' || array_to_string(conditions, ' OR ') || ')'];
      END IF;
    ELSE
      page_offset := previous ->> 'offset';
    END IF;
  END IF;

  FOREACH term IN ARRAY selected LOOP
    outputs := outputs || (term ->> 'sql');
  END LOOP;
  FOR i IN 1..cardinality(keys) LOOP
    IF keys[i] ->> 'sql' = ANY (outputs) AND keys[i] ? 'attnum' THEN
      keys[i] := keys[i] || jsonb_build_object('output', quote_ident(keys[i] ->> 'name'));
    ELSIF spare_rows > 0 OR cardinality(conditions) > 1 THEN
      keys[i] := keys[i] || jsonb_build_object('output', sieve_internal.free_name('sort_key_' || i, context));
      outputs := outputs || format('%s AS %s', keys[i] ->> 'sql', keys[i] ->> 'output');
    END IF;
  END LOOP;
  extra_outputs := cardinality(outputs) > cardinality(selected);

  selection := format('SELECT %s %s', array_to_string(outputs, ', '), matching);
  order_by := sieve_internal.order_clause(sieve_internal.build_order(keys, 'sql')
    || CASE WHEN NOT is_keyed THEN sieve_internal.keyless_order(context) END);
  rows_sql := CASE
    WHEN cardinality(conditions) > 1 AND page_limit + spare_rows > 0 THEN sieve_internal.build_stretches(selection, conditions,
      order_by, sieve_internal.order_clause(sieve_internal.build_order(keys, 'output')), page_limit + spare_rows)
    ELSE concat(selection, ' AND ' || conditions[1], order_by, ' LIMIT ', page_limit + spare_rows, ' OFFSET ' || nullif(page_offset, 0))
  END;
END
$$;
