-- What json_get found, as the family that it meets. It is NULL for a row where the JSON has another type.
CREATE OR REPLACE FUNCTION sieve_internal.unwrap_json(term sieve_internal.term, family text)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF NOT term.is_json_pick THEN
    RETURN term;
  ELSIF family IN ('number', 'money') THEN
    RETURN sieve_internal.fill_template('sieve_internal.json_number(%s)', 'numeric', ARRAY[term]);
  ELSIF family = 'boolean' THEN
    RETURN sieve_internal.fill_template('sieve_internal.json_boolean(%s)', 'boolean', ARRAY[term]);
  END IF;
  RETURN sieve_internal.fill_template('sieve_internal.json_string(%s)', 'text', ARRAY[term]);
END
$$;

-- What json_get found, as a moment. Any other term passes through.
CREATE OR REPLACE FUNCTION sieve_internal.json_as_moment(term sieve_internal.term, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF NOT term.is_json_pick THEN
    RETURN term;
  END IF;
  RETURN sieve_internal.fill_template('sieve_internal.json_moment(%s, %L)', 'timestamptz',
    ARRAY[term], ARRAY[sieve_internal.option_zone(context.options)]);
END
$$;

-- A literal that meets JSON is that JSON. With json_as_text a string is JSON text, except beside json_get.
CREATE OR REPLACE FUNCTION sieve_internal.json_literal(
  literal sieve_internal.term, is_beside_pick boolean, options jsonb)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  parsed sieve_internal.term;
BEGIN
  IF is_beside_pick OR NOT options @> '{"json_as_text": true}' OR jsonb_typeof(literal.value) <> 'string' THEN
    RETURN sieve_internal.constant_of(literal.value::text, 'jsonb');
  END IF;
  parsed := sieve_internal.cast_literal(literal.value ->> 0, '{jsonb}', literal.path, '{}');
  IF parsed.faults IS NOT NULL THEN
    RETURN sieve_internal.unreadable_literal('jsonb', literal.path,
      (parsed.faults[1] ->> 'message') || ' With json_as_text a string is JSON text, in which a string has quotes.',
      parsed.faults[1] ->> 'state');
  END IF;
  RETURN parsed;
END
$$;

-- What json_get found, as plain JSON, with SQL's NULL for JSON's.
CREATE OR REPLACE FUNCTION sieve_internal.without_json_null(term sieve_internal.term)
RETURNS sieve_internal.term
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.fill_template(
  $sql$sieve_internal.json_of_type(%s, '{object,array,string,number,boolean}')$sql$, 'jsonb', ARRAY[term]);

-- Any typed term as JSON. For some types to_jsonb alone would follow the connection's settings.
CREATE OR REPLACE FUNCTION sieve_internal.value_as_json(term sieve_internal.term, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  zone CONSTANT text := sieve_internal.given_zone(context.options);
  template text := 'pg_catalog.to_jsonb(%s)';
BEGIN
  IF zone IS NOT NULL AND (term.type = 'timestamptz'::regtype
    OR term.family IN ('array', 'range', 'composite') AND sieve_internal.holds_dates_or_times(term.type))
  THEN
    template := 'sieve_internal.to_json_in_zone(%s, %L)';
  ELSIF term.family IN ('duration', 'array', 'range', 'composite', 'other')
    OR term.type IN ('real'::regtype, 'double precision'::regtype)
  THEN
    template := 'sieve_internal.to_json_exactly(%s)';
  END IF;
  RETURN sieve_internal.guarded(sieve_internal.fill_template(template, 'jsonb', ARRAY[term], ARRAY[zone]), context);
END
$$;

-- A string, be it a literal or a column, read as JSON text. Any other term passes through.
CREATE OR REPLACE FUNCTION sieve_internal.read_json_text(
  term sieve_internal.term, definition jsonb, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  parsed sieve_internal.term;
BEGIN
  IF term.family = 'string' THEN
    RETURN sieve_internal.guarded_cast(sieve_internal.cast_term(term, 'text'), 'jsonb', context);
  ELSIF jsonb_typeof(term.value) IS DISTINCT FROM 'string' THEN
    RETURN term;
  END IF;
  PERFORM sieve_internal.check_digits_in_json_text(term.value #>> '{}', term.path, context.tally);
  parsed := sieve_internal.cast_literal(term.value #>> '{}', '{jsonb}', term.path, '{}');
  IF parsed.faults IS NOT NULL THEN
    PERFORM sieve_internal.raise_fault('invalid_value', term.path, format(
      '"%s" reads a string as JSON text, which %s is not. To look for a string, put it in an array.',
      definition ->> 'id', sieve_internal.quote_value(term.value #>> '{}')));
  END IF;
  RETURN parsed;
END
$$;
