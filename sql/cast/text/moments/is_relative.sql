-- Whether text, read as a date or a time, would count from `now`: by its words, or for want of a year. None of these
-- raises, and they may say yes to text that cannot be read at all.

CREATE OR REPLACE FUNCTION sieve_internal.counts_from_now(value text, language text)
RETURNS boolean
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  day text;
BEGIN
  IF value IS NULL OR octet_length(value) > 300 AND length(sieve_internal.trim_spaces(value)) > 300 THEN
    RETURN false;
  END IF;
  day := (sieve_internal.split_moment_words(
    sieve_internal.moment_in_english(rtrim(lower(sieve_internal.tidy_text(value)), ', '), language))).day;
  WHILE sieve_internal.may_be_phrase(day) AND (sieve_internal.split_shift(day)).anchor IS NOT NULL LOOP
    day := (sieve_internal.split_shift(day)).anchor;
  END LOOP;
  -- What is left is a named day, unless it has a year, as "last day of 2023" does.
  RETURN sieve_internal.may_be_phrase(replace(day, '-', ' ')) AND sieve_internal.digits_as_zeros(day) NOT LIKE '%0000%'
    OR sieve_internal.lacks_year(day);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.is_relative_in(value text, language text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN value COLLATE "C" LIKE '20__-__-__' OR value COLLATE "C" LIKE '19__-__-__' THEN false
  -- A day in numbers, a time alone, and a day with a name between its number and its year.
  WHEN value COLLATE "C" ~ '^([0-9]+[/.-][0-9]+[/.-][0-9]|[0-9]+:[0-9:.]+$|[0-9][0-9]?[^0-9+]+ [0-9]{4}( [0-9:]+)?$)'
    THEN false
  ELSE sieve_internal.counts_from_now(value COLLATE "C", language)
END;
