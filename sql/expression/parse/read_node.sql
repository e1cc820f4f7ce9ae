CREATE OR REPLACE FUNCTION sieve_internal.check_arity(definition jsonb, given integer, path text)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  fewest CONSTANT integer := definition ->> 'fewest';
  most CONSTANT integer := definition ->> 'most';
BEGIN
  IF given < fewest OR given > most THEN
    PERFORM sieve_internal.raise_fault('wrong_argument_count', path, format('"%s" takes %s argument%s%s, not %s.',
      definition ->> 'id',
      CASE
        WHEN most IS NULL THEN 'at least ' || fewest
        WHEN most > fewest THEN fewest || ' to ' || most
        ELSE most::text
      END,
      CASE WHEN coalesce(most, fewest) <> 1 THEN 's' END,
      ' (' || nullif(array_to_string(sieve_internal.json_array_texts(definition -> 'names'), ', '), '') || ')', given));
  END IF;
END
$$;

-- The one key of a node that has no "type", which names its function.
CREATE OR REPLACE FUNCTION sieve_internal.read_function_key(expr jsonb, path text)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  name text;
BEGIN
  IF jsonb_typeof(expr) IS DISTINCT FROM 'object' THEN
    PERFORM sieve_internal.raise_fault('invalid_expression', path, format(
      'Expected an expression, but got %s. A value is written {"type": "literal", "value": …}, '
      'and a column {"type": "column", "value": …}.', sieve_internal.quote_json(expr)));
  -- keyvalue() is the quicker for a small node, but copies the value too.
  ELSIF pg_column_size(expr) < 2000 THEN
    name := jsonb_path_query_first(expr, '$.keyvalue().key') ->> 0;
  ELSE
    name := (SELECT key FROM jsonb_object_keys(expr) key LIMIT 1);
  END IF;
  IF expr - name IS DISTINCT FROM '{}' THEN
    PERFORM sieve_internal.raise_fault('invalid_expression', path, format(
      'An expression has a "type", or else one key that names its function, but %s has not. '
      'To combine conditions, use "and".', sieve_internal.quote_json(expr)));
  END IF;
  RETURN name;
END
$$;

-- Arguments under "args", by name, or one alone: all that is neither a plain list nor a predicate.
CREATE OR REPLACE FUNCTION sieve_internal.read_other_arguments(
  node sieve_internal.node, given jsonb, has_type boolean, path text)
RETURNS sieve_internal.node
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  is_object CONSTANT boolean := jsonb_typeof(given) = 'object';
BEGIN
  IF is_object AND given ? 'args' AND NOT given ? 'type' THEN
    IF jsonb_typeof(given -> 'args') = 'array' THEN
      IF given - 'args' <> '{}' THEN
        PERFORM sieve_internal.refuse_unknown_key(
          given, '{type,args}', node.keys_path, format('a call of "%s"', node.definition ->> 'id'));
      END IF;
      node.args := given -> 'args';
      node.inner_path := node.keys_path || '/args';
      RETURN node;
    ELSIF NOT node.definition -> 'names' ? 'args' THEN
      PERFORM sieve_internal.raise_fault('invalid_expression', node.keys_path || '/args', format(
        '"args" must be a list of expressions, not %s.', sieve_internal.quote_json(given -> 'args')));
    END IF;
  END IF;

  IF has_type OR given = '{}' THEN
    RETURN sieve_internal.read_named(node, given, path);
  ELSIF is_object AND jsonb_typeof(given -> 'type') IS DISTINCT FROM 'string' THEN
    IF (node.definition ->> 'fewest')::integer > 1
      OR given ?| sieve_internal.json_array_texts(node.definition -> 'names')
    THEN
      RETURN sieve_internal.read_named(node, given, path);
    END IF;
  END IF;
  node.args := jsonb_build_array(given);
  node.arg_paths := ARRAY[node.keys_path];
  RETURN node;
