-- Rewrites the many ways in which people say a day or a time as the few that the parsers know. Each function takes tidy
-- text in lower case, and leaves alone what it does not know.

-- "may twenty-fourth" becomes "may 24th", and "five pm" becomes "5 pm".
CREATE OR REPLACE FUNCTION sieve_internal.respell_number_words(typed text)
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  words text[] := string_to_array(replace(replace(typed, 'ty-', 'ty '), ',', ' ,'), ' ');
  ordinal integer;
BEGIN
  FOR place IN 1..cardinality(words) LOOP
    ordinal := sieve_internal.ordinal_words() -> words[place];
    -- "second" is also a unit, and is the ordinal only beside what it can count.
    IF words[place] = 'second' AND (
      words[place - 1] = 'twenty' OR sieve_internal.month_words() ? rtrim(words[place - 1], '.')
      OR coalesce(words[place - 1], 'the') IN ('the', 'to', 'and', 'since', 'before', 'after', 'until')
        AND words[place + 1] NOT IN ('ago', 'later', 'from', 'before', 'after')) IS NOT TRUE
    THEN
      CONTINUE;
    ELSIF ordinal < 10 AND words[place - 1] IN ('twenty', 'thirty') THEN
      words[place] := (ordinal + (sieve_internal.count_words() -> words[place - 1])::integer) || 'th';
      words[place - 1] := NULL;
    ELSIF ordinal IS NOT NULL THEN
      words[place] := ordinal || 'th';
    ELSIF sieve_internal.count_words() ? words[place] AND words[place] NOT IN ('a', 'an')
      AND (words[place - 1] = 'at' OR words[place + 1] IN ('am', 'pm', 'a.m.', 'p.m.', 'o''clock'))
    THEN
      words[place] := sieve_internal.count_words() ->> words[place];
    END IF;
  END LOOP;
  RETURN replace(array_to_string(words, ' '), ' ,', ',');
END
$$;

-- "tonight at 8" becomes "today evening at 8oclock": a day, a part of the day, and an hour without am or pm.
CREATE OR REPLACE FUNCTION sieve_internal.respell_spoken_clock(typed text)
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  hour CONSTANT text := '(?<![0-9:./+-])([0-9]{1,2})';
  part CONSTANT text := '(morning|afternoon|evening|night)';
BEGIN
  IF typed LIKE ANY ('{%morning%,%afternoon%,%evening%,%night%}') THEN
    typed := replace(replace(typed, 'tonight at midnight', 'today 24:00'), 'midnight tonight', 'today 24:00');
    typed := replace(replace(typed, 'tonight', 'this evening'), 'last night', 'yesterday evening');
    typed := regexp_replace(typed, hour || '(?= (?:in the|at|this|yesterday|tomorrow) ' || part || ')', $r$\1oclock$r$);
    typed := regexp_replace(typed, '(?<=' || part || ' )' || hour || '$', $r$\1oclock$r$);
    typed := regexp_replace(typed, '(in the|at) (?=' || part || ')', '');
    typed := regexp_replace(typed, 'this (?=' || part || ')', 'today ');
  END IF;
  IF typed LIKE ANY (ARRAY['%o''clock%', '%o clock%', '% oclock%']) THEN
    typed := regexp_replace(typed, '(?<=[0-9]) ?o''? ?clock(?= ?[ap][.]?m)|(?<=:[0-9]{2}) ?o''? ?clock', '');
    typed := regexp_replace(typed, '(?<=[0-9]) ?o''? ?clock', 'oclock');
  END IF;
  -- After "at", a number is an hour unless it starts a date.
  IF sieve_internal.digits_as_zeros(translate(typed, ',', ' ')) || ' ' LIKE ANY ('{%at 0 %,%at 00 %}') THEN
    typed := regexp_replace(typed, '(?<=^at | at )' || hour
      || '(?=$|,| (?:on|to|today|tomorrow|yesterday|last|this|next|' || part || '|utc|[ecmp][sd]?t)(?![a-z]))',
      $r$\1oclock$r$);
  END IF;
  RETURN typed;
END
$$;

-- Whether text may have an ordinal in words, or an hour in words.
CREATE OR REPLACE FUNCTION sieve_internal.may_have_number_word(typed text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN typed LIKE ANY ('{%first%,%second%,%third%}')
  OR typed LIKE '%th%' AND typed LIKE ANY ('{%rth%,%fth%,%xth%,%enth%,%hth%,%inth%,%eth%}')
  OR typed LIKE ANY ('{%at %,%m,%m %,%m.%,%clock%}') AND typed ~ '(^| )at [a-z]|[a-z] ([ap][.]?m|o.clock)';

CREATE OR REPLACE FUNCTION sieve_internal.respell_speech(typed text)
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  IF sieve_internal.may_have_number_word(typed) THEN
    typed := sieve_internal.respell_number_words(typed);
  END IF;
  IF typed LIKE ANY ('{%at %,%ning%,%noon%,%night%,%clock%}') THEN
    typed := sieve_internal.respell_spoken_clock(typed);
    IF typed LIKE '%12% noon%' OR typed LIKE '12% midnight' THEN
      typed := regexp_replace(typed,
        '^12(:00)? (?=noon|midnight$)|(?<=day |tomorrow |at |[0-9]{4} |-[0-9]{2} )12(:00)? (?=noon)', '');
    END IF;
  END IF;
  IF split_part(typed, ' ', -1) NOT IN ('time', 'before', 'eastern', 'central', 'mountain', 'pacific') THEN
    RETURN typed;
  END IF;
  -- "in 2 weeks' time" and "5 minutes before".
  typed := regexp_replace(typed, '(?<=^in .*[a-z])(''s?)? time$', '');
  typed := regexp_replace(typed, '(?<=^[^:]*(second|minute|min|hour|day|week|month|year)s?) before$', ' ago');
  -- "pacific time" becomes "pt", and "eastern daylight time" becomes "edt".
  RETURN regexp_replace(typed,
    ' (?=eastern|central|mountain|pacific)(.)[a-z]+(?: (s)tandard| (d)aylight)?(?: time)?$', $r$ \1\2\3t$r$);
END
$$;
