-- Outside strings, JSON has one colon for each key.
CREATE OR REPLACE FUNCTION sieve_internal.count_json_keys(written text)
RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN octet_length(regexp_replace(replace(replace(written, E'\\\\', ''), E'\\"', ''), '"[^"]*"|[^":]+', '', 'g'));

-- A quick proof that jsonb dropped no key: one would take a colon with it, unless an escaped one made up for it.
-- It names `written` once, so that it inlines.
CREATE OR REPLACE FUNCTION sieve_internal.has_same_colons(typed text, written text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN typed COLLATE "C" NOT LIKE '%u003%'
  AND cardinality(string_to_array(typed COLLATE "C", ':')) = cardinality(string_to_array(written COLLATE "C", ':'));

-- Whether text may hold a number such as 1e131000, which PostgreSQL writes out with all its zeros.
CREATE OR REPLACE FUNCTION sieve_internal.has_huge_exponent(written text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN written COLLATE "C" ~ '(?:^|[^0-9A-Za-z-])-?[0-9.]+[eE][+-]?[0-9][0-9][0-9][0-9]+(?:[^0-9A-Za-z-]|$)';

CREATE OR REPLACE FUNCTION sieve_internal.text_to_json(value text, target text, trimmed text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  checked text := trimmed;
  written text;
BEGIN
  -- PostgreSQL's own message says where JSON goes wrong, but not which value it was.
  IF left(trimmed, 1) || right(trimmed, 1) NOT IN ('{}', '[]', '""')
    AND trimmed !~ '^(true|false|null|-?(0|[1-9][0-9]*)([.][0-9]+)?([eE][+-]?[0-9]+)?)$'
  THEN
    PERFORM sieve_internal.refuse_value(value, target, 'it is not JSON. A string needs double quotes around it');
  ELSIF left(trimmed, 100) ~ '^[{][[:space:]]*[^"}[:space:]]|^[[][[:space:]]*[^]["{0-9tfn[:space:]-]'
    OR right(trimmed, 100) ~ ',[[:space:]]*[]}]$'
  THEN
    PERFORM sieve_internal.refuse_value(
      value, target, 'it is not JSON. Keys and strings need double quotes, and no comma may end a list');
  ELSIF target = 'json' THEN
    RETURN trimmed::json::text;
  ELSIF sieve_internal.has_huge_exponent(trimmed) THEN
    -- It stays as it is, and its keys are checked on a copy without the exponents.
    checked := regexp_replace(trimmed, $re$("(?:[^"\\]|\\.)*")|[eE][+-]?[0-9]+$re$, $r$\1$r$, 'g');
    PERFORM trimmed::jsonb IS NULL;
  END IF;
  written := checked::jsonb::text;
  IF NOT sieve_internal.has_same_colons(checked, written) THEN
    IF sieve_internal.count_json_keys(checked) <> sieve_internal.count_json_keys(written) THEN
      PERFORM sieve_internal.refuse_loss(value, target, 'an object in it repeats a key', 'keep the last', options);
    END IF;
  END IF;
  RETURN CASE WHEN checked = trimmed THEN written ELSE trimmed END;
END
$$;
