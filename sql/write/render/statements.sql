-- The end of a statement: the arms that stop it, and else {count, results} for the rows of `written`, as JSON text.
-- `fields` and `counted` are from render_outputs.
CREATE OR REPLACE FUNCTION sieve_internal.render_result(
  plan sieve_internal.plan, stops text, fields text, counted text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  alias CONSTANT text := (plan.context).alias;
  cells CONSTANT text := sieve_internal.free_alias('cells', alias);
  result text := concat($sql$SELECT pg_catalog.concat('{"count": ', pg_catalog.count(*), ', "results": ', $sql$,
    'COALESCE(pg_catalog.json_agg(', cells, $sql$.*), '[]'), '}') FROM written AS $sql$, alias,
    ', LATERAL (SELECT ', fields, ') AS ', cells);
BEGIN
  IF counted IS NOT NULL THEN
    result := concat('WITH page AS (SELECT * FROM written) ', result,
      sieve_internal.render_nested_count_check(plan, counted, NULL, 'true'));
  END IF;
  RETURN concat(' SELECT CASE', stops, ' WHEN true THEN (', result, ') END');
END
$$;

-- `written` for a second statement, which gets the rows that the first returned as $1. Each is read again by its key,
-- as triggers have left it. One that has no key, or is no longer found, stays as it was returned.
CREATE OR REPLACE FUNCTION sieve_internal.render_reread(context sieve_internal.context, returned text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  -- A hidden key will do as well.
  unguarded CONSTANT sieve_internal.context := sieve_internal.open_table(context, context.rel, NULL);
  key CONSTANT sieve_internal.term[] := sieve_internal.find_row_key(unguarded);
  earlier CONSTANT text := sieve_internal.free_alias('returned', context.alias);
  source CONSTANT text := (
    SELECT format('pg_catalog.unnest($1) AS %s(%s)', earlier, string_agg(
      format('%I %s', column_name, sieve_internal.render_column_type(context.rel, column_name, declared)), ', '))
    FROM unnest(unguarded.columns));
BEGIN
  IF NOT sieve_internal.is_total_key(key, unguarded) THEN
    RETURN format('WITH written AS MATERIALIZED (SELECT * FROM %s)', source);
  END IF;
  RETURN format('WITH written AS MATERIALIZED (SELECT stored.* FROM %s, '
    'LATERAL (SELECT %s FROM %s AS %s WHERE %s UNION ALL SELECT %s.* LIMIT 1) AS stored)',
    source, returned, context.table_sql, context.alias, (
      SELECT string_agg(
        sieve_internal.render_equals(field, format('%s.%I', earlier, field.name), context.alias), ' AND ')
      FROM unnest(sieve_internal.list_fields(context, 'update', ARRAY(SELECT column_name FROM unnest(key)))) field),
    earlier);
END
$$;

-- Whether some SQL of ours follows a relation.
CREATE OR REPLACE FUNCTION sieve_internal.follows_relation(sql text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(strpos(sql, ' AS related_') > 0, false);

-- Whether a scope that follows relations may hold or fail by what the writing statement cannot see: what triggers and
-- cascades do, and its own rows in the table.
CREATE OR REPLACE FUNCTION sieve_internal.is_scope_settled_later(change sieve_internal.change)
RETURNS boolean
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := (change.plan).context;
BEGIN
  RETURN (change.storage).has_triggers OR strpos(context.guard, context.table_sql || ' AS related_') > 0
    OR change.verb = 'update' AND EXISTS (
      SELECT FROM pg_constraint WHERE confrelid = context.rel AND confupdtype = 'c'
        AND confkey && ARRAY(SELECT attnum FROM unnest(change.fields) WHERE NOT is_fixed));
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.render_statements(change sieve_internal.change)
RETURNS sieve_internal.statements
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := (change.plan).context;
  outputs record;
  fields text;
  result_order text;
  is_scope_late boolean := false;
  is_reread boolean := false;
  returned text;
  scope_stop text;
  parent_stops text;
  writing sieve_internal.writing;
  statements sieve_internal.statements;
BEGIN
  outputs := sieve_internal.render_outputs(
    (change.plan).outputs, 0, false, sieve_internal.style_of_results(context.options));
  fields := array_to_string(outputs.fields, ', ');
  -- The results of a delete show a row and its relations as they were.
  IF change.verb <> 'delete' THEN
    is_scope_late := (change.storage).has_after_triggers OR (change.storage).has_instead_trigger;
    IF NOT is_scope_late AND sieve_internal.follows_relation(context.guard) THEN
      is_scope_late := sieve_internal.is_scope_settled_later(change);
    END IF;
    is_reread := is_scope_late OR sieve_internal.follows_relation(fields);
    scope_stop := sieve_internal.render_scope_stop(context);
  END IF;
  IF change.most_rows > 1 THEN
    result_order := sieve_internal.render_result_order(context);
  END IF;

  IF context.reads_all AND change.by_key THEN
    returned := context.alias || '.*';
  ELSIF is_reread OR change.parents IS NOT NULL THEN
    returned := sieve_internal.render_columns(context.readable, context.alias);
  ELSE
    returned := array_to_string(sieve_internal.columns_used_in(
      concat(fields, scope_stop, result_order), context.alias, context.readable), ', ');
  END IF;
  returned := coalesce(nullif(returned, ''), 'true AS is_written');
  IF change.verb = 'insert' THEN
    writing := sieve_internal.render_insert(change, returned);
  ELSE
    writing := sieve_internal.render_update_or_delete(change, returned, result_order);
  END IF;
  -- PostgreSQL locks no row for an INSTEAD OF trigger, and does not test it again.
  IF (change.storage).has_instead_trigger OR change.locks_first THEN
    statements.lock_sql := 'SELECT ' || writing.rows_before || ' FOR UPDATE OF ' || context.alias;
  END IF;
  IF change.parents IS NOT NULL THEN
    parent_stops := sieve_internal.render_parent_stops(change);
    statements.kept_sql := sieve_internal.render_kept_parents(change, writing.rows_before);
  END IF;

  IF is_reread THEN
    statements.write_sql := format(
      'WITH %s SELECT CASE%s%s%s END AS stopped, ARRAY(SELECT ROW(written.*) FROM written) AS written_rows',
      writing.queries, writing.stops, parent_stops, CASE WHEN NOT is_scope_late THEN scope_stop END);
    statements.report_sql := sieve_internal.render_reread(context, returned)
      || sieve_internal.render_result(change.plan, concat(parent_stops, scope_stop), fields, outputs.counted);
  ELSE
    statements.write_sql := 'WITH ' || writing.queries || sieve_internal.render_result(
      change.plan, concat(writing.stops, parent_stops, scope_stop), fields, outputs.counted);
  END IF;
  statements.deferred_sql := 'SET CONSTRAINTS ' || (change.storage).deferred || ' IMMEDIATE';
  RETURN statements;
END
$$;
