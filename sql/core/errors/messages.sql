CREATE OR REPLACE FUNCTION sieve_internal.shorten(value text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN left(value, 80) || CASE WHEN length(left(value, 81)) > 80 THEN '…' ELSE '' END;

-- Quotes a value for a message, shortened if it is long.
CREATE OR REPLACE FUNCTION sieve_internal.quote_value(value text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce('"' || sieve_internal.shorten(value) || '"', 'NULL');

-- JSON as text, but not much more of it than `room` characters: a short list of numbers like 1e131000 prints gigabytes.
CREATE OR REPLACE FUNCTION sieve_internal.start_of_json(value jsonb, room integer)
RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  is_object CONSTANT boolean := jsonb_typeof(value) = 'object';
  keys text[];
  entries integer;
  written text := CASE WHEN is_object THEN '{' ELSE '[' END;
BEGIN
  IF is_object THEN
    keys := ARRAY(SELECT jsonb_object_keys(value) LIMIT greatest(room, 0));
    entries := cardinality(keys);
  ELSIF jsonb_typeof(value) = 'array' THEN
    entries := jsonb_array_length(value);
  ELSE
    RETURN value::text;
  END IF;
  FOR i IN 1..entries LOOP
    EXIT WHEN length(written) > room;
    written := concat(written, CASE WHEN i > 1 THEN ', ' END, to_jsonb(keys[i])::text || ': ');
    written := written
      || sieve_internal.start_of_json(coalesce(value -> keys[i], value -> (i - 1)), room - length(written));
  END LOOP;
  RETURN written || CASE WHEN is_object THEN '}' ELSE ']' END;
END
$$;

-- Shows JSON in a message, shortened if it is long.
CREATE OR REPLACE FUNCTION sieve_internal.quote_json(value jsonb)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(sieve_internal.shorten(sieve_internal.start_of_json(value, 81)), 'nothing');

-- Insertions, deletions, substitutions and swaps of neighbours that turn one word into the other.
CREATE OR REPLACE FUNCTION sieve_internal.edit_distance(one text, other text)
RETURNS integer
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  a CONSTANT text[] := string_to_array(one, NULL);
  b CONSTANT text[] := string_to_array(other, NULL);
  two_back integer[];
  previous integer[] := ARRAY(SELECT generate_series(0, length(other)));
  costs integer[];
BEGIN
  FOR i IN 1..length(one) LOOP
    costs := ARRAY[i];
    FOR j IN 1..length(other) LOOP
      costs[j + 1] := least(previous[j + 1] + 1, costs[j] + 1, previous[j] + (a[i] <> b[j])::integer,
        CASE WHEN a[i] = b[j - 1] AND a[i - 1] = b[j] THEN two_back[j - 1] + 1 END);
    END LOOP;
    two_back := previous;
    previous := costs;
  END LOOP;
  RETURN previous[length(other) + 1];
END
$$;

-- ' Did you mean "x"?' for the nearest candidate, or '' if none is near.
CREATE OR REPLACE FUNCTION sieve_internal.suggest(typed text, candidates text[])
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce((
  SELECT ' Did you mean ' || sieve_internal.quote_value(candidate) || '?'
  FROM unnest(candidates) WITH ORDINALITY listed(candidate, place),
    LATERAL (SELECT CASE WHEN length(typed) <= 80 AND abs(length(typed) - length(candidate)) <= 3
      THEN sieve_internal.edit_distance(lower(typed), lower(candidate)) END AS distance OFFSET 0) measured
  WHERE distance <= least(3, (length(typed) + 2) / 3) AND distance < length(typed)
  ORDER BY distance, place
  LIMIT 1), '');
