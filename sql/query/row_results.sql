-- For the binding, which can hold no row of PostgreSQL's: the table's row type, and SQL that writes such a row as
-- list_records would.
CREATE OR REPLACE FUNCTION sieve_internal.plan_row_result(rel regclass, value text, options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  row_type CONSTANT oid := (SELECT reltype FROM pg_class WHERE oid = rel);
  style CONSTANT sieve_internal.style := sieve_internal.style_of_results(sieve_internal.check_options(options));
BEGIN
  IF row_type = 0 THEN
    PERFORM sieve_internal.raise_fault('invalid_query', '', format('%s is not a table or a view.', rel));
  END IF;
  RETURN jsonb_build_object(
    'type', sieve_internal.type_sql(row_type), 'result', sieve_internal.render_value(value, row_type, style));
END
$$;
