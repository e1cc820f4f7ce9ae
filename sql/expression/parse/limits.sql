CREATE OR REPLACE FUNCTION sieve_internal.is_within_limits(depth integer, tally sieve_internal.tally)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN depth <= 200 AND tally.nodes <= 10000 AND tally.literals <= 100000 AND tally.digits <= 1000000;

CREATE OR REPLACE FUNCTION sieve_internal.check_limits(depth integer, tally sieve_internal.tally, path text)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF sieve_internal.is_within_limits(depth, tally) THEN
    RETURN;
  ELSIF NOT sieve_internal.is_within_limits(depth, (0, 0, 0, 0)) THEN
    PERFORM sieve_internal.raise_fault('too_deep', path,
      'The expression is nested more than 200 deep. "and" and "or" take any number of arguments.');
  ELSIF NOT sieve_internal.is_within_limits(0, (tally.nodes, 0, 0, 0)) THEN
    PERFORM sieve_internal.raise_fault('too_many_nodes', path,
      'The expression has more than 10,000 nodes. To test for many values, use "in".');
  ELSIF NOT sieve_internal.is_within_limits(0, (0, tally.literals, 0, 0)) THEN
    PERFORM sieve_internal.raise_fault('too_many_literals', path,
      'The expression has more than 100,000 literals in lists. Split it, or keep the values in a table.');
  END IF;
  PERFORM sieve_internal.raise_fault('too_many_literals', path,
    'Written out, the very large and very small numbers have more than 1,000,000 digits. Give smaller exponents.');
END
$$;

-- Adds a literal, or a list that holds only literals, to the tally. An array is a list too.
CREATE OR REPLACE FUNCTION sieve_internal.count_literal(tally sieve_internal.tally, value jsonb, in_list boolean)
RETURNS sieve_internal.tally
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  -- JSON holds 1e131000 and 0e-16000 in a few bytes, but SQL needs every digit.
  maybe_long CONSTANT jsonpath := 'strict $.** ? (@.type() == "number" && (@.abs() > 1e40 || @.abs() < 1e-40))';
  digits integer;
BEGIN
  tally.literals := tally.literals
    + greatest(CASE WHEN jsonb_typeof(value) = 'array' THEN jsonb_array_length(value) END, in_list::integer);
  IF value @? maybe_long THEN
    FOR digits IN SELECT length(number::text) FROM jsonb_path_query(value, maybe_long) number LOOP
      tally.digits := tally.digits + digits;
      EXIT WHEN NOT sieve_internal.is_within_limits(0, tally);
    END LOOP;
  END IF;
  RETURN tally;
END
$$;

-- Each one is a subquery, which takes the planner about a megabyte.
CREATE OR REPLACE FUNCTION sieve_internal.check_relation_count(relations integer, path text)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF relations > 100 THEN
    PERFORM sieve_internal.raise_fault('too_many_relations', path,
      'The query follows relations more than 100 times. Put the tests of one relation together, or use "in".');
  END IF;
END
$$;

-- Some calls repeat an argument, so nesting them doubles the SQL at each level. A scope is repeated too, as a guard.
CREATE OR REPLACE FUNCTION sieve_internal.check_sql_size(
  term sieve_internal.term, node jsonb, path text, context sieve_internal.context)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  allowed CONSTANT bigint := 1000000 + 100 * pg_column_size(node)::bigint + (term.tally).digits
    + least(10 * (term.tally).nodes::bigint * octet_length(coalesce(context.guard, '')), 100000000);
BEGIN
  IF octet_length(term.sql) > allowed
    OR (term.tally).relations > 0 AND cardinality(string_to_array(term.sql, ' AS related_')) > 400
  THEN
    PERFORM sieve_internal.raise_fault('too_many_nodes', path,
      'The expression repeats its parts too often once it is written as SQL. Make it smaller, or nest it less deeply.');
  END IF;
END
$$;
