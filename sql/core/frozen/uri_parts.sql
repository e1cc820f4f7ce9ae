-- The parts of RFC 3986, or NULL where a part is absent. Users index these, so their results must never change.
-- Collation "C" keeps them the same in every locale.

CREATE OR REPLACE FUNCTION sieve.uri_scheme(value text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN lower(substring(value COLLATE "C", '^([A-Za-z][A-Za-z0-9+.-]*):')) COLLATE "default";

COMMENT ON FUNCTION sieve.uri_scheme(text) IS $$A URI's scheme, in lower case.
Example: SELECT sieve.uri_scheme('https://ana@Example.org:8080/a/b?x=1#top'); -- https$$;

CREATE OR REPLACE FUNCTION sieve.uri_authority(value text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN substring(value COLLATE "C", '^(?:[A-Za-z][A-Za-z0-9+.-]*:)?//([^/?#]*)') COLLATE "default";

COMMENT ON FUNCTION sieve.uri_authority(text) IS $$A URI's user, host and port, as written.
Example: SELECT sieve.uri_authority('https://ana@Example.org:8080/a/b?x=1#top'); -- ana@Example.org:8080$$;

CREATE OR REPLACE FUNCTION sieve.uri_host(value text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN lower(substring(
  value COLLATE "C", '^(?:[A-Za-z][A-Za-z0-9+.-]*:)?//(?:[^/?#]*@)?([[][^]/?#]*[]]|[^:/?#]*)')) COLLATE "default";

COMMENT ON FUNCTION sieve.uri_host(text) IS $$A URI's host, in lower case.
Example: SELECT sieve.uri_host('https://ana@Example.org:8080/a/b?x=1#top'); -- example.org$$;

CREATE OR REPLACE FUNCTION sieve.uri_path(value text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN substring(
  regexp_replace(value COLLATE "C", '^(?:[A-Za-z][A-Za-z0-9+.-]*:)?(?://[^/?#]*)?', ''), '^[^?#]*') COLLATE "default";

COMMENT ON FUNCTION sieve.uri_path(text) IS $$A URI's path, which may be empty.
Example: SELECT sieve.uri_path('https://ana@Example.org:8080/a/b?x=1#top'); -- /a/b$$;

CREATE OR REPLACE FUNCTION sieve.uri_query(value text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN substring(value COLLATE "C", '^[^?#]*[?]([^#]*)') COLLATE "default";

COMMENT ON FUNCTION sieve.uri_query(text) IS $$A URI's query, without the question mark.
Example: SELECT sieve.uri_query('https://ana@Example.org:8080/a/b?x=1#top'); -- x=1$$;

CREATE OR REPLACE FUNCTION sieve.uri_fragment(value text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN substring(value COLLATE "C", '#(.*)') COLLATE "default";

COMMENT ON FUNCTION sieve.uri_fragment(text) IS $$A URI's fragment, without the hash.
Example: SELECT sieve.uri_fragment('https://ana@Example.org:8080/a/b?x=1#top'); -- top$$;
