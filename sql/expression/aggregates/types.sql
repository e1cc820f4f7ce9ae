-- One call of an aggregate of PostgreSQL's.
CALL sieve_internal.declare_type('aggregate_part', $$
  call text,
  filter text,                -- the rows that it takes; NULL for all
  merge text,                 -- a template for its value over several groups, from theirs; NULL if it has to sort rows
  collected text              -- the value, if it keeps them all in memory
$$);

-- An aggregate of ours is computed from one or more parts: `avg` from a sum and a count. So sums of groups can be
-- merged without averaging averages, and a group over no rows is one whose parts are NULL.
CALL sieve_internal.declare_type('aggregate', $$
  term sieve_internal.term,   -- its `sql` is a template for format(), over the parts
  parts sieve_internal.aggregate_part[]
$$);

-- `call` is a template for the value.
CREATE OR REPLACE FUNCTION sieve_internal.part_of(call text, value sieve_internal.term, merge text DEFAULT NULL)
RETURNS sieve_internal.aggregate_part
LANGUAGE sql STABLE PARALLEL SAFE
RETURN ROW(format(call, value.sql), NULL, merge, NULL)::sieve_internal.aggregate_part;

-- With NULL, it counts rows.
CREATE OR REPLACE FUNCTION sieve_internal.count_part(value_sql text)
RETURNS sieve_internal.aggregate_part
LANGUAGE sql STABLE PARALLEL SAFE
RETURN ROW(concat('pg_catalog.count(', coalesce(value_sql, '*'), ')'), NULL, 'pg_catalog.sum(%s)::bigint', NULL)
  ::sieve_internal.aggregate_part;

CREATE OR REPLACE FUNCTION sieve_internal.aggregate_of(
  template text, result regtype, VARIADIC parts sieve_internal.aggregate_part[])
RETURNS sieve_internal.aggregate
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN ROW(sieve_internal.typed_term(template, result, sieve_internal.type_family(result)), parts);
END
$$;

-- SQL that is to stand in a template for format().
CREATE OR REPLACE FUNCTION sieve_internal.escape_template(sql text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN replace(sql, '%', '%%');

CREATE OR REPLACE FUNCTION sieve_internal.with_condition(part sieve_internal.aggregate_part, condition text)
RETURNS sieve_internal.aggregate_part
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ROW(part.call, coalesce(condition || ' AND ' || part.filter, condition, part.filter), part.merge, part.collected)
  ::sieve_internal.aggregate_part;

CREATE OR REPLACE FUNCTION sieve_internal.part_sql(part sieve_internal.aggregate_part)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN part.call || coalesce(' FILTER (WHERE ' || part.filter || ')', '');
