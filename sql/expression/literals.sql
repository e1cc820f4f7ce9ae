-- Stands for a literal that cannot be read. The fault is returned, not raised, so that check_filter can report every
-- literal of a call.
CREATE OR REPLACE FUNCTION sieve_internal.faulty_literal(
  target regtype, path text, message text, state text DEFAULT NULL)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN sieve_internal.constant_term(NULL, target) || jsonb_build_object('faults', jsonb_build_array(
    jsonb_build_object('code', 'invalid_value', 'path', path, 'message', message, 'state', state)));
END
$$;

-- Reads text as the first of the types that takes it. If none does, the fault is the first type's.
CREATE OR REPLACE FUNCTION sieve_internal.read_first(written text, targets regtype[], path text, options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  target regtype;
  portable text;
  first_message text;
  first_state text;
BEGIN
  -- A filter compares with what was typed, never with a rounded or cut value.
  options := options - '{allow_loss,type_options}'::text[];
  FOREACH target IN ARRAY targets LOOP
    BEGIN
      -- Results show an amount with its currency as an object.
      IF target = 'sieve.multicurrency_money'::regtype AND starts_with(written, '{') THEN
        portable := sieve_internal.convert_json(written::jsonb, 'sieve.multicurrency_money', options);
      ELSE
        portable := sieve_internal.read_as(written, target, options);
      END IF;
      IF portable IS NULL THEN
        RAISE invalid_text_representation USING MESSAGE = format(
          'The blank value %s cannot be read as %s. To find empty cells, use "null".',
          sieve_internal.quote_value(written), sieve_internal.type_id(target));
      END IF;
      RETURN sieve_internal.constant_term(portable, sieve_internal.base_type(target));
    -- Input functions of other types raise from any of these classes.
    EXCEPTION WHEN data_exception OR integrity_constraint_violation OR syntax_error_or_access_rule_violation
      OR feature_not_supported OR invalid_schema_name
    THEN
      first_message := coalesce(first_message, SQLERRM);
      first_state := coalesce(first_state, SQLSTATE);
    END;
  END LOOP;
  RETURN sieve_internal.faulty_literal(sieve_internal.base_type(targets[1]), path,
    -- That way out is closed to a filter.
    regexp_replace(left(first_message, 1000), ' Set allow_loss [^.]*[.]$', ''),
    CASE WHEN first_state LIKE '22%' THEN first_state END);
END
$$;

-- The number as the target type, or as a wider one where that would lose something.
CREATE OR REPLACE FUNCTION sieve_internal.number_term(number numeric, target regtype, path text)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF target = ANY ('{smallint,integer,bigint}'::regtype[]) AND number = trunc(number)
    AND number BETWEEN -9223372036854775808 AND 9223372036854775807
  THEN
    RETURN sieve_internal.constant_term(trunc(number)::text, CASE
      WHEN target = 'smallint'::regtype AND number BETWEEN -32768 AND 32767 THEN target
      WHEN target <> 'bigint'::regtype AND number BETWEEN -2147483648 AND 2147483647 THEN 'integer'
      ELSE 'bigint'
    END);
  ELSIF target = ANY ('{real,double precision}'::regtype[]) THEN
    RETURN CASE
      WHEN abs(number) BETWEEN 1e-307 AND 1e308 AND target <> 'real'::regtype
        THEN sieve_internal.constant_term(number::text, target)
      ELSE sieve_internal.read_first(number::text, ARRAY[target, 'double precision'], path, '{}')
    END;
  ELSIF target = 'money'::regtype AND abs(number) < 1e15 THEN
    IF number::money::numeric = number THEN
      RETURN sieve_internal.constant_term(number::money::text, target);
    END IF;
  END IF;
  RETURN sieve_internal.constant_term(number::text, 'numeric');
END
$$;

-- A moment as the local time in the options' zone, which at the ends of the calendar may not exist.
CREATE OR REPLACE FUNCTION sieve_internal.local_moment_term(moment text, path text, options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN sieve_internal.constant_term(
    sieve.format_data(moment::timestamptz AT TIME ZONE sieve_internal.option_zone(options)), 'timestamp');
EXCEPTION WHEN datetime_field_overflow THEN
  RETURN sieve_internal.faulty_literal('timestamp', path, format(
    '%s is out of range as a local time. Give an earlier or later moment.', sieve_internal.quote_value(moment)),
    SQLSTATE);
END
$$;

-- Reads a literal as the type of the term that it meets.
CREATE OR REPLACE FUNCTION sieve_internal.read_literal(literal jsonb, met jsonb, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  target CONSTANT regtype := sieve_internal.type_of(met);
  family CONSTANT text := sieve_internal.type_family(target);
  kind CONSTANT text := jsonb_typeof(literal -> 'value');
  written CONSTANT text := literal ->> 'value';
  path CONSTANT text := literal ->> 'path';
  term jsonb;
BEGIN
  IF kind = 'number' AND (family IN ('number', 'money') OR target = 'sieve.multicurrency_money'::regtype) THEN
    RETURN sieve_internal.number_term(written::numeric, target, path);
  ELSIF kind = 'null' THEN
    RETURN sieve_internal.constant_term(NULL, target);
  ELSIF family = 'array' AND (kind = 'array' OR literal ? 'items') THEN
    RETURN sieve_internal.read_array(
      literal, sieve_internal.any_value_of(sieve_internal.element_type(target)), context);
  ELSIF literal ? 'items' THEN
    RETURN sieve_internal.natural_term(literal, context);
  ELSIF family = 'json' THEN
    RETURN sieve_internal.constant_term((literal -> 'value')::text, 'jsonb');
  ELSIF kind IN ('array', 'object') AND target <> 'sieve.multicurrency_money'::regtype THEN
    RETURN sieve_internal.faulty_literal(target, path, format('%s cannot be read as %s. Give one value, or use "in".',
      sieve_internal.quote_json(literal -> 'value'), sieve_internal.type_id(target)));
  ELSIF family = 'string' AND target::oid < 10000 THEN
    -- `name` and "char" would cut the text.
    RETURN sieve_internal.constant_term(written, CASE WHEN target = 'character'::regtype THEN target ELSE 'text' END);
  ELSIF family = 'range' AND written !~* '^[[:space:]]*([[({]|empty)'
    AND sieve_internal.type_family(sieve_internal.base_type(sieve_internal.element_type(target))) = 'moment'
  THEN
    RETURN sieve_internal.read_period_range(written, target, path, context -> 'options');
  END IF;

  term := sieve_internal.read_first(written, CASE
    WHEN family = 'money' THEN '{sieve.decimal_money}'
    WHEN family = 'number' AND met -> 'declared' <> met -> 'type'
      AND 'sieve.decimal_money'::regtype = ANY (sieve_internal.domain_chain((met ->> 'declared')::oid))
      THEN '{sieve.decimal_money}'
    WHEN family = 'number' THEN '{numeric}'
    WHEN target = 'date'::regtype THEN '{date,timestamp,timestamptz}'
    WHEN target = 'timestamp'::regtype THEN '{timestamp,timestamptz}'
    ELSE ARRAY[target]
  END, path, context -> 'options');

  IF term ? 'faults' THEN
    RETURN sieve_internal.constant_term(NULL, target) || jsonb_build_object('faults', term -> 'faults');
  ELSIF family IN ('number', 'money') THEN
    RETURN sieve_internal.number_term((term ->> 'text')::numeric, target, path);
  ELSIF sieve_internal.type_of(term) = 'timestamptz'::regtype AND target <> 'timestamptz'::regtype THEN
    RETURN sieve_internal.local_moment_term(term ->> 'text', path, context -> 'options');
  END IF;
  RETURN term;
END
$$;

-- Types a literal or list that meets nothing, by its JSON type. A typed term passes through.
CREATE OR REPLACE FUNCTION sieve_internal.natural_term(term jsonb, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF term ? 'sql' THEN
    RETURN term;
  ELSIF term ?| '{items,item_path}' THEN
    RETURN sieve_internal.read_array(term, NULL, context);
  END IF;
  RETURN sieve_internal.read_literal(term, sieve_internal.any_value_of(CASE jsonb_typeof(term -> 'value')
    WHEN 'number' THEN 'integer'::regtype
    WHEN 'boolean' THEN 'boolean'
    WHEN 'array' THEN 'jsonb'
    WHEN 'object' THEN 'jsonb'
    ELSE 'text'
  END), context);
END
$$;
