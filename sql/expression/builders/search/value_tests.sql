-- Each of these gives the SQL that tests one value for one word, or NULL if the value cannot take the word.

CREATE OR REPLACE FUNCTION sieve_internal.test_number_for_word(
  value sieve_internal.term, word sieve_internal.search_word, context sieve_internal.context)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  number numeric := word.number;
  literal sieve_internal.term;
BEGIN
  IF number IS NULL AND (value.family <> 'number'
    OR 'sieve.decimal_money'::regtype = ANY (sieve_internal.domain_chain(value.declared)))
  THEN
    number := word.amount;
  END IF;
  IF number IS NULL THEN
    RETURN NULL;
  ELSIF value.family <> 'composite' THEN
    literal := sieve_internal.number_literal(number, value.type, NULL);
    -- It had to be widened, so no value of this type equals it.
    IF literal.type = 'numeric'::regtype AND value.type <> literal.type THEN
      RETURN NULL;
    END IF;
  ELSE
    literal := sieve_internal.read_literal(sieve_internal.untyped_term(
      coalesce(to_jsonb(word.number), to_jsonb(word.typed)), NULL), value, context);
  END IF;
  IF literal.faults IS NOT NULL THEN
    RETURN NULL;
  END IF;
  RETURN (sieve_internal.compare('=', value, literal, '{}', NULL, context)).sql;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.test_array_for_word(
  value sieve_internal.term, word sieve_internal.search_word, extent text, context sieve_internal.context)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  alias CONSTANT text := sieve_internal.free_alias('searched', context.root_alias);
  element sieve_internal.term := sieve_internal.sample_of(sieve_internal.element_type(value.type));
BEGIN
  IF element.family IN ('string', 'enum') THEN
    RETURN sieve_internal.test_texts_for_word(value.sql || '::pg_catalog.text[]', value.collation_id, word, extent);
  ELSIF element.family NOT IN ('number', 'money', 'moment', 'uuid', 'network') THEN
    RETURN NULL;
  END IF;
  element.sql := alias || '.element';
  RETURN format('EXISTS (SELECT FROM pg_catalog.unnest(%s) AS %s(element) WHERE ', value.sql, alias)
    || sieve_internal.test_value_for_word(element, word, extent, context) || ')';
END
$$;

-- Its strings and numbers at any depth, and not its keys.
CREATE OR REPLACE FUNCTION sieve_internal.test_json_for_word(
  value sieve_internal.term, word sieve_internal.search_word, extent text, context sieve_internal.context)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  document CONSTANT text := CASE WHEN value.type = 'jsonb'::regtype THEN value.sql
    ELSE format('sieve_internal.searchable_json(%s)', value.sql) END;
  tests CONSTANT text := concat_ws(' OR ',
    sieve_internal.test_texts_for_word(format('sieve_internal.json_strings(%s)', document), NULL, word, extent),
    document || ' OPERATOR(pg_catalog.@?) ' || quote_literal('strict $.** ? (@ == ' || word.number || ')')
      || '::pg_catalog.jsonpath');
BEGIN
  RETURN (sieve_internal.guarded(sieve_internal.typed_term('(' || tests || ')', 'boolean', 'boolean'), context)).sql;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.test_value_for_word(
  value sieve_internal.term, word sieve_internal.search_word, extent text, context sieve_internal.context)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF value.family = 'string' THEN
    RETURN sieve_internal.test_string_for_word(value, word, extent);
  ELSIF value.family IN ('number', 'money') OR value.type = 'sieve.multicurrency_money'::regtype THEN
    RETURN CASE WHEN word.amount IS NOT NULL THEN sieve_internal.test_number_for_word(value, word, context) END;
  ELSIF value.family = 'moment' THEN
    RETURN CASE WHEN word.period IS NOT NULL AND extent = 'part'
      THEN (sieve_internal.within_period(value, word.period, NULL, context.options)).sql END;
  ELSIF value.family = 'enum' THEN
    RETURN sieve_internal.test_enum_for_word(value, word, extent);
  ELSIF value.family = 'array' THEN
    RETURN sieve_internal.test_array_for_word(value, word, extent, context);
  ELSIF value.family = 'json' THEN
    RETURN sieve_internal.test_json_for_word(value, word, extent, context);
  ELSIF value.family = 'uuid' AND word.typed ~* '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$' THEN
    RETURN format('%s OPERATOR(pg_catalog.=) %L::pg_catalog.uuid', value.sql, word.typed);
  ELSIF value.family = 'uuid' AND word.typed ~* '^[0-9a-f-]+$' THEN
    RETURN sieve_internal.test_text_for_word(sieve_internal.cast_term(value, 'text'), word, extent);
  -- Any short number would be part of most addresses.
  ELSIF value.family = 'network' AND word.typed ~* '^[0-9a-f]*[.:][0-9a-f.:/]*$' THEN
    RETURN sieve_internal.test_text_for_word(
      sieve_internal.fill_template('pg_catalog.concat(%s)', 'text', ARRAY[value]), word, extent);
  END IF;
  RETURN NULL;
END
$$;
