-- sum and avg. Each gives NULL for a type that it does not suit.

CREATE OR REPLACE FUNCTION sieve_internal.build_sum(value sieve_internal.term)
RETURNS sieve_internal.aggregate
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  result regtype := value.type;
BEGIN
  IF value.family NOT IN ('number', 'money', 'duration') THEN
    RETURN NULL;
  ELSIF value.type = 'real'::regtype THEN
    -- Added up as `real`, small values would be lost beside large ones.
    RETURN sieve_internal.build_sum(sieve_internal.cast_term(value, 'double precision'));
  ELSIF value.type IN ('smallint'::regtype, 'integer'::regtype) THEN
    result := 'bigint';
  ELSIF value.type = 'bigint'::regtype THEN
    result := 'numeric';
  END IF;
  RETURN sieve_internal.aggregate_of('%1$s', result,
    sieve_internal.part_of('pg_catalog.sum(%s)', value, 'pg_catalog.sum(%s)::' || sieve_internal.type_sql(result)));
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_average(value sieve_internal.term)
RETURNS sieve_internal.aggregate
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  of_moments CONSTANT boolean := value.family = 'moment' OR value.type = 'time'::regtype;
  total CONSTANT sieve_internal.aggregate := sieve_internal.build_sum(CASE
    WHEN of_moments THEN sieve_internal.fill_template('EXTRACT(epoch FROM %s)', 'numeric', ARRAY[value])
    WHEN value.family = 'money' THEN sieve_internal.cast_term(value, 'numeric')
    ELSE value
  END);
  template text := 'sieve_internal.exact_mean(%1$s::numeric, %2$s)';
  result regtype := 'numeric';
BEGIN
  IF total.parts IS NULL THEN
    RETURN NULL;
  ELSIF of_moments THEN
    result := value.type;
    template := format(
      CASE WHEN result = 'timestamptz'::regtype THEN $sql$(%s AT TIME ZONE 'UTC'::pg_catalog.text)$sql$
        ELSE '%s::%s' END,
      'sieve_internal.epoch_to_timestamp(' || template || ')', sieve_internal.type_sql(result));
  ELSIF (total.term).type IN ('double precision'::regtype, 'interval'::regtype) THEN
    result := (total.term).type;
    template := '(%1$s OPERATOR(pg_catalog./) %2$s::double precision)';
  END IF;
  RETURN sieve_internal.aggregate_of(template, result, total.parts[1], sieve_internal.count_part(value.sql));
END
$$;
