-- Each run of digits loses its leading zeros and gets its length in front, so that a longer number sorts later.
CREATE OR REPLACE FUNCTION sieve.natural_key(value text)
RETURNS text
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN (
  SELECT coalesce(string_agg(
    coalesce(part[1], length(length(part[2])::text)::text || length(part[2])::text || part[2]), '' ORDER BY n), '')
    COLLATE "default"
  FROM regexp_matches(value COLLATE "C", '([^0-9]+)|0*([0-9]+)', 'g') WITH ORDINALITY parts(part, n));

COMMENT ON FUNCTION sieve.natural_key(text) IS
$$What a natural order sorts by, so that "bay 2" comes before "bay 10". It can be indexed.
Example: SELECT sieve.natural_key('bay 10'); -- bay 1210$$;
