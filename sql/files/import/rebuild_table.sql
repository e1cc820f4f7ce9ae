-- A file's dates owe nothing to the server's DateStyle, so an order that matters must be named.
CREATE OR REPLACE FUNCTION sieve_internal.require_date_order(change sieve_internal.type_change)
RETURNS void
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  subject CONSTANT jsonb := sieve_internal.make_subject(change.rel, change.name, change.caller_path);
  dates CONSTANT jsonb := jsonb_path_query_first(sieve_internal.reading_families(), '$[*] ? (@.name == "date")');
  ambiguous text[];
BEGIN
  IF change.options ? 'date_order'
    OR sieve_internal.type_family(sieve_internal.base_type(change.target)) IS DISTINCT FROM 'moment' THEN
    RETURN;
  END IF;
  ambiguous := sieve_internal.find_cells(subject, format('%s OPERATOR(pg_catalog.!~~) %L AND %s AND NOT %s',
    subject ->> 'cell', '____-__-%', sieve_internal.build_match(subject, dates ->> 'depends'),
    sieve_internal.build_match(subject, dates ->> 'unless')), 1);
  IF ambiguous <> '{}' THEN
    RAISE invalid_datetime_format USING MESSAGE = format(
      'Column %s cannot become %s until the option date_order says how to read values such as %s.',
      change.title, change.label, sieve_internal.quote_value(ambiguous[1]));
  END IF;
END
$$;

-- Raises if a column's values could be converted only by a guess, and names the option that would settle it.
CREATE OR REPLACE FUNCTION sieve_internal.require_no_guess(change sieve_internal.type_change)
RETURNS void
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  missing text;
BEGIN
  PERFORM sieve_internal.require_date_order(change);
  missing := sieve_internal.explain_missing_option(change);
  IF missing IS NOT NULL THEN
    RAISE invalid_parameter_value USING MESSAGE = missing;
  END IF;
END
$$;

-- A sentence to add where a cell was refused with this SQLSTATE. In a file, what cannot be read is often a marker.
CREATE OR REPLACE FUNCTION sieve_internal.advise_null_values(state text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN state IN ('22P02', '22007') THEN ' What stands for no value belongs in the option null_values.' ELSE ''
END;

-- Replaces the bare table that an import has just filled by one with only the `wanted` columns, in their new types.
-- ALTER TABLE would take minutes for a few hundred columns. Rows keep the order of `order_column`, or else their own.
CREATE OR REPLACE FUNCTION sieve_internal.rebuild_table(
  rel regclass, wanted jsonb, options jsonb, order_column text,
  schemas name[] DEFAULT current_schemas(true), caller_path text DEFAULT current_setting('search_path'))
RETURNS void
LANGUAGE plpgsql
SET search_path = pg_catalog, pg_temp
SET DateStyle = 'ISO'
SET jit = off
SET plan_cache_mode = force_generic_plan
-- Either would shuffle the rows.
SET synchronize_seqscans = off
SET max_parallel_workers_per_gather = 0
AS $$
DECLARE
  table_name CONSTANT text := sieve_internal.table_sql(rel);
  changes CONSTANT sieve_internal.type_change[] :=
    sieve_internal.plan_type_changes(rel, wanted, sieve_internal.check_options(options), schemas, caller_path);
  change sieve_internal.type_change;
  selected text;
BEGIN
  FOREACH change IN ARRAY changes LOOP
    PERFORM sieve_internal.require_no_guess(change);
  END LOOP;

  -- A new column would otherwise take the collation that its conversion works in.
  SELECT string_agg(concat(coalesce(planned.conversion, quote_ident(a.name)),
    ' COLLATE ' || c.collnamespace::regnamespace || '.' || quote_ident(c.collname), ' AS ', quote_ident(a.name)),
    ', ' ORDER BY number)
  INTO selected
  FROM sieve_internal.allowed_attributes(rel, '{}') a
    LEFT JOIN unnest(changes) planned ON planned.attnum = a.number
    LEFT JOIN pg_type t ON t.oid = planned.target
    LEFT JOIN pg_collation c ON c.oid = t.typcollation
  WHERE wanted ? a.name;

  PERFORM sieve_internal.execute_as_caller(
    format('ALTER TABLE %s RENAME TO %I', table_name, 'sieve_import_' || rel::oid), caller_path);
  BEGIN
    PERFORM sieve_internal.execute_as_caller(format('CREATE TABLE %s AS SELECT %s FROM %s %s', table_name, selected,
      sieve_internal.table_sql(rel), 'ORDER BY ' || quote_ident(order_column)), caller_path);
  EXCEPTION WHEN data_exception OR integrity_constraint_violation OR program_limit_exceeded THEN
    RAISE USING ERRCODE = CASE WHEN SQLSTATE LIKE '22%' THEN SQLSTATE ELSE '22000' END,
      MESSAGE = coalesce(sieve_internal.explain_failed_changes(changes), SQLERRM)
        || sieve_internal.advise_null_values(SQLSTATE);
  END;
  PERFORM sieve_internal.execute_as_caller('DROP TABLE ' || sieve_internal.table_sql(rel), caller_path);
END
$$;
