-- Rewrites a duration as amounts and units, which add_units can sum.

-- Rewrites ISO 8601's "P1DT2H" and "P0001-02-03T04:05:06" in words.
CREATE OR REPLACE FUNCTION sieve_internal.spell_iso_duration(typed text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN typed ~ '^p[0-9]{4}-[0-9]{2}-[0-9]{2}(t[0-9]{2}:[0-9]{2}:[0-9]{2}([.][0-9]+)?)?$' THEN
    substr(typed, 2, 4) || 'y ' || substr(typed, 7, 2) || 'mon ' || substr(typed, 10, 2) || 'd ' || substr(typed, 13)
  WHEN typed ~ '^p(-?[0-9]+([.,][0-9]+)?[ymwd])*(t(-?[0-9]+([.,][0-9]+)?[hms])+)?$' THEN
    replace(replace(replace(split_part(substr(typed, 2), 't', 1), 'm', 'mon')
      || replace(split_part(typed, 't', 2), 'm', 'min'), ',', '.'), '-', ' -')
END;

-- Rewrites "1,5 hours" and "1.000 days" as the options on separators say. Without them a comma is refused.
CREATE OR REPLACE FUNCTION sieve_internal.settle_amounts(value text, noun text, typed text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  point CONSTANT text := sieve_internal.given_decimal_separator(options);
  amount text;
  settled text := '';
BEGIN
  IF strpos(typed, ',') = 0 AND point IS DISTINCT FROM ',' THEN
    RETURN typed;
  END IF;
  FOR amount IN SELECT (regexp_matches(typed, '[0-9][0-9.,:]*(?= ?[a-z])|.', 'g'))[1] LOOP
    IF amount ~ '^[0-9.]+,[0-9.,]*[0-9]$' OR point = ',' AND amount ~ '^[1-9][0-9]{0,2}([.][0-9]{3})+$' THEN
      IF point IS NULL THEN
        PERFORM sieve_internal.refuse_value(value, noun,
          'a comma in an amount is ambiguous. Write a decimal point and no groups, or set decimal_separator', '22007');
      END IF;
      amount := sieve_internal.resolve_separators(value, noun, amount, options);
    END IF;
    settled := settled || amount;
  END LOOP;
  RETURN settled;
END
$$;

-- Rewrites every other form as amounts and units, separated by single spaces.
CREATE OR REPLACE FUNCTION sieve_internal.spell_duration(typed text)
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  -- The SQL standard's "1-2 3 4:05:06".
  IF typed ~ '^([+-]?[0-9]+-(0?[0-9]|1[01])( |$))?(([+-]?[0-9]+ )?[+-]?[0-9]+:[0-9:.]+)?$' THEN
    typed := regexp_replace(typed, '^([+-]?)([0-9]+)-([0-9]+)', $r$\1\2y \1\3mon$r$);
    typed := regexp_replace(typed, '([0-9]) ', $r$\1d $r$);
  END IF;
  IF strpos(typed, 'half') > 0 THEN
    typed := regexp_replace(typed, '^half an? ', '0.5 ');
    typed := regexp_replace(typed, '^an? ([a-z]+) and a half$', $r$1.5 \1$r$);
    typed := regexp_replace(typed, '^([0-9]+) ([a-z]+) and a half$', $r$\1.5 \2$r$);
    typed := regexp_replace(typed, '^([0-9]+) and a half ', $r$\1.5 $r$);
  END IF;
  -- A comma between digits stays, and is refused.
  typed := regexp_replace(typed, '(?<![0-9]),|,(?![0-9])| and |(?<=[a-z])[.](?![0-9])|(?<=ty)-(?=[a-z])', ' ', 'g');
  typed := regexp_replace(typed, '(?<=[0-9])(?=[a-zµμ])|(?<=[a-z])(?=[0-9])', ' ', 'g');
  RETURN replace(replace(typed, '- ', '-'), '+ ', '+');
END
$$;
