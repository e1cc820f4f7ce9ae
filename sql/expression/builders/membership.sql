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
CREATE OR REPLACE FUNCTION sieve_internal.equals_any(value sieve_internal.term, literals text[], literal_type regtype,
  definition jsonb, path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  sample CONSTANT sieve_internal.term := sieve_internal.constant_of(NULL, literal_type);
  -- An array's text follows its element type's delimiter, which for box is no comma.
  elements CONSTANT text := concat(quote_literal(literals),
    CASE WHEN literal_type = 'box'::regtype THEN '::pg_catalog.text[]' END,
    '::', sieve_internal.type_sql(literal_type), '[]');
BEGIN
  RETURN coalesce(
    sieve_internal.apply_operator('=', sieve_internal.adapt_to(value, sample, context),
      sieve_internal.with_sql(sample, elements), context, '(%1$s %3$s ANY (%2$s))'),
    sieve_internal.refuse_types(definition, ARRAY[value, sample], path));
END
$$;

-- The tests of which one must hold for the value to be among these items, nulls aside.
CREATE OR REPLACE FUNCTION sieve_internal.tests_for_items(value sieve_internal.term, items sieve_internal.term[],
  definition jsonb, path text, context sieve_internal.context)
RETURNS sieve_internal.term[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  item sieve_internal.term;
  typed sieve_internal.term;
  texts text[];
  types regtype[];
  tests sieve_internal.term[] := '{}';
  same_type record;
BEGIN
  FOREACH item IN ARRAY items LOOP
    CONTINUE WHEN item.value = 'null';
    IF item.value IS NULL OR value.family = 'array' THEN
      tests := tests || sieve_internal.compare('=', value, item, definition, path, context);
      CONTINUE;
    END IF;
    typed := sieve_internal.read_literal(item, value, context);
    IF typed.faults IS NULL THEN
      texts := texts || typed.written;
      types := types || typed.type;
      CONTINUE;
    ELSIF (sieve_internal.cut_literal(item, value)).value IS NOT NULL THEN
      typed := sieve_internal.compare('=', value, item, definition, path, context);
    END IF;
    tests := tests || typed;
    EXIT WHEN typed.faults IS NOT NULL AND NOT context.collects_faults;
  END LOOP;

  FOR same_type IN
    SELECT type_oid, array_agg(written) AS texts,
      array_agg(DISTINCT CASE WHEN value.is_json_pick THEN jsonb_typeof(written::jsonb) END) AS json_types
    FROM unnest(texts, types) literals(written, type_oid) GROUP BY 1 ORDER BY 1
  LOOP
    item := CASE WHEN NOT value.is_json_pick THEN value ELSE sieve_internal.fill_template(
      'sieve_internal.json_of_type(%s, %L)', 'jsonb', ARRAY[value], ARRAY[same_type.json_types::text]) END;
    tests := tests || sieve_internal.equals_any(item, same_type.texts, same_type.type_oid, definition, path, context);
  END LOOP;
  RETURN tests;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.is_in_list(value sieve_internal.term, list sieve_internal.term,
  definition jsonb, path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  plain CONSTANT text[] := CASE WHEN list.items IS NULL THEN sieve_internal.read_plain_list(list.value, value.type) END;
  items sieve_internal.term[];
  alias text;
  named sieve_internal.term;
  has_null boolean := list.value @> '[null]';
  tests sieve_internal.term[] := '{}';
BEGIN
  IF plain IS NULL THEN
    items := sieve_internal.list_items(list);
    has_null := EXISTS (SELECT FROM unnest(items) item WHERE item.value = 'null');
    -- Each test repeats the value, so a long one is computed once, in a subquery.
    IF (list.items IS NOT NULL OR value.family = 'array') AND value.attnum IS NULL
      AND length(value.sql) > 30 AND length(value.sql)::bigint * (cardinality(items) - 1) > 10000
    THEN
      alias := sieve_internal.free_alias('tested', context.root_alias);
      named := sieve_internal.with_sql(value, alias || '.value');
      named.is_constant := false;
      RETURN sieve_internal.fill_template('(SELECT %s FROM (SELECT %s AS value OFFSET 0) AS %s)', 'boolean',
        ARRAY[sieve_internal.is_in_list(named, list, definition, path, context), value], ARRAY[alias]);
    END IF;
    tests := sieve_internal.tests_for_items(value, items, definition, path, context);
  ELSIF plain <> '{}' THEN
    tests := ARRAY[sieve_internal.equals_any(
      value, plain, CASE WHEN value.family = 'string' THEN 'text' ELSE value.type END, definition, path, context)];
  END IF;

  IF has_null THEN
    tests := tests || sieve_internal.test_null(value, false);
  END IF;
  IF cardinality(tests) = 1 THEN
    RETURN tests[1];
  ELSIF cardinality(tests) = 0 THEN
    RETURN sieve_internal.fill_template('false', 'boolean', ARRAY[value]);
  END IF;
  RETURN sieve_internal.join_terms(tests, ' OR ', '(%s)', 'boolean');
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.is_in_array(
  value sieve_internal.term, elements sieve_internal.term, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  element sieve_internal.term := sieve_internal.sample_of(sieve_internal.element_type(elements.type));
BEGIN
  value := CASE WHEN value.sql IS NULL THEN sieve_internal.read_literal(value, element, context)
    WHEN element.family = 'moment' THEN sieve_internal.json_as_moment(value, context)
    ELSE sieve_internal.unwrap_json(value, element.family) END;
  IF value.family = 'moment' AND element.family = 'moment' THEN
    IF value.type = 'timestamptz'::regtype THEN
      elements := sieve_internal.adapt_to(elements, sieve_internal.sample_of('timestamptz[]'), context);
      element := sieve_internal.sample_of('timestamptz');
    END IF;
    value := sieve_internal.adapt_to(value, element, context);
  ELSIF value.family = 'string' THEN
    value := sieve_internal.adapt_to(value, element, context);
  END IF;

  -- The array stands for any of its elements. The cast keeps a subquery from being read as ANY (SELECT …).
  elements.sql := elements.sql || '::' || sieve_internal.type_sql(elements.type);
  elements.type := element.type;
  elements.family := element.family;
  elements.declared := element.declared;
  RETURN sieve_internal.apply_operator('=', value, elements, context, '(%1$s %3$s ANY (%2$s))');
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_membership(
  definition jsonb, args sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  value sieve_internal.term := args[1];
  list CONSTANT sieve_internal.term := args[2];
  term sieve_internal.term;
BEGIN
  IF value.value = 'null' THEN
    PERFORM sieve_internal.refuse_null(definition, value.path);
  ELSIF sieve_internal.is_list(list) THEN
    IF value.sql IS NULL THEN
      value := sieve_internal.read_literal(
        value, sieve_internal.leading_term(value || sieve_internal.list_items(list), context), context);
    END IF;
    term := sieve_internal.is_in_list(value, list, definition, path, context);
  ELSIF list.family = 'array' THEN
    term := sieve_internal.is_in_array(value, list, context);
  END IF;

  IF term.sql IS NULL THEN
    RETURN sieve_internal.refuse_types(definition, args, path);
  ELSIF definition -> 'negated' = 'true' THEN
    RETURN sieve_internal.fill_template('(NOT %s)', 'boolean', ARRAY[term]);
  END IF;
  RETURN term;
END
$$;
