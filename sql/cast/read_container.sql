-- Arrays and ranges in PostgreSQL's syntax. Their items go through the casts, so that options and the rule on loss
-- hold inside them too. Each function gives text for the container's input function.

-- An item in double quotes; NULL if it is blank.
CREATE OR REPLACE FUNCTION sieve_internal.read_item(item text, item_type oid, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
AS $$
DECLARE
  base CONSTANT oid := sieve_internal.cast_base(item_type);
  modifier integer;
  written text;
BEGIN
  IF sieve_internal.cast_types() ? sieve_internal.type_id(base) THEN
    -- Commas part the items, so numbers are in PostgreSQL's spelling.
    written := sieve_internal.read_value(item COLLATE "C", sieve_internal.type_id(base),
      options - '{type_options,decimal_separator,group_separator}'::text[]);
  ELSE
    written := sieve_internal.prepare_input(item COLLATE "C", base, options);
  END IF;
  IF base <> item_type THEN
    modifier := sieve_internal.domain_modifier(item_type);
    -- Only the modifier is tried here. The domain's checks run when the container is read.
    IF modifier <> -1 THEN
      written := sieve_internal.fit_modifier(written, base, format_type(base, modifier), options);
    END IF;
  END IF;
  RETURN '"' || replace(replace(written, E'\\', E'\\\\'), '"', E'\\"') || '"';
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.read_array_text(value text, item_type oid, options jsonb)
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
    SELECT coalesce(sieve_internal.read_item(item, item_type, options), 'NULL') FROM unnest(items) item));
END
$$;

-- A range, or the ranges of a multirange.
CREATE OR REPLACE FUNCTION sieve_internal.read_range_text(value text, noun text, bound_type oid, options jsonb)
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
    part[1], sieve_internal.read_item(btrim(part[2], '" '), bound_type, options), ',',
    sieve_internal.read_item(btrim(part[3], '" '), bound_type, options), part[4]), ',')
  INTO written FROM regexp_matches(value, pattern, 'g') part;
  RETURN CASE WHEN value LIKE '{%' THEN '{' || written || '}' ELSE written END;
END
$$;
