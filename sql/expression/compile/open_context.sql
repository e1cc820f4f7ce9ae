-- db.table() joins the scopes of several sets of options with "and". Where a later set changes an option such as `now`,
-- it sends an earlier scope as {"scope": filter, "read_with": options}, so that the scope keeps its meaning.
CREATE OR REPLACE FUNCTION sieve_internal.compile_scope(scope jsonb, path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  term sieve_internal.term;
  conditions text[] := '{}';
BEGIN
  PERFORM sieve_internal.check_option('scope', coalesce(scope, 'null'), context.options_path);
  IF scope ? 'read_with' THEN
    context.options := sieve_internal.without_guards(
      sieve_internal.check_options(context.options || (scope -> 'read_with') - 'foreign_keys'));
    RETURN sieve_internal.compile_scope(scope -> 'scope', path, context);
  ELSIF (scope ->> 'type' = 'and' AND scope @? '$.args.**.read_with') IS NOT TRUE THEN
    RETURN sieve_internal.compile_filter(scope, path, context);
  END IF;

  FOR i IN 0..jsonb_array_length(scope -> 'args') - 1 LOOP
    term := sieve_internal.compile_scope(scope -> 'args' -> i, path || '/args/' || i, context);
    conditions := conditions || ('(' || term.sql || ')');
    context.tally.relations := (term.tally).relations;
  END LOOP;
  term.sql := '(' || array_to_string(conditions, ' AND ') || ')';
  RETURN term;
END
$$;

-- Compiles the option `scope` as the context's guard, and then hides what allow_columns does not name.
CREATE OR REPLACE FUNCTION sieve_internal.apply_guards(context sieve_internal.context)
RETURNS sieve_internal.context
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  allow_columns CONSTANT jsonb := context.options -> 'allow_columns';
  scope CONSTANT jsonb := context.options -> 'scope';
  unguarded sieve_internal.context;
  term sieve_internal.term;
  columns sieve_internal.term[] := '{}';
  names text[] := '{}';
BEGIN
  IF scope IS NOT NULL THEN
    -- The application wrote it, so no allow list applies to it, and it does not count from the `now` of a cursor.
    unguarded := context;
    unguarded.options := sieve_internal.without_guards(context.options) - 'now' || context.scope_now;
    unguarded.collects_faults := false;
    unguarded.literal_collation := NULL;
    IF scope @? '$.**.read_with' THEN
      term := sieve_internal.compile_scope(scope, context.options_path || '/scope', unguarded);
    ELSE
      term := sieve_internal.compile_filter(scope, context.options_path || '/scope', unguarded);
    END IF;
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
