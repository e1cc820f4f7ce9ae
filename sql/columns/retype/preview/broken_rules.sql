-- Values that convert, but would then break a rule or a foreign key. Each query here gives their old texts as `before`.

-- A FROM item with a table's rows as they would be, and the old text of `shown_column` as "sieve: before".
-- It has only the columns that the SQL in `needed` names.
CREATE OR REPLACE FUNCTION sieve_internal.build_changed_rows(
  rel oid, with_children boolean, shown_column text, needed text[], changes sieve_internal.type_change[])
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  tokens CONSTANT text[] := sieve_internal.split_printed_sql(array_to_string(needed, ', '));
  selected text[] := ARRAY[
    format('CAST(%I AS pg_catalog.text) COLLATE pg_catalog."C" AS "sieve: before"', shown_column)];
BEGIN
  selected := selected || ARRAY(
    SELECT format('%s AS %I',
      coalesce((sieve_internal.find_change(rel, attname, changes)).conversion, quote_ident(attname)), attname)
    FROM pg_attribute WHERE attrelid = rel AND NOT attisdropped AND quote_ident(attname) = ANY (tokens));
  RETURN format('(SELECT %s FROM %s) %I', array_to_string(selected, ', '),
    CASE WHEN with_children THEN sieve_internal.table_sql(rel) ELSE sieve_internal.own_rows_sql(rel) END,
    (SELECT relname FROM pg_class WHERE oid = rel));
END
$$;

-- The rows whose keys meet those of another under the operators of an exclusion constraint.
CREATE OR REPLACE FUNCTION sieve_internal.build_exclusion_breach(rule sieve_internal.table_rule, covered_rows text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  keys text;
  clash text;
BEGIN
  SELECT string_agg(format('%s AS key%s', rule.keys[place], place), ', '),
    string_agg(format('one.key%1$s OPERATOR(%2$s.%3$s) other.key%1$s', place, oprnamespace::regnamespace, oprname),
      ' AND ')
  INTO keys, clash
  FROM pg_constraint c, unnest(c.conexclop) WITH ORDINALITY listed(operator, place)
    JOIN pg_operator o ON o.oid = operator
  WHERE c.oid = rule.object;
  RETURN format('WITH keyed AS MATERIALIZED (
      SELECT "sieve: before" AS before, pg_catalog.row_number() OVER () AS place, %s FROM %s)
    SELECT before FROM keyed one
    WHERE EXISTS (SELECT FROM keyed other WHERE one.place OPERATOR(pg_catalog.<>) other.place AND %s)',
    keys, covered_rows, clash);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_rule_breach(
  rule sieve_internal.table_rule, change sieve_internal.type_change, changes sieve_internal.type_change[])
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  -- An index covers all partitions, but no child tables.
  is_inherited CONSTANT boolean := rule.kind = 'not null'
    OR rule.kind = 'check' AND (SELECT NOT connoinherit FROM pg_constraint WHERE oid = rule.object);
  changed CONSTANT text := sieve_internal.build_changed_rows(
    rule.member, is_inherited, change.name, rule.keys || rule.condition, changes);
  covered CONSTANT text := format('%s WHERE (%s)', changed, coalesce(rule.condition, 'true'));
  keys CONSTANT text := array_to_string(rule.keys, ', ');
BEGIN
  IF rule.kind = 'exclusion' THEN
    RETURN sieve_internal.build_exclusion_breach(rule, covered);
  ELSIF rule.kind <> 'index' THEN
    RETURN format('SELECT "sieve: before" AS before FROM %s WHERE NOT (%s)', changed, rule.condition);
  END IF;
  RETURN format('SELECT before FROM (
      SELECT "sieve: before" AS before, pg_catalog.count(*) OVER (PARTITION BY %s) AS twins FROM %s AND %s
    ) keyed WHERE twins OPERATOR(pg_catalog.>) 1',
    keys, covered, CASE WHEN rule.nulls_collide THEN 'true' ELSE format('ROW(%s) IS NOT NULL', keys) END);
END
$$;

-- The referring rows that would find no row to refer to. Windows group by each type's own equality.
CREATE OR REPLACE FUNCTION sieve_internal.build_key_breach(
  foreign_key oid, referring text, referred text, changes sieve_internal.type_change[])
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  key record;
  children text;
  parents text;
