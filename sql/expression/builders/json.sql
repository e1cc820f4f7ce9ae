CREATE OR REPLACE FUNCTION sieve_internal.build_json_get(definition jsonb, args jsonb[], path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  steps jsonb[] := ARRAY[sieve_internal.require_as(args[1], 'json', definition, path, context)];
  template text := '%s';
  key jsonb;
BEGIN
  -- Each key nests the SQL one level deeper.
  IF NOT sieve_internal.is_within_limits(cardinality(args), 0, 0) THEN
    PERFORM sieve_internal.refuse_size(cardinality(args), 0, path);
  END IF;
  FOR i IN 2..cardinality(args) LOOP
    key := sieve_internal.natural_term(args[i], context);
    IF sieve_internal.family_of(key) = 'string' THEN
      template := template || ' OPERATOR(pg_catalog.->) %s';
    ELSIF sieve_internal.type_of(key) = ANY ('{smallint,integer,bigint}'::regtype[]) THEN
      -- With ->, a scalar would count as its own first item.
      template := template || ' OPERATOR(pg_catalog.#>) ARRAY[%s]';
    ELSE
      RETURN sieve_internal.refuse_types(definition, args[i:i], coalesce(args[i] ->> 'path', path));
    END IF;
    steps := steps || sieve_internal.cast_term(key, 'text', context, false);
  END LOOP;
  RETURN sieve_internal.fill_template('(' || template || ')', 'jsonb', steps, context, false) || '{"json_get": true}';
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_json_array_contains(
  definition jsonb, args jsonb[], path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  value CONSTANT jsonb := sieve_internal.require_as(args[1], 'json', definition, path, context);
  items jsonb := args[2];
BEGIN
  IF jsonb_typeof(items -> 'value') = 'string' THEN
    items := sieve_internal.read_first(items ->> 'value', '{jsonb}', items ->> 'path', '{}');
    IF items ? 'faults' THEN
      PERFORM sieve_internal.raise_fault('invalid_value', args[2] ->> 'path', format(
        '"json_array_contains" reads a string as JSON text, which %s is not. To look for a string, put it in an array.',
        sieve_internal.quote_value(args[2] ->> 'value')));
    END IF;
  ELSIF sieve_internal.family_of(items) = 'string' THEN
    items := sieve_internal.cast_term(sieve_internal.cast_term(items, 'text', context, false), 'jsonb', context, true);
  ELSIF items ? 'items' OR sieve_internal.family_of(items) <> 'json' THEN
    items := sieve_internal.fill_template(
      'pg_catalog.to_jsonb(%s)', 'jsonb', ARRAY[sieve_internal.natural_term(items, context)], context, true);
  END IF;

  items := sieve_internal.accept_as(items, 'json', context);
  -- Only an array contains an array, so rows with other JSON do not match.
  items := CASE WHEN items ? 'text'
    THEN sieve_internal.constant_term(sieve_internal.as_json_array((items ->> 'text')::jsonb)::text, 'jsonb')
    ELSE sieve_internal.fill_template('sieve_internal.as_json_array(%s)', 'jsonb', ARRAY[items], context, false) END;
  RETURN sieve_internal.fill_template(
    '(%s OPERATOR(pg_catalog.@>) %s)', 'boolean', ARRAY[value, items], context, false);
END
$$;
