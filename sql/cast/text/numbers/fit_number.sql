-- Fits a number to a numeric or money type without loss.

CREATE OR REPLACE FUNCTION sieve_internal.fit_number(value text, target text, digits text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  exact numeric;
  places integer := 0;
  bound numeric;
BEGIN
  IF target IN ('real', 'double precision') THEN
    RETURN sieve_internal.fit_float(value, target, digits, options);
  END IF;
  exact := digits::numeric;
  IF target = 'numeric' THEN
    RETURN exact::text;
  ELSIF exact IN ('NaN', 'Infinity', '-Infinity') THEN
    PERFORM sieve_internal.refuse_value(value, target, 'it is not a finite number', '22003');
  ELSIF target IN ('sieve.decimal_money', 'sieve.multicurrency_money') THEN
    RETURN exact::text;
  ELSIF target = 'money' THEN
    places := scale(0::money::numeric);
  END IF;

  bound := CASE target WHEN 'smallint' THEN 32768 WHEN 'integer' THEN 2147483648 ELSE 9223372036854775808 END;
  IF round(exact * ('1e' || places)::numeric) NOT BETWEEN -bound AND bound - 1 THEN
    PERFORM sieve_internal.refuse_value(value, target, 'it is out of range. Use a wider type', '22003');
  ELSIF round(exact, places) <> exact THEN
    PERFORM sieve_internal.refuse_loss(
      value, target, 'it would become ' || round(exact, places)::text, 'round it', options);
  END IF;
  RETURN CASE WHEN target = 'money' THEN round(exact, places)::money::text ELSE round(exact)::text END;
END
$$;

-- Keeps, checks or drops the currency that came with an amount.
CREATE OR REPLACE FUNCTION sieve_internal.fit_amount(value text, target text, digits text, currency text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  given CONSTANT text := options ->> 'currency';
  settled text := coalesce(currency, given);
  meanings jsonb;
BEGIN
  IF currency IS NOT NULL AND given IS NOT NULL THEN
    settled := sieve_internal.common_currency(currency, given);
    IF settled IS NULL THEN
      PERFORM sieve_internal.refuse_value(value, target, format(
        'it is in %s, but the option currency says %s', currency, given), '22000');
    END IF;
  ELSIF currency IS NOT NULL AND target NOT LIKE '%money' THEN
    PERFORM sieve_internal.refuse_loss(
      value, target, 'its currency would be lost. Use a money type, or set currency', 'drop it', options);
  END IF;
  IF target <> 'sieve.multicurrency_money' THEN
    RETURN sieve_internal.fit_number(value, target, digits, options);
  END IF;

  meanings := sieve_internal.currency_meanings(settled);
  IF settled IS NULL THEN
    PERFORM sieve_internal.refuse_value(value, target, 'it names no currency. Write one, or set currency');
  ELSIF jsonb_array_length(meanings) = 1 THEN
    settled := meanings ->> 0;
  ELSIF given IS NULL THEN
    PERFORM sieve_internal.refuse_value(value, target, format(
      '%s can mean %s or %s. Write the code, or set currency', settled, meanings ->> 0, meanings ->> 1));
  END IF;
  RETURN ROW(sieve_internal.fit_number(value, target, digits, options), settled)::text;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.text_to_number(value text, target text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  spelled record;
  pair sieve.multicurrency_money;
BEGIN
  -- PostgreSQL's own form of the pair, which is not "(12,50)", a negative amount.
  IF target = 'sieve.multicurrency_money' AND value ~ '^ *[(](-?[0-9]+([.][0-9]+)?)?,[^0-9(),]*[)] *$' THEN
    pair := value::sieve.multicurrency_money;
    IF pair.value IS NULL THEN
      PERFORM sieve_internal.refuse_value(value, target, 'it has no amount');
    ELSIF pair.currency IS NOT NULL AND NOT options ? 'currency' THEN
      RETURN pair::text;
    END IF;
    RETURN sieve_internal.fit_amount(value, target, pair.value::text, pair.currency, options);
  END IF;
  spelled := sieve_internal.parse_spelled_number(value, target, options);
  RETURN sieve_internal.fit_amount(value, target, spelled.digits, spelled.currency, options);
END
$$;
