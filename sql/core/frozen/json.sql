CREATE OR REPLACE FUNCTION sieve_internal.json_array_or_null(value jsonb)
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN jsonb_typeof(value) = 'array' THEN value END;

CREATE OR REPLACE FUNCTION sieve_internal.as_json_array(value jsonb)
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '[]'::jsonb || CASE WHEN jsonb_typeof(value) = 'object' THEN jsonb_set('[0]', '{0}', value) ELSE value END;

-- The items of a JSON array as text, without its nulls. Other JSON has none.
CREATE OR REPLACE FUNCTION sieve_internal.json_array_texts(value jsonb)
RETURNS text[]
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN ARRAY(
  SELECT item FROM jsonb_array_elements_text(sieve_internal.json_array_or_null(value)) item WHERE item IS NOT NULL);

CREATE OR REPLACE FUNCTION sieve_internal.json_number(value jsonb)
RETURNS numeric
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN jsonb_typeof(value) = 'number' THEN value::numeric END;

CREATE OR REPLACE FUNCTION sieve_internal.json_boolean(value jsonb)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN jsonb_typeof(value) = 'boolean' THEN value::boolean END;

CREATE OR REPLACE FUNCTION sieve_internal.json_string(value jsonb)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN jsonb_typeof(value) = 'string' THEN value #>> '{}' END;

-- The value, if it has one of these JSON types.
CREATE OR REPLACE FUNCTION sieve_internal.json_of_type(value jsonb, json_types text[])
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN jsonb_typeof(value) = ANY (json_types) THEN value END;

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

-- to_jsonb, whatever the connection's settings for writing values are.
CREATE OR REPLACE FUNCTION sieve_internal.to_json_exactly(value anyelement)
RETURNS jsonb
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
SET DateStyle = 'ISO'
SET IntervalStyle = 'postgres'
SET extra_float_digits = 1
SET bytea_output = 'hex'
AS $$
BEGIN
  RETURN pg_catalog.to_jsonb(value);
END
$$;

-- The same, with moments in `zone`. The SET clause is what restores the connection's zone afterwards.
CREATE OR REPLACE FUNCTION sieve_internal.to_json_in_zone(value anyelement, zone text)
RETURNS jsonb
LANGUAGE plpgsql STABLE STRICT
SET TimeZone = 'UTC'
AS $$
BEGIN
  PERFORM pg_catalog.set_config('TimeZone', zone, true);
  RETURN sieve_internal.to_json_exactly(value);
END
$$;

-- NULL, JSON's null, an empty array, or a blank string.
CREATE OR REPLACE FUNCTION sieve_internal.is_blank_json(value jsonb)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN jsonb_typeof(value) = 'string' THEN sieve_internal.is_blank_text(value #>> '{}')
  ELSE (value IN ('null', '[]')) IS NOT FALSE END;

-- All the strings in a document, at any depth.
CREATE OR REPLACE FUNCTION sieve_internal.json_strings(value jsonb)
RETURNS text[]
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN ARRAY(SELECT string #>> '{}' FROM jsonb_path_query(value, 'strict $.** ? (@.type() == "string")') string);

-- json may hold a NUL character and jsonb may not, which in one row would fail the search of a whole table.
CREATE OR REPLACE FUNCTION sieve_internal.searchable_json(value json)
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN replace(value::text, $$\u0000$$, $$\u0020$$)::jsonb;
