-- Takes apart the words that split_moment_words left for the day. It judges none of them, and never raises.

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

-- Whether a day is like "7/8" or "March 3".
CREATE OR REPLACE FUNCTION sieve_internal.lacks_year(day text)
RETURNS boolean
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  parts CONSTANT text[] := (sieve_internal.split_day(day)).parts;
  shape CONSTANT text := sieve_internal.digits_as_zeros(day);
BEGIN
  RETURN cardinality(parts) = 2 AND shape LIKE '%0%' AND shape NOT LIKE '%000%'
    AND (parts[1] COLLATE "C" BETWEEN '0' AND ':' OR sieve_internal.month_words() ? parts[1])
    AND (parts[2] COLLATE "C" BETWEEN '0' AND ':' OR sieve_internal.month_words() ? parts[2]);
END
$$;

-- Whether a day may be more than numbers, a month and a weekday. Most are not, and are spared the search for a phrase.
CREATE OR REPLACE FUNCTION sieve_internal.may_be_phrase(day text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN string_to_array(translate(day, '+-', '  '), ' ') && '{now,today,yesterday,tomorrow,tmr,tmrw,overmorrow,ago,later,
    earlier,hence,out,last,previous,past,this,current,next,coming,upcoming,in,from,after,before,plus,minus,start,
    beginning,end,of,day}'::text[]
  OR day LIKE ANY ('{_st %day %,_nd %day %,_rd %day %,_th %day %}')
  -- An amount with a sign ends in its unit.
  OR right(day, 1) COLLATE "C" >= 'a' AND day LIKE ANY ('{%+%,%-%}');

-- An amount with its sign at the end of a text, as in "today + 6 days" and "now-7d". "Mon" would be a weekday there.
CREATE OR REPLACE FUNCTION sieve_internal.signed_amount_pattern()
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '(?:^|(?<=[a-z])| |(?=[+]))([+-]|plus |minus ) ?((?:(?:[0-9][0-9.]*|an?|one) ?'
  '(?:(?:year|yr|quarter|qtr|month|mo|fortnight|week|wk|day|hour|hr|minute|min|second|sec)s?|[ywdhms]|ms)'
  '(?: and)? ?)+)$';

-- Parts "3 weeks from today", "today + 6 days" or "2 days ago" into the amount, its sign and the day that it counts
-- from. All are NULL for any other day. Of several amounts it takes the one that applies last.
CREATE OR REPLACE FUNCTION sieve_internal.split_shift(day text, OUT anchor text, OUT sign integer, OUT amount text)
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  last_word CONSTANT text := split_part(day, ' ', -1);
  matched text[];
BEGIN
  IF day LIKE ANY ('{% from %,% after %,% before %}') THEN
    matched := regexp_match(day, '^(.*?) (from|after|before) (.*)$');
    anchor := matched[3];
    sign := CASE matched[2] WHEN 'before' THEN -1 ELSE 1 END;
    -- "The day after" has lost its article.
    amount := CASE WHEN sieve_internal.unit_words() ? matched[1] THEN '1 ' ELSE '' END || matched[1];
  ELSIF last_word IN ('ago', 'earlier', 'later', 'hence', 'out') THEN
    anchor := 'now';
    sign := CASE WHEN last_word IN ('ago', 'earlier') THEN -1 ELSE 1 END;
    amount := rtrim(left(day, -length(last_word)));
  ELSIF day LIKE 'in %' OR day LIKE 'after %' THEN
    anchor := 'now';
    sign := 1;
    amount := substr(day, strpos(day, ' ') + 1);
  ELSIF day ~ sieve_internal.signed_amount_pattern() THEN
    matched := regexp_match(day, sieve_internal.signed_amount_pattern());
    anchor := coalesce(nullif(regexp_replace(day, sieve_internal.signed_amount_pattern(), ''), ''), 'now');
    sign := CASE WHEN matched[1] IN ('+', 'plus ') THEN 1 ELSE -1 END;
    amount := matched[2];
  END IF;
END
$$;
