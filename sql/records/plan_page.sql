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
--   selected       the terms of the result's columns
--   keys           the sort keys, groups first, each with its `output` name in `rows_sql`
--   matching       "FROM … WHERE …" for all rows that count
--   rows_sql       the page's stored values in order, with `spare_rows` more
--   is_keyed       whether a cursor can hold values
--   extra_outputs  true if `rows_sql` has more than the selected columns
--   count_sql      a better way to count than over `matching`, if there is one
CREATE OR REPLACE FUNCTION sieve_internal.plan_page(rel oid, INOUT query jsonb, options jsonb, spare_rows integer,
  OUT context jsonb, OUT selected jsonb[], OUT keys jsonb[], OUT is_keyed boolean,
  OUT page_limit integer, OUT page_offset bigint, OUT matching text, OUT rows_sql text, OUT extra_outputs boolean,
  OUT count_sql text)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  previous jsonb;
  condition text;
  duplicates record;
  row_key jsonb[];
  conditions text[];
  outputs text[];
  term jsonb;
  order_by text;
BEGIN
  query := sieve_internal.read_query(query);
  context := sieve_internal.open_context(rel, options);
  page_limit := sieve_internal.read_limit(query -> 'limit', options);
  page_offset := query -> 'offset';
  IF query ? 'after' THEN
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
    duplicates := sieve_internal.plan_duplicates(query -> 'duplicate_only', condition, context);
    condition := condition || ' AND ' || duplicates.test;
    count_sql := duplicates.count_sql;
  END IF;
  matching := format('FROM %s AS %s WHERE %s', context ->> 'table', context ->> 'alias', condition);

  row_key := sieve_internal.find_row_key(context);
  is_keyed := row_key IS NOT NULL AND (context -> 'has_children' = 'false' OR NOT sieve_internal.has_heirs(context));
  IF query ?| '{order,group}' THEN
    keys := sieve_internal.read_sort_keys(query, row_key, context);
  ELSE
    keys := coalesce(row_key, '{}');
  END IF;
  IF previous IS NOT NULL THEN
    conditions := sieve_internal.resume_at(previous, keys, is_keyed, query ? 'duplicate_only', context);
    page_offset := CASE WHEN is_keyed THEN 0 ELSE (previous ->> 'offset')::bigint END;
  END IF;

  FOREACH term IN ARRAY selected LOOP
    outputs := outputs || (term ->> 'sql');
  END LOOP;
  FOR i IN 1..cardinality(keys) LOOP
    IF keys[i] ->> 'sql' = ANY (outputs) AND keys[i] ? 'attnum' THEN
      keys[i] := jsonb_set(keys[i], '{output}', to_jsonb(quote_ident(keys[i] ->> 'name')));
    ELSIF spare_rows > 0 OR cardinality(conditions) > 1 THEN
      keys[i] := jsonb_set(keys[i], '{output}', to_jsonb(sieve_internal.free_name('sort_key_' || i, context)));
      outputs := outputs || format('%s AS %s', keys[i] ->> 'sql', keys[i] ->> 'output');
      extra_outputs := true;
    END IF;
  END LOOP;

  order_by := sieve_internal.build_order(keys, 'sql',
    CASE WHEN NOT is_keyed THEN sieve_internal.keyless_order(context) END);
  IF cardinality(conditions) > 1 AND page_limit + spare_rows > 0 THEN
    rows_sql := sieve_internal.build_stretches(
      concat('SELECT ', array_to_string(outputs, ', '), ' ', matching), conditions,
      order_by, sieve_internal.build_order(keys, 'output', NULL), page_limit + spare_rows);
  ELSE
    rows_sql := concat('SELECT ', array_to_string(outputs, ', '), ' ', matching, ' AND ' || conditions[1], order_by,
      ' LIMIT ', page_limit + spare_rows, ' OFFSET ' || nullif(page_offset, 0)::text);
  END IF;
END
$$;
