-- The values that a search can look into, typed.
CREATE OR REPLACE FUNCTION sieve_internal.searchable_values(given sieve_internal.term[], context sieve_internal.context)
RETURNS sieve_internal.term[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  value sieve_internal.term;
  typed sieve_internal.term[] := '{}';
BEGIN
  FOREACH value IN ARRAY given LOOP
    value := sieve_internal.natural_term(value, context);
    IF value.family = 'other' THEN
      value := coalesce(sieve_internal.accept_as(value, 'string_like', context), value);
    END IF;
    typed := typed || value;
  END LOOP;
  RETURN typed;
END
$$;

-- A few bytes of search become words × values tests, each of which takes the planner's time and memory. So they count
-- against the query's allowance for what is written out, and a subquery ten times as much.
CREATE OR REPLACE FUNCTION sieve_internal.count_search_test(tally sieve_internal.tally, test text, path text)
RETURNS sieve_internal.tally
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  tally.digits := tally.digits + CASE
    WHEN test IS NULL THEN 25
    WHEN strpos(test, 'EXISTS (') > 0 THEN 2500 + octet_length(test)
    ELSE 150 + octet_length(test)
  END;
  IF NOT sieve_internal.is_within_limits(0, tally) THEN
    PERFORM sieve_internal.raise_fault('too_many_nodes', path,
      'The query searches too many values for too many words. Name the columns to search, or use fewer words.');
  END IF;
  RETURN tally;
END
$$;

-- Whether any value has the word, never NULL. Its tally is the context's, with these tests counted.
CREATE OR REPLACE FUNCTION sieve_internal.find_word(word sieve_internal.search_word, extent text,
  searched sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  value sieve_internal.term;
  parent sieve_internal.context;
  test text;
  tests text[];
  term sieve_internal.term := sieve_internal.typed_term(NULL, 'boolean', 'boolean');
BEGIN
  term.tally := context.tally;
  FOREACH value IN ARRAY searched LOOP
    -- After about 60 tests. An index needs only those of one word.
    word.spares_memory := (term.tally).digits > 20000;
    IF (value.via).rows_sql IS NOT NULL THEN
      -- The planner can search the other table once and hash the result, but must not try to join each of many.
      parent := context;
      parent.guard := (value.via).guard;
      test := format('COALESCE(EXISTS (SELECT %s AND (', (value.via).rows_sql) || sieve_internal.test_value_for_word(
        sieve_internal.with_sql(value, (value.via).column_sql), word, extent, parent) || ')))';
    ELSE
      test := sieve_internal.test_value_for_word(value, word, extent, context);
      -- Unlike IS TRUE, the first form leaves the test to an index.
      test := CASE WHEN value.family NOT IN ('json', 'composite')
        THEN '(' || test || ') AND ' || value.sql || ' IS NOT NULL' ELSE '(' || test || ') IS TRUE' END;
    END IF;
    term.tally := sieve_internal.count_search_test(term.tally, test, path);
    tests := tests || test;
  END LOOP;
  term.sql := coalesce('(' || nullif(array_to_string(tests, ' OR '), '') || ')', 'false');
  RETURN term;
END
$$;

-- Finding a word counts for more than where it is found, so that rows with all the words come first.
CREATE OR REPLACE FUNCTION sieve_internal.rank_word(
  word sieve_internal.search_word, searched sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  extent text;
  test sieve_internal.term;
  tests sieve_internal.term[];
  term sieve_internal.term;
BEGIN
  FOREACH extent IN ARRAY '{part,whole,prefix}'::text[] LOOP
    test := sieve_internal.find_word(word, extent, searched, path, context);
    context.tally := test.tally;
    tests := tests || test;
  END LOOP;
  term := sieve_internal.fill_template(
    'CASE WHEN NOT %s THEN 0 WHEN %s THEN 102 WHEN %s THEN 101 ELSE 100 END', 'integer', tests);
  term.tally := context.tally;
  RETURN term;
END
$$;

-- search and search_rank. The result's tally has the digits that the query has used after this.
CREATE OR REPLACE FUNCTION sieve_internal.build_search(
  definition jsonb, args sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  ranks CONSTANT boolean := definition ->> 'id' = 'search_rank';
  words text[] := sieve_internal.split_search_text(
    sieve_internal.read_search_text(args[1], definition, path, context), coalesce(args[1].path, path));
  searched CONSTANT sieve_internal.term[] :=
    sieve_internal.searchable_values(CASE WHEN cardinality(args) > 1 THEN args[2:] ELSE context.columns END, context);
  families CONSTANT text[] := ARRAY(SELECT value.family FROM unnest(searched) value);
  typed text;
  word sieve_internal.search_word;
  part sieve_internal.term;
  parts text[];
  term sieve_internal.term := sieve_internal.fill_template('', (definition ->> 'type')::regtype, searched);
BEGIN
  -- "Café Nord" is the whole of a value that holds just these two words.
  IF ranks AND cardinality(words) > 1 THEN
    words := words || array_to_string(words, ' ');
  END IF;
  FOREACH typed IN ARRAY words LOOP
    word := sieve_internal.read_search_word(typed, families, context.options);
    IF ranks THEN
      part := sieve_internal.rank_word(word, searched, path, context);
    ELSE
      part := sieve_internal.find_word(word, 'part', searched, path, context);
    END IF;
    context.tally := part.tally;
    parts := parts || part.sql;
  END LOOP;

  term.sql := coalesce('(' || array_to_string(parts, definition ->> 'joined_by') || ')', definition ->> 'empty');
  term.tally := context.tally;
  RETURN term;
END
$$;
