-- Text that a spreadsheet would run as a formula, which a plain negative number is not. Text that has an apostrophe
-- in front already gets one more, so that an import can always take one off.
CREATE OR REPLACE FUNCTION sieve_internal.looks_like_formula(cell text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN cell COLLATE "C" ~ E'^''*(?:[\t\r]|[ \t\r\n]*[-=+@\uff0d\uff1d\uff0b\uff20])'
  AND cell COLLATE "C" !~ '^-[0-9]+(?:[.][0-9]+)?$';

-- Text as a cell of CSV. It is quoted wherever some reader might take it for something else: for NULL if it is empty,
-- for several cells if it has any of the usual delimiters, or for a comment, an escape or padding.
CREATE OR REPLACE FUNCTION sieve_internal.write_csv_cell(cell text, guards_formulas boolean)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN cell COLLATE "C" ~ E'^[0-9A-Za-z][^",;|\t\r\n\\\\]*$' THEN cell
  WHEN guards_formulas AND sieve_internal.looks_like_formula(cell)
    THEN '"''' || replace(cell COLLATE "C", '"', '""') || '"'
  WHEN cell COLLATE "C" ~ E'^$|^[ #\ufeff]|[",;|\t\r\n\\\\]' THEN '"' || replace(cell COLLATE "C", '"', '""') || '"'
  ELSE cell
END;

-- SQL for the cell of a value from build_query, which has formatted dates and times already. NULL stays NULL.
CREATE OR REPLACE FUNCTION sieve_internal.build_csv_cell(value_sql text, type_oid oid, guards_formulas boolean)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  family CONSTANT text := sieve_internal.type_family(sieve_internal.base_type(type_oid));
BEGIN
  IF family IN ('number', 'boolean', 'uuid', 'moment', 'time', 'duration') THEN
    RETURN format('CAST(%s AS pg_catalog.text)', value_sql);
  ELSIF family = 'money' THEN
    RETURN format('CAST(CAST(%s AS numeric) AS pg_catalog.text)', value_sql);
  END IF;
  RETURN format('sieve_internal.write_csv_cell(%s, %L)', format(CASE
      WHEN family IN ('array', 'composite') THEN 'CAST(pg_catalog.to_jsonb(%s) AS pg_catalog.text)'
      WHEN family IN ('string', 'json') THEN 'CAST(%s AS pg_catalog.text) COLLATE pg_catalog."C"'
      -- As the type prints itself. A cast may say more, as that of inet does.
      ELSE 'CASE WHEN %1$s IS NOT NULL THEN pg_catalog.concat(%1$s) COLLATE pg_catalog."C" END'
    END, value_sql), guards_formulas);
END
$$;
