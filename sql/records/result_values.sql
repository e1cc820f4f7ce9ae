-- Gives flat items the dimensions that array_dims printed.
CREATE OR REPLACE FUNCTION sieve_internal.nest_items(items jsonb[], dimensions text)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  bounds CONSTANT text[] := string_to_array(btrim(dimensions, '[]'), '][');
  width integer;
BEGIN
  FOR i IN REVERSE coalesce(cardinality(bounds), 0)..2 LOOP
    width := split_part(bounds[i], ':', 2)::integer - split_part(bounds[i], ':', 1)::integer + 1;
    items := ARRAY(
      SELECT jsonb_agg(item ORDER BY n) FROM unnest(items) WITH ORDINALITY listed(item, n)
      GROUP BY (n - 1) / width ORDER BY (n - 1) / width);
  END LOOP;
  RETURN to_jsonb(items);
END
$$;

-- SQL for a JSON object. It is made from a row, since jsonb_build_object takes at most 50 keys, and joining such
-- objects takes quadratic time. `fields` are of the form "value AS name".
CREATE OR REPLACE FUNCTION sieve_internal.build_json_object(fields text[])
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN concat('(SELECT pg_catalog.to_jsonb(cells.*) FROM (SELECT ', array_to_string(fields, ', '), ') AS cells)');

-- SQL that writes a value for a result, or the value itself if that will do.
-- `style` has the formatter's `call`, perhaps another `zoned_call` for moments, and `exact` if large numbers become
-- strings.
CREATE OR REPLACE FUNCTION sieve_internal.build_result_value(value text, type_oid oid, style jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  family CONSTANT text := sieve_internal.type_family(type_oid);
BEGIN
  RETURN CASE
    WHEN family IN ('moment', 'time', 'duration') THEN
      format(
        coalesce(CASE WHEN type_oid = 'timestamptz'::regtype THEN style ->> 'zoned_call' END, style ->> 'call'), value)
    WHEN family IN ('array', 'range', 'composite') THEN
      sieve_internal.build_nested_value(value, type_oid, family, style)
    WHEN NOT style ? 'exact' THEN value
    WHEN type_oid IN ('bigint'::regtype, 'numeric'::regtype) THEN value || '::pg_catalog.text'
    WHEN family = 'money' THEN value || '::numeric::pg_catalog.text'
    ELSE value
  END;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_nested_value(value text, type_oid oid, family text, style jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  element CONSTANT oid := sieve_internal.base_type(sieve_internal.element_type(type_oid));
  single_range CONSTANT oid := (SELECT rngtypid FROM pg_range WHERE rngmultitypid = type_oid);
  -- An inner list hides the outer one's name only where that is no longer needed.
  items CONSTANT text := format('(SELECT pg_catalog.unnest(%s) AS item) AS items', value);
  written text;
  fields record;
BEGIN
  IF family = 'composite' THEN
    SELECT array_agg(format('%s AS %I', field_value, attname) ORDER BY attnum) AS written,
      bool_or(field_value <> field) AS changed
    INTO fields
    FROM pg_type JOIN pg_attribute ON attrelid = typrelid, format('(%s).%I', value, attname) field,
      sieve_internal.build_result_value(field, sieve_internal.base_type(atttypid), style) field_value
    WHERE pg_type.oid = type_oid AND attnum > 0 AND NOT attisdropped;
    RETURN CASE WHEN fields.changed THEN
      format('CASE WHEN %s IS DISTINCT FROM NULL THEN %s END', value, sieve_internal.build_json_object(fields.written))
      ELSE value END;
  ELSIF family = 'array' THEN
    written := sieve_internal.build_result_value('items.item', element, style);
    RETURN CASE WHEN written = 'items.item' THEN value ELSE format(
      'CASE WHEN %1$s IS NOT NULL THEN sieve_internal.nest_items(ARRAY(SELECT pg_catalog.to_jsonb(%2$s) FROM %3$s), '
      'pg_catalog.array_dims(%1$s)) END', value, written, items) END;
  ELSIF sieve_internal.type_family(element) NOT IN ('moment', 'time', 'duration') THEN
    RETURN value;
  ELSIF single_range IS NOT NULL THEN
    RETURN format($sql$CASE WHEN %s IS NOT NULL THEN pg_catalog.concat('{', $sql$
      || $sql$pg_catalog.array_to_string(ARRAY(SELECT %s FROM %s), ','), '}') END$sql$,
      value, sieve_internal.build_result_value('items.item', single_range, style), items);
  END IF;
  RETURN format($sql$CASE WHEN pg_catalog.isempty(%1$s) THEN 'empty' WHEN %1$s IS NOT NULL THEN pg_catalog.concat($sql$
    || $sql$CASE WHEN pg_catalog.lower_inc(%1$s) THEN '[' ELSE '(' END, %2$s, ',', %3$s, $sql$
    || $sql$CASE WHEN pg_catalog.upper_inc(%1$s) THEN ']' ELSE ')' END) END$sql$, value,
    sieve_internal.build_result_value(format('pg_catalog.lower(%s)', value), element, style),
    sieve_internal.build_result_value(format('pg_catalog.upper(%s)', value), element, style));
END
$$;

-- Inlining a formatter into a page's statement would take longer than running it. Here it is inlined once, in a kept
-- plan.
CREATE OR REPLACE FUNCTION sieve_internal.format_cell(value anyelement, strict_iso boolean)
RETURNS text
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
AS $$
BEGIN
  IF strict_iso THEN
    RETURN sieve.format_iso(value);
  END IF;
  RETURN sieve.format_data(value);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.listing_style(options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  strict_iso CONSTANT text := (options ->> 'format' = 'iso' IS TRUE)::text;
  style CONSTANT jsonb := jsonb_build_object(
    'exact', true, 'call', 'sieve_internal.format_cell(%s, ' || strict_iso || ')');
BEGIN
  IF NOT options ? 'time_zone' THEN
    RETURN style;
  END IF;
  RETURN style || jsonb_build_object('zoned_call',
    format('sieve_internal.format_moment(%%s, %L, %s)', sieve_internal.given_zone(options), strict_iso));
END
$$;
