-- PostgreSQL would read the dates and times inside an array's or a range's text by its own rules and in the
-- connection's zone. These hand each of them to the casts instead.

-- The elements of "{…}" as a JSON array of strings; NULL if the text is no array.
CREATE OR REPLACE FUNCTION sieve_internal.split_array_text(written text)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN to_jsonb(written::text[]);
EXCEPTION WHEN data_exception OR program_limit_exceeded THEN
  RETURN NULL;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.read_period_literal(written text, path text, options jsonb)
RETURNS tstzrange
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  period tstzrange;
BEGIN
  period := sieve.parse_period(written, options);
  IF period IS NULL THEN
    RAISE invalid_text_representation USING MESSAGE =
      'A blank value is no period. Give one such as "last week", or use "null" to find empty cells.';
  END IF;
  RETURN period;
EXCEPTION WHEN data_exception THEN
  PERFORM sieve_internal.raise_fault('invalid_value', path, SQLERRM, SQLSTATE);
  RETURN NULL;
END
$$;

-- A period as a range of dates, local times or moments. A day is in it if any part of the day is.
CREATE OR REPLACE FUNCTION sieve_internal.period_bounds(period tstzrange, target regtype, zone text,
  OUT lowest text, OUT highest text, OUT includes_highest boolean)
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  starts CONSTANT timestamptz := coalesce(lower(period), '-infinity');
  ends CONSTANT timestamptz := coalesce(upper(period), 'infinity');
BEGIN
  includes_highest := upper_inc(period) OR upper_inf(period);
  IF target = 'date'::regtype THEN
    lowest := sieve.format_data((starts AT TIME ZONE zone)::date);
    highest := sieve.format_data(((ends - interval '1 us' * (NOT includes_highest)::integer) AT TIME ZONE zone)::date);
    includes_highest := true;
  ELSIF target = 'timestamp'::regtype THEN
    lowest := sieve.format_data(starts AT TIME ZONE zone);
    highest := sieve.format_data(ends AT TIME ZONE zone);
  ELSE
    lowest := sieve.format_data(starts);
    highest := sieve.format_data(ends);
  END IF;
END
$$;

-- A range or multirange of dates or moments: as PostgreSQL writes it, or as a period such as "last month".
CREATE OR REPLACE FUNCTION sieve_internal.read_moment_range(written text, target regtype, path text, options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  bound_type CONSTANT regtype := sieve_internal.base_type(sieve_internal.element_type(target));
  range_pattern CONSTANT text := '([[(])("[^"]*"|[^],()[]*),("[^"]*"|[^],()[]*)([])])';
  is_multirange CONSTANT boolean := (SELECT typtype = 'm' FROM pg_type WHERE oid = target);
  parts text[];
  bound jsonb;
  ranges text[] := '{}';
BEGIN
  IF written !~* '^[[:space:]]*([[({]|empty)' THEN
    SELECT ARRAY[concat('[', lowest, ',', highest, CASE WHEN includes_highest THEN ']' ELSE ')' END)] INTO ranges
    FROM sieve_internal.period_bounds(
      sieve_internal.read_period_literal(written, path, options), bound_type, sieve_internal.option_zone(options));
  ELSIF regexp_replace(written, range_pattern || '|empty', '*', 'gi')
    !~ (CASE WHEN is_multirange THEN '^ *[{] *([*] *(, *[*] *)*)?[}] *$' ELSE '^ *[*] *$' END)
  THEN
    PERFORM sieve_internal.raise_fault('invalid_value', path, format(
      'Cannot read %s as %s. Write a period such as "March 2024", or bounds as in %s.',
      sieve_internal.quote_value(written),
      target, CASE WHEN is_multirange THEN '{[2024-03-01,2024-04-01)}' ELSE '[2024-03-01,2024-04-01)' END));
  ELSE
    FOR parts IN SELECT regexp_matches(written, range_pattern, 'g') LOOP
      FOR i IN 2..3 LOOP
        CONTINUE WHEN parts[i] = '';
        bound := sieve_internal.read_first(btrim(parts[i], '"'), ARRAY[bound_type], path, options);
        IF bound ? 'faults' THEN
          RETURN sieve_internal.constant_term(NULL, target) || jsonb_build_object('faults', bound -> 'faults');
        END IF;
        parts[i] := bound ->> 'text';
      END LOOP;
      ranges := ranges || concat(parts[1], parts[2], ',', parts[3], parts[4]);
    END LOOP;
  END IF;
  RETURN sieve_internal.read_first(CASE WHEN is_multirange THEN '{' || array_to_string(ranges, ',') || '}'
    ELSE coalesce(ranges[1], 'empty') END, ARRAY[target], path, '{}');
END
$$;
