CREATE OR REPLACE FUNCTION sieve_internal.type_hints(type_oid oid, ui_type text)
RETURNS text[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  main CONSTANT text := sieve_internal.main_hint(type_oid);
BEGIN
  RETURN array_remove(ARRAY[
    CASE WHEN main NOT IN ('comparable', 'any') THEN main END,
    CASE WHEN ui_type IN ('uri', 'email') AND ui_type <> main THEN ui_type END,
    CASE WHEN main <> 'string_like' AND (ARRAY[main, ui_type] && '{uri,email,text}'
      OR sieve_internal.type_family(sieve_internal.base_type(type_oid)) IN ('enum', 'uuid')) THEN 'string_like' END,
    CASE WHEN main = 'json' OR sieve_internal.is_sortable(type_oid) THEN 'comparable' END,
    'any'], NULL);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.as_hints(ids text[])
RETURNS jsonb
LANGUAGE sql STABLE PARALLEL SAFE
RETURN to_jsonb(ARRAY(SELECT jsonb_build_object('id', id) FROM unnest(ids) id));

-- The plain hint behind an `accept` or `returns` of a signature.
CREATE OR REPLACE FUNCTION sieve_internal.plain_hint(accept jsonb, definition jsonb)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN jsonb_typeof(accept) = 'object' THEN 'array'
  ELSE coalesce(
    jsonb_path_query_first(definition, '$.generics[*] ? (@.name == $name).accept', jsonb_build_object('name', accept)),
    accept) #>> '{}'
END;

-- The hints that follow from a signature. A registered function's own take the place of those about the same thing.
CREATE OR REPLACE FUNCTION sieve_internal.function_hints(definition jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  own CONSTANT jsonb := coalesce(definition -> 'hints', '[]');
  accepted CONSTANT text[] := ARRAY(
    SELECT sieve_internal.plain_hint(parameter -> 'accept', definition)
    FROM jsonb_array_elements(definition -> 'parameters') parameter);
  derived jsonb[] := ARRAY[jsonb_build_object('id', 'returns',
    'hints', sieve_internal.as_hints(ARRAY[sieve_internal.plain_hint(definition -> 'returns', definition)]))];
BEGIN
  IF definition -> 'fewest' = definition -> 'most' THEN
    derived := derived || jsonb_build_object('id', 'parameter_count', 'count', definition -> 'most');
  END IF;
  IF NOT own @> '[{"id": "all_parameters"}]' THEN
    IF accepted <> '{}' AND accepted[1] = ALL (accepted) AND NOT own @> '[{"id": "parameter"}]' THEN
      derived := derived || jsonb_build_object('id', 'all_parameters', 'hints', sieve_internal.as_hints(accepted[:1]));
    END IF;
    FOR i IN 1..cardinality(accepted) LOOP
      derived := derived || jsonb_build_object(
        'id', 'parameter', 'index', i, 'hints', sieve_internal.as_hints(accepted[i:i]));
    END LOOP;
  END IF;
  RETURN to_jsonb(ARRAY(
    SELECT hint FROM unnest(derived) hint WHERE NOT own @> jsonb_build_array(hint - '{hints,count}'::text[]))) || own;
END
$$;
