-- PostgreSQL cannot search in text with a nondeterministic collation.
CREATE OR REPLACE FUNCTION sieve_internal.searchable(term jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF EXISTS (SELECT FROM pg_collation WHERE oid = (term ->> 'collation')::oid AND NOT collisdeterministic) THEN
    RETURN term - 'collation' || jsonb_build_object('sql', format('(%s COLLATE pg_catalog."default")', term ->> 'sql'));
  END IF;
  RETURN term;
END
$$;

-- Left to the query, a bad pattern would only fail once a row gets far enough into it.
CREATE OR REPLACE FUNCTION sieve_internal.check_pattern(pattern text, operator text, path text)
RETURNS void
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  problem text;
BEGIN
  IF operator IN ('~', '~*') THEN
    BEGIN
      PERFORM CASE WHEN operator = '~' THEN '' ~ pattern ELSE '' ~* pattern END;
    EXCEPTION WHEN invalid_regular_expression THEN
      problem := SQLERRM;
    END;
  ELSIF (length(pattern) - length(rtrim(pattern, E'\\'))) % 2 = 1 THEN
    problem := 'it ends in a backslash that escapes nothing';
  -- LIKE recurses for each of them.
  ELSIF length(pattern) - length(replace(pattern, '%', '')) > 1000 THEN
    problem := 'it has more than 1,000 percent signs';
  END IF;
  IF problem IS NOT NULL THEN
    PERFORM sieve_internal.raise_fault('invalid_value', path, format(
      'The pattern %s cannot be used: %s. To search for plain text, use "contains".',
      sieve_internal.quote_value(pattern), problem),
      CASE WHEN operator IN ('~', '~*') THEN '2201B' ELSE '22025' END);
  END IF;
END
$$;

-- Everything but a regular expression becomes LIKE, which btree and trigram indexes serve.
CREATE OR REPLACE FUNCTION sieve_internal.build_text_match(definition jsonb, args jsonb[], path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  operator CONSTANT text := definition ->> 'operator';
  value jsonb := coalesce(sieve_internal.accept_as(args[1], 'string_like', context), args[1]);
  pattern jsonb := sieve_internal.require_as(args[2], 'string_like', definition, path, context);
  term jsonb;
BEGIN
  IF NOT definition ? 'before' THEN
    IF pattern ? 'text' THEN
      PERFORM sieve_internal.check_pattern(pattern ->> 'text', operator, args[2] ->> 'path');
    END IF;
  ELSIF pattern ? 'text' THEN
    pattern := sieve_internal.constant_term(
      (definition ->> 'before') || sieve_internal.escape_like(pattern ->> 'text') || (definition ->> 'after'), 'text');
  ELSE
    pattern := sieve_internal.fill_template(
      '(%2$L OPERATOR(pg_catalog.||) sieve_internal.escape_like(%1$s) OPERATOR(pg_catalog.||) %3$L)', 'text',
      ARRAY[sieve_internal.searchable(pattern)], context, false,
      ARRAY[definition ->> 'before', definition ->> 'after']);
  END IF;

  -- LIKE would see the padding, which only a prefix with no space at its end cannot reach.
  IF sieve_internal.type_of(value) = 'character'::regtype
    AND (definition ->> 'before' = '' AND pattern ->> 'text' !~ ' %$') IS NOT TRUE
  THEN
    value := sieve_internal.cast_term(value, 'text', context, false);
  END IF;
  term := sieve_internal.apply_operator(
    operator, sieve_internal.searchable(value), sieve_internal.searchable(pattern), context);
  IF term IS NULL THEN
    RETURN sieve_internal.refuse_types(definition, args, path);
  END IF;
  -- A pattern from a column may be malformed, and a regular expression may give up on some text.
  RETURN sieve_internal.fill_template('%s', 'boolean', ARRAY[term], context,
    NOT definition ? 'before' AND (operator IN ('~', '~*') OR NOT pattern ? 'text'));
END
$$;
