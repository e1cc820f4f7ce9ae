-- Adds what the compiler would otherwise work out for each call.
CREATE OR REPLACE FUNCTION sieve_internal.with_arity(definition jsonb)
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN definition || jsonb_build_object(
  'names', jsonb_path_query_array(definition, '$.parameters[*].name'),
  'fewest', jsonb_array_length(jsonb_path_query_array(definition, '$.parameters[*] ? (!exists(@.optional))')),
  'most',
    CASE WHEN NOT definition @? '$.parameters[*].variadic' THEN jsonb_array_length(definition -> 'parameters') END);

-- The one table of functions, read by the compiler and by the catalogue.
CREATE OR REPLACE FUNCTION sieve_internal.builtin_functions()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN sieve_internal.logic_functions() || sieve_internal.comparison_functions() || sieve_internal.text_functions()
  || sieve_internal.search_functions() || sieve_internal.number_functions() || sieve_internal.time_functions()
  || sieve_internal.address_functions() || sieve_internal.json_functions() || sieve_internal.collection_functions()
  || sieve_internal.aggregate_functions();

-- IMMUTABLE, so that a plan holds the result.
CREATE OR REPLACE FUNCTION sieve_internal.builtin_definitions()
RETURNS jsonb[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ARRAY(
  SELECT sieve_internal.with_arity(entry) FROM jsonb_array_elements(sieve_internal.builtin_functions()) entry);

-- One entry by its id or an alias, without what only the catalogue shows. The index is built here, once, since it
-- would take a sixth of every connection's first call.
DO $install$
BEGIN
  EXECUTE format($sql$
    CREATE OR REPLACE FUNCTION sieve_internal.builtin_function(name text)
    RETURNS jsonb
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    AS %L$sql$, format('BEGIN RETURN %L::jsonb -> name; END', (
      SELECT jsonb_object_agg(name, definition - '{description,menu,labels}'::text[])
      FROM unnest(sieve_internal.builtin_definitions()) definition,
        jsonb_array_elements_text(coalesce(definition -> 'aliases', '[]') || (definition -> 'id')) name)));
END
$install$;
