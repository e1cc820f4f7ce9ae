-- A pattern that matches this text and nothing else.
CREATE OR REPLACE FUNCTION sieve_internal.literal_pattern(literal text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN regexp_replace(literal, '[][(){}.*+?^$|' || E'\\\\]', E'\\\\\\&', 'g');

-- The number formats that the options leave open, each with the patterns of its whole part and its fraction.
CREATE OR REPLACE FUNCTION sieve_internal.number_formats(options jsonb)
RETURNS TABLE (separators jsonb, whole text, fraction text)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  point text;
  gap text;
BEGIN
  FOREACH point IN ARRAY CASE WHEN options ? 'decimal_separator' THEN ARRAY[options ->> 'decimal_separator']
    ELSE ARRAY['.', ','] END
  LOOP
    FOREACH gap IN ARRAY CASE WHEN options ? 'group_separator' THEN ARRAY[options ->> 'group_separator']
      ELSE ARRAY[',', '.', ' ', '''', '’'] END
    LOOP
      CONTINUE WHEN gap = point;
      separators := jsonb_build_object('decimal_separator', point, 'group_separator', gap);
      fraction := sieve_internal.literal_pattern(point) || '[0-9]+';
      whole := format('(?:0|[1-9][0-9]*%s)', CASE
        WHEN gap = '' THEN ''
        WHEN gap = ',' THEN '|[1-9][0-9]{0,2}(?:,[0-9]{3})+|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}'
        WHEN gap ~ E'[ \u00a0\u202f\u2009]' THEN E'|[1-9][0-9]{0,2}(?:[ \u00a0\u202f\u2009][0-9]{3})+'
        ELSE format('|[1-9][0-9]{0,2}(?:%s[0-9]{3})+', sieve_internal.literal_pattern(gap))
      END);
      RETURN NEXT;
    END LOOP;
  END LOOP;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.number_readings(options jsonb)
RETURNS jsonb[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  octet CONSTANT text := '(?:1?[0-9]?[0-9]|2[0-4][0-9]|25[0-5])';
  -- Some value must be more than a dialling code (+44), a footnote ((3)), an IP address or a phone number.
  plainly_number CONSTANT text := format('^(?![^0-9]*(?:[+(][0-9]+[)]?%s)[^0-9]*$).*[0-9]', CASE
    WHEN NOT options ? 'group_separator' THEN format('|(?:%1$s[.]){3}%1$s|[0-9]{3}(?:[ .][0-9]{3}){2}', octet) END);
  readings jsonb[] := ARRAY[
    sieve_internal.make_reading('integer', '0|-?[1-9][0-9]{0,9}', shortcut => 'integer'),
    sieve_internal.make_reading('bigint', '0|-?[1-9][0-9]{0,18}', shortcut => 'bigint')];
  written record;
  point text;
  pattern text;
BEGIN
  IF coalesce(options ->> 'decimal_separator', '.') = '.' AND options ->> 'group_separator' IS DISTINCT FROM '.' THEN
    readings := readings || sieve_internal.make_reading('numeric', '-?(?:0|[1-9][0-9]*)(?:[.][0-9]+)?',
      '{"decimal_separator": "."}', '{[.]}', '.', sure => true, shortcut => 'numeric');
  END IF;

  FOR written IN SELECT * FROM sieve_internal.number_formats(options) LOOP
    point := written.separators ->> 'decimal_separator';
    -- A plus before many digits starts a phone number.
    pattern := format('[-−]?%1$s|[(]%1$s[)]|[+](?:0|[1-9][0-9]{0,5})', written.whole);
    readings := readings || ARRAY[
      sieve_internal.make_reading('integer', pattern, written.separators, ARRAY[plainly_number], point),
      sieve_internal.make_reading('bigint', pattern, written.separators, ARRAY[plainly_number], point)];
    -- Only beside a fraction may the sign stand apart or behind, for "- 5" may be an item and "5-" a grade.
    pattern := concat_ws('|', pattern, '[-−+]?' || written.whole || '?' || written.fraction,
      format('[-−+] %1$s|%1$s-|[(]%1$s[)]', written.whole || written.fraction));
    readings := readings || ARRAY[
      sieve_internal.make_reading('numeric', pattern, written.separators, ARRAY[plainly_number], point),
      -- 12E3 alone is as likely a code.
      sieve_internal.make_reading('numeric',
        format('%s|[-+]?(?:0|[1-9][0-9]*)(?:%s)?e[-+]?[0-9]{1,3}', pattern, written.fraction), written.separators,
        ARRAY['e', written.fraction || '|e[-+]'], point)];
  END LOOP;
  RETURN readings;
END
$$;

-- Without the option percent they convert nothing, and serve only for the note that names it.
CREATE OR REPLACE FUNCTION sieve_internal.percentage_readings(options jsonb)
RETURNS jsonb[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  sign CONSTANT text := E'[ \u00a0\u202f]?%';
BEGIN
  RETURN ARRAY(
    SELECT sieve_internal.make_reading('numeric',
      '[-−+]?(?:' || amount || '(?:' || sign || ')?|%' || amount || ')|[(]' || amount || sign || '[)]',
      separators || jsonb_strip_nulls(jsonb_build_object('percent', options -> 'percent')), '{%}',
      separators ->> 'decimal_separator', note => CASE options ->> 'percent'
        WHEN 'fraction' THEN 'Percentages are read as fractions, and numbers without the sign as they are.'
        WHEN 'number' THEN 'The numbers are percentages, which the type does not store.' END)
    FROM sieve_internal.number_formats(options), format('(?:%1$s(?:%2$s)?|%2$s)', whole, fraction) amount);
END
$$;

-- Captures an amount's currency. No code here is also a word or a product, as TOP, ALL, CAD and PHP are.
CREATE OR REPLACE FUNCTION sieve_internal.currency_pattern()
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN E'^[^0-9A-Za-z]*?(?:[0-9][^A-Za-z]*?)?'
  '([A-Z]{0,2}[$]|[$]US|£GB|[£¥￥\u20a0-\u20bf฿]|zł|Kč|kr[.]?|'
  'USD|EUR|GBP|JPY|CHF|CNY|INR|AUD|NZD|HKD|SGD|SEK|NOK|DKK|PLN|CZK|HUF|BRL|MXN|ZAR|KRW)[^A-Za-z]*$';

-- Readings in the one currency that the option names, or else the one most often in the sample.
CREATE OR REPLACE FUNCTION sieve_internal.money_readings(sample text[], options jsonb)
RETURNS jsonb[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  known CONSTANT text := sieve_internal.currency_pattern();
  currency CONSTANT text := coalesce(options ->> 'currency',
    (SELECT mode() WITHIN GROUP (ORDER BY substring(cell COLLATE "C" FROM known)) FROM unnest(sample) cell));
  sign CONSTANT text := sieve_internal.literal_pattern(currency);
  gap CONSTANT text := E'[ \u00a0\u202f]?';
  before CONSTANT text := '(?:' || sign || gap || ')';
  after CONSTANT text := gap || sign;
  plus_minus CONSTANT text := '(?:[-−+]' || gap || ')';
BEGIN
  RETURN ARRAY(
    SELECT sieve_internal.make_reading('sieve.decimal_money',
      concat_ws('|', plus_minus || '?(?:' || before || '?' || amount || '|' || amount || after || ')',
        before || plus_minus || amount,
        '(?:' || before || '?' || amount || '-|' || amount || '-' || after || ')',
        '[(](?:' || before || '?' || amount || '|' || amount || after || ')[)]',
        before || '[(]' || amount || '[)]'),
      separators || jsonb_build_object('currency', currency), ARRAY[sign], separators ->> 'decimal_separator',
      note => format('Amounts are in %s, which the type does not store.', currency))
    FROM sieve_internal.number_formats(options), format('%s(?:%s)?', whole, fraction) amount
    WHERE currency IS NOT NULL);
END
$$;
