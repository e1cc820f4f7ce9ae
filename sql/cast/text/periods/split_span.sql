-- Parts "A to B" into its ends, and gives each what only the other has. It judges nothing, and never raises.

-- The two sides of a hyphen without spaces, as in "April 3-7, 2023", "Feb-Apr 2023", "2020-2023" and "today 1-3pm", or
-- of ISO 8601's slash. NULL where the hyphens belong to one date.
CREATE OR REPLACE FUNCTION sieve_internal.split_tight_span(typed text)
RETURNS text[]
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  day CONSTANT text := '[0-9]{1,2}(?:st|nd|rd|th|[.])?';
  name CONSTANT text := '(?:[a-z]{3,9}[.]?|[qh][1-4])';
  clock CONSTANT text := '[0-9]{1,2}(?:[:.][0-9]{2}){0,2}(?: ?[ap]m)?';
  numeric_day CONSTANT text := '[0-9]{1,2}[/.][0-9]{1,2}(?:[/.](?:[0-9]{2}){0,2})?';
  place integer;
  sides text[];
BEGIN
  IF typed ~ '^[0-9]{4}-[0-9t:.z+-]+/[0-9]{4}-[0-9t:.z+-]+$' THEN
    RETURN string_to_array(typed, '/');
  END IF;
  place := length(typed) - length(split_part(typed, '-', -1));
  sides := ARRAY[left(typed, place - 1), substr(typed, place + 1)];
  IF place > 0 AND typed !~ 'ty-|week-end' AND typed ~ ('^(?:' || concat_ws('|',
    '[0-9]{4}-[0-9]{4}',
    numeric_day || '-' || numeric_day,
    day || '-' || day || ' (?:of )?[a-z][^-]*',
    name || ' ' || day || '-' || day || '(?:,? [0-9]{4})?',
    '(?:' || day || ' )?' || name || '(?: [0-9]{4})?-(?:' || day || ' )' || name || '[^-]*',
    name || '(?: ' || day || ')?(?:,? [0-9]{4})?-' || name || '[^-]*',
    '(?:.* )?' || clock || '-' || clock || '(?<=[0-9]:[0-9]{2}|[ap]m)(?: [^-]*)?') || ')$')
  THEN
    RETURN sides;
  END IF;
  RETURN NULL;
END
$$;

-- The ends of a span, or the text itself if it is none.
CREATE OR REPLACE FUNCTION sieve_internal.split_span(typed text)
RETURNS text[]
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  joint CONSTANT text := ',? (up to|to|through|thru|until|till|til)( and including)? | ?[.][.] ?';
BEGIN
  IF typed LIKE 'between %' THEN
    RETURN string_to_array(substr(typed, 9), ' and ');
  ELSIF typed LIKE ANY ('{% t%,% until %,%..%}') AND typed ~ joint THEN
    RETURN regexp_split_to_array(typed, joint);
  ELSIF strpos(typed, '-') = 0 THEN
    RETURN ARRAY[typed];
  ELSIF typed ~ sieve_internal.signed_amount_pattern() THEN
    -- The dash of "today - 3 days" is a minus.
    RETURN ARRAY[typed];
  ELSIF typed LIKE '% - %' THEN
    RETURN regexp_split_to_array(typed, ',? - ');
  END IF;
  RETURN coalesce(sieve_internal.split_tight_span(typed), ARRAY[typed]);
END
$$;

-- A day with a month's name, or any piece of one, as {weekday, day, month, year}. NULL if it is something else.
CREATE OR REPLACE FUNCTION sieve_internal.split_day_pieces(day text)
RETURNS text[]
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  pieces text[] := array_fill(NULL::text, '{4}');
  word text;
  place integer;
BEGIN
  FOREACH word IN ARRAY array_remove(string_to_array(replace(day, '. ', ' '), ' '), '') LOOP
    word := rtrim(word, '.');
    place := CASE
      WHEN sieve_internal.weekday_words() ? word THEN 1
      WHEN sieve_internal.digits_as_zeros(word) LIKE ANY ('{0,00,%0st,%0nd,%0rd,%0th}') THEN 2
      WHEN sieve_internal.is_bare_year_part(word) OR sieve_internal.digits_as_zeros(word) IN ('w0', 'w00') THEN 3
      WHEN sieve_internal.digits_as_zeros(word) = '0000' THEN 4
    END;
    IF place IS NULL OR pieces[place] IS NOT NULL THEN
      RETURN NULL;
    END IF;
    pieces[place] := word;
  END LOOP;
  RETURN pieces;
END
$$;

