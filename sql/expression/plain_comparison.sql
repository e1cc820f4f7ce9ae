-- The commonest node: a column of integers or text against a literal of just that kind, as a tree or a predicate.
-- Gives the SQL that the general path would; NULL for any other node, and for any with a fault.
CREATE OR REPLACE FUNCTION sieve_internal.build_plain_comparison(node jsonb, context jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  id text := node ->> 'type';
  reference jsonb;
  value jsonb;
  rebuilt jsonb;
  definition jsonb;
  term jsonb;
BEGIN
  IF id IS NOT NULL THEN
    reference := node #> '{args,0,value}';
    value := node #> '{args,1,value}';
    rebuilt := jsonb_build_object('type', id, 'args', ARRAY[
      jsonb_build_object('type', CASE jsonb_typeof(reference) WHEN 'string' THEN 'column' ELSE 'attnum' END,
        'value', reference),
      jsonb_build_object('type', 'literal', 'value', value)]);
  ELSE
    id := jsonb_path_query_first(node, '$.keyvalue().key') #>> '{}';
    reference := node -> id -> 'column';
    value := node -> id -> 'parameter';
    rebuilt := jsonb_build_object(id, jsonb_build_object('column', reference, 'parameter', value));
  END IF;
  definition := sieve_internal.builtin_function(id);
  term := context #> ARRAY['columns', CASE jsonb_typeof(reference)
    WHEN 'string' THEN reference #>> '{}' ELSE context #>> ARRAY['attnums', reference::text] END];

  IF node = rebuilt AND definition ->> 'builder' = 'comparison' AND NOT context -> 'registered' ? id
    AND coalesce(context #> '{options,allow_functions}' ? id, true)
    AND sieve_internal.is_column_allowed(term ->> 'name', context -> 'options')
  THEN
    RETURN '(' || (term ->> 'sql') || ' OPERATOR(pg_catalog.' || (definition ->> 'operator') || ') ' || CASE
      WHEN jsonb_typeof(value) = 'string' AND sieve_internal.type_of(term) IN ('text'::regtype, 'varchar'::regtype)
        THEN quote_literal(value #>> '{}') || '::pg_catalog.text'
      WHEN value::text !~ '^[0-9]{1,9}$' THEN NULL
      WHEN sieve_internal.type_of(term) = 'integer'::regtype THEN value::text
      WHEN sieve_internal.type_of(term) = 'bigint'::regtype THEN quote_literal(value::text) || '::bigint'
    END || ')';
  END IF;
  RETURN NULL;
END
$$;
