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

-- Why a change would have to guess without a further option; NULL if it would not.
CREATE OR REPLACE FUNCTION sieve_internal.explain_missing_option(rel oid, change jsonb, caller_path text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  refusal CONSTANT text := format(
    'Column %s cannot become %s until the option', sieve_internal.quote_value(change ->> 'name'), change ->> 'label');
  subject jsonb;
  with_comma text[];
  with_point text[];
BEGIN
  IF (change -> 'crosses_zones')::boolean AND NOT change -> 'options' ? 'time_zone' THEN
    RETURN refusal || ' time_zone says where its clock times are, such as UTC or Europe/Paris.';
  ELSIF (sieve_internal.cast_family(sieve_internal.cast_source((change ->> 'source')::oid)) = 'string'
    AND sieve_internal.cast_family(sieve_internal.cast_source((change ->> 'target')::oid)) IN ('number', 'money')
    AND sieve_internal.given_decimal_separator(change -> 'options') IS NULL) IS NOT TRUE THEN
    RETURN NULL;
  END IF;

  -- Alone, 1.234 is read with a decimal point. Beside 7,5 that would be a thousand times too small.
  subject := sieve_internal.make_subject(rel, change ->> 'name', caller_path);
  with_comma := sieve_internal.find_cells(subject, format(
    '(%1$s OPERATOR(pg_catalog.~~) %2$L OR %1$s OPERATOR(pg_catalog.~~) %3$L) AND %4$s',
    subject ->> 'cell', '%,%', '%.%.%',
    sieve_internal.build_match(subject, '[0-9],([0-9][0-9]?|[0-9]{4,})[^0-9.,]*$|[0-9][.][0-9]{3}[.,][0-9]')), 1);
  IF with_comma <> '{}' THEN
    with_point := sieve_internal.find_cells(subject,
      sieve_internal.build_match(subject, '^[^0-9]*[1-9][0-9]{0,2}[.][0-9]{3}[^0-9]*$'), 1);
  END IF;
  RETURN CASE WHEN with_point <> '{}' THEN format('%s decimal_separator says what the point in %s means beside %s.',
    refusal, sieve_internal.quote_value(with_point[1]), sieve_internal.quote_value(with_comma[1])) END;
END
$$;
