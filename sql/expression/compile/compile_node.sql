-- Compiles a node to a term. `place` is where it stands, as place_of_argument has it.
-- It calls itself directly: with a helper in between, 200 levels would overflow the stack.
CREATE OR REPLACE FUNCTION sieve_internal.compile_node(
  expr jsonb, path text, place text, depth integer, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  node CONSTANT sieve_internal.node :=
    sieve_internal.read_node(expr, path, place = 'list', context.registered, context.options);
  tally sieve_internal.tally := context.tally;
  arg_path text;
  arg sieve_internal.term;
  args sieve_internal.term[] := '{}';
  term sieve_internal.term;
BEGIN
  IF node.builder = ANY ('{literal,column,list}') THEN
    term := sieve_internal.compile_leaf(node, path, place, depth, context);
  ELSIF node.builder = 'aggregate' THEN
    term := sieve_internal.compile_aggregate(node, path, depth, context);
  END IF;

  IF term.path IS NULL AND term.sql IS NULL THEN
    tally.nodes := tally.nodes + 1;
    IF NOT sieve_internal.is_within_limits(depth, tally) THEN
      PERFORM sieve_internal.check_limits(depth, tally, path);
    END IF;
    IF node.relation IS NOT NULL THEN
      context.tally := tally;
      context := sieve_internal.follow_to_children(node.relation, path, context);
      tally := context.tally;
    END IF;

    FOR i IN 0..jsonb_array_length(node.args) - 1 LOOP
      arg_path := sieve_internal.path_of_argument(node, i);
      arg := CASE WHEN sieve_internal.may_have_plain_leaves(node, depth, tally)
        THEN sieve_internal.plain_leaf(node.args -> i, arg_path, context) END;
      IF arg.path IS NOT NULL OR arg.sql IS NOT NULL THEN
        tally.nodes := tally.nodes + 1;
      ELSE
        context.tally := tally;
        IF context.collects_faults THEN
          arg := sieve_internal.try_compile_node(
            node.args -> i, arg_path, sieve_internal.place_of_argument(node, i, place), depth + 1, context);
        ELSE
          arg := sieve_internal.compile_node(
            node.args -> i, arg_path, sieve_internal.place_of_argument(node, i, place), depth + 1, context);
        END IF;
        tally := arg.tally;
      END IF;
      args := args || arg;
    END LOOP;
    term := sieve_internal.build_node(node, args, path, place, context);
    -- A search is written out to far more than was sent, and counts that itself.
    IF node.builder = 'search' THEN
      tally.digits := tally.digits + coalesce((term.tally).digits - (context.tally).digits, 0);
    END IF;
    term.tally := tally;
  END IF;

  IF term.faults IS NOT NULL THEN
    IF NOT context.collects_faults THEN
      PERFORM sieve_internal.raise_first_fault(term.faults, path);
    END IF;
    term.faults := sieve_internal.locate_faults(term.faults, path);
  ELSIF term.family IS DISTINCT FROM 'boolean' AND place = ANY ('{filter,condition}') THEN
    term := sieve_internal.require_condition(term, path, context);
  END IF;
  IF octet_length(term.sql) > 20000 THEN
    PERFORM sieve_internal.check_sql_size(term, expr, path, context);
  END IF;
  RETURN term;
END
$$;

-- For check_filter: a fault becomes the node's term, so that the nodes beside it are still compiled.
CREATE OR REPLACE FUNCTION sieve_internal.try_compile_node(
  expr jsonb, path text, place text, depth integer, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  detail text;
  term sieve_internal.term := sieve_internal.untyped_term(NULL, path);
BEGIN
  RETURN sieve_internal.compile_node(expr, path, place, depth, context);
EXCEPTION WHEN data_exception OR undefined_column OR datatype_mismatch THEN
  GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL;
  IF NOT sieve_internal.is_fault_of_client(detail) THEN
    RAISE;
  END IF;
  term.faults := ARRAY[detail::jsonb || jsonb_build_object('message', SQLERRM)];
  term.tally := context.tally;
  term.tally.nodes := (context.tally).nodes + 1;
  PERFORM sieve_internal.check_limits(depth, term.tally, path);
  RETURN term;
END
$$;
