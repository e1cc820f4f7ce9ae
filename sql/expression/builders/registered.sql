-- Whether a function call would convert the one type to the other by itself.
CREATE OR REPLACE FUNCTION sieve_internal.converts_implicitly(source oid, target oid)
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  source := sieve_internal.base_type(source);
  target := sieve_internal.base_type(target);
  IF source = target
    OR EXISTS (SELECT FROM pg_cast WHERE castsource = source AND casttarget = target AND castcontext = 'i')
  THEN
    RETURN true;
  ELSIF sieve_internal.type_family(source) = 'array' AND sieve_internal.type_family(target) = 'array' THEN
    RETURN sieve_internal.converts_implicitly(sieve_internal.element_type(source), sieve_internal.element_type(target));
  END IF;
  RETURN false;
END
$$;

-- Each argument gets its parameter's exact type, so that no overload but the registered one can be reached.
CREATE OR REPLACE FUNCTION sieve_internal.registered_argument(
  arg sieve_internal.term, target regtype, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  met CONSTANT sieve_internal.term := sieve_internal.sample_of(target);
  term sieve_internal.term := arg;
BEGIN
  IF arg.sql IS NULL THEN
    term := sieve_internal.read_literal(arg, met, context);
    -- A parameter cannot widen, and may be a domain, so a single value is read again as just that type.
    IF term.written IS NOT NULL AND (term.type <> met.type OR met.type <> met.declared) THEN
      term := sieve_internal.cast_literal(term.written, ARRAY[target], arg.path, '{}');
    END IF;
  ELSIF met.family IN ('number', 'boolean', 'string') THEN
    term := sieve_internal.unwrap_json(arg, met.family);
  ELSIF met.family = 'json' AND arg.family = 'json' THEN
    term := sieve_internal.guarded_cast(arg, met.type, context);
  ELSIF met.type = 'timestamptz'::regtype AND (arg.family = 'moment' OR arg.is_json_pick) THEN
    term := sieve_internal.convert_moment(sieve_internal.json_as_moment(arg, context), 'timestamptz', context);
  END IF;

  IF NOT sieve_internal.converts_implicitly(term.type, target) THEN
    RETURN NULL;
  END IF;
  RETURN sieve_internal.fill_template('%s::%s', target, ARRAY[term], ARRAY[sieve_internal.type_sql(target)]);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_registered(
  definition jsonb, args sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  last_place CONSTANT integer := jsonb_array_length(definition -> 'parameters') - 1;
  declared CONSTANT regtype := (definition ->> 'type')::oid;
  template CONSTANT text := replace(definition ->> 'function', '%', '%%')
    || '(' || array_to_string(array_fill('%s'::text, ARRAY[cardinality(args)]), ', ') || ')';
  target regtype;
  typed sieve_internal.term[] := '{}';
  first_polymorphic sieve_internal.term;
  result regtype;
  term sieve_internal.term;
BEGIN
  IF cardinality(args) > 100 THEN
    PERFORM sieve_internal.raise_fault(
      'wrong_argument_count', path, 'PostgreSQL passes at most 100 arguments to a function.');
  END IF;
  FOR i IN 1..cardinality(args) LOOP
    target := (definition -> 'parameters' -> least(i - 1, last_place) ->> 'type')::oid;
    IF (SELECT typtype = 'p' FROM pg_type WHERE oid = target) THEN
      term := CASE WHEN args[i].sql IS NULL AND first_polymorphic.family NOT IN ('array', 'range')
        THEN sieve_internal.read_literal(args[i], first_polymorphic, context)
        ELSE sieve_internal.natural_term(args[i], context) END;
      first_polymorphic := coalesce(first_polymorphic, term);
      term.sql := term.sql || '::' || sieve_internal.type_sql(term.type);
    ELSE
      term := coalesce(sieve_internal.registered_argument(args[i], target, context),
        sieve_internal.refuse_types(definition, args, path));
    END IF;
    typed := typed || term;
  END LOOP;

  result := sieve_internal.base_type(CASE WHEN first_polymorphic.sql IS NULL THEN declared
    ELSE sieve_internal.probe_type(template, sieve_internal.types_of(typed)) END);
  IF result IS NULL THEN
    RETURN sieve_internal.refuse_types(definition, args, path);
  END IF;
  term := sieve_internal.fill_template(template || CASE WHEN result <> declared THEN '::%s' ELSE '' END,
    result, typed, ARRAY[sieve_internal.type_sql(result)]);
  term.calls_registered := true;
  term.declared := CASE WHEN first_polymorphic.sql IS NULL THEN declared END;
  RETURN sieve_internal.guarded(term, context);
END
$$;
