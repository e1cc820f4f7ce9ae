-- The function that a predicate means, given its "case_sensitive".
CREATE OR REPLACE FUNCTION sieve_internal.apply_case_sensitive(
  definition jsonb, case_sensitive jsonb, path text, registered text[], options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  id CONSTANT text := definition ->> 'id';
  twin CONSTANT text := id || '_case_insensitive';
  problem text;
BEGIN
  IF jsonb_typeof(case_sensitive) <> 'boolean' THEN
    problem := format('"case_sensitive" must be true or false, not %s.', sieve_internal.quote_json(case_sensitive));
  ELSIF case_sensitive::boolean <> (id LIKE '%_case_insensitive') THEN
    RETURN definition;
  ELSIF case_sensitive::boolean THEN
    problem := format('"%s" contradicts "case_sensitive": true. Leave one of them out.', id);
  ELSIF id = ANY (registered) OR sieve_internal.builtin_function(twin) IS NULL THEN
    problem := format('"%s" does not take "case_sensitive". Only equal, contains, not_contains, starts_with, '
      'ends_with, like and matches do; for others, use to_lowercase.', id);
  ELSE
    RETURN sieve_internal.find_function(twin, path, registered, options);
  END IF;
  PERFORM sieve_internal.raise_fault('invalid_expression', path || '/case_sensitive', problem);
  RETURN NULL;
END
$$;

-- {"column": "qty", "parameter": 3}, or "parameters" for several values or a list.
CREATE OR REPLACE FUNCTION sieve_internal.read_predicate(
  node sieve_internal.node, given jsonb, registered text[], options jsonb)
RETURNS sieve_internal.node
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  path CONSTANT text := node.keys_path;
  subject jsonb := jsonb_build_object(
    'type', CASE jsonb_typeof(given -> 'column') WHEN 'number' THEN 'attnum' ELSE 'column' END,
    'value', given -> 'column');
  subject_path text := path || '/column';
BEGIN
  IF given - '{column,parameter,parameters}'::text[] <> '{}' THEN
    PERFORM sieve_internal.refuse_unknown_key(
      given, '{column,via,parameter,parameters,case_sensitive}', path, 'a predicate');
    IF given ? 'case_sensitive' THEN
      node.definition := sieve_internal.apply_case_sensitive(
        node.definition, given -> 'case_sensitive', path, registered, options);
      node.builder := node.definition ->> 'builder';
    END IF;
    -- A fault in "via" is reported below its column's path, so that path must hold "via".
    IF given ? 'via' THEN
      subject := subject || jsonb_build_object('via', given -> 'via');
      subject_path := path;
    END IF;
  END IF;

  IF given ? 'parameters' THEN
    IF given ? 'parameter' OR jsonb_typeof(given -> 'parameters') <> 'array' THEN
      PERFORM sieve_internal.raise_fault('invalid_expression', path || '/parameters',
        'A predicate takes either "parameter" with one value, or "parameters" with a list of them.');
    END IF;
    node.has_packed_list := sieve_internal.takes_list(node.definition, 1);
    IF node.has_packed_list THEN
      node.args := jsonb_build_array(subject, jsonb_build_object('type', 'literal', 'value', given -> 'parameters'));
      node.arg_paths := ARRAY[subject_path, path || '/parameters'];
    ELSE
      node.args := subject || sieve_internal.literal_nodes(given -> 'parameters');
      node.arg_paths := subject_path || sieve_internal.item_paths(given -> 'parameters', path || '/parameters');
    END IF;
  ELSIF given ? 'parameter' THEN
    node.args := jsonb_build_array(subject, jsonb_build_object('type', 'literal', 'value', given -> 'parameter'));
    node.arg_paths := ARRAY[subject_path, path || '/parameter'];
  ELSE
    node.args := jsonb_build_array(subject);
    node.arg_paths := ARRAY[subject_path];
  END IF;
  RETURN node;
END
$$;
