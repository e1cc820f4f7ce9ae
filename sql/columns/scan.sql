-- The column under inference is described by `subject`: {rel, attnum, table, cell, options, caller_path}.

-- Up to `most` cells of the column for which `test` holds.
CREATE OR REPLACE FUNCTION sieve_internal.find_cells(subject jsonb, test text, most integer)
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN ARRAY(SELECT cell #>> '{}' FROM sieve_internal.rows_as_caller(format(
    'SELECT pg_catalog.to_jsonb(%s) FROM %s WHERE %s LIMIT %s', subject ->> 'cell', subject ->> 'table', test, most),
    subject ->> 'caller_path') cell);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_match(subject jsonb, pattern text)
RETURNS text
LANGUAGE sql STABLE
RETURN format('(%s OPERATOR(pg_catalog.~*) CAST(%L AS pg_catalog.text))', subject ->> 'cell', pattern);

-- Whether any cell matches `pattern` and not `unless`. The sample mostly saves the scan.
CREATE OR REPLACE FUNCTION sieve_internal.has_cell(subject jsonb, sample text[], pattern text, unless text DEFAULT NULL)
RETURNS boolean
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF EXISTS (SELECT FROM unnest(sample) cell WHERE cell COLLATE "C" ~* pattern AND (cell COLLATE "C" ~* unless) IS NOT TRUE) THEN
    RETURN true;
  END IF;
  RETURN sieve_internal.find_cells(subject, format('%s AND %s IS NOT TRUE',
    sieve_internal.build_match(subject, pattern), sieve_internal.build_match(subject, unless)), 1) <> '{}';
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.all_match(sample text[], pattern text)
RETURNS boolean
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  whole_cell CONSTANT text := sieve_internal.cell_pattern(pattern);
  cell text;
BEGIN
  FOREACH cell IN ARRAY sample LOOP
    IF cell COLLATE "C" !~* whole_cell THEN
      RETURN false;
    END IF;
  END LOOP;
  RETURN true;
END
$$;

-- The options that a reading converts with: its own, and those of the caller's that bear on its values.
CREATE OR REPLACE FUNCTION sieve_internal.reading_options(subject jsonb, reading jsonb)
RETURNS jsonb
LANGUAGE sql STABLE
RETURN reading -> 'options' || jsonb_strip_nulls(jsonb_build_object('two_digit_year_max',
  CASE WHEN reading ->> 'choice' IN ('dmy', 'mdy', 'ymd') THEN subject #> '{options,two_digit_year_max}' END));

CREATE OR REPLACE FUNCTION sieve_internal.plan_reading(subject jsonb, reading jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN sieve_internal.plan_change((subject ->> 'rel')::oid, (subject -> 'attnum')::smallint,
    (reading ->> 'type')::regtype, sieve_internal.reading_options(subject, reading));
END
$$;

-- Reads every row, and gives some cells that do not fit a reading; none if all do.
-- `suspects` are cells that failed an earlier reading's conversion. They are tried first, to save a scan.
CREATE OR REPLACE FUNCTION sieve_internal.find_misfits(subject jsonb, reading jsonb, suspects text[])
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  change CONSTANT jsonb := sieve_internal.plan_reading(subject, reading);
  matches CONSTANT text := sieve_internal.build_match(subject, sieve_internal.cell_pattern(reading ->> 'pattern'));
  misfit CONSTANT text := format(
    'CASE WHEN NOT %s THEN true WHEN %L AND pg_catalog.octet_length(%s) OPERATOR(pg_catalog.<=) 40 THEN false ELSE NOT %s END',
    matches, reading ->> 'sure', subject ->> 'cell', sieve_internal.build_conversion_test(change ->> 'conversion', false));
  misfits text[];
BEGIN
  IF suspects <> '{}' THEN
    BEGIN
      PERFORM sieve_internal.find_cells(subject || jsonb_build_object('table',
        format('pg_catalog.unnest(CAST(%L AS pg_catalog.text[])) suspect(%I)', suspects, change ->> 'name')), misfit, 1);
    EXCEPTION WHEN data_exception OR integrity_constraint_violation THEN
      RETURN suspects;
    END;
  END IF;
  BEGIN
    RETURN sieve_internal.find_cells(subject, misfit, 3);
  EXCEPTION WHEN data_exception OR integrity_constraint_violation THEN
    misfits := ARRAY(SELECT value FROM sieve_internal.conversion_failures(
      (subject ->> 'rel')::oid, change, 1, subject ->> 'caller_path'));
    IF misfits = '{}' THEN
      RAISE;
    END IF;
    RETURN misfits;
  END;
END
$$;
