-- A cursor is JSON in URL-safe base64: {order, now} and either the last row's `values` or an `offset`.
-- It comes back from anybody, and can say no more than a filter or an offset could.

CREATE OR REPLACE FUNCTION sieve_internal.refuse_cursor(cause text)
RETURNS void
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.raise_fault('invalid_cursor', '/after', format(
  'The cursor %s. Pass the previous page''s next_cursor with the same order, or start again without "after".', cause));

CREATE OR REPLACE FUNCTION sieve_internal.encode_cursor(content jsonb)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN translate(encode(convert_to(content::text, 'UTF8'), 'base64'), E'+/=\n', '-_');

CREATE OR REPLACE FUNCTION sieve_internal.decode_cursor(after jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  written CONSTANT text := sieve_internal.json_string(after);
  content jsonb;
BEGIN
  BEGIN
    content := convert_from(decode(translate(written, '-_', '+/')
      || repeat('=', -length(written) & 3), 'base64'), 'UTF8');
  EXCEPTION WHEN data_exception OR program_limit_exceeded THEN
    content := NULL;
  END;
  IF (sieve_internal.is_iso_moment(content ->> 'now') AND jsonb_typeof(content -> 'order') = 'string'
    AND CASE WHEN content ? 'values' THEN jsonb_typeof(content -> 'values') = 'array'
      ELSE content ->> 'offset' ~ '^[0-9]{1,18}$' END) IS NOT TRUE
  THEN
    PERFORM sieve_internal.refuse_cursor(sieve_internal.quote_json(after) || ' is not one that list_records gave');
  END IF;
  RETURN content;
END
$$;

-- Tells one order from another. A moment's day depends on the zone, so that belongs to any order by an expression.
CREATE OR REPLACE FUNCTION sieve_internal.order_fingerprint(keys jsonb[], context jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  key jsonb;
  described text := context ->> 'table';
BEGIN
  FOREACH key IN ARRAY keys LOOP
    described := described || jsonb_build_array(
      coalesce(key -> 'label', key -> 'name'), key ? 'descending', key ? 'nulls_first',
      sieve_internal.type_id(sieve_internal.type_of(key)),
      CASE WHEN NOT key ? 'attnum'
        THEN jsonb_build_array(context #> '{options,time_zone}', context #> '{options,week_start}') END);
  END LOOP;
  RETURN left(encode(sha256(convert_to(described, 'UTF8')), 'hex'), 12);
END
$$;

-- A cursor's values as constants of the keys' types.
CREATE OR REPLACE FUNCTION sieve_internal.read_cursor_values(written jsonb, keys jsonb[])
RETURNS jsonb[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  constants jsonb[];
  operands text[];
BEGIN
  IF jsonb_array_length(written) <> cardinality(keys)
    OR written @? 'strict $[*] ? (@.type() != "string" && @ != null)'
  THEN
    RAISE data_exception;
  END IF;
  FOR i IN 1..cardinality(keys) LOOP
    IF written -> (i - 1) = 'null' AND keys[i] ? 'not_null' THEN
      RAISE data_exception;
    END IF;
    constants[i] := sieve_internal.constant_term(written ->> (i - 1), sieve_internal.type_of(keys[i]));
    operands[i] := constants[i] ->> 'sql';
  END LOOP;
  EXECUTE 'SELECT ' || array_to_string(operands, ', ');
  RETURN constants;
EXCEPTION WHEN data_exception OR integrity_constraint_violation OR syntax_error_or_access_rule_violation
  OR feature_not_supported OR invalid_schema_name OR program_limit_exceeded
THEN
  PERFORM sieve_internal.refuse_cursor('holds values that do not fit this order');
  RETURN NULL;
END
$$;
