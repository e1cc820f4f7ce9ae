-- Sorts the words of a moment. It judges none of them, and never raises.

CALL sieve_internal.declare_type('moment_words', $$
  day text,       -- all the words that are left over; '' if there are none
  clock text,     -- "18:30", "6pm" or "6oclock"
  day_part text,  -- "morning", "afternoon", "evening" or "night"
  zone text,
  zone_name text  -- the "cest" of "+0200 cest"
$$);

-- Whether a word only leads up to the next one. The "of" in "a quarter of an hour" does not.
CREATE OR REPLACE FUNCTION sieve_internal.is_filler(word text, following text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN word = 'at' THEN following COLLATE "C" BETWEEN '0' AND ':' OR sieve_internal.clock_words() ? following
  WHEN word = 'of' THEN sieve_internal.digits_as_zeros(following) = '0000'
    OR sieve_internal.month_words() ? rtrim(following, '.')
  WHEN word IN ('on', 'the') THEN following NOT IN (word, 'ago')
END;

-- Whether a word that follows a time of day could name its zone. In "+2 days" the unit that follows says no.
CREATE OR REPLACE FUNCTION sieve_internal.may_be_zone(word text, following text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN word < 'a' THEN left(word, 1) IN ('+', '-') AND word LIKE '__%' AND ltrim(substr(word, 2), '0123456789:') = ''
    AND (sieve_internal.unit_words() - 'mon' ? following) IS NOT TRUE
  ELSE word ~ '^[a-z]+(/[a-z0-9_+-]+)*$|^(utc|gmt)[+-]'
    AND NOT sieve_internal.month_words() ? split_part(word, '/', 1)
    AND NOT (sieve_internal.weekday_words() || sieve_internal.day_words() || sieve_internal.step_words()
      || sieve_internal.unit_words() || sieve_internal.count_words()) ? word
    AND word <> ALL ('{ad,bc,ce,bce,in,ago,from,now,later,earlier,hence,and,before,after,plus,minus,of,past,coming,
      start,beginning,end}'::text[])
END;

-- Takes tidy text in lower case, in English.
CREATE OR REPLACE FUNCTION sieve_internal.split_moment_words(typed text)
RETURNS sieve_internal.moment_words
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  split sieve_internal.moment_words;
  words text[];
  word text;
  rest text[] := '{}';
BEGIN
  -- In "1 day 02:00 ago" and "in 1 day 02:00" the digits belong to the duration.
  IF typed LIKE ANY ('{%:% ago,%:% later,%:% hence,%:% from now,in %:%}')
    AND typed ~ ':[0-9.]+ (ago|later|hence|from now)$|^in (.* )?(?<!at )[0-9]+:[0-9:.]+$'
  THEN
    split.day := typed;
    RETURN split;
  END IF;
  typed := sieve_internal.respell_stamp(sieve_internal.respell_speech(typed));
  IF typed LIKE ANY ('{% am%,% pm%,%.m%,%m.%,%. m%}') THEN
    typed := regexp_replace(typed, '(?<=[0-9]) *([ap])(?:[.] ?)?m[.]?(?![a-z])', $r$\1m$r$);
  END IF;
  words := array_remove(string_to_array(typed, ' '), '');

  FOR place IN 1..cardinality(words) LOOP
    CONTINUE WHEN sieve_internal.is_filler(words[place], words[place + 1]);
    word := coalesce(sieve_internal.clock_words() ->> words[place], words[place]);
    IF split.clock IS NULL AND word COLLATE "C" < ':' AND word ~ '^[0-9]+(:|[0-9.]*[ap]m|oclock$)' THEN
      split.zone := ltrim(word, '0123456789:.,');
      -- PostgreSQL takes the "pm-08" of "6:00pm-08" for a zone's name, so that stays a zone, and is refused.
      split.zone := CASE WHEN split.zone IN ('', 'am', 'pm', 'oclock') THEN NULL ELSE split.zone END;
      split.clock := left(word, length(word) - coalesce(length(split.zone), 0));
    ELSIF word IN ('morning', 'afternoon', 'evening', 'night') AND split.day_part IS NULL THEN
      split.day_part := word;
    ELSIF split.zone_name IS NOT NULL
      OR split.clock IS NULL AND (rest = '{}' OR word NOT IN ('utc', 'gmt', 'z')
        AND (word < 'a' OR strpos(word, '/') = 0 OR word !~ '^[a-z]+/[a-z]'))
      OR NOT sieve_internal.may_be_zone(word, words[place + 1])
    THEN
      rest := rest || word;
    ELSIF split.zone IS NULL THEN
      split.zone := word;
    ELSIF left(split.zone, 1) IN ('+', '-') OR split.zone = 'z' THEN
      split.zone_name := word;
    ELSE
      split.zone_name := split.zone;
      split.zone := word;
    END IF;
  END LOOP;
  split.day := array_to_string(rest, ' ');
  RETURN split;
END
$$;

-- The text that splits into these words.
CREATE OR REPLACE FUNCTION sieve_internal.join_moment_words(split sieve_internal.moment_words)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN concat_ws(' ', nullif(split.day, ''), 'at ' || split.clock, split.day_part, split.zone, split.zone_name);
