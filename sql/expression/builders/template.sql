-- An argument as its parameter wants it; NULL if it is of another kind. `arg` is NULL if it was left out.
CREATE OR REPLACE FUNCTION sieve_internal.template_argument(
  arg sieve_internal.term, parameter jsonb, definition jsonb, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  term sieve_internal.term;
BEGIN
  IF NOT parameter ?| '{type,json_text,as_json,exact,positive}' THEN
    RETURN sieve_internal.accept_as(arg, parameter ->> 'accept', context);
  ELSIF arg IS NOT DISTINCT FROM NULL THEN
    RETURN sieve_internal.constant_of(parameter ->> 'default', (parameter ->> 'type')::regtype);
  ELSIF parameter ? 'type' AND arg.value IS NOT NULL THEN
    RETURN sieve_internal.cast_literal(arg.value #>> '{}', ARRAY[(parameter ->> 'type')::regtype], arg.path, '{}');
  ELSIF parameter ? 'json_text' THEN
    arg := sieve_internal.read_json_text(arg, definition, context);
  END IF;

  term := sieve_internal.accept_as(arg, parameter ->> 'accept', context);
  IF parameter ? 'as_json' THEN
    RETURN sieve_internal.value_as_json(term, context);
  ELSIF parameter ? 'positive' AND term.written::numeric <= 0 THEN
    PERFORM sieve_internal.raise_fault('invalid_argument', arg.path, format(
      'The %s of "%s" must be above zero, not %s.', parameter ->> 'name', definition ->> 'id', term.written));
  ELSIF parameter ? 'exact' AND term.type IN ('real'::regtype, 'double precision'::regtype) THEN
    RETURN sieve_internal.fill_template('sieve_internal.float_to_numeric(%s)', 'numeric', ARRAY[term]);
  END IF;
  RETURN term;
END
$$;

-- Builds a function whose entry has a `sql` template.
CREATE OR REPLACE FUNCTION sieve_internal.build_from_template(
  definition jsonb, args sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  template text := definition ->> 'sql';
  parameter jsonb;
  term sieve_internal.term;
  typed sieve_internal.term[] := '{}';
  all_fit boolean := true;
  result regtype;
BEGIN
  IF args[1].is_json_pick THEN
    context.options := context.options - 'json_as_text';
  END IF;
  FOR i IN 1..jsonb_array_length(definition -> 'parameters') LOOP
    parameter := definition -> 'parameters' -> (i - 1);
    term := sieve_internal.template_argument(args[i], parameter, definition, context);
    -- Hints only advise: PostgreSQL has the last word on other types. The templates' own casts must not get a say.
    IF term.sql IS NULL OR term.type <> (parameter ->> 'type')::regtype THEN
      IF args[i].sql IS NULL OR strpos(template, '%s::') > 0 AND NOT parameter ? 'type' THEN
        RETURN sieve_internal.refuse_types(definition, args, path);
      END IF;
      all_fit := false;
      term := coalesce(term, args[i]);
    ELSIF definition ? 'searches' AND sieve_internal.is_nondeterministic(term.collation_id) THEN
      term := sieve_internal.collated(term, NULL);
    END IF;
    typed := typed || term;
  END LOOP;

  IF strpos(template, '{week_start}') > 0 THEN
    template := replace(template, '{week_start}', sieve_internal.option_week_start(context.options)::text);
  END IF;
  IF all_fit AND definition ->> 'type' IS DISTINCT FROM 'argument' THEN
    result := coalesce(definition ->> 'type',
      '{"boolean": "bool", "string_like": "text", "numeric": "numeric", "json": "jsonb"}'::jsonb
        ->> (definition ->> 'returns'))::regtype;
  ELSE
    result := sieve_internal.probe_type(template, sieve_internal.types_of(typed));
  END IF;
  IF result IS NULL OR typed[1].collation_id <> typed[2].collation_id THEN
    RETURN sieve_internal.refuse_types(definition, args, path);
  END IF;

  term := sieve_internal.fill_template(template, result, typed);
  IF term.family = 'string' THEN
    term := sieve_internal.compare_like(term, args[1]);
  ELSIF args[1].counts_days THEN
    term.counts_days := definition ->> 'id' = 'abs';
  END IF;
  IF all_fit AND definition ? 'never_raises' THEN
    RETURN term;
  END IF;
  RETURN sieve_internal.guarded(term, context);
END
$$;
