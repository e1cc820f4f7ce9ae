-- The commonest node, a column of integers or text against a literal of just that kind, as the SQL that the general
-- path would give. NULL for any other node, and for any with a fault.
CREATE OR REPLACE FUNCTION sieve_internal.build_plain_comparison(node jsonb, context jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  definition CONSTANT jsonb := sieve_internal.builtin_function(node ->> 'type');
  reference CONSTANT jsonb := node #> '{args,0,value}';
  value CONSTANT jsonb := node #> '{args,1,value}';
  by_name CONSTANT boolean := jsonb_typeof(reference) = 'string';
  term CONSTANT jsonb := context #> ARRAY['columns',
    CASE WHEN by_name THEN reference #>> '{}' ELSE context #>> ARRAY['attnums', reference::text] END];
BEGIN
  IF definition ->> 'builder' = 'comparison' AND NOT context -> 'registered' ? (node ->> 'type')
    AND NOT context -> 'options' ? 'allow_functions'
      AND sieve_internal.is_column_allowed(term ->> 'name', context -> 'options')
    AND node = jsonb_build_object('type', node -> 'type', 'args', ARRAY[
      jsonb_build_object('type', CASE WHEN by_name THEN 'column' ELSE 'attnum' END, 'value', reference),
      jsonb_build_object('type', 'literal', 'value', value)])
  THEN
    RETURN '(' || (term ->> 'sql') || ' OPERATOR(pg_catalog.' || (definition ->> 'operator') || ') ' || CASE
      WHEN jsonb_typeof(value) = 'string' THEN CASE
        WHEN sieve_internal.type_of(term) IN ('text'::regtype, 'varchar'::regtype)
        THEN quote_literal(value #>> '{}') || '::pg_catalog.text' END
      WHEN value::text !~ '^[0-9]{1,9}$' THEN NULL
      WHEN sieve_internal.type_of(term) = 'integer'::regtype THEN value::text
      WHEN sieve_internal.type_of(term) = 'bigint'::regtype THEN quote_literal(value::text) || '::bigint'
    END || ')';
  END IF;
  RETURN NULL;
END
$$;
