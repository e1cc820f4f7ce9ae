CREATE OR REPLACE FUNCTION sieve_internal.change_types(
  rel regclass, wanted jsonb, options jsonb, schemas name[], caller_path text)
RETURNS jsonb
LANGUAGE plpgsql
SET search_path = pg_catalog, pg_temp
SET DateStyle = 'ISO'
SET extra_float_digits = 1
SET jit = off
SET plan_cache_mode = force_generic_plan
-- The rewrite starts at the first row, and so keeps the rows' order.
SET synchronize_seqscans = off
AS $$
DECLARE
  checked CONSTANT jsonb := sieve_internal.check_column_options(options);
  with_views_on CONSTANT text[] := ARRAY(
    SELECT key FROM jsonb_each(CASE WHEN jsonb_typeof(wanted) = 'object' THEN wanted END)
    WHERE coalesce(value #> '{options,rebuild_views}', checked -> 'rebuild_views') = 'true');
  changes sieve_internal.type_change[];
  change sieve_internal.type_change;
BEGIN
  -- The lock comes first, so that the plan is for the table as it will be altered.
  PERFORM sieve_internal.lock_for_changing(rel, with_views_on, caller_path);
  changes := sieve_internal.plan_type_changes(rel, wanted, checked, schemas, caller_path);
  changes := sieve_internal.add_followers(changes, to_change => true);
  FOREACH change IN ARRAY changes LOOP
    PERFORM sieve_internal.require_clear_way(change, changes);
  END LOOP;
  IF changes <> '{}' THEN
    BEGIN
      PERFORM sieve_internal.apply_changes(changes);
    EXCEPTION
      WHEN data_exception OR integrity_constraint_violation OR program_limit_exceeded THEN
        PERFORM sieve_internal.refuse_values(changes, SQLSTATE, SQLERRM);
      -- What PostgreSQL alone can tell, such as an index expression that would no longer be immutable.
      WHEN undefined_function OR undefined_object OR datatype_mismatch OR cannot_coerce OR invalid_object_definition
        OR wrong_object_type OR feature_not_supported THEN
        PERFORM sieve_internal.refuse_rebuild(changes, SQLERRM);
    END;
  END IF;
  RETURN sieve_internal.describe_attributes(rel, checked, NULL);
END
$$;

CREATE OR REPLACE FUNCTION sieve.retype_columns(rel regclass, changes jsonb, options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE sql
RETURN sieve_internal.change_types(rel, changes, options, current_schemas(true), current_setting('search_path'));

COMMENT ON FUNCTION sieve.retype_columns(regclass, jsonb, jsonb) IS
$$Changes the types of several columns in one rewrite, all or nothing, and describes the table's columns.
Example: SELECT sieve.retype_columns('orders', sieve.infer_column_types('orders'));$$;

CREATE OR REPLACE FUNCTION sieve.retype_column(
  rel regclass, column_name text, type_name text, options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE sql
RETURN jsonb_path_query_first(
  sieve.retype_columns(rel,
    jsonb_build_object(coalesce(column_name, ''), jsonb_build_object('type', coalesce(type_name, ''))), options),
  '$[*] ? (@.name == $name)', jsonb_build_object('name', column_name));

COMMENT ON FUNCTION sieve.retype_column(regclass, text, text, jsonb) IS
$$Changes a column's type and describes the column, or refuses and names the values or objects in the way.
Example: SELECT sieve.retype_column('orders', 'placed_at', 'timestamp', '{"time_zone": "Europe/Paris"}');$$;
