-- `place` is 'filter' for a WHERE clause, and 'value' for any expression.
CREATE OR REPLACE FUNCTION sieve_internal.write_expression(
  rel oid, expr jsonb, place text, options jsonb, schemas name[])
RETURNS text
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
SET plan_cache_mode = force_generic_plan
SET quote_all_identifiers = off
SET array_nulls = on
AS $$
DECLARE
  context CONSTANT sieve_internal.context := sieve_internal.open_context(rel, options, schemas, false);
  term sieve_internal.term;
BEGIN
  IF place = 'filter' THEN
    RETURN 'WHERE ' || sieve_internal.within_scope(
      (sieve_internal.compile_filter(expr, '', context)).sql, context.guard);
  END IF;
  term := sieve_internal.compile_value(expr, '', context);
  RETURN CASE
    WHEN context.guard IS NULL THEN term.sql
    WHEN term.family = 'boolean' THEN '(' || sieve_internal.within_scope(term.sql, context.guard) || ')'
    ELSE format('CASE WHEN %s THEN %s END', context.guard, term.sql)
  END;
END
$$;

CREATE OR REPLACE FUNCTION sieve.build_expr(rel regclass, expr jsonb, options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE sql STABLE
RETURN sieve_internal.write_expression(rel, expr, 'value', options, current_schemas(true));

COMMENT ON FUNCTION sieve.build_expr(regclass, jsonb, jsonb) IS
$$Any expression as SQL. Outside the scope it is false or NULL.
Example: SELECT sieve.build_expr('pg_class', '{"length": {"column_name": "relname"}}');$$;

CREATE OR REPLACE FUNCTION sieve.build_where_clause(rel regclass, filter jsonb, options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE sql STABLE
RETURN sieve_internal.write_expression(rel, filter, 'filter', options, current_schemas(true));

COMMENT ON FUNCTION sieve.build_where_clause(regclass, jsonb, jsonb) IS $$A filter, and the scope, as a WHERE clause.
Example: SELECT sieve.build_where_clause('pg_class', '{"greater": {"column": "relnatts", "parameter": 20}}');$$;
