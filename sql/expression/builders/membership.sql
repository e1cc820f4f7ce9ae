-- The items of a list of whole numbers or of strings need no reading one by one. NULL for any other list.
CREATE OR REPLACE FUNCTION sieve_internal.read_plain_list(list jsonb, target regtype)
RETURNS text[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  largest CONSTANT numeric := CASE WHEN target = 'integer'::regtype THEN 2147483647 ELSE 9223372036854775807 END;
  digits CONSTANT integer := length(largest::text) - 1;
BEGIN
  IF target = ANY ('{integer,bigint}'::regtype[]) THEN
    RETURN (
      SELECT CASE WHEN count(whole) = count(*) THEN coalesce(array_agg(whole), '{}') END
      FROM (
        SELECT CASE
          -- Results give a bigint as a string, so that is how it comes back.
          WHEN jsonb_typeof(item) = 'string' THEN
            CASE WHEN sieve_internal.is_plain_integer(item #>> '{}', digits) THEN (item #>> '{}')::bigint::text END
          WHEN jsonb_typeof(item) <> 'number' THEN NULL
          WHEN abs(item::numeric) <= largest AND item::numeric = trunc(item::numeric) THEN item::bigint::text
        END AS whole
        FROM jsonb_array_elements(list) item WHERE item <> 'null' OFFSET 0) listed);
  ELSIF target = ANY ('{text,character varying}'::regtype[])
    AND NOT list @? 'strict $[*] ? (@.type() != "string" && @.type() != "null")'
  THEN
    RETURN sieve_internal.json_array_texts(list);
  END IF;
  RETURN NULL;
END
$$;

-- value = ANY (…) over literals that were all read as one type.
CREATE OR REPLACE FUNCTION sieve_internal.equals_any(
  value jsonb, literals text[], literal_type regtype, definition jsonb, path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  sample CONSTANT jsonb := sieve_internal.constant_term(NULL, literal_type);
  -- An array's text follows its element type's delimiter, which for box is no comma.
  elements CONSTANT text := CASE WHEN literal_type = 'box'::regtype
    THEN format('%L::pg_catalog.text[]', literals) ELSE quote_literal(literals) END;
BEGIN
  RETURN coalesce(
    sieve_internal.apply_operator('=', sieve_internal.adapt_to(value, sample, context),
      sample || jsonb_build_object('sql', elements || '::' || sieve_internal.type_sql(literal_type) || '[]'),
      context, '(%1$s %3$s ANY (%2$s))'),
    sieve_internal.refuse_types(definition, ARRAY[value, sample], path));
END
$$;

-- The tests of which one must hold for the value to be in the list.
CREATE OR REPLACE FUNCTION sieve_internal.list_tests(
  value jsonb, list jsonb, definition jsonb, path text, context jsonb)
RETURNS jsonb[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  plain CONSTANT text[] := CASE WHEN list ? 'value'
    THEN sieve_internal.read_plain_list(list -> 'value', sieve_internal.type_of(value)) END;
  one_by_one CONSTANT boolean := sieve_internal.family_of(value) = 'array';
  item jsonb;
  literals jsonb[] := '{}';
  tests jsonb[] := '{}';
  same_type record;
BEGIN
  IF plain IS NOT NULL THEN
    RETURN CASE
      WHEN plain <> '{}' THEN ARRAY[sieve_internal.equals_any(value, plain,
        CASE WHEN sieve_internal.family_of(value) = 'string' THEN 'text' ELSE sieve_internal.type_of(value) END,
        definition, path, context)]
      ELSE '{}'
    END;
  END IF;

  FOREACH item IN ARRAY sieve_internal.list_items(list) LOOP
    CONTINUE WHEN item -> 'value' = 'null';
    IF one_by_one OR NOT item ? 'value' THEN
      tests := tests || sieve_internal.compare('=', value, item, definition, path, context);
      CONTINUE;
    END IF;
    item := sieve_internal.read_literal(item, value, context);
    IF item ? 'faults' THEN
      tests := tests || item;
      EXIT WHEN NOT context ? 'collect';
    ELSE
      literals := literals || item;
    END IF;
  END LOOP;

  FOR same_type IN
    SELECT sieve_internal.type_of(literal) AS type, array_agg(literal ->> 'text') AS texts,
      array_agg(DISTINCT CASE WHEN value ? 'json_get' THEN jsonb_typeof((literal ->> 'text')::jsonb) END) AS json_types
    FROM unnest(literals) literal GROUP BY 1 ORDER BY 1
  LOOP
    tests := tests || sieve_internal.equals_any(
      CASE
        WHEN value ? 'json_get' THEN sieve_internal.fill_template(
          'sieve_internal.json_of_type(%s, %L)', 'jsonb', ARRAY[value], context, false,
          ARRAY[same_type.json_types::text])
        ELSE value
      END,
      same_type.texts, same_type.type, definition, path, context);
  END LOOP;
  RETURN tests;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_membership(definition jsonb, args jsonb[], path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  value jsonb := args[1];
  list jsonb := args[2];
  element jsonb;
  tests jsonb[];
  term jsonb;
BEGIN
  IF value -> 'value' = 'null' THEN
    PERFORM sieve_internal.refuse_null(definition, value ->> 'path');
  END IF;

  IF sieve_internal.is_list(list) THEN
    IF NOT value ? 'sql' THEN
      value := sieve_internal.read_literal(
        value, sieve_internal.leading_term(value || sieve_internal.list_items(list), context), context);
    END IF;
    tests := sieve_internal.list_tests(value, list, definition, path, context);
    IF list -> 'value' @> '[null]' OR list -> 'items' @> '[{"value": null}]' THEN
      tests := tests || sieve_internal.test_null(value, false);
    END IF;
    term := CASE cardinality(tests)
      WHEN 0 THEN sieve_internal.fill_template('false', 'boolean', ARRAY[value], context, false)
      WHEN 1 THEN tests[1]
      ELSE sieve_internal.join_terms(tests, ' OR ', '(%s)', 'boolean')
    END;
  ELSIF sieve_internal.family_of(list) = 'array' THEN
    element := sieve_internal.any_value_of(sieve_internal.element_type(sieve_internal.type_of(list)));
    value := CASE WHEN value ? 'sql' THEN sieve_internal.unwrap_json(value, sieve_internal.family_of(element))
      ELSE sieve_internal.read_literal(value, element, context) END;
    IF sieve_internal.family_of(value) = 'moment' AND sieve_internal.family_of(element) = 'moment' THEN
      IF sieve_internal.type_of(value) = 'timestamptz'::regtype THEN
        list := sieve_internal.adapt_to(list, sieve_internal.any_value_of('timestamptz[]'), context);
        element := sieve_internal.any_value_of('timestamptz');
      END IF;
      value := sieve_internal.adapt_to(value, element, context);
    END IF;
    -- The cast keeps a subquery from being read as ANY (SELECT …).
    term := sieve_internal.apply_operator('=', value,
      list || element
        || jsonb_build_object('sql', (list ->> 'sql') || '::' || sieve_internal.type_sql(sieve_internal.type_of(list))),
      context, '(%1$s %3$s ANY (%2$s))');
  END IF;

  IF term IS NULL THEN
    RETURN sieve_internal.refuse_types(definition, args, path);
  END IF;
  RETURN CASE WHEN definition -> 'negated' = 'true'
    THEN sieve_internal.fill_template('(NOT %s)', 'boolean', ARRAY[term], context, false) ELSE term END;
END
$$;
