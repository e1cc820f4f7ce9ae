-- Literals, columns and lists are how a query says anything at all, so allow_functions need not name them.
CREATE OR REPLACE FUNCTION sieve_internal.is_function_allowed(definition jsonb, options jsonb)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN NOT options ? 'allow_functions'
  OR definition ->> 'builder' IN ('literal', 'column', 'list') IS TRUE
  OR options -> 'allow_functions' ? (definition ->> 'id')
  OR options -> 'allow_functions' ?| sieve_internal.json_array_texts(coalesce(definition -> 'aliases', '[]'));

-- The definitions that a client may be told about, in the catalogue's order.
CREATE OR REPLACE FUNCTION sieve_internal.listed_functions(options jsonb)
RETURNS SETOF jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN QUERY
  SELECT definition FROM (
    SELECT entry AS definition, place, NULL AS id
    FROM unnest(sieve_internal.builtin_definitions()) WITH ORDINALITY builtin(entry, place)
    WHERE entry ->> 'id' NOT IN (SELECT id FROM sieve_internal.registered_functions)
    UNION ALL
    SELECT sieve_internal.registered_definition(id), NULL, id FROM sieve_internal.registered_functions) known
  WHERE definition IS NOT NULL AND definition -> 'expose' IS DISTINCT FROM 'false'
    AND sieve_internal.is_function_allowed(definition, options)
  ORDER BY place, id COLLATE "C";
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.refuse_function(name text, path text, options jsonb)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  suggestion CONSTANT text := sieve_internal.suggest(
    name, ARRAY(SELECT listed ->> 'id' FROM sieve_internal.listed_functions(options) listed));
BEGIN
  PERFORM sieve_internal.raise_fault('unknown_function', path, format('Unknown function %s.%s',
    sieve_internal.quote_value(name),
    coalesce(nullif(suggestion, ''), ' sieve.list_functions() gives the known ones.')));
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.find_function(name text, path text, registered text[], options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  definition jsonb;
BEGIN
  -- Registered ids go first, so that a built-in of a later release cannot change what a filter means.
  IF name <> ALL (registered) THEN
    definition := sieve_internal.builtin_function(name);
  ELSE
    definition := sieve_internal.registered_definition(name);
    IF definition IS NULL AND sieve_internal.is_function_allowed(jsonb_build_object('id', name), options) THEN
      PERFORM sieve_internal.raise_fault('dropped_function', path, format(
        'The SQL function registered as %s was dropped or renamed. Create it again, or call sieve.unregister_function.',
        sieve_internal.quote_value(name)));
    END IF;
  END IF;

  IF definition IS NULL OR NOT options -> 'allow_functions' ? name THEN
    IF definition IS NULL OR NOT sieve_internal.is_function_allowed(definition, options) THEN
      PERFORM sieve_internal.refuse_function(name, path, options);
    END IF;
  END IF;
  RETURN definition;
END
$$;
