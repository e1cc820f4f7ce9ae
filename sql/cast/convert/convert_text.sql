-- The general path from any other type: write the value exactly, then fit it to the target.

-- Text that reads back to the same value under any of these settings.
CREATE OR REPLACE FUNCTION sieve_internal.write_exactly(value anyelement, as_json boolean DEFAULT false)
RETURNS text
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
SET DateStyle = 'ISO'
SET IntervalStyle = 'postgres'
SET extra_float_digits = 1
SET bytea_output = 'hex'
AS $$
BEGIN
  RETURN CASE WHEN as_json THEN to_jsonb(value)::text ELSE value::text END;
END
$$;

-- A large float prints with zeros in place of its last digits, and an integer has room for the real ones.
CREATE OR REPLACE FUNCTION sieve_internal.whole_float_digits(written text, source text)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  number float8 := written::float8;
BEGIN
  IF source = 'real' THEN
    number := written::real;
  END IF;
  IF number = trunc(number) AND number >= -(2 ^ 63) AND number < 2 ^ 63 THEN
    RETURN number::bigint::text;
  END IF;
  RETURN written;
END
$$;

-- A JSON string is read as text and a JSON number as numeric. JSON's null is NULL.
CREATE OR REPLACE FUNCTION sieve_internal.convert_json(value jsonb, target text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  kind CONSTANT text := jsonb_typeof(value);
  source CONSTANT text := CASE kind WHEN 'number' THEN 'numeric' WHEN 'boolean' THEN 'boolean' ELSE 'text' END;
BEGIN
  IF kind = 'object' AND target = 'sieve.multicurrency_money' AND value - 'value' - 'currency' = '{}' THEN
    IF NOT value ? 'value' OR jsonb_typeof(value -> 'currency') NOT IN ('string', 'null') THEN
      PERFORM sieve_internal.refuse_value(value::text, target, 'it must be like {"value": 12.5, "currency": "EUR"}');
    END IF;
    RETURN sieve_internal.fit_amount(value::text, target,
      sieve_internal.convert_json(value -> 'value', 'numeric', options), value ->> 'currency', options);
  ELSIF kind IN ('object', 'array') OR NOT sieve_internal.can_convert_with(source, target, options) THEN
    PERFORM sieve_internal.refuse_value(sieve_internal.quote_json(value), target, concat('it is a JSON ', kind,
      CASE WHEN sieve_internal.needs_epoch_unit(source, target) THEN '. Set epoch_unit to say what it counts' END));
  END IF;
  RETURN sieve_internal.convert_text((value #>> '{}') COLLATE "C", source, target, options);
END
$$;

-- `written` is write_exactly's text for a value of type `source`, so options on how people write do not apply.
CREATE OR REPLACE FUNCTION sieve_internal.convert_text(written text, source text, target text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
AS $$
DECLARE
  family CONSTANT text := sieve_internal.cast_family(source);
  pair sieve.multicurrency_money;
  converted text;
BEGIN
  IF family = 'string' THEN
    RETURN sieve_internal.read_value(written, target, options);
  ELSIF family = 'json' AND sieve_internal.cast_family(target) = 'json' THEN
    RETURN sieve_internal.read_value(written, target, options - 'null_values');
  ELSIF sieve_internal.cast_family(target) = 'string' THEN
    IF source = 'timestamp with time zone' AND options ? 'time_zone' THEN
      written := replace(replace(sieve.format_data(written::timestamptz, options), ' AD', ''), 'T', ' ');
    END IF;
    RETURN sieve_internal.read_value(written, target, options);
  ELSIF family = 'json' THEN
    RETURN sieve_internal.convert_json(
      sieve_internal.read_value(written, 'jsonb', options - 'type_options' - 'null_values')::jsonb, target, options);
  ELSIF source = target OR source = 'date' AND target = 'timestamp without time zone' THEN
    converted := written;
  ELSIF source = 'boolean' THEN
    converted := written::boolean::integer::text;
  ELSIF target = 'boolean' THEN
    IF written::numeric NOT IN (0, 1) THEN
      PERFORM sieve_internal.refuse_loss(
        written, target, 'only 0 and 1 are false and true', 'take it as true', options);
    END IF;
    converted := (written::numeric <> 0)::text;
  ELSIF source = 'sieve.multicurrency_money' THEN
    pair := written::sieve.multicurrency_money;
    IF pair.currency IS NOT NULL AND NOT options ? 'currency' THEN
      PERFORM sieve_internal.refuse_loss(
        written, target, 'its currency would be lost. Set currency to the one that it is in', 'drop it', options);
    END IF;
    converted := sieve_internal.fit_amount(written, target, pair.value::text, pair.currency, options);
  ELSIF sieve_internal.needs_epoch_unit(source, target) THEN
    converted := sieve_internal.epoch_to_moment(written, target, written::numeric, options);
  ELSIF source IN ('real', 'double precision') AND target IN ('integer', 'bigint') THEN
    converted := sieve_internal.fit_number(
      written, target, sieve_internal.whole_float_digits(written, source), options);
  ELSIF family IN ('number', 'money') THEN
    converted := sieve_internal.fit_amount(written, target,
      CASE WHEN source = 'money' THEN written::money::numeric::text ELSE written END, NULL, options);
  ELSIF source = 'timestamp without time zone' AND target = 'date' AND written LIKE '% 00:00:00' THEN
    converted := left(written, -9);
  ELSIF source = 'interval' THEN
    IF written !~ '^([01][0-9]|2[0-3]):|^24:00:00$' THEN
      PERFORM sieve_internal.refuse_value(written, target, 'it is not a duration from 0 to 24 hours', '22008');
    END IF;
    converted := written;
  ELSE
    RETURN sieve_internal.read_value(written, target, options - 'null_values');
  END IF;
  IF options ? 'type_options' THEN
    RETURN sieve_internal.fit_type_options(written, target, converted, options);
  END IF;
  RETURN converted;
END
$$;
