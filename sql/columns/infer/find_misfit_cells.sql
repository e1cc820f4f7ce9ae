-- The options that a reading converts with: its own, and those of the caller's that bear on its values.
CREATE OR REPLACE FUNCTION sieve_internal.reading_options(subject jsonb, reading jsonb)
RETURNS jsonb
LANGUAGE sql STABLE
RETURN reading -> 'options' || jsonb_strip_nulls(jsonb_build_object(
  'null_values', subject #> '{options,null_values}',
  'two_digit_year_max',
  CASE WHEN reading ->> 'choice' IN ('dmy', 'mdy', 'ymd') THEN subject #> '{options,two_digit_year_max}' END));

CREATE OR REPLACE FUNCTION sieve_internal.plan_reading_change(subject jsonb, reading jsonb)
RETURNS sieve_internal.type_change
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN sieve_internal.plan_type_change((subject ->> 'rel')::oid, (subject -> 'attnum')::smallint,
    (reading ->> 'type')::regtype, sieve_internal.reading_options(subject, reading), subject ->> 'caller_path');
END
$$;

-- Up to three cells of `source` that do not fit a reading. It raises for one that matches but does not convert.
CREATE OR REPLACE FUNCTION sieve_internal.scan_for_misfits(
  subject jsonb, reading jsonb, change sieve_internal.type_change, source text)
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  -- Converting can cost a hundred times more than hashing, so each value is converted once.
  RETURN sieve_internal.find_cells(
    subject || jsonb_build_object('table', format('(SELECT %s %s FROM %s OFFSET 0) cells(%I)',
      CASE WHEN NOT (reading -> 'sure')::boolean THEN 'DISTINCT' END, subject ->> 'cell', source, change.name)),
    format('CASE WHEN NOT %s THEN true WHEN %L AND pg_catalog.octet_length(%s) OPERATOR(pg_catalog.<=) 60 THEN false '
      'ELSE NOT %s END',
      sieve_internal.build_match(subject, sieve_internal.cell_pattern(reading ->> 'pattern')), reading ->> 'sure',
      subject ->> 'cell', sieve_internal.build_conversion_test(change.conversion, false)),
    3);
END
$$;

-- Reads every row, and gives some cells that do not fit a reading; none if all do.
CREATE OR REPLACE FUNCTION sieve_internal.find_misfits(subject jsonb, reading jsonb, sample text[])
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  change CONSTANT sieve_internal.type_change := sieve_internal.plan_reading_change(subject, reading);
  misfits text[];
BEGIN
  BEGIN
    PERFORM sieve_internal.scan_for_misfits(subject, reading, change,
      format('pg_catalog.unnest(CAST(%L AS pg_catalog.text[])) sample(%I)', sample, change.name));
  EXCEPTION WHEN data_exception OR integrity_constraint_violation OR program_limit_exceeded THEN
    RETURN sample;
  END;

  IF reading ->> 'shortcut' IS NOT NULL THEN
    BEGIN
      RETURN sieve_internal.scan_for_misfits(subject, reading, change, format(
        '%1$s WHERE CASE WHEN %2$s OPERATOR(pg_catalog.<>) %3$L THEN NOT sieve_internal.is_canonical_%4$s(%2$s) END',
        subject ->> 'table', subject ->> 'cell', '', reading ->> 'shortcut'));
    EXCEPTION WHEN data_exception OR integrity_constraint_violation OR program_limit_exceeded THEN
      NULL; -- A shortcut raises for text that PostgreSQL cannot read, which we still may.
    END;
  END IF;

  BEGIN
    RETURN sieve_internal.scan_for_misfits(subject, reading, change, subject ->> 'table');
  EXCEPTION WHEN data_exception OR integrity_constraint_violation OR program_limit_exceeded THEN
    misfits := ARRAY(SELECT value FROM sieve_internal.conversion_failures(change, 1));
    IF misfits = '{}' THEN
      RAISE;
    END IF;
    RETURN misfits;
  END;
END
$$;
