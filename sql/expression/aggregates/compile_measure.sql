-- A measure is computed in two steps: the parts of its aggregates from the rows, and then all else from those. Its SQL
-- finds the parts as measured.part_1 and so on.

-- What has been found in a query's measures.
CALL sieve_internal.declare_type('found_aggregates', $$
  parts sieve_internal.aggregate_part[],  -- of all measures so far, each once
  paths text[],               -- of this measure's aggregates
  terms sieve_internal.term[],  -- and what they compile to
  tally sieve_internal.tally
$$);

-- A statement has room for 1,664 values, and each sort may take work_mem.
CREATE OR REPLACE FUNCTION sieve_internal.check_part_count(parts sieve_internal.aggregate_part[], path text)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF cardinality(parts) > 500 OR (SELECT count(*) FROM unnest(parts) part WHERE part.merge IS NULL) > 30 THEN
    PERFORM sieve_internal.raise_fault('too_many_keys', path,
      'The measures have more than 500 aggregates, or more than 30 that sort, such as median. Ask in several steps.');
  END IF;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.add_aggregate(known sieve_internal.found_aggregates,
  node sieve_internal.node, path text, depth integer, context sieve_internal.context)
RETURNS sieve_internal.found_aggregates
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  inputs record;
  aggregate sieve_internal.aggregate;
  part sieve_internal.aggregate_part;
  names text[];
  calls text;
BEGIN
  context.tally := known.tally;
  inputs := sieve_internal.compile_aggregate_inputs(node, depth, context);
  IF inputs.faults IS NOT NULL THEN
    PERFORM sieve_internal.raise_first_fault(inputs.faults, path);
  END IF;
  aggregate := sieve_internal.build_aggregate(node, inputs.args, path, context);

  FOREACH part IN ARRAY aggregate.parts LOOP
    part := sieve_internal.with_condition(part, (inputs.filter).sql);
    calls := concat(calls, sieve_internal.part_sql(part));
    IF array_position(known.parts, part) IS NULL THEN
      known.parts := known.parts || part;
    END IF;
    names := names || ('measured.part_' || array_position(known.parts, part));
  END LOOP;
  IF cardinality(known.parts) > 30 THEN
    PERFORM sieve_internal.check_part_count(known.parts, path);
  END IF;
  known.paths := known.paths || path;
  known.terms := known.terms || sieve_internal.with_sql(aggregate.term, format((aggregate.term).sql, VARIADIC names));
  known.tally := sieve_internal.count_repeated_relations(calls, known.tally, inputs.tally, path);
  RETURN known;
END
$$;

-- Compiles the aggregates in an expression, and refuses what reads a row outside of them.
CREATE OR REPLACE FUNCTION sieve_internal.find_aggregates(known sieve_internal.found_aggregates,
  expr jsonb, path text, place text, depth integer, context sieve_internal.context)
RETURNS sieve_internal.found_aggregates
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  node CONSTANT sieve_internal.node :=
    sieve_internal.read_node(expr, path, place = 'list', context.registered, context.options);
BEGIN
  IF node.builder = 'literal' OR node.builder = 'list' AND sieve_internal.values_of_list(node.args) IS NOT NULL THEN
    RETURN known;
  END IF;
  known.tally.nodes := (known.tally).nodes + 1;
  PERFORM sieve_internal.check_limits(depth, known.tally, path);

  -- Given only words, a search reads all columns.
  IF node.builder = 'column' OR node.relation IS NOT NULL
    OR node.builder = 'search' AND jsonb_array_length(node.args) = 1
  THEN
    PERFORM sieve_internal.raise_fault('invalid_expression', path,
      'This has a value for each row, and a measure has one for many. Put it in an aggregate such as "sum" or "max".');
  ELSIF node.builder = 'aggregate' THEN
    RETURN sieve_internal.add_aggregate(known, node, path, depth, context);
  END IF;
  FOR i IN 0..jsonb_array_length(node.args) - 1 LOOP
    known := sieve_internal.find_aggregates(known, node.args -> i, sieve_internal.path_of_argument(node, i),
      sieve_internal.place_of_argument(node, i, place), depth + 1, context);
  END LOOP;
  RETURN known;
END
$$;

-- Compiles a measure's expression, and adds to `parts` those that it needs. The term has the tally.
CREATE OR REPLACE FUNCTION sieve_internal.compile_measure(expr jsonb, path text, context sieve_internal.context,
  INOUT parts sieve_internal.aggregate_part[], OUT term sieve_internal.term)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  known sieve_internal.found_aggregates;
BEGIN
  known.parts := parts;
  known.tally := context.tally;
  known.tally.nodes := 0;
  known.tally.literals := 0;
  -- Aggregates see only rows that were already found to be in scope.
  context.guard := CASE WHEN context.guard IS NOT NULL THEN 'true' END;
  known := sieve_internal.find_aggregates(known, expr, path, 'value', 1, context);

  context.measured := known.terms;
  context.measured_paths := known.paths;
  context.tally := known.tally;
  context.guard := NULL;
  parts := known.parts;
  term := sieve_internal.compile_value(expr, path, context);
END
$$;
