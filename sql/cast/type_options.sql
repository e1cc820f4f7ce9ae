-- Applies the option type_options to a value that is already read.

-- What follows the type's name in SQL, such as "(5,2)" or " day to second(3)".
CREATE OR REPLACE FUNCTION sieve_internal.cast_modifier(target text, type_options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  given CONSTANT jsonb := jsonb_strip_nulls(type_options);
  fields CONSTANT text := lower(sieve_internal.tidy_text(given ->> 'fields'));
  digits CONSTANT text := given ->> 'precision';
  fits boolean;
  rule text;
BEGIN
  IF given = '{}' THEN
    RETURN '';
  ELSIF target IN ('text', 'character varying', 'character') THEN
    rule := 'a length from 1 to 9999999';
    fits := given - 'length' = '{}' AND given ->> 'length' ~ '^[1-9][0-9]{0,6}$';
  ELSIF target IN ('numeric', 'sieve.decimal_money') THEN
    rule := 'a precision from 1 to 1000, and a scale from 0 to the precision';
    fits := given - 'precision' - 'scale' = '{}' AND digits ~ '^([1-9][0-9]{0,2}|1000)$'
      AND coalesce(given ->> 'scale', '0') ~ '^[0-9]{1,4}$'
      AND lpad(coalesce(given ->> 'scale', '0'), 4, '0') <= lpad(digits, 4, '0');
  ELSIF target LIKE 'time%' THEN
    rule := 'a precision from 0 to 6';
    fits := given - 'precision' = '{}' AND digits ~ '^[0-6]$';
  ELSIF target = 'interval' THEN
    rule := 'fields such as "day to second", and a precision from 0 to 6 if they end in seconds';
    fits := given - 'precision' - 'fields' = '{}'
      AND (digits IS NULL OR digits ~ '^[0-6]$' AND coalesce(fields, 'second') LIKE '%second')
      AND coalesce(fields, 'second')
        ~ '^((year to )?month|year|day|(day to )?hour|((day|hour) to )?minute|((day|hour|minute) to )?second)$';
  END IF;
  IF fits IS NOT TRUE THEN
    PERFORM sieve_internal.raise_fault('invalid_option', '/options/type_options', format(
      'Type %s takes %s, not %s.', target, coalesce(rule, 'no type_options'), sieve_internal.quote_json(given)));
  END IF;
  RETURN coalesce(' ' || fields, '')
    || coalesce('(' || coalesce(given ->> 'length', digits) || coalesce(',' || (given ->> 'scale'), '') || ')', '');
END
$$;

-- The upper half of an interval's modifier has a bit for each field.
CREATE OR REPLACE FUNCTION sieve_internal.is_minute_to_second(base oid, modifier integer)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN base IN ('interval'::regtype, 'interval[]'::regtype) AND modifier >> 16 = 6144;

-- Passes text that is meant for "minute to second". PostgreSQL reads its 1:30 as 90 seconds in a literal, but as
-- 90 minutes in a cast.
CREATE OR REPLACE FUNCTION sieve_internal.require_whole_clock(value text)
RETURNS text
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  IF value COLLATE "C" ~ '(^|[^[0-9:])[0-9]+:[0-9]+($|[^0-9:.])' THEN
    PERFORM sieve_internal.refuse_value(value, 'interval minute to second',
      'two numbers around a colon may be hours and minutes, or minutes and seconds. Write all three, as in 0:01:30');
  END IF;
  RETURN value;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.fit_type_options(value text, target text, written text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
AS $$
DECLARE
  modifier CONSTANT text := sieve_internal.cast_modifier(target, options -> 'type_options');
  noun CONSTANT text := target || modifier;
  places integer;
  fitted text;
  same boolean;
BEGIN
  IF modifier = '' THEN
    RETURN written;
  ELSIF sieve_internal.cast_family(target) = 'string' THEN
    fitted := left(written, (options #>> '{type_options,length}')::integer);
    same := fitted = written;
  ELSIF target IN ('numeric', 'sieve.decimal_money') THEN
    places := coalesce((options #>> '{type_options,scale}')::integer, 0);
    fitted := round(written::numeric, places)::text;
    same := fitted::numeric = written::numeric;
    IF fitted <> 'NaN'
      AND abs(fitted::numeric) >= 10.0 ^ ((options #>> '{type_options,precision}')::integer - places)
    THEN
      PERFORM sieve_internal.refuse_value(value, noun, 'it is out of range. Raise the precision', '22003');
    END IF;
  ELSE
    IF starts_with(modifier, ' minute to second') THEN
      PERFORM sieve_internal.require_whole_clock(value);
    END IF;
    EXECUTE format('SELECT sieve.format_data($1::%1$s%2$s, $2), $1::%1$s%2$s = $1::%1$s',
      sieve_internal.cast_types() -> target ->> 'cast', modifier) INTO fitted, same USING written, options;
  END IF;
  IF NOT same THEN
    PERFORM sieve_internal.refuse_change(value, noun, fitted, options);
  END IF;
  RETURN fitted;
END
$$;
