-- All that the other steps need to know of one column's change, or NULL if the column has that type already.
CREATE OR REPLACE FUNCTION sieve_internal.plan_change(rel regclass, number smallint, target oid, options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  typmod CONSTANT integer := sieve_internal.make_typmod(target, options -> 'type_options');
  stored record;
  change jsonb;
  conversion text;
BEGIN
  SELECT attname, atttypid, atttypmod, attgenerated INTO stored FROM pg_attribute
  WHERE attrelid = rel AND attnum = number;
  -- A modifier that type_options cannot name is an extension's, and stays.
  IF stored.atttypid = target AND (stored.atttypmod = typmod OR sieve_internal.type_option_keys(target) = '{}') THEN
    RETURN NULL;
  END IF;

  change := jsonb_build_object(
    'name', stored.attname, 'attnum', number, 'generated', stored.attgenerated <> '',
    'options', options - 'type_options',
    'source', stored.atttypid, 'source_typmod', stored.atttypmod, 'target', target, 'typmod', typmod,
    'type_sql', sieve_internal.modified_type_sql(target, typmod),
    'label', format_type(target, nullif(typmod, -1)),
    'keeps_values', sieve_internal.keeps_values(stored.atttypid, stored.atttypmod, target, typmod),
    'crosses_zones', (
      SELECT ARRAY[was.type_oid, becomes.type_oid]::regtype[] @> '{timestamp,timestamptz}'
      FROM sieve_internal.unwrap_type(stored.atttypid, -1) was, sieve_internal.unwrap_type(target, -1) becomes));
  conversion := sieve_internal.build_conversion(quote_ident(stored.attname), change);
  IF conversion IS NULL THEN
    RAISE datatype_mismatch USING MESSAGE = format('Column %s is %s, which does not convert to %s. It converts to: %s.',
      sieve_internal.quote_value(stored.attname), sieve_internal.type_id(stored.atttypid), change ->> 'label',
      array_to_string(sieve_internal.valid_target_types(stored.atttypid), ', '));
  END IF;
  RETURN change || jsonb_build_object('conversion', conversion);
END
$$;
