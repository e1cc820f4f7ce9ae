-- Evens out the spaces and marks in text that people type or paste.

-- Unicode's white space.
CREATE OR REPLACE FUNCTION sieve_internal.space_characters()
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN E' \t\n\r\f\u000B\u0085\u00A0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A'
  '\u2028\u2029\u202F\u205F\u3000';

-- Zero-width spaces, byte-order marks and direction marks, which come along with pasted text.
CREATE OR REPLACE FUNCTION sieve_internal.invisible_characters()
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN E'\u061C\u200B\u200E\u200F\u202A\u202B\u202C\u2060\uFEFF';

CREATE OR REPLACE FUNCTION sieve_internal.trim_spaces(value text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN btrim(value, sieve_internal.space_characters() || sieve_internal.invisible_characters());

-- Gives single plain spaces, hyphens and apostrophes, and no space at either end.
CREATE OR REPLACE FUNCTION sieve_internal.tidy_text(value text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN value COLLATE "C" ~ '^[!-~]+( [!-~]+)*$' THEN value
  ELSE btrim(regexp_replace(
    translate(value, E'\u2212\u2010\u2011\u2013\u2019\u02BC' || sieve_internal.invisible_characters(), '----''''')
      COLLATE "C",
    '[' || sieve_internal.space_characters() || ']+', ' ', 'g'))
END;
