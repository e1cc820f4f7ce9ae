-- Turns a number as people write it into the digits that PostgreSQL reads.

-- The decimal separator that the options name or imply; NULL if they leave it open.
CREATE OR REPLACE FUNCTION sieve_internal.given_decimal_separator(options jsonb)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(
  options ->> 'decimal_separator', CASE options ->> 'group_separator' WHEN '.' THEN ',' WHEN ',' THEN '.' END);

-- Takes digits and separators, with no sign or exponent.
CREATE OR REPLACE FUNCTION sieve_internal.resolve_separators(value text, noun text, body text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  marks CONSTANT text := translate(body, '0123456789', '');
  given_group CONSTANT text := options ->> 'group_separator';
  point text := sieve_internal.tidy_text(sieve_internal.given_decimal_separator(options));
  whole text;
  fraction text;
  grouper text;
BEGIN
  IF point IS NULL AND right(marks, 1) IN ('.', ',') AND strpos(marks, right(marks, 1)) = length(marks) THEN
    point := right(marks, 1);
    IF given_group IS NULL AND body ~ '^[1-9][0-9]{0,2},[0-9]{3}$' THEN
      PERFORM sieve_internal.refuse_value(value, noun, format(
        'it can mean %s or %s. Set decimal_separator or group_separator',
        replace(body, ',', ''), replace(body, ',', '.')));
    END IF;
  END IF;
  whole := split_part(body, coalesce(point, ''), 1);
  fraction := substr(body, length(whole) + 2);
  grouper := left(ltrim(whole, '0123456789'), 1);

  IF ltrim(fraction, '0123456789') <> '' OR grouper <> '' AND NOT (
    CASE
      WHEN given_group IS NULL THEN grouper IN (',', '.', ' ', '''')
      WHEN given_group = '' THEN false
      ELSE btrim(grouper) = sieve_internal.tidy_text(given_group)
    END
    -- Groups of three, or India's groups of two before the last, which take commas.
    AND (translate(whole, grouper || ',', ',?') ~ '^[1-9][0-9]{0,2}(,[0-9]{3})+$'
      OR whole ~ '^[1-9][0-9]?(,[0-9]{2})+,[0-9]{3}$'))
  THEN
    PERFORM sieve_internal.refuse_value(value, noun, CASE
      WHEN body ~ '[0-9.][eE][+-]?[0-9]+$' THEN 'its exponent has more than four digits'
      WHEN marks ~ '[A-Za-z/:+-]' THEN 'it has other characters among its digits'
      WHEN options ?| '{decimal_separator,group_separator}' THEN
        'its digits are not grouped as the options decimal_separator and group_separator say'
      ELSE 'its digits are not in groups of three. Correct it, or set decimal_separator and group_separator'
    END);
  END IF;
  RETURN replace(whole, grouper, '') || CASE WHEN fraction = '' THEN '' ELSE '.' || fraction END;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.resolve_percentage(value text, noun text, digits text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF noun LIKE '%money' THEN
    PERFORM sieve_internal.refuse_value(value, noun, 'a percentage is no amount of money');
  ELSIF NOT options ? 'percent' THEN
    PERFORM sieve_internal.refuse_value(
      value, noun, 'percentages can mean the number or a hundredth of it. Set percent to number or fraction');
  END IF;
  RETURN CASE options ->> 'percent' WHEN 'fraction' THEN (digits::numeric * 0.01)::text ELSE digits END;
END
$$;

-- The currency that stands before or after a number, in its narrowest spelling; NULL if there is none.
CREATE OR REPLACE FUNCTION sieve_internal.parse_currency(value text, noun text, affixes text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  word text;
  currency text;
BEGIN
  FOREACH word IN ARRAY array_remove(string_to_array(translate(affixes, '()+-', '    '), ' '), '') LOOP
    IF NOT sieve_internal.is_currency(word) AND upper(word) IS DISTINCT FROM upper(options ->> 'currency') THEN
      PERFORM sieve_internal.refuse_value(value, noun, CASE
        WHEN word ~ '^[[:punct:]]' THEN format('%s is no part of a number', sieve_internal.quote_value(word))
        ELSE format('%s is no part of a number. If it is a currency, set currency', sieve_internal.quote_value(word))
      END);
    END IF;
    currency := sieve_internal.common_currency(coalesce(currency, word), word);
    IF currency IS NULL THEN
      PERFORM sieve_internal.refuse_value(value, noun, 'it names two currencies');
    END IF;
  END LOOP;
  RETURN currency;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.parse_spelled_number(
  value text, noun text, options jsonb, OUT digits text, OUT currency text)
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  point CONSTANT text := sieve_internal.given_decimal_separator(options);
  typed text := btrim(value);
  before text;
  body text;
  after text;
  signs text;
  exponent text := '';
  is_percentage boolean := false;
BEGIN
  IF coalesce(point, '.') = '.' AND typed ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]{1,4})?$'
    AND length(typed) <= 150000
  THEN
    digits := typed;
    RETURN;
  END IF;
  typed := sieve_internal.short_text(value, noun);
  before := split_part(sieve_internal.digits_as_zeros(typed), '0', 1);
  IF before = typed THEN
    IF lower(typed) !~ '^(nan|[+-]?(inf|infinity|∞))$' THEN
      PERFORM sieve_internal.refuse_value(value, noun, 'it has no digits');
    END IF;
    digits := replace(typed, '∞', 'Infinity')::numeric::text;
    RETURN;
  END IF;
  after := split_part(sieve_internal.digits_as_zeros(typed), '0', -1);
  body := substr(typed, length(before) + 1, length(typed) - length(before) - length(after));

  -- The point of ".5" belongs to the number, that of "Rs.5" to the currency.
  IF right(before, 1) IN ('.', ',', point) AND before !~ '[A-Za-z][.]$' THEN
    body := '0' || right(before, 1) || body;
    before := left(before, -1);
  END IF;
  -- The dash of "5,-" stands for no cents, and is no minus.
  IF after ~ '^[.,]-' THEN
    body := body || left(after, 1) || '00';
    after := ltrim(substr(after, 2), '-');
  ELSIF left(after, 1) = coalesce(point, '.') THEN
    body := body || left(after, 1);
    after := substr(after, 2);
  END IF;
  IF body ~ '[0-9.][eE][+-]?[0-9]{1,4}$' THEN
    exponent := 'e' || split_part(lower(body), 'e', -1);
    body := left(body, -length(exponent));
  END IF;

  signs := before || '0' || after;
  IF translate(signs, '()+- ', '') IN ('0%', '%0') OR translate(signs, '()+- ', '') = '0％' THEN
    is_percentage := true;
    signs := translate(signs, '%％', '');
  ELSIF translate(signs, '()+- ', '') <> '0' THEN
    currency := sieve_internal.parse_currency(value, noun, before || ' ' || after, options);
    signs := regexp_replace(signs, '[^0()+-]', '', 'g');
  END IF;
  signs := replace(signs, ' ', '');
  IF signs NOT IN ('0', '+0', '-0', '0-', '(0)') THEN
    PERFORM sieve_internal.refuse_value(value, noun, 'a number takes one sign, or one pair of brackets');
  END IF;
  digits := CASE WHEN signs IN ('0', '+0') THEN '' ELSE '-' END
    || sieve_internal.resolve_separators(value, noun, body, options) || exponent;
  IF is_percentage THEN
    digits := sieve_internal.resolve_percentage(value, noun, digits, options);
  END IF;
END
$$;
