-- Converts between a moment and the wall clock of `time_zone`. A day stands for its first moment.
CREATE OR REPLACE FUNCTION sieve_internal.convert_moment(
  term sieve_internal.term, target regtype, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF term.type = target THEN
    RETURN term;
  ELSIF term.type = 'date'::regtype AND target = 'timestamp'::regtype THEN
    RETURN sieve_internal.guarded_cast(term, target, context);
  END IF;
  RETURN sieve_internal.guarded(sieve_internal.fill_template(
    CASE WHEN term.type = 'date'::regtype THEN 'sieve_internal.day_start(%s, %L)'
      ELSE '(%s AT TIME ZONE %L::pg_catalog.text)' END,
    target, ARRAY[term], ARRAY[sieve_internal.option_zone(context.options)]), context);
END
$$;

-- Types a literal or list for a parameter with this plain hint; NULL if it is no such thing.
CREATE OR REPLACE FUNCTION sieve_internal.literal_for_hint(
  term sieve_internal.term, hint text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  type_name CONSTANT text := '{"numeric": "integer", "point_in_time": "date", "network": "inet"}'::jsonb ->> hint;
BEGIN
  IF hint = ANY ('{string_like,uri,email}') THEN
    RETURN sieve_internal.read_literal(term, sieve_internal.typed_term(NULL, 'text', 'string'), context);
  ELSIF type_name IS NOT NULL THEN
    RETURN sieve_internal.read_literal(term, sieve_internal.sample_of(type_name::regtype), context);
  -- Casts read 1 as true, but a filter that is a stray number must not match every row.
  ELSIF hint = 'boolean' THEN
    RETURN CASE WHEN term.value IN ('true', 'false', '"true"', '"false"')
      THEN sieve_internal.typed_term(term.value #>> '{}', 'boolean', 'boolean', true) END;
  ELSIF hint = 'json' AND term.value IS NOT NULL THEN
    RETURN sieve_internal.json_literal(term, false, context.options);
  ELSIF hint = 'array' AND sieve_internal.is_list(term) THEN
    RETURN sieve_internal.read_array(term, NULL, context);
  END IF;
  RETURN sieve_internal.natural_term(term, context);
END
$$;

-- Makes a term fit a plain hint; NULL if its type is of another kind.
CREATE OR REPLACE FUNCTION sieve_internal.accept_as(term sieve_internal.term, hint text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  family CONSTANT text := coalesce('{"string_like": "string", "uri": "string", "email": "string",
    "numeric": "number", "point_in_time": "moment"}'::jsonb ->> hint, hint);
BEGIN
  IF term.sql IS NULL THEN
    term := sieve_internal.literal_for_hint(term, hint, context);
  END IF;

  IF term.family = family THEN
    IF family = 'json' THEN
      RETURN sieve_internal.guarded_cast(term, 'jsonb', context);
    ELSIF family = 'moment' THEN
      RETURN sieve_internal.convert_moment(term, 'timestamp', context);
    END IF;
    RETURN term;
  ELSIF family = 'any' THEN
    RETURN term;
  ELSIF term.is_json_pick AND family IN ('string', 'number', 'boolean') THEN
    RETURN sieve_internal.unwrap_json(term, family);
  ELSIF term.is_json_pick AND family = 'moment' THEN
    RETURN sieve_internal.convert_moment(sieve_internal.json_as_moment(term, context), 'timestamp', context);
  ELSIF family = 'number' AND term.family = 'money' THEN
    RETURN sieve_internal.cast_term(term, 'numeric');
  ELSIF family = 'string' AND term.family IN ('enum', 'uuid') THEN
    RETURN sieve_internal.cast_term(term, 'text');
  -- A type that was moved to a UI type for text gets that UI type's filters.
  ELSIF family = 'string' AND sieve_internal.ui_type_of(term.declared) IN ('text', 'email', 'uri') THEN
    RETURN sieve_internal.cast_term(term, 'text');
  END IF;
  RETURN NULL;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.require_as(
  term sieve_internal.term, hint text, definition jsonb, path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE sql STABLE
RETURN coalesce(
  sieve_internal.accept_as(term, hint, context), sieve_internal.refuse_types(definition, ARRAY[term], path));
