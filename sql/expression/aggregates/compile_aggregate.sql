-- An aggregate's arguments and filter. `context` is that of the rows that it takes.
CREATE OR REPLACE FUNCTION sieve_internal.compile_aggregate_inputs(node sieve_internal.node, depth integer,
  context sieve_internal.context, OUT args sieve_internal.term[], OUT filter sieve_internal.term,
  OUT faults jsonb[], OUT tally sieve_internal.tally)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  arg sieve_internal.term;
BEGIN
  IF node.filter IS NOT NULL THEN
    filter := sieve_internal.compile_input(node.filter, node.keys_path || '/filter', 'filter', depth, context);
    context.tally := filter.tally;
    faults := filter.faults;
  END IF;

  -- Values are computed only for rows that were already found to be in scope.
  context.guard := CASE WHEN context.guard IS NOT NULL THEN 'true' END;
  args := '{}';
  FOR i IN 0..jsonb_array_length(node.args) - 1 LOOP
    arg := sieve_internal.compile_input(
      node.args -> i, sieve_internal.path_of_argument(node, i), 'value', depth, context);
    context.tally := arg.tally;
    IF arg.value = 'null' THEN
      PERFORM sieve_internal.refuse_null(node.definition, arg.path);
    ELSIF i = 0 AND arg.faults IS NULL THEN
      arg := sieve_internal.natural_term(arg, context);
    END IF;
    args := args || arg;
    faults := faults || arg.faults;
  END LOOP;
  tally := context.tally;
END
$$;

-- An aggregate takes four functions' room on the stack, so it counts as four levels.
CREATE OR REPLACE FUNCTION sieve_internal.compile_input(
  expr jsonb, path text, place text, depth integer, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF context.collects_faults THEN
    RETURN sieve_internal.try_compile_node(expr, path, place, depth + 4, context);
  END IF;
  RETURN sieve_internal.compile_node(expr, path, place, depth + 4, context);
END
$$;

-- An aggregate over the rows that refer to this one. Each is a subquery of its own, so two never multiply their rows.
CREATE OR REPLACE FUNCTION sieve_internal.build_related_aggregate(node sieve_internal.node,
  args sieve_internal.term[], filter sieve_internal.term, path text, children sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  rows_sql text := concat('FROM ', children.source, ' WHERE ', children.link, ' AND ' || filter.sql);
  aggregate sieve_internal.aggregate;
  part sieve_internal.aggregate_part;
  calls text[];
BEGIN
  children.guard := CASE WHEN children.guard IS NOT NULL THEN 'true' END;
  IF node.definition ->> 'id' = 'collect' THEN
    args[1] := sieve_internal.sortable_term(args[1], path, children);
    -- One more than may be given, and NULL.
    rows_sql := format('FROM (SELECT DISTINCT %s AS value %s LIMIT %s) AS collected',
      args[1].sql, rows_sql, sieve_internal.option_max_limit(children.options) + 2);
    args[1].sql := 'collected.value';
  END IF;

  aggregate := sieve_internal.build_aggregate(node, args, path, children);
  FOREACH part IN ARRAY aggregate.parts LOOP
    calls := calls || sieve_internal.part_sql(part);
  END LOOP;
  RETURN sieve_internal.with_sql(
    aggregate.term, concat('(SELECT ', format((aggregate.term).sql, VARIADIC calls), ' ', rows_sql, ')'));
END
$$;

-- Each part repeats the aggregate's value and filter, and the planner needs memory for every copy of their relations.
-- `before` and `after` are the tallies from before the aggregate and after its inputs.
CREATE OR REPLACE FUNCTION sieve_internal.count_repeated_relations(
  sql text, before sieve_internal.tally, after sieve_internal.tally, path text)
RETURNS sieve_internal.tally
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF after.relations > before.relations THEN
    after.relations :=
      greatest(after.relations, before.relations + cardinality(string_to_array(sql, ' AS related_')) - 1);
    PERFORM sieve_internal.check_relation_count(after.relations, path);
  END IF;
  RETURN after;
END
$$;

-- compile_node for an aggregate.
CREATE OR REPLACE FUNCTION sieve_internal.compile_aggregate(
  node sieve_internal.node, path text, depth integer, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  term sieve_internal.term := context.measured[array_position(context.measured_paths, path)];
  children sieve_internal.context;
  inputs record;
BEGIN
  context.tally.nodes := (context.tally).nodes + 1;
  PERFORM sieve_internal.check_limits(depth, context.tally, path);
  IF term.sql IS NOT NULL THEN
    term.tally := context.tally;
    RETURN term;
  ELSIF node.relation IS NULL THEN
    PERFORM sieve_internal.raise_fault('invalid_expression', path, format(
      '"%s" takes many rows, and here there is one. Give it a "relation", or make it a measure of aggregate_records or '
      '"totals". "having" and "order" then refer to that by its name.', node.definition ->> 'id'));
  END IF;

  children := sieve_internal.follow_to_children(node.relation, path, context);
  inputs := sieve_internal.compile_aggregate_inputs(node, depth, children);
  IF inputs.faults IS NULL THEN
    term := sieve_internal.build_related_aggregate(node, inputs.args, inputs.filter, path, children);
    inputs.tally := sieve_internal.count_repeated_relations(term.sql, context.tally, inputs.tally, path);
    term := sieve_internal.guarded(term, context);
  ELSE
    term := sieve_internal.constant_of(NULL, 'boolean');
    term.faults := inputs.faults;
  END IF;
  term.tally := inputs.tally;
  RETURN term;
END
$$;
