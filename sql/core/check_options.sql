-- Every option, with the JSON type of its value, what a message says it must be, and its choices if it has any.
-- A guard limits what a query may see.
CREATE OR REPLACE FUNCTION sieve_internal.option_rules()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN $json${
  "now": {"type": "string", "is": "an ISO 8601 moment such as 2024-03-13T15:00:00Z"},
  "time_zone": {"type": "string", "is": "an IANA name such as Europe/Paris, or an offset such as +05:30"},
  "week_start": {"type": "string", "is": "a weekday from monday to sunday",
    "choices": ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"]},
  "date_order": {"type": "string", "is": "dmy, mdy or ymd", "choices": ["dmy", "mdy", "ymd"]},
  "two_digit_year_max": {"type": "number", "is": "a year from 100 to 9999"},
  "decimal_separator": {"type": "string", "is": "one character that is no digit, letter, sign or space"},
  "group_separator": {"type": "string", "is": "one character that is no digit, letter or sign, or empty for none"},
  "currency": {"type": "string", "is": "a currency's sign or code, such as $ or EUR"},
  "fiscal_year_start": {"type": "number", "is": "a month from 1 to 12"},
  "language": {"type": "string", "is": "the code of a language that the casts know, such as de or fr"},
  "null_values": {"type": "array", "is": "a list of the texts that mean NULL, such as [\"NA\"]"},
  "percent": {"type": "string", "is": "fraction or number", "choices": ["fraction", "number"]},
  "epoch_unit": {"type": "string", "is": "seconds, milliseconds or spreadsheet",
    "choices": ["seconds", "milliseconds", "spreadsheet"]},
  "allow_loss": {"type": "boolean", "is": "true or false"},
  "type_options": {"type": "object", "is": "an object with length, precision, scale or fields"},
  "format": {"type": "string", "is": "canonical or iso", "choices": ["canonical", "iso"]},
  "alias": {"type": "string", "is": "a name of 1 to 63 bytes"},
  "allow_columns": {"type": "array", "is": "a list of column names", "guard": true},
  "allow_functions": {"type": "array", "is": "a list of function ids", "guard": true},
  "allow_relations": {"type": "object", "is": "an object with one object of limits for each relation", "guard": true},
  "scope": {"type": "object", "is": "a filter", "guard": true},
  "max_limit": {"type": "number", "is": "a whole number from 1 to 999999999"}
}$json$::jsonb;

CREATE OR REPLACE FUNCTION sieve_internal.is_iso_moment(moment text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN moment ~ ('^(?!0000)[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])'
    '([T ]([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9]([.][0-9]{1,9})?)?'
    '( ?(Z|[+-](0[0-9]|1[0-5])(:?[0-5][0-9]|:[0-5][0-9]:[0-5][0-9])?))?)?( AD)?$')
  THEN substr(moment, 9, 2)::integer = date_part('day',
    make_date(left(moment, 4)::integer, substr(moment, 6, 2)::integer, 1) + (substr(moment, 9, 2)::integer - 1))
  ELSE false
END;

-- Tells whether an option is set, and raises if it is faulty. With no EXCEPTION block, it may run in a parallel plan.
CREATE OR REPLACE FUNCTION sieve_internal.check_option(key text, value jsonb, path text)
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  rule CONSTANT jsonb := sieve_internal.option_rules() -> key;
  written CONSTANT text := value #>> '{}';
  fits boolean := jsonb_typeof(value) = rule ->> 'type';
  relation record;
BEGIN
  IF rule IS NULL THEN
    PERFORM sieve_internal.refuse_unknown_key(jsonb_build_object(key, value),
      ARRAY(SELECT jsonb_object_keys(sieve_internal.option_rules())), path, 'options');
  END IF;
  -- Null means "not set", but never for a guard, which a slip must not lift.
  IF value = 'null' AND NOT rule ? 'guard' THEN
    RETURN false;
  END IF;

  IF fits AND rule ? 'choices' THEN
    fits := rule -> 'choices' ? written;
  ELSIF fits THEN
    fits := CASE key
      WHEN 'now' THEN sieve_internal.is_iso_moment(written)
      -- For an unknown region or city, timezone() raises 22023 itself.
      WHEN 'time_zone' THEN timezone(sieve_internal.spell_zone(written), timestamp '2000-01-01') IS NOT NULL
      WHEN 'two_digit_year_max' THEN written ~ '^[0-9]{3,4}$'
      WHEN 'decimal_separator' THEN written ~ '^[^0-9A-Za-z()[:space:]+-]$'
      WHEN 'group_separator' THEN written ~ '^[^0-9A-Za-z()+-]?$'
      WHEN 'currency' THEN written ~ '^[^0-9()[:space:]+-]{1,12}$'
      WHEN 'fiscal_year_start' THEN written ~ '^([1-9]|1[0-2])$'
      WHEN 'language' THEN written = ANY (sieve_internal.language_codes())
      WHEN 'null_values' THEN NOT value @? 'strict $[*] ? (@.type() != "string")'
      WHEN 'alias' THEN octet_length(written) BETWEEN 1 AND 63
      WHEN 'max_limit' THEN written ~ '^[1-9][0-9]{0,8}$'
      WHEN 'allow_columns' THEN NOT value @? 'strict $[*] ? (@.type() != "string")'
      WHEN 'allow_functions' THEN NOT value @? 'strict $[*] ? (@.type() != "string")'
      WHEN 'allow_relations' THEN NOT value @? 'strict $.* ? (@.type() != "object")'
      ELSE true
    END;
  END IF;
  IF NOT fits THEN
    PERFORM sieve_internal.raise_fault('invalid_option', path || '/' || key, format(
      'Option %s must be %s, not %s.%s', key, rule ->> 'is', sieve_internal.quote_json(value),
      sieve_internal.suggest(written, ARRAY(SELECT jsonb_array_elements_text(rule -> 'choices')))));
  END IF;

  IF key = 'type_options' THEN
    PERFORM sieve_internal.refuse_unknown_key(value, '{length,precision,scale,fields}', path || '/' || key, key);
  ELSIF key = 'allow_relations' THEN
    FOR relation IN
      SELECT sieve_internal.pointer_to(path || '/allow_relations', e.key) AS at, e.value AS limits
      FROM jsonb_each(value) e
    LOOP
      PERFORM sieve_internal.refuse_unknown_key(
        relation.limits, '{allow_columns,scope,allow_relations}', relation.at, 'a relation''s limits');
      PERFORM sieve_internal.check_option(e.key, e.value, relation.at) FROM jsonb_each(relation.limits) e;
    END LOOP;
  END IF;
  RETURN true;
END
$$;

-- Gives the options without their nulls, or raises.
CREATE OR REPLACE FUNCTION sieve_internal.validate_options(options jsonb)
RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  keys jsonb;
  key text;
BEGIN
  IF jsonb_typeof(options) IS DISTINCT FROM 'object' THEN
    PERFORM sieve_internal.raise_fault('invalid_option', '/options', format(
      'Options must be a JSON object, not %s. Pass {} for none.', coalesce(left(options::text, 80), 'NULL')));
  END IF;
  keys := jsonb_path_query_array(options, '$.keyvalue().key');
  FOR i IN 0..jsonb_array_length(keys) - 1 LOOP
    key := keys ->> i;
    IF NOT sieve_internal.check_option(key, options -> key, '/options') THEN
      options := options - key;
    END IF;
  END LOOP;
  IF options -> 'decimal_separator' = options -> 'group_separator' THEN
    PERFORM sieve_internal.raise_fault('invalid_option', '/options/group_separator', format(
      'Options decimal_separator and group_separator are both %s. They must differ.', options -> 'group_separator'));
  END IF;
  RETURN options;
END
$$;

-- IMMUTABLE, so that constant options are checked once, by the planner, and not for each row.
CREATE OR REPLACE FUNCTION sieve_internal.check_options(options jsonb)
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN options = '{}' THEN options ELSE sieve_internal.validate_options(options) END;

-- Gives an unknown region or city the code and path that other faults have. It takes a subtransaction, so it is not for
-- what runs once per row.
CREATE OR REPLACE FUNCTION sieve_internal.check_zoned_options(options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  detail text;
BEGIN
  RETURN sieve_internal.validate_options(options);
EXCEPTION WHEN invalid_parameter_value THEN
  GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL;
  IF detail <> '' THEN
    RAISE;
  END IF;
  PERFORM sieve_internal.raise_fault('invalid_option', '/options/time_zone', format(
    'Option time_zone must be %s, not %s.%s', sieve_internal.option_rules() #>> '{time_zone,is}',
    sieve_internal.quote_json(options -> 'time_zone'),
    sieve_internal.suggest(options ->> 'time_zone', ARRAY(SELECT name FROM pg_timezone_names ORDER BY name))));
  RETURN NULL;
END
$$;
