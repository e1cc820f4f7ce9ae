-- Obstacles that depend on the rows. Each is a condition that all rows of a table must meet for it to be none.

-- Whether a change leaves every value equal to what it was, as a subscriber would read it.
CREATE OR REPLACE FUNCTION sieve_internal.keeps_values_equal(change sieve_internal.type_change)
RETURNS boolean
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  kinds CONSTANT text[] := string_to_array(sieve_internal.change_kind(change), ' to ');
BEGIN
  RETURN change.keeps_values OR sieve_internal.keeps_values_in_utc(change)
    OR NOT change.options @> '{"allow_loss": true}' AND (kinds <@ '{whole,fraction}' OR kinds <@ '{local}');
END
$$;

-- Subscribers never see a rewrite, so they would keep the old values.
CREATE OR REPLACE FUNCTION sieve_internal.publication_conditions(change sieve_internal.type_change)
RETURNS TABLE (member oid, condition text, obstacle text)
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF NOT EXISTS (SELECT FROM pg_publication) OR change.options @> '{"allow_loss": true}'
    OR sieve_internal.keeps_values_equal(change) THEN
    RETURN;
  END IF;
  RETURN QUERY
  SELECT f.member,
    format('ARRAY[CAST(%I AS pg_catalog.text) COLLATE pg_catalog."C"] OPERATOR(pg_catalog.=) '
      'ARRAY[CAST(%s AS pg_catalog.text) COLLATE pg_catalog."C"]', change.name, change.conversion),
    format('the subscribers of publication %I would not see its values change (allow_loss accepts that)', p.pubname)
  FROM sieve_internal.column_family(change.rel, change.name) f JOIN pg_class c ON c.oid = f.member
    JOIN pg_namespace n ON n.oid = c.relnamespace
    JOIN pg_publication_tables p ON (p.schemaname, p.tablename) = (n.nspname, c.relname)
  -- PostgreSQL 14 has no lists of columns.
  WHERE coalesce(to_jsonb(p) -> 'attnames' ? change.name, true);
END
$$;

-- The old type may have rounded what a generated column's expression gives. Old rows would then disagree with new ones.
CREATE OR REPLACE FUNCTION sieve_internal.generated_conditions(change sieve_internal.type_change)
RETURNS TABLE (member oid, condition text, obstacle text)
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF NOT change.generated
    OR sieve_internal.change_kind(change) !~ '^(whole|fraction) to (whole|fraction|string)$'
      AND sieve_internal.change_kind(change) NOT IN ('local to local', 'instant to instant') THEN
    RETURN;
  END IF;
  RETURN QUERY
  SELECT change.rel::oid,
    format('CAST(%s AS %s) OPERATOR(pg_catalog.=) CAST(%I AS %2$s)',
      sieve_internal.deparse_as_caller(adbin, adrelid, change.caller_path), change.type_sql, change.name),
    format('it is a generated column, whose expression would give other values as %s than those stored '
      '(DROP EXPRESSION makes it ordinary)', change.label)
  FROM pg_attrdef WHERE adrelid = change.rel AND adnum = change.attnum;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.list_row_conditions(change sieve_internal.type_change)
RETURNS TABLE (member oid, condition text, obstacle text)
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN QUERY
  SELECT * FROM sieve_internal.publication_conditions(change)
  UNION ALL
  SELECT * FROM sieve_internal.generated_conditions(change);
END
$$;

-- A table's own rows, with those of its partitions but without those of its child tables.
CREATE OR REPLACE FUNCTION sieve_internal.own_rows_sql(rel oid)
RETURNS text
LANGUAGE sql STABLE
RETURN (SELECT CASE WHEN relkind = 'p' THEN '' ELSE 'ONLY ' END FROM pg_class WHERE oid = rel)
  || sieve_internal.table_sql(rel);

-- The obstacles that the rows which the caller can see give rise to.
CREATE OR REPLACE FUNCTION sieve_internal.row_obstacles(change sieve_internal.type_change)
RETURNS SETOF text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  needed record;
BEGIN
  FOR needed IN SELECT * FROM sieve_internal.list_row_conditions(change) LOOP
    BEGIN
      RETURN QUERY SELECT needed.obstacle FROM sieve_internal.rows_as_caller(format(
        'SELECT pg_catalog.to_jsonb(true) FROM %s WHERE NOT (%s) LIMIT 1',
        sieve_internal.own_rows_sql(needed.member), needed.condition), change.caller_path);
    EXCEPTION WHEN data_exception OR integrity_constraint_violation OR program_limit_exceeded
      OR insufficient_privilege THEN
      NULL; -- A value that does not convert is reported as such, and the change itself tests every row.
    END;
  END LOOP;
END
$$;
