-- What keeps the caller from dropping a view, and from making it again with the same owner and grants.
CREATE OR REPLACE FUNCTION sieve_internal.list_missing_rights(view_oid oid)
RETURNS SETOF text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  is_superuser CONSTANT boolean := (SELECT rolsuper FROM pg_roles WHERE rolname = current_user);
  stored record;
BEGIN
  SELECT relowner, relnamespace, relpersistence, relacl INTO stored FROM pg_class WHERE oid = view_oid;
  RETURN QUERY
  SELECT 'it is a temporary view of another connection' WHERE pg_is_other_temp_schema(stored.relnamespace)
  UNION ALL
  SELECT format('it belongs to %s', pg_describe_object(refclassid, refobjid, 0))
  FROM pg_depend WHERE (classid, objid, deptype) = ('pg_class'::regclass, view_oid, 'e')
  UNION ALL
  SELECT format('it belongs to role %s', stored.relowner::regrole) WHERE NOT pg_has_role(stored.relowner, 'USAGE')
  UNION ALL
  SELECT format('its owner may not create objects in schema %s', stored.relnamespace::regnamespace)
  WHERE NOT is_superuser AND stored.relpersistence <> 't'
    AND NOT has_schema_privilege(stored.relowner, stored.relnamespace, 'CREATE')
  UNION ALL
  SELECT DISTINCT format('only role %s can repeat the grants that it gave', grantor::regrole)
  FROM (SELECT stored.relacl UNION ALL SELECT attacl FROM pg_attribute WHERE attrelid = view_oid) lists(acl),
    aclexplode(acl)
  WHERE grantor <> stored.relowner AND NOT pg_has_role(session_user, grantor, 'MEMBER');
END
$$;

-- Why a view cannot be made again. `changes` includes those of the views' columns.
CREATE OR REPLACE FUNCTION sieve_internal.list_view_problems(
  plan sieve_internal.view_plan, rebuilt oid[], changes sieve_internal.type_change[])
RETURNS SETOF text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN QUERY
  SELECT plan.problem WHERE plan.problem IS NOT NULL
  UNION ALL
  SELECT sieve_internal.list_missing_rights(plan.view_oid)
  UNION ALL
  SELECT DISTINCT format('%s uses it', pg_describe_object(u.class, u.id, u.part))
  FROM sieve_internal.list_view_users(plan.view_oid) u
  -- The columns, rules and triggers of the rebuilt views go with them.
  WHERE coalesce(CASE u.class
    WHEN 'pg_class'::regclass THEN u.id
    WHEN 'pg_rewrite'::regclass THEN (SELECT ev_class FROM pg_rewrite WHERE oid = u.id)
    WHEN 'pg_trigger'::regclass THEN (SELECT tgrelid FROM pg_trigger WHERE oid = u.id)
  END, 0) <> ALL (rebuilt)
  UNION ALL
  -- A rule's statements cannot be tried by reading.
  SELECT DISTINCT format('its rule %I might not mean the same', r.rulename)
  FROM pg_rewrite r, sieve_internal.list_read_changes(r.oid, changes)
  WHERE r.ev_class = plan.view_oid AND r.ev_type <> '1' AND NOT sieve_internal.keeps_all_meaning(changes[place])
  UNION ALL
  SELECT problem FROM unnest(plan.own_changes) own, LATERAL (
    SELECT sieve_internal.index_obstacles(own)
    UNION SELECT sieve_internal.rule_obstacles(own, changes)
    UNION SELECT format('the default of its column %I does not convert', own.name)
      FROM sieve_internal.convert_defaults(own) kept WHERE kept.problem IS NOT NULL OR kept.converted IS NULL
  ) problems(problem);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.say_unbuildable(view_name text, reason text)
RETURNS text
LANGUAGE sql STABLE
RETURN format('%s cannot be made again (%s)', view_name, reason);

CREATE OR REPLACE FUNCTION sieve_internal.view_obstacles(
  change sieve_internal.type_change, changes sieve_internal.type_change[])
RETURNS SETOF text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  own_views CONSTANT oid[] := sieve_internal.list_rebuilt_views(ARRAY[change]);
  plans sieve_internal.view_plan[];
BEGIN
  IF own_views = '{}' THEN
    RETURN;
  END IF;
  plans := sieve_internal.plan_views(changes);
  changes := sieve_internal.with_view_changes(changes, plans);
  RETURN QUERY
  SELECT sieve_internal.say_unbuildable(pg_describe_object('pg_class'::regclass, plan.view_oid, 0), reason)
  FROM unnest(plans) plan,
    sieve_internal.list_view_problems(plan, ARRAY(SELECT view_oid FROM unnest(plans)), changes) reason
  WHERE plan.view_oid = ANY (own_views);
END
$$;
