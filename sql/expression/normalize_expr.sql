CREATE OR REPLACE FUNCTION sieve_internal.normalize_node(
  node jsonb, path text, context jsonb, place text, depth integer,
  INOUT nodes integer, INOUT literals integer, OUT tree jsonb)
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  shape record;
  child record;
  args jsonb[] := '{}';
BEGIN
  shape := sieve_internal.read_node(node, path, context, place = 'list');
  literals := literals
    + sieve_internal.count_listed(shape.head -> 'value', place = 'item' AND shape.head ->> 'type' = 'literal');
  nodes := nodes + (place <> 'item' OR shape.head ->> 'type' <> 'literal')::integer;
  IF NOT sieve_internal.is_within_limits(depth, nodes, literals) THEN
    PERFORM sieve_internal.refuse_size(depth, nodes, path);
  END IF;

  tree := shape.head;
  IF shape.packed_list THEN
    shape.args := jsonb_build_array(shape.args -> 0, sieve_internal.literal_nodes(shape.args #> '{1,value}'));
  END IF;
  IF shape.args IS NOT NULL THEN
    FOR i IN 0..jsonb_array_length(shape.args) - 1 LOOP
      child := sieve_internal.normalize_node(
        shape.args -> i, coalesce(shape.arg_paths[i + 1], shape.inner_path || '/' || i),
        context, sieve_internal.place_of_argument(shape.definition, i, shape.inner_path IS NULL, place),
        depth + 1, nodes, literals);
      args[i + 1] := child.tree;
      nodes := child.nodes;
      literals := child.literals;
    END LOOP;
    tree := tree || jsonb_build_object('args', args);
  END IF;
END
$$;

CREATE OR REPLACE FUNCTION sieve.normalize_expr(expr jsonb, options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  RETURN (sieve_internal.normalize_node(
    expr, '', sieve_internal.open_language(sieve_internal.check_options(options)), 'value', 1, 0, 0)).tree;
END
$$;

COMMENT ON FUNCTION sieve.normalize_expr(jsonb, jsonb) IS $$An expression in any spelling, as a tree.
Example: SELECT sieve.normalize_expr('{"lesser": {"column": "qty", "parameter": 3}}');$$;
