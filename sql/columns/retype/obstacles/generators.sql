-- A serial, identity or generated column makes its own values, which must suit the new type too.

-- The number that a sequence gives next; NULL if the caller may not know.
CREATE OR REPLACE FUNCTION sieve_internal.peek_sequence(sequence_oid oid)
RETURNS numeric
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  step CONSTANT numeric := (SELECT seqincrement FROM pg_sequence WHERE seqrelid = sequence_oid);
  upcoming numeric;
BEGIN
  IF has_sequence_privilege(sequence_oid, 'SELECT') THEN
    EXECUTE format('SELECT last_value + CASE WHEN is_called THEN $1 ELSE 0 END FROM %s',
      sieve_internal.table_sql(sequence_oid)) INTO upcoming USING step;
  ELSIF has_sequence_privilege(sequence_oid, 'USAGE') THEN
    upcoming := pg_sequence_last_value(sequence_oid) + step;
  END IF;
  RETURN upcoming;
END
$$;

-- Sequences whose next number the new type could not hold.
CREATE OR REPLACE FUNCTION sieve_internal.sequence_obstacles(change sieve_internal.type_change)
RETURNS SETOF text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  feeding record;
  number numeric;
BEGIN
  change.options := change.options - 'allow_loss';
  FOR feeding IN
    -- Materialized, since the planner might otherwise print the defaults of all tables, which locks them.
    WITH defaults AS MATERIALIZED (
      SELECT a.oid, pg_get_expr(a.adbin, a.adrelid) AS printed
      FROM sieve_internal.column_family(change.rel, change.name) f
        JOIN pg_attrdef a ON (a.adrelid, a.adnum) = (f.member, f.number))
    SELECT s.*, true AS is_identity
    FROM pg_depend d JOIN pg_sequence s ON (d.classid, d.objid) = ('pg_class'::regclass, s.seqrelid)
    WHERE (d.refclassid, d.refobjid, d.refobjsubid, d.deptype) = ('pg_class'::regclass, change.rel, change.attnum, 'i')
    UNION
    SELECT s.*, false
    FROM defaults a
      JOIN pg_depend d ON (d.classid, d.objid, d.refclassid) = ('pg_attrdef'::regclass, a.oid, 'pg_class'::regclass)
      JOIN pg_sequence s ON s.seqrelid = d.refobjid
    WHERE a.printed = format('nextval(%L::regclass)', s.seqrelid::regclass)
  LOOP
    BEGIN
      -- An identity's sequence takes the new type itself, so its start and any bounds that were chosen must fit too.
      FOREACH number IN ARRAY ARRAY[
        least(greatest(coalesce(sieve_internal.peek_sequence(feeding.seqrelid), feeding.seqstart), feeding.seqmin),
          feeding.seqmax)] || CASE WHEN feeding.is_identity THEN ARRAY[feeding.seqstart,
          CASE WHEN feeding.seqmax NOT IN (2147483647, 9223372036854775807) THEN feeding.seqmax END,
          CASE WHEN feeding.seqmin NOT IN (-2147483648, -9223372036854775808) THEN feeding.seqmin END]::numeric[] END
      LOOP
        PERFORM sieve_internal.value_as_caller(format('SELECT pg_catalog.to_jsonb(%s)', sieve_internal.build_conversion(
          format('CAST(%L AS %s)', number, sieve_internal.type_sql(sieve_internal.base_type(change.source))), change)),
          change.caller_path)
        WHERE number IS NOT NULL;
      END LOOP;
    EXCEPTION WHEN data_exception OR integrity_constraint_violation THEN
      RETURN NEXT format('its %ssequence %s goes beyond %s',
        CASE WHEN feeding.is_identity THEN 'identity ' END, feeding.seqrelid::regclass, change.label);
    END;
  END LOOP;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.generator_obstacles(change sieve_internal.type_change)
RETURNS SETOF text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  source CONSTANT regtype := sieve_internal.base_type(change.source);
  target CONSTANT regtype := change.target;
  wholes CONSTANT regtype[] := '{smallint,integer,bigint}';
  -- Not the whole family: a cast to name or "char" cuts.
  strings CONSTANT regtype[] := '{text,varchar,bpchar}';
BEGIN
  IF target <> ALL (wholes)
    AND (SELECT attidentity <> '' FROM pg_attribute WHERE attrelid = change.rel AND attnum = change.attnum) THEN
    RETURN NEXT 'it is an identity column, which must be smallint, integer or bigint';
  ELSIF NOT change.generated THEN
    RETURN QUERY SELECT sieve_internal.sequence_obstacles(change);
  -- PostgreSQL converts a generated column by its own cast, which must then agree with ours.
  ELSIF NOT (change.keeps_values
    OR sieve_internal.type_family(source) = 'number' AND (sieve_internal.base_type(target) = ANY (strings)
      OR sieve_internal.type_family(sieve_internal.base_type(target)) = 'number')
    OR source = ANY (strings) AND target = ANY (strings)
    OR source = sieve_internal.base_type(target)) THEN
    RETURN NEXT format('it is a generated column, and its expression gives %s (DROP EXPRESSION makes it ordinary)',
      source);
  END IF;
END
$$;
