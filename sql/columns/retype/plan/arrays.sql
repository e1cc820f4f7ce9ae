-- An array converts element by element, and keeps its dimensions and bounds.

-- NULL unless the type is an array, or a domain over one.
CREATE OR REPLACE FUNCTION sieve_internal.item_type_of(type_oid oid)
RETURNS oid
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  base CONSTANT oid := sieve_internal.base_type(type_oid);
BEGIN
  RETURN (
    SELECT element.oid FROM pg_type whole JOIN pg_type element ON element.oid = whole.typelem
    WHERE whole.oid = base AND element.typarray = base);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.converts_elements(change sieve_internal.type_change)
RETURNS boolean
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN sieve_internal.item_type_of(change.source) IS NOT NULL
    AND sieve_internal.item_type_of(change.target) IS NOT NULL;
END
$$;

-- The texts of the converted elements. A function, because USING takes no subquery.
CREATE OR REPLACE FUNCTION sieve_internal.convert_elements(
  value anyarray, target text, options jsonb, refuses_relative boolean)
RETURNS text[]
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  converted CONSTANT text[] := ARRAY(
    SELECT CASE
      WHEN refuses_relative AND sieve_internal.refuse_if_relative_in(element::text, options ->> 'language') THEN NULL
      ELSE sieve_internal.convert_value(element, target, options) END
    FROM (SELECT unnest(value)) elements(element));
  template text;
BEGIN
  IF converted = '{}' OR array_ndims(value) = 1 AND array_lower(value, 1) = 1 THEN
    RETURN converted;
  END IF;
  -- Such as [0:0][1:2]={{%s,%s}}. An array of one element prints that element with the quotes that it needs.
  SELECT array_fill('%s'::text,
    array_agg(array_length(value, axis) ORDER BY axis), array_agg(array_lower(value, axis) ORDER BY axis))::text
  INTO template FROM generate_series(1, array_ndims(value)) axis;
  RETURN format(template, VARIADIC ARRAY(SELECT left(substr(ARRAY[item]::text, 2), -1) FROM unnest(converted) item));
END
$$;

-- SQL that converts between two array types, and refuses loss. NULL if their elements do not convert.
CREATE OR REPLACE FUNCTION sieve_internal.build_array_conversion(value_sql text, source oid, target oid, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  source_element CONSTANT oid := sieve_internal.cast_base(sieve_internal.item_type_of(source));
  target_element CONSTANT oid := sieve_internal.cast_base(sieve_internal.item_type_of(target));
  source_id CONSTANT text := sieve_internal.cast_source(source_element);
  target_id CONSTANT text := sieve_internal.type_id(target_element);
  target_sql CONSTANT text := sieve_internal.type_sql(target);
  is_known CONSTANT boolean := sieve_internal.cast_types() ? target_id;
  texts text;
BEGIN
  IF sieve_internal.build_cast(value_sql, source_element, target_element, options) IS NULL THEN
    RETURN NULL;
  ELSIF source_element = target_element OR sieve_internal.cast_types() -> source_id -> 'widens_to' ? target_id THEN
    RETURN format('CAST(%s AS %s)', value_sql, target_sql);
  END IF;

  texts := format('sieve_internal.convert_elements(%s, %L, %L, %L)', value_sql,
    CASE WHEN is_known THEN target_id ELSE 'text' END, sieve_internal.without_guards(options),
    sieve_internal.cast_family(source_id) IN ('string', 'json') IS TRUE
      AND is_known AND sieve_internal.holds_dates_or_times(target_element) AND NOT options ? 'now');
  IF is_known THEN
    RETURN format('CAST(CAST(%s AS %s[]) AS %s)', texts, sieve_internal.type_sql(target_element), target_sql);
  END IF;
  -- Enums and other types are read from the text of the whole array.
  RETURN sieve_internal.build_stored_cast(
    format('CAST(%s AS pg_catalog.text)', texts), 'text'::regtype, target, options);
END
$$;
