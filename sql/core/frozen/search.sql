-- The texts with a unit separator before and after each, so that one pattern can tell where they start and end.
CREATE OR REPLACE FUNCTION sieve_internal.join_texts(texts text[])
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN E'\u001F' || array_to_string(texts, E'\u001F') || E'\u001F';

-- A regular expression that fits every accented way to write the start of a lower-case ASCII word, and more. Any
-- character beyond ASCII may be a letter, or a mark after one. It may also be two letters, as ß and æ are.
CREATE OR REPLACE FUNCTION sieve_internal.outline_of_word(word text)
RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  beyond_ascii CONSTANT text := $re$\u0080-\U0010FFFF$re$;
  letter text;
  previous text;
  outline text := '';
BEGIN
  FOREACH letter IN ARRAY string_to_array(left(word, 10), NULL) LOOP
    outline := concat(outline,
      CASE WHEN letter COLLATE "C" ~ '[a-z0-9]'
        THEN concat('[', letter, upper(letter COLLATE "C"), beyond_ascii, ']') ELSE '.' END,
      CASE WHEN previous || letter IN ('ss', 'ae', 'oe', 'th', 'ij') THEN '?' END,
      '[', beyond_ascii, ']*');
    previous := letter;
  END LOOP;
  RETURN outline;
END
$$;

-- False for most texts that lack a lower-case ASCII word, in any case and without accents, and never for one that has
-- it. That takes a fraction of the time of unaccent and ILIKE.
CREATE OR REPLACE FUNCTION sieve_internal.may_hold_word(value text, word text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
-- The planner takes IS NOT NULL to pass nearly all rows. Of another test it would assume half, and halve its estimate.
RETURN nullif(CASE WHEN octet_length(value) = length(value)
  THEN lower(value COLLATE "C") LIKE '%' || sieve_internal.escape_like(word) || '%'
  ELSE value COLLATE "C" ~ sieve_internal.outline_of_word(word)
END, false) IS NOT NULL;

-- PL/pgSQL, so that it takes little room in a plan, and frees the copies that it makes of a long text.
CREATE OR REPLACE FUNCTION sieve_internal.fits_without_accents(value text, pattern text)
RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
AS $$
BEGIN
  RETURN sieve.unaccent(value) OPERATOR(pg_catalog.~~*) pattern;
END
$$;
