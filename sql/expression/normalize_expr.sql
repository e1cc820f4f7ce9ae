CREATE OR REPLACE FUNCTION sieve_internal.normalize_node(expr jsonb, path text, place text, depth integer,
  registered text[], options jsonb, INOUT tally sieve_internal.tally, OUT tree jsonb)
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  node sieve_internal.node := sieve_internal.read_node(expr, path, place = 'list', registered, options);
  child record;
  args jsonb[] := '{}';
BEGIN
  IF node.builder = 'literal' THEN
    tally := sieve_internal.count_literal(tally, node.value, place = 'item');
  END IF;
  tally.nodes := tally.nodes + (place <> 'item' OR node.builder IS DISTINCT FROM 'literal')::integer;
  PERFORM sieve_internal.check_limits(depth, tally, path);

  tree := jsonb_strip_nulls(
    jsonb_build_object('type', node.definition -> 'id', 'via', node.via, 'relation', node.relation));
  IF node.args IS NULL THEN
    tree := tree || jsonb_build_object('value', node.value);
    RETURN;
  ELSIF node.has_packed_list THEN
    node.args := jsonb_build_array(node.args -> 0, sieve_internal.literal_nodes(node.args #> '{1,value}'));
  END IF;
  IF node.filter IS NOT NULL THEN
    child := sieve_internal.normalize_node(
      node.filter, node.keys_path || '/filter', 'filter', depth + 1, registered, options, tally);
    tree := tree || jsonb_build_object('filter', child.tree);
    tally := child.tally;
  END IF;
  FOR i IN 0..jsonb_array_length(node.args) - 1 LOOP
    child := sieve_internal.normalize_node(node.args -> i, sieve_internal.path_of_argument(node, i),
      sieve_internal.place_of_argument(node, i, place), depth + 1, registered, options, tally);
    args := args || child.tree;
    tally := child.tally;
  END LOOP;
  tree := tree || jsonb_build_object('args', args);
END
$$;

CREATE OR REPLACE FUNCTION sieve.normalize_expr(expr jsonb, options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  RETURN (sieve_internal.normalize_node(expr, '', 'value', 1, ARRAY(SELECT id FROM sieve_internal.registered_functions),
    sieve_internal.check_options(options), (0, 0, 0, 0))).tree;
END
$$;

COMMENT ON FUNCTION sieve.normalize_expr(jsonb, jsonb) IS $$An expression in any spelling, as a tree.
Example: SELECT sieve.normalize_expr('{"lesser": {"column": "qty", "parameter": 3}}');$$;
