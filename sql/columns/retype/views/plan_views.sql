-- Finds out, by reading alone, what each view would become. A preview and the change itself use the same plans.
CALL sieve_internal.declare_type('view_plan', $$
  view_oid oid,
  query text,
  problem text,                             -- why it cannot be made again
  own_changes sieve_internal.type_change[]  -- of its columns
$$);

-- A view's query, with a stand-in for each source whose columns change. A WITH query hides a table of the same name.
CREATE OR REPLACE FUNCTION sieve_internal.build_view_trial(
  view_oid oid, query text, changes sieve_internal.type_change[])
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  tokens text[] := sieve_internal.split_printed_sql(query);
  source record;
  stand_in text;
  stand_ins text[];
  place integer;
BEGIN
  FOR source IN
    SELECT * FROM sieve_internal.list_read_relations(view_oid)
    WHERE source_table IN (SELECT member FROM unnest(changes) c, sieve_internal.column_family(c.rel, c.name))
  LOOP
    stand_in := source.bare_name;
    -- No WITH query has a schema, so shop.orders becomes "sieve 16384" orders.
    FOREACH place IN ARRAY array_positions(tokens, source.full_name) LOOP
      stand_in := quote_ident('sieve ' || source.source_table);
      tokens[place] := concat_ws(' ', stand_in,
        CASE WHEN sieve_internal.alias_after(tokens, place) IS NULL THEN source.bare_name END);
    END LOOP;
    stand_ins := stand_ins || format('%s AS %s', stand_in, sieve_internal.build_stand_in(source.source_table, changes));
  END LOOP;
  RETURN concat('WITH ' || array_to_string(stand_ins, ', '),
    ' SELECT * FROM (', array_to_string(tokens, ''), ') tried');
END
$$;

-- The types of a view's columns after the changes. It raises if the query does not work on them.
CREATE OR REPLACE FUNCTION sieve_internal.try_view(view_oid oid, query text, changes sieve_internal.type_change[])
RETURNS oid[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  types_sql CONSTANT text := (
    SELECT string_agg(format('pg_catalog.pg_typeof(tried.%I)', attname), ', ' ORDER BY attnum)
    FROM pg_attribute WHERE attrelid = view_oid AND attnum > 0);
BEGIN
  RETURN ARRAY(SELECT jsonb_array_elements_text(sieve_internal.value_as_caller(format(
    'SELECT pg_catalog.to_jsonb(CAST(ARRAY[%s] AS pg_catalog.oid[])) FROM (SELECT) one LEFT JOIN (%s) tried ON false',
    types_sql, sieve_internal.build_view_trial(view_oid, query, changes)), (changes[1]).caller_path))::oid);
EXCEPTION
  WHEN grouping_error OR insufficient_privilege OR undefined_column OR wrong_object_type OR feature_not_supported
    OR read_only_sql_transaction OR object_not_in_prerequisite_state
  THEN
    -- The fault is the trial's: a stand-in has no primary key to group by, for one. So the names must tell.
    RETURN ARRAY(
      SELECT coalesce((
        SELECT min((changes[place]).target) FROM pg_rewrite r, sieve_internal.list_read_changes(r.oid, changes)
        WHERE r.ev_class = view_oid AND r.ev_type = '1'
          AND (changes[place]).name = attname AND (changes[place]).source = atttypid), atttypid)
      FROM pg_attribute WHERE attrelid = view_oid AND attnum > 0 ORDER BY attnum);
END
$$;

-- The changes of a view's own columns. They matter to its defaults and indexes, and to the views on it.
CREATE OR REPLACE FUNCTION sieve_internal.plan_view_columns(
  view_oid oid, types oid[], changes sieve_internal.type_change[])
RETURNS sieve_internal.type_change[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  stored record;
  cause sieve_internal.type_change;
  change sieve_internal.type_change;
  planned sieve_internal.type_change[] := '{}';
BEGIN
  FOR stored IN
    SELECT attname, attnum, atttypid FROM pg_attribute WHERE attrelid = view_oid AND atttypid <> types[attnum]
  LOOP
    -- Constants that meet this column convert with the options of the change that is most like its own.
    cause := (
      SELECT c FROM unnest(changes) c
      ORDER BY (c.source, c.target) = (stored.atttypid, types[stored.attnum]) DESC, c.name = stored.attname DESC
      LIMIT 1);
    change := sieve_internal.plan_conversion(stored.atttypid, -1, types[stored.attnum], -1, cause.options);
    change.rel := view_oid;
    change.attnum := stored.attnum;
    change.name := stored.attname;
    change.not_null := false;
    change.generated := false;
    change.caller_path := cause.caller_path;
    planned := planned || change;
  END LOOP;
  RETURN planned;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.plan_views(changes sieve_internal.type_change[])
RETURNS sieve_internal.view_plan[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  view_oid oid;
  plan sieve_internal.view_plan;
  plans sieve_internal.view_plan[] := '{}';
BEGIN
  FOREACH view_oid IN ARRAY sieve_internal.list_rebuilt_views(changes) LOOP
    SELECT view_oid, query, problem, '{}'::sieve_internal.type_change[] INTO plan
    FROM sieve_internal.restate_view(view_oid, changes);
    IF plan.problem IS NULL THEN
      BEGIN
        plan.own_changes := sieve_internal.plan_view_columns(
          view_oid, sieve_internal.try_view(view_oid, plan.query, changes), changes);
      EXCEPTION WHEN syntax_error_or_access_rule_violation OR data_exception OR invalid_object_definition THEN
        plan.problem := SQLERRM;
      END;
    END IF;
    plans := plans || plan;
    changes := changes || plan.own_changes;
  END LOOP;
  RETURN plans;
END
$$;

-- The changes of tables, and those of the views' columns that come of them.
CREATE OR REPLACE FUNCTION sieve_internal.with_view_changes(
  changes sieve_internal.type_change[], plans sieve_internal.view_plan[])
RETURNS sieve_internal.type_change[]
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN changes || ARRAY(SELECT change FROM unnest(plans) plan, unnest(plan.own_changes) change);
END
$$;
