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

-- The options for a value that is only compared: a filter's literal, a key or an expected value. Checked options hold
-- no nulls, so the null tells refuse_loss that allow_loss is no way out.
CREATE OR REPLACE FUNCTION sieve_internal.options_for_comparing(options jsonb)
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN options - '{null_values,type_options}'::text[] || '{"allow_loss": null}';

-- Returns only if the options allow loss. `remedy` says what allow_loss does about it.
CREATE OR REPLACE FUNCTION sieve_internal.refuse_loss(value text, noun text, cause text, remedy text, options jsonb)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF options @> '{"allow_loss": null}' THEN
    PERFORM sieve_internal.refuse_value(value, noun, cause, '22000');
  ELSIF NOT options @> '{"allow_loss": true}' THEN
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

-- The texts of the option null_values, without their padding.
CREATE OR REPLACE FUNCTION sieve_internal.null_markers(options jsonb)
RETURNS text[]
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  markers text[] := '{}';
BEGIN
  FOR place IN 0..jsonb_array_length(options -> 'null_values') - 1 LOOP
    markers := markers || sieve_internal.trim_spaces(options -> 'null_values' ->> place);
  END LOOP;
  RETURN markers;
END
$$;

-- Takes text without padding. Constant options fold it to one comparison, or away.
CREATE OR REPLACE FUNCTION sieve_internal.is_null_marker(value text, options jsonb)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN jsonb_typeof(options -> 'null_values') = 'array'
    THEN value COLLATE "C" = ANY (sieve_internal.null_markers(options))
  ELSE false
END;

-- Text with every digit as 0, for LIKE. A connection keeps only 32 compiled regular expressions, and a path that runs
-- more compiles all of them again for each row. So LIKE stands before every pattern that most values do not need.
CREATE OR REPLACE FUNCTION sieve_internal.digits_as_zeros(typed text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN translate(typed, '123456789', '000000000');
