CREATE OR REPLACE FUNCTION sieve_internal.add_attribute(
  rel regclass, column_name text, type_oid oid, options jsonb, caller_path text)
RETURNS jsonb
LANGUAGE plpgsql
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  typmod CONSTANT integer :=
    sieve_internal.make_typmod(type_oid, sieve_internal.check_options(options) -> 'type_options');
BEGIN
  PERFORM sieve_internal.require_table(rel, views_too => false);
  -- PostgreSQL would cut a longer name.
  IF coalesce(octet_length(column_name), 0) NOT BETWEEN 1 AND current_setting('max_identifier_length')::integer THEN
    RAISE invalid_parameter_value USING MESSAGE = format('A column''s name takes 1 to %s bytes, and %s has %s.',
      current_setting('max_identifier_length'), sieve_internal.quote_value(column_name),
      coalesce(octet_length(column_name), 0));
  END IF;
  PERFORM sieve_internal.execute_as_caller(format('ALTER TABLE %s ADD COLUMN %I %s',
    sieve_internal.table_sql(rel), column_name, sieve_internal.modified_type_sql(type_oid, typmod)), caller_path);
  RETURN sieve_internal.describe_attributes(rel, '{}',
    (SELECT attnum FROM pg_attribute WHERE attrelid = rel AND attname = column_name::name)) -> 0;
END
$$;

CREATE OR REPLACE FUNCTION sieve.add_column(rel regclass, column_name text, type_name text, options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE sql
RETURN sieve_internal.add_attribute(
  rel, column_name, sieve_internal.resolve_type(type_name), options, current_setting('search_path'));

COMMENT ON FUNCTION sieve.add_column(regclass, text, text, jsonb) IS
$$Adds a column, and describes it. A length, precision, scale or interval fields go in the option type_options.
Example: SELECT sieve.add_column('orders', 'price', 'numeric', '{"type_options": {"precision": 8, "scale": 2}}');$$;
