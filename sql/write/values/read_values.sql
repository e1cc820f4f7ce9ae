-- A record's place, from 0, as the start of a path. An update has one record.
CREATE OR REPLACE FUNCTION sieve_internal.record_path(verb text, place bigint)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE verb WHEN 'insert' THEN concat('/records', '/' || place::text) WHEN 'update' THEN '/set' ELSE '' END;

-- Why each of these names cannot be written, as {name: {code, reason}}. NULL if all can.
CREATE OR REPLACE FUNCTION sieve_internal.find_refused_names(change sieve_internal.change, names text[])
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN (
    SELECT jsonb_object_agg(sent.name, CASE
      WHEN field.name IS NOT NULL
        THEN jsonb_build_object('code', 'not_writable', 'reason', sieve_internal.explain_refusal(field.refusal))
      ELSE jsonb_build_object('code', 'unknown_column', 'reason', 'There is no such column.'
        || CASE WHEN sent.place <= 100
          THEN sieve_internal.suggest(sent.name, ((change.plan).context).names) ELSE '' END)
    END)
    FROM unnest(names) WITH ORDINALITY sent(name, place)
    LEFT JOIN unnest(change.fields) field ON field.name = sent.name AND NOT field.is_fixed
    WHERE field.name IS NULL OR field.refusal IS NOT NULL AND NOT sieve_internal.only_finds_row(field));
END
$$;

-- Reads each distinct one of `items` for a field. Both results are keyed by the item's JSON text, and NULL if empty.
CREATE OR REPLACE FUNCTION sieve_internal.read_distinct_values(
  items jsonb, field sieve_internal.field, options jsonb, OUT readings jsonb, OUT failures jsonb)
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  SELECT jsonb_object_agg(written, tried.read) FILTER (WHERE tried.state IS NULL AND tried.read::text <> written),
    jsonb_object_agg(written, jsonb_build_object('state', tried.state, 'reason', tried.reason))
      FILTER (WHERE tried.state IS NOT NULL)
  INTO readings, failures
  FROM (SELECT DISTINCT item::text COLLATE "C" AS written FROM jsonb_array_elements(items) item) distinct_items,
    sieve_internal.try_field(written::jsonb, field.declared, field.modifier, options) tried;
END
$$;

-- Raises one error for all the fields whose name is `refused` or whose value is among the `failures`.
CREATE OR REPLACE FUNCTION sieve_internal.refuse_fields(
  change sieve_internal.change, records jsonb, refused jsonb, failures jsonb)
RETURNS void
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  PERFORM sieve_internal.raise_faults(ARRAY(
    SELECT sieve_internal.field_fault(
      coalesce(fault ->> 'code', CASE fault ->> 'state' WHEN '42703' THEN 'unknown_column' ELSE 'invalid_value' END),
      fault ->> 'state', sieve_internal.pointer_to(sieve_internal.record_path(change.verb, place - 1), key), key,
      fault ->> 'reason', CASE WHEN jsonb_array_length(records) > 1 THEN place END)
    FROM (
      SELECT place, key, coalesce(refused -> key, failures #> ARRAY[key, value::text]) AS fault
      FROM jsonb_array_elements(records) WITH ORDINALITY listed(record, place), jsonb_each(record)
      WHERE refused ? key OR failures ? key OFFSET 0) sent
    WHERE fault IS NOT NULL
    ORDER BY fault ? 'state', place, array_position(((change.plan).context).names, key), key
    LIMIT 10001));
END
$$;

-- The records, with each value as jsonb_to_record reads it to what cast_record would give. `names` are all their keys.
-- It gives NULL if they are so already, since a copy is dear. Unless it `is_thorough`, it trusts what looks plain.
CREATE OR REPLACE FUNCTION sieve_internal.read_values(
  change sieve_internal.change, records jsonb, names text[], is_thorough boolean)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  options CONSTANT jsonb := sieve_internal.without_guards(((change.plan).context).options) - 'type_options';
  field sieve_internal.field;
  items jsonb;
  read record;
  accepted integer := 0;
  digits integer := 0;
  readings jsonb := '{}';
  failures jsonb := '{}';
  refused jsonb;
BEGIN
  FOREACH field IN ARRAY change.fields LOOP
    CONTINUE WHEN field.is_fixed OR field.refusal IS NOT NULL AND NOT sieve_internal.only_finds_row(field);
    accepted := accepted + 1;
    items := jsonb_path_query_array(records, concat('lax $[*].', to_json(field.name))::jsonpath);
    IF NOT is_thorough THEN
      items := sieve_internal.find_odd_values(items, field.declared, field.modifier, options);
    END IF;
    CONTINUE WHEN items IS NULL;

    digits := sieve_internal.count_digits(digits, items, field.declared);
    read := sieve_internal.read_distinct_values(items, field, options);
    IF read.failures IS NOT NULL THEN
      failures := failures || jsonb_build_object(field.name, read.failures);
    ELSIF read.readings IS NOT NULL THEN
      readings := readings || jsonb_build_object(field.name, read.readings);
    END IF;
  END LOOP;

  IF accepted < cardinality(names) THEN
    refused := sieve_internal.find_refused_names(change, names);
  END IF;
  IF refused IS NOT NULL OR failures <> '{}' THEN
    IF NOT is_thorough THEN
      PERFORM sieve_internal.read_values(change, records, names, true);
    END IF;
    PERFORM sieve_internal.refuse_fields(change, records, refused, failures);
  ELSIF readings = '{}' THEN
    RETURN NULL;
  END IF;

  names := ARRAY(SELECT jsonb_object_keys(readings));
  RETURN (
    SELECT jsonb_agg(record || coalesce((
      SELECT jsonb_object_agg(name, coalesce(readings #> ARRAY[name, (record -> name)::text], record -> name))
      FROM unnest(names) name WHERE record ? name), '{}'))
    FROM jsonb_array_elements(records) record);
END
$$;

-- Gives each field its value in a record that is already read, as SQL.
CREATE OR REPLACE FUNCTION sieve_internal.with_values(fields sieve_internal.field[], record jsonb)
RETURNS sieve_internal.field[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  field sieve_internal.field;
  value jsonb;
BEGIN
  FOR i IN 1..cardinality(fields) LOOP
    field := fields[i];
    value := record -> field.name;
    -- A literal without a type takes the column's, and is refused where a cast would cut it.
    IF value <> 'null' AND sieve_internal.base_type(field.declared) = ANY ('{json,jsonb}'::regtype[]) THEN
      field.value_sql := quote_literal(value::text);
    ELSIF jsonb_typeof(value) IN ('array', 'object') THEN
      field.value_sql := format('(SELECT field FROM pg_catalog.jsonb_to_record(%L) AS form(field %s))',
        jsonb_build_object('field', value), sieve_internal.type_sql(sieve_internal.base_type(field.declared)));
    ELSE
      field.value_sql := quote_nullable(value ->> 0);
    END IF;
    fields[i] := field;
  END LOOP;
  RETURN fields;
END
$$;
