-- Operators of users' types are matched exactly, and those of enums take no domain at all, so such a domain is cast
-- away.
CREATE OR REPLACE FUNCTION sieve_internal.base_cast(type_oid oid)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  base CONSTANT oid := sieve_internal.base_type(type_oid);
BEGIN
  RETURN CASE WHEN base <> type_oid AND base >= 10000 THEN '::' || sieve_internal.type_sql(base) ELSE '' END;
END
$$;

-- Turns a context to a table, with all the columns that the role may read. apply_guards then narrows it.
-- VOLATILE, so that it sees the columns as they are once it has the lock.
CREATE OR REPLACE FUNCTION sieve_internal.open_table(context sieve_internal.context, rel oid, alias text)
RETURNS sieve_internal.context
LANGUAGE plpgsql VOLATILE
-- The planner takes small catalogues to need no index, which is still the faster way.
SET enable_seqscan = off
AS $$
DECLARE
  wanted_alias CONSTANT text := alias;
BEGIN
  SELECT relkind, relhassubclass, concat(relnamespace::regnamespace, '.', quote_ident(relname)),
    quote_ident(coalesce(wanted_alias, relname)), has_table_privilege(rel, 'SELECT')
  INTO context.kind, context.has_children, context.table_sql, alias, context.reads_all
  FROM pg_class WHERE oid = rel AND relkind = ANY ('{r,p,v,m,f}');
  IF NOT FOUND THEN
    PERFORM sieve_internal.raise_fault('invalid_query', '', format(
      'Expected a table or a view, but got %s.', coalesce(rel::regclass::text, 'NULL')));
  ELSIF NOT context.reads_all THEN
    IF NOT has_any_column_privilege(rel, 'SELECT') THEN
      RAISE insufficient_privilege
        USING MESSAGE = format('Permission denied for %s: the role may read none of it.', context.table_sql);
    END IF;
  END IF;

  IF context.reads_rows THEN
    PERFORM sieve_internal.lock_for_reading(rel);
    -- While we waited, another table may have taken this one's name. A SELECT would read that one.
    IF context.table_sql::regclass <> rel THEN
      RETURN sieve_internal.open_table(context, context.table_sql::regclass, wanted_alias);
    END IF;
  END IF;

  SELECT coalesce(array_agg(attname::text), '{}'), coalesce(array_agg(sieve_internal.typed_term(
    concat(alias, '.', quote_ident(attname), CASE WHEN base <> atttypid THEN sieve_internal.base_cast(atttypid) END),
    base, sieve_internal.type_family(base), declared => atttypid, collation_id => nullif(nullif(attcollation, 0), 100),
    column_name => attname, attnum => attnum, not_null => attnotnull)), '{}')
  INTO context.names, context.columns
  FROM (
    SELECT attname, attnum, atttypid, attcollation, attnotnull,
      CASE WHEN atttypid < 10000 THEN atttypid ELSE sieve_internal.base_type(atttypid) END AS base
    FROM pg_attribute
    WHERE attrelid = rel AND sieve_internal.is_visible_column(rel, attnum, attname, NULL)
    ORDER BY attnum) readable;
  context.rel := rel;
  context.alias := alias;
  context.readable := context.names;
  context.guard := NULL;
  RETURN context;
END
$$;

-- Whether a column can hold no NULL. From PostgreSQL 18, NOT NULL may be NOT VALID.
CREATE OR REPLACE FUNCTION sieve_internal.is_never_null(term sieve_internal.term, rel oid)
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF NOT term.not_null THEN
    RETURN false;
  END IF;
  RETURN NOT EXISTS (
    SELECT FROM pg_constraint WHERE conrelid = rel AND contype = 'n' AND NOT convalidated AND conkey[1] = term.attnum);
END
$$;

-- An alias for a subquery of ours that does not hide the first table.
CREATE OR REPLACE FUNCTION sieve_internal.free_alias(wanted text, root_alias text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN wanted = root_alias THEN wanted || '_' ELSE wanted END;
