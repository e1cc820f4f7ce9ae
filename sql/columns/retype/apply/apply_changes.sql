-- The statements that drop a restated rule, and make it again.
CREATE OR REPLACE FUNCTION sieve_internal.build_rule_swap(
  rule sieve_internal.table_rule, OUT dropping text, OUT making text)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  table_name CONSTANT text := sieve_internal.table_sql(rule.member);
  rule_name name;
BEGIN
  IF rule.kind = 'index' THEN
    rule_name := (SELECT relname FROM pg_class WHERE oid = rule.object);
    dropping := format('DROP INDEX %s', sieve_internal.table_sql(rule.object));
    -- A partitioned index is printed for its own table alone, and we want those of the partitions too.
    making := replace(rule.new_definition, format('INDEX %I ON ONLY ', rule_name), format('INDEX %I ON ', rule_name));
  ELSE
    rule_name := (SELECT conname FROM pg_constraint WHERE oid = rule.object);
    dropping := format('ALTER TABLE %s DROP CONSTRAINT %I', table_name, rule_name);
    making := format('ALTER TABLE %s ADD CONSTRAINT %I %s', table_name, rule_name, rule.new_definition);
  END IF;
END
$$;

-- The rules that ALTER TYPE would carry over with another meaning, each once. Parents' come first.
CREATE OR REPLACE FUNCTION sieve_internal.list_swapped_rules(changes sieve_internal.type_change[])
RETURNS sieve_internal.table_rule[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  rules sieve_internal.table_rule[] := '{}';
  rule sieve_internal.table_rule;
BEGIN
  FOR rule IN
    SELECT restated.* FROM unnest(changes) change, sieve_internal.list_restated_rules(change, changes) restated
    WHERE sieve_internal.has_dependents(change.rel, change.name) AND restated.new_definition IS NOT NULL
  LOOP
    IF rule <> ALL (rules) THEN
      rules := rules || rule;
    END IF;
  END LOOP;
  RETURN rules;
END
$$;

-- The changed tables and those whose foreign keys refer to them, each with its partitions and children.
CREATE OR REPLACE FUNCTION sieve_internal.list_touched_tables(changes sieve_internal.type_change[])
RETURNS oid[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  changed CONSTANT oid[] := ARRAY(
    SELECT member FROM (SELECT DISTINCT rel FROM unnest(changes)) tables, sieve_internal.column_family(rel, NULL));
BEGIN
  RETURN ARRAY(SELECT unnest(changed) UNION SELECT conrelid FROM pg_constraint WHERE confrelid = ANY (changed));
END
$$;

-- Takes away what is in the way, changes the types, and puts everything back. All SQL is written before any of it runs.
CREATE OR REPLACE FUNCTION sieve_internal.apply_changes(changes sieve_internal.type_change[])
RETURNS void
LANGUAGE plpgsql
AS $$
DECLARE
  caller_path CONSTANT text := (changes[1]).caller_path;
  tables CONSTANT oid[] := sieve_internal.list_touched_tables(changes);
  settings CONSTANT text[] := ARRAY(SELECT sieve_internal.list_settings(tables));
  names CONSTANT jsonb := (SELECT jsonb_object_agg(origin, name) FROM sieve_internal.list_partition_copies(tables));
  views CONSTANT sieve_internal.view_script[] := sieve_internal.write_view_scripts(changes);
  before text[] := '{}';
  after text[] := ARRAY(SELECT sieve_internal.build_follow_ups(change) FROM unnest(changes) change);
  swap record;
BEGIN
  PERFORM sieve_internal.require_row_conditions(change) FROM unnest(changes) change;
  -- What is dropped first is made last. A child's check that its parent also has needs that order.
  FOR swap IN
    SELECT * FROM sieve_internal.list_lifted_keys(changes)
    UNION ALL
    SELECT built.*
    FROM unnest(sieve_internal.list_swapped_rules(changes)) rule, sieve_internal.build_rule_swap(rule) built
  LOOP
    before := before || swap.dropping;
    after := swap.making || after;
  END LOOP;

  PERFORM sieve_internal.drop_views(views, caller_path);
  PERFORM sieve_internal.execute_all_as_caller(before, caller_path);
  PERFORM sieve_internal.alter_types(array_agg(change ORDER BY change.attnum))
  FROM unnest(changes) change GROUP BY change.rel;
  PERFORM sieve_internal.execute_all_as_caller(after, caller_path);
  PERFORM sieve_internal.restore_names(tables, names, caller_path);
  PERFORM sieve_internal.restore_settings(tables, settings, caller_path);
  PERFORM sieve_internal.make_views(views, changes);
END
$$;