BEGIN
  SELECT c.conrelid, c.confrelid, c.confmatchtype, array_agg(quote_ident(child.attname)) AS child_columns,
    array_agg(quote_ident(parent.attname)) AS parent_columns, string_agg('key' || place, ', ') AS aliases
  INTO key
  FROM pg_constraint c CROSS JOIN unnest(c.conkey, c.confkey) WITH ORDINALITY pair(child_number, parent_number, place)
    JOIN pg_attribute child ON (child.attrelid, child.attnum) = (c.conrelid, child_number)
    JOIN pg_attribute parent ON (parent.attrelid, parent.attnum) = (c.confrelid, parent_number)
  WHERE c.oid = foreign_key GROUP BY 1, 2, 3;
  -- Under MATCH FULL, only a key that is all NULL refers to nothing.
  children := format('SELECT false, "sieve: before", %1$s FROM %2$s WHERE %3$s ROW(%1$s) IS %4$s NULL',
    array_to_string(key.child_columns, ', '),
    sieve_internal.build_changed_rows(key.conrelid, false, referring, key.child_columns, changes),
    CASE WHEN key.confmatchtype = 'f' THEN 'NOT' END, CASE WHEN key.confmatchtype <> 'f' THEN 'NOT' END);
  parents := format('SELECT true, NULL, %1$s FROM %2$s WHERE ROW(%1$s) IS NOT NULL',
    array_to_string(key.parent_columns, ', '),
    sieve_internal.build_changed_rows(key.confrelid, false, referred, key.parent_columns, changes));
  RETURN format('SELECT before FROM (
      SELECT before, pg_catalog.bool_or(is_parent) OVER (PARTITION BY %1$s) AS has_parent
      FROM (%2$s UNION ALL %3$s) sides(is_parent, before, %1$s)
    ) keyed WHERE NOT has_parent', key.aliases, children, parents);
END
$$;

-- Each rule and foreign key that changed values could break: a query for those values, and what they would do.
CREATE OR REPLACE FUNCTION sieve_internal.list_breaches(
  change sieve_internal.type_change, changes sieve_internal.type_change[])
RETURNS TABLE (label text, outcome text, query text)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  -- Values that stay equal to what they were still meet the same others, and those queries are the dear ones.
  meets_others CONSTANT boolean := NOT sieve_internal.keeps_values_equal(change);
BEGIN
  RETURN QUERY
  SELECT rule.label, CASE rule.kind
      WHEN 'index' THEN 'would equal another value, which unique %s forbids'
      WHEN 'exclusion' THEN 'would clash with another value, which %s forbids'
      ELSE 'would break %s'
    END, sieve_internal.build_rule_breach(rule, change, changes)
  FROM sieve_internal.list_restated_rules(change, changes) rule
  WHERE rule.enforced AND (meets_others OR rule.kind <> 'exclusion')
  UNION ALL
  SELECT format('foreign key %I on %s', conname, conrelid::regclass), 'would break %s',
    sieve_internal.build_key_breach(tie.foreign_key, tie.referring, tie.referred, changes)
  FROM sieve_internal.list_key_ties(change.rel, change.name) tie JOIN pg_constraint ON oid = tie.foreign_key
  -- A row that row security hides is still there to refer to.
  WHERE meets_others AND convalidated AND NOT row_security_active(confrelid);
END
$$;

-- A row without a reason says that the caller may not read all that a rule needs.
CREATE OR REPLACE FUNCTION sieve_internal.rule_failures(
  change sieve_internal.type_change, changes sieve_internal.type_change[])
RETURNS SETOF sieve_internal.failed_value
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  breach record;
  label text;
BEGIN
  FOR breach IN SELECT * FROM sieve_internal.list_breaches(change, changes) LOOP
    label := CASE WHEN sieve_internal.names_hidden_column(breach.label, change) THEN 'constraint' ELSE breach.label END;
    BEGIN
      RETURN QUERY
      SELECT broken ->> 0,
        format('As %s, %s %s.', change.label, sieve_internal.quote_value(broken ->> 0), format(breach.outcome, label)),
        (broken -> 1)::bigint
      FROM sieve_internal.rows_as_caller(format(
        'SELECT pg_catalog.jsonb_build_array(before, pg_catalog.count(*)) FROM (%s) breaking
        GROUP BY before ORDER BY before', breach.query), change.caller_path) broken;
    EXCEPTION
      WHEN data_exception THEN
        -- PostgreSQL's reason may quote any value that the rule reads.
        RETURN QUERY SELECT NULL::text, format('The %s fails on a converted value%s.', label,
          CASE WHEN NOT sieve_internal.names_hidden_column(breach.query, change) THEN ': ' || SQLERRM END), 1::bigint;
      WHEN insufficient_privilege THEN
        RETURN QUERY SELECT NULL::text, NULL::text, 0::bigint;
    END;
  END LOOP;
END
$$;
