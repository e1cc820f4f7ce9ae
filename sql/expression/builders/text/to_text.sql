-- Text in JSON or in an array gets its quotes and backslashes escaped, so each round from text to those and back could
-- double it. Each way back leaves one of two marks in the SQL.
CREATE OR REPLACE FUNCTION sieve_internal.check_text_rounds(term sieve_internal.term, path text, guard text)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  own_sql CONSTANT text := replace(term.sql, coalesce(guard, ''), '');
BEGIN
  IF cardinality(string_to_array(replace(own_sql, '.convert_value(', '.#>>)'), '.#>>)')) > 5 THEN
    PERFORM sieve_internal.raise_fault('too_deep', path,
      'JSON or a list is made of more than 4 values that were converted to text, and is then converted itself. '
      'To join texts, use "concat".');
  END IF;
END
$$;

-- Any term as cast_to_text writes it. A string that json_get found loses its quotes.
CREATE OR REPLACE FUNCTION sieve_internal.value_as_text(
  term sieve_internal.term, path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  unquoted CONSTANT text := $sql$(%s OPERATOR(pg_catalog.#>>) '{}'::pg_catalog.text[])$sql$;
BEGIN
  term := sieve_internal.natural_term(term, context);
  IF term.family IN ('string', 'enum', 'uuid', 'boolean')
    OR term.type = ANY ('{smallint,integer,bigint,numeric}'::regtype[])
    OR term.family = 'json' AND term.column_name IS NOT NULL
  THEN
    RETURN sieve_internal.cast_term(term, 'text');
  ELSIF term.type = 'date'::regtype THEN
    RETURN sieve_internal.fill_template(format(unquoted, 'pg_catalog.to_json(%s)'), 'text', ARRAY[term]);
  ELSIF term.type = 'bytea'::regtype THEN
    RETURN sieve_internal.guarded(sieve_internal.fill_template(
      format(unquoted, 'sieve_internal.to_json_exactly(%s)'), 'text', ARRAY[term]), context);
  ELSIF term.family IN ('json', 'array') AND term.column_name IS NULL THEN
    PERFORM sieve_internal.check_text_rounds(term, path, context.guard);
  END IF;
  RETURN sieve_internal.guarded(sieve_internal.fill_template(
    CASE WHEN term.is_json_pick THEN unquoted ELSE $sql$sieve_internal.convert_value(%s, 'text', %L)$sql$ END,
    'text', ARRAY[term],
    ARRAY[jsonb_strip_nulls(jsonb_build_object('time_zone', context.options -> 'time_zone'))::text]), context);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_concat(
  args sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  arg sieve_internal.term;
  origin sieve_internal.term;
  part sieve_internal.term;
  parts sieve_internal.term[];
  joined sieve_internal.term;
BEGIN
  IF cardinality(args) > 100 THEN
    PERFORM sieve_internal.raise_fault('wrong_argument_count', path, '"concat" takes at most 100 arguments.');
  END IF;
  FOREACH arg IN ARRAY args LOOP
    part := sieve_internal.value_as_text(arg, path, context);
    IF origin.sql IS NULL AND (arg.collation_id IS NOT NULL OR sieve_internal.is_citext(arg.type)) THEN
      origin := arg;
    -- Parts in different collations would leave the whole with none.
    ELSIF part.collation_id IS NOT NULL AND part.collation_id IS DISTINCT FROM origin.collation_id THEN
      part := sieve_internal.collated(part, origin.collation_id);
    END IF;
    parts := parts || part;
  END LOOP;
  joined := sieve_internal.join_terms(parts, ', ', 'pg_catalog.concat(%s)', 'text');
  RETURN sieve_internal.guarded(sieve_internal.compare_like(joined, origin), context);
END
$$;
