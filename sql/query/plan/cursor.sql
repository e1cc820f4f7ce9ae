-- A cursor is a place between two rows, as JSON in URL-safe base64: {order, now} and either the `values` of the row
-- before it or an `offset`. It comes back from anybody, and can say no more than a filter or an offset could.

-- `path` is /after or /before.
CREATE OR REPLACE FUNCTION sieve_internal.refuse_cursor(cause text, path text)
RETURNS void
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.raise_fault('invalid_cursor', path, format(
  'The cursor %s. Pass %s with the same order, or start again without "%s".', cause,
  CASE WHEN path = '/after' THEN 'the previous page''s next_cursor' ELSE 'a cursor of a page' END, substr(path, 2)));

CREATE OR REPLACE FUNCTION sieve_internal.encode_cursor(content jsonb)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN translate(encode(convert_to(content::text, 'UTF8'), 'base64'), E'+/=\n', '-_');

CREATE OR REPLACE FUNCTION sieve_internal.decode_cursor(sent jsonb, path text DEFAULT '/after')
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  written CONSTANT text := sieve_internal.json_string(sent);
  content jsonb;
BEGIN
  BEGIN
    content := convert_from(decode(translate(written, '-_', '+/')
      || repeat('=', -length(written) & 3), 'base64'), 'UTF8');
  EXCEPTION WHEN data_exception OR program_limit_exceeded THEN
    content := NULL;
  END;
  IF (sieve_internal.is_iso_moment(sieve_internal.json_string(content -> 'now'))
    AND jsonb_typeof(content -> 'order') = 'string'
    AND CASE WHEN content ? 'values' THEN jsonb_typeof(content -> 'values') = 'array'
      ELSE sieve_internal.json_number(content -> 'offset')::text ~ '^[0-9]{1,18}$' END) IS NOT TRUE
  THEN
    PERFORM sieve_internal.refuse_cursor(sieve_internal.quote_json(sent) || ' is not one that list_records gave', path);
  END IF;
  RETURN content;
END
$$;

-- Tells one order from another. A moment's day depends on the zone, so that belongs to any order by an expression.
CREATE OR REPLACE FUNCTION sieve_internal.order_fingerprint(
  keys sieve_internal.sort_key[], table_sql text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  key sieve_internal.sort_key;
  described text := table_sql;
BEGIN
  FOREACH key IN ARRAY keys LOOP
    described := described || jsonb_build_array(
      key.label, key.descending, key.nulls_first, sieve_internal.type_id((key.term).type),
      CASE WHEN (key.term).attnum IS NULL THEN jsonb_build_array(options -> 'time_zone', options -> 'week_start') END);
  END LOOP;
  RETURN left(encode(sha256(convert_to(described, 'UTF8')), 'hex'), 12);
END
$$;

-- `place` is a row's values or an offset.
CREATE OR REPLACE FUNCTION sieve_internal.write_cursor(plan sieve_internal.plan, place jsonb)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.encode_cursor(jsonb_build_object(
  'order', sieve_internal.order_fingerprint(plan.keys, (plan.context).table_sql, (plan.context).options),
  'now', sieve_internal.fixed_now((plan.context).options),
  CASE WHEN plan.is_keyed THEN 'values' ELSE 'offset' END, place));

-- A cursor's values as constants of the keys' types.
CREATE OR REPLACE FUNCTION sieve_internal.read_cursor_values(written jsonb, keys sieve_internal.sort_key[], path text)
RETURNS sieve_internal.term[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  constants sieve_internal.term[];
  operands text[];
BEGIN
  IF jsonb_array_length(written) <> cardinality(keys)
    OR written @? 'strict $[*] ? (@.type() != "string" && @ != null)'
  THEN
    RAISE data_exception;
  END IF;
  FOR i IN 1..cardinality(keys) LOOP
    IF written -> (i - 1) = 'null' AND keys[i].never_null THEN
      RAISE data_exception;
    END IF;
    constants[i] := sieve_internal.constant_of(written ->> (i - 1), (keys[i].term).type);
    operands[i] := constants[i].sql;
  END LOOP;
  EXECUTE 'SELECT ' || array_to_string(operands, ', ');
  RETURN constants;
EXCEPTION WHEN data_exception OR integrity_constraint_violation OR syntax_error_or_access_rule_violation
  OR feature_not_supported OR invalid_schema_name OR program_limit_exceeded
THEN
  PERFORM sieve_internal.refuse_cursor('holds values that do not fit this order', path);
  RETURN NULL;
END
$$;
