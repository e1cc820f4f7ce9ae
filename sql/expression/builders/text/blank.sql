CREATE OR REPLACE FUNCTION sieve_internal.build_blank(
  definition jsonb, value sieve_internal.term, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  negated CONSTANT boolean := definition -> 'negated' = 'true';
  term sieve_internal.term;
BEGIN
  IF value.family IN ('string', 'enum') THEN
    term := sieve_internal.fill_template(
      'sieve_internal.is_blank_text(%s)', 'boolean', ARRAY[sieve_internal.cast_term(value, 'text')]);
  ELSIF value.family = 'json' THEN
    term := sieve_internal.fill_template(
      'sieve_internal.is_blank_json(%s)', 'boolean', ARRAY[sieve_internal.guarded_cast(value, 'jsonb', context)]);
  ELSIF value.family = 'array' THEN
    term := sieve_internal.fill_template('(pg_catalog.array_ndims(%s) IS NULL)', 'boolean', ARRAY[value]);
  ELSE
    RETURN sieve_internal.test_null(value, negated);
  END IF;
  RETURN CASE WHEN negated THEN sieve_internal.fill_template('(NOT %s)', 'boolean', ARRAY[term]) ELSE term END;
END
$$;
