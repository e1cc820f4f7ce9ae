-- What every reader shares: tidying typed text, and refusing it.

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

-- STABLE, so that the planner never raises it ahead of time from a branch that is not taken.
CREATE OR REPLACE FUNCTION sieve_internal.refuse_value(value text, noun text, cause text, state text DEFAULT '22P02')
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RAISE USING
    ERRCODE = state, MESSAGE = format('Cannot read %s as %s: %s.', sieve_internal.quote_value(value), noun, cause);
END
$$;

-- Returns only if the options allow loss. `remedy` says what allow_loss does about it.
CREATE OR REPLACE FUNCTION sieve_internal.refuse_loss(value text, noun text, cause text, remedy text, options jsonb)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF NOT options @> '{"allow_loss": true}' THEN
    PERFORM sieve_internal.refuse_value(value, noun, format('%s. Set allow_loss to %s', cause, remedy), '22000');
  END IF;
END
$$;

-- The loss to a length, precision or field list.
CREATE OR REPLACE FUNCTION sieve_internal.refuse_change(value text, noun text, changed text, options jsonb)
RETURNS void
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.refuse_loss(
  value, noun, 'it would become ' || sieve_internal.quote_value(changed), 'accept that', options);

-- Tidy text of a length that keeps every pattern after it cheap.
CREATE OR REPLACE FUNCTION sieve_internal.short_text(value text, noun text)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF octet_length(value) > 300 AND length(sieve_internal.trim_spaces(value)) > 300 THEN
    PERFORM sieve_internal.refuse_value(value, noun, 'it is longer than 300 characters');
  END IF;
  RETURN sieve_internal.tidy_text(value);
END
$$;
