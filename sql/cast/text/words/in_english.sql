-- Text in the option `language`, as the English that the parsers read. Each function takes tidy text in lower case.

-- Translated units are in the singular.
CREATE OR REPLACE FUNCTION sieve_internal.translated_unit_pattern()
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '(?:year|quarter|month|week|day|hour|h|minute|second)(?![a-z])';

-- "back 3 day" becomes "3 day ago", and "since 3 day" becomes "since 3 day ago".
CREATE OR REPLACE FUNCTION sieve_internal.reorder_amount(english text)
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  unit CONSTANT text := sieve_internal.translated_unit_pattern();
  amount CONSTANT text := '[0-9][0-9.,]* ' || unit;
BEGIN
  -- Polish and Russian leave out the 1 of "in a week", and French the minutes of "dans 2h30".
  english := regexp_replace(english,
    '(?<=(?:^| )(?:back|in) )(?=' || unit || ')|^(?=' || unit || ' (?:ago|later))', '1 ');
  IF sieve_internal.digits_as_zeros(english) LIKE ANY ('{back %0 h 00,in %0 h 00}')
    AND english NOT LIKE '% at %'
  THEN
    english := english || ' minute';
  END IF;
  IF english NOT LIKE '%back %' AND english NOT LIKE 'since %' OR english LIKE 'since % h __' THEN
    RETURN english;
  ELSIF english LIKE 'since % h' AND english ~ '^since (1?[0-9]|2[0-3]) h$' THEN
    -- "depuis 14h" can count from a time of day or go back 14 hours. This is neither, and is refused.
    RETURN english || 'ours';
  END IF;
  RETURN regexp_replace(english,
    '(?:back |(?<=^since ))(' || amount || '(?:,?(?: and)? ' || amount || ')*)(?: ago)?', $r$\1 ago$r$, 'g');
END
$$;

-- Puts translated words in the order of English: "week last" becomes "last week", and "3 last day" "last 3 day".
CREATE OR REPLACE FUNCTION sieve_internal.reorder_words(english text)
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  unit CONSTANT text := sieve_internal.translated_unit_pattern();
  noun CONSTANT text := '(?:fiscal year|' || unit || '|[a-z]{3,6}day|weekend|' || sieve_internal.month_pattern() || ')';
  step CONSTANT text := '(last|past|this|next)';
BEGIN
  IF english LIKE '%half%' THEN
    english := regexp_replace(english, '(1 )?half[ -](?=' || unit || ')', '0.5 ');
    english := regexp_replace(english, '([0-9]+) (' || unit || ') and half', $r$\1.5 \2$r$);
  END IF;
  IF ' ' || english LIKE ANY ('{% back %,% in %,% ago%,% later%,% since %}') THEN
    english := sieve_internal.reorder_amount(english);
  END IF;
  IF english LIKE ANY ('{%last%,%past%,%this%,%next%}') THEN
    english := replace(replace(replace(english, 'this in the ', 'this '), 'this at ', 'this '), 'last at ', 'last ');
    IF english LIKE '% complete%' THEN
      english := regexp_replace(english, '(' || unit || ') complete', $r$complete \1$r$);
    END IF;
    english := regexp_replace(english, '((?:[0-9]+ (?=complete|' || unit || '))?(?:complete )?' || noun || ') ' || step
      || '(?! ' || noun || ')', $r$\2 \1$r$, 'g');
    english := regexp_replace(english,
      '(?<![0-9])([0-9]{1,3}) ' || step || '(?= complete| ' || unit || ')', $r$\2 \1$r$);
  END IF;
  -- The words for "day" and "year" in "dia 3 de março" and "3 marca 2031 roku" add nothing.
  IF ' ' || english LIKE ANY ('{% day %,% year%}') THEN
    english := regexp_replace(english, '(?<![0-9] |[a-z])day (?=[0-9]+[th.]* [a-z]{3}|[0-9]+[./])'
      '|(?<=[0-9]{4})(?<!^(in )?[0-9]+) year(?!s| ago| later)', '', 'g');
  END IF;
  RETURN btrim(replace(english, '  ', ' '));
END
$$;

