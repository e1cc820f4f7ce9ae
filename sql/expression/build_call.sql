CREATE OR REPLACE FUNCTION sieve_internal.refuse_null(definition jsonb, path text)
RETURNS void
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.raise_fault('null_comparison', path, format(
  '"%s" with a null literal is NULL for every row. To find empty cells, use "null" or "distinct_from".',
  definition ->> 'id'));

-- Builds a call from its compiled arguments: by the entry's template, or by the builder that it names.
CREATE OR REPLACE FUNCTION sieve_internal.build_call(definition jsonb, args jsonb[], path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  builder CONSTANT text := coalesce(definition ->> 'builder', 'template');
  arg jsonb;
  term jsonb;
BEGIN
  IF NOT definition ? 'takes_null' THEN
    FOREACH arg IN ARRAY args LOOP
      IF arg -> 'value' = 'null' THEN
        PERFORM sieve_internal.refuse_null(definition, arg ->> 'path');
      END IF;
    END LOOP;
  END IF;

  CASE builder
    WHEN 'comparison' THEN
      term := sieve_internal.compare(definition ->> 'operator', args[1], args[2], definition, path, context);
    WHEN 'junction' THEN term := sieve_internal.build_junction(definition, args, context);
    WHEN 'template' THEN term := sieve_internal.build_from_template(definition, args, path, context);
    WHEN 'text_match' THEN term := sieve_internal.build_text_match(definition, args, path, context);
    WHEN 'membership' THEN term := sieve_internal.build_membership(definition, args, path, context);
    WHEN 'null_test' THEN
      term := sieve_internal.test_null(
        sieve_internal.natural_term(args[1], context), (definition -> 'negated')::boolean);
    WHEN 'distinct' THEN term := sieve_internal.build_distinct(definition, args, path, context);
    WHEN 'between' THEN
      term := sieve_internal.join_terms(ARRAY[
        sieve_internal.compare('>=', args[1], args[2], definition, path, context),
        sieve_internal.compare('<=', args[1], args[3], definition, path, context)], ' AND ', '(%s)', 'boolean');
    WHEN 'within' THEN term := sieve_internal.build_within(definition, args, path, context);
    WHEN 'coalesce' THEN term := sieve_internal.build_coalesce(definition, args, path, context);
    WHEN 'arithmetic' THEN term := sieve_internal.build_arithmetic(definition, args, path, context);
    WHEN 'extract' THEN term := sieve_internal.build_extract(definition, args, path, context);
    WHEN 'clock' THEN term := sieve_internal.build_clock(definition, context);
    WHEN 'format_data' THEN term := sieve_internal.build_format_data(args[1], context);
    WHEN 'json_get' THEN term := sieve_internal.build_json_get(definition, args, path, context);
    WHEN 'json_array_contains' THEN term := sieve_internal.build_json_array_contains(definition, args, path, context);
    WHEN 'array_test' THEN term := sieve_internal.build_array_test(definition, args, path, context);
    WHEN 'range_test' THEN term := sieve_internal.build_range_test(definition, args, path, context);
    WHEN 'registered' THEN term := sieve_internal.build_registered(definition, args, path, context);
  END CASE;
  IF term ? 'faults' THEN
    RETURN sieve_internal.locate_faults(term, path);
  END IF;
  RETURN term;
END
$$;
