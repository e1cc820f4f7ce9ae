-- Whether one of `rows_sql` passes a test. `relations` counts the query's so far, with those in the test.
-- The planner turns EXISTS into a join, and its work grows steeply with the number of joins. So past the first few, a
-- test is wrapped to stay a subquery. It then plans that twice, once for hashing, and so on for each that is nested in
-- it, unless OFFSET stops it.
CREATE OR REPLACE FUNCTION sieve_internal.build_exists(
  rows_sql text, test text, relations integer, holds_more boolean)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN format(CASE
  WHEN relations <= 6 THEN 'EXISTS (SELECT %s AND %s)'
  WHEN holds_more THEN 'EXISTS (SELECT %s AND %s OFFSET 0)'
  ELSE 'COALESCE(EXISTS (SELECT %s AND %s))'
END, rows_sql, test);

-- some, every and none. `children` is their context, and `test` the filter that was compiled in it.
CREATE OR REPLACE FUNCTION sieve_internal.build_children_test(
  definition jsonb, test sieve_internal.term, children sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  sql CONSTANT text := sieve_internal.build_exists(
    concat('FROM ', children.source, ' WHERE ', children.link), format(definition ->> 'test', test.sql),
    (test.tally).relations, (test.tally).relations > (children.tally).relations);
BEGIN
  RETURN sieve_internal.typed_term(
    CASE WHEN definition -> 'negated' = 'true' THEN '(NOT ' || sql || ')' ELSE sql END, 'boolean', 'boolean');
END
$$;

-- In a filter, a test of a parent's column against literals is the same as EXISTS, which the planner can join.
-- That needs a test that no NULL passes. Gives NULL where it does not apply.
CREATE OR REPLACE FUNCTION sieve_internal.build_parent_test(
  definition jsonb, args sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  subject sieve_internal.term := args[1];
  via CONSTANT sieve_internal.via := subject.via;
  test sieve_internal.term;
BEGIN
  IF NOT (definition ->> 'builder' = ANY ('{comparison,between,text_match,within}')
      OR definition ->> 'id' = 'in' AND NOT args[2].value @> '[null]') IS TRUE
    OR args[2].value IS NULL OR cardinality(args) > 2 AND args[3].value IS NULL
  THEN
    RETURN NULL;
  END IF;
  subject.sql := via.column_sql;
  context.guard := via.guard;
  test := sieve_internal.build_call(definition, subject || args[2:], path, context);
  test.sql := sieve_internal.build_exists(via.rows_sql, test.sql, (subject.tally).relations, false);
  test.is_constant := false;
  RETURN test;
END
$$;
