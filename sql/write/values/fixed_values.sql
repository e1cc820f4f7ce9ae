-- The fields of the option fixed_values, with their values. A fault in them is the application's.
CREATE OR REPLACE FUNCTION sieve_internal.read_fixed_values(context sieve_internal.context, verb text)
RETURNS sieve_internal.field[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  fixed jsonb := coalesce(context.options -> 'fixed_values', '{}');
  names CONSTANT text[] := ARRAY(SELECT jsonb_object_keys(fixed));
  fields sieve_internal.field[] := sieve_internal.list_fields(context, verb, names);
  field sieve_internal.field;
  tried record;
BEGIN
  IF cardinality(fields) < cardinality(names) THEN
    PERFORM sieve_internal.raise_fault('invalid_option', sieve_internal.pointer_to('/options/fixed_values', name),
      format('Option fixed_values sets the column %s, which %s does not have.',
        sieve_internal.quote_value(name), context.table_sql))
    FROM unnest(names) name WHERE name NOT IN (SELECT known.name FROM unnest(fields) known);
  END IF;

  FOR i IN 1..cardinality(fields) LOOP
    field := fields[i];
    -- What the options allow a client's values, such as rounding, must not change a tenant.
    tried := sieve_internal.try_field(fixed -> field.name, field.declared, field.modifier,
      sieve_internal.options_for_comparing(sieve_internal.without_guards(context.options)));
    IF field.refusal = 'computed' THEN
      tried.reason := sieve_internal.explain_refusal(field.refusal);
    ELSIF tried.read = 'null' AND fixed -> field.name <> 'null' THEN
      tried.reason := 'It is blank. Give a value, or null if you mean NULL.';
    END IF;
    IF tried.reason IS NOT NULL THEN
      PERFORM sieve_internal.raise_fault('invalid_option',
        sieve_internal.pointer_to('/options/fixed_values', field.name),
        format('Option fixed_values, column %s: %s', sieve_internal.quote_value(field.name), tried.reason));
    END IF;
    fixed := jsonb_set(fixed, ARRAY[field.name], tried.read);
    field.is_fixed := true;
    field.refusal := NULL;
    fields[i] := field;
  END LOOP;
  RETURN sieve_internal.with_values(fields, fixed);
END
$$;
