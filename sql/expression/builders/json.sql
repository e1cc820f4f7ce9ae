CREATE OR REPLACE FUNCTION sieve_internal.build_json_get(
  definition jsonb, args sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  steps sieve_internal.term[] := ARRAY[sieve_internal.require_as(args[1], 'json', definition, path, context)];
  template text := '%s';
  term sieve_internal.term;
BEGIN
  -- Each key nests the SQL one level deeper.
  PERFORM sieve_internal.check_limits(cardinality(args), context.tally, path);
  FOR i IN 2..cardinality(args) LOOP
    term := sieve_internal.natural_term(args[i], context);
    IF term.family = 'string' THEN
      template := template || ' OPERATOR(pg_catalog.->) %s';
    ELSIF term.type = ANY ('{smallint,integer,bigint}'::regtype[]) THEN
      -- With ->, a scalar would count as its own first item.
      template := template || ' OPERATOR(pg_catalog.#>) ARRAY[%s]';
    ELSE
      RETURN sieve_internal.refuse_types(definition, args[i:i], coalesce(args[i].path, path));
    END IF;
    steps := steps || sieve_internal.cast_term(term, 'text');
  END LOOP;
  term := sieve_internal.fill_template('(' || template || ')', 'jsonb', steps);
  term.is_json_pick := true;
  RETURN term;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_json_array_contains(
  definition jsonb, args sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  value CONSTANT sieve_internal.term := sieve_internal.require_as(args[1], 'json', definition, path, context);
  items sieve_internal.term := sieve_internal.read_json_text(args[2], definition, context);
BEGIN
  IF items.items IS NOT NULL OR items.family <> 'json' THEN
    items := sieve_internal.value_as_json(sieve_internal.natural_term(items, context), context);
  END IF;
  items := sieve_internal.accept_as(items, 'json', context);
  -- Only an array contains an array, so rows with other JSON do not match.
  items := CASE WHEN items.written IS NOT NULL
    THEN sieve_internal.constant_of(sieve_internal.as_json_array(items.written::jsonb)::text, 'jsonb')
    ELSE sieve_internal.fill_template('sieve_internal.as_json_array(%s)', 'jsonb', ARRAY[items]) END;
  RETURN sieve_internal.fill_template('(%s OPERATOR(pg_catalog.@>) %s)', 'boolean', ARRAY[value, items]);
END
$$;
