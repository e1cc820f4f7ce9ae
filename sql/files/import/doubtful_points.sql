-- Where dates are written 24.03.2031 and cells are parted by semicolons, the point in 12.500 most likely groups
-- thousands. Gives a note for each of the columns that has such a value, unless one of them shows a decimal point.
CREATE OR REPLACE FUNCTION sieve_internal.find_doubtful_points(staging regclass, column_names jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  finder CONSTANT text :=
    'SELECT %1$I FROM %2$s WHERE CASE WHEN %1$I LIKE ''%%.%%'' THEN %1$I COLLATE "C" ~ $1 END LIMIT 1';
  has_dotted_dates boolean;
  column_name text;
  example text;
  notes jsonb := '{}';
BEGIN
  EXECUTE format('SELECT bool_or(value ~ $1) FROM (TABLE %s LIMIT 100) first_rows, '
    'jsonb_each_text(to_jsonb(first_rows.*))', staging)
  INTO has_dotted_dates USING '^ *(?:[0-3]?[0-9][.] ?[01]?[0-9][.] ?[0-9]{2}|[0-9]{4}[.] ?[01][0-9][.] ?[0-3][0-9])';
  IF has_dotted_dates IS NOT TRUE THEN
    RETURN notes;
  END IF;

  FOR column_name IN SELECT jsonb_array_elements_text(column_names) LOOP
    EXECUTE format(finder, column_name, staging) INTO example
    USING '^[^0-9]*(?:[0-9,'']*[0-9][.](?:[0-9]{1,2}|[0-9]{4,})|(?:0|[0-9,'']{4,})[.][0-9]{3})[^0-9]*$';
    IF example IS NOT NULL THEN
      RETURN '{}';
    END IF;
    EXECUTE format(finder, column_name, staging) INTO example USING '^[^0-9]*[1-9][0-9]{0,2}[.][0-9]{3}[^0-9]*$';
    CONTINUE WHEN example IS NULL;
    notes := notes || jsonb_build_object(column_name, format(
      'In a file with semicolons and dotted dates, the point in %s may well separate thousands. '
      'Set the option decimal_separator to "," if it does, and to "." if not.', sieve_internal.quote_value(example)));
  END LOOP;
  RETURN notes;
END
$$;
