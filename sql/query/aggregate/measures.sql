-- Reads a list of measures. `taken` are the names of other outputs.
CREATE OR REPLACE FUNCTION sieve_internal.read_measures(entries jsonb, path text, taken text[],
  context sieve_internal.context,
  OUT measures sieve_internal.output[], OUT parts sieve_internal.aggregate_part[], OUT tally sieve_internal.tally)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  entry jsonb;
  entry_path text;
  compiled record;
  written bigint := 0;
  measure sieve_internal.output;
BEGIN
  IF jsonb_typeof(entries) <> 'array' THEN
    PERFORM sieve_internal.refuse_query_part(entries, path, 'a list such as [{"as": "n", "expr": {"count": []}}]');
  ELSIF jsonb_array_length(entries) > 500 THEN
    PERFORM sieve_internal.raise_fault('too_many_keys', path, 'There are more than 500 measures. Ask for fewer.');
  END IF;
  measures := '{}';
  parts := '{}';
  measure.parent := 0;
  measure.is_plain := false;

  FOR i IN 0..jsonb_array_length(entries) - 1 LOOP
    entry_path := concat(path, '/', i);
    entry := sieve_internal.read_query_object(entries -> i, '{as,expr}', entry_path, 'a measure');
    IF NOT entry ? 'expr' THEN
      PERFORM sieve_internal.refuse_query_part(entry, entry_path, 'an object with "as" and "expr"');
    END IF;
    measure.name := sieve_internal.read_output_name(entry, NULL, entry_path);
    IF measure.name = ANY (taken) THEN
      PERFORM sieve_internal.refuse_repeated_name(measure.name, entry_path);
    END IF;
    compiled := sieve_internal.compile_measure(entry -> 'expr', entry_path || '/expr', context, parts);
    measure.term := compiled.term;
    context.tally := (measure.term).tally;
    written := sieve_internal.count_written(
      written, concat((measure.term).sql, (compiled.parts)[cardinality(parts) + 1:]), entries, path, context);
    parts := compiled.parts;
    taken := taken || measure.name;
    measures := measures || measure;
  END LOOP;
  tally := context.tally;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.refuse_repeated_name(name text, path text)
RETURNS void
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.raise_fault('invalid_query', path, format(
  'The name %s is used twice. Give one of them another with "as".', sieve_internal.quote_value(name)));

-- The same outputs as columns of a subquery: `fields` computes them there, and `stored` finds them under `alias`.
CREATE OR REPLACE FUNCTION sieve_internal.store_outputs(
  outputs sieve_internal.output[], alias text, OUT fields text, OUT stored sieve_internal.output[])
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  output sieve_internal.output;
  term sieve_internal.term;
BEGIN
  stored := '{}';
  FOREACH output IN ARRAY outputs LOOP
    term := output.term;
    fields := concat_ws(', ', fields, concat(term.sql, ' AS output_', cardinality(stored) + 1));
    output.term := sieve_internal.typed_term(concat(alias, '.output_', cardinality(stored) + 1), term.type, term.family,
      declared => term.declared, collation_id => term.collation_id, column_name => output.name);
    output.term.is_count := term.is_count;
    output.term.is_json_pick := term.is_json_pick;
    output.term.counts_days := term.counts_days;
    stored := stored || output;
  END LOOP;
END
$$;
