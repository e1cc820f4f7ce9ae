-- Any expression as a typed term.
CREATE OR REPLACE FUNCTION sieve_internal.compile_value(expr jsonb, path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  term CONSTANT jsonb := sieve_internal.natural_term(
    (sieve_internal.compile_node(expr, path, context, 'value', 1, 0, 0)).term, context);
BEGIN
  IF term ? 'faults' THEN
    PERFORM sieve_internal.raise_first_fault(sieve_internal.locate_faults(term, path));
  END IF;
  RETURN term;
END
$$;

CREATE OR REPLACE FUNCTION sieve.build_expr(rel regclass, expr jsonb, options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
SET plan_cache_mode = force_generic_plan
AS $$
DECLARE
  context CONSTANT jsonb := sieve_internal.open_context(rel, options);
  term CONSTANT jsonb := sieve_internal.compile_value(expr, '', context);
BEGIN
  RETURN CASE
    WHEN NOT context ? 'guard' THEN term ->> 'sql'
    WHEN sieve_internal.type_of(term) = 'boolean'::regtype
      THEN '(' || sieve_internal.within_scope(term ->> 'sql', context) || ')'
    ELSE format('CASE WHEN %s THEN %s END', context ->> 'guard', term ->> 'sql')
  END;
END
$$;

COMMENT ON FUNCTION sieve.build_expr(regclass, jsonb, jsonb) IS
$$Any expression as SQL. Outside the scope it is false or NULL.
Example: SELECT sieve.build_expr('pg_class', '{"length": {"column_name": "relname"}}');$$;

CREATE OR REPLACE FUNCTION sieve.build_where_clause(rel regclass, filter jsonb, options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
SET plan_cache_mode = force_generic_plan
AS $$
DECLARE
  context CONSTANT jsonb := sieve_internal.open_context(rel, options);
BEGIN
  RETURN 'WHERE ' || sieve_internal.within_scope(sieve_internal.compile_filter(filter, '', context), context);
END
$$;

COMMENT ON FUNCTION sieve.build_where_clause(regclass, jsonb, jsonb) IS $$A filter, and the scope, as a WHERE clause.
Example: SELECT sieve.build_where_clause('pg_class', '{"greater": {"column": "relnatts", "parameter": 20}}');$$;
