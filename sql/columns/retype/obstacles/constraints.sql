-- A FROM item with a table's rows as they would be. The old value of `changed_column` is "sieve: before".
CREATE OR REPLACE FUNCTION sieve_internal.build_changed_rows(rel oid, changed_column text, changes jsonb, needed text)
RETURNS text
LANGUAGE sql STABLE
RETURN (
  SELECT format(
    '(SELECT CAST(%I AS pg_catalog.text) COLLATE pg_catalog."C" AS "sieve: before", tableoid, %s FROM %s) %I',
    changed_column,
    string_agg(format('%s AS %I', coalesce(changes -> name::text ->> 'conversion', quote_ident(name)), name), ', '),
    sieve_internal.table_sql(rel), (SELECT relname FROM pg_class WHERE oid = rel))
  FROM sieve_internal.allowed_attributes(rel, '{}')
  WHERE name = changed_column OR strpos(needed, quote_ident(name)) > 0);

-- The checks (a child table's own NOT NULL among them), statistics and indexes that use a column.
-- A check has a condition; an index has keys, and a condition if partial.
CREATE OR REPLACE FUNCTION sieve_internal.column_rules(rel oid, column_name text, caller_path text)
RETURNS TABLE (member oid, label text, keys text, condition text, enforced boolean, nulls_collide boolean)
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN QUERY
  SELECT f.member, format('check %I on %s', c.conname, f.member::regclass), NULL,
    sieve_internal.deparse_as_caller(c.conbin, f.member, caller_path), c.convalidated, false
  FROM sieve_internal.column_family(rel, column_name) f JOIN pg_constraint c ON c.conrelid = f.member
  WHERE c.contype = 'c' AND f.number = ANY (c.conkey) AND (c.coninhcount = 0 OR f.member = rel)
  UNION ALL
  SELECT f.member, format('NOT NULL on %s', f.member::regclass), NULL,
    format('pg_catalog.num_nulls(%I) OPERATOR(pg_catalog.=) 0', column_name), true, false
  FROM sieve_internal.column_family(rel, column_name) f JOIN pg_attribute ON (attrelid, attnum) = (f.member, f.number)
  WHERE attnotnull AND NOT (SELECT attnotnull FROM pg_attribute WHERE attrelid = rel AND attname = column_name::name)
  UNION ALL
  SELECT f.member, format('statistics object %I', s.stxname),
    sieve_internal.deparse_as_caller(s.stxexprs, f.member, caller_path), NULL, false, false
  FROM sieve_internal.column_family(rel, column_name) f JOIN pg_statistic_ext s ON s.stxrelid = f.member
  WHERE s.stxexprs IS NOT NULL
  UNION ALL
  SELECT f.member, format('index %s', i.indexrelid::regclass),
    concat_ws(', ', sieve_internal.deparse_as_caller(i.indexprs, f.member, caller_path), (
      SELECT string_agg(quote_ident(attname), ', ') FROM pg_attribute
      WHERE attrelid = f.member AND attnum = ANY ((i.indkey::smallint[])[:i.indnkeyatts - 1]))),
    coalesce(sieve_internal.deparse_as_caller(i.indpred, f.member, caller_path), 'true'), i.indisunique,
    -- PostgreSQL 14 has no such column.
    to_jsonb(i) @> '{"indnullsnotdistinct": true}'
  FROM sieve_internal.column_family(rel, column_name) f JOIN pg_index i ON i.indrelid = f.member
  WHERE (f.member = rel OR NOT EXISTS (SELECT FROM pg_inherits WHERE inhrelid = i.indexrelid))
    AND (f.number = ANY (i.indkey::smallint[]) OR EXISTS (
      SELECT FROM pg_depend
      WHERE (classid, objid, refobjid, refobjsubid) = ('pg_class'::regclass, i.indexrelid, f.member, f.number)));
END
$$;

-- Checks and indexes whose expressions mean nothing for the new type.
CREATE OR REPLACE FUNCTION sieve_internal.expression_obstacles(
  rel oid, column_name text, changes jsonb, caller_path text)
RETURNS SETOF text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  rule record;
  expressions text;
BEGIN
  FOR rule IN SELECT * FROM sieve_internal.column_rules(rel, column_name, caller_path) LOOP
    expressions := concat_ws(', ', rule.keys, rule.condition);
    BEGIN
      PERFORM sieve_internal.value_as_caller(format('SELECT pg_catalog.to_jsonb(ROW(%s)) FROM %s WHERE false',
        expressions, sieve_internal.build_changed_rows(rule.member, column_name, changes, expressions)), caller_path);
      IF rule.label LIKE 'index %' AND sieve_internal.type_family(
        sieve_internal.base_type((changes -> column_name ->> 'target')::oid)) = 'moment' THEN
        IF sieve_internal.stops_being_immutable(rule.member, changes -> column_name, expressions, caller_path) THEN
          RETURN NEXT format('%s would not be immutable on %s', rule.label, changes -> column_name ->> 'label');
        END IF;
      END IF;
    EXCEPTION WHEN undefined_function OR ambiguous_function OR datatype_mismatch OR cannot_coerce OR data_exception THEN
      RETURN NEXT format('%s does not work on %s (%s)', rule.label, changes -> column_name ->> 'label', SQLERRM);
    END;
  END LOOP;
END
$$;

-- Values that convert, but would then break a check or become equal under a unique index.
CREATE OR REPLACE FUNCTION sieve_internal.constraint_failures(
  rel oid, column_name text, changes jsonb, caller_path text)
RETURNS TABLE (value text, reason text, row_count bigint)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  rule record;
  changed text;
  breaking text;
BEGIN
  FOR rule IN SELECT * FROM sieve_internal.column_rules(rel, column_name, caller_path) WHERE enforced LOOP
    changed := sieve_internal.build_changed_rows(rule.member, column_name, changes, concat(rule.keys, rule.condition));
    breaking := CASE
      WHEN rule.keys IS NULL THEN format('SELECT "sieve: before" FROM %s WHERE NOT (%s)', changed, rule.condition)
      -- A unique index covers all partitions, but no child tables.
      ELSE format('SELECT "sieve: before" FROM (
          SELECT "sieve: before", pg_catalog.count(*) OVER (PARTITION BY tableoid, %1$s) AS twins
          FROM %2$s WHERE (%3$s) AND (%4$L OR ROW(%1$s) IS NOT NULL) AND (%5$L OR tableoid OPERATOR(pg_catalog.=) %6$L)
        ) keyed WHERE twins OPERATOR(pg_catalog.>) 1', rule.keys, changed, rule.condition, rule.nulls_collide,
        (SELECT relkind = 'p' FROM pg_class WHERE oid = rule.member), rule.member)
    END;
    BEGIN
      RETURN QUERY
      SELECT broken ->> 0, format(
          CASE WHEN rule.keys IS NULL THEN 'As %2$s, %1$s would break %3$s.'
            ELSE 'As %2$s, %1$s would equal another value, which unique %3$s forbids.' END,
          sieve_internal.quote_value(broken ->> 0), changes -> column_name ->> 'label', rule.label),
        (broken -> 1)::bigint
      FROM sieve_internal.rows_as_caller(format(
        'SELECT pg_catalog.jsonb_build_array("sieve: before", pg_catalog.count(*)) FROM (%s) breaking
        GROUP BY "sieve: before" ORDER BY "sieve: before"', breaking), caller_path) broken;
    EXCEPTION WHEN data_exception THEN
      RETURN QUERY SELECT NULL::text, format('The %s fails on a converted value: %s.', rule.label, SQLERRM), 1::bigint;
    END;
  END LOOP;
END
$$;
