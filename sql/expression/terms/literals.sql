-- Stands for a literal that cannot be read. The fault is returned, not raised, so that check_filter can report every
-- literal of a call.
CREATE OR REPLACE FUNCTION sieve_internal.unreadable_literal(
  target regtype, path text, message text, state text DEFAULT NULL)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  term sieve_internal.term := sieve_internal.constant_of(NULL, target);
BEGIN
  term.faults := ARRAY[jsonb_build_object('code', 'invalid_value', 'path', path, 'message', message, 'state', state)];
  RETURN term;
END
$$;

-- Reads text as the first of the types that takes it. If none does, the fault is the first type's.
CREATE OR REPLACE FUNCTION sieve_internal.cast_literal(written text, targets regtype[], path text, options jsonb)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  target regtype;
  portable text;
  first_message text;
  first_state text;
BEGIN
  options := sieve_internal.options_for_comparing(options);
  -- An array of a thousand numbers such as 1e9999 must be refused before it is written out.
  IF octet_length(written) > 200 THEN
    PERFORM sieve_internal.count_digits(0, to_jsonb(written), targets[1], path);
  END IF;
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
      ELSIF octet_length(portable) / 20 > octet_length(written) + 50 THEN
        RAISE numeric_value_out_of_range USING MESSAGE = format(
          '%s stands for more than 1,000 digits. Give a smaller exponent.', sieve_internal.quote_value(written));
      END IF;
      RETURN sieve_internal.constant_of(portable, sieve_internal.base_type(target));
    -- Input functions of other types raise from any of these classes.
    EXCEPTION WHEN data_exception OR integrity_constraint_violation OR syntax_error_or_access_rule_violation
      OR feature_not_supported OR invalid_schema_name
    THEN
      first_message := coalesce(first_message, SQLERRM);
      first_state := coalesce(first_state, SQLSTATE);
    END;
  END LOOP;
  RETURN sieve_internal.unreadable_literal(sieve_internal.base_type(targets[1]), path, left(first_message, 1000),
    CASE WHEN first_state LIKE '22%' THEN first_state END);
END
$$;

-- The number as the target type, or as a wider one where that would lose something.
CREATE OR REPLACE FUNCTION sieve_internal.number_literal(number numeric, target regtype, path text)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  coin numeric;
BEGIN
  IF target = ANY ('{smallint,integer,bigint}'::regtype[]) THEN
    IF number = trunc(number) AND number BETWEEN -9223372036854775808 AND 9223372036854775807 THEN
      RETURN sieve_internal.constant_of(trunc(number)::text, CASE
        WHEN target = 'smallint'::regtype AND number BETWEEN -32768 AND 32767 THEN target
        WHEN target <> 'bigint'::regtype AND number BETWEEN -2147483648 AND 2147483647 THEN 'integer'
        ELSE 'bigint'
      END);
    END IF;
  ELSIF target = ANY ('{real,double precision}'::regtype[]) THEN
    IF abs(number) BETWEEN 1e-307 AND 1e308 AND target <> 'real'::regtype THEN
      RETURN sieve_internal.constant_of(number::text, target);
    END IF;
    RETURN sieve_internal.cast_literal(number::text, ARRAY[target, 'double precision'], path, '{}');
  ELSIF target = 'money'::regtype THEN
    -- It is a bigint of the locale's smallest coin.
    coin := 0.1 ^ scale(0::money::numeric);
    IF (CASE WHEN number BETWEEN -9223372036854775808 * coin AND 9223372036854775807 * coin
      THEN number::money::numeric = number END)
    THEN
      RETURN sieve_internal.constant_of(number::money::text, target);
    END IF;
  END IF;
  RETURN sieve_internal.constant_of(number::text, 'numeric');
END
$$;

-- A moment as the local time in the options' zone, which at the ends of the calendar may not exist.
CREATE OR REPLACE FUNCTION sieve_internal.local_moment_literal(moment text, path text, options jsonb)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN sieve_internal.constant_of(
    sieve.format_data(moment::timestamptz AT TIME ZONE sieve_internal.option_zone(options)), 'timestamp');
EXCEPTION WHEN datetime_field_overflow THEN
  RETURN sieve_internal.unreadable_literal('timestamp', path, format(
    '%s is out of range as a local time. Give an earlier or later moment.', sieve_internal.quote_value(moment)),
    SQLSTATE);
END
$$;

-- Reads what a person typed as the type of `met`, or as a wider one that compares with it.
CREATE OR REPLACE FUNCTION sieve_internal.typed_text_literal(
  written text, met sieve_internal.term, path text, options jsonb)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  targets regtype[] := ARRAY[met.type];
  term sieve_internal.term;
