-- For each column of a view that is just a column of another table or view: that one. PostgreSQL notes this only in the
-- view's parse tree, where the entries of subqueries come before the view's own.
CREATE OR REPLACE FUNCTION sieve_internal.list_view_sources(view oid)
RETURNS TABLE (attnum smallint, source_rel oid, source_attnum smallint)
LANGUAGE sql STABLE PARALLEL SAFE
BEGIN ATOMIC
  SELECT DISTINCT ON (a.attnum) a.attnum, entry.parts[3]::oid, entry.parts[4]::smallint
  FROM pg_rewrite rule
    CROSS JOIN regexp_matches(rule.ev_action::text COLLATE "C",
      $re$:resno ([0-9]+) :resname ((?:[^ \\]|\\.)+) :ressortgroupref [0-9]+ $re$
        || ':resorigtbl ([0-9]+) :resorigcol (-?[0-9]+)', 'g') WITH ORDINALITY entry(parts, place)
    JOIN pg_attribute a ON a.attrelid = view AND a.attnum = entry.parts[1]::smallint
  WHERE rule.ev_class = view AND rule.ev_type = '1'
    AND replace(entry.parts[2], E'\\', '') = replace(a.attname, E'\\', '')
  ORDER BY a.attnum, entry.place DESC;
END;

-- Each column of a table or view at depth 0, and then what it stands for through any number of views.
CREATE OR REPLACE FUNCTION sieve_internal.list_origins(rel oid)
RETURNS TABLE (name text, depth integer, origin_rel oid, origin_attnum smallint)
LANGUAGE plpgsql STABLE PARALLEL SAFE ROWS 20
AS $$
BEGIN
  RETURN QUERY
    WITH RECURSIVE views(view) AS (
      SELECT rel
      UNION SELECT source_rel FROM views, sieve_internal.list_view_sources(view)
    ), sources AS MATERIALIZED (
      SELECT * FROM views, sieve_internal.list_view_sources(view)
    ), origins(column_name, level, relid, number) AS (
      SELECT attname::text, 0, rel, attnum FROM pg_attribute WHERE attrelid = rel AND attnum > 0 AND NOT attisdropped
      UNION ALL
      SELECT column_name, level + 1, source_rel, source_attnum
      FROM origins JOIN sources ON view = relid AND attnum = number
      WHERE source_attnum > 0 AND level < 100)
    SELECT column_name COLLATE "default", level, relid, number FROM origins;
END
$$;

-- As in pg_trigger.tgtype.
CREATE OR REPLACE FUNCTION sieve_internal.trigger_bit(verb text)
RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE verb WHEN 'insert' THEN 4 WHEN 'delete' THEN 8 ELSE 16 END;

-- Whether a view leaves this kind of write to an INSTEAD OF trigger or a rule.
CREATE OR REPLACE FUNCTION sieve_internal.is_written_by_proxy(view oid, verb text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN EXISTS (
    SELECT FROM pg_trigger WHERE tgrelid = view AND tgtype & 64 > 0 AND tgtype & sieve_internal.trigger_bit(verb) > 0)
  OR EXISTS (
    SELECT FROM pg_rewrite WHERE ev_class = view AND is_instead
      AND ev_type::text = CASE verb WHEN 'update' THEN '2' WHEN 'insert' THEN '3' ELSE '4' END);

-- What a write to each column of a view meets: the columns on the way down, as far as PostgreSQL itself goes.
CREATE OR REPLACE FUNCTION sieve_internal.list_written_origins(rel oid, verb text)
RETURNS TABLE (name text, depth integer, origin_rel oid, origin_attnum smallint)
LANGUAGE sql STABLE PARALLEL SAFE
BEGIN ATOMIC
  SELECT name, depth, origin_rel, origin_attnum
  FROM (
    SELECT *, min(depth) FILTER (WHERE sieve_internal.is_written_by_proxy(origin_rel, verb))
      OVER (PARTITION BY name) AS proxy_depth
    FROM sieve_internal.list_origins(rel)) origins
  WHERE (depth > proxy_depth) IS NOT TRUE;
END;

-- Tells the fields of a view what the columns beneath them allow.
CREATE OR REPLACE FUNCTION sieve_internal.trace_view_fields(fields sieve_internal.field[], view oid, verb text)
RETURNS sieve_internal.field[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  beneath record;
  field sieve_internal.field;
BEGIN
  SELECT array_agg(name) FILTER (WHERE attidentity <> '') AS identities,
    array_agg(name) FILTER (WHERE attidentity = 'a' OR attgenerated <> '') AS computed,
    array_agg(name) FILTER (WHERE sieve_internal.is_written_by_proxy(origin_rel, verb)) AS by_proxy
  INTO beneath
  FROM sieve_internal.list_written_origins(view, verb)
  JOIN pg_attribute ON attrelid = origin_rel AND attnum = origin_attnum;

  FOR i IN 1..cardinality(fields) LOOP
    field := fields[i];
    field.is_identity := (field.name = ANY (beneath.identities)) IS TRUE;
    IF field.name = ANY (beneath.computed)
      OR (field.name = ANY (beneath.by_proxy)) IS NOT TRUE AND NOT pg_column_is_updatable(view, field.attnum, true)
    THEN
      field.refusal := coalesce(nullif(field.refusal, 'fixed'), 'computed');
    END IF;
    fields[i] := field;
  END LOOP;
  RETURN fields;
END
$$;
