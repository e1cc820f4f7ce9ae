-- Which rows an update or a delete means, and what they must still hold.

CREATE OR REPLACE FUNCTION sieve_internal.list_keys_of(object jsonb, path text)
RETURNS text[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF jsonb_typeof(object) <> 'object' THEN
    PERFORM sieve_internal.refuse_query_part(object, path, 'an object with a value for each column');
  END IF;
  RETURN ARRAY(SELECT jsonb_object_keys(object));
END
$$;

-- A condition that a column has a value, which is read as a filter's literal. No allow list of functions applies.
CREATE OR REPLACE FUNCTION sieve_internal.build_has_value(
  term sieve_internal.term, value jsonb, path text, context sieve_internal.context)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  has_literal boolean := true;
  pair sieve_internal.term[];
  condition sieve_internal.term;
BEGIN
  IF value = 'null' THEN
    -- A result shows JSON's null just as it shows NULL.
    IF term.family <> 'json' THEN
      RETURN (sieve_internal.test_null(term, false)).sql;
    END IF;
    has_literal := false;
  ELSIF term.family = ANY ('{composite,array,range,other}') THEN
    PERFORM sieve_internal.count_digits(0, value, term.type);
    has_literal := term.type = 'sieve.multicurrency_money'::regtype OR sieve_internal.is_sortable(term.type)
      AND NOT value @? 'strict $.** ? (@.type() == "object" || @.type() == "array" && @[*].type() == "array")';
  END IF;

  IF has_literal THEN
    pair := sieve_internal.pair_terms(term, sieve_internal.untyped_term(value, path), context);
    condition := sieve_internal.apply_operator('=', pair[1], pair[2], context);
    IF condition.faults IS NOT NULL THEN
      PERFORM sieve_internal.raise_first_fault(condition.faults, path);
    ELSIF condition.sql IS NOT NULL THEN
      RETURN condition.sql;
    END IF;
  END IF;
  -- What has no literal or no equality, such as a row or a point, must be as a result shows it.
  RETURN (sieve_internal.guarded(sieve_internal.typed_term(
    format($sql$(COALESCE(pg_catalog.to_jsonb(%s), 'null') OPERATOR(pg_catalog.=) %L::pg_catalog.jsonb)$sql$,
      sieve_internal.render_value(term.sql, term.type, sieve_internal.style_of_results(context.options)), value),
    'boolean', 'boolean'), context)).sql;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.plan_key(change sieve_internal.change, key jsonb)
RETURNS sieve_internal.change
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := (change.plan).context;
  names CONSTANT text[] := sieve_internal.list_keys_of(key, '/key');
  name text;
  path text;
  term sieve_internal.term;
  attnums smallint[] := '{}';
  conditions text[];
BEGIN
  FOREACH name IN ARRAY names LOOP
    path := sieve_internal.pointer_to('/key', name);
    term := sieve_internal.find_column(to_jsonb(name), path, context);
    IF key -> name = 'null' THEN
      PERFORM sieve_internal.raise_fault('null_comparison', path, format(
        'The key''s %s is null, which names no row. Give its value.', sieve_internal.quote_value(name)));
    END IF;
    attnums := attnums || term.attnum;
    conditions := conditions || sieve_internal.build_has_value(term, key -> name, path, context);
  END LOOP;

  IF NOT sieve_internal.covers_unique_index(context.rel, attnums) THEN
    conditions := conditions || ARRAY(
      SELECT sieve_internal.render_equals(field, field.value_sql, context.alias)
      FROM sieve_internal.find_unique_key(names, false, context) key_names,
        unnest(sieve_internal.read_fixed_values(context, 'update')) field
      WHERE field.name = ANY (key_names));
  END IF;
  change.plan.condition := sieve_internal.within_scope(array_to_string(conditions, ' AND '), context.guard);
  change.most_rows := 1;
  RETURN change;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.plan_expect(change sieve_internal.change, expect jsonb)
RETURNS sieve_internal.change
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := (change.plan).context;
  name text;
  path text;
BEGIN
  change.expected_names := sieve_internal.list_keys_of(expect, '/expect');
  FOREACH name IN ARRAY change.expected_names LOOP
    path := sieve_internal.pointer_to('/expect', name);
    change.expected := change.expected || sieve_internal.build_has_value(
      sieve_internal.find_column(to_jsonb(name), path, context), expect -> name, path, context);
  END LOOP;
  RETURN change;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.plan_target(change sieve_internal.change, request jsonb)
RETURNS sieve_internal.change
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  -- Only a list, an object, or a very large or small number can stand for many digits.
  IF request ? 'expect' OR request @? 'strict $.key.* ? (@.type() != "string" && !(@ >= 1 && @ < 1e40))' THEN
    PERFORM sieve_internal.count_digits(0, jsonb_build_array(request -> 'key', request -> 'expect'), 'jsonb');
  END IF;
  change.by_key := request ? 'key';
  change.counts_first := request ? 'filter';
  IF change.by_key = change.counts_first THEN
    PERFORM sieve_internal.raise_fault('invalid_query', '', format(
      'Say which rows to %s with either "key" or "filter".', change.verb));
  ELSIF change.by_key THEN
    change := sieve_internal.plan_key(change, request -> 'key');
  ELSE
    change.plan := sieve_internal.plan_source((change.plan).context, request -> 'filter', '/filter');
    change.most_rows := coalesce((((change.plan).context).options -> 'max_affected')::integer, 1);
  END IF;
  IF request ? 'expect' THEN
    RETURN sieve_internal.plan_expect(change, request -> 'expect');
  END IF;
  RETURN change;
END
$$;
