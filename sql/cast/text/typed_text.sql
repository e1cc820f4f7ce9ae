-- What every reader shares: refusing typed text.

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
