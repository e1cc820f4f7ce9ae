-- "before P", "after P", "until P", "from P onwards" and "older than 30 days"; NULL for anything else.
CREATE OR REPLACE FUNCTION sieve_internal.parse_open_period(value text, typed text, options jsonb)
RETURNS tstzrange
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  kinds CONSTANT jsonb := '{
    "before": "before", "prior to": "before", "earlier than": "before", "older than": "before",
    "after": "after", "later than": "after", "newer than": "after",
    "until": "until", "till": "until", "til": "until", "to": "until", "up to": "until", "up until": "until",
    "through": "until", "on or before": "until", "no later than": "until",
    "on or after": "from", "starting": "from", "starting from": "from", "no earlier than": "from"}';
  words CONSTANT text[] := string_to_array(typed, ' ');
  opener CONSTANT text := CASE
    WHEN kinds ? array_to_string(words[:3], ' ') THEN array_to_string(words[:3], ' ')
    WHEN kinds ? array_to_string(words[:2], ' ') THEN array_to_string(words[:2], ' ')
    ELSE words[1]
  END;
  kind CONSTANT text := kinds ->> opener;
  rest CONSTANT text := substr(typed, length(opener) + 2);
  period sieve_internal.period_ends;
  moment timestamptz;
BEGIN
  IF kind IS NULL OR rest = '' THEN
    RETURN NULL;
  ELSIF opener IN ('older than', 'newer than') AND sieve_internal.unit_words() ? substring(rest FROM '[a-z]+$')
    AND (sieve_internal.split_shift(rest)).anchor IS NULL AND NOT sieve_internal.step_words() ?| words
  THEN
    moment := sieve_internal.amount_from_now(value, rest, -1, options);
    period := ROW(moment, moment, true, true);
  ELSE
    period := sieve_internal.parse_period_ends(value, rest, options);
  END IF;
  RETURN CASE kind
    WHEN 'before' THEN tstzrange(NULL, period.starts)
    WHEN 'from' THEN tstzrange(period.starts, NULL)
    WHEN 'until' THEN tstzrange(NULL, period.ends, CASE WHEN period.includes_end THEN '(]' ELSE '()' END)
    -- A period always includes its start, so this one starts at the next moment that a timestamp can hold.
    ELSE tstzrange(period.ends + period.includes_end::integer * interval '1 microsecond', NULL)
  END;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.needs_year(side text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN sieve_internal.is_bare_year_part(side)
  OR sieve_internal.lacks_year((sieve_internal.split_moment_words(side)).day);

-- From the start of one end to the end of the other.
CREATE OR REPLACE FUNCTION sieve_internal.parse_span(value text, sides text[], is_since boolean, options jsonb)
RETURNS tstzrange
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  first CONSTANT text :=
    CASE WHEN is_since THEN sides[1] ELSE sieve_internal.complete_end(sides[1], sides[2], true) END;
  last CONSTANT text :=
    CASE WHEN is_since THEN sides[2] ELSE sieve_internal.complete_end(sides[2], sides[1], false) END;
  opening sieve_internal.period_ends;
  closing sieve_internal.period_ends;
BEGIN
  IF is_since THEN
    opening := sieve_internal.parse_latest_ends(value, first, options);
  ELSE
    -- "Dec 1 to 2025-12-15" must not start in the year of now.
    IF sieve_internal.digits_as_zeros(first || ' ' || last) LIKE '%0000%'
      AND (sieve_internal.needs_year(first) OR sieve_internal.needs_year(last))
    THEN
      PERFORM sieve_internal.refuse_value(value, 'a period', 'only one end has a year. Write it on both', '22007');
    END IF;
    opening := sieve_internal.parse_period_ends(value, first, options);
  END IF;
  closing := sieve_internal.parse_period_ends(value, last, options);
  IF closing.ends < opening.starts OR closing.ends = opening.starts AND NOT closing.includes_end THEN
    PERFORM sieve_internal.refuse_value(value, 'a period', 'it ends before it starts', '22008');
  END IF;
  RETURN tstzrange(opening.starts, closing.ends, CASE WHEN closing.includes_end THEN '[]' ELSE '[)' END);
END
$$;

-- Rewrites the other ways to say a period. Takes tidy text in lower case, in English.
CREATE OR REPLACE FUNCTION sieve_internal.respell_period(typed text)
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  abbreviations CONSTANT jsonb := '{"wtd": "week to date", "mtd": "month to date", "qtd": "quarter to date",
    "ytd": "year to date", "fytd": "fiscal year to date"}';
