-- Each function here reads one way to give a node's arguments: `given`, which stands at the node's `keys_path`.

-- A leaf's value, as in {"literal": [3]}, {"literal": 3}, {"literal": {"value": 3}} or {"type": "literal", "value": 3}.
-- `has_type` says that `given` holds the keys beside "type".
CREATE OR REPLACE FUNCTION sieve_internal.read_leaf(node sieve_internal.node, given jsonb, has_type boolean, path text)
RETURNS sieve_internal.node
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  id CONSTANT text := node.definition ->> 'id';
  known text[];
BEGIN
  node.value := given;
  IF jsonb_typeof(given) = 'array' THEN
    IF jsonb_array_length(given) <> 1 THEN
      PERFORM sieve_internal.raise_fault('wrong_argument_count', path, format(
        '"%s" takes one value, not %s.%s', id, jsonb_array_length(given),
        CASE WHEN id = 'literal' THEN ' An array is written {"literal": [[1, 2]]}.' END));
    END IF;
    node.value := given -> 0;
  ELSIF jsonb_typeof(given) = 'object' AND (has_type OR id <> 'literal' OR given ? 'value' OR given = '{}') THEN
    known := CASE WHEN id = 'literal' THEN '{value}' ELSE '{value,column,via}' END::text[];
    IF given - known <> '{}' THEN
      PERFORM sieve_internal.refuse_unknown_key(given, known, node.keys_path, format('a "%s"', id));
    ELSIF given ? 'value' = given ? 'column' THEN
      PERFORM sieve_internal.raise_fault('invalid_expression', path, format(
        'A "%1$s" needs one value, as in {"type": "%1$s", "value": …}.', id));
    END IF;
    node.value := coalesce(given -> 'value', given -> 'column');
    node.via := sieve_internal.read_via(given -> 'via', node.keys_path);
  END IF;

  IF id = 'column' AND jsonb_typeof(node.value) <> 'string'
    OR id = 'attnum' AND scale(sieve_internal.json_number(node.value)) IS DISTINCT FROM 0
  THEN
    PERFORM sieve_internal.raise_fault('invalid_expression', path, format('%s, not %s.',
      CASE WHEN id = 'column' THEN 'A column''s name must be a string' ELSE 'An attnum must be a whole number' END,
      sieve_internal.quote_json(node.value)));
  END IF;
  RETURN node;
END
$$;

-- The names in a "via" that stands in the object at `path`; NULL if there are none.
CREATE OR REPLACE FUNCTION sieve_internal.read_via(via jsonb, path text)
RETURNS jsonb
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
AS $$
BEGIN
  IF via IN ('null', '[]') THEN
    RETURN NULL;
  ELSIF jsonb_typeof(via) <> 'array' OR via @? 'strict $[*] ? (@.type() != "string")' THEN
    PERFORM sieve_internal.raise_fault('invalid_expression', path || '/via', format(
      '"via" must be a list of relation names, not %s.', sieve_internal.quote_json(via)));
  END IF;
  RETURN via;
END
$$;

-- {"lhs": …, "rhs": …}, in the order of the parameters.
CREATE OR REPLACE FUNCTION sieve_internal.read_named(node sieve_internal.node, given jsonb, path text)
RETURNS sieve_internal.node
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  parameter jsonb;
  name text;
  value jsonb;
  at text;
  rest jsonb := given;
BEGIN
  FOR i IN 0..jsonb_array_length(node.definition -> 'names') - 1 LOOP
    rest := rest - (node.definition -> 'names' ->> i);
  END LOOP;
  IF rest <> '{}' THEN
    PERFORM sieve_internal.refuse_unknown_key(
      given, sieve_internal.json_array_texts(node.definition -> 'names') || '{args}', node.keys_path,
      format('the arguments of "%s"', node.definition ->> 'id'));
  END IF;

  node.args := '[]';
  FOR i IN 0..jsonb_array_length(node.definition -> 'names') - 1 LOOP
    parameter := node.definition -> 'parameters' -> i;
    name := parameter ->> 'name';
    value := given -> name;
    IF value IS NULL THEN
      -- An "and" whose arguments went missing must not become true.
      EXIT WHEN given = '{}' AND parameter ? 'optional' AND (i > 0 OR NOT parameter ? 'variadic');
      PERFORM sieve_internal.raise_fault('wrong_argument_count', path, format(
        '"%s" lacks its argument "%s". Give it by name, or give all in "args".', node.definition ->> 'id', name));
    END IF;
    given := given - name;

    at := sieve_internal.pointer_to(node.keys_path, name);
    IF parameter ? 'variadic' AND jsonb_typeof(value) = 'array' THEN
      node.args := node.args || value;
      node.arg_paths := node.arg_paths || sieve_internal.item_paths(value, at);
    ELSE
      node.args := node.args || jsonb_build_array(value);
      node.arg_paths := node.arg_paths || at;
    END IF;
  END LOOP;
  RETURN node;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.item_paths(items jsonb, path text)
RETURNS text[]
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  paths text[] := '{}';
BEGIN
  FOR i IN 0..jsonb_array_length(items) - 1 LOOP
    paths := paths || concat(path, '/', i);
  END LOOP;
  RETURN paths;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.takes_list(definition jsonb, place integer)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (definition -> 'parameters' -> place -> 'accept' ->> 'id' = 'list'
  OR definition -> 'parameters' -> place ->> 'accept' = 'array') IS TRUE;

CREATE OR REPLACE FUNCTION sieve_internal.literal_nodes(items jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN to_jsonb(ARRAY(SELECT jsonb_build_object('type', 'literal', 'value', value) FROM jsonb_array_elements(items)));
END
$$;
