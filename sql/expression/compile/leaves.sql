-- Most arguments are a visible column or an ordinary value, in the tree's spelling, and need no reading. Gives the term
-- that compile_node would; NULL for any other node.
CREATE OR REPLACE FUNCTION sieve_internal.plain_leaf(expr jsonb, path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN (expr @? 'strict $.value ? (@.type() == "string" || @.type() == "boolean"
    || @.type() == "number" && @.abs() <= 1e40 && @.abs() >= 1e-40)') IS NOT TRUE THEN NULL
  WHEN expr - 'value' = '{"type": "literal"}' THEN sieve_internal.untyped_term(expr -> 'value', path)
  WHEN expr - 'value' = '{"type": "column"}' AND jsonb_typeof(expr -> 'value') = 'string'
    THEN context.columns[array_position(context.names, expr ->> 'value')]
END;

-- Not at a limit, and not where a leaf is counted or checked in its own way.
CREATE OR REPLACE FUNCTION sieve_internal.may_have_plain_leaves(
  node sieve_internal.node, depth integer, tally sieve_internal.tally)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN depth < 200 AND tally.nodes < 10000 AND (node.builder = ANY ('{list,junction,relation}')) IS NOT TRUE;

-- The values of a list that holds only literals in their usual spellings; NULL for any other. It saves a long list
-- from being read node by node.
CREATE OR REPLACE FUNCTION sieve_internal.values_of_list(items jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN (
    SELECT CASE WHEN count(value) = count(*) THEN to_jsonb(coalesce(array_agg(value), '{}')) END
    FROM (
      SELECT CASE
        WHEN jsonb_typeof(item) <> 'object' THEN NULL
        WHEN item - 'value' = '{"type": "literal"}' THEN item -> 'value'
        WHEN item - 'literal' <> '{}' OR jsonb_typeof(item -> 'literal') = 'object' THEN NULL
        WHEN item -> 'literal' -> 1 IS NULL THEN item -> 'literal' -> 0
      END AS value
      FROM jsonb_array_elements(items) item OFFSET 0) listed);
END
$$;

-- A literal, a column, or a list of literals. NULL for a list that holds anything else.
CREATE OR REPLACE FUNCTION sieve_internal.compile_leaf(
  node sieve_internal.node, path text, place text, depth integer, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  tally sieve_internal.tally := context.tally;
  term sieve_internal.term;
BEGIN
  tally.nodes := tally.nodes + 1;
  IF node.builder = 'literal' THEN
    term := sieve_internal.untyped_term(node.value, path);
    tally := sieve_internal.count_literal(tally, node.value, place = 'item');
    tally.nodes := tally.nodes - (place = 'item')::integer;
  ELSIF node.builder = 'list' THEN
    term := sieve_internal.untyped_term(
      CASE WHEN node.inner_path IS NOT NULL THEN sieve_internal.values_of_list(node.args) END, path);
    IF term.value IS NULL THEN
      RETURN NULL;
    END IF;
    term.item_path := node.inner_path;
    tally := sieve_internal.count_literal(tally, term.value, false);
  ELSIF node.via IS NOT NULL THEN
    depth := depth + jsonb_array_length(node.via);
    tally.nodes := tally.nodes + jsonb_array_length(node.via);
  END IF;
  PERFORM sieve_internal.check_limits(depth, tally, path);

  IF node.via IS NOT NULL THEN
    context.tally := tally;
    RETURN sieve_internal.find_parent_column(node.value, node.via, path, node.keys_path, context);
  ELSIF node.builder = 'column' THEN
    term := sieve_internal.find_column(node.value, path, context);
  END IF;
  term.tally := tally;
  RETURN term;
END
$$;
