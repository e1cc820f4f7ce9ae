CREATE OR REPLACE FUNCTION sieve_internal.depends_on_now(value text)
RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  day text;
BEGIN
  IF octet_length(value) > 300 AND length(sieve_internal.trim_spaces(value)) > 300 THEN
    RETURN false;
  END IF;
  day := (sieve_internal.split_moment(rtrim(lower(sieve_internal.tidy_text(value)), ', '))).day;
  RETURN sieve_internal.has_relative_words(day) OR sieve_internal.lacks_year(day);
END
$$;

-- Whether text, read as a date or a time, would count from `now`: by its words, or for want of a year. It never raises.
CREATE OR REPLACE FUNCTION sieve_internal.is_relative(value text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN value COLLATE "C" LIKE '20__-__-__' OR value COLLATE "C" LIKE '19__-__-__' THEN false
  WHEN value COLLATE "C" ~ '^([0-9]+[/.-][0-9]+[/.-][0-9]|[0-9]+:[0-9:.]+$)' THEN false
  ELSE sieve_internal.depends_on_now(value COLLATE "C")
END;
