-- Whether a row that could not be stored would have been outside the scope. PostgreSQL checks unique keys before we see
-- the row, and "that name is taken" would let a client probe another tenant's rows by writing that tenant.
-- It goes by the values that were sent, since no trigger has shown what it would make of them.
CREATE OR REPLACE FUNCTION sieve_internal.would_leave_scope(change sieve_internal.change, record jsonb, caller_path text)
RETURNS boolean
LANGUAGE plpgsql VOLATILE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := (change.plan).context;
  names CONSTANT text[] := ARRAY(
    SELECT name FROM unnest(context.readable) name WHERE sieve_internal.reads_column(context, name));
  field sieve_internal.field;
  value text;
  items text[];
  probe sieve_internal.statements;
  attempt sieve_internal.attempt;
BEGIN
  -- The defaults alone tell only of a row that is new, and that no trigger fills.
  IF names = '{}' OR (record ?| sieve_internal.list_scope_fields(change)) IS NOT TRUE
    AND NOT EXISTS (SELECT FROM unnest(change.fields) WHERE reset_path IS NOT NULL AND name = ANY (names))
    AND (change.verb <> 'insert' OR change.on_conflict IS NOT NULL OR (change.storage).has_triggers)
    OR EXISTS (SELECT FROM pg_attribute
      WHERE attrelid = context.rel AND attname::text = ANY (names) AND (attgenerated <> '' OR attidentity <> ''))
  THEN
    RETURN false;
  END IF;
  FOREACH field IN ARRAY sieve_internal.with_values(sieve_internal.plan_defaults(
    sieve_internal.list_fields(context, change.verb, names), context.rel, names, caller_path), record)
  LOOP
    value := (SELECT value_sql FROM unnest(change.fields) WHERE name = field.name);
    IF value = 'DEFAULT' OR value IS NULL AND change.verb = 'insert' AND NOT record ? field.name THEN
      value := coalesce(field.default_sql, 'NULL');
    ELSIF value IS NULL THEN
      value := CASE change.verb WHEN 'insert' THEN field.value_sql ELSE format('%s.%I', context.alias, field.name) END;
    END IF;
    items := items || format('CAST(%s AS %s) AS %I',
      value, sieve_internal.type_sql(sieve_internal.base_type(field.declared)), field.name);
  END LOOP;

  probe.write_sql := format('SELECT EXISTS (SELECT FROM (SELECT %s%s OFFSET 0) AS %s WHERE (%s) IS NOT TRUE)::pg_catalog.text',
    array_to_string(items, ', '),
    CASE change.verb WHEN 'update' THEN ' ' || sieve_internal.render_matching(change.plan) END, context.alias, context.guard);
  attempt := sieve_internal.try_change_as_caller(probe, NULL, caller_path);
  RETURN attempt.result IS DISTINCT FROM 'false';
END
$$;
