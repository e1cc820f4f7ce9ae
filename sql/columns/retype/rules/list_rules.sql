-- A rule is a check, a child table's own NOT NULL, an index, an exclusion constraint or a statistics object.
CALL sieve_internal.declare_type('table_rule', $$
  kind text,               -- check, not null, index, exclusion or statistics
  object oid,              -- in pg_constraint for a check or an exclusion, in pg_class for an index
  member oid,              -- the table that has it
  label text,
  keys text[],
  condition text,          -- what a check asks, or which rows a partial index holds
  enforced boolean,        -- whether the rows that are there must obey it
  nulls_collide boolean,
  keeps_meaning boolean,
  new_definition text      -- if its SQL had to be restated
$$);

-- The rules that use a column, as they stand. A parent's come before its children's.
CREATE OR REPLACE FUNCTION sieve_internal.list_rules(change sieve_internal.type_change)
RETURNS SETOF sieve_internal.table_rule
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  path CONSTANT text := change.caller_path;
  f record;
BEGIN
  FOR f IN SELECT * FROM sieve_internal.column_family(change.rel, change.name) LOOP
    RETURN QUERY
    SELECT listed.*, true, NULL::text FROM (
      SELECT 'check', c.oid, f.member, format('check %I on %s', c.conname, f.member::regclass), NULL::text[],
        sieve_internal.deparse_as_caller(c.conbin, f.member, path), c.convalidated, false
      FROM pg_constraint c
      WHERE c.conrelid = f.member AND c.contype = 'c' AND f.number = ANY (c.conkey)
        AND (c.conislocal OR f.member = change.rel)
      UNION ALL
      SELECT 'not null', NULL, f.member, format('NOT NULL on %s', f.member::regclass), NULL,
        format('pg_catalog.num_nulls(%I) OPERATOR(pg_catalog.=) 0', change.name), true, false
      FROM pg_attribute WHERE (attrelid, attnum) = (f.member, f.number) AND attnotnull AND NOT change.not_null
      UNION ALL
      SELECT 'statistics', s.oid, f.member, format('statistics object %I', s.stxname),
        ARRAY[sieve_internal.deparse_as_caller(s.stxexprs, f.member, path)], NULL, false, false
      FROM pg_statistic_ext s WHERE s.stxrelid = f.member AND s.stxexprs IS NOT NULL
      UNION ALL
      SELECT CASE WHEN c.oid IS NULL THEN 'index' ELSE 'exclusion' END, coalesce(c.oid, i.indexrelid), f.member,
        CASE WHEN c.oid IS NULL THEN format('index %s', i.indexrelid::regclass)
          ELSE format('exclusion constraint %I on %s', c.conname, f.member::regclass) END,
        ARRAY(
          SELECT sieve_internal.define_as_caller('index', i.indexrelid, path, place)
          FROM generate_series(1, i.indnkeyatts) place),
        sieve_internal.deparse_as_caller(i.indpred, f.member, path), i.indisunique OR i.indisexclusion,
        -- PostgreSQL 14 has no such column.
        to_jsonb(i) @> '{"indnullsnotdistinct": true}'
      FROM pg_index i
        LEFT JOIN pg_constraint c ON (c.conrelid, c.conindid) = (f.member, i.indexrelid) AND c.conexclop IS NOT NULL
      WHERE i.indrelid = f.member
        AND (f.member = change.rel OR NOT EXISTS (SELECT FROM pg_inherits WHERE inhrelid = i.indexrelid))
        AND (f.number = ANY (i.indkey::smallint[]) OR EXISTS (
          SELECT FROM pg_depend
          WHERE (classid, objid, refobjid, refobjsubid) = ('pg_class'::regclass, i.indexrelid, f.member, f.number)))
    ) listed;
  END LOOP;
END
$$;

-- A rule as it must be after the changes, to mean what it meant.
CREATE OR REPLACE FUNCTION sieve_internal.restate_rule(
  rule sieve_internal.table_rule, changes sieve_internal.type_change[])
RETURNS sieve_internal.table_rule
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  old_parts CONSTANT text[] := rule.keys || rule.condition;
  new_parts text[];
  part record;
BEGIN
  IF rule.kind IN ('not null', 'statistics') THEN
    RETURN rule;
  END IF;
  rule.keys := ARRAY(
    SELECT sieve_internal.restate_expression(key, rule.member, changes, 'key') FROM unnest(rule.keys) key);
  rule.condition := sieve_internal.restate_expression(
    rule.condition, rule.member, changes, CASE WHEN rule.kind = 'check' THEN 'check' ELSE 'predicate' END);
  new_parts := rule.keys || rule.condition;

  -- The longest goes first, since it may hold a shorter one.
  FOR part IN
    SELECT * FROM unnest(old_parts, new_parts) parts(was, becomes)
    WHERE was IS DISTINCT FROM becomes ORDER BY length(was) DESC
  LOOP
    rule.new_definition := coalesce(rule.new_definition, sieve_internal.define_as_caller(
      CASE WHEN rule.kind = 'index' THEN 'index' ELSE 'constraint' END, rule.object, (changes[1]).caller_path));
    rule.new_definition := replace(rule.new_definition, part.was, part.becomes);
    rule.keeps_meaning := strpos(rule.new_definition, part.becomes) > 0 IS TRUE;
    EXIT WHEN NOT rule.keeps_meaning;
  END LOOP;
  RETURN rule;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.list_restated_rules(
  change sieve_internal.type_change, changes sieve_internal.type_change[])
RETURNS SETOF sieve_internal.table_rule
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  rule sieve_internal.table_rule;
BEGIN
  FOR rule IN SELECT * FROM sieve_internal.list_rules(change) LOOP
    RETURN NEXT sieve_internal.restate_rule(rule, changes);
  END LOOP;
END
$$;
