-- Each function here reads one way to give a node's arguments. `path` points at `given`.

-- A leaf's value, as in {"literal": [3]}, {"literal": 3}, {"literal": {"value": 3}} or {"type": "literal", "value": 3}.
-- `named` says that `given` holds the keys beside "type". Gives the leaf in the normal form.
CREATE OR REPLACE FUNCTION sieve_internal.read_leaf(id text, given jsonb, named boolean, path text, node_path text)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  known CONSTANT text[] := CASE WHEN id = 'literal' THEN '{value}' ELSE '{value,column,via}' END;
  value jsonb := given;
  via jsonb;
BEGIN
  IF jsonb_typeof(given) = 'array' THEN
    IF jsonb_array_length(given) <> 1 THEN
      PERFORM sieve_internal.raise_fault('wrong_argument_count', node_path, format(
        '"%s" takes one value, not %s.%s', id, jsonb_array_length(given),
        CASE WHEN id = 'literal' THEN ' An array is written {"literal": [[1, 2]]}.' END));
    END IF;
    value := given -> 0;
  ELSIF jsonb_typeof(given) = 'object' AND (named OR id <> 'literal' OR given ? 'value' OR given = '{}') THEN
    IF given - known <> '{}' THEN
      PERFORM sieve_internal.refuse_unknown_key(given, known, path, format('a "%s"', id));
    END IF;
    IF given ? 'value' = given ? 'column' THEN
      PERFORM sieve_internal.raise_fault('invalid_expression', node_path, format(
        'A "%1$s" needs one value, as in {"type": "%1$s", "value": …}.', id));
    END IF;
    value := coalesce(given -> 'value', given -> 'column');
    via := nullif(nullif(given -> 'via', 'null'), '[]');
  END IF;

  IF id = 'column' AND jsonb_typeof(value) <> 'string' OR id = 'attnum' AND value::text !~ '^-?[0-9]+$' THEN
    PERFORM sieve_internal.raise_fault('invalid_expression', node_path, format('%s, not %s.',
      CASE WHEN id = 'column' THEN 'A column''s name must be a string' ELSE 'An attnum must be a whole number' END,
      sieve_internal.quote_json(value)));
  END IF;
  IF via IS NULL THEN
    RETURN jsonb_build_object('type', id, 'value', value);
  END IF;
  IF jsonb_typeof(via) <> 'array' OR via @? 'strict $[*] ? (@.type() != "string")' THEN
    PERFORM sieve_internal.raise_fault('invalid_expression', path || '/via', format(
      '"via" must be a list of relation names, not %s.', sieve_internal.quote_json(via)));
  END IF;
  RETURN jsonb_build_object('type', id, 'value', value, 'via', via);
END
$$;

-- {"lhs": …, "rhs": …}, in the order of the parameters.
CREATE OR REPLACE FUNCTION sieve_internal.read_named(definition jsonb, given jsonb, path text, node_path text,
  OUT args jsonb, OUT arg_paths text[])
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  parameter jsonb;
  value jsonb;
  at text;
  rest jsonb := given;
BEGIN
  IF given - sieve_internal.json_array_texts(definition -> 'names') <> '{}' THEN
    PERFORM sieve_internal.refuse_unknown_key(given, sieve_internal.json_array_texts(definition -> 'names') || '{args}',
      path, format('the arguments of "%s"', definition ->> 'id'));
  END IF;
  args := '[]';
  FOR i IN 0..jsonb_array_length(definition -> 'parameters') - 1 LOOP
    parameter := definition -> 'parameters' -> i;
    value := given -> (parameter ->> 'name');
    at := sieve_internal.pointer_to(path, parameter ->> 'name');
    -- An "and" whose arguments went missing must not become true.
    EXIT WHEN rest = '{}' AND parameter ? 'optional' AND (i > 0 OR NOT parameter ? 'variadic');
    IF value IS NULL THEN
      PERFORM sieve_internal.raise_fault('wrong_argument_count', node_path, format(
        '"%s" lacks its argument "%s". Give it by name, or give all in "args".',
        definition ->> 'id', parameter ->> 'name'));
    END IF;
    rest := rest - (parameter ->> 'name');

    IF parameter ? 'variadic' AND jsonb_typeof(value) = 'array' THEN
      args := args || value;
      arg_paths := arg_paths || ARRAY(SELECT at || '/' || n FROM generate_series(0, jsonb_array_length(value) - 1) n);
    ELSE
      args := args || jsonb_build_array(value);
      arg_paths := arg_paths || at;
    END IF;
  END LOOP;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.takes_list(definition jsonb, place integer)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (definition -> 'parameters' -> place -> 'accept' ->> 'id' = 'list'
  OR definition -> 'parameters' -> place ->> 'accept' = 'array') IS TRUE;

