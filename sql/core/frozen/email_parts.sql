-- NULL for text with no @. Users index these, so their results must never change.

CREATE OR REPLACE FUNCTION sieve.email_domain(value text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN strpos(value COLLATE "C", '@') > 0 THEN lower(split_part(value COLLATE "C", '@', -1)) COLLATE "default"
END;

COMMENT ON FUNCTION sieve.email_domain(text) IS $$What follows an email address's last @, in lower case.
Example: SELECT sieve.email_domain('Ana@Example.org'); -- example.org$$;

CREATE OR REPLACE FUNCTION sieve.email_local_part(value text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN substring(value COLLATE "C", '^(.*)@') COLLATE "default";

COMMENT ON FUNCTION sieve.email_local_part(text) IS $$What precedes an email address's last @, as written.
Example: SELECT sieve.email_local_part('Ana@Example.org'); -- Ana$$;
