-- Applies a `preproc` entry, an id or [id, further arguments…], to a column. The result has the tally.
CREATE OR REPLACE FUNCTION sieve_internal.preprocess(
  term sieve_internal.term, preproc jsonb, path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  call CONSTANT jsonb := sieve_internal.as_json_array(preproc);
  definition jsonb;
  arg sieve_internal.term;
  args sieve_internal.term[] := ARRAY[term];
BEGIN
  IF jsonb_typeof(call -> 0) IS DISTINCT FROM 'string' THEN
    PERFORM sieve_internal.refuse_query_part(preproc, path, 'null, a function''s id, or [id, further arguments…]');
  END IF;
  definition := sieve_internal.find_function(call ->> 0, path, context.registered, context.options);
  IF definition ->> 'builder' IN ('literal', 'column', 'list', 'junction', 'relation', 'aggregate') THEN
    PERFORM sieve_internal.refuse_query_part(preproc, path, 'a function of a value, such as truncate_to_year');
  END IF;
  PERFORM sieve_internal.check_arity(definition, jsonb_array_length(call), path);
  PERFORM sieve_internal.check_key_count(jsonb_array_length(call), path);

  FOR i IN 1..jsonb_array_length(call) - 1 LOOP
    -- No filter takes an object as a bare value, so an object is an expression.
    arg := sieve_internal.compile_expression(
      CASE WHEN jsonb_typeof(call -> i) = 'object' THEN call -> i
        ELSE jsonb_build_object('type', 'literal', 'value', call -> i) END,
      path || '/' || i, 'value', context);
    context.tally := arg.tally;
    args := args || arg;
  END LOOP;
  term := sieve_internal.build_call(definition, args, path, context);
  IF term.faults IS NOT NULL THEN
    PERFORM sieve_internal.raise_first_fault(term.faults, path);
  END IF;
  term.tally := context.tally;
  RETURN term;
END
$$;

-- One of a group's columns, as a sort key. It is ascending unless `ordered` has that column too.
CREATE OR REPLACE FUNCTION sieve_internal.read_group_key(entry jsonb, preproc jsonb, place integer,
  ordered sieve_internal.sort_key[], by_attnum boolean, context sieve_internal.context)
RETURNS sieve_internal.sort_key
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  path CONSTANT text := '/group/columns/' || place;
  subject sieve_internal.term;
  term sieve_internal.term;
  other sieve_internal.sort_key;
  key sieve_internal.sort_key;
BEGIN
  IF jsonb_typeof(entry) = 'object' THEN
    PERFORM sieve_internal.refuse_object_by_attnum(path) WHERE by_attnum;
    entry := sieve_internal.read_query_object(entry, '{column,via,as}', path, 'a group''s column');
  ELSE
    entry := jsonb_build_object('column', entry);
  END IF;
  subject := sieve_internal.read_subject(entry, path, context);
  context.tally := subject.tally;
  term := CASE WHEN preproc IS NULL THEN subject
    ELSE sieve_internal.preprocess(subject, preproc, '/group/preproc/' || place, context) END;

  key.descending := false;
  key.nulls_first := false;
  FOREACH other IN ARRAY coalesce(ordered, '{}') LOOP
    CONTINUE WHEN other.subject <> subject.sql;
    key.descending := other.descending;
    key.nulls_first := other.nulls_first;
    EXIT;
  END LOOP;
  key.term := sieve_internal.sortable_term(term, path, context);
  key.term.tally := term.tally;
  key.never_null := sieve_internal.is_never_null(term, context.rel);
  key.subject := subject.sql;
  key.label := jsonb_build_array(
    CASE WHEN subject.attnum IS NULL THEN entry ELSE to_jsonb(subject.column_name) END, preproc);
  key.group_name := CASE WHEN by_attnum THEN subject.attnum::text
    ELSE sieve_internal.read_output_name(entry, subject.column_name, path) END;
  RETURN key;
END
$$;

-- The sort keys of a `group`. The last one's term has the tally of all.
CREATE OR REPLACE FUNCTION sieve_internal.read_group(
  spec jsonb, ordered sieve_internal.sort_key[], by_attnum boolean, context sieve_internal.context)
RETURNS sieve_internal.sort_key[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  key sieve_internal.sort_key;
  keys sieve_internal.sort_key[];
  names text[];
  written bigint := 0;
BEGIN
  spec := sieve_internal.read_query_object(spec, '{columns,preproc}', '/group', 'group');
  PERFORM sieve_internal.check_column_list(spec -> 'columns', '/group/columns');
  PERFORM sieve_internal.check_key_count(
    jsonb_array_length(spec -> 'columns') + coalesce(cardinality(ordered), 0), '/group');
  IF spec ? 'preproc' AND (jsonb_array_length(sieve_internal.json_array_or_null(spec -> 'preproc'))
    <= jsonb_array_length(spec -> 'columns')) IS NOT TRUE
  THEN
    PERFORM sieve_internal.refuse_query_part(
      spec -> 'preproc', '/group/preproc', 'a list with one entry for each column');
  END IF;

  FOR i IN 0..jsonb_array_length(spec -> 'columns') - 1 LOOP
    key := sieve_internal.read_group_key(
      spec -> 'columns' -> i, nullif(spec -> 'preproc' -> i, 'null'), i, ordered, by_attnum, context);
    IF key.group_name = ANY (names) THEN
      PERFORM sieve_internal.refuse_repeated_column(key.group_name, '/group/columns/' || i);
    END IF;
    context.tally := (key.term).tally;
    written := sieve_internal.count_written(written, repeat((key.term).sql, 2), spec, '/group', context);
    names := names || key.group_name;
    keys := keys || key;
  END LOOP;
  RETURN keys;
END
$$;
