-- A plan for the rows in scope that pass a filter, which may be missing.
CREATE OR REPLACE FUNCTION sieve_internal.plan_source(context sieve_internal.context, filter jsonb, path text)
RETURNS sieve_internal.plan
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  term sieve_internal.term;
  plan sieve_internal.plan;
BEGIN
  IF filter IS NOT NULL THEN
    term := sieve_internal.compile_filter(filter, path, context);
    context.tally := term.tally;
  END IF;
  plan.context := context;
  plan.condition := sieve_internal.within_scope(term.sql, context.guard);
  RETURN plan;
END
$$;

-- Clients send null for "not set", but a filter that went missing must not mean all rows.
CREATE OR REPLACE FUNCTION sieve_internal.refuse_null_filter(path text)
RETURNS void
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.raise_fault('invalid_expression', path,
  'The filter is null, which may be a slip. For all rows, leave "filter" out or send {"and": []}.');

CREATE OR REPLACE FUNCTION sieve_internal.plan_duplicates_only(plan sieve_internal.plan, spec jsonb)
RETURNS sieve_internal.plan
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := plan.context;
  path text := '/duplicate_only';
  term sieve_internal.term;
  seen boolean[];
  terms sieve_internal.term[];
BEGIN
  plan.duplicates_among := plan.condition;
  IF jsonb_typeof(spec) = 'object' THEN
    spec := sieve_internal.read_query_object(spec, '{columns,among}', path, 'duplicate_only');
    IF sieve_internal.read_choice(spec -> 'among', '{filtered,all}', path || '/among') = 'all' THEN
      plan.duplicates_among := sieve_internal.within_scope(NULL, context.guard);
    END IF;
    spec := spec -> 'columns';
    path := path || '/columns';
  END IF;

  PERFORM sieve_internal.check_column_list(spec, path);
  FOR i IN 0..jsonb_array_length(spec) - 1 LOOP
    term := sieve_internal.find_column(spec -> i, path || '/' || i, context);
    IF seen[term.attnum] THEN
      PERFORM sieve_internal.refuse_repeated_column(term.column_name, path || '/' || i);
    END IF;
    seen[term.attnum] := true;
    terms := terms || sieve_internal.sortable_term(term, path || '/' || i, context);
  END LOOP;
  plan.duplicates := terms;
  RETURN plan;
END
$$;
