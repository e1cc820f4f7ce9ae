-- The plan and its statement. `to_estimate` is "FROM … WHERE …" if the count is to be estimated.
CREATE OR REPLACE FUNCTION sieve_internal.prepare_listing(rel regclass, query jsonb, options jsonb, schemas name[],
  OUT plan sieve_internal.plan, OUT sql text, OUT to_estimate text)
LANGUAGE plpgsql VOLATILE
SET search_path = pg_catalog, pg_temp
SET plan_cache_mode = force_generic_plan
SET quote_all_identifiers = off
AS $$
BEGIN
  plan := sieve_internal.read_plan(rel, query, options, schemas, true);
  IF plan.unselected IS NOT NULL THEN
    sql := sieve_internal.render_summarized_listing(plan);
    RETURN;
  END IF;
  sql := sieve_internal.render_listing(plan);
  IF plan.count_mode = 'estimated' THEN
    to_estimate := sieve_internal.render_matching(plan);
  END IF;
END
$$;

-- The cursor for the page that comes before; NULL at the start.
CREATE OR REPLACE FUNCTION sieve_internal.previous_cursor(plan sieve_internal.plan, listing sieve_internal.listing)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  start bigint;
BEGIN
  IF plan.page_limit = 0 THEN
    RETURN NULL;
  ELSIF plan.is_keyed THEN
    RETURN CASE WHEN listing.fetched > plan.page_limit
      THEN sieve_internal.write_cursor(plan, listing.position -> 0) END;
  END IF;
  start := coalesce(plan.page_offset, (listing.position -> 0)::bigint);
  RETURN CASE WHEN start > 0 THEN sieve_internal.write_cursor(plan, to_jsonb(start)) END;
END
$$;

-- The result, as JSON text.
CREATE OR REPLACE FUNCTION sieve_internal.write_listing(
  plan sieve_internal.plan, listing sieve_internal.listing, estimate bigint)
RETURNS text
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
SET quote_all_identifiers = off
AS $$
DECLARE
  is_full CONSTANT boolean := listing.fetched > plan.page_limit;
  total bigint := listing.total;
  next_cursor text := nullif(plan.before, 'end');
  -- Keys that a call gets only if it asks for them, each as ', "key": value'.
  more text;
  head text;
BEGIN
  IF plan.before IS NOT NULL THEN
    more := ', "previous_cursor": ' || coalesce(to_json(sieve_internal.previous_cursor(plan, listing)), 'null');
  ELSIF is_full AND plan.page_limit > 0 THEN
    next_cursor := sieve_internal.write_cursor(plan,
      coalesce(listing.position -> 0, to_jsonb(plan.page_offset + plan.page_limit)));
  END IF;

  IF total IS NULL AND plan.count_mode <> 'none' THEN
    IF NOT is_full AND (listing.fetched > 0 OR plan.page_offset = 0) AND plan.before IS NULL THEN
      total := plan.page_offset + listing.fetched;
    END IF;
    -- An estimate must not be below what the page has shown.
    total := coalesce(total,
      greatest(estimate, CASE WHEN listing.fetched > 0 THEN coalesce(plan.page_offset, 0) + listing.fetched END));
  END IF;
  IF plan.count_up_to IS NOT NULL THEN
    more := concat(more, ', "count_is_exact": ', to_json(total <= plan.count_up_to));
    total := least(total, plan.count_up_to);
  END IF;
  IF plan.unselected IS NOT NULL THEN
    more := concat(more, ', "totals": ' || listing.totals, ', "facets": ' || listing.facets);
  END IF;

  head := concat('{"columns": ', array_to_json(sieve_internal.describe_outputs(plan.outputs, plan.by_attnum)),
    ', "count": ', coalesce(total::text, 'null'), ', "next_cursor": ', coalesce(to_json(next_cursor), 'null'),
    ', "grouping": ', coalesce(listing.grouping, 'null'), more, ', "results": ');
  -- The results may be megabytes, which concat would copy three times.
  IF starts_with(listing.results, '[') THEN
    RETURN head || listing.results || '}';
  END IF;
  RETURN (head || '[') || coalesce(listing.results, '') || ']}';
END
$$;

-- For an estimate that turned out to be of no use.
CREATE OR REPLACE FUNCTION sieve_internal.render_counted_listing(plan sieve_internal.plan)
RETURNS text
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  plan.count_mode := 'exact';
  RETURN sieve_internal.render_listing(plan);
END
$$;

-- Where the planner expects few rows to pass the filter, it would look for duplicates anew for each one.
CREATE OR REPLACE FUNCTION sieve_internal.run_without_loops(sql text)
RETURNS sieve_internal.listing
LANGUAGE plpgsql VOLATILE
SET enable_nestloop = off
AS $$
DECLARE
  listing sieve_internal.listing;
BEGIN
  EXECUTE sql INTO listing;
  RETURN listing;
END
$$;

-- VOLATILE for the reason in core/locks.sql. It keeps the caller's search_path, which the table's policies and views
-- may need, so every name here has its schema. The JIT would take longer to compile a page's statement than it saves.
CREATE OR REPLACE FUNCTION sieve_internal.run_listing(rel regclass, query jsonb, options jsonb)
RETURNS text
LANGUAGE plpgsql VOLATILE
SET extra_float_digits = 1
SET bytea_output = 'hex'
SET array_nulls = on
SET jit = off
AS $$
DECLARE
  prepared record;
  estimate bigint;
  listing sieve_internal.listing;
BEGIN
  prepared := sieve_internal.prepare_listing(rel, query, options, pg_catalog.current_schemas(true));
  IF prepared.to_estimate IS NOT NULL THEN
    estimate := sieve_internal.estimate_rows(prepared.to_estimate);
    IF estimate IS NULL THEN
      prepared.sql := sieve_internal.render_counted_listing(prepared.plan);
    END IF;
  END IF;

  IF (prepared.plan).duplicates IS NULL THEN
    EXECUTE prepared.sql INTO listing;
  ELSE
    listing := sieve_internal.run_without_loops(prepared.sql);
  END IF;
  RETURN sieve_internal.write_listing(prepared.plan, listing, estimate);
END
$$;

CREATE OR REPLACE FUNCTION sieve.list_records(rel regclass, query jsonb DEFAULT '{}', options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN sieve_internal.run_listing(rel, query, options)::pg_catalog.jsonb;
END
$$;

COMMENT ON FUNCTION sieve.list_records(regclass, jsonb, jsonb) IS
$$One page of a table or view, as {columns, results, count, next_cursor, grouping}.
Example: SELECT sieve.list_records('pg_am', '{"select": ["amname"], "order": [{"column": "amname"}], "limit": 2}');$$;

CREATE OR REPLACE FUNCTION sieve.list_records_as_text(
  rel regclass, query jsonb DEFAULT '{}', options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN sieve_internal.run_listing(rel, query, options);
END
$$;

COMMENT ON FUNCTION sieve.list_records_as_text(regclass, jsonb, jsonb) IS
$$What list_records gives, as JSON text. For a large page that is only passed on, it takes half the time.
Example: SELECT sieve.list_records_as_text('pg_class', '{"select": ["relname"], "limit": 2}');$$;