BEGIN
  IF typed LIKE ANY ('{during %,in %,within %}') THEN
    -- "in March" is March, but "in 3 days" is a day, and "in the last week" is rolling.
    typed := regexp_replace(typed, '^during |^(with)?in (?=this |([a-z0-9]+,? )?[0-9]{4}($|-)|[a-z]+[.]?$|[qh][1-4]$'
      '|(the )?([a-z]+|[1-4].{0,2}) (quarter|half) (of|[0-9]))', '');
  END IF;
  typed := coalesce(abbreviations ->> typed, typed);
  IF typed LIKE ANY ('{%to_date,% so far}') THEN
    typed := regexp_replace(typed, '^(?:this )?((?:fiscal |financial )?[a-z]+)[ -](?:to[ -]date|so far)$',
      $r$since this \1$r$);
  ELSIF typed LIKE ANY ('{more than % ago,over % ago,less than % ago}') THEN
    typed := CASE WHEN typed LIKE 'less%' THEN 'past ' ELSE 'older than ' END
      || substring(typed FROM '^(?:[a-z]+ than|over) (.*) ago$');
  ELSIF typed LIKE ANY ('{% on,% onward,% onwards,% or later}') THEN
    typed := regexp_replace(typed, '^(?:from )?(.*) (?:on|onwards?|or later)$', $r$starting \1$r$);
  ELSIF typed LIKE '% or earlier' THEN
    typed := 'until ' || left(typed, -length(' or earlier'));
  ELSIF typed LIKE '% weekend' THEN
    typed := regexp_replace(typed, '^(?:in |over )?(?:the |this )?(?=(?:last|past|next|coming) weekend$)', '');
    typed := replace(replace(typed, 'past weekend', 'last weekend'), 'coming weekend', 'this weekend');
  ELSIF typed LIKE ANY ('{_% between % and %,_% from % to %}') THEN
    -- "today from 9 to 5 pm" and "today between 9 and 11 am".
    typed := regexp_replace(typed, ' (?:between|from) ([0-9][^ ]*(?: [ap]m)?) (?:and|to) (?=[0-9])', $r$ \1 to $r$);
  END IF;
  IF sieve_internal.may_have_number_word(typed) THEN
    typed := sieve_internal.respell_number_words(typed);
  END IF;
  IF sieve_internal.digits_as_zeros(typed) LIKE ANY ('{%0% quarter%,%0% half%,%quarter 0%,%week 0%}') THEN
    typed := sieve_internal.respell_year_parts(typed);
  END IF;
  RETURN typed;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.parse_any_period(value text, options jsonb)
RETURNS tstzrange
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  typed text := rtrim(lower(sieve_internal.short_text(value, 'a period')), ', ');
  sides text[];
  period sieve_internal.period_ends;
  unbounded tstzrange;
BEGIN
  IF typed = '' OR sieve_internal.is_null_marker(sieve_internal.trim_spaces(value), options) THEN
    RETURN NULL;
  END IF;
  typed := sieve_internal.respell_period(sieve_internal.moment_in_english(typed, options ->> 'language'));
  unbounded := sieve_internal.parse_open_period(value, typed, options);
  IF unbounded IS NOT NULL THEN
    RETURN unbounded;
  ELSIF typed LIKE 'since %' AND typed NOT LIKE ALL ('{% to %,% until %,% till %,% through %}') THEN
    RETURN sieve_internal.parse_span(value, ARRAY[substr(typed, 7), 'now'], true, options);
  END IF;

  sides := sieve_internal.split_span(
    CASE WHEN typed LIKE ANY ('{from %,since %}') THEN substr(typed, strpos(typed, ' ') + 1) ELSE typed END);
  IF cardinality(sides) = 2 THEN
    RETURN sieve_internal.parse_span(value, sides, sides[2] = 'now' AND typed LIKE 'since %', options);
  ELSIF cardinality(sides) > 2 OR typed LIKE ANY ('{between %,from %}') THEN
    PERFORM sieve_internal.refuse_value(
      value, 'a period', 'it needs one start and one end, as in "A to B" or "from A onwards"', '22007');
  END IF;
  period := sieve_internal.parse_period_ends(value, typed, options);
  IF period.is_moment THEN
    PERFORM sieve_internal.refuse_value(
      value, 'a period', 'it is one moment. Write "since" before it, or "A to B"', '22007');
  END IF;
  RETURN tstzrange(period.starts, period.ends, CASE WHEN period.includes_end THEN '[]' ELSE '[)' END);
END
$$;
