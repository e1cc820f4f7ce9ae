-- A column to scan, with its `attnum` and the `options`. To every scan a marker of null_values is a blank cell.
CREATE OR REPLACE FUNCTION sieve_internal.make_inferred_subject(
  rel oid, column_name text, attnum smallint, options jsonb, caller_path text)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  subject jsonb := sieve_internal.make_subject(rel, column_name, caller_path);
BEGIN
  IF options ? 'null_values' THEN
    subject := subject || jsonb_build_object('cell', format(
      '(CASE WHEN pg_catalog.btrim(%1$s, %2$L) OPERATOR(pg_catalog.=) ANY (%3$L) THEN %4$L ELSE %1$s END)',
      subject ->> 'cell', sieve_internal.cell_padding(), sieve_internal.null_markers(options), ''));
  END IF;
  RETURN subject || jsonb_build_object('attnum', attnum, 'options', options);
END
$$;

-- The readings of one family that fit every row: the first, and then its rivals for the family's option.
-- Each cell that defeats a reading joins the sample, which rules out most later readings without a scan, and may
-- suggest new ones.
CREATE OR REPLACE FUNCTION sieve_internal.fit_family(subject jsonb, family jsonb, INOUT sample text[], OUT fits jsonb[])
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  readings jsonb[] := sieve_internal.list_readings(family ->> 'name', sample, subject -> 'options');
  place integer := 0;
  reading jsonb;
  choices text[];
  misfits text[];
BEGIN
  WHILE place < cardinality(readings) LOOP
    place := place + 1;
    reading := readings[place];
    CONTINUE WHEN reading ->> 'choice' = ANY (choices) OR fits IS NOT NULL AND reading ->> 'choice' IS NULL;
    -- Nobody means a year by the 25 of 25/12/21, unless it can be nothing else.
    CONTINUE WHEN fits IS NOT NULL AND reading ->> 'choice' = 'ymd'
      AND NOT sieve_internal.all_match(sample, '[0-9]{2}-[0-9]{2}-.*');
    CONTINUE WHEN NOT sieve_internal.all_match(sample, reading ->> 'pattern');

    misfits := sieve_internal.find_misfits(subject, reading, sample);
    IF misfits <> '{}' THEN
      sample := ARRAY(SELECT DISTINCT cell FROM unnest(misfits) cell WHERE cell <> ALL (sample) ORDER BY 1) || sample;
      -- The first rows may all be in April or September, and only a later one in "März".
      IF family ->> 'name' = 'date' AND fits IS NULL AND array_to_string(misfits, ' ') ~ '[^ -@TZ]' THEN
        readings := readings || ARRAY(
          SELECT listed FROM unnest(sieve_internal.list_readings('date', sample, subject -> 'options')) listed
          WHERE listed <> ALL (readings));
      END IF;
      CONTINUE;
    END IF;
    CONTINUE WHEN EXISTS (
      SELECT FROM jsonb_array_elements_text(reading -> 'needs') need
      WHERE NOT sieve_internal.has_cell(subject, sample, need));

    reading := reading || jsonb_build_object('options', sieve_internal.reading_options(subject, reading), 'notes',
      array_remove(ARRAY[reading ->> 'note'], NULL) || CASE family ->> 'name'
        WHEN 'date' THEN sieve_internal.note_date_assumptions(subject, reading, sample)
        WHEN 'time' THEN sieve_internal.note_minutes_and_seconds(subject, sample) END);
    IF fits IS NULL AND (reading ->> 'choice' IS NULL OR subject -> 'options' ? (family ->> 'option')
      OR NOT sieve_internal.has_cell(subject, sample, family ->> 'depends', family ->> 'unless')) THEN
      fits := ARRAY[reading - 'choice'];
      RETURN;
    END IF;
    fits := fits || reading;
    EXIT WHEN EXISTS (SELECT FROM unnest(sample) cell WHERE cell COLLATE "C" ~ (family ->> 'settles'));
    choices := choices || (reading ->> 'choice');
  END LOOP;
END
$$;

-- What a text column could be by its own values: {fits, option, example}, or {notes} if nothing fits.
CREATE OR REPLACE FUNCTION sieve_internal.examine_text(subject jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  sample text[] := sieve_internal.find_cells(subject,
    'NOT ' || sieve_internal.build_match(subject, sieve_internal.cell_pattern('')), 40);
  family jsonb;
  fits jsonb[];
BEGIN
  IF sample = '{}' THEN
    RETURN '{"notes": ["There are no values to go by."]}';
  END IF;
  FOR family IN SELECT jsonb_array_elements(sieve_internal.reading_families()) LOOP
    CONTINUE WHEN NOT sieve_internal.all_match(sample, family ->> 'gate');
    SELECT * INTO sample, fits FROM sieve_internal.fit_family(subject, family, sample);
    IF fits IS NOT NULL THEN
      RETURN jsonb_build_object('fits', fits, 'option', family -> 'option', 'example', (
        SELECT cell FROM unnest(sample) cell ORDER BY cell COLLATE "C" ~* (family ->> 'depends') DESC LIMIT 1));
    END IF;
  END LOOP;
  RETURN jsonb_build_object('notes', sieve_internal.note_near_miss(subject, sample));
END
$$;
