-- Rewrites the forms of other programs and of ISO 8601, so that the time of day is one word with colons.
CREATE OR REPLACE FUNCTION sieve_internal.respell_moment(typed text)
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  -- An offset says it all, so the name that JavaScript, Temporal or Go add after it goes.
  IF right(typed, 1) IN (')', ']') OR typed LIKE '%0000 utc' THEN
    typed := regexp_replace(typed, ' gmt([+-][0-9]{4}) [(][a-z]+ [a-z ]+[)]$', $r$ \1$r$);
    typed := regexp_replace(typed, '(?<=[0-9]z|[+-][0-9]{2}:[0-9]{2})[[][a-z0-9/_+-]+[]]$|(?<=[+]0000) utc$', '');
  END IF;
  IF strpos(typed, ':') = 0 THEN
    -- ISO 8601's basic form, then "18h30".
    IF typed ~ '([0-9]t|^t|^[0-9]{8} )([0-9]{4}|[0-9]{6}([.][0-9]+)?)(z|[+-][0-9]{2}([0-9]{2})?)?$' THEN
      typed := regexp_replace(typed, '([t ][0-9]{2})([0-9]{2})([0-9]{2})?', $r$\1:\2:\3$r$);
      typed := regexp_replace(typed, ':(?![0-9])', '');
    ELSIF typed NOT LIKE 'in %' THEN
      typed := regexp_replace(typed, '(?<=[0-9])h(?=[0-9]{2}$)', ':');
    END IF;
  END IF;
  -- The T of ISO 8601, the colon of a web server's log, and every comma but that of "12:30:15,5".
  typed := regexp_replace(typed,
    '(?<![a-z ])t(?=[0-9]+:)|(?<=/[0-9]{4}):|(?<!:[0-9]{2}:[0-9]{2}),|,(?![0-9]+($|[ z+-]))', ' ', 'g');
  IF typed LIKE '%m%' OR typed LIKE '%noon%' THEN
    typed := regexp_replace(typed, '(?<=[0-9]) *([ap])[.]?m[.]?(?![a-z])', $r$\1m$r$);
    typed := regexp_replace(typed,
      '^12(:00)? (?=noon|midnight$)|(?<=day |tomorrow |at |[0-9]{4} |-[0-9]{2} )12(:00)? (?=noon)', '');
  END IF;
  RETURN typed;
END
$$;

-- Whether a word only leads up to the next one. The "of" in "a quarter of an hour" does not.
CREATE OR REPLACE FUNCTION sieve_internal.is_filler(word text, following text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN word = 'at' THEN following ~ '^[0-9]' OR sieve_internal.clock_words() ? following
  WHEN word = 'of' THEN following ~ '^[0-9]{4}$' OR sieve_internal.month_words() ? rtrim(following, '.')
  WHEN word IN ('on', 'the') THEN following NOT IN (word, 'ago')
END;

-- Sorts the words of tidy, lower-case text into a day, a time of day and a zone. It judges none of them.
-- `day` is '' and the others are NULL where they are missing. What is left over stays in `day`.
CREATE OR REPLACE FUNCTION sieve_internal.split_moment(typed text, OUT day text, OUT clock text, OUT zone text)
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  words text[];
  word text;
  rest text[] := '{}';
BEGIN
  -- In "1 day 02:00 ago" and "in 1 day 02:00" the digits belong to the duration.
  IF typed ~ ':[0-9.]+ (ago|later|hence|from now)$|^in (.* )?(?<!at )[0-9]+:[0-9:.]+$' THEN
    day := typed;
    RETURN;
  END IF;
  words := array_remove(string_to_array(sieve_internal.respell_moment(typed), ' '), '');

  FOR place IN 1..cardinality(words) LOOP
    CONTINUE WHEN sieve_internal.is_filler(words[place], words[place + 1]);
    word := coalesce(sieve_internal.clock_words() ->> words[place], words[place]);
    IF clock IS NULL AND word ~ '^[0-9]+(:|[0-9.]*[ap]m)' THEN
      zone := ltrim(word, '0123456789:.,');
      -- PostgreSQL takes the "pm-08" of "6:00pm-08" for a zone's name, so that stays a zone, and is refused.
      zone := CASE WHEN zone IN ('am', 'pm') THEN '' ELSE zone END;
      clock := left(word, length(word) - length(zone));
      zone := nullif(zone, '');
    ELSIF zone IS NULL AND (clock IS NOT NULL OR rest <> '{}' AND word ~ '^(utc|gmt|z)$|^[a-z]+/[a-z]')
      AND word ~ '^[+-][0-9:]+$|^[a-z]+(/[a-z0-9_+-]+)*$|^(utc|gmt)[+-]'
      AND NOT (sieve_internal.month_words() ? split_part(word, '/', 1) OR sieve_internal.weekday_words() ? word
        OR sieve_internal.day_words() ? word OR sieve_internal.step_words() ? word
        OR sieve_internal.unit_words() ? word OR sieve_internal.count_words() ? word
        OR word IN ('ad', 'bc', 'ce', 'bce', 'in', 'ago', 'from', 'now', 'later', 'hence', 'and', 'before', 'after'))
    THEN
      zone := word;
    ELSE
      rest := rest || word;
    END IF;
  END LOOP;
  day := array_to_string(rest, ' ');
END
$$;

-- Whether the day that split_moment gave counts from now by its words.
CREATE OR REPLACE FUNCTION sieve_internal.has_relative_words(day text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN day = 'now' OR sieve_internal.day_words() ? day OR sieve_internal.step_words() ? split_part(day, ' ', 1)
  OR day LIKE 'in %' OR split_part(day, ' ', -1) IN ('ago', 'later', 'hence') OR day LIKE '% from now';

-- The numbers and the month's name in a day, without its weekday.
CREATE OR REPLACE FUNCTION sieve_internal.split_day(day text, OUT parts text[], OUT weekday integer)
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  word text;
BEGIN
  parts := '{}';
  day := regexp_replace(day, '(?<=[a-z])(?=[0-9])|(?<=[0-9])(?!(st|nd|rd|th)(?![a-z]))(?=[a-z])', ' ', 'g');
  FOREACH word IN ARRAY array_remove(string_to_array(translate(day, '/.-''', '    '), ' '), '') LOOP
    IF weekday IS NULL AND sieve_internal.weekday_words() ? word THEN
      weekday := (sieve_internal.weekday_words() -> word)::integer;
    ELSE
      parts := parts || word;
    END IF;
  END LOOP;
END
$$;

-- Whether the day that split_moment gave is like "7/8" or "March 3".
CREATE OR REPLACE FUNCTION sieve_internal.lacks_year(day text)
RETURNS boolean
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  parts CONSTANT text[] := (sieve_internal.split_day(day)).parts;
BEGIN
  RETURN cardinality(parts) = 2 AND day ~ '[0-9]' AND day !~ '[0-9]{3}'
    AND (parts[1] ~ '^[0-9]' OR sieve_internal.month_words() ? parts[1])
    AND (parts[2] ~ '^[0-9]' OR sieve_internal.month_words() ? parts[2]);
END
$$;
