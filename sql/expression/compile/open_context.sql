-- Compiles the option `scope` as the context's guard, and then hides what allow_columns does not name.
CREATE OR REPLACE FUNCTION sieve_internal.apply_guards(context sieve_internal.context)
RETURNS sieve_internal.context
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  allow_columns CONSTANT jsonb := context.options -> 'allow_columns';
  unguarded sieve_internal.context;
  term sieve_internal.term;
  columns sieve_internal.term[] := '{}';
  names text[] := '{}';
BEGIN
  IF context.options ? 'scope' THEN
    -- The application wrote it, so no allow list applies to it, and it does not count from the `now` of a cursor.
    unguarded := context;
    unguarded.options := sieve_internal.without_guards(context.options) - 'now' || context.scope_now;
    unguarded.collects_faults := false;
    unguarded.literal_collation := NULL;
    term := sieve_internal.compile_filter(context.options -> 'scope', context.options_path || '/scope', unguarded);
    context.guard := term.sql;
    context.tally.relations := (term.tally).relations;
  END IF;

  IF allow_columns IS NOT NULL THEN
    FOREACH term IN ARRAY context.columns LOOP
      CONTINUE WHEN NOT sieve_internal.is_visible_column(context.rel, term.attnum, term.column_name, allow_columns);
      columns := columns || term;
      names := names || term.column_name;
    END LOOP;
    context.columns := columns;
    context.names := names;
  END IF;
  RETURN context;
END
$$;

-- The context for a call from outside. `schemas` is current_schemas(true), from before our own search_path was set.
CREATE OR REPLACE FUNCTION sieve_internal.open_context(rel oid, options jsonb, schemas name[], reads_rows boolean)
RETURNS sieve_internal.context
LANGUAGE plpgsql VOLATILE
AS $$
DECLARE
  context sieve_internal.context;
BEGIN
  ASSERT sieve_internal.keep_freed_memory();
  IF options ? 'time_zone' THEN
    options := sieve_internal.check_zoned_options(options);
  ELSE
    options := sieve_internal.check_options(options);
  END IF;
  context.options := options;
  context.options_path := '/options';
  context.registered := ARRAY(SELECT id FROM sieve_internal.registered_functions);
  context.schemas := schemas;
  context.scope_now := jsonb_strip_nulls(jsonb_build_object('now', options -> 'now'));
  context.reads_rows := reads_rows;
  context.collects_faults := false;
  context.tally := '(0,0,0,0)';
  context.level := 0;

  context := sieve_internal.open_table(context, rel, options ->> 'alias');
  context.root_rel := context.rel;
  context.root_alias := context.alias;
  context.root_limits := options - '{allow_relations,now}'::text[];
  RETURN sieve_internal.apply_guards(context);
END
$$;
