CREATE OR REPLACE FUNCTION sieve_internal.build_count(
  id text, value sieve_internal.term, path text, context sieve_internal.context)
RETURNS sieve_internal.aggregate
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  part sieve_internal.aggregate_part;
  aggregate sieve_internal.aggregate;
BEGIN
  IF id = 'count_distinct' THEN
    part := sieve_internal.part_of('pg_catalog.count(DISTINCT %s)', sieve_internal.sortable_term(value, path, context));
  ELSIF value.family = 'boolean' AND value.column_name IS NULL THEN
    PERFORM sieve_internal.raise_fault('invalid_argument', path,
      '"count" of a condition would also count the rows where it is false. Give it as {"count": {"filter": …}}.');
  ELSE
    part := sieve_internal.count_part(
      CASE WHEN value.is_json_pick THEN (sieve_internal.without_json_null(value)).sql ELSE value.sql END);
  END IF;
  aggregate := sieve_internal.aggregate_of('COALESCE(%1$s, 0)', 'bigint', part);
  aggregate.term.is_count := true;
  RETURN aggregate;
END
$$;

-- A literal, since it has to be the same for all rows.
CREATE OR REPLACE FUNCTION sieve_internal.read_fraction(
  arg sieve_internal.term, path text, context sieve_internal.context)
RETURNS numeric
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  fraction numeric;
BEGIN
  IF arg.value IS NOT NULL THEN
    fraction := (sieve_internal.read_literal(arg, sieve_internal.sample_of('numeric'), context)).written;
  END IF;
  IF (fraction BETWEEN 0 AND 1) IS NOT TRUE THEN
    PERFORM sieve_internal.raise_fault('invalid_argument', path, format(
      'The fraction of "percentile" must be a literal from 0 to 1, such as 0.95, not %s.',
      sieve_internal.describe_term(arg)));
  END IF;
  RETURN trim_scale(round(fraction, 30));
END
$$;

-- sum, avg, min, max, median or percentile; NULL if the value's type does not suit it.
CREATE OR REPLACE FUNCTION sieve_internal.build_statistic(
  id text, value sieve_internal.term, fraction numeric, path text, context sieve_internal.context)
RETURNS sieve_internal.aggregate
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  aggregate sieve_internal.aggregate;
  currency sieve_internal.term;
  bound text;
BEGIN
  IF value.type = 'sieve.multicurrency_money'::regtype THEN
    aggregate := sieve_internal.build_statistic(
      id, sieve_internal.fill_template('(%s).value', 'numeric', ARRAY[value]), fraction, path, context);
    currency := sieve_internal.fill_template(
      $sql$CASE WHEN (%1$s).value IS NOT NULL THEN COALESCE((%1$s).currency, '') END$sql$, 'text', ARRAY[value]);
    FOREACH bound IN ARRAY '{min,max}'::text[] LOOP
      aggregate.parts := aggregate.parts || (sieve_internal.build_extreme(bound, currency)).parts;
    END LOOP;
    RETURN sieve_internal.aggregate_of(
      format('sieve_internal.in_one_currency(%s, %%%s$s, %%%s$s, %L)', (aggregate.term).sql,
        cardinality(aggregate.parts) - 1, cardinality(aggregate.parts), sieve_internal.escape_template(path)),
      value.type, VARIADIC aggregate.parts);
  ELSIF id IN ('min', 'max') THEN
    RETURN sieve_internal.build_extreme(id, sieve_internal.sortable_term(value, path, context));
  END IF;

  value := sieve_internal.unwrap_json(value, 'number');
  RETURN CASE id
    WHEN 'sum' THEN sieve_internal.build_sum(value)
    WHEN 'avg' THEN sieve_internal.build_average(value)
    ELSE sieve_internal.build_percentile(sieve_internal.sortable_term(value, path, context), fraction)
  END;
END
$$;

-- An aggregate from its compiled arguments, of which the first is typed.
CREATE OR REPLACE FUNCTION sieve_internal.build_aggregate(
  node sieve_internal.node, args sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.aggregate
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  id CONSTANT text := node.definition ->> 'id';
  value CONSTANT sieve_internal.term := args[1];
  fraction numeric := 0.5;
  aggregate sieve_internal.aggregate;
BEGIN
  IF id IN ('count', 'count_distinct') THEN
    RETURN sieve_internal.build_count(id, value, path, context);
  ELSIF id = 'collect' THEN
    aggregate := sieve_internal.build_collect(
      sieve_internal.sortable_term(value, path, context), sieve_internal.option_max_limit(context.options), path);
  ELSE
    IF id = 'percentile' THEN
      fraction := sieve_internal.read_fraction(args[2], sieve_internal.path_of_argument(node, 1), context);
    END IF;
    aggregate := sieve_internal.build_statistic(id, value, fraction, path, context);
  END IF;
  IF aggregate.parts IS NULL THEN
    PERFORM sieve_internal.refuse_types(node.definition, args[:1], path);
  END IF;

  aggregate.term.collation_id := value.collation_id;
  -- A sum need not pass the check of its values' domain, but one of amounts is an amount.
  IF id IN ('min', 'max') AND value.type = (aggregate.term).type OR value.declared = 'sieve.decimal_money'::regtype
    AND id <> 'collect'
  THEN
    aggregate.term.declared := value.declared;
  END IF;
  RETURN aggregate;
END
$$;
