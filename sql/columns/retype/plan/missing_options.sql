-- Alone, 1.234 is read with a decimal point. Beside 7,5 that would be a thousand times too small.
CREATE OR REPLACE FUNCTION sieve_internal.explain_mixed_separators(subject jsonb)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  -- With AND, the planner would try the regular expression first.
  with_comma CONSTANT text[] := sieve_internal.find_cells(subject, format(
    'CASE WHEN %1$s OPERATOR(pg_catalog.~~) %2$L OR %1$s OPERATOR(pg_catalog.~~) %3$L THEN %4$s END',
    subject ->> 'cell', '%,%', '%.%.%',
    sieve_internal.build_match(subject, '[0-9],([0-9][0-9]?|[0-9]{4,})[^0-9.,]*$|[0-9][.][0-9]{3}[.,][0-9]')), 1);
  with_point text[];
BEGIN
  IF with_comma <> '{}' THEN
    with_point := sieve_internal.find_cells(subject,
      sieve_internal.build_match(subject, '^[^0-9]*[1-9][0-9]{0,2}[.][0-9]{3}[^0-9]*$'), 1);
  END IF;
  RETURN CASE WHEN with_point <> '{}' THEN format('decimal_separator says what the point in %s means beside %s.',
    sieve_internal.quote_value(with_point[1]), sieve_internal.quote_value(with_comma[1])) END;
END
$$;

-- A type that stores no currency would make $5 equal to €5.
CREATE OR REPLACE FUNCTION sieve_internal.explain_mixed_currencies(subject jsonb)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  currency CONSTANT text := format('pg_catalog.substring(%s, %L)', subject ->> 'cell',
    sieve_internal.currency_pattern());
  one CONSTANT text := (sieve_internal.find_cells(subject, currency || ' IS NOT NULL', 1))[1];
  sign CONSTANT text := rtrim(substring(one COLLATE "C" FROM sieve_internal.currency_pattern()), '.');
  other text;
BEGIN
  IF one IS NOT NULL THEN
    -- Capturing is slow, so it is kept for values with more than that sign and a number.
    other := (sieve_internal.find_cells(subject, format(
      'CASE WHEN pg_catalog.btrim(%1$s, %2$L) OPERATOR(pg_catalog.<>) ALL (%3$L) '
      'THEN pg_catalog.rtrim(%4$s, %5$L) OPERATOR(pg_catalog.<>) %6$L END',
      subject ->> 'cell', '0123456789.,-() ', ARRAY[sign, ''], currency, '.', sign), 1))[1];
  END IF;
  RETURN CASE WHEN other IS NOT NULL THEN format(
    'currency names the one currency of %s and %s, or allow_loss drops the difference.',
    sieve_internal.quote_value(one), sieve_internal.quote_value(other)) END;
END
$$;

-- Why a change would have to guess without a further option; NULL if it would not.
CREATE OR REPLACE FUNCTION sieve_internal.explain_missing_option(change sieve_internal.type_change)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  options CONSTANT jsonb := change.options;
  subject jsonb := sieve_internal.make_subject(change.rel, change.name, change.caller_path);
  source text := sieve_internal.cast_source(change.source);
  target text := sieve_internal.cast_source(change.target);
  missing text;
BEGIN
  IF sieve_internal.converts_elements(change) THEN
    source := sieve_internal.cast_source(sieve_internal.item_type_of(change.source));
    target := sieve_internal.cast_source(sieve_internal.item_type_of(change.target));
    subject := subject || jsonb_build_object('table', format(
      '(SELECT pg_catalog.unnest(%1$I) AS %1$I FROM %2$s) elements', change.name, subject ->> 'table'));
  END IF;
  IF change.crosses_zones AND NOT options ? 'time_zone' THEN
    missing := 'time_zone says where its clock times are, such as UTC or Europe/Paris.';
  ELSIF sieve_internal.cast_family(source) = 'string'
    AND sieve_internal.cast_family(target) IN ('number', 'money') THEN
    IF sieve_internal.given_decimal_separator(options) IS NULL THEN
      missing := sieve_internal.explain_mixed_separators(subject);
    END IF;
    IF missing IS NULL AND target IN ('money', 'sieve.decimal_money')
      AND NOT options ? 'currency' AND NOT options @> '{"allow_loss": true}' THEN
      missing := sieve_internal.explain_mixed_currencies(subject);
    END IF;
  END IF;
  RETURN format('Column %s cannot become %s until the option ', change.title, change.label) || missing;
END
$$;
