-- Types that PostgreSQL's own input functions read: enums, networks, arrays, ranges and the rest.

-- Text for the input function of `base`, which is no domain; NULL if it is blank.
CREATE OR REPLACE FUNCTION sieve_internal.prepare_input(value text, base regtype, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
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
    WHERE whole.oid = base AND item.typarray = base AND item.typdelim = ',' AND item.typcategory <> 'S';
    IF FOUND THEN
      RETURN sieve_internal.read_array_text(trimmed, item_type, options);
    END IF;
  ELSIF category = 'R' AND trimmed <> '' THEN
    SELECT rngsubtype INTO item_type FROM pg_range WHERE base IN (rngtypid, rngmultitypid);
    IF sieve_internal.cast_family(sieve_internal.cast_source(item_type)) <> 'string' THEN
      RETURN sieve_internal.read_range_text(trimmed, sieve_internal.type_id(base), item_type, options);
    END IF;
  ELSIF category = 'C' AND trimmed <> '' THEN
    RETURN sieve_internal.read_row_text(trimmed, base, options);
  END IF;
  RETURN nullif(trimmed, '');
END
$$;

-- Whether an array, a range or a row has an item that counts from `now`. Only reading it tells which items are dates.
CREATE OR REPLACE FUNCTION sieve_internal.holds_relative(value text, base regtype, options jsonb)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
-- Two leap years, for the sake of "29 February".
RETURN sieve_internal.prepare_input(value COLLATE "C", base, jsonb_set(options, '{now}', '"2020-01-15T12:00:00Z"'))
  <> sieve_internal.prepare_input(value COLLATE "C", base, jsonb_set(options, '{now}', '"2024-01-16T13:00:00Z"'));

-- A domain's length or precision, to which a plain cast would cut or round; -1 if it has none.
CREATE OR REPLACE FUNCTION sieve_internal.domain_modifier(type_oid oid)
RETURNS integer
LANGUAGE sql STABLE PARALLEL SAFE
RETURN (SELECT max(typtypmod) FROM unnest(sieve_internal.domain_chain(type_oid)) layer JOIN pg_type ON oid = layer);

-- Gives `fitted`, unless a domain's length or precision made it differ from `exact`.
CREATE OR REPLACE FUNCTION sieve_internal.keep_unchanged(exact anyelement, fitted anyelement, noun text)
RETURNS anyelement
LANGUAGE plpgsql STABLE PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  IF fitted <> exact THEN
    PERFORM sieve_internal.refuse_change(exact::text, noun, fitted::text, '{}');
  END IF;
  RETURN fitted;
END
$$;
