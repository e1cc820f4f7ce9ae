-- How many literals in lists a leaf stands for: an array is a list too.
CREATE OR REPLACE FUNCTION sieve_internal.count_listed(value jsonb, in_list boolean)
RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN greatest(CASE WHEN jsonb_typeof(value) = 'array' THEN jsonb_array_length(value) END, in_list::integer);

CREATE OR REPLACE FUNCTION sieve_internal.is_within_limits(depth integer, nodes integer, literals integer)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN depth <= 200 AND nodes <= 10000 AND literals <= 100000;

CREATE OR REPLACE FUNCTION sieve_internal.refuse_size(depth integer, nodes integer, path text)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF NOT sieve_internal.is_within_limits(depth, 0, 0) THEN
    PERFORM sieve_internal.raise_fault('too_deep', path,
      'The expression is nested more than 200 deep. "and" and "or" take any number of arguments.');
  ELSIF NOT sieve_internal.is_within_limits(0, nodes, 0) THEN
    PERFORM sieve_internal.raise_fault('too_many_nodes', path,
      'The expression has more than 10,000 nodes. To test for many values, use "in".');
  END IF;
  PERFORM sieve_internal.raise_fault('too_many_literals', path,
    'The expression has more than 100,000 literals in lists. Split it, or keep the values in a table.');
END
$$;

-- Some calls repeat an argument, so nesting them doubles the SQL at each level. A scope is repeated too, as a guard.
CREATE OR REPLACE FUNCTION sieve_internal.check_sql_size(
  term jsonb, node jsonb, nodes integer, path text, context jsonb)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF pg_column_size(term) > 1000000 + 100 * pg_column_size(node)::bigint
    + least(10 * nodes::bigint * pg_column_size(context -> 'options'), 100000000)
  THEN
    PERFORM sieve_internal.raise_fault('too_many_nodes', path,
      'The expression repeats its parts too often once it is written as SQL. Make it smaller, or nest it less deeply.');
  END IF;
END
$$;
