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

CREATE OR REPLACE FUNCTION sieve_internal.is_list_of_names(value jsonb)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(jsonb_typeof(value) = 'array' AND value <> '[]' AND NOT value @? 'strict $[*] ? (@.type() != "string")',
  false);

CREATE OR REPLACE FUNCTION sieve_internal.check_declared_key(entry jsonb, path text)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  PERFORM sieve_internal.refuse_unknown_key(entry, '{name,table,columns,foreign_table,foreign_columns}', path, 'a key');
  IF (jsonb_typeof(entry -> 'name') = 'string' AND jsonb_typeof(entry -> 'table') = 'string'
    AND jsonb_typeof(entry -> 'foreign_table') = 'string' AND CASE
      WHEN sieve_internal.is_list_of_names(entry -> 'columns')
        AND sieve_internal.is_list_of_names(entry -> 'foreign_columns')
      THEN jsonb_array_length(entry -> 'columns') = jsonb_array_length(entry -> 'foreign_columns')
    END) IS NOT TRUE
  THEN
    PERFORM sieve_internal.raise_fault('invalid_option', path, format(
      'A declared key needs a "name", a "table" with its "columns", and a "foreign_table" with as many '
      '"foreign_columns", unlike %s.', sieve_internal.quote_json(entry)));
  END IF;
END
$$;

-- What a rule cannot say. Gives false if the whole value is faulty, and raises for a faulty part of it.
CREATE OR REPLACE FUNCTION sieve_internal.check_option_itself(key text, value jsonb, path text)
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  relation record;
BEGIN
  CASE key
    WHEN 'time_zone' THEN
      -- For an unknown region or city, timezone() raises 22023 itself.
      RETURN timezone(sieve_internal.spell_zone(value ->> 0), timestamp '2000-01-01') IS NOT NULL;
    WHEN 'now' THEN RETURN sieve_internal.is_iso_moment(value ->> 0);
    WHEN 'language' THEN RETURN value ->> 0 = ANY (sieve_internal.language_codes());
    WHEN 'alias' THEN RETURN octet_length(value ->> 0) BETWEEN 1 AND 63;
    WHEN 'type_options' THEN
      PERFORM sieve_internal.refuse_unknown_key(value, '{length,precision,scale,fields}', path, key);
    WHEN 'primary_keys' THEN
      RETURN NOT EXISTS (SELECT FROM jsonb_each(value) e WHERE NOT sieve_internal.is_list_of_names(e.value));
    WHEN 'foreign_keys' THEN
      FOR i IN 0..jsonb_array_length(value) - 1 LOOP
        PERFORM sieve_internal.check_declared_key(value -> i, path || '/' || i);
      END LOOP;
    WHEN 'allow_writes' THEN
      IF value - '{insert,update,delete}'::text[] <> '{}' THEN
        PERFORM sieve_internal.refuse_unknown_key(value, '{insert,update,delete}', path, key);
      END IF;
      RETURN coalesce(jsonb_typeof(value -> 'delete'), 'boolean') = 'boolean'
        AND NOT value - 'delete' @? 'strict $.* ? (@.type() != "array" || @[*].type() != "string")';
    WHEN 'allow_relations' THEN
      FOR relation IN
        SELECT sieve_internal.pointer_to(path, e.key) AS at, e.value AS limits FROM jsonb_each(value) e
      LOOP
        CONTINUE WHEN relation.limits = '{}';
        PERFORM sieve_internal.refuse_unknown_key(
          relation.limits, '{allow_columns,scope,allow_relations}', relation.at, 'a relation''s limits');
        PERFORM sieve_internal.check_option(e.key, e.value, relation.at) FROM jsonb_each(relation.limits) e;
      END LOOP;
  END CASE;
  RETURN true;
END
$$;

-- Tells whether an option is set, and raises if it is faulty. With no EXCEPTION block, it may run in a parallel plan.
CREATE OR REPLACE FUNCTION sieve_internal.check_option(key text, value jsonb, path text)
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  rule CONSTANT jsonb := sieve_internal.option_rules() -> key;
  fits boolean := jsonb_typeof(value) = rule ->> 'type';
BEGIN
  IF fits THEN
    IF rule ? 'holds' THEN
      fits := NOT jsonb_path_exists(value, 'strict $.**{1} ? (@.type() != $holds)', rule);
    ELSIF rule ? 'choices' THEN
      fits := rule -> 'choices' @> value;
    ELSIF rule ? 'pattern' THEN
      fits := value ->> 0 ~ (rule ->> 'pattern');
    END IF;
    IF fits AND rule ? 'has_own_check' THEN
      fits := sieve_internal.check_option_itself(key, value, concat(path, '/', key));
    END IF;
  END IF;

  IF fits THEN
    RETURN true;
  ELSIF rule IS NULL THEN
    PERFORM sieve_internal.refuse_unknown_key(jsonb_build_object(key, value),
      ARRAY(SELECT jsonb_object_keys(sieve_internal.option_rules())), path, 'options');
  -- Null means "not set", but never for a guard, which a slip must not lift.
  ELSIF value <> 'null' OR rule ? 'guard' THEN
    PERFORM sieve_internal.raise_fault('invalid_option', path || '/' || key, format(
      'Option %s must be %s, not %s.%s', key, rule ->> 'is', sieve_internal.quote_json(value),
      sieve_internal.suggest(
        sieve_internal.json_string(value), ARRAY(SELECT jsonb_array_elements_text(rule -> 'choices')))));
  END IF;
  RETURN false;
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
