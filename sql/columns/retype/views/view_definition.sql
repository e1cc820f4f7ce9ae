-- A view and all that belongs to it, as SQL.

CREATE OR REPLACE FUNCTION sieve_internal.view_keyword(view_oid oid)
RETURNS text
LANGUAGE sql STABLE
RETURN (SELECT CASE relkind WHEN 'm' THEN 'MATERIALIZED VIEW' ELSE 'VIEW' END FROM pg_class WHERE oid = view_oid);

CREATE OR REPLACE FUNCTION sieve_internal.build_view_creation(plan sieve_internal.view_plan)
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  object CONSTANT text := sieve_internal.view_keyword(plan.view_oid) || ' ' || sieve_internal.table_sql(plan.view_oid);
BEGIN
  RETURN (
    SELECT array_remove(ARRAY[
      concat_ws(' ', 'CREATE', object, 'USING ' || quote_ident(amname),
        'WITH ' || sieve_internal.options_sql(c.reloptions),
        CASE WHEN c.relkind = 'm' THEN format('TABLESPACE %I', sieve_internal.tablespace_name(c.reltablespace)) END,
        'AS', plan.query, CASE WHEN c.relkind = 'm' THEN 'WITH NO DATA' END),
      format('ALTER %s SET ', object) || sieve_internal.options_sql(toast.reloptions, 'toast.'),
      format('ALTER %s OWNER TO %s', object, c.relowner::regrole)], NULL)
    FROM pg_class c LEFT JOIN pg_am am ON am.oid = c.relam LEFT JOIN pg_class toast ON toast.oid = c.reltoastrelid
    WHERE c.oid = plan.view_oid);
END
$$;

-- The grants on a view or on its columns, in their order. One that the owner did not give is given as its grantor.
CREATE OR REPLACE FUNCTION sieve_internal.build_view_grants(view_oid oid, of_columns boolean)
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  owner CONSTANT oid := (SELECT relowner FROM pg_class WHERE oid = view_oid);
  set_role CONSTANT text := 'SELECT pg_catalog.set_config(''role'', %L, true)';
BEGIN
  RETURN ARRAY(
    SELECT concat_ws('; ',
      CASE WHEN grantor <> owner THEN format(set_role, pg_get_userbyid(grantor)) END,
      format('GRANT %s %s ON %s TO %s %s', privilege_type, '(' || quote_ident(column_name) || ')',
        sieve_internal.table_sql(view_oid), coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC'),
        CASE WHEN is_grantable THEN 'WITH GRANT OPTION' END),
      CASE WHEN grantor <> owner THEN format(set_role, current_setting('role')) END)
    FROM (
      SELECT 0, NULL, coalesce(relacl, acldefault('r', owner)) FROM pg_class WHERE oid = view_oid AND NOT of_columns
      UNION ALL
      SELECT attnum, attname, attacl FROM pg_attribute WHERE attrelid = view_oid AND of_columns
    ) lists(number, column_name, acl), aclexplode(acl) WITH ORDINALITY
    ORDER BY number, ordinality);
END
$$;

-- The defaults and settings of a view's columns.
CREATE OR REPLACE FUNCTION sieve_internal.build_view_columns(plan sieve_internal.view_plan, path text)
RETURNS SETOF text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN QUERY
  SELECT format('ALTER TABLE %s ALTER %I SET %s', sieve_internal.table_sql(plan.view_oid), a.attname, setting)
  FROM pg_attribute a LEFT JOIN pg_attrdef d ON (d.adrelid, d.adnum) = (a.attrelid, a.attnum),
    sieve_internal.find_change(a.attrelid, a.attname, plan.own_changes) own,
    unnest(sieve_internal.list_storage_settings(a.attrelid, a.attnum, coalesce(own.target, a.atttypid)) || ARRAY[
      'STATISTICS ' || nullif(a.attstattarget, -1),
      sieve_internal.options_sql(a.attoptions),
      'DEFAULT ' || CASE WHEN d.adbin IS NULL THEN NULL
        WHEN own.name IS NOT NULL AND NOT sieve_internal.keeps_all_meaning(own)
          THEN sieve_internal.convert_default(d.adbin, own)
        ELSE sieve_internal.deparse_as_caller(d.adbin, 0, path) END]) setting
  WHERE a.attrelid = plan.view_oid AND a.attnum > 0 AND setting IS NOT NULL;
END
$$;

-- A view's triggers, rules, indexes and statistics objects, and the comments and labels that list_settings leaves out.
CREATE OR REPLACE FUNCTION sieve_internal.build_view_fittings(
  plan sieve_internal.view_plan, changes sieve_internal.type_change[])
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  view_name CONSTANT text := sieve_internal.table_sql(plan.view_oid);
  caller_path CONSTANT text := (changes[1]).caller_path;
  restated CONSTANT sieve_internal.table_rule[] := ARRAY(
    SELECT rule FROM unnest(plan.own_changes) own, sieve_internal.list_restated_rules(own, changes) rule);
BEGIN
  RETURN ARRAY(
    WITH parts(kind, class, id, part, title) AS (
      SELECT NULL, 'pg_class'::regclass, plan.view_oid, 0,
        sieve_internal.view_keyword(plan.view_oid) || ' ' || view_name
      UNION ALL
      SELECT NULL, 'pg_class', attrelid, attnum, format('COLUMN %s.%I', view_name, attname)
      FROM pg_attribute WHERE attrelid = plan.view_oid
      UNION ALL
      SELECT 'trigger', 'pg_trigger', oid, 0, format('TRIGGER %I ON %s', tgname, view_name)
      FROM pg_trigger WHERE tgrelid = plan.view_oid
      UNION ALL
      SELECT CASE WHEN ev_type <> '1' THEN 'rule' END, 'pg_rewrite', oid, 0,
        format('RULE %I ON %s', rulename, view_name)
      FROM pg_rewrite WHERE ev_class = plan.view_oid
      UNION ALL
      SELECT 'index', NULL, indexrelid, 0, NULL FROM pg_index WHERE indrelid = plan.view_oid
      UNION ALL
      SELECT 'statistics', NULL, oid, 0, NULL FROM pg_statistic_ext WHERE stxrelid = plan.view_oid
    )
    SELECT coalesce((SELECT min(new_definition) FROM unnest(restated) WHERE object = id),
      sieve_internal.define_as_caller(kind, id, caller_path))
    FROM parts WHERE kind IS NOT NULL
    UNION ALL
    SELECT format('COMMENT ON %s IS %L', title, description)
    FROM parts JOIN pg_description ON (classoid, objoid, objsubid) = (class, id, part)
    UNION ALL
    SELECT format('SECURITY LABEL FOR %I ON %s IS %L', provider, title, label)
    FROM parts JOIN pg_seclabel ON (classoid, objoid, objsubid) = (class, id, part)
    UNION ALL
    SELECT sieve_internal.build_view_columns(plan, caller_path)
    UNION ALL
    SELECT format('REFRESH MATERIALIZED VIEW %s', view_name)
    FROM pg_class WHERE oid = plan.view_oid AND relkind = 'm' AND relispopulated);
END
$$;
