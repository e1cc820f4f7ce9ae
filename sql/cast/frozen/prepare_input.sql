-- Text for the input function of `base`, which is no domain; NULL if it is blank.
CREATE OR REPLACE FUNCTION sieve_internal.prepare_input(value text, base regtype, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
SET array_nulls = on
SET quote_all_identifiers = off
AS $$
DECLARE
  trimmed CONSTANT text := sieve_internal.trim_spaces(value);
  category CONSTANT "char" := (SELECT typcategory FROM pg_type WHERE oid = base);
  labels text[];
  item_type oid;
BEGIN
  IF category <> 'S' AND sieve_internal.is_null_marker(trimmed, options) THEN
    RETURN NULL;
  ELSIF category = 'S' OR base = 'bytea'::regtype AND trimmed <> '' THEN
    RETURN value;
  ELSIF category = 'E' THEN
    labels := ARRAY(SELECT enumlabel::text FROM pg_enum WHERE enumtypid = base ORDER BY enumsortorder);
    IF value = ANY (labels) THEN
      RETURN value;
    ELSIF trimmed <> '' AND trimmed <> ALL (labels) THEN
      PERFORM sieve_internal.refuse_value(value, sieve_internal.type_id(base), format(
        'it is not one of its labels (%s%s)',
        array_to_string(labels[:20], ', '), CASE WHEN cardinality(labels) > 20 THEN ', …' END));
    END IF;
  ELSIF category = 'A' AND trimmed <> '' THEN
    SELECT item.oid INTO item_type FROM pg_type whole JOIN pg_type item ON item.oid = whole.typelem
    WHERE whole.oid = base AND item.typarray = base AND item.typdelim = ','
      AND (item.typcategory <> 'S' OR item.typname = 'name');
    IF FOUND THEN
      RETURN sieve_internal.prepare_array(trimmed, item_type, options);
    END IF;
  ELSIF category = 'R' AND trimmed <> '' THEN
    SELECT rngsubtype INTO item_type FROM pg_range WHERE base IN (rngtypid, rngmultitypid);
    IF sieve_internal.cast_family(sieve_internal.cast_source(item_type)) <> 'string' THEN
      RETURN sieve_internal.prepare_range(trimmed, sieve_internal.type_id(base), item_type, options);
    END IF;
  ELSIF category = 'C' AND trimmed <> '' THEN
    RETURN sieve_internal.prepare_row(trimmed, base, options);
  ELSIF trimmed <> '' THEN
    PERFORM sieve_internal.require_whole_input(value, trimmed, base, options);
  END IF;
  RETURN nullif(trimmed, '');
END
$$;
