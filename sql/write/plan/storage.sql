-- The table, what it is made of if it is a view, and the partitions and heirs of those.
CREATE OR REPLACE FUNCTION sieve_internal.list_storing_tables(rel oid)
RETURNS oid[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN ARRAY(
    WITH RECURSIVE tables(relid) AS (
      SELECT origin_rel FROM sieve_internal.list_origins(rel)
      UNION SELECT inhrelid FROM tables JOIN pg_inherits ON inhparent = relid)
    SELECT relid FROM tables);
END
$$;

-- The deferred foreign keys that a delete may break by the rows that cascade from it.
CREATE OR REPLACE FUNCTION sieve_internal.list_deferred_behind_cascades(tables oid[])
RETURNS oid[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN (
    WITH RECURSIVE reached(relid) AS (
      SELECT unnest(tables)
      UNION SELECT tgconstrrelid FROM reached JOIN pg_trigger ON tgrelid = relid
      WHERE tgfoid = 'pg_catalog."RI_FKey_cascade_del"'::regproc)
    SELECT array_agg(tgconstraint) FROM reached JOIN pg_trigger ON tgrelid = relid
    WHERE tginitdeferred AND tgisinternal AND tgtype & sieve_internal.trigger_bit('delete') > 0);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.inspect_storage(context sieve_internal.context, verb text, is_upsert boolean)
RETURNS sieve_internal.storage
LANGUAGE plpgsql STABLE
-- The planner takes pg_trigger to be too small for its index, which is still the faster way.
SET enable_seqscan = off
AS $$
DECLARE
  events integer := sieve_internal.trigger_bit(verb);
  deferred oid[];
  storage sieve_internal.storage;
BEGIN
  storage := ROW(ARRAY[context.rel], false, false, false, context.kind IN ('v', 'f'), NULL);
  IF context.has_children OR storage.may_deny OR is_upsert THEN
    -- One kind of write may lead to another: a row that moves to another partition is deleted and inserted.
    events := 4 | 8 | 16;
    IF context.has_children OR storage.may_deny THEN
      storage.tables := sieve_internal.list_storing_tables(context.rel);
    END IF;
  END IF;

  IF EXISTS (SELECT FROM pg_trigger WHERE tgrelid = ANY (storage.tables) AND (tginitdeferred OR NOT tgisinternal)) THEN
    -- In tgtype, 2 is BEFORE and 64 is INSTEAD OF.
    SELECT bool_or(NOT tgisinternal) IS TRUE, bool_or(NOT tgisinternal AND tgtype & (2 | 64) = 0) IS TRUE,
      bool_or(tgtype & 64 > 0) IS TRUE, array_agg(tgconstraint) FILTER (WHERE tginitdeferred AND tgisinternal)
    INTO storage.has_triggers, storage.has_after_triggers, storage.has_instead_trigger, deferred
    FROM pg_trigger WHERE tgrelid = ANY (storage.tables) AND tgenabled <> 'D' AND tgtype & events > 0;
  END IF;

  IF verb = 'delete' THEN
    deferred := deferred || sieve_internal.list_deferred_behind_cascades(storage.tables);
  END IF;
  IF deferred IS NOT NULL AND NOT context.options @> '{"keep_deferred": true}' THEN
    SELECT string_agg(DISTINCT format('%s.%I', connamespace::regnamespace, conname), ', ') INTO storage.deferred
    FROM pg_constraint WHERE oid = ANY (deferred) AND has_schema_privilege(connamespace, 'USAGE');
  END IF;
  storage.may_deny := storage.may_deny OR storage.has_triggers OR row_security_active(context.rel);
  RETURN storage;
END
$$;
