-- An obstacle is an object that PostgreSQL could not carry through a change, with the reason.

-- Views (and the views on those), rules, policies, triggers, generated columns, publications and SQL function bodies.
CREATE OR REPLACE FUNCTION sieve_internal.dependent_obstacles(rel oid, column_name text)
RETURNS SETOF text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN QUERY
  WITH RECURSIVE dependents(class, id, part, through) AS (
    SELECT d.classid, d.objid, d.objsubid, NULL::oid
    FROM sieve_internal.column_family(rel, column_name) f
      JOIN pg_depend d ON (d.refclassid, d.refobjid, d.refobjsubid) = ('pg_class'::regclass, f.member, f.number)
    WHERE d.classid = ANY ('{pg_rewrite,pg_policy,pg_trigger,pg_proc,pg_publication_rel}'::regclass[])
      -- A generated column depends directly in PostgreSQL 14, and through its expression in later versions.
      OR d.classid = 'pg_class'::regclass AND d.objsubid > 0
      OR d.classid = 'pg_attrdef'::regclass
        AND EXISTS (SELECT FROM pg_attrdef WHERE oid = d.objid AND adnum <> f.number)
    UNION
    SELECT d.classid, d.objid, d.objsubid, r.ev_class
    FROM dependents JOIN pg_rewrite r ON (class, id) = ('pg_rewrite'::regclass, r.oid) AND r.ev_type = '1'
      JOIN pg_depend d ON (d.refclassid, d.refobjid, d.deptype) = ('pg_class'::regclass, r.ev_class, 'n')
    WHERE d.classid = 'pg_rewrite'::regclass AND d.objid <> r.oid
  )
  SELECT DISTINCT format('%s uses %s', CASE
      WHEN r.ev_type = '1' THEN pg_describe_object('pg_class'::regclass, r.ev_class, 0)
      WHEN a.oid IS NOT NULL THEN 'generated ' || pg_describe_object('pg_class'::regclass, a.adrelid, a.adnum)
      WHEN part > 0 THEN 'generated ' || pg_describe_object(class, id, part)
      ELSE pg_describe_object(class, id, part)
    END, coalesce(pg_describe_object('pg_class'::regclass, through, 0), 'it'))
  FROM dependents
    LEFT JOIN pg_rewrite r ON (class, id) = ('pg_rewrite'::regclass, r.oid)
    LEFT JOIN pg_attrdef a ON (class, id) = ('pg_attrdef'::regclass, a.oid);
END
$$;

-- An identity or generated column makes its own values, which must suit the new type too.
CREATE OR REPLACE FUNCTION sieve_internal.generator_obstacles(rel oid, change jsonb)
RETURNS SETOF text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  source CONSTANT regtype := sieve_internal.base_type((change ->> 'source')::oid);
  target CONSTANT regtype := (change ->> 'target')::oid;
  numbers CONSTANT regtype[] := '{smallint,integer,bigint,numeric,real,double precision}';
  strings CONSTANT regtype[] := '{text,varchar,bpchar}';
  largest CONSTANT bigint := '{"smallint": 32767, "integer": 2147483647, "bigint": 9223372036854775807}'::jsonb
    ->> target::text;
BEGIN
  IF (SELECT attidentity <> '' FROM pg_attribute WHERE attrelid = rel AND attnum = (change -> 'attnum')::smallint) THEN
    IF largest IS NULL THEN
      RETURN NEXT 'it is an identity column, which must be smallint, integer or bigint';
    END IF;
    RETURN QUERY
    SELECT format('its identity sequence %s goes beyond %s', seqrelid::regclass, target)
    FROM pg_sequence
    WHERE seqrelid = pg_get_serial_sequence(sieve_internal.table_sql(rel), change ->> 'name')::regclass
      AND greatest(seqstart, CASE WHEN seqmax NOT IN (2147483647, 9223372036854775807) THEN seqmax END,
        CASE WHEN has_sequence_privilege(seqrelid, 'SELECT, USAGE') THEN pg_sequence_last_value(seqrelid) END
      ) > largest;
  ELSIF (change -> 'generated')::boolean AND NOT (change -> 'keeps_values')::boolean
    -- PostgreSQL converts a generated column by its own cast, which must then agree with ours.
    AND NOT (source = ANY (numbers) AND sieve_internal.base_type(target) = ANY (numbers || strings)
      OR source = ANY (strings) AND target = ANY (strings)
      OR source = sieve_internal.base_type(target)) THEN
    RETURN NEXT format('it is a generated column, and its expression gives %s (DROP EXPRESSION makes it ordinary)',
      source);
  END IF;
END
$$;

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

-- Obstacles to one of several changes made together. `changes` has each by its column's name.
CREATE OR REPLACE FUNCTION sieve_internal.list_obstacles(rel oid, column_name text, changes jsonb, caller_path text)
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  change CONSTANT jsonb := changes -> column_name;
  obstacles text[];
BEGIN
  obstacles := ARRAY(SELECT sieve_internal.table_obstacles(rel, change) ORDER BY 1);
  IF sieve_internal.has_dependents(rel, column_name) THEN
    obstacles := obstacles || ARRAY(
      SELECT sieve_internal.dependent_obstacles(rel, column_name)
      UNION SELECT sieve_internal.generator_obstacles(rel, change)
      UNION SELECT sieve_internal.index_obstacles(rel, change)
      UNION SELECT sieve_internal.foreign_key_obstacles(rel, column_name, changes)
      UNION SELECT sieve_internal.expression_obstacles(rel, column_name, changes, caller_path)
      ORDER BY 1);
  END IF;
  IF obstacles = '{}' OR NOT change -> 'options' ? 'allow_columns' THEN
    RETURN obstacles;
  END IF;
  -- A hidden column's name shows in that of a generated column, and often in those of indexes and checks.
  RETURN ARRAY(
    SELECT DISTINCT CASE WHEN EXISTS (
      SELECT FROM sieve_internal.allowed_attributes(rel, '{}')
      WHERE NOT change #> '{options,allow_columns}' ? name AND strpos(obstacle, name) > 0)
    THEN 'another object uses it' ELSE obstacle END
    FROM unnest(obstacles) obstacle ORDER BY 1);
END
$$;
