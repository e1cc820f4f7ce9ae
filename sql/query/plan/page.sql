CREATE OR REPLACE FUNCTION sieve_internal.plan_count(plan sieve_internal.plan, wanted jsonb)
RETURNS sieve_internal.plan
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF jsonb_typeof(wanted) = 'object' THEN
    wanted := sieve_internal.read_query_object(wanted, '{up_to}', '/count', 'count');
    plan.count_mode := 'up_to';
    plan.count_up_to := sieve_internal.read_whole_number(coalesce(wanted -> 'up_to', 'null'), '/count/up_to');
    RETURN plan;
  END IF;

  plan.count_mode := sieve_internal.read_choice(wanted, '{exact,estimated,none}', '/count');
  IF plan.count_mode = 'estimated' THEN
    -- Statistics cover the rows outside a scope too.
    IF (plan.context).options @? 'lax $.**.scope' OR row_security_active((plan.context).rel) THEN
      plan.count_mode := 'exact';
    -- Facets and totals read all rows anyway.
    ELSIF plan.unselected IS NOT NULL THEN
      plan.count_mode := 'exact';
    END IF;
  END IF;
  RETURN plan;
END
$$;

-- The path of the query's cursor, if it has one: /after or /before.
CREATE OR REPLACE FUNCTION sieve_internal.find_cursor_path(query jsonb, page_offset bigint)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF query ?& '{after,before}' THEN
    PERFORM sieve_internal.raise_fault('invalid_query', '/before',
      '"before" and "after" both say where the page is. Send one of them.');
  ELSIF page_offset <> 0 THEN
    PERFORM sieve_internal.raise_fault('invalid_query', '/offset', CASE WHEN query ? 'after'
      THEN '"offset" and "after" both say where the page starts. Leave out "offset" after the first page.'
      ELSE '"offset" and "before" both say where the page is. Leave out "offset".' END);
  END IF;
  RETURN CASE WHEN query ? 'after' THEN '/after' WHEN query -> 'before' <> '"end"' THEN '/before' END;
END
$$;

-- Puts the page after or before a cursor, or with none at the end. The plan must have its order.
CREATE OR REPLACE FUNCTION sieve_internal.plan_position(plan sieve_internal.plan, content jsonb, path text)
RETURNS sieve_internal.plan
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  plan.page_offset := NULL;
  IF content IS NULL THEN
    RETURN plan;
  ELSIF content ? 'values' <> plan.is_keyed OR content ->> 'order'
    <> sieve_internal.order_fingerprint(plan.keys, (plan.context).table_sql, (plan.context).options)
  THEN
    PERFORM sieve_internal.refuse_cursor('belongs to another table or order', path);
  ELSIF plan.is_keyed THEN
    plan.bounds := sieve_internal.read_cursor_values(content -> 'values', plan.keys, path);
  ELSIF plan.before IS NULL THEN
    plan.page_offset := (content -> 'offset')::bigint;
  ELSE
    plan.page_limit := least(plan.page_limit, (content -> 'offset')::bigint);
    plan.page_offset := (content -> 'offset')::bigint - plan.page_limit;
  END IF;
  RETURN plan;
END
$$;
