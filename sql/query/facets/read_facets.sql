-- Sets what a facet groups rows by, and what one of its values is like.
CREATE OR REPLACE FUNCTION sieve_internal.with_facet_subject(
  facet sieve_internal.facet, subject sieve_internal.term, context sieve_internal.context)
RETURNS sieve_internal.facet
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  term sieve_internal.term := sieve_internal.sortable_term(subject, facet.path, context);
BEGIN
  -- A result cannot tell JSON's null from SQL's.
  IF term.family = 'json' AND NOT subject.is_json_pick THEN
    term := sieve_internal.without_json_null(term);
  -- These would cut a selected value short.
  ELSIF term.type IN ('name'::regtype, '"char"'::regtype) THEN
    term := sieve_internal.cast_term(term, 'text');
  END IF;
  facet.term := term;
  facet.is_array := term.family = 'array';
  facet.value := sieve_internal.sample_of(
    CASE WHEN facet.is_array THEN sieve_internal.element_type(term.type)::regtype ELSE term.type END);
  IF (facet.value).family = 'array' THEN
    PERFORM sieve_internal.raise_fault('type_mismatch', facet.path, format(
      'The elements of %s are arrays themselves, which a facet cannot list.', sieve_internal.describe_term(term)));
  END IF;
  facet.value.declared := (facet.value).type;
  facet.value.collation_id := term.collation_id;
  facet.value.is_count := term.is_count;
  RETURN facet;
END
$$;

-- One entry of `facets`. Its term has the tally.
CREATE OR REPLACE FUNCTION sieve_internal.read_facet(entry jsonb, path text, context sieve_internal.context)
RETURNS sieve_internal.facet
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  most CONSTANT integer := sieve_internal.option_max_limit(context.options);
  subject sieve_internal.term;
  tally sieve_internal.tally;
  facet sieve_internal.facet;
BEGIN
  entry := CASE WHEN jsonb_typeof(entry) <> 'object' THEN jsonb_build_object('column', entry)
    ELSE sieve_internal.read_query_object(entry, '{column,expr,via,as,selected,search,limit}', path, 'a facet') END;
  subject := sieve_internal.read_subject(entry, path, context);
  tally := subject.tally;
  facet.path := path;
  facet.name := sieve_internal.read_output_name(entry, subject.column_name, path);
  facet := sieve_internal.with_facet_subject(facet, subject, context);
  facet.value_limit := coalesce(
    sieve_internal.read_row_limit(entry -> 'limit', path || '/limit', context.options), least(20, most));

  IF jsonb_typeof(entry -> 'search') <> 'string' THEN
    PERFORM sieve_internal.refuse_query_part(entry -> 'search', path || '/search', 'a string');
  ELSIF jsonb_typeof(entry -> 'selected') <> 'array' THEN
    PERFORM sieve_internal.refuse_query_part(entry -> 'selected', path || '/selected', 'a list of values');
  END IF;
  facet.search := nullif(entry ->> 'search', '');
  IF entry -> 'selected' <> '[]' THEN
    PERFORM sieve_internal.check_result_size(jsonb_array_length(entry -> 'selected'), most, path || '/selected',
      'The facet would list more than %s values. Select fewer, or use "in" in the filter.');
    tally := sieve_internal.count_literal(tally, entry -> 'selected', false);
    PERFORM sieve_internal.check_limits(1, tally, path || '/selected');
    facet.selected := sieve_internal.read_selected(entry -> 'selected', facet.value, path || '/selected', context);
    facet.selects_null := entry -> 'selected' @> '[null]';
    facet.test := sieve_internal.test_selected(facet, (facet.term).sql, facet.is_array, context);
  END IF;
  facet.term.tally := tally;
  RETURN facet;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.plan_facets(plan sieve_internal.plan, entries jsonb)
RETURNS sieve_internal.plan
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  facet sieve_internal.facet;
  names text[];
  written bigint := 0;
BEGIN
  IF jsonb_typeof(entries) <> 'array' THEN
    PERFORM sieve_internal.refuse_query_part(entries, '/facets', 'a list such as ["status"]');
  ELSIF jsonb_array_length(entries) > 20 THEN
    PERFORM sieve_internal.raise_fault('too_many_keys', '/facets', format(
      '"facets" has %s entries, and the most is 20. Ask for the others in another call.', jsonb_array_length(entries)));
  END IF;
  plan.facets := '{}';
  FOR i IN 0..jsonb_array_length(entries) - 1 LOOP
    facet := sieve_internal.read_facet(entries -> i, concat('/facets/', i), plan.context);
    IF facet.name = ANY (names) THEN
      PERFORM sieve_internal.refuse_repeated_name(facet.name, facet.path);
    END IF;
    names := names || facet.name;
    plan.facets := plan.facets || facet;
    plan.context.tally := (facet.term).tally;
    plan.condition := concat(plan.condition, ' AND ' || facet.test);
    written := sieve_internal.count_written(
      written, concat((facet.term).sql, facet.test), entries, '/facets', plan.context);
  END LOOP;
  RETURN plan;
END
$$;

-- Adds `facets` and `totals` to a plan that has only its source. The selected values narrow it as a filter does.
CREATE OR REPLACE FUNCTION sieve_internal.plan_summary(plan sieve_internal.plan, query jsonb)
RETURNS sieve_internal.plan
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  measured record;
BEGIN
  plan.unselected := plan.condition;
  IF query ? 'facets' THEN
    plan := sieve_internal.plan_facets(plan, query -> 'facets');
  END IF;
  IF query ? 'totals' THEN
    measured := sieve_internal.read_measures(query -> 'totals', '/totals', '{}', plan.context);
    plan.totals := measured.measures;
    plan.parts := measured.parts;
    plan.context.tally := measured.tally;
  END IF;
  RETURN plan;
END
$$;
