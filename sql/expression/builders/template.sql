-- Builds a function whose entry has a `sql` template.
CREATE OR REPLACE FUNCTION sieve_internal.build_from_template(definition jsonb, args jsonb[], path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  special CONSTANT text := definition -> 'sql_for' ->> sieve_internal.type_id(sieve_internal.type_of(args[1]));
  template text := coalesce(special, definition ->> 'sql');
  parameter jsonb;
  term jsonb;
  typed jsonb[] := '{}';
  all_fit boolean := true;
  result regtype;
BEGIN
  FOR i IN 1..jsonb_array_length(definition -> 'parameters') LOOP
    parameter := definition -> 'parameters' -> (i - 1);
    term := CASE
      WHEN i > cardinality(args)
        THEN sieve_internal.constant_term(parameter ->> 'default', (parameter ->> 'type')::regtype)
      WHEN parameter ? 'type' AND args[i] ? 'value' THEN sieve_internal.read_first(
        args[i] ->> 'value', ARRAY[(parameter ->> 'type')::regtype], args[i] ->> 'path', '{}')
      ELSE sieve_internal.accept_as(args[i], parameter ->> 'accept', context)
    END;
    IF parameter ? 'exact' AND sieve_internal.type_of(term) IN ('real'::regtype, 'double precision'::regtype) THEN
      term := sieve_internal.fill_template(
        'sieve_internal.float_to_numeric(%s)', 'numeric', ARRAY[term], context, false);
    END IF;
    IF parameter ? 'positive' AND term ? 'text' THEN
      IF (term ->> 'text')::numeric <= 0 THEN
        PERFORM sieve_internal.raise_fault('invalid_argument', args[i] ->> 'path', format(
          'The %s of "%s" must be above zero, not %s.', parameter ->> 'name', definition ->> 'id', term ->> 'text'));
      END IF;
    END IF;
    -- Hints only advise: PostgreSQL has the last word on other types. The templates' own casts must not get a say.
    IF term IS NULL OR parameter ? 'type' AND sieve_internal.type_of(term) <> (parameter ->> 'type')::regtype THEN
      IF NOT args[i] ? 'sql' OR strpos(template, '%s::') > 0 AND NOT parameter ? 'type' THEN
        RETURN sieve_internal.refuse_types(definition, args, path);
      END IF;
      all_fit := false;
    END IF;
    typed := typed || coalesce(term, args[i]);
  END LOOP;

  IF strpos(template, '{week_start}') > 0 THEN
    template := replace(template, '{week_start}', sieve_internal.option_week_start(context -> 'options')::text);
  ELSIF strpos(template, '{language}') > 0 THEN
    template := replace(template, '{language}',
      replace(quote_literal(current_setting('default_text_search_config')), '%', '%%') || '::pg_catalog.regconfig');
  END IF;

  result := CASE
    WHEN NOT all_fit OR definition ->> 'type' = 'argument' THEN sieve_internal.probe_type(template, typed)
    ELSE coalesce(definition ->> 'type',
      '{"boolean": "boolean", "string_like": "text", "numeric": "numeric", "json": "jsonb"}'::jsonb
        ->> (definition ->> 'returns'))::regtype
  END;
  IF result IS NULL OR typed[1] -> 'collation' <> typed[2] -> 'collation' THEN
    RETURN sieve_internal.refuse_types(definition, args, path);
  END IF;
  -- Searching in text needs a deterministic collation.
  FOR i IN 1..cardinality(typed) LOOP
    IF typed[i] ? 'collation' THEN
      typed[i] := sieve_internal.searchable(typed[i]);
    END IF;
  END LOOP;
  RETURN sieve_internal.fill_template(template, result, typed, context, NOT (all_fit AND definition ? 'never_raises'));
END
$$;
