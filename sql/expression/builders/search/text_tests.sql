-- The tests of a word against text. `extent` is how much of it the word must be: 'part', 'prefix' or 'whole'.

-- Whether ILIKE works in a collation, and knows the cases of the letters in a search. C knows only those of ASCII, and
-- Turkish takes the I that is left of İ for a capital ı.
CREATE OR REPLACE FUNCTION sieve_internal.knows_cases(collation_id oid, is_ascii boolean)
RETURNS boolean
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  capitals CONSTANT text := CASE WHEN is_ascii THEN 'I' ELSE 'IЖ' END;
  lowered text := lower(capitals);
BEGIN
  IF sieve_internal.is_nondeterministic(collation_id) THEN
    RETURN false;
  ELSIF collation_id IS NOT NULL THEN
    EXECUTE format('SELECT lower(%L COLLATE %s)', capitals, sieve_internal.collation_sql(collation_id)) INTO lowered;
  END IF;
  RETURN lowered IN ('i', 'iж');
END
$$;

-- Text in its own collation if that will do, since an index has that one.
CREATE OR REPLACE FUNCTION sieve_internal.in_search_collation(value sieve_internal.term, is_ascii boolean)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF sieve_internal.knows_cases(value.collation_id, is_ascii) THEN
    RETURN value;
  ELSIF sieve_internal.knows_cases(NULL, is_ascii) THEN
    RETURN sieve_internal.collated(value, NULL);
  END IF;
  RETURN sieve_internal.collated(value, CASE WHEN is_ascii THEN to_regcollation('pg_catalog."C"')
    ELSE coalesce(to_regcollation('pg_catalog."und-x-icu"'), to_regcollation('pg_catalog."C.utf8"')) END);
END
$$;

-- `edge` stands before and after each text where the value is several, joined. Else it is empty.
CREATE OR REPLACE FUNCTION sieve_internal.test_text_for_word(
  value sieve_internal.term, word sieve_internal.search_word, extent text, edge text DEFAULT '')
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  others CONSTANT text := CASE WHEN edge = '' THEN '' ELSE '%' END;
  before CONSTANT text := CASE WHEN extent = 'part' THEN '%' ELSE others || edge END;
  after CONSTANT text := CASE WHEN extent = 'whole' THEN edge || others ELSE '%' END;
  template CONSTANT text := CASE WHEN word.spares_memory THEN 'sieve_internal.fits_without_accents(%s, %L)'
    ELSE 'sieve.unaccent(%s) OPERATOR(pg_catalog.~~*) %L' END;
  spelling text;
  tests text;
BEGIN
  value := sieve_internal.in_search_collation(value, sieve.unaccent(word.typed) ~ '^[[:ascii:]’]*$');
  FOREACH spelling IN ARRAY word.spellings LOOP
    tests := concat_ws(' OR ', tests, format(template, value.sql, before || spelling || after));
  END LOOP;
  RETURN tests;
END
$$;

-- A column is cheap to read twice, so a quicker test can turn most rows away first.
CREATE OR REPLACE FUNCTION sieve_internal.test_string_for_word(
  value sieve_internal.term, word sieve_internal.search_word, extent text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  as_text CONSTANT sieve_internal.term := sieve_internal.cast_term(value, 'text');
  test CONSTANT text := sieve_internal.test_text_for_word(as_text, word, extent);
BEGIN
  IF value.column_name IS NULL OR word.ascii IS NULL OR word.spares_memory THEN
    RETURN test;
  END IF;
  RETURN format('sieve_internal.may_hold_word(%s, %L) AND %s', as_text.sql, word.ascii, test);
END
$$;

-- `texts_sql` is an array of text.
CREATE OR REPLACE FUNCTION sieve_internal.test_texts_for_word(
  texts_sql text, collation_id oid, word sieve_internal.search_word, extent text)
RETURNS text
LANGUAGE sql STABLE
RETURN sieve_internal.test_text_for_word(sieve_internal.typed_term(
  format('sieve_internal.join_texts(%s)', texts_sql), 'text', 'string', collation_id => collation_id),
  word, extent, E'\u001F');

-- The labels are searched here, so that a word that none of them holds leaves the other columns to their indexes.
CREATE OR REPLACE FUNCTION sieve_internal.test_enum_for_word(
  value sieve_internal.term, word sieve_internal.search_word, extent text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  label CONSTANT sieve_internal.term :=
    sieve_internal.typed_term('(enumlabel::text COLLATE "default")', 'text', 'string');
  labels text;
BEGIN
  EXECUTE format('SELECT array_agg(enumlabel ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = %s AND (%s)',
    value.type::oid, sieve_internal.test_text_for_word(label, word, extent))
  INTO labels;
  RETURN value.sql || ' OPERATOR(pg_catalog.=) ANY (' || quote_literal(labels) || '::'
    || sieve_internal.type_sql(value.type) || '[])';
END
$$;
