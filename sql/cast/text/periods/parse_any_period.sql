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
  opener CONSTANT text := substring(typed FROM
    '^(?:[a-z]+ than|no [a-z]+ than|on or [a-z]+|up [a-z]+|prior to|starting from|[a-z]+)(?= )');
  kind CONSTANT text := kinds ->> opener;
  rest CONSTANT text := substr(typed, length(opener) + 2);
  period sieve_internal.period_ends;
  moment timestamptz;
BEGIN
  IF kind IS NULL THEN
    RETURN NULL;
  ELSIF opener IN ('older than', 'newer than') AND sieve_internal.unit_words() ? substring(rest FROM '[a-z]+$')
    AND NOT sieve_internal.may_be_phrase(rest)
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

-- From the start of one end to the end of the other.
CREATE OR REPLACE FUNCTION sieve_internal.parse_span(value text, sides text[], is_since boolean, options jsonb)
RETURNS tstzrange
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  first CONSTANT text := CASE WHEN is_since THEN sides[1] ELSE sieve_internal.complete_end(sides[1], sides[2], true) END;
  last CONSTANT text := CASE WHEN is_since THEN sides[2] ELSE sieve_internal.complete_end(sides[2], sides[1], false) END;
  opening sieve_internal.period_ends;
  closing sieve_internal.period_ends;
BEGIN
  IF is_since THEN
    opening := sieve_internal.parse_latest_ends(value, first, options);
  ELSE
    -- "Dec 1 to 2025-12-15" must not start in the year of now.
    IF first || last ~ '[0-9]{4}' AND EXISTS (
      SELECT FROM unnest(ARRAY[first, last]) side WHERE sieve_internal.is_bare_year_part(side)
        OR sieve_internal.lacks_year((sieve_internal.split_moment_words(side)).day))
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
BEGIN
  typed := regexp_replace(typed,
    '^during |^(with)?in (?=this |([a-z0-9]+,? )?[0-9]{4}($|-)|[a-z]+[.]?$|[qh][1-4]$|(the )?([a-z]+|[1-4].{0,2}) (quarter|half) .)',
    '');
  -- "today from 9 to 5 pm" and "today between 9 and 11 am".
  IF typed LIKE '_% between % and %' OR typed LIKE '_% from % to %' THEN
    typed := regexp_replace(typed, ' (?:between|from) ([0-9][^ ]*(?: [ap]m)?) (?:and|to) (?=[0-9])', $r$ \1 to $r$);
  END IF;
  IF typed ~ 'date$|td$|so far$|ago$|on(wards?)?$| or |last|this|next|quarter|half|week [0-9]' THEN
    typed := coalesce('{"wtd": "week", "mtd": "month", "qtd": "quarter", "ytd": "year", "fytd": "fiscal year"}'::jsonb
      ->> typed || ' to date', typed);
    typed := regexp_replace(typed,
      '^(?:this )?((?:fiscal |financial )?(?:week|month|quarter|year))[ -](?:to[ -]date|so far)$', $r$since this \1$r$);
    typed := regexp_replace(typed, '^(?:more than|over) (.*) ago$', $r$older than \1$r$);
    typed := regexp_replace(typed, '^less than (.*) ago$', $r$past \1$r$);
    typed := regexp_replace(typed, '^(?:from )?(.*) (?:on|onwards?|or later)$', $r$starting \1$r$);
    typed := regexp_replace(typed, '^(.*) or earlier$', $r$until \1$r$);
    typed := regexp_replace(typed, '^(?:in |over )?(?:the |this )?(last|past|this|next|coming) weekend$', $r$\1 weekend$r$);
    typed := replace(replace(typed, 'past weekend', 'last weekend'), 'coming weekend', 'this weekend');
    typed := sieve_internal.respell_year_parts(sieve_internal.respell_number_words(typed));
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
  ELSIF typed LIKE 'since %' AND typed !~ ' (to|until|till|through) ' THEN
    RETURN sieve_internal.parse_span(value, ARRAY[substr(typed, 7), 'now'], true, options);
  END IF;

  sides := sieve_internal.split_span(regexp_replace(typed, '^(from|since) ', ''));
  IF cardinality(sides) = 2 THEN
    RETURN sieve_internal.parse_span(value, sides, sides[2] = 'now' AND typed LIKE 'since %', options);
  ELSIF cardinality(sides) > 2 OR typed ~ '^(between|from) ' THEN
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
