-- The part of a change that needs no column, and so also serves for a constant.
CREATE OR REPLACE FUNCTION sieve_internal.plan_conversion(
  source oid, source_typmod integer, target oid, typmod integer, options jsonb)
RETURNS sieve_internal.type_change
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  change sieve_internal.type_change;
BEGIN
  change.source := source;
  change.source_typmod := source_typmod;
  change.target := target;
  change.typmod := typmod;
  change.type_sql := sieve_internal.modified_type_sql(target, typmod);
  change.label := format_type(target, nullif(typmod, -1));
  change.options := options - 'type_options';
  change.keeps_values := sieve_internal.keeps_values(source, source_typmod, target, typmod);
  change.crosses_zones := (
    SELECT ARRAY[was.type_oid, becomes.type_oid]::regtype[] @> '{timestamp,timestamptz}'
    FROM sieve_internal.unwrap_type(source, -1) was, sieve_internal.unwrap_type(target, -1) becomes);
  RETURN change;
END
$$;

-- NULL if the column has that type already. Messages call the column `title`, or else by its name.
CREATE OR REPLACE FUNCTION sieve_internal.plan_type_change(
  rel regclass, number smallint, target oid, options jsonb, caller_path text, title text DEFAULT NULL)
RETURNS sieve_internal.type_change
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  typmod CONSTANT integer := sieve_internal.make_typmod(target, options -> 'type_options');
  stored record;
  change sieve_internal.type_change;
BEGIN
  SELECT attname, atttypid, atttypmod, attgenerated, attnotnull INTO stored FROM pg_attribute
  WHERE attrelid = rel AND attnum = number;
  -- A modifier that type_options cannot name is an extension's, and stays.
  IF stored.atttypid = target AND (stored.atttypmod = typmod OR sieve_internal.type_option_keys(target) = '{}') THEN
    RETURN NULL;
  END IF;

  change := sieve_internal.plan_conversion(stored.atttypid, stored.atttypmod, target, typmod, options);
  change.rel := rel;
  change.attnum := number;
  change.name := stored.attname;
  change.title := coalesce(title, sieve_internal.quote_value(stored.attname));
  change.not_null := stored.attnotnull OR sieve_internal.forbids_null(stored.atttypid);
  change.generated := stored.attgenerated <> '';
  change.caller_path := caller_path;
  change.conversion := sieve_internal.build_conversion(quote_ident(stored.attname), change);
  IF change.conversion IS NULL THEN
    RAISE datatype_mismatch USING MESSAGE = format(
      'Column %s is %s, which does not convert to %s%s. It converts to: %s.',
      change.title, sieve_internal.type_id(stored.atttypid), change.label,
      CASE WHEN sieve_internal.needs_epoch_unit(sieve_internal.cast_source(stored.atttypid),
        sieve_internal.cast_source(target)) THEN ' without the option epoch_unit' END,
      array_to_string(sieve_internal.valid_target_types(stored.atttypid), ', '));
  END IF;
  RETURN change;
END
$$;

-- Checks the argument of retype_columns, and plans each real change, in the order of the columns.
CREATE OR REPLACE FUNCTION sieve_internal.plan_type_changes(
  rel regclass, wanted jsonb, options jsonb, schemas name[], caller_path text)
RETURNS sieve_internal.type_change[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  column_name text;
  entry jsonb;
  number smallint;
  own_options jsonb;
  changes sieve_internal.type_change[] := '{}';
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
    -- A column's own options cannot lift the call's guard.
    IF options ? 'allow_columns' THEN
      own_options := own_options - 'allow_columns';
    END IF;
    changes := changes || sieve_internal.plan_type_change(rel, number,
      sieve_internal.resolve_type_in(entry ->> 'type', schemas),
      sieve_internal.check_column_options(options || own_options), caller_path);
  END LOOP;
  RETURN ARRAY(SELECT change FROM unnest(changes) change WHERE change.name IS NOT NULL ORDER BY change.attnum);
END
$$;
