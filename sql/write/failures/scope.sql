-- PostgreSQL checks a unique key before we see the row. "That name is taken" would let a client probe another tenant's
-- rows by writing that tenant. So a row that would also have been outside the scope is refused for that.

-- Whether the values that were sent tell where the row would have been. Defaults tell only of a row that is certainly
-- new and that no trigger fills.
CREATE OR REPLACE FUNCTION sieve_internal.can_foresee_scope(change sieve_internal.change, record jsonb, names text[])
RETURNS boolean
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF EXISTS (SELECT FROM pg_attribute WHERE attrelid = ((change.plan).context).rel AND attname::text = ANY (names)
    AND (attgenerated <> '' OR attidentity <> '' AND change.verb = 'insert'))
  THEN
    RETURN false;
  END IF;
  RETURN record ?| names
    OR EXISTS (SELECT FROM unnest(change.fields) WHERE reset_path IS NOT NULL AND name = ANY (names))
    OR change.verb = 'insert' AND change.on_conflict IS NULL AND NOT (change.storage).has_triggers;
END
$$;

-- "value AS name" for these columns of the row that was to be stored.
CREATE OR REPLACE FUNCTION sieve_internal.render_foreseen_row(
  change sieve_internal.change, record jsonb, names text[], caller_path text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := (change.plan).context;
  fields sieve_internal.field[] := sieve_internal.list_fields(context, change.verb, names);
  field sieve_internal.field;
  planned_sql text;
  items text[];
BEGIN
  fields := sieve_internal.plan_defaults(fields, context.rel, change.verb, names, caller_path);
  fields := sieve_internal.with_values(fields, record);
  FOREACH field IN ARRAY fields LOOP
    planned_sql := (SELECT value_sql FROM unnest(change.fields) WHERE name = field.name);
    items := items || format('CAST(%s AS %s) AS %I', CASE
        WHEN record ? field.name THEN field.value_sql
        WHEN planned_sql <> 'DEFAULT' THEN planned_sql
        WHEN planned_sql = 'DEFAULT' OR change.verb = 'insert' THEN coalesce(field.default_sql, 'NULL')
        ELSE format('%s.%I', context.alias, field.name)
      END, sieve_internal.type_sql(sieve_internal.base_type(field.declared)), field.name);
  END LOOP;
  RETURN array_to_string(items, ', ');
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.would_leave_scope(change sieve_internal.change, record jsonb,
  violation sieve_internal.violation, state text, caller_path text)
RETURNS boolean
LANGUAGE plpgsql VOLATILE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := (change.plan).context;
  names CONSTANT text[] := ARRAY(
    SELECT name FROM unnest(context.readable) name WHERE sieve_internal.reads_column(context, name));
  -- Only a constraint that looks at other rows by the scope's columns tells of them. In an upsert any error does, by
  -- showing that the record met no row.
  tells CONSTANT boolean := state IN ('23505', '23P01', '23503') AND violation.names && names
    OR change.on_conflict IS NOT NULL AND record ?| names;
  probe sieve_internal.statements;
BEGIN
  IF tells IS NOT TRUE OR violation.is_referred_to OR NOT sieve_internal.can_foresee_scope(change, record, names) THEN
    RETURN false;
  END IF;
  probe.write_sql := format(
    'SELECT EXISTS (SELECT FROM (SELECT %s %s OFFSET 0) AS %s WHERE (%s) IS NOT TRUE)::pg_catalog.text',
    sieve_internal.render_foreseen_row(change, record, names, caller_path),
    CASE change.verb WHEN 'update' THEN sieve_internal.render_matching(change.plan) END, context.alias, context.guard);
  RETURN (sieve_internal.try_change_as_caller(probe, NULL, caller_path)).result IS DISTINCT FROM 'false';
END
$$;
