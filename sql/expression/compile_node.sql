-- The term of a list that holds only literals in their usual spellings; NULL for any other. It saves a long list
-- from being read node by node.
CREATE OR REPLACE FUNCTION sieve_internal.literal_list_term(items jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN (
    SELECT CASE WHEN count(value) = count(*) THEN jsonb_build_object('value', coalesce(array_agg(value), '{}')) END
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

CREATE OR REPLACE FUNCTION sieve_internal.raise_first_fault(term jsonb)
RETURNS void
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.raise_fault(
  term #>> '{faults,0,code}', term #>> '{faults,0,path}', term #>> '{faults,0,message}', term #>> '{faults,0,state}');

-- Compiles a node to a term. `nodes` and `literals` count what the whole expression has used so far.
CREATE OR REPLACE FUNCTION sieve_internal.compile_node(node jsonb, path text, context jsonb, place text, depth integer,
  INOUT nodes integer, INOUT literals integer, OUT term jsonb)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  plain text;
  shape record;
  builder text;
  inner_context jsonb;
  child record;
  child_path text;
  child_place text;
  args jsonb[] := '{}';
  faulty jsonb[];
BEGIN
  IF (node #>> '{args,1,type}' = 'literal' OR node @? 'strict $.*.parameter')
    AND sieve_internal.is_within_limits(depth + 1, nodes + 3, 0)
  THEN
    plain := sieve_internal.build_plain_comparison(node, context);
    IF plain IS NOT NULL THEN
      nodes := nodes + 3;
      term := jsonb_build_object('sql', plain, 'type', 'boolean'::regtype::oid);
      RETURN;
    END IF;
  END IF;

  shape := sieve_internal.read_node(node, path, context, place = 'list');
  builder := shape.definition ->> 'builder';
  IF builder = 'literal' THEN
    literals := literals + sieve_internal.count_listed(shape.head -> 'value', place = 'item');
    term := jsonb_build_object('value', shape.head -> 'value', 'path', path);
  ELSIF builder = 'list' AND shape.inner_path IS NOT NULL THEN
    term := sieve_internal.literal_list_term(shape.args)
      || jsonb_build_object('path', path, 'item_path', shape.inner_path);
    literals := literals + coalesce(jsonb_array_length(term -> 'value'), 0);
  ELSIF shape.head ? 'via' THEN
    depth := depth + jsonb_array_length(shape.head -> 'via');
    nodes := nodes + jsonb_array_length(shape.head -> 'via');
  END IF;
  nodes := nodes + (place <> 'item' OR builder IS DISTINCT FROM 'literal')::integer;
  IF NOT sieve_internal.is_within_limits(depth, nodes, literals) THEN
    PERFORM sieve_internal.refuse_size(depth, nodes, path);
  END IF;

  IF builder = 'column' THEN
    term := CASE WHEN shape.head ? 'via' THEN sieve_internal.follow_via(shape.head, path, shape.keys_path, context)
      ELSE sieve_internal.find_column(shape.head -> 'value', path, context) END;
  ELSIF builder = 'relation' THEN
    inner_context := sieve_internal.follow_relation(shape.head ->> 'relation', true, path, context);
  ELSE
    inner_context := context;
  END IF;

  FOR i IN 0..CASE WHEN term IS NULL THEN jsonb_array_length(shape.args) ELSE 0 END - 1 LOOP
    child_path := coalesce(shape.arg_paths[i + 1], shape.inner_path || '/' || i);
    child_place := sieve_internal.place_of_argument(shape.definition, i, shape.inner_path IS NULL, place);
    IF context ? 'collect' THEN
      child := sieve_internal.try_compile_node(
        shape.args -> i, child_path, inner_context, child_place, depth + 1, nodes, literals);
    ELSE
      child := sieve_internal.compile_node(
        shape.args -> i, child_path, inner_context, child_place, depth + 1, nodes, literals);
    END IF;
    args[i + 1] := child.term;
    nodes := child.nodes;
    literals := child.literals;
    IF child.term ? 'faults' THEN
      faulty := faulty || child.term;
    END IF;
  END LOOP;
  IF shape.packed_list THEN
    args[2] := args[2] || jsonb_build_object('item_path', shape.arg_paths[2]);
  END IF;

  IF faulty IS NOT NULL THEN
    term := jsonb_build_object('faults', jsonb_path_query_array(to_jsonb(faulty), '$[*].faults[*]'));
  ELSIF builder = 'list' AND term IS NULL THEN
    term := jsonb_build_object('items', args, 'path', path);
  ELSIF builder = 'relation' THEN
    term := jsonb_build_object('type', 'boolean'::regtype::oid, 'sql',
      format(shape.definition ->> 'sql', inner_context ->> 'source', inner_context ->> 'link', args[1] ->> 'sql'));
  ELSIF place = 'filter' AND args[1] ? 'via' THEN
    term := sieve_internal.build_via_test(shape.definition, args, path, context);
  END IF;
  term := coalesce(term, sieve_internal.build_call(shape.definition, args, path, context));

  IF term ? 'faults' AND NOT context ? 'collect' THEN
    PERFORM sieve_internal.raise_first_fault(term);
  ELSIF place IN ('filter', 'condition') AND NOT term ? 'faults'
    AND sieve_internal.type_of(term) IS DISTINCT FROM 'boolean'::regtype
  THEN
    term := sieve_internal.require_condition(term, path, context);
  END IF;
  IF pg_column_size(term) > 1000000 THEN
    PERFORM sieve_internal.check_sql_size(term, node, nodes, path, context);
  END IF;
END
$$;

-- For check_filter: a fault becomes the node's term, so that the nodes beside it are still compiled.
CREATE OR REPLACE FUNCTION sieve_internal.try_compile_node(
  node jsonb, path text, context jsonb, place text, depth integer,
  INOUT nodes integer, INOUT literals integer, OUT term jsonb)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  detail text;
BEGIN
  SELECT * INTO nodes, literals, term
  FROM sieve_internal.compile_node(node, path, context, place, depth, nodes, literals);
EXCEPTION WHEN data_exception OR undefined_column OR datatype_mismatch THEN
  GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL;
  IF detail NOT LIKE '{"code":%' THEN
    RAISE;
  END IF;
  term := jsonb_build_object('faults', jsonb_build_array(detail::jsonb || jsonb_build_object('message', SQLERRM)));
  nodes := nodes + 1;
  IF NOT sieve_internal.is_within_limits(depth, nodes, literals) THEN
    PERFORM sieve_internal.refuse_size(depth, nodes, path);
  END IF;
END
$$;
