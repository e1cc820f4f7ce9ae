-- What was assumed in reading a column of dates, beyond its order.
CREATE OR REPLACE FUNCTION sieve_internal.note_date_assumptions(subject jsonb, reading jsonb, sample text[])
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  last_year CONSTANT integer := sieve_internal.option_two_digit_year_max(subject -> 'options');
  notes text[] := '{}';
BEGIN
  IF reading ->> 'choice' IS NOT NULL AND sieve_internal.has_cell(subject, sample,
    '^[^0-9]*[0-9]{1,2}(?:[-/. ](?:[0-9]{1,2}|[^0-9,]{3,})[-/. ]|, )[0-9]{1,2}(?![0-9])') THEN
    notes := notes || format('Two-digit years are read as %s to %s, in the order %s. '
      'The options two_digit_year_max and date_order change that.', last_year - 99, last_year, reading ->> 'choice');
  END IF;
  IF reading ->> 'type' <> 'date' AND reading -> 'options' ? 'date_order' AND sieve_internal.has_cell(
    subject, sample, '[0-9]', unless => ':|[0-9].?[ap][.]?.?m|[0-9][th][0-9]|[0-9].* [0-9]{1,2}[.][0-9]{2}')
  THEN
    notes := notes || 'Dates without a time are read as midnight.'::text;
  END IF;
  RETURN notes;
END
$$;

-- Times of day that a person might rather take for the lengths of songs or laps.
CREATE OR REPLACE FUNCTION sieve_internal.note_minutes_and_seconds(subject jsonb, sample text[])
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  example CONSTANT text := (SELECT btrim(cell) FROM unnest(sample) cell WHERE cell ~ '^ *[0-9]:[0-9]{2} *$' LIMIT 1);
BEGIN
  IF example IS NULL OR sieve_internal.has_cell(subject, sample, ':.*:|m|^ *0[0-9]') THEN
    RETURN NULL;
  END IF;
  RETURN ARRAY[format('Values such as "%1$s" are read as times of day. If they are minutes and seconds, keep the '
    'column as text, or write them like 0:0%1$s.', example)];
END
$$;

-- What files often hold in place of a value. Only a note goes by it: NA is also Namibia.
CREATE OR REPLACE FUNCTION sieve_internal.usual_marker_pattern()
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '[#<(]?(?:n[./]?[ad][.]?|nan|nat|null|nil|none|missing|unknown|undefined|tb[ad]|k[.] ?a[.])[>)]?|[-–—?.*_]+'
  || $re$|\\n$re$;

-- Of the readings that fit at least half of the sample, the one that fits most.
CREATE OR REPLACE FUNCTION sieve_internal.nearest_reading(
  subject jsonb, sample text[], OUT nearest jsonb, OUT doubt text)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  best integer := (cardinality(sample) - 1) / 2;
  family jsonb;
  reading jsonb;
  pattern text;
  gated integer;
  fitting text[];
BEGIN
  FOR family IN SELECT jsonb_array_elements(sieve_internal.reading_families()) LOOP
    pattern := sieve_internal.cell_pattern(family ->> 'gate');
    gated := (SELECT count(*) FROM unnest(sample) cell WHERE cell COLLATE "C" ~* pattern);
    CONTINUE WHEN gated <= best;
    pattern := coalesce(sieve_internal.cell_pattern(family ->> 'resembles'), pattern);
    IF doubt IS NULL AND (SELECT avg((cell COLLATE "C" ~* pattern)::integer) FROM unnest(sample) cell)
      >= coalesce((family -> 'share')::numeric, 0.76) THEN
      doubt := family ->> 'doubt';
    END IF;
    FOREACH reading IN ARRAY sieve_internal.list_readings(family ->> 'name', sample, subject -> 'options') LOOP
      pattern := sieve_internal.cell_pattern(reading ->> 'pattern');
      fitting := ARRAY(SELECT cell FROM unnest(sample) cell WHERE cell COLLATE "C" ~* pattern);
      CONTINUE WHEN cardinality(fitting) <= best OR EXISTS (
        SELECT FROM jsonb_array_elements_text(reading -> 'needs') need
        WHERE NOT EXISTS (SELECT FROM unnest(fitting) cell WHERE cell COLLATE "C" ~* need));
      nearest := reading || jsonb_build_object('family', family -> 'name');
      best := cardinality(fitting);
      EXIT WHEN best = gated;
    END LOOP;
  END LOOP;
END
$$;

-- Why a column that resembles a type stays text: the values in the way, and the option that would help, if any.
CREATE OR REPLACE FUNCTION sieve_internal.note_near_miss(subject jsonb, sample text[])
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  marker CONSTANT text := sieve_internal.cell_pattern(sieve_internal.usual_marker_pattern());
  near record;
  misfits text[];
  reasons text[];
BEGIN
  -- However many markers there are, the other cells say what the column would be.
  IF EXISTS (SELECT FROM unnest(sample) cell WHERE cell COLLATE "C" ~* marker) THEN
    sample := sieve_internal.find_cells(subject, 'NOT ' || sieve_internal.build_match(subject, marker), 40);
  END IF;
  SELECT * INTO near FROM sieve_internal.nearest_reading(subject, sample);
  IF near.nearest IS NULL THEN
    RETURN array_remove(ARRAY[near.doubt], NULL);
  END IF;

  -- A thousand cells are enough to find the few distinct values that a note can hold.
  misfits := ARRAY(
    SELECT cell FROM unnest(sieve_internal.find_cells(subject, 'NOT ' || sieve_internal.build_match(subject,
      sieve_internal.cell_pattern(near.nearest ->> 'pattern')), 1000)) cell
    GROUP BY cell ORDER BY count(*) DESC, cell COLLATE "C" LIMIT 6);
  IF misfits = '{}' THEN
    SELECT array_agg(value), array_agg(reason) INTO misfits, reasons FROM sieve_internal.conversion_failures(
      sieve_internal.plan_reading_change(subject, near.nearest), 6);
  ELSIF sieve_internal.all_match(misfits, sieve_internal.usual_marker_pattern() || '|[^0-9]+|[-0/. :]+|0000-.*') THEN
    reasons := ARRAY['What stands for no value belongs in the option null_values'];
  ELSIF near.nearest ->> 'family' = 'date' AND sieve_internal.all_match(misfits, '.*[/. -][0-9]{5}|[0-9]{5}[/.-].*')
  THEN
    reasons := ARRAY['A year has four digits'];
  ELSIF near.nearest ->> 'family' = 'date' AND sieve_internal.all_match(misfits, '.*[0-9]{2}.*') THEN
    reasons := ARRAY[
      'A column takes one date order and language, and zones on all values or on none unless time_zone is given'];
  ELSIF near.nearest ->> 'family' = 'number' AND sieve_internal.all_match(misfits, '[+0][0-9]+') THEN
    reasons := ARRAY['A leading zero or plus marks a code'];
  ELSIF near.nearest ->> 'family' = 'money' AND sieve_internal.all_match(misfits, '.*[0-9].*') THEN
    reasons := ARRAY['A column takes one currency and one number format'];
  END IF;
  RETURN array_remove(ARRAY[coalesce(
    'Would be ' || (near.nearest ->> 'type') || ' but for ' || sieve_internal.summarize_failures(misfits, reasons),
    near.doubt)], NULL);
END
$$;
