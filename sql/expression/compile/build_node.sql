-- In to_lowercase(name) = to_lowercase('I'), both sides must follow the collation of the column. So text that is
-- computed from literals alone is compiled again, with that collation on its literals.
CREATE OR REPLACE FUNCTION sieve_internal.share_collation(
  node sieve_internal.node, args sieve_internal.term[], collation_id oid, context sieve_internal.context)
RETURNS sieve_internal.term[]
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  context.literal_collation := collation_id;
  context.tally := '(0,0,0,0)';
  FOR i IN 1..cardinality(args) LOOP
    IF args[i].is_constant AND args[i].family = 'string' AND args[i].collation_id IS NULL OR args[i].items IS NOT NULL
    THEN
      args[i] := sieve_internal.compile_node(node.args -> (i - 1), sieve_internal.path_of_argument(node, i - 1),
        sieve_internal.place_of_argument(node, i - 1, 'value'), 1, context);
    END IF;
  END LOOP;
  RETURN args;
END
$$;

-- The term of a node that is no leaf, from its compiled arguments. For a relation, `context` is that of its rows.
CREATE OR REPLACE FUNCTION sieve_internal.build_node(
  node sieve_internal.node, args sieve_internal.term[], path text, place text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  arg sieve_internal.term;
  collation_id oid;
  term sieve_internal.term;
BEGIN
  FOREACH arg IN ARRAY args LOOP
    IF arg.faults IS NOT NULL THEN
      -- All that is left to do is to pass them on.
      RETURN sieve_internal.fill_template('', 'boolean', args);
    END IF;
    collation_id := coalesce(collation_id, arg.collation_id);
  END LOOP;
  IF node.has_packed_list THEN
    args[2].item_path := node.arg_paths[2];
  END IF;
  IF collation_id IS NOT NULL AND context.literal_collation IS NULL THEN
    args := sieve_internal.share_collation(node, args, collation_id, context);
  END IF;

  IF node.builder = 'list' THEN
    term := sieve_internal.untyped_term(NULL, path);
    term.items := to_jsonb(args);
    RETURN term;
  ELSIF node.builder = 'relation' THEN
    RETURN sieve_internal.build_children_test(node.definition, args[1], context);
  ELSIF place = 'filter' AND args[1].via IS DISTINCT FROM NULL THEN
    RETURN coalesce(sieve_internal.build_parent_test(node.definition, args, path, context),
      sieve_internal.build_call(node.definition, args, path, context));
  END IF;
  RETURN sieve_internal.build_call(node.definition, args, path, context);
END
$$;
