-- Plain bounds on the bare value, which an index serves.
CREATE OR REPLACE FUNCTION sieve_internal.within_period(
  value sieve_internal.term, period tstzrange, path text, options jsonb)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  cast_sql CONSTANT text := '::' || sieve_internal.type_sql(value.type);
  span sieve_internal.span;
  tests text;
BEGIN
  FOREACH span IN ARRAY sieve_internal.period_spans(period, value.type, path, options) LOOP
    tests := concat_ws(' OR ', tests, concat_ws(' AND ',
      '%1$s OPERATOR(pg_catalog.>=) ' || quote_literal(span.lowest) || cast_sql,
      CASE WHEN span.includes_highest THEN '%1$s OPERATOR(pg_catalog.<=) ' ELSE '%1$s OPERATOR(pg_catalog.<) ' END
        || quote_literal(span.highest) || cast_sql));
  END LOOP;
  RETURN sieve_internal.fill_template(coalesce('(' || tests || ')', 'false'), 'boolean', ARRAY[value]);
END
$$;

-- For a period that is a range, or text from a row.
CREATE OR REPLACE FUNCTION sieve_internal.within_term(
  value sieve_internal.term, period sieve_internal.term, definition jsonb, path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF period.family = 'range' AND period.type <> 'tstzrange'::regtype THEN
    RETURN sieve_internal.build_range_test(definition || '{"operator": "@>"}', ARRAY[period, value], path, context);
  ELSIF period.type IS DISTINCT FROM 'tstzrange'::regtype THEN
    period := sieve_internal.guarded(sieve_internal.fill_template('sieve.parse_period(%s, %L)', 'tstzrange',
      ARRAY[sieve_internal.require_as(period, 'string_like', definition, path, context)],
      ARRAY[(sieve_internal.without_guards(context.options)
        || jsonb_build_object('now', sieve_internal.fixed_now(context.options)))::text]), context);
  END IF;

  IF value.type = 'timestamptz'::regtype THEN
    RETURN sieve_internal.apply_operator('@>', period, value, context);
  END IF;
  RETURN sieve_internal.guarded(sieve_internal.fill_template(
    CASE WHEN value.type = 'date'::regtype THEN '(%s OPERATOR(pg_catalog.&&) sieve_internal.day_in_zone(%s, %L))'
      ELSE 'sieve_internal.holds_local_time(%s, %s, %L)' END,
    'boolean', ARRAY[period, value], ARRAY[sieve_internal.option_zone(context.options)]), context);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_within(
  definition jsonb, args sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  value sieve_internal.term := args[1];
  period CONSTANT sieve_internal.term := args[2];
BEGIN
  IF value.sql IS NULL THEN
    value := sieve_internal.read_literal(value, sieve_internal.sample_of('date'), context);
  END IF;
  IF value.family <> 'moment' THEN
    IF value.is_json_pick THEN
      -- A day is within a period if any part of it is.
      RETURN sieve_internal.fill_template('COALESCE(%s, %s)', 'boolean', ARRAY[
        sieve_internal.build_within(definition, ARRAY[
          sieve_internal.fill_template('sieve_internal.json_date(%s)', 'date', ARRAY[value]), period], path, context),
        sieve_internal.build_within(
          definition, ARRAY[sieve_internal.json_as_moment(value, context), period], path, context)]);
    END IF;
    RETURN sieve_internal.refuse_types(definition, args, path);
  ELSIF jsonb_typeof(period.value) = ANY ('{string,number}') THEN
    RETURN sieve_internal.within_period(value,
      sieve_internal.read_period_literal(period.value ->> 0, period.path, context.options), period.path,
      context.options);
  END IF;
  RETURN sieve_internal.within_term(value, period, definition, path, context);
END
$$;
