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
CREATE OR REPLACE FUNCTION sieve_internal.registered_argument(arg jsonb, target regtype, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  met CONSTANT jsonb := sieve_internal.any_value_of(target);
  family CONSTANT text := sieve_internal.family_of(met);
  term jsonb := arg;
BEGIN
  IF NOT arg ? 'sql' THEN
    term := sieve_internal.read_literal(arg, met, context);
    -- A parameter cannot widen, and may be a domain, so a single value is read again as just that type.
    IF term ? 'text' AND (term -> 'type' <> met -> 'type' OR met -> 'type' <> met -> 'declared') THEN
      term := sieve_internal.read_first(term ->> 'text', ARRAY[target], arg ->> 'path', '{}');
    END IF;
  ELSIF family IN ('number', 'boolean', 'string') THEN
    term := sieve_internal.unwrap_json(arg, family);
  ELSIF family = 'json' AND sieve_internal.family_of(arg) = 'json' THEN
    term := sieve_internal.cast_term(arg, sieve_internal.type_of(met), context, true);
  ELSIF sieve_internal.type_of(met) = 'timestamptz'::regtype AND sieve_internal.family_of(arg) = 'moment' THEN
    term := sieve_internal.convert_moment(arg, 'timestamptz', context);
  END IF;

  IF NOT sieve_internal.converts_implicitly(sieve_internal.type_of(term), target) THEN
    RETURN NULL;
  END IF;
  RETURN sieve_internal.fill_template(
    '%s::%s', target, ARRAY[term], context, false, ARRAY[sieve_internal.type_sql(target)]);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_registered(definition jsonb, args jsonb[], path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  last_place CONSTANT integer := jsonb_array_length(definition -> 'parameters') - 1;
  callee CONSTANT jsonb := jsonb_build_object('sql', definition -> 'function', 'constant', true, 'registered', true);
  arguments CONSTANT text := '(' || array_to_string(array_fill('%s'::text, ARRAY[cardinality(args)]), ', ') || ')';
  target regtype;
  typed jsonb[] := '{}';
  polymorphic jsonb[] := '{}';
  result regtype;
  term jsonb;
BEGIN
  IF cardinality(args) > 100 THEN
    PERFORM sieve_internal.raise_fault(
      'wrong_argument_count', path, 'PostgreSQL passes at most 100 arguments to a function.');
  END IF;
  FOR i IN 1..cardinality(args) LOOP
    target := sieve_internal.type_of(definition -> 'parameters' -> least(i - 1, last_place));
    IF (SELECT typtype = 'p' FROM pg_type WHERE oid = target) THEN
      term := CASE
        WHEN args[i] ? 'sql' OR polymorphic = '{}' OR sieve_internal.family_of(polymorphic[1]) IN ('array', 'range')
          THEN sieve_internal.natural_term(args[i], context)
        ELSE sieve_internal.read_literal(args[i], polymorphic[1], context)
      END;
      polymorphic := polymorphic || term;
      term := term || jsonb_build_object(
        'sql', (term ->> 'sql') || '::' || sieve_internal.type_sql(sieve_internal.type_of(term)));
    ELSE
      term := coalesce(sieve_internal.registered_argument(args[i], target, context),
        sieve_internal.refuse_types(definition, args, path));
    END IF;
    typed := typed || term;
  END LOOP;

  result := sieve_internal.base_type(CASE WHEN polymorphic = '{}' THEN sieve_internal.type_of(definition)
    ELSE sieve_internal.probe_type(replace(definition ->> 'function', '%', '%%') || arguments, typed) END);
  IF result IS NULL THEN
    RETURN sieve_internal.refuse_types(definition, args, path);
  END IF;
  term := sieve_internal.fill_template(
    '%s' || arguments, sieve_internal.type_of(definition), callee || typed, context, true);
  RETURN sieve_internal.cast_term(term, result, context, false) || jsonb_build_object('declared', definition -> 'type');
END
$$;
