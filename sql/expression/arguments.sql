-- What json_get found, as the family that it meets. It is NULL for a row where the JSON has another type.
CREATE OR REPLACE FUNCTION sieve_internal.unwrap_json(term jsonb, family text)
RETURNS jsonb
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN NOT term ? 'json_get' THEN term
  WHEN family IN ('number', 'money')
    THEN sieve_internal.fill_template('sieve_internal.json_number(%s)', 'numeric', ARRAY[term], '{}', false)
  WHEN family = 'boolean'
    THEN sieve_internal.fill_template('sieve_internal.json_boolean(%s)', 'boolean', ARRAY[term], '{}', false)
  ELSE sieve_internal.fill_template('sieve_internal.json_string(%s)', 'text', ARRAY[term], '{}', false)
END;

-- What json_get found, as plain JSON, with SQL's NULL for JSON's.
CREATE OR REPLACE FUNCTION sieve_internal.without_json_null(term jsonb)
RETURNS jsonb
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.fill_template(
  $sql$sieve_internal.json_of_type(%s, '{object,array,string,number,boolean}')$sql$, 'jsonb', ARRAY[term], '{}', false);

-- Converts between a moment and the wall clock of `time_zone`.
CREATE OR REPLACE FUNCTION sieve_internal.convert_moment(term jsonb, target regtype, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF sieve_internal.type_of(term) = target THEN
    RETURN term;
  ELSIF sieve_internal.type_of(term) = 'date'::regtype THEN
    RETURN sieve_internal.convert_moment(sieve_internal.cast_term(term, 'timestamp', context, true), target, context);
  END IF;
  RETURN sieve_internal.fill_template('(%s AT TIME ZONE %L::pg_catalog.text)', target, ARRAY[term], context, true,
    ARRAY[sieve_internal.option_zone(context -> 'options')]);
END
$$;

-- Makes a term fit a plain hint; NULL if its type is of another kind.
CREATE OR REPLACE FUNCTION sieve_internal.accept_as(term jsonb, hint text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  family text;
BEGIN
  IF NOT term ? 'sql' THEN
    -- Casts read 1 as true, but a filter that is a stray number must not match every row.
    IF hint = 'boolean' THEN
      RETURN CASE WHEN term ->> 'value' IN ('true', 'false') THEN
        jsonb_build_object('sql', term ->> 'value', 'type', 'boolean'::regtype::oid, 'constant', true) END;
    ELSIF hint = 'json' AND term ? 'value' THEN
      RETURN sieve_internal.constant_term((term -> 'value')::text, 'jsonb');
    ELSIF hint = 'array' AND sieve_internal.is_list(term) THEN
      RETURN sieve_internal.read_array(term, NULL, context);
    END IF;
    term := CASE
      WHEN hint IN ('string_like', 'uri', 'email')
        THEN sieve_internal.read_literal(term, sieve_internal.any_value_of('text'), context)
      WHEN hint = 'numeric' THEN sieve_internal.read_literal(term, sieve_internal.any_value_of('integer'), context)
      WHEN hint = 'point_in_time' THEN sieve_internal.read_literal(term, sieve_internal.any_value_of('date'), context)
      WHEN hint = 'network' THEN sieve_internal.read_literal(term, sieve_internal.any_value_of('inet'), context)
      ELSE sieve_internal.natural_term(term, context)
    END;
  END IF;

  family := CASE hint
    WHEN 'string_like' THEN 'string' WHEN 'uri' THEN 'string' WHEN 'email' THEN 'string'
    WHEN 'numeric' THEN 'number' WHEN 'point_in_time' THEN 'moment' ELSE hint
  END;
  IF term ? 'json_get' AND family IN ('string', 'number', 'boolean') THEN
    RETURN sieve_internal.unwrap_json(term, family);
  ELSIF family = 'number' AND sieve_internal.type_of(term) = 'money'::regtype THEN
    RETURN sieve_internal.cast_term(term, 'numeric', context, false);
  ELSIF family <> 'any' AND family <> sieve_internal.family_of(term) THEN
    -- A type that was moved to a UI type for text gets that UI type's filters.
    RETURN CASE
      WHEN family = 'string' AND sieve_internal.ui_type_of((term ->> 'declared')::oid) IN ('text', 'email', 'uri')
        THEN sieve_internal.cast_term(term, 'text', context, false)
    END;
  ELSIF family = 'json' THEN
    RETURN sieve_internal.cast_term(term, 'jsonb', context, true);
  ELSIF family = 'moment' THEN
    RETURN sieve_internal.convert_moment(term, 'timestamp', context);
  END IF;
  RETURN term;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.require_as(term jsonb, hint text, definition jsonb, path text, context jsonb)
RETURNS jsonb
LANGUAGE sql STABLE
RETURN coalesce(
  sieve_internal.accept_as(term, hint, context), sieve_internal.refuse_types(definition, ARRAY[term], path));
