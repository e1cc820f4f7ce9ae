-- One value where an array is expected stands for the array of just that.
CREATE OR REPLACE FUNCTION sieve_internal.as_array(term sieve_internal.term)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF sieve_internal.is_list(term) OR term.family = 'array' THEN
    RETURN term;
  ELSIF term.sql IS NULL THEN
    RETURN sieve_internal.untyped_term(jsonb_build_array(term.value), term.path);
  END IF;
  RETURN sieve_internal.fill_template('CASE WHEN %2$s THEN ARRAY[%1$s::%3$s] END',
    (SELECT typarray FROM pg_type WHERE oid = term.type),
    ARRAY[term, sieve_internal.test_null(term, true)], ARRAY[sieve_internal.type_sql(term.type)]);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_array_test(
  definition jsonb, args sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  lhs sieve_internal.term := args[1];
  -- A string in braces is an array as PostgreSQL writes it.
  rhs CONSTANT sieve_internal.term := CASE WHEN sieve_internal.json_string(args[2].value) LIKE '{%}' THEN args[2]
    ELSE sieve_internal.as_array(args[2]) END;
BEGIN
  IF lhs.family <> 'array' THEN
    RETURN sieve_internal.refuse_types(definition, args, path);
  ELSIF lhs.sql IS NULL THEN
    lhs := sieve_internal.as_array(lhs);
    IF rhs.sql IS NULL THEN
      lhs := sieve_internal.read_array(lhs, NULL, context);
    END IF;
  END IF;
  RETURN sieve_internal.compare(definition ->> 'operator', lhs, rhs, definition, path, context);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_range_test(
  definition jsonb, args sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  span sieve_internal.term := args[1];
  other sieve_internal.term := args[2];
  written CONSTANT text := other.value #>> '{}';
  bound sieve_internal.term;
BEGIN
  IF span.sql IS NULL AND other.sql IS NOT NULL THEN
    span := sieve_internal.read_literal(span, sieve_internal.sample_of(
      coalesce((SELECT min(rngtypid) FROM pg_range WHERE rngsubtype = other.type), other.type::oid)), context);
  END IF;
  IF span.family IS DISTINCT FROM 'range' THEN
    RETURN sieve_internal.refuse_types(definition, args, path);
  END IF;

  bound := sieve_internal.sample_of((
    SELECT CASE
      WHEN written ~ '^[[:space:]]*[{]' THEN rngmultitypid
      WHEN written ~* '^[[:space:]]*([[(].*,|empty)' OR definition ->> 'operator' = '&&' THEN rngtypid
      ELSE rngsubtype
    END
    FROM pg_range WHERE span.type IN (rngtypid, rngmultitypid)));
  IF other.sql IS NULL THEN
    other := sieve_internal.read_literal(other, bound, context);
  ELSIF bound.family = 'moment' THEN
    other := sieve_internal.json_as_moment(other, context);
  END IF;

  IF other.type <> bound.type AND other.family <> 'range' THEN
    IF other.family = 'moment' AND bound.family = 'moment' THEN
      other := sieve_internal.convert_moment(
        other, CASE WHEN bound.type = 'timestamptz'::regtype THEN bound.type ELSE 'timestamp' END, context);
      -- A range of days covers each of them whole.
      other := sieve_internal.guarded_cast(other, bound.type, context);
    ELSIF sieve_internal.common_type(ARRAY[other, bound]) = bound.type THEN
      other := sieve_internal.guarded_cast(other, bound.type, context);
    ELSIF other.family = 'number' AND span.type = ANY ('{int4range,int8range}'::regtype[]) THEN
      span := sieve_internal.cast_term(sieve_internal.cast_term(span, 'text'), 'numrange');
      other := sieve_internal.cast_term(other, 'numeric');
    END IF;
  END IF;
  -- A range over a domain takes only that domain, and the value need not be in it.
  IF bound.declared <> bound.type AND other.family <> 'range' THEN
    RETURN sieve_internal.lies_between_bounds(span, other, bound, definition, path, context);
  END IF;
  RETURN coalesce(sieve_internal.apply_operator(definition ->> 'operator', span, other, context),
    sieve_internal.refuse_types(definition, args, path));
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.lies_between_bounds(span sieve_internal.term, value sieve_internal.term,
  bound sieve_internal.term, definition jsonb, path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  alias CONSTANT text := sieve_internal.free_alias('parts', context.root_alias);
  part CONSTANT text := alias || '.part';
  side record;
  edge sieve_internal.term;
  tests sieve_internal.term[];
  parts text := CASE WHEN (SELECT typtype FROM pg_type WHERE oid = span.type) = 'm' THEN 'pg_catalog.unnest(%1$s)'
    ELSE '%1$s' END;
BEGIN
  FOR side IN SELECT * FROM (VALUES ('lower', '<'), ('upper', '>')) sides(name, operator) LOOP
    edge := sieve_internal.with_sql(bound,
      format('pg_catalog.%s(%s)::%s', side.name, part, sieve_internal.type_sql(bound.type)));
    tests := tests || sieve_internal.fill_template(
      '(pg_catalog.%3$s_inf(%4$s) OR %1$s OR pg_catalog.%3$s_inc(%4$s) AND %2$s)', 'boolean', ARRAY[
        sieve_internal.compare(side.operator, edge, value, definition, path, context),
        sieve_internal.compare('=', edge, value, definition, path, context)], ARRAY[side.name, part]);
  END LOOP;
  RETURN sieve_internal.fill_template(
    'CASE WHEN %1$s IS NOT NULL AND %2$s IS NOT NULL THEN EXISTS (SELECT FROM (SELECT ' || parts
      || ' AS part) AS %5$s WHERE %3$s AND %4$s) END',
    'boolean', ARRAY[span, value] || tests, ARRAY[alias]);
END
$$;
