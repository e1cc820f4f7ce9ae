CREATE OR REPLACE FUNCTION sieve_internal.refuse_null(definition jsonb, path text)
RETURNS void
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.raise_fault('null_comparison', path, format(
  '"%s" with a null literal is NULL for every row. To find empty cells, use "null" or "distinct_from".',
  definition ->> 'id'));

-- Builds a call from its compiled arguments: by the entry's template, or by the builder that it names.
CREATE OR REPLACE FUNCTION sieve_internal.build_call(
  definition jsonb, args sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  builder CONSTANT text := coalesce(definition ->> 'builder', 'template');
BEGIN
  IF builder = 'junction' THEN
    RETURN sieve_internal.build_junction(definition, args);
  ELSIF NOT definition ? 'takes_null' THEN
    FOR i IN 1..cardinality(args) LOOP
      IF args[i].value = 'null' THEN
        PERFORM sieve_internal.refuse_null(definition, args[i].path);
      END IF;
    END LOOP;
  END IF;

  -- The commonest come first, since each test that is reached has a cost.
  CASE builder
    WHEN 'comparison' THEN
      RETURN sieve_internal.compare(definition ->> 'operator', args[1], args[2], definition, path, context);
    WHEN 'text_match' THEN RETURN sieve_internal.build_text_match(definition, args, path, context);
    WHEN 'within' THEN RETURN sieve_internal.build_within(definition, args, path, context);
    WHEN 'membership' THEN RETURN sieve_internal.build_membership(definition, args, path, context);
    WHEN 'template' THEN RETURN sieve_internal.build_from_template(definition, args, path, context);
    WHEN 'null_test' THEN
      RETURN sieve_internal.test_null(sieve_internal.natural_term(args[1], context), definition -> 'negated' = 'true');
    WHEN 'between' THEN RETURN sieve_internal.build_between(definition, args, path, context);
    WHEN 'distinct' THEN RETURN sieve_internal.build_distinct(definition, args, path, context);
    WHEN 'coalesce' THEN RETURN sieve_internal.build_coalesce(definition, args, path, context);
    WHEN 'arithmetic' THEN RETURN sieve_internal.build_arithmetic(definition, args, path, context);
    WHEN 'search' THEN RETURN sieve_internal.build_search(definition, args, path, context);
    WHEN 'blank' THEN
      RETURN sieve_internal.build_blank(definition, sieve_internal.natural_term(args[1], context), context);
    WHEN 'equal_in_any_case' THEN RETURN sieve_internal.build_equal_in_any_case(definition, args, path, context);
    WHEN 'text_mismatch' THEN
      RETURN sieve_internal.fill_template('(%s IS NOT TRUE)', 'boolean',
        ARRAY[sieve_internal.build_text_match(definition, args, path, context)]);
    WHEN 'to_text' THEN
      RETURN sieve_internal.compare_like(sieve_internal.value_as_text(args[1], path, context), args[1]);
    WHEN 'concat' THEN RETURN sieve_internal.build_concat(args, path, context);
    WHEN 'truncate_clock' THEN RETURN sieve_internal.build_truncate_clock(definition, args, path, context);
    WHEN 'full_text' THEN RETURN sieve_internal.build_full_text(definition, args, path, context);
    WHEN 'extract' THEN RETURN sieve_internal.build_extract(definition, args, path, context);
    WHEN 'clock' THEN RETURN sieve_internal.build_clock(definition, context);
    WHEN 'format_data' THEN RETURN sieve_internal.build_format_data(args[1], context);
    WHEN 'json_get' THEN RETURN sieve_internal.build_json_get(definition, args, path, context);
    WHEN 'json_array_contains' THEN RETURN sieve_internal.build_json_array_contains(definition, args, path, context);
    WHEN 'array_test' THEN RETURN sieve_internal.build_array_test(definition, args, path, context);
    WHEN 'range_test' THEN RETURN sieve_internal.build_range_test(definition, args, path, context);
    WHEN 'registered' THEN RETURN sieve_internal.build_registered(definition, args, path, context);
  END CASE;
END
$$;
