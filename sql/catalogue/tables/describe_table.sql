-- The names of a key's columns; NULL if one of them is hidden.
CREATE OR REPLACE FUNCTION sieve_internal.visible_key_names(rel oid, attnums smallint[], allow_columns jsonb)
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN (
    SELECT CASE WHEN bool_and(sieve_internal.is_visible_column(rel, attnum, attname, allow_columns))
      THEN array_agg(attname::text ORDER BY array_position(attnums, attnum)) END
    FROM pg_attribute WHERE attrelid = rel AND attnum = ANY (attnums));
END
$$;

-- A table's name in SQL, with its schema only where the caller's search path would not find it.
CREATE OR REPLACE FUNCTION sieve_internal.table_name_on_path(rel oid, schemas name[])
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  own_name CONSTANT name := (SELECT relname FROM pg_class WHERE oid = rel);
BEGIN
  RETURN CASE WHEN rel = (
    SELECT c.oid FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
    WHERE relname = own_name AND nspname = ANY (schemas) ORDER BY array_position(schemas, nspname) LIMIT 1)
  THEN quote_ident(own_name) ELSE (pg_identify_object('pg_class'::regclass, rel, 0)).identity END;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.describe_relation(
  relation sieve_internal.relation, relations sieve_internal.relation[], context sieve_internal.context)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  own_key CONSTANT smallint[] := CASE WHEN relation.is_incoming THEN relation.referenced ELSE relation.referring END;
  other_key CONSTANT smallint[] := CASE WHEN relation.is_incoming THEN relation.referring ELSE relation.referenced END;
  label text;
BEGIN
  IF NOT relation.is_incoming THEN
    label := sieve_internal.find_label_column(sieve_internal.enter_relation(relation, '', context));
  END IF;
  RETURN jsonb_build_object(
    'name', sieve_internal.usable_name(relation, relations),
    'direction', CASE WHEN relation.is_incoming THEN 'to_many' ELSE 'to_one' END,
    'table', sieve_internal.table_name_on_path(relation.other, context.schemas),
    'target', sieve_internal.table_heading(relation.other) - '{kind,comment}'::text[],
    'columns', sieve_internal.visible_key_names(context.rel, own_key, context.options -> 'allow_columns'),
    'foreign_columns', sieve_internal.visible_key_names(relation.other, other_key, relation.limits -> 'allow_columns'),
    'label_column', label);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.describe_relations(context sieve_internal.context)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  relations CONSTANT sieve_internal.relation[] := sieve_internal.list_relations(context, true);
  -- Unless allow_relations names them, allow_functions opens children only with `some`.
  opens_children CONSTANT boolean :=
    context.options ? 'allow_relations' OR sieve_internal.is_function_allowed('{"id": "some"}', context.options);
BEGIN
  RETURN to_jsonb(ARRAY(
    SELECT described
    FROM unnest(relations) relation, sieve_internal.describe_relation(relation, relations, context) described
    WHERE opens_children OR NOT relation.is_incoming
    ORDER BY relation.is_incoming, CASE WHEN NOT relation.is_incoming THEN relation.referring END,
      described ->> 'name' COLLATE "C"));
END
$$;

-- The columns as describe_columns has them, with what a page needs to filter and edit each.
CREATE OR REPLACE FUNCTION sieve_internal.describe_table_columns(context sieve_internal.context)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  described CONSTANT jsonb := sieve.describe_columns(context.rel, context.options);
  functions CONSTANT jsonb[] := sieve_internal.menu_functions(context.options);
  insertable CONSTANT text[] := sieve_internal.writable_columns(context, 'insert');
  updatable CONSTANT text[] := sieve_internal.writable_columns(context, 'update');
BEGIN
  RETURN to_jsonb(ARRAY(
    WITH listed AS (
      SELECT entry, term.attnum, term.column_name, term.type, term.declared, entry ->> 'ui_type' AS ui_type
      FROM jsonb_array_elements(described) entry
      JOIN unnest(context.columns) term ON term.column_name = entry ->> 'name'
    ), types AS MATERIALIZED (
      SELECT declared, jsonb_build_object(
        'choices', CASE WHEN sieve_internal.is_enum(type)
          THEN ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = type ORDER BY enumsortorder) END,
        'filters', sieve_internal.filters_for_type(
          declared, ui_type, sieve_internal.type_hints(declared, ui_type), functions)) AS of_type
      FROM listed GROUP BY declared, type, ui_type
    )
    SELECT entry || of_type || jsonb_build_object('comment', col_description(context.rel, attnum),
      'writable', column_name = ANY (updatable), 'insertable', column_name = ANY (insertable))
    FROM listed JOIN types USING (declared) ORDER BY attnum));
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.describe_table_in(rel oid, options jsonb, schemas name[])
RETURNS jsonb
LANGUAGE plpgsql VOLATILE
SET search_path = pg_catalog, pg_temp
SET plan_cache_mode = force_generic_plan
SET quote_all_identifiers = off
SET array_nulls = on
SET jit = off
AS $$
DECLARE
  context CONSTANT sieve_internal.context := sieve_internal.open_context(rel, options, schemas, false);
  row_key CONSTANT sieve_internal.term[] := sieve_internal.find_row_key(context);
BEGIN
  RETURN sieve_internal.table_heading(context.rel) || jsonb_build_object(
    'key', CASE WHEN sieve_internal.is_total_key(row_key, context)
      THEN ARRAY(SELECT term.column_name FROM unnest(row_key) term) END,
    'label_column', sieve_internal.find_label_column(context),
    'writable', jsonb_build_object('insert', sieve_internal.may_write(context, 'insert'),
      'update', sieve_internal.may_write(context, 'update'), 'delete', sieve_internal.may_write(context, 'delete')),
    'columns', sieve_internal.describe_table_columns(context),
    'relations', sieve_internal.describe_relations(context));
END
$$;

CREATE OR REPLACE FUNCTION sieve.describe_table(rel regclass, options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE sql STABLE
RETURN sieve_internal.describe_table_in(rel, options, current_schemas(true));

COMMENT ON FUNCTION sieve.describe_table(regclass, jsonb) IS
$$All that a client needs to show, filter and edit a table: its key, columns and relations, as far as the guards allow.
Example: SELECT sieve.describe_table('pg_catalog.pg_am');$$;
