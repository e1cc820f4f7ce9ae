-- `typed` is tidy, in lower case and in English.
CREATE OR REPLACE FUNCTION sieve_internal.parse_duration(value text, noun text, typed text, options jsonb)
RETURNS interval
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  direction integer := 1;
  spelled text;
  duration interval;
BEGIN
  IF typed ~ '^[+-]?0+([.]0+)?$' THEN
    RETURN interval '0';
  ELSIF typed ~ '^[+-]?p' THEN
    spelled := sieve_internal.spell_iso_duration(ltrim(typed, '+-'));
  END IF;
  IF spelled IS NOT NULL THEN
    direction := CASE WHEN typed LIKE '-%' THEN -1 ELSE 1 END;
    RETURN sieve_internal.add_units(value, noun, sieve_internal.spell_duration(spelled), direction, options);
  END IF;

  IF typed LIKE '% ago' THEN
    direction := -1;
    typed := left(typed, -4);
  ELSE
    typed := regexp_replace(typed, '^in,? | (from now|later|hence)$', '');
  END IF;
  typed := sieve_internal.settle_amounts(value, noun, ltrim(typed, '@ '), options);
  duration := sieve_internal.add_units(value, noun, sieve_internal.spell_duration(typed), direction, options);
  -- Under this style PostgreSQL lets a lone leading minus cover every unit. We never do, and never differ from it.
  IF typed ~ '^- ?[0-9]+(-[0-9]+)?[^+-]*$' AND current_setting('IntervalStyle') = 'sql_standard' THEN
    IF duration::text <> sieve_internal.add_units(
      value, noun, sieve_internal.spell_duration(ltrim(typed, '- ')), -direction, options)::text
    THEN
      PERFORM sieve_internal.refuse_value(value, noun,
        'under the IntervalStyle sql_standard its minus may cover one part or all. Give each part a sign', '22007');
    END IF;
  END IF;
  RETURN duration;
END
$$;
