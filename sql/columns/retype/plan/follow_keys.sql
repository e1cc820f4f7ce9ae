-- The option follow_keys: the columns that foreign keys tie to a changed one change with it.

-- The table in which a column can be changed: its own, or the one that it is inherited from.
CREATE OR REPLACE FUNCTION sieve_internal.column_origin(rel oid, column_name text)
RETURNS oid
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  parent CONSTANT oid := (
    SELECT min(inhparent) FROM pg_inherits JOIN pg_attribute ON attrelid = inhparent AND attname = column_name::name
    WHERE inhrelid = rel);
BEGIN
  RETURN CASE WHEN parent IS NULL THEN rel ELSE sieve_internal.column_origin(parent, column_name) END;
END
$$;

-- The columns on either side of the foreign keys that use this one, itself among them.
CREATE OR REPLACE FUNCTION sieve_internal.list_tied_columns(rel oid, column_name text)
RETURNS TABLE (foreign_key oid, tied_table oid, tied_name text)
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN QUERY
  SELECT tie.foreign_key, sieve_internal.column_origin(side.member, side.name), side.name
  FROM sieve_internal.list_key_ties(rel, column_name) tie JOIN pg_constraint c ON c.oid = tie.foreign_key,
    LATERAL (VALUES (c.conrelid, tie.referring), (c.confrelid, tie.referred)) side(member, name)
  ORDER BY 2, 3;
END
$$;

-- allow_columns speaks of the call's own table.
CREATE OR REPLACE FUNCTION sieve_internal.options_for_table(leader sieve_internal.type_change, rel oid)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN CASE WHEN rel = leader.rel THEN leader.options ELSE leader.options - 'allow_columns' END;
END
$$;

-- The changes of the columns that are tied to a changed one, through any number of keys. Each table is locked before
-- its own keys are read. A column that the caller may not see is left out, and its key is then an obstacle.
CREATE OR REPLACE FUNCTION sieve_internal.plan_followers(leader sieve_internal.type_change, to_change boolean)
RETURNS SETOF sieve_internal.type_change
LANGUAGE plpgsql VOLATILE
AS $$
DECLARE
  type_options CONSTANT jsonb := jsonb_build_object(
    'type_options', coalesce(sieve_internal.read_type_options(leader.target, leader.typmod), '{}'));
  tables oid[] := ARRAY[leader.rel];
  names text[] := ARRAY[leader.name];
  visited integer := 0;
  tied record;
  options jsonb;
BEGIN
  WHILE visited < cardinality(tables) LOOP
    visited := visited + 1;
    FOR tied IN SELECT * FROM sieve_internal.list_tied_columns(tables[visited], names[visited]) LOOP
      options := sieve_internal.options_for_table(leader, tied.tied_table);
      CONTINUE WHEN (tied.tied_table, tied.tied_name) IN (SELECT * FROM unnest(tables, names))
        OR tied.tied_name NOT IN (SELECT name FROM sieve_internal.allowed_attributes(tied.tied_table, options));
      tables := tables || tied.tied_table;
      names := names || tied.tied_name;
      IF to_change THEN
        PERFORM sieve_internal.lock_for_changing(tied.tied_table,
          CASE WHEN options @> '{"rebuild_views": true}' THEN ARRAY[tied.tied_name] END, leader.caller_path);
      ELSE
        PERFORM sieve_internal.open_for_scans(tied.tied_table, false, leader.caller_path);
      END IF;
      RETURN NEXT sieve_internal.plan_type_change(tied.tied_table,
        sieve_internal.require_attnum(tied.tied_table, tied.tied_name, options), leader.target, options || type_options,
        leader.caller_path, format('%s of %s', sieve_internal.quote_value(tied.tied_name), tied.tied_table::regclass));
    END LOOP;
  END LOOP;
END
$$;

-- The changes that were asked for, followed by those that follow_keys adds.
CREATE OR REPLACE FUNCTION sieve_internal.add_followers(asked sieve_internal.type_change[], to_change boolean)
RETURNS sieve_internal.type_change[]
LANGUAGE plpgsql VOLATILE
AS $$
DECLARE
  changes sieve_internal.type_change[] := asked;
  leader sieve_internal.type_change;
  follower sieve_internal.type_change;
  planned sieve_internal.type_change;
BEGIN
  FOREACH leader IN ARRAY asked LOOP
    CONTINUE WHEN NOT leader.options @> '{"follow_keys": true}';
    FOR follower IN SELECT * FROM sieve_internal.plan_followers(leader, to_change) WHERE name IS NOT NULL LOOP
      planned := sieve_internal.find_change(follower.rel, follower.name, changes);
      IF planned.name IS NULL THEN
        changes := changes || follower;
      ELSIF planned.label <> follower.label THEN
        RAISE invalid_parameter_value USING MESSAGE = format(
          'Column %s cannot become both %s and, to follow %s, %s. Give one type to the columns that keys tie together.',
          planned.title, planned.label, leader.title, follower.label);
      END IF;
    END LOOP;
  END LOOP;
  RETURN changes;
END
$$;

-- Keys that follow_keys could not follow.
CREATE OR REPLACE FUNCTION sieve_internal.unfollowed_key_obstacles(
  change sieve_internal.type_change, changes sieve_internal.type_change[])
RETURNS SETOF text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN QUERY
  SELECT 'a foreign key ties it to a column that cannot be seen, and so cannot follow'
  FROM sieve_internal.list_tied_columns(change.rel, change.name)
  WHERE change.options @> '{"follow_keys": true}'
    AND sieve_internal.type_after(tied_table, tied_name, changes) <> change.target;
END
$$;

-- The foreign keys between two tables that both change. No ALTER TABLE can carry them, as it changes one side only.
CREATE OR REPLACE FUNCTION sieve_internal.list_lifted_keys(changes sieve_internal.type_change[])
RETURNS TABLE (dropping text, making text)
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN QUERY
  SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', sieve_internal.table_sql(conrelid), conname),
    format('ALTER TABLE %s ADD CONSTRAINT %I %s', sieve_internal.table_sql(conrelid), conname,
      sieve_internal.define_as_caller('constraint', c.oid, (changes[1]).caller_path))
  FROM pg_constraint c
  WHERE c.oid IN (
    SELECT foreign_key FROM unnest(changes) change, sieve_internal.list_tied_columns(change.rel, change.name)
    WHERE tied_table <> change.rel AND (sieve_internal.find_change(tied_table, tied_name, changes)).name IS NOT NULL)
  -- Keys fire in the order in which they were made, and these are put back last first.
  ORDER BY c.oid DESC;
END
$$;
