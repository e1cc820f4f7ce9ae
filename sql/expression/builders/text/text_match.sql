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

-- PostgreSQL cannot search in text with a nondeterministic collation. So what that collation ignores is taken out of
-- the text, which is then searched as it is.
CREATE OR REPLACE FUNCTION sieve_internal.searchable_text(
  term sieve_internal.term, collation_id oid, lowers_case boolean)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF lowers_case THEN
    term := sieve_internal.fill_template('pg_catalog.lower(%s)', 'text',
      ARRAY[sieve_internal.collated(term, collation_id)]);
  END IF;
  IF sieve_internal.takes_as_equal(collation_id, 'e', 'é') THEN
    term := sieve_internal.fill_template('sieve.unaccent(%s)', 'text', ARRAY[term]);
  END IF;
  RETURN sieve_internal.collated(term, NULL);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.match_in_collation(operator text, value sieve_internal.term,
  pattern sieve_internal.term, collation_id oid, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  ignores_case CONSTANT boolean := operator LIKE '%*' OR sieve_internal.takes_as_equal(collation_id, 'a', 'A');
  is_regex CONSTANT boolean := operator IN ('~', '~*');
BEGIN
  value := sieve_internal.searchable_text(value, collation_id, ignores_case AND NOT is_regex);
  pattern := sieve_internal.searchable_text(pattern, collation_id, ignores_case AND NOT is_regex);
  IF NOT is_regex THEN
    RETURN sieve_internal.apply_operator('~~', value, pattern, context);
  END IF;
  -- A regular expression cannot be lower-cased. Only ICU has such collations, and its root one knows every letter.
  collation_id := to_regcollation('pg_catalog."und-x-icu"');
  RETURN sieve_internal.apply_operator(CASE WHEN ignores_case THEN '~*' ELSE '~' END,
    sieve_internal.collated(value, collation_id), sieve_internal.collated(pattern, collation_id), context);
END
$$;

-- Everything but a regular expression becomes LIKE, which btree and trigram indexes serve.
CREATE OR REPLACE FUNCTION sieve_internal.build_text_match(
  definition jsonb, args sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  operator CONSTANT text := definition ->> 'operator';
  before CONSTANT text := definition ->> 'before';
  value sieve_internal.term := coalesce(sieve_internal.accept_as(args[1], 'string_like', context), args[1]);
  pattern sieve_internal.term := sieve_internal.require_as(args[2], 'string_like', definition, path, context);
  collation_id CONSTANT oid := coalesce(value.collation_id, pattern.collation_id);
  term sieve_internal.term;
BEGIN
  IF pattern.written IS NULL THEN
    IF value.is_constant THEN
      value := sieve_internal.adapt_to(value, pattern, context);
    END IF;
    IF before IS NOT NULL THEN
      pattern := sieve_internal.fill_template(
        '(%2$L OPERATOR(pg_catalog.||) sieve_internal.escape_like(%1$s) OPERATOR(pg_catalog.||) %3$L)', 'text',
        ARRAY[pattern], ARRAY[before, definition ->> 'after']);
    END IF;
    -- PostgreSQL cannot search by the pattern's nondeterministic collation, so the value's own decides.
    IF pattern.collation_id <> collation_id AND sieve_internal.is_nondeterministic(pattern.collation_id) THEN
      pattern := sieve_internal.collated(pattern, collation_id);
    END IF;
  ELSIF before IS NULL THEN
    PERFORM sieve_internal.check_pattern(pattern.written, operator, args[2].path);
  ELSE
    pattern := sieve_internal.constant_of(
      concat(before, sieve_internal.escape_like(pattern.written), definition ->> 'after'), 'text');
  END IF;

  IF value.type = 'character'::regtype THEN
    -- LIKE would see the padding, which only a prefix with no space at its end cannot reach.
    IF (before = '' AND pattern.written !~ ' %$') IS NOT TRUE THEN
      value := sieve_internal.cast_term(value, 'text');
    END IF;
  END IF;
  IF collation_id IS NOT NULL AND value.family = 'string' AND sieve_internal.is_nondeterministic(collation_id) THEN
    term := sieve_internal.match_in_collation(operator, value, pattern, collation_id, context);
  ELSE
    term := sieve_internal.apply_operator(operator, value, pattern, context);
  END IF;

  IF term.sql IS NULL THEN
    RETURN sieve_internal.refuse_types(definition, args, path);
  ELSIF before IS NOT NULL THEN
    RETURN term;
  END IF;
  -- A pattern from a column may be malformed, and a regular expression may give up on some text.
  RETURN CASE WHEN operator IN ('~', '~*') OR pattern.written IS NULL THEN sieve_internal.guarded(term, context)
    ELSE term END;
END
$$;
