-- Turns the words of the option `language` into English, one by one. A vocabulary gives each word's meanings as
-- "tuesday|march". Beside English words, a meaning may be:
--   ""       a word that adds nothing, such as an article      "th"      the ending of an ordinal, or of a year
--   "back"   "ago" where it stands before the amount           "oclock"  a word after an hour, and "clock" one before
--   "h"      hours that can also tell the time, as "heures" can and "Stunden" cannot

CREATE OR REPLACE FUNCTION sieve_internal.is_english(word text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN sieve_internal.month_words() || sieve_internal.weekday_words() || sieve_internal.unit_words()
    || sieve_internal.count_words() || sieve_internal.ordinal_words() || sieve_internal.day_words()
    || sieve_internal.step_words() || sieve_internal.clock_words() ? word
  OR word = ANY ('{ago,after,am,and,at,before,between,ce,complete,end,for,from,half,in,later,now,of,on,out,past,since,
    the,till,to,tonight,until,weekend,within}'::text[]);

-- What a number or an English meaning is to its neighbours.
CREATE OR REPLACE FUNCTION sieve_internal.kind_of_word(word text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN word IN ('', 'th', 'ago', 'later', 'back', 'in', 'at', 'am', 'pm', 'ad', 'bc', 'half', 'clock', 'oclock')
    THEN word
  WHEN word IN ('noon', 'midnight') THEN 'time'
  WHEN word COLLATE "C" >= ':' THEN CASE
    WHEN sieve_internal.month_words() ? word THEN 'month'
    WHEN sieve_internal.weekday_words() ? word THEN 'weekday'
    WHEN sieve_internal.unit_words() ? word OR word LIKE '%?' THEN 'unit'
    WHEN sieve_internal.step_words() ? word OR word = 'past' THEN 'step'
    ELSE 'other' END
  WHEN word LIKE '%th' THEN 'ordinal'
  WHEN word LIKE '%:%' THEN 'time'
  WHEN length(translate(word, '0123456789', '')) > 1 THEN 'date'
  WHEN word LIKE '____' AND ltrim(word, '0123456789') = '' THEN 'year'
  ELSE 'number'
END;

-- Whether a word can have a meaning of this kind here. `previous` is the kind of the word before. `kinds` has all that
-- this word and each one after it can be, as in "weekday month", and 'unknown' for a word that is in no vocabulary.
CREATE OR REPLACE FUNCTION sieve_internal.suits_neighbours(kind text, previous text, kinds text[], is_attached boolean)
RETURNS boolean
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  own CONSTANT text := kinds[1];
  following CONSTANT text := coalesce(kinds[2], 'nothing');
  is_stepped CONSTANT boolean := previous = 'step' OR following LIKE '%step%';
BEGIN
  CASE kind
    WHEN 'month' THEN
      RETURN previous <> 'unit' OR own = 'month' AND following <> 'nothing';
    WHEN 'unit' THEN
      RETURN previous IN ('number', 'half', 'in', 'back') OR following LIKE '%ago%'
        OR own NOT LIKE '%weekday%' AND (is_stepped OR own = 'unit' AND previous <> 'date');
    WHEN 'weekday' THEN
      -- "mar 14 mar 2023" starts with a Tuesday, and "mar 2023" with a month. Polish "pt" is no Friday in "11:45 PT".
      RETURN own = 'weekday' AND (previous, following) <> ('time', 'nothing')
        OR is_stepped AND own NOT LIKE '%unit%' OR following = 'date'
        OR following = 'number' AND array_to_string(kinds[3:5], ' ') LIKE '%month%';
    WHEN 'number' THEN
      RETURN following LIKE ANY ('{%unit%,half,oclock}') OR own = 'number' AND following = 'month';
    WHEN 'ordinal' THEN
      RETURN array_to_string(kinds[2:4], ' ') LIKE ANY ('{%month%,%year%}');
    WHEN 'in', 'back' THEN
      RETURN following = 'unit'
        OR following LIKE ANY ('{%number%,year,half}') AND coalesce(kinds[3], '') LIKE ANY ('{%unit%,half}');
    WHEN 'ago', 'later' THEN
      RETURN previous IN ('unit', 'half');
    WHEN 'th' THEN
      RETURN previous = 'number' AND is_attached OR previous IN ('year', 'date');
    WHEN 'at' THEN
      RETURN following LIKE ANY ('{time,%clock%}')
        OR following = 'number' AND array_to_string(kinds[3:4], ' ') NOT LIKE 'month%';
    WHEN 'am', 'pm', 'ad', 'bc', 'oclock' THEN
      RETURN previous IN ('number', 'year', 'time');
    ELSE
      -- German's "am" and French "et" add nothing to "6 am" and "11:45 ET".
      RETURN following NOT IN ('nothing', 'unknown') OR kind <> '' AND previous <> 'time' AND previous <> 'year';
  END CASE;
END
$$;

-- The words and numbers of folded text, each with what follows it and what it can mean. A phrase is one word.
CREATE OR REPLACE FUNCTION sieve_internal.look_up_words(
  folded text, vocabulary jsonb, OUT words text[], OUT gaps text[], OUT meanings text[])
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  found_words text[];
  found_gaps text[];
  place integer := 1;
  width integer;
BEGIN
  SELECT array_agg(piece[1]), array_agg(piece[2]) INTO found_words, found_gaps
  FROM regexp_matches(folded, '([a-z]{2,}(?:/[a-z][a-z0-9_+-]{2,})+|[ap][.] ?m(?![a-z])|[0-9]+(?:[-/.,:][0-9]+)*'
    '|[^ -@[-`{-~]+)([ -/:-@[-`{-~]*)', 'g') piece;
  WHILE place <= cardinality(found_words) LOOP
    width := least(4, cardinality(found_words) - place + 1);
    WHILE width > 1 AND NOT vocabulary ? array_to_string(found_words[place:place + width - 1], ' ') LOOP
      width := width - 1;
    END LOOP;
    words := words || array_to_string(found_words[place:place + width - 1], ' ');
    gaps := gaps || found_gaps[place + width - 1];
    meanings := array_append(meanings, vocabulary ->> words[cardinality(words)]);
    place := place + width;
  END LOOP;
END
$$;

-- Text in lower case and without the accents of a vocabulary. Ordinal signs and loose accents go.
CREATE OR REPLACE FUNCTION sieve_internal.fold_letters(typed text, vocabulary jsonb)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN translate(normalize(typed), (vocabulary ->> 'letters') || 'ºª°', vocabulary ->> 'folded');

-- Takes tidy text in lower case. NULL if it is English already, or has no word of the language.
CREATE OR REPLACE FUNCTION sieve_internal.translate_words(typed text, vocabulary jsonb)
RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
AS $$
DECLARE
  folded CONSTANT text := sieve_internal.fold_letters(typed, vocabulary);
  listed CONSTANT record := sieve_internal.look_up_words(folded, vocabulary -> 'words');
  has_foreign boolean := false;
  has_english boolean := false;
  kinds text[];
  meaning text;
  chosen text;
  previous text := 'nothing';
  english text := split_part(folded, split_part(listed.words[1], ' ', 1), 1);
BEGIN
  FOR place IN 1..coalesce(cardinality(listed.words), 0) LOOP
    IF listed.meanings[place] IS NULL THEN
      kinds[place] := replace(sieve_internal.kind_of_word(listed.words[place]), 'other', 'unknown');
      has_english := has_english OR sieve_internal.is_english(listed.words[place]) AND length(listed.words[place]) > 2;
      CONTINUE;
    END IF;
    FOREACH meaning IN ARRAY string_to_array(listed.meanings[place] || '|', '|') LOOP
      kinds[place] := concat_ws(' ', kinds[place], nullif(sieve_internal.kind_of_word(meaning), ''));
    END LOOP;
    IF sieve_internal.month_words() ? listed.words[place] AND kinds[place] <> 'month' THEN
      kinds[place] := kinds[place] || ' month';
    END IF;
    has_foreign := has_foreign OR NOT sieve_internal.is_english(listed.words[place]);
  END LOOP;
  -- "2 days ago" and "1h30m" are English, although Spanish has an "ago" and an "m" of its own.
  IF NOT has_foreign AND (has_english OR folded ~ '^[^a-z]*([0-9][^a-z]*([a-z]|mon|min) ?)*$') THEN
    RETURN NULL;
  END IF;

  FOR place IN 1..coalesce(cardinality(listed.words), 0) LOOP
    chosen := NULL;
    FOREACH meaning IN ARRAY CASE listed.meanings[place]
      WHEN '' THEN '{""}' ELSE coalesce(string_to_array(listed.meanings[place], '|'), '{}') END
    LOOP
      IF sieve_internal.suits_neighbours(
        sieve_internal.kind_of_word(meaning), previous, kinds[place:], english NOT LIKE '% ')
      THEN
        chosen := meaning;
        EXIT;
      END IF;
    END LOOP;

    IF chosen IS NULL THEN
      english := english || listed.words[place] || listed.gaps[place];
    ELSIF chosen = 'th' THEN
      english := rtrim(english, ' .:-') || CASE previous WHEN 'number' THEN 'th' ELSE '' END
        || ltrim(listed.gaps[place], '.');
    ELSIF chosen <> '' THEN
      -- "18h30" needs spaces, and "15-févr.-2023" needs none.
      english := english || CASE WHEN right(english, 1) IN ('', ' ', '-', '/') THEN '' ELSE ' ' END || chosen
        || coalesce(nullif(translate(listed.gaps[place], '''.', ' '), ''), ' ');
    END IF;
    IF chosen IS DISTINCT FROM '' THEN
      previous := sieve_internal.kind_of_word(coalesce(chosen, listed.words[place]));
    END IF;
  END LOOP;
  RETURN btrim(english);
END
$$;