CREATE OR REPLACE FUNCTION sieve_internal.literal_nodes(items jsonb)
RETURNS jsonb
LANGUAGE sql STABLE PARALLEL SAFE
RETURN to_jsonb(ARRAY(SELECT jsonb_build_object('type', 'literal', 'value', value) FROM jsonb_array_elements(items)));

-- {"column": "qty", "parameter": 3}, or "parameters" for several values or a list.
CREATE OR REPLACE FUNCTION sieve_internal.read_predicate(INOUT definition jsonb, given jsonb, path text, context jsonb,
  OUT args jsonb, OUT arg_paths text[], OUT packed_list boolean)
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  known CONSTANT text[] := '{column,via,parameter,parameters,case_sensitive}';
BEGIN
  IF given - known <> '{}' THEN
    PERFORM sieve_internal.refuse_unknown_key(given, known, path, 'a predicate');
  END IF;
  IF jsonb_typeof(given -> 'case_sensitive') <> 'boolean' THEN
    PERFORM sieve_internal.raise_fault('invalid_expression', path || '/case_sensitive', format(
      '"case_sensitive" must be true or false, not %s.', sieve_internal.quote_json(given -> 'case_sensitive')));
  ELSIF given -> 'case_sensitive' = 'false' AND definition ->> 'id' NOT LIKE '%_case_insensitive' THEN
    IF definition ->> 'builder' IS DISTINCT FROM 'text_match' THEN
      PERFORM sieve_internal.raise_fault('invalid_expression', path || '/case_sensitive', format(
        '"%s" does not take "case_sensitive". Only contains, starts_with, ends_with, like and matches do; '
        'for others, use to_lowercase.', definition ->> 'id'));
    END IF;
    definition := sieve_internal.find_function((definition ->> 'id') || '_case_insensitive', path, context);
  ELSIF given -> 'case_sensitive' = 'true' AND definition ->> 'id' LIKE '%_case_insensitive' THEN
    PERFORM sieve_internal.raise_fault('invalid_expression', path || '/case_sensitive', format(
      '"%s" contradicts "case_sensitive": true. Leave one of them out.', definition ->> 'id'));
  END IF;

  args := jsonb_build_array(jsonb_strip_nulls(jsonb_build_object(
    'type', CASE WHEN jsonb_typeof(given -> 'column') = 'number' THEN 'attnum' ELSE 'column' END,
    'value', given -> 'column', 'via', given -> 'via')));
  -- A fault in "via" is reported below its column's path, so that path must hold "via".
  arg_paths := ARRAY[CASE WHEN given ? 'via' THEN path ELSE path || '/column' END];

  IF given ? 'parameters' THEN
    IF given ? 'parameter' OR jsonb_typeof(given -> 'parameters') <> 'array' THEN
      PERFORM sieve_internal.raise_fault('invalid_expression', path || '/parameters',
        'A predicate takes either "parameter" with one value, or "parameters" with a list of them.');
    END IF;
    packed_list := sieve_internal.takes_list(definition, 1);
    IF packed_list THEN
      args := args || jsonb_build_object('type', 'literal', 'value', given -> 'parameters');
      arg_paths := arg_paths || (path || '/parameters');
    ELSE
      args := args || sieve_internal.literal_nodes(given -> 'parameters');
      arg_paths := arg_paths || ARRAY(
        SELECT path || '/parameters/' || n FROM generate_series(0, jsonb_array_length(given -> 'parameters') - 1) n);
    END IF;
  ELSIF given ? 'parameter' THEN
    args := args || jsonb_build_object('type', 'literal', 'value', given -> 'parameter');
    arg_paths := arg_paths || (path || '/parameter');
  END IF;
END
$$;
