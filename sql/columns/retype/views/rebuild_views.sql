-- The SQL that drops a view and makes it again. It is all written while the view still exists.
CALL sieve_internal.declare_type('view_script', $$
  name text,
  title text,
  rule_drops text[],
  dropping text,
  making text[],
  has_acl boolean,  -- false if nothing was ever granted or revoked
  grants text[],
  fittings text[],  -- what can only be added once all views are back
  settings text[]   -- as list_settings gives them
$$);

CREATE OR REPLACE FUNCTION sieve_internal.write_view_scripts(changes sieve_internal.type_change[])
RETURNS sieve_internal.view_script[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  plans CONSTANT sieve_internal.view_plan[] := sieve_internal.plan_views(changes);
  plan sieve_internal.view_plan;
  script sieve_internal.view_script;
  scripts sieve_internal.view_script[] := '{}';
BEGIN
  changes := sieve_internal.with_view_changes(changes, plans);
  FOREACH plan IN ARRAY plans LOOP
    script.name := sieve_internal.table_sql(plan.view_oid);
    script.title := pg_describe_object('pg_class'::regclass, plan.view_oid, 0);
    script.dropping := format('DROP %s %s', sieve_internal.view_keyword(plan.view_oid), script.name);
    -- A rule may read a view that is dropped before its own.
    script.rule_drops := ARRAY(
      SELECT format('DROP RULE %I ON %s', rulename, script.name)
      FROM pg_rewrite WHERE ev_class = plan.view_oid AND ev_type <> '1');
    script.making := sieve_internal.build_view_creation(plan);
    script.has_acl := (SELECT relacl IS NOT NULL FROM pg_class WHERE oid = plan.view_oid);
    script.grants := sieve_internal.build_view_grants(plan.view_oid, of_columns => false);
    script.fittings := sieve_internal.build_view_grants(plan.view_oid, of_columns => true)
      || sieve_internal.build_view_fittings(plan, changes);
    script.settings := ARRAY(SELECT sieve_internal.list_settings(ARRAY[plan.view_oid]));
    scripts := scripts || script;
  END LOOP;
  RETURN scripts;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.drop_views(scripts sieve_internal.view_script[], caller_path text)
RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM sieve_internal.execute_all_as_caller(ARRAY(SELECT unnest(rule_drops) FROM unnest(scripts))
    || ARRAY(SELECT dropping FROM unnest(scripts) WITH ORDINALITY ORDER BY ordinality DESC), caller_path);
END
$$;

-- A new view gets the default privileges of its maker, which the old one may not have had.
CREATE OR REPLACE FUNCTION sieve_internal.restore_grants(script sieve_internal.view_script, caller_path text)
RETURNS void
LANGUAGE plpgsql
AS $$
DECLARE
  revocations CONSTANT text[] := ARRAY(
    SELECT DISTINCT format('REVOKE ALL ON %s FROM %s', script.name,
      coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC'))
    FROM pg_class, aclexplode(coalesce(relacl, acldefault('r', relowner))) WHERE oid = script.name::regclass);
BEGIN
  IF script.has_acl OR (SELECT relacl IS NOT NULL FROM pg_class WHERE oid = script.name::regclass) THEN
    PERFORM sieve_internal.execute_all_as_caller(revocations || script.grants, caller_path);
  END IF;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.make_views(
  scripts sieve_internal.view_script[], changes sieve_internal.type_change[])
RETURNS void
LANGUAGE plpgsql
AS $$
DECLARE
  caller_path CONSTANT text := (changes[1]).caller_path;
  script sieve_internal.view_script;
BEGIN
  FOREACH script IN ARRAY scripts LOOP
    PERFORM sieve_internal.execute_all_as_caller(script.making, caller_path);
    PERFORM sieve_internal.restore_grants(script, caller_path);
  END LOOP;
  FOREACH script IN ARRAY scripts LOOP
    PERFORM sieve_internal.execute_all_as_caller(script.fittings, caller_path);
    PERFORM sieve_internal.restore_settings(ARRAY[script.name::regclass::oid], script.settings, caller_path);
  END LOOP;
EXCEPTION WHEN syntax_error_or_access_rule_violation OR data_exception OR integrity_constraint_violation
  OR cardinality_violation OR feature_not_supported OR object_not_in_prerequisite_state OR plpgsql_error
THEN
  RAISE dependent_objects_still_exist USING MESSAGE = format('%s: %s. Drop or change it first.',
    sieve_internal.say_unchangeable(changes),
    sieve_internal.say_unbuildable(script.title, sieve_internal.quote_reason(changes, SQLERRM)));
END
$$;
