CREATE OR REPLACE FUNCTION sieve_internal.plain_output(term sieve_internal.term, parent integer)
RETURNS sieve_internal.output
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ROW(term.column_name, parent, true, term, NULL)::sieve_internal.output;

CREATE OR REPLACE FUNCTION sieve_internal.refuse_object_by_attnum(path text)
RETURNS void
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.raise_fault('invalid_query', path,
  'With "keys": "attnum" only the table''s own columns can be listed, by name or attnum. Leave out "keys".');

-- An entry's "as", or else `otherwise`. It becomes a name in SQL, which PostgreSQL would cut to 63 bytes.
CREATE OR REPLACE FUNCTION sieve_internal.read_output_name(entry jsonb, otherwise text, path text)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  name CONSTANT text := CASE WHEN entry ? 'as' THEN sieve_internal.json_string(entry -> 'as') ELSE otherwise END;
BEGIN
  IF octet_length(name) BETWEEN 1 AND 63 THEN
    RETURN name;
  ELSIF entry ? 'as' THEN
    PERFORM sieve_internal.refuse_query_part(entry -> 'as', path || '/as', 'a name of 1 to 63 bytes');
  END IF;
  PERFORM sieve_internal.raise_fault('invalid_query', path, 'This output needs a name. Give it one with "as".');
  RETURN NULL;
END
$$;

-- Adds an entry of `select` that is an object, and all that is nested in it.
CREATE OR REPLACE FUNCTION sieve_internal.add_computed_output(entry jsonb, path text, parent integer, depth integer,
  context sieve_internal.context, INOUT outputs sieve_internal.output[], OUT tally sieve_internal.tally)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  output sieve_internal.output;
  nested record;
BEGIN
  IF entry -> 'filter' = 'null' THEN
    PERFORM sieve_internal.refuse_null_filter(path || '/filter');
  END IF;
  entry := sieve_internal.read_query_object(
    entry, '{as,column,expr,via,relation,select,filter,order,limit}', path, 'an output');
  output.parent := parent;
  output.is_plain := false;

  IF entry ?| '{column,expr}' THEN
    IF entry ?| '{relation,select,filter,order,limit}' THEN
      PERFORM sieve_internal.refuse_unknown_key(entry, '{as,column,via,expr}', path, 'the output of a value');
    END IF;
    output.term := sieve_internal.read_subject(entry, path, context);
    output.name := sieve_internal.read_output_name(entry, (output.term).column_name, path);
    outputs := outputs || output;
    tally := (output.term).tally;
    RETURN;
  ELSIF depth >= 8 THEN
    PERFORM sieve_internal.raise_fault('too_deep', path, 'Outputs are nested more than 8 deep. Ask in several steps.');
  END IF;

  nested := sieve_internal.read_related_rows(entry, path, context);
  output.related := nested.related;
  output.name := sieve_internal.read_output_name(entry, coalesce(entry ->> 'relation', entry -> 'via' ->> -1), path);
  nested := sieve_internal.add_outputs(
    entry -> 'select', path || '/select', cardinality(outputs) + 1, depth + 1, nested.context, outputs || output);
  outputs := nested.outputs;
  tally := nested.tally;
END
$$;

-- All the SQL that was written for these outputs, to tell its size.
CREATE OR REPLACE FUNCTION sieve_internal.sql_of_outputs(outputs sieve_internal.output[])
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  output sieve_internal.output;
  key sieve_internal.sort_key;
  sql text;
BEGIN
  FOREACH output IN ARRAY outputs LOOP
    sql := concat(sql, (output.term).sql, (output.related).condition);
    FOREACH key IN ARRAY coalesce((output.related).keys, '{}') LOOP
      sql := sql || (key.term).sql;
    END LOOP;
  END LOOP;
  RETURN sql;
END
$$;

-- Adds the entries of a `select`, by default all visible columns, under the output at `parent`.
CREATE OR REPLACE FUNCTION sieve_internal.add_outputs(entries jsonb, path text, parent integer, depth integer,
  context sieve_internal.context, INOUT outputs sieve_internal.output[], OUT tally sieve_internal.tally)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  entry jsonb;
  entry_path text;
  first_added integer;
  term sieve_internal.term;
  added record;
  names text[];
  written bigint := 0;
BEGIN
  entries := coalesce(entries, to_jsonb(context.names));
  IF jsonb_typeof(entries) <> 'array' THEN
    PERFORM sieve_internal.refuse_query_part(entries, path, 'a list of columns');
  END IF;
  -- Outputs are computed only for rows that were already found to be in scope.
  context.guard := CASE WHEN context.guard IS NOT NULL THEN 'true' END;

  FOR i IN 0..jsonb_array_length(entries) - 1 LOOP
    entry := entries -> i;
    entry_path := concat(path, '/', i);
    first_added := cardinality(outputs) + 1;
    IF jsonb_typeof(entry) = 'object' THEN
      added := sieve_internal.add_computed_output(entry, entry_path, parent, depth, context, outputs);
      outputs := added.outputs;
      context.tally := added.tally;
      written := sieve_internal.count_written(
        written, sieve_internal.sql_of_outputs(outputs[first_added:]), entries, path, context);
    ELSIF entry = '"*"' AND '*' <> ALL (context.names) THEN
      FOREACH term IN ARRAY context.columns LOOP
        outputs := outputs || sieve_internal.plain_output(term, parent);
      END LOOP;
    ELSE
      term := coalesce(context.columns[array_position(context.names, sieve_internal.json_string(entry))],
        sieve_internal.find_column(entry, entry_path, context));
      outputs := outputs || sieve_internal.plain_output(term, parent);
    END IF;

    FOR place IN first_added..cardinality(outputs) LOOP
      CONTINUE WHEN outputs[place].parent <> parent;
      IF outputs[place].name = ANY (names) THEN
        PERFORM sieve_internal.raise_fault('invalid_query', entry_path, format(
          'The column %s is listed twice. Name it once, or give one of them another name with "as".',
          sieve_internal.quote_value(outputs[place].name)));
      END IF;
      names := names || outputs[place].name;
    END LOOP;
    IF cardinality(outputs) > 1600 THEN
      PERFORM sieve_internal.raise_fault('too_many_keys', entry_path,
        'The query has more than 1,600 outputs, nested ones included. Ask for fewer.');
    END IF;
  END LOOP;
  tally := context.tally;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.plan_outputs(plan sieve_internal.plan, entries jsonb)
RETURNS sieve_internal.plan
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  term sieve_internal.term;
  outputs sieve_internal.output[] := '{}';
  added record;
BEGIN
  IF entries IS NULL THEN
    FOREACH term IN ARRAY (plan.context).columns LOOP
      outputs := outputs || sieve_internal.plain_output(term, 0);
    END LOOP;
    plan.outputs := outputs;
    plan.is_computed := false;
    RETURN plan;
  END IF;

  plan.is_computed := entries @? 'strict $[*] ? (@.type() == "object")';
  IF plan.is_computed AND plan.by_attnum THEN
    PERFORM sieve_internal.refuse_object_by_attnum('/select/' || (min(n) - 1))
    FROM jsonb_array_elements(entries) WITH ORDINALITY listed(entry, n) WHERE jsonb_typeof(entry) = 'object';
  END IF;
  added := sieve_internal.add_outputs(entries, '/select', 0, 0, plan.context, outputs);
  plan.outputs := added.outputs;
  plan.context.tally := added.tally;
  RETURN plan;
END
$$;
