-- Each whole expression may have its own nodes and literals, but a query has one allowance of relations and digits.
-- So whoever compiles several passes each term's tally on to the next, in the context.

CREATE OR REPLACE FUNCTION sieve_internal.compile_expression(
  expr jsonb, path text, place text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  context.tally.nodes := 0;
  context.tally.literals := 0;
  RETURN sieve_internal.compile_node(expr, path, place, 1, context);
END
$$;

-- A condition of which only being true matters.
CREATE OR REPLACE FUNCTION sieve_internal.compile_filter(filter jsonb, path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE sql STABLE
RETURN sieve_internal.compile_expression(filter, path, 'filter', context);

-- Any expression as a typed term.
CREATE OR REPLACE FUNCTION sieve_internal.compile_value(expr jsonb, path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  compiled CONSTANT sieve_internal.term := sieve_internal.compile_expression(expr, path, 'value', context);
  term sieve_internal.term := sieve_internal.natural_term(compiled, context);
BEGIN
  IF term.faults IS NOT NULL THEN
    PERFORM sieve_internal.raise_first_fault(term.faults, path);
  END IF;
  term.tally := compiled.tally;
  RETURN term;
END
$$;

-- The scope and a condition, either of which may be missing, as one condition.
CREATE OR REPLACE FUNCTION sieve_internal.within_scope(condition text, guard text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(guard || ' AND ' || condition, guard, condition, 'true');
