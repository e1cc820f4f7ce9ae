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

-- Reads one node in any spelling, and leaves its arguments as they were sent, so that paths stay true.
--   head         the node in the normal form, without "args"
--   args         the arguments; NULL for a leaf
--   arg_paths    their paths; NULL if they are items of the array at `inner_path`
--   packed_list  true if the second is a list of values as one literal, which spares a long list a node for each
-- `may_be_list` admits a bare array, as in "bucket": […].
CREATE OR REPLACE FUNCTION sieve_internal.read_node(node jsonb, path text, context jsonb, may_be_list boolean,
  OUT head jsonb, OUT definition jsonb, OUT args jsonb, OUT arg_paths text[], OUT inner_path text, OUT keys_path text,
  OUT packed_list boolean)
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  typed CONSTANT boolean := jsonb_typeof(node -> 'type') = 'string' IS TRUE;
  name text;
  given jsonb;
  relation jsonb := '{}';
  spelled record;
BEGIN
  keys_path := path;
  IF typed THEN
    name := node ->> 'type';
  ELSIF jsonb_typeof(node) = 'object' THEN
    -- keyvalue() is the quicker for a small node, but copies the value too.
    IF pg_column_size(node) < 1000 THEN
      name := jsonb_path_query_first(node, '$.keyvalue().key') #>> '{}';
    ELSE
      name := (SELECT key FROM jsonb_object_keys(node) key LIMIT 1);
    END IF;
    IF node - name IS DISTINCT FROM '{}' THEN
      PERFORM sieve_internal.raise_fault('invalid_expression', path, format(
        'An expression has a "type", or else one key that names its function, but %s has not. '
        'To combine conditions, use "and".', sieve_internal.quote_json(node)));
    END IF;
    given := node -> name;
    keys_path := sieve_internal.pointer_to(path, name);
  ELSIF may_be_list AND jsonb_typeof(node) = 'array' THEN
    name := 'list';
    given := node;
  ELSE
    PERFORM sieve_internal.raise_fault('invalid_expression', path, format(
      'Expected an expression, but got %s. A value is written {"type": "literal", "value": …}, '
      'and a column {"type": "column", "value": …}.', sieve_internal.quote_json(node)));
  END IF;

  definition := sieve_internal.find_function(name, path, context);
  IF typed THEN
    -- Taking a key away rebuilds all that stays, which may be a long list.
    IF jsonb_typeof(node -> 'args') = 'array' AND node - '{type,args}'::text[] = '{}'
      AND definition ->> 'builder' IN ('literal', 'column') IS NOT TRUE
    THEN
      given := node -> 'args';
      keys_path := path || '/args';
    ELSE
      given := node - 'type';
    END IF;
  END IF;
  IF definition ->> 'builder' IN ('literal', 'column') THEN
    head := sieve_internal.read_leaf(definition ->> 'id', given, typed, keys_path, path);
    RETURN;
  ELSIF definition ->> 'builder' = 'relation' THEN
    IF jsonb_typeof(given -> 'relation') IS DISTINCT FROM 'string' THEN
      PERFORM sieve_internal.raise_fault('invalid_expression', path, format(
        '"%1$s" needs the name of a relation, as in {"type": "%1$s", "relation": "orders", "args": [filter]}.', name));
    END IF;
    relation := jsonb_build_object('relation', given -> 'relation');
    given := given - 'relation';
  END IF;

  IF jsonb_typeof(given) = 'array' THEN
    args := given;
    inner_path := keys_path;
  ELSIF jsonb_typeof(given -> 'args') = 'array' AND (typed OR NOT given ? 'type') THEN
    IF given - 'args' <> '{}' THEN
      PERFORM sieve_internal.refuse_unknown_key(given, '{type,args}', keys_path, format('a call of "%s"', name));
    END IF;
    args := given -> 'args';
    inner_path := keys_path || '/args';
  ELSIF given ? 'args' AND jsonb_typeof(given) = 'object' AND NOT given ? 'type'
    AND NOT definition -> 'names' ? 'args'
  THEN
    PERFORM sieve_internal.raise_fault('invalid_expression', keys_path || '/args', format(
      '"args" must be a list of expressions, not %s.', sieve_internal.quote_json(given -> 'args')));
  ELSIF jsonb_typeof(given -> 'column') IN ('string', 'number') AND NOT given ? 'type' THEN
    spelled := sieve_internal.read_predicate(definition, given, keys_path, context);
    definition := spelled.definition;
    packed_list := spelled.packed_list;
    args := spelled.args;
    arg_paths := spelled.arg_paths;
  ELSIF typed OR given = '{}'
    OR jsonb_typeof(given) = 'object' AND jsonb_typeof(given -> 'type') IS DISTINCT FROM 'string'
      AND (given ?| sieve_internal.json_array_texts(definition -> 'names') OR (definition ->> 'fewest')::integer > 1)
  THEN
    spelled := sieve_internal.read_named(definition, given, keys_path, path);
    args := spelled.args;
    arg_paths := spelled.arg_paths;
  ELSE
    args := jsonb_build_array(given);
    arg_paths := ARRAY[keys_path];
  END IF;

  IF jsonb_array_length(args) IS DISTINCT FROM (definition ->> 'most')::integer THEN
    PERFORM sieve_internal.check_arity(definition, jsonb_array_length(args), path);
  END IF;
  head := jsonb_build_object('type', definition -> 'id') || relation;
END
$$;

-- Where a node stands:
--   condition  it must be boolean
--   filter     a condition of which only being true matters, and not whether it is false or NULL
--   list       a bare array may stand here, because the argument was given by name
--   item       in a list
--   value      anywhere else
CREATE OR REPLACE FUNCTION sieve_internal.place_of_argument(
  definition jsonb, i integer, by_name boolean, parent_place text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE definition ->> 'builder'
  WHEN 'list' THEN 'item'
  WHEN 'relation' THEN 'filter'
  WHEN 'junction' THEN CASE WHEN parent_place = 'filter' THEN 'filter' ELSE 'condition' END
  ELSE CASE WHEN by_name AND sieve_internal.takes_list(definition, i) THEN 'list' ELSE 'value' END
END;
