CREATE OR REPLACE FUNCTION sieve_internal.read_reset(
  list jsonb, set_names text[], context sieve_internal.context, caller_path text)
RETURNS sieve_internal.field[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  name text;
  names text[];
  field sieve_internal.field;
  listed sieve_internal.field[];
  fields sieve_internal.field[] := '{}';
BEGIN
  IF jsonb_typeof(list) <> 'array' THEN
    PERFORM sieve_internal.refuse_query_part(list, '/reset', 'a list of columns');
  END IF;
  FOR i IN 0..jsonb_array_length(list) - 1 LOOP
    name := sieve_internal.json_string(list -> i);
    IF (context.options -> 'fixed_values' ? name) IS NOT TRUE THEN
      name := (sieve_internal.find_column(list -> i, '/reset/' || i, context)).column_name;
    END IF;
    IF name = ANY (set_names || names) THEN
      PERFORM sieve_internal.refuse_repeated_column(name, '/reset/' || i);
    END IF;
    names := names || name;
  END LOOP;

  listed := sieve_internal.list_fields(context, 'update', names);
  IF context.kind = 'v' THEN
    listed := sieve_internal.plan_defaults(listed, context.rel, 'update', names, caller_path);
  END IF;
  FOREACH field IN ARRAY listed LOOP
    field.reset_path := '/reset/' || (array_position(names, field.name) - 1);
    IF field.refusal IS NOT NULL THEN
      PERFORM sieve_internal.raise_faults(ARRAY[sieve_internal.field_fault(
        'not_writable', NULL, field.reset_path, field.name, sieve_internal.explain_refusal(field.refusal))]);
    END IF;
    field.value_sql := coalesce(field.default_sql, 'DEFAULT');
    fields := fields || field;
  END LOOP;
  RETURN fields;
END
$$;

-- Gives the change, and what read_values made of `set` as its one record.
CREATE OR REPLACE FUNCTION sieve_internal.plan_update(
  INOUT change sieve_internal.change, request jsonb, caller_path text, OUT records jsonb)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := (change.plan).context;
  names CONSTANT text[] := sieve_internal.list_keys_of(request -> 'set', '/set');
BEGIN
  change.fields := sieve_internal.find_sent_fields(context, 'update', names);
  records := sieve_internal.read_values(change, jsonb_build_array(request -> 'set'), names, false);
  change.fields := sieve_internal.with_values(change.fields, coalesce(records -> 0, request -> 'set'));
  IF request ? 'reset' THEN
    change.fields := change.fields || sieve_internal.read_reset(request -> 'reset', names, context, caller_path);
  END IF;
  IF cardinality(change.fields) = 0 THEN
    PERFORM sieve_internal.raise_fault('invalid_query', '/set', 'An update needs a column in "set" or in "reset".');
  ELSIF context.options ? 'fixed_values' THEN
    change.fields := change.fields || sieve_internal.read_fixed_values(context, 'update');
  END IF;
END
$$;

-- Reads the public functions' argument `change`. VOLATILE, so that it sees the catalogue as open_table does.
CREATE OR REPLACE FUNCTION sieve_internal.read_change(verb text, rel oid, request jsonb, options jsonb, schemas name[],
  caller_path text, OUT change sieve_internal.change, OUT records jsonb)
LANGUAGE plpgsql VOLATILE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := sieve_internal.open_context(rel, options, schemas, true);
  planned record;
BEGIN
  PERFORM sieve_internal.require_open_write(context, verb, '');
  IF 'null' IN (request -> 'filter', request -> 'expect') THEN
    PERFORM sieve_internal.raise_fault('invalid_query', '/' || key, format(
      '"%s" is null, which may be a slip. Give it, or leave it out.', key))
    FROM unnest('{filter,expect}'::text[]) key WHERE request -> key = 'null';
  END IF;
  request := sieve_internal.read_query_object(request, ('{"insert": "{records,on_conflict,key,select}",
    "update": "{key,filter,set,reset,expect,select}", "delete": "{key,filter,expect,select}"}'::jsonb ->> verb)::text[],
    '', 'the change');

  change.verb := verb;
  change.plan := sieve_internal.plan_source(context, NULL, NULL);
  IF verb = 'delete' THEN
    change := sieve_internal.plan_target(change, request);
  ELSE
    IF verb = 'insert' THEN
      planned := sieve_internal.plan_insert(change, request, caller_path);
    ELSE
      planned := sieve_internal.plan_update(sieve_internal.plan_target(change, request), request, caller_path);
    END IF;
    change := planned.change;
    records := planned.records;
  END IF;

  change.plan := sieve_internal.plan_outputs(change.plan, request -> 'select');
  change.storage := sieve_internal.inspect_storage(context, verb, change.on_conflict IS NOT NULL);
  IF verb <> 'delete' AND context.options ?| '{scope,allow_relations}' THEN
    change.parents := sieve_internal.plan_parents(change);
  END IF;
END
$$;