-- A day with the month, year or week that only the other end has.
CREATE OR REPLACE FUNCTION sieve_internal.complete_day(own text, other text)
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  pieces text[] := sieve_internal.split_day_pieces(own);
  -- "Last year" stands for a year, and is shared as one.
  named_year CONSTANT text :=
    CASE WHEN right(other, 10) IN (' last year', ' this year', ' next year') THEN right(other, 9) END;
  others CONSTANT text[] :=
    sieve_internal.split_day_pieces(left(other, length(other) - coalesce(length(named_year), 0)));
BEGIN
  IF own = '' THEN
    RETURN other;
  ELSIF sieve_internal.weekday_words() ? own THEN
    RETURN own || coalesce(' ' || substring(other FROM '(?:last|this|next) week'), '');
  ELSIF pieces IS NULL AND own || ' ' || other ~ '^[0-9]{1,2}[/.][0-9]{1,2}[.]? ([0-9]{1,2}[/.]){2}[0-9]{4}$' THEN
    RETURN rtrim(own, '.') || right(other, 5);
  ELSIF coalesce(pieces[2], pieces[3]) IS NULL OR others[3] IS NULL AND pieces[3] IS NULL THEN
    RETURN own;
  ELSIF pieces[3] IS NULL AND others[2] IS NOT NULL THEN
    pieces[3] := others[3];
  END IF;
  IF others[2] IS NOT NULL OR others[3] IS NOT NULL THEN
    pieces[4] := coalesce(pieces[4], others[4], named_year);
  END IF;
  RETURN array_to_string(pieces, ' ');
END
$$;

-- A time with the am or pm that only the other end has: "1 to 3 pm" starts at 1 pm, and "9 to 5 pm" at 9 am.
CREATE OR REPLACE FUNCTION sieve_internal.complete_clock(own text, other text, is_start boolean)
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  half CONSTANT text := substring(other FROM '[ap]m$');
  hours_ahead integer;
BEGIN
  IF own LIKE '%oclock' AND other ~ '^(1[3-9]|2[0-4])(:|oclock)' THEN
    RETURN replace(own, 'oclock', ':00');
  ELSIF (own ~ '^([1-9]|1[0-2])(:[0-9:.]+|oclock)$' AND other ~ '^[0-9]{1,2}([:.].*)?[ap]m$') IS NOT TRUE THEN
    RETURN own;
  END IF;
  hours_ahead := substring(other FROM '^[0-9]+')::integer % 12 - substring(own FROM '^[0-9]+')::integer % 12;
  RETURN replace(own, 'oclock', '') || CASE
    WHEN hours_ahead = 0 OR (hours_ahead > 0) = is_start THEN half
    ELSE translate(half, 'ap', 'pa')
  END;
END
$$;

-- One end of a span, with what only the other end has.
CREATE OR REPLACE FUNCTION sieve_internal.complete_end(own_text text, other_text text, is_start boolean)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  bare_hour CONSTANT text := '(^|(?<=day |morrow |[0-9]{4},? |-[0-9]{2} ))(?=[0-9]{1,2}([.][0-9]{2})?$)';
  as_written CONSTANT sieve_internal.moment_words := sieve_internal.split_moment_words(own_text);
  own sieve_internal.moment_words := as_written;
  other sieve_internal.moment_words := sieve_internal.split_moment_words(other_text);
BEGIN
  -- Beside a time, a bare number is an hour, unless the time has a day of a month that the number could be another of.
  IF own.clock IS NULL AND other.clock IS NOT NULL
    AND NOT (is_start AND own_text ~ '^[0-9]+$' AND other.day ~ '[0-9]')
  THEN
    own := sieve_internal.split_moment_words(regexp_replace(own_text, bare_hour, 'at '));
  ELSIF other.clock IS NULL AND own.clock IS NOT NULL THEN
    other := sieve_internal.split_moment_words(regexp_replace(other_text, bare_hour, 'at '));
  END IF;

  -- Two times of one day.
  IF own.clock IS NOT NULL AND other.clock IS NOT NULL AND '' IN (own.day, other.day) THEN
    own.clock := sieve_internal.complete_clock(own.clock, other.clock, is_start);
    own.day_part := coalesce(own.day_part, CASE WHEN own.clock NOT LIKE '%m' THEN other.day_part END);
    own.zone := coalesce(own.zone, other.zone);
  END IF;
  IF own.day <> '' OR other.clock IS NOT NULL THEN
    own.day := sieve_internal.complete_day(own.day, other.day);
  ELSIF other.day = 'now' THEN
    own.day := 'today';
  END IF;
  RETURN CASE WHEN own IS NOT DISTINCT FROM as_written THEN own_text ELSE sieve_internal.join_moment_words(own) END;
END
$$;