-- Writes "18 oclock", "clock 18.30" and "18 h 30" with a colon. These hours run to 24, and need no am or pm.
CREATE OR REPLACE FUNCTION sieve_internal.respell_foreign_clock(english text)
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  hour CONSTANT text := '(?<![0-9.,:])([0-9]{1,2})';
  -- In "18 oclock 19 april" the 19 is a day.
  minutes CONSTANT text := '(?: ?([0-5][0-9])(?: ?(?:minute|m[?]?)(?![a-z]))?'
    || '(?![0-9/.]|th|-[0-9]+-| ' || sieve_internal.month_pattern() || '))?';
  not_an_amount CONSTANT text := '(?<!(?:^| )(?:in|last|past|next|than) |[0-9] (?:day|week|month|year)(?: and)? '
    '|[+] ?|(?:^|now|day|morrow) ?- ?|[0-9.,:])';
BEGIN
  -- Hours are a time of day unless they are an amount, as in "in 2 h" and "2 h ago".
  IF sieve_internal.digits_as_zeros(english) LIKE ANY ('{%0h%,%0 h%}') AND NOT (
    english LIKE ANY ('{% ago%,% later%,% before %,% after %,% from %}')
    AND english ~ '([0-9 ]h|hour|minute|second) (ago|later|before|after|from)')
  THEN
    english := regexp_replace(english, not_an_amount || '([0-9]{1,2}(?:[:.][0-9]{2})*) ?h(?![a-z])',
      $r$\1 oclock$r$, 'g');
  END IF;
  IF ' ' || english LIKE '% clock %' THEN
    english := regexp_replace(english, '(?:at )*(?<!o)clock ([0-9]{1,2}(?:[:.][0-9]{2})*)', $r$at \1 oclock$r$, 'g');
  END IF;
  IF sieve_internal.digits_as_zeros(english) LIKE ANY ('{%0:00 oclock%,%0.00 oclock%}') THEN
    english := regexp_replace(english, hour || '[:.]([0-9]{2}(?::[0-9]{2})?) oclock', $r$\1:\2$r$, 'g');
  END IF;
  IF english LIKE '% oclock%' THEN
    english := regexp_replace(english, hour || ' oclock' || minutes, $r$\1:\2:00$r$, 'g');
    english := replace(english, '::00', ':00');
  END IF;
  -- One word is both "at" and "to" in French, Spanish, Italian and Portuguese. It is "at" before the first time only.
  IF sieve_internal.digits_as_zeros(english) LIKE ANY ('{%:00 at %,%m at 0%,%at 0 at %,%at 00 at %,0 at %,00 at %}')
  THEN
    english := regexp_replace(replace(english, ' since at ', ' at '),
      '(?<=:[0-9]{2}|[ap]m|(?:^|at )[0-9]{1,2}) at (?!night)', ' to at ');
  END IF;
  RETURN english;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.translate_text(typed text, language text)
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  english text;
BEGIN
  -- The letters of ISO 8601 are no words.
  IF strpos(typed, ' ') = 0 AND typed ~ '^[+-]?p[0-9t-]|^[0-9w+-]*t[0-9]' THEN
    RETURN typed;
  END IF;
  english := sieve_internal.translate_words(typed, sieve_internal.vocabulary(language));
  RETURN CASE WHEN english IS NULL THEN typed ELSE sieve_internal.reorder_words(english) END;
END
$$;

-- For a duration, where "18 h" is an amount. Without a language both cost one test.
CREATE OR REPLACE FUNCTION sieve_internal.in_english(typed text, language text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN language <> 'en' THEN sieve_internal.translate_text(typed, language) ELSE typed END;

-- For a date, a time or a period, where "18 h" is a time of day.
CREATE OR REPLACE FUNCTION sieve_internal.moment_in_english(typed text, language text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN language <> 'en' THEN sieve_internal.respell_foreign_clock(sieve_internal.translate_text(typed, language))
  ELSE typed
END;

-- The end of a refusal, where a word may be in another language.
CREATE OR REPLACE FUNCTION sieve_internal.suggest_language(typed text, options jsonb)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN EXISTS (
    SELECT FROM regexp_split_to_table(typed, '[ -@[-`{-~]+') word
    WHERE length(word) > 2 AND NOT sieve_internal.is_english(word))
  THEN concat('. If it is not in English', ' or ' || nullif(options ->> 'language', 'en'), ', set language')
  ELSE ''
END;
