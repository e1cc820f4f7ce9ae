-- Arrays, ranges and rows in PostgreSQL's syntax. Their items go through the casts, so that options and the rule on
-- loss hold inside them too. Each function gives text for the container's input function.

-- An item in double quotes, or NULL. `modifier` is a field's length or precision, or -1.
CREATE OR REPLACE FUNCTION sieve_internal.prepare_item(item text, item_type oid, modifier integer, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
AS $$
DECLARE
  base CONSTANT oid := sieve_internal.cast_base(item_type);
  written text;
BEGIN
  IF sieve_internal.cast_types() ? sieve_internal.type_id(base) THEN
    -- Commas part the items, so numbers are in PostgreSQL's spelling.
    written := sieve_internal.read_value(item COLLATE "C", sieve_internal.type_id(base),
      options - '{type_options,decimal_separator,group_separator}'::text[]);
    -- Written out, a list of numbers such as 1e9999 would be a thousand times as long.
    IF octet_length(written) > 1000 AND sieve_internal.base_type(base) = 'numeric'::regtype THEN
      written := (sieve_internal.parse_spelled_number(
        item COLLATE "C", 'numeric', options - '{decimal_separator,group_separator}'::text[])).digits;
    END IF;
  ELSIF sieve_internal.trim_spaces(item) = '' THEN
    -- Blank text is a value of some types, and here NULL has a spelling of its own.
    written := item;
  ELSE
    written := sieve_internal.prepare_input(item COLLATE "C", base, options);
  END IF;
  IF base <> item_type THEN
    modifier := sieve_internal.domain_modifier(item_type);
  END IF;
  -- Only the modifier is tried here. A domain's checks run when the container is read.
  IF modifier <> -1 THEN
    written := sieve_internal.fit_modifier(item, written, base, modifier, options);
  END IF;
  RETURN '"' || replace(replace(written, E'\\', E'\\\\'), '"', E'\\"') || '"';
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.prepare_array(value text, item_type oid, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  items CONSTANT text[] := value::text[];
  template text;
BEGIN
  IF cardinality(items) = 0 THEN
    RETURN value;
  END IF;
  SELECT array_fill('%s'::text,
    array_agg(array_length(items, axis) ORDER BY axis), array_agg(array_lower(items, axis) ORDER BY axis))::text
  INTO template FROM generate_series(1, array_ndims(items)) axis;
  RETURN format(template, VARIADIC ARRAY(
    SELECT coalesce(sieve_internal.prepare_item(item, item_type, -1, options), 'NULL') FROM unnest(items) item));
END
$$;

-- A range, or the ranges of a multirange.
CREATE OR REPLACE FUNCTION sieve_internal.prepare_range(value text, noun text, bound_type oid, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  bound CONSTANT text := $re$( *"[^"\\]*" *|[^]["\\,()]*)$re$;
  pattern CONSTANT text := '([[(])' || bound || ',' || bound || '([])])';
  written text;
BEGIN
  IF lower(value) ~ '^(empty|[{] *(empty)? *[}])$' THEN
    RETURN value;
  ELSIF value !~ ('^' || pattern || '$|^[{] *' || pattern || '( *, *' || pattern || ')* *[}]$') THEN
    PERFORM sieve_internal.refuse_value(value, noun, 'a range is two bounds in brackets, as in [1,5)');
  END IF;
  SELECT string_agg(concat(
    part[1], sieve_internal.prepare_item(btrim(part[2], '" '), bound_type, -1, options), ',',
    sieve_internal.prepare_item(btrim(part[3], '" '), bound_type, -1, options), part[4]), ',')
  INTO written FROM regexp_matches(value, pattern, 'g') part;
  RETURN CASE WHEN value LIKE '{%' THEN '{' || written || '}' ELSE written END;
END
$$;

-- A row's field without its quotes and escapes; NULL if it is empty.
CREATE OR REPLACE FUNCTION sieve_internal.unquote_field(field text)
RETURNS text
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN (
  SELECT string_agg(regexp_replace(
    CASE WHEN piece[1] LIKE '"%' THEN left(substr(piece[1], 2), -1) ELSE piece[1] END,
    $re$\\(.)|"(")$re$, $re$\1\2$re$, 'g'), '')
  FROM regexp_matches(field COLLATE "C", $re$"(?:[^"\\]|\\.|"")*"|(?:[^"\\]|\\.)+$re$, 'g') piece);

CREATE OR REPLACE FUNCTION sieve_internal.prepare_row(value text, row_type oid, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  field CONSTANT text := $re$(?:"(?:[^"\\]|\\.)*"|[^",)\\]|\\.)*$re$;
  noun CONSTANT text := sieve_internal.type_id(row_type);
  declared record;
  fields text[];
BEGIN
  SELECT count(*) AS width, array_agg(atttypid ORDER BY attnum) AS types,
    array_agg(atttypmod ORDER BY attnum) AS modifiers
  INTO declared FROM pg_type JOIN pg_attribute ON attrelid = typrelid
  WHERE pg_type.oid = row_type AND attnum > 0 AND NOT attisdropped;
  IF declared.width = 0 THEN
    RETURN value;
  ELSIF value !~ ('^[(]' || field || '(?:,' || field || ')*[)]$') THEN
    PERFORM sieve_internal.refuse_value(value, noun, 'a row is its fields in brackets, as in (1,"a, b")');
  END IF;

  fields := ARRAY(SELECT left(part[1], -1) FROM regexp_matches(substr(value, 2), field || '[,)]', 'g') part);
  IF cardinality(fields) <> declared.width THEN
    PERFORM sieve_internal.refuse_value(value, noun, format(
      'the number of its fields is %s, not %s', cardinality(fields), declared.width));
  END IF;
  RETURN '(' || array_to_string(ARRAY(
    SELECT sieve_internal.prepare_item(sieve_internal.unquote_field(item), item_type, modifier, options)
    FROM unnest(fields, declared.types, declared.modifiers) listed(item, item_type, modifier)), ',', '') || ')';
END
$$;