BEGIN
  IF met.family IN ('number', 'money') THEN
    targets := CASE WHEN met.family = 'money' OR met.declared <> met.type
      AND 'sieve.decimal_money'::regtype = ANY (sieve_internal.domain_chain(met.declared))
      THEN '{sieve.decimal_money}' ELSE '{numeric}' END::regtype[];
  ELSIF met.type = 'date'::regtype THEN
    targets := '{date,timestamp,timestamptz}';
  ELSIF met.type = 'timestamp'::regtype THEN
    targets := '{timestamp,timestamptz}';
  END IF;

  term := sieve_internal.cast_literal(written, targets, path, options);
  IF term.faults IS NOT NULL THEN
    IF met.counts_days THEN
      RETURN sieve_internal.cast_literal(written, '{interval}', path, options);
    END IF;
    RETURN sieve_internal.unreadable_literal(met.type, path, term.faults[1] ->> 'message', term.faults[1] ->> 'state');
  ELSIF met.family IN ('number', 'money') THEN
    RETURN sieve_internal.number_literal(term.written::numeric, met.type, path);
  ELSIF term.type = 'timestamptz'::regtype AND met.type <> term.type THEN
    RETURN sieve_internal.local_moment_literal(term.written, path, options);
  END IF;
  RETURN term;
END
$$;

-- Reads an untyped literal or list as the type of the term that it meets.
CREATE OR REPLACE FUNCTION sieve_internal.read_literal(
  literal sieve_internal.term, met sieve_internal.term, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  kind CONSTANT text := coalesce(jsonb_typeof(literal.value), 'list');
  term sieve_internal.term;
BEGIN
  IF kind = 'number' AND (met.family IN ('number', 'money') OR met.type = 'sieve.multicurrency_money'::regtype) THEN
    RETURN sieve_internal.number_literal(literal.value::numeric, met.type, literal.path);
  ELSIF kind = 'boolean' AND met.family = 'boolean' THEN
    RETURN sieve_internal.constant_of(literal.value ->> 0, 'boolean');
  ELSIF kind = 'null' THEN
    RETURN sieve_internal.constant_of(NULL, met.type);
  ELSIF kind IN ('array', 'object', 'list') THEN
    IF met.family = 'array' AND kind <> 'object' THEN
      RETURN sieve_internal.read_array(
        literal, sieve_internal.sample_of(sieve_internal.element_type(met.type)), context);
    ELSIF kind = 'list' THEN
      RETURN sieve_internal.natural_term(literal, context);
    ELSIF met.family <> 'json' AND met.type <> 'sieve.multicurrency_money'::regtype THEN
      RETURN sieve_internal.unreadable_literal(met.type, literal.path, format(
        '%s cannot be read as %s. Give one value, or use "in".',
        sieve_internal.quote_json(literal.value), sieve_internal.type_id(met.type)));
    END IF;
  END IF;

  IF met.family = 'string' AND met.type::oid < 10000 THEN
    -- `name` and "char" would cut the text.
    term := sieve_internal.constant_of(
      literal.value #>> '{}', CASE WHEN met.type = 'character'::regtype THEN met.type ELSE 'text' END);
    IF context.literal_collation IS NOT NULL THEN
      RETURN sieve_internal.collated(term, context.literal_collation);
    END IF;
    RETURN term;
  ELSIF met.family = 'json' THEN
    RETURN sieve_internal.json_literal(literal, met.is_json_pick, context.options);
  ELSIF met.family = 'range' THEN
    IF literal.value #>> '{}' !~* '^[[:space:]]*([[({]|empty)'
      AND (sieve_internal.sample_of(sieve_internal.element_type(met.type))).family = 'moment'
    THEN
      RETURN sieve_internal.period_as_range(literal.value #>> '{}', met.type, literal.path, context.options);
    END IF;
  END IF;
  RETURN sieve_internal.typed_text_literal(literal.value #>> '{}', met, literal.path, context.options);
END
$$;

-- Types a literal or list that meets nothing, by its JSON type. A typed term passes through.
CREATE OR REPLACE FUNCTION sieve_internal.natural_term(term sieve_internal.term, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF term.sql IS NOT NULL THEN
    RETURN term;
  ELSIF term.items IS NOT NULL OR term.item_path IS NOT NULL THEN
    RETURN sieve_internal.read_array(term, NULL, context);
  END IF;
  RETURN sieve_internal.read_literal(term, sieve_internal.sample_of(CASE jsonb_typeof(term.value)
    WHEN 'number' THEN 'integer'::regtype
    WHEN 'boolean' THEN 'boolean'
    WHEN 'array' THEN 'jsonb'
    WHEN 'object' THEN 'jsonb'
    ELSE 'text'
  END), context);
END
$$;
