-- Checks the argument of retype_columns, and plans each real change, by its column's name.
CREATE OR REPLACE FUNCTION sieve_internal.plan_changes(rel regclass, wanted jsonb, options jsonb, schemas name[])
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  column_name text;
  entry jsonb;
  number smallint;
  own_options jsonb;
  planned jsonb[] := '{}';
BEGIN
  IF jsonb_typeof(wanted) IS DISTINCT FROM 'object' THEN
    RAISE invalid_parameter_value USING MESSAGE = format(
      'Changes must be an object such as {"price": {"type": "numeric"}}, not %s.', sieve_internal.quote_json(wanted));
  END IF;
  FOR column_name, entry IN SELECT * FROM jsonb_each(wanted) LOOP
    number := sieve_internal.require_attnum(rel, column_name, options);
    IF jsonb_typeof(entry) = 'object' THEN
      PERFORM sieve_internal.refuse_unknown_key(entry, '{type,options,notes}',
        sieve_internal.pointer_to('/changes', column_name),
        'the change of ' || sieve_internal.quote_value(column_name));
    END IF;
    IF jsonb_typeof(entry -> 'type') IS DISTINCT FROM 'string' THEN
      RAISE invalid_parameter_value USING MESSAGE = format(
        'The change of %s must be an object such as {"type": "numeric"}, not %s.',
        sieve_internal.quote_value(column_name), sieve_internal.quote_json(entry));
    END IF;
    own_options := sieve_internal.check_options(coalesce(nullif(entry -> 'options', 'null'), '{}'));
    planned := planned || sieve_internal.plan_change(rel, number,
      sieve_internal.resolve_type_in(entry ->> 'type', schemas),
      sieve_internal.check_column_options(options || own_options));
  END LOOP;
  RETURN (SELECT jsonb_object_agg(change ->> 'name', change) FROM unnest(planned) change WHERE change IS NOT NULL);
END
$$;

-- Raises if anything but the rows stands in the way of a change. Gives the statements that must follow it.
CREATE OR REPLACE FUNCTION sieve_internal.prepare_change(
  rel regclass, column_name text, changes jsonb, caller_path text)
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  change CONSTANT jsonb := changes -> column_name;
  refusal CONSTANT text := format('Column %s cannot become %s', sieve_internal.quote_value(column_name),
    change ->> 'label');
  missing CONSTANT text := sieve_internal.explain_missing_option(rel, change, caller_path);
  obstacles text[];
  kept record;
  follow_ups text[] := ARRAY(SELECT sieve_internal.build_follow_ups(rel, change));
BEGIN
  IF missing IS NOT NULL THEN
    RAISE invalid_parameter_value USING MESSAGE = missing;
  END IF;
  obstacles := sieve_internal.list_obstacles(rel, column_name, changes, caller_path);
  IF obstacles <> '{}' THEN
    RAISE dependent_objects_still_exist USING MESSAGE = format(
      '%s: %s. Drop or change what is in the way first.', refusal, array_to_string(obstacles, '; '));
  END IF;
  FOR kept IN SELECT * FROM sieve_internal.convert_defaults(rel, change, caller_path) LOOP
    IF kept.problem IS NOT NULL THEN
      RAISE data_exception USING MESSAGE = format('%s. %s', refusal, kept.problem);
    ELSIF kept.converted <> 'NULL' THEN
      follow_ups := follow_ups || format('ALTER TABLE ONLY %s ALTER %I SET DEFAULT %s',
        sieve_internal.table_sql(kept.member), column_name, kept.converted);
    END IF;
  END LOOP;
  RETURN follow_ups;
END
$$;

-- Names the values that made a change fail, for up to five columns. NULL if the caller can see none.
CREATE OR REPLACE FUNCTION sieve_internal.explain_failed_changes(rel regclass, changes jsonb, caller_path text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  by_constraint boolean;
  change jsonb;
  summary text;
  sentences text[];
BEGIN
  -- Constraints can only be tried once every value converts.
  FOREACH by_constraint IN ARRAY ARRAY[false, true] LOOP
    FOR change IN SELECT value FROM jsonb_each(changes) ORDER BY value -> 'attnum' LOOP
      SELECT sieve_internal.summarize_failures(array_agg(value), array_agg(reason)) INTO summary FROM (
        SELECT * FROM sieve_internal.conversion_failures(rel, change, 6, caller_path) WHERE NOT by_constraint
        UNION ALL
        SELECT * FROM sieve_internal.constraint_failures(rel, change ->> 'name', changes, caller_path)
        WHERE by_constraint
        LIMIT 6) failures;
      CONTINUE WHEN summary IS NULL;
      sentences := sentences || format('Column %s cannot become %s because of %s',
        sieve_internal.quote_value(change ->> 'name'), change ->> 'label', summary);
      EXIT WHEN cardinality(sentences) = 5;
    END LOOP;
    EXIT WHEN sentences IS NOT NULL;
  END LOOP;
  RETURN array_to_string(sentences, E'\n');
END
$$;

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
  changes jsonb;
  column_name text;
  follow_ups text[] := '{}';
  refusal text;
BEGIN
  PERFORM sieve_internal.require_table(rel, views_too => false);
  -- The lock comes first, so that the plan is for the table as it will be altered.
  EXECUTE format('LOCK TABLE %s IN ACCESS EXCLUSIVE MODE', sieve_internal.table_sql(rel));
  PERFORM sieve_internal.require_current_catalogue(rel);
  changes := sieve_internal.plan_changes(rel, wanted, checked, schemas);
  IF changes IS NULL THEN
    RETURN sieve_internal.describe_attributes(rel, checked, NULL);
  END IF;
  FOR column_name IN SELECT key FROM jsonb_each(changes) ORDER BY value -> 'attnum' LOOP
    follow_ups := follow_ups || sieve_internal.prepare_change(rel, column_name, changes, caller_path);
  END LOOP;

  refusal := format('The type of %s cannot be changed',
    (SELECT string_agg(sieve_internal.quote_value(key), ', ')
      FROM (SELECT jsonb_object_keys(changes) LIMIT 5) named(key)));
  BEGIN
    PERFORM sieve_internal.alter_types(rel, changes, follow_ups, caller_path);
  EXCEPTION
    WHEN data_exception OR integrity_constraint_violation OR program_limit_exceeded THEN
      RAISE USING ERRCODE = CASE WHEN SQLSTATE LIKE '22%' THEN SQLSTATE ELSE '22000' END, MESSAGE = coalesce(
        sieve_internal.explain_failed_changes(rel, changes, caller_path),
        refusal || CASE WHEN row_security_active(rel)
          THEN ': a row that row security hides does not convert. Ask a role that sees all rows to preview the change.'
          ELSE ': ' || SQLERRM END);
    -- What PostgreSQL alone can tell, such as an index expression that would no longer be immutable.
    WHEN undefined_function OR undefined_object OR datatype_mismatch OR cannot_coerce OR invalid_object_definition
      OR wrong_object_type OR feature_not_supported THEN
      RAISE dependent_objects_still_exist USING MESSAGE = format(
        '%s, since an index, constraint or other object cannot be rebuilt: %s. Drop or change it first.', refusal,
        SQLERRM);
  END;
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
