-- What a scan of one column as text needs. Inference adds its `attnum` and `options`.
CREATE OR REPLACE FUNCTION sieve_internal.make_subject(rel oid, column_name text, caller_path text)
RETURNS jsonb
LANGUAGE sql STABLE
RETURN jsonb_build_object('rel', rel, 'table', sieve_internal.table_sql(rel), 'caller_path', caller_path,
  'cell', format('(CAST(%I AS pg_catalog.text) COLLATE pg_catalog."C")', column_name));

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
  IF EXISTS (
    SELECT FROM unnest(sample) cell WHERE cell COLLATE "C" ~* pattern AND (cell COLLATE "C" ~* unless) IS NOT TRUE)
  THEN
    RETURN true;
  END IF;
  RETURN sieve_internal.find_cells(subject, format('%s AND %s IS NOT TRUE',
    sieve_internal.build_match(subject, pattern), sieve_internal.build_match(subject, unless)), 1) <> '{}';
END
$$;
