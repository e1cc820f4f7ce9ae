-- A word or quoted phrase of a search, read once for all the values that it meets.
CALL sieve_internal.declare_type('search_word', $$
  typed text,
  spellings text[],           -- to look for in text: without accents, and escaped for LIKE
  ascii text,                 -- in lower case, if it has just one spelling and that is ASCII
  number numeric,             -- this and the next two are NULL where the word is no such thing
  amount numeric,             -- it may have a currency's sign
  period tstzrange,
  spares_memory boolean       -- its tests come after many others, and get a small form that no index serves
$$);

-- The text of a search, which must be known before the query runs.
CREATE OR REPLACE FUNCTION sieve_internal.read_search_text(
  given sieve_internal.term, definition jsonb, path text, context sieve_internal.context)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  typed text;
BEGIN
  IF jsonb_typeof(given.value) IN ('string', 'number') THEN
    RETURN given.value ->> 0;
  ELSIF given.family IS DISTINCT FROM 'string' OR NOT given.is_constant OR given.calls_registered THEN
    PERFORM sieve_internal.raise_fault('invalid_argument', coalesce(given.path, path), format(
      '"%1$s" takes its words first, as a literal, and not %2$s. Write {"%1$s": [{"literal": ["words"]}, …values]}.',
      definition ->> 'id', sieve_internal.describe_term(given)));
  END IF;
  EXECUTE 'SELECT ' || given.sql INTO typed;
  RETURN coalesce(typed, '');
END
$$;

-- A quote that is never closed, as while it is being typed, is left out.
CREATE OR REPLACE FUNCTION sieve_internal.split_search_text(typed text, path text)
RETURNS text[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  spaces CONSTANT text := sieve_internal.space_characters();
  words text[];
BEGIN
  IF length(typed) > 10000 THEN
    PERFORM sieve_internal.raise_fault('too_many_words', path,
      'The search has more than 10,000 characters. Shorten it, or use "contains".');
  END IF;
  -- Phones and word processors put in typographic quotes.
  typed := translate(typed, '“”„«»＂', '""""""');
  words := ARRAY(
    SELECT word
    FROM regexp_matches(typed COLLATE "C", format('"[^"]*"|[^%s]+', spaces), 'g') token,
      btrim(token[1], '"' || spaces || sieve_internal.invisible_characters()) word
    WHERE word <> '');
  IF cardinality(words) > 20 THEN
    PERFORM sieve_internal.raise_fault('too_many_words', path, format(
      'The search has %s words, and 20 is the most. Leave some out, or put a phrase in double quotes.',
      cardinality(words)));
  END IF;
  RETURN words;
END
$$;

-- Keyboards differ in their apostrophe, and a Greek sigma has a second form at the end of a word.
CREATE OR REPLACE FUNCTION sieve_internal.spellings_of(word text)
RETURNS text[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  pattern CONSTANT text := sieve_internal.escape_like(sieve.unaccent(word));
BEGIN
  IF pattern !~ '[''’Σσς]' THEN
    RETURN ARRAY[pattern];
  END IF;
  RETURN ARRAY(
    SELECT DISTINCT spelling
    FROM unnest(ARRAY[translate(pattern, '’Σς', '''σσ'), translate(pattern, '''Σς', '’σσ')]) plain,
      unnest(ARRAY[plain, regexp_replace(plain, 'σ(?= |$)', 'ς', 'g')]) spelling
    ORDER BY 1);
END
$$;

-- The period that a word names, or the one moment; NULL if it names neither.
CREATE OR REPLACE FUNCTION sieve_internal.period_named_by(word text, options jsonb)
RETURNS tstzrange
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  moment timestamptz;
BEGIN
  -- A number is no date, unless it is a year or a day such as 20240313.
  IF word ~ '^[+-]?[0-9]*[.,]?[0-9]*$' AND word !~ '^[0-9]{4}([0-9]{4})?$' THEN
    RETURN NULL;
  END IF;
  options := options - 'epoch_unit';
  RETURN sieve_internal.read_period(word COLLATE "C", sieve_internal.options_for_comparing(options));
EXCEPTION WHEN data_exception THEN
  IF word !~ '[0-9]:[0-9]' THEN
    RETURN NULL;
  END IF;
  moment := (sieve_internal.cast_literal(word, '{timestamptz}', NULL, options)).written;
  RETURN CASE WHEN moment IS NOT NULL THEN tstzrange(moment, moment, '[]') END;
END
$$;

-- `families` are those of the values, since each reading takes time.
CREATE OR REPLACE FUNCTION sieve_internal.read_search_word(typed text, families text[], options jsonb)
RETURNS sieve_internal.search_word
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  word sieve_internal.search_word;
BEGIN
  word.typed := typed;
  word.spellings := sieve_internal.spellings_of(typed);
  IF cardinality(word.spellings) = 1 AND word.spellings[1] ~ '^[[:ascii:]]*$' THEN
    word.ascii := sieve_internal.ascii_lower(sieve.unaccent(typed));
  END IF;
  IF typed ~ '[0-9]' AND families && '{number,money,composite,array,json}' THEN
    word.number := (sieve_internal.cast_literal(typed, '{numeric}', NULL, options)).written;
    word.amount := coalesce(
      word.number, (sieve_internal.cast_literal(typed, '{sieve.decimal_money}', NULL, options)).written::numeric);
  END IF;
  IF families && '{moment,array}' THEN
    word.period := sieve_internal.period_named_by(typed, options);
    -- At the ends of the calendar there may be no local time.
    IF greatest(lower(word.period), upper(word.period)) > '294276-12-30 00:00Z'
      OR least(lower(word.period), upper(word.period)) < '4714-11-26 00:00Z BC'
    THEN
      word.period := NULL;
    END IF;
  END IF;
  RETURN word;
END
$$;
