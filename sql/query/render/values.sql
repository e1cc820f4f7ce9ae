-- SQL for a JSON object. It is made from a row, since jsonb_build_object takes at most 50 keys, and joining such
-- objects takes quadratic time. `fields` are of the form "value AS name".
CREATE OR REPLACE FUNCTION sieve_internal.render_json_object(fields text[])
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN concat('(SELECT pg_catalog.to_jsonb(cells.*) FROM (SELECT ', array_to_string(fields, ', '), ') AS cells)');

-- An array, range or composite, with what is in it written as it would be alone.
CREATE OR REPLACE FUNCTION sieve_internal.render_container(
  value text, type_oid oid, family text, style sieve_internal.style)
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
      sieve_internal.render_value(field, sieve_internal.base_type(atttypid), style) field_value
    WHERE pg_type.oid = type_oid AND attnum > 0 AND NOT attisdropped;
    RETURN CASE WHEN fields.changed THEN
      format('CASE WHEN %s IS DISTINCT FROM NULL THEN %s END', value, sieve_internal.render_json_object(fields.written))
      ELSE value END;
  ELSIF family = 'array' THEN
    written := sieve_internal.render_value('items.item', element, style);
    RETURN CASE WHEN written = 'items.item' THEN value ELSE format(
      'CASE WHEN %1$s IS NOT NULL THEN sieve_internal.nest_items(ARRAY(SELECT pg_catalog.to_jsonb(%2$s) FROM %3$s), '
      'pg_catalog.array_dims(%1$s)) END', value, written, items) END;
  ELSIF sieve_internal.type_family(element) NOT IN ('moment', 'time', 'duration') THEN
    RETURN value;
  ELSIF single_range IS NOT NULL THEN
    RETURN format($sql$CASE WHEN %s IS NOT NULL THEN pg_catalog.concat('{', $sql$
      || $sql$pg_catalog.array_to_string(ARRAY(SELECT %s FROM %s), ','), '}') END$sql$,
      value, sieve_internal.render_value('items.item', single_range, style), items);
  END IF;
  RETURN format($sql$CASE WHEN pg_catalog.isempty(%1$s) THEN 'empty' WHEN %1$s IS NOT NULL THEN pg_catalog.concat($sql$
    || $sql$CASE WHEN pg_catalog.lower_inc(%1$s) THEN '[' ELSE '(' END, %2$s, ',', %3$s, $sql$
    || $sql$CASE WHEN pg_catalog.upper_inc(%1$s) THEN ']' ELSE ')' END) END$sql$, value,
    sieve_internal.render_value(format('pg_catalog.lower(%s)', value), element, style),
    sieve_internal.render_value(format('pg_catalog.upper(%s)', value), element, style));
END
$$;

-- SQL that writes a value of a base type for a result, or the value itself if that will do.
CREATE OR REPLACE FUNCTION sieve_internal.render_value_of_family(
  value text, type_oid regtype, family text, style sieve_internal.style)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN type_oid = 'timestamptz'::regtype THEN format(style.zoned_call, value)
  WHEN family = ANY ('{moment,time,duration}') THEN format(style.call, value)
  WHEN family = ANY ('{array,range,composite}') THEN sieve_internal.render_container(value, type_oid, family, style)
  WHEN NOT style.is_exact THEN value
  WHEN type_oid = ANY ('{bigint,numeric}'::regtype[]) THEN value || '::pg_catalog.text'
  WHEN type_oid = 'json'::regtype THEN value || '::pg_catalog.jsonb'
  WHEN family = 'money' THEN value || '::numeric::pg_catalog.text'
  ELSE value
END;

CREATE OR REPLACE FUNCTION sieve_internal.render_value(value text, type_oid oid, style sieve_internal.style)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  family CONSTANT text := sieve_internal.type_family(type_oid);
BEGIN
  RETURN sieve_internal.render_value_of_family(value, type_oid, family, style);
END
$$;
