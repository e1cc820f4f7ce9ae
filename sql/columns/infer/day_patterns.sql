-- Any word that starts as one of these names does. It compiles several times faster than the names in full.
CREATE OR REPLACE FUNCTION sieve_internal.name_start_pattern(names jsonb)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (
  SELECT '(?:' || string_agg(name, '|') || ')[a-z]*[.]?' FROM jsonb_object_keys(names) name WHERE length(name) = 3);

-- A month's or weekday's name in any language. The conversion says whether it is one.
CREATE OR REPLACE FUNCTION sieve_internal.foreign_word_pattern()
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN E'[^ -@[-`{-~\u00a0\u202f]+[.]?';

-- Four digits but 0000, which programs write for want of a date and ISO 8601 counts as 1 BC.
CREATE OR REPLACE FUNCTION sieve_internal.year_pattern()
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '(?:[1-9][0-9]{3}|0[1-9][0-9][0-9]|00[1-9][0-9]|000[1-9])';

-- The ways to write a day with its month's name: with a year of four digits, and of two. `language` may be NULL.
CREATE OR REPLACE FUNCTION sieve_internal.named_day_patterns(
  language text, OUT with_full_year text, OUT with_short_year text)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  day CONSTANT text := '(?:0?[1-9]|[12][0-9]|3[01])';
  year CONSTANT text := '[0-9]{4}';
  word CONSTANT text := sieve_internal.foreign_word_pattern();
  month CONSTANT text := sieve_internal.name_start_pattern(sieve_internal.month_words());
  ordinal CONSTANT text := day || '(?:st|nd|rd|th|[.])?';
BEGIN
  with_full_year := '(?:' || sieve_internal.name_start_pattern(sieve_internal.weekday_words()) || ',? +)?'
    || '(?:' || ordinal || '(?:[ /-]| of )' || month || '|' || month || ' +' || ordinal || '),?[ /-]+' || year
    || '|[0-3][0-9]' || month || '(?:19|20)[0-9]{2}|' || year || '[ /-]' || month || '[ /-]' || day;
  with_short_year := day || '[ /-]' || month || '[ /-][0-9]{2}';
  IF language IS NOT NULL THEN
    -- "terça-feira, 4 de março de 2031", "1er mars 2031", "4 marca 2031 r." and "2031. március 4."
    with_full_year := with_full_year || '|(?:' || word || '[, -]+){0,3}' || day || '(?:er|[.]?[º°]|[.])?'
      || E'[ \u00a0/-](?:de )?' || word || E',?[ \u00a0/-](?:del? )?' || year || E'(?:[ \u00a0\u202f]?[rгр][.]?)?'
      || '|' || year || '[.] ' || word || ' ' || day || '[.]';
    with_short_year := day || '[.]?[ /-]' || word || '[ /-][0-9]{2}';
  END IF;
END
$$;

-- The ways to write a day: those that hang on no date order, and then those of each order that the options leave open.
CREATE OR REPLACE FUNCTION sieve_internal.day_patterns_in(language text, options jsonb)
RETURNS TABLE (date_order text, pattern text)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  day CONSTANT text := '(?:0?[1-9]|[12][0-9]|3[01])';
  month CONSTANT text := '(?:0?[1-9]|1[0-2])';
  year CONSTANT text := sieve_internal.year_pattern();
  named CONSTANT record := sieve_internal.named_day_patterns(language);
  unordered CONSTANT text := concat_ws('|', named.with_full_year, year || '(?:' || concat_ws('|',
    '-' || month || '-' || day,
    '/' || month || '/' || day,
    '[.][01][0-9][.][0-3][0-9][.]?',
    '[.] ' || month || '[.] ' || day || '[.]',
    '-w[0-5][0-9]-[1-7]') || ')');
  -- With dots and a short year, only padded fields tell a date from a version.
  dotted CONSTANT text := '[0-9]{2}[.][0-9]{2}[.][0-9]{2}';
  year_last CONSTANT text :=
    '(?:%1$s/%2$s/|%1$s-%2$s-)[0-9]{2}(?:[0-9]{2})?|%1$s[.] ?%2$s[.] ?[0-9]{4}[.]?|' || dotted;
BEGIN
  RETURN QUERY
  SELECT * FROM (VALUES
    (NULL, unordered),
    ('dmy', concat_ws('|', unordered, format(year_last, day, month), named.with_short_year)),
    ('mdy', concat_ws('|', unordered, format(year_last, month, day), named.with_short_year,
      sieve_internal.name_start_pattern(sieve_internal.month_words()) || ' +' || day || ', [0-9]{2}')),
    ('ymd', concat_ws('|', unordered, format('[0-9]{2}(?:/%1$s/|-%1$s-)%2$s', month, day), dotted))
  ) written(needed_order, days)
  WHERE needed_order IS NULL OR needed_order = coalesce(options ->> 'date_order', needed_order);
END
$$;

-- The languages that the sample's dates may be in: that of the options, or else those that know most of its months.
-- None if its months are English, or if two such languages mean different months by a name.
CREATE OR REPLACE FUNCTION sieve_internal.likely_languages(sample text[], options jsonb)
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  names text[];
BEGIN
  IF options ? 'language' THEN
    RETURN array_remove(ARRAY[options ->> 'language'], 'en');
  END IF;
  names := ARRAY(
    SELECT DISTINCT lower(rtrim(name, '.')) FROM unnest(sample) cell, substring(cell COLLATE "C" FROM
      E'[0-9](?:er|[.]?[º°]|[.])?[ \u00a0/-](?:de )?(' || sieve_internal.foreign_word_pattern() || ')') name
    WHERE length(name) > 2);
  -- "Montag, 7. April 2031" has an English month, but it is no English date.
  IF sieve_internal.month_words() ?& names AND NOT EXISTS (
    SELECT FROM unnest(sample) cell, substring(cell COLLATE "C" FROM '^' || sieve_internal.foreign_word_pattern()) word
    WHERE NOT sieve_internal.is_english(lower(rtrim(word, '.'))))
  THEN
    RETURN '{}';
  END IF;
  RETURN (
    WITH known AS (
      SELECT code, place, name, month, count(*) OVER (PARTITION BY code) AS known_names
      FROM unnest(sieve_internal.language_codes()) WITH ORDINALITY listed(code, place),
        sieve_internal.vocabulary(code) vocabulary, unnest(names) name,
        substring(vocabulary -> 'words' ->> sieve_internal.fold_letters(name, vocabulary)
          FROM '(?:^|[|])(' || sieve_internal.month_pattern() || ')$') month
      WHERE month IS NOT NULL
    ), best AS (
      SELECT * FROM known WHERE known_names = (SELECT max(known_names) FROM known)
    )
    SELECT ARRAY(SELECT code FROM best GROUP BY code, place ORDER BY place)
    FROM best HAVING count(DISTINCT (name, month)) = count(DISTINCT name));
END
$$;
