-- Built SQL calls these where a template would have to repeat an argument. Users may keep that SQL in views, so their
-- signatures are as fixed as public ones, and they must work under any search_path.

-- Uses the remainder, because a quotient may be rounded up to the next step.
CREATE OR REPLACE FUNCTION sieve_internal.floor_to(value numeric, step numeric)
RETURNS numeric
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN abs(value) = 'Infinity' THEN value
  ELSE trim_scale(value - mod(mod(value, abs(step)) + abs(step), abs(step))) END;

-- `week_start` runs from 1 for Monday to 7 for Sunday.
CREATE OR REPLACE FUNCTION sieve_internal.first_day_of_week(day date, week_start integer)
RETURNS date
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN date_trunc('week', (day - (week_start - 1))::timestamp)::date + (week_start - 1);

CREATE OR REPLACE FUNCTION sieve_internal.ascii_lower(value text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN lower(value COLLATE "C") COLLATE "default";

CREATE OR REPLACE FUNCTION sieve_internal.contains_any_case(value text, part text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN strpos(lower(value), lower(part)) > 0;

CREATE OR REPLACE FUNCTION sieve_internal.escape_like(literal text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
-- The backslash goes first, or it would escape the other two's escapes.
RETURN replace(replace(replace(literal, E'\\', E'\\\\'), '%', E'\\%'), '_', E'\\_');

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

-- Adds months and days on the calendar of `zone`, and the rest on the clock, as + does in the connection's zone.
CREATE OR REPLACE FUNCTION sieve_internal.add_in_zone(moment timestamptz, span interval, zone text)
RETURNS timestamptz
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN NOT isfinite(span) OR date_trunc('day', span)::text = interval '0'::text THEN moment + span
  ELSE (((moment AT TIME ZONE zone) + date_trunc('day', span)) AT TIME ZONE zone) + (span - date_trunc('day', span))
END;

CREATE OR REPLACE FUNCTION sieve_internal.day_in_zone(day date, zone text)
RETURNS tstzrange
LANGUAGE sql STABLE STRICT PARALLEL SAFE
RETURN tstzrange(sieve_internal.start_of_day(day, zone), sieve_internal.start_of_day(day + 1, zone));

CREATE OR REPLACE FUNCTION sieve_internal.extract_in_zone(field text, moment timestamptz, zone text)
RETURNS numeric
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN pg_catalog.extract(field, moment AT TIME ZONE CASE WHEN lower(field) = 'epoch' THEN 'UTC' ELSE zone END);

CREATE OR REPLACE FUNCTION sieve_internal.moments_in_zone(locals timestamp[], zone text)
RETURNS timestamptz[]
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN ARRAY(SELECT local AT TIME ZONE zone FROM unnest(locals) local);

-- A float as it prints. A plain cast would keep only 6 or 15 digits.
CREATE OR REPLACE FUNCTION sieve_internal.float_to_numeric(value real)
RETURNS numeric
LANGUAGE sql IMMUTABLE PARALLEL SAFE
SET extra_float_digits = 1
RETURN value::text::numeric;

CREATE OR REPLACE FUNCTION sieve_internal.float_to_numeric(value double precision)
RETURNS numeric
LANGUAGE sql IMMUTABLE PARALLEL SAFE
SET extra_float_digits = 1
RETURN value::text::numeric;

-- Passes a field that a row gave to `extract`, which would refuse some as a missing feature and not as a bad value.
CREATE OR REPLACE FUNCTION sieve_internal.known_field(field text, fields text[])
RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  IF lower(field COLLATE "C") <> ALL (fields) THEN
    RAISE invalid_parameter_value USING MESSAGE = format(
      '"extract" has no field %s here. It has: %s.', sieve_internal.quote_value(field), array_to_string(fields, ', '));
  END IF;
  RETURN field;
END
$$;