END
$$;

-- Reads one node in any spelling. `may_be_list` admits a bare array, as in "bucket": […].
CREATE OR REPLACE FUNCTION sieve_internal.read_node(
  expr jsonb, path text, may_be_list boolean, registered text[], options jsonb)
RETURNS sieve_internal.node
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  name text := sieve_internal.json_string(expr -> 'type');
  has_type CONSTANT boolean := name IS NOT NULL;
  given jsonb;
  node sieve_internal.node;
BEGIN
  node.keys_path := path;
  IF may_be_list AND jsonb_typeof(expr) = 'array' THEN
    name := 'list';
    given := expr;
  ELSIF NOT has_type THEN
    name := sieve_internal.read_function_key(expr, path);
    given := expr -> name;
    node.keys_path := sieve_internal.pointer_to(path, name);
  END IF;
  node.definition := sieve_internal.find_function(name, path, registered, options);
  node.builder := node.definition ->> 'builder';

  IF node.builder = ANY ('{literal,column}') THEN
    RETURN sieve_internal.read_leaf(node, coalesce(given, expr - 'type'), has_type, path);
  ELSIF has_type THEN
    -- Taking a key away rebuilds all that stays, which may be a long list.
    IF jsonb_typeof(expr -> 'args') = 'array' AND expr - '{type,args}'::text[] = '{}' THEN
      given := expr -> 'args';
      node.keys_path := path || '/args';
    ELSE
      given := expr - 'type';
    END IF;
  END IF;
  IF node.builder = 'relation' THEN
    node.relation := sieve_internal.json_string(given -> 'relation');
    IF node.relation IS NULL THEN
      PERFORM sieve_internal.raise_fault('invalid_expression', path, format(
        '"%1$s" needs the name of a relation, as in {"type": "%1$s", "relation": "orders", "args": [filter]}.', name));
    END IF;
    given := given - 'relation';
  ELSIF node.builder = 'aggregate' THEN
    -- In {"sum": {"type": "count", "relation": "items"}} the keys are the argument's own.
    IF jsonb_typeof(given) = 'object' AND NOT given ? 'type' THEN
      node := sieve_internal.read_aggregate_keys(node, given);
      given := given - '{relation,filter}'::text[];
    END IF;
  END IF;

  IF jsonb_typeof(given) = 'array' THEN
    node.args := given;
    node.inner_path := node.keys_path;
  ELSIF jsonb_typeof(given -> 'column') = ANY ('{string,number}') AND NOT given ?| '{type,args}' THEN
    node := sieve_internal.read_predicate(node, given, registered, options);
  ELSE
    node := sieve_internal.read_other_arguments(node, given, has_type, path);
  END IF;
  IF jsonb_array_length(node.args) IS DISTINCT FROM (node.definition ->> 'most')::integer THEN
    PERFORM sieve_internal.check_arity(node.definition, jsonb_array_length(node.args), path);
  END IF;
  RETURN node;
END
$$;

-- Where a node's argument stands:
--   condition  it must be boolean
--   filter     a condition of which only being true matters, and not whether it is false or NULL
--   list       a bare array may stand here, because the argument was given by name
--   item       in a list
--   value      anywhere else
CREATE OR REPLACE FUNCTION sieve_internal.place_of_argument(node sieve_internal.node, i integer, own_place text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE node.builder
  WHEN 'list' THEN 'item'
  WHEN 'relation' THEN 'filter'
  WHEN 'junction' THEN CASE WHEN own_place = 'filter' THEN 'filter' ELSE 'condition' END
  ELSE CASE WHEN node.inner_path IS NULL AND sieve_internal.takes_list(node.definition, i) THEN 'list' ELSE 'value' END
END;

CREATE OR REPLACE FUNCTION sieve_internal.path_of_argument(node sieve_internal.node, i integer)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN coalesce(node.arg_paths[i + 1], concat(node.inner_path, '/', i));
