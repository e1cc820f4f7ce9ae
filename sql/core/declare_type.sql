-- Makes a composite type in sieve_internal, for what passes between functions. No table stores one, so like a function
-- it is declared beside its code and needs no migration. A released type only gains fields at its end: it then keeps
-- its OID, and the calls that are under way keep their meaning. Any other change needs a new name.
CREATE OR REPLACE PROCEDURE sieve_internal.declare_type(type_name name, fields text)
LANGUAGE plpgsql
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  qualified CONSTANT text := format('sieve_internal.%I', type_name);
  field record;
BEGIN
  EXECUTE format('UPDATE sieve_internal.install_in_progress SET types = types || %L::text', qualified);
  IF to_regtype(qualified) IS NULL THEN
    EXECUTE format('CREATE TYPE %1$s AS (%2$s); GRANT USAGE ON TYPE %1$s TO PUBLIC', qualified, fields);
    RETURN;
  END IF;

  EXECUTE format('CREATE TYPE sieve_internal.wanted_shape AS (%s)', fields);
  FOR field IN
    SELECT present.attname AS present_name, wanted.attname AS name, format_type(wanted.atttypid, NULL) AS type
    FROM (SELECT * FROM pg_attribute WHERE attrelid = to_regclass(qualified)) present
    FULL JOIN (SELECT * FROM pg_attribute WHERE attrelid = to_regclass('sieve_internal.wanted_shape')) wanted
      USING (attnum)
    WHERE (present.attname, present.atttypid) IS DISTINCT FROM (wanted.attname, wanted.atttypid)
    ORDER BY attnum
  LOOP
    IF field.present_name IS NOT NULL THEN
      RAISE invalid_object_definition USING MESSAGE = format(
        'The installed type %s has a field %I that this package moves, changes or lacks. Add fields at the end, or '
        'give the type a new name.', qualified, field.present_name);
    END IF;
    EXECUTE format('ALTER TYPE %s ADD ATTRIBUTE %I %s', qualified, field.name, field.type);
  END LOOP;
  EXECUTE 'DROP TYPE sieve_internal.wanted_shape';
END
$$;
