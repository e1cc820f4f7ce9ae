-- Most values are already written as PostgreSQL reads them, and need not go through the casts one by one. These are the
-- tests of the casts' own fast paths. What passes them and is still malformed, such as 2024-13-45, makes the write
-- fail, and then every value is read in full.

-- Each item with its text. A list or an object is never plain, and its text may be huge.
CREATE OR REPLACE FUNCTION sieve_internal.list_item_texts(items jsonb)
RETURNS TABLE (item jsonb, value text)
LANGUAGE sql IMMUTABLE PARALLEL SAFE
BEGIN ATOMIC
  SELECT item, CASE WHEN jsonb_typeof(item) IN ('array', 'object') THEN '[]' ELSE item ->> 0 END
  FROM jsonb_array_elements(items) item OFFSET 0;
END;

CREATE OR REPLACE FUNCTION sieve_internal.find_odd_numbers(items jsonb, base regtype, modifier integer, options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  -- The scale with its sign is in the lowest 11 bits of the modifier.
  places CONSTANT integer := CASE WHEN modifier >= 0 THEN (((modifier - 4) & 2047) # 1024) - 1024 ELSE 300 END;
BEGIN
  IF base = 'numeric'::regtype THEN
    RETURN (SELECT jsonb_agg(item) FROM sieve_internal.list_item_texts(items)
      WHERE value IS NOT NULL AND CASE WHEN sieve_internal.is_plain_decimal(value, 300, options)
        THEN scale(value::numeric) > places ELSE true END);
  ELSIF base = 'double precision'::regtype THEN
    RETURN (SELECT jsonb_agg(item) FROM sieve_internal.list_item_texts(items)
      WHERE sieve_internal.plain_decimal_or_null(value, options)::float8::text IS DISTINCT FROM value);
  END IF;
  RETURN (SELECT jsonb_agg(item) FROM sieve_internal.list_item_texts(items)
    WHERE NOT sieve_internal.is_plain_integer(value, 18));
END
$$;

-- Under a plain NOT, the planner would take a test apart, and try its slow regex first.
CREATE OR REPLACE FUNCTION sieve_internal.find_odd_times(items jsonb, base regtype, modifier integer)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  too_fine CONSTANT text := CASE WHEN modifier >= 0 THEN format('[.][0-9]{%s}', modifier + 1) END;
BEGIN
  IF base = 'date'::regtype THEN
    RETURN (SELECT jsonb_agg(item) FROM sieve_internal.list_item_texts(items)
      WHERE NOT sieve_internal.is_iso_date(value));
  ELSIF base = 'timestamptz'::regtype THEN
    RETURN (SELECT jsonb_agg(item) FROM sieve_internal.list_item_texts(items)
      WHERE value IS NOT NULL AND (sieve_internal.is_iso_timestamptz(value) IS NOT TRUE OR value ~ too_fine));
  ELSIF base = 'timestamp'::regtype THEN
    RETURN (SELECT jsonb_agg(item) FROM sieve_internal.list_item_texts(items)
      WHERE value IS NOT NULL AND (sieve_internal.is_iso_timestamp(value) IS NOT TRUE OR value ~ too_fine));
  ELSIF base = 'interval'::regtype AND modifier < 0 THEN
    RETURN (SELECT jsonb_agg(item) FROM sieve_internal.list_item_texts(items)
      WHERE value IS NOT NULL AND sieve_internal.is_plain_duration(value) IS NOT TRUE);
  END IF;
  RETURN items;
END
$$;

-- Those of `items`, the values for one column, that the casts must read. NULL if there are none.
CREATE OR REPLACE FUNCTION sieve_internal.find_odd_values(
  items jsonb, declared regtype, modifier integer, options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  base regtype := declared;
  family text;
BEGIN
  IF declared::oid >= 10000 THEN
    base := sieve_internal.cast_base(declared);
    modifier := greatest(modifier, sieve_internal.domain_modifier(declared));
  END IF;

  IF base = ANY ('{text,character varying}'::regtype[]) THEN
    IF modifier < 0 AND NOT items @? 'strict $[*] ? (@.type() != "string" && @.type() != "null")' THEN
      RETURN NULL;
    END IF;
    RETURN (SELECT jsonb_agg(item) FROM jsonb_array_elements(items) item
      WHERE CASE jsonb_typeof(item) WHEN 'string' THEN modifier >= 0 AND length(item ->> 0) > modifier - 4
        ELSE item <> 'null' END);
  ELSIF base = ANY ('{json,jsonb}'::regtype[]) THEN
    -- Any JSON will do, but the digits of these must be counted.
    RETURN CASE WHEN (sieve_internal.count_literal('(0,0,0,0)', items, false)).digits > jsonb_array_length(items) * 100
      THEN items END;
  ELSIF options ? 'null_values' THEN
    -- A marker may look like a value, as -999 does.
    IF jsonb_path_exists(items, 'lax $.** ? (@ == $null_values[*])', options) THEN
      RETURN items;
    END IF;
  END IF;

  IF base = ANY ('{smallint,integer,bigint,numeric,double precision}'::regtype[]) THEN
    RETURN sieve_internal.find_odd_numbers(items, base, modifier, options);
  ELSIF base = 'boolean'::regtype THEN
    RETURN nullif(jsonb_path_query_array(items, 'strict $[*] ? (@.type() != "boolean" && @.type() != "null")'), '[]');
  ELSIF base = 'uuid'::regtype THEN
    RETURN (SELECT jsonb_agg(item) FROM sieve_internal.list_item_texts(items)
      WHERE value COLLATE "C" NOT LIKE '________-____-____-____-____________');
  END IF;

  family := sieve_internal.type_family(base);
  IF family IN ('moment', 'duration') THEN
    RETURN sieve_internal.find_odd_times(items, base, modifier);
  ELSIF family = 'array' AND NOT items @? 'strict $[*] ? (@.type() != "array" && @.type() != "null")' THEN
    IF sieve_internal.find_odd_values(jsonb_path_query_array(items, 'strict $[*] ? (@.type() == "array") [*]'),
      sieve_internal.element_type(base), modifier, options) IS NULL
    THEN
      RETURN NULL;
    END IF;
  END IF;
  RETURN items;
END
$$;
