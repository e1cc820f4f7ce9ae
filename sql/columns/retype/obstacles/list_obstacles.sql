-- An obstacle is an object that could not be carried through a change, with the reason.

-- Most columns have no index, default, constraint or view, which saves looking for each.
CREATE OR REPLACE FUNCTION sieve_internal.has_dependents(rel oid, column_name text)
RETURNS boolean
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN EXISTS (
    SELECT FROM sieve_internal.column_family(rel, column_name) f, LATERAL (
      SELECT FROM pg_depend
      WHERE (refclassid, refobjid, refobjsubid) = ('pg_class'::regclass, f.member, f.number) LIMIT 1) d);
END
$$;

-- Whether a text holds the name of a column that the caller may not see. That of a generated column does, and so do
-- the names that PostgreSQL gives to indexes and checks, such as staff_id_salary_key.
CREATE OR REPLACE FUNCTION sieve_internal.names_hidden_column(said text, change sieve_internal.type_change)
RETURNS boolean
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN EXISTS (
    SELECT FROM pg_attribute
    WHERE attrelid IN (
        SELECT change.rel UNION
        SELECT unnest(ARRAY[conrelid, confrelid]) FROM pg_constraint
        WHERE contype = 'f' AND change.rel IN (conrelid, confrelid))
      AND attnum > 0 AND NOT attisdropped AND strpos(said, attname) > 0
      AND NOT sieve_internal.is_visible_column(attrelid, attnum, attname,
        CASE WHEN attrelid = change.rel THEN change.options -> 'allow_columns' END));
END
$$;

-- Obstacles to one of several changes made together.
CREATE OR REPLACE FUNCTION sieve_internal.list_obstacles(
  change sieve_internal.type_change, changes sieve_internal.type_change[])
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  obstacles text[] := ARRAY(SELECT sieve_internal.table_obstacles(change) ORDER BY 1);
BEGIN
  IF sieve_internal.has_dependents(change.rel, change.name) THEN
    obstacles := obstacles || ARRAY(
      SELECT sieve_internal.dependent_obstacles(change)
      UNION SELECT sieve_internal.view_obstacles(change, changes)
      UNION SELECT sieve_internal.unfollowed_key_obstacles(change, changes)
      UNION SELECT sieve_internal.generator_obstacles(change)
      UNION SELECT sieve_internal.index_obstacles(change)
      UNION SELECT sieve_internal.foreign_key_obstacles(change, changes)
      UNION SELECT sieve_internal.rule_obstacles(change, changes)
      ORDER BY 1);
  END IF;
  IF obstacles = '{}' THEN
    obstacles := ARRAY(SELECT DISTINCT sieve_internal.row_obstacles(change) ORDER BY 1);
  END IF;
  RETURN ARRAY(
    SELECT CASE WHEN sieve_internal.names_hidden_column(obstacle, change)
      THEN 'another object uses it' ELSE obstacle END
    FROM unnest(obstacles) WITH ORDINALITY listed(obstacle, place) GROUP BY 1 ORDER BY min(place));
END
$$;

-- What is said of a column that only follows the first change must name that column.
CREATE OR REPLACE FUNCTION sieve_internal.say_of(
  change sieve_internal.type_change, changes sieve_internal.type_change[], said text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN CASE WHEN change.title = (changes[1]).title THEN said ELSE format('for column %s: ', change.title) || said END;
END
$$;

-- The obstacles to one change and to those that follow it.
CREATE OR REPLACE FUNCTION sieve_internal.list_all_obstacles(changes sieve_internal.type_change[])
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN ARRAY(
    SELECT sieve_internal.say_of(change, changes, obstacle)
    FROM unnest(changes) change, unnest(sieve_internal.list_obstacles(change, changes)) obstacle);
END
$$;
