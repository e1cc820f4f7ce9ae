-- The aggregates that go by the values' order. Each takes a sortable term, and gives NULL if that does not suit it.

-- `id` is min or max.
CREATE OR REPLACE FUNCTION sieve_internal.build_extreme(id text, value sieve_internal.term)
RETURNS sieve_internal.aggregate
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  as_type CONSTANT text := '::' || sieve_internal.escape_template(sieve_internal.type_sql(value.type));
  call text;
BEGIN
  IF value.family IN ('number', 'money', 'moment', 'time', 'duration', 'enum', 'array')
    OR value.type = ANY ('{text,character varying,character,inet}'::regtype[])
  THEN
    call := 'pg_catalog.' || id || '(%s)';
  ELSIF value.family = 'boolean' THEN
    call := CASE id WHEN 'min' THEN 'pg_catalog.bool_and(%s)' ELSE 'pg_catalog.bool_or(%s)' END;
  ELSIF value.family = 'uuid' THEN
    call := 'pg_catalog.' || id || '(%s::pg_catalog.text COLLATE pg_catalog."C")';
  ELSE
    -- PostgreSQL has no min for it, or as for citext would take that of text.
    call := format('pg_catalog.percentile_disc(%s::double precision) WITHIN GROUP (ORDER BY %%s)',
      CASE id WHEN 'min' THEN 0 ELSE 1 END);
    RETURN sieve_internal.aggregate_of('%1$s' || as_type, value.type, sieve_internal.part_of(call, value));
  END IF;
  RETURN sieve_internal.aggregate_of('%1$s' || as_type, value.type, sieve_internal.part_of(call, value, call));
END
$$;

-- NULL for arrays, of which PostgreSQL can make no list.
CREATE OR REPLACE FUNCTION sieve_internal.array_type_of(element regtype)
RETURNS regtype
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN (SELECT nullif(typarray, 0) FROM pg_type WHERE oid = element);
END
$$;

-- A column of a domain has the type under it as a term, but an array made from it would not.
CREATE OR REPLACE FUNCTION sieve_internal.without_domain(value sieve_internal.term)
RETURNS sieve_internal.term
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.with_sql(value, value.sql || '::' || sieve_internal.type_sql(value.type));

CREATE OR REPLACE FUNCTION sieve_internal.build_percentile(value sieve_internal.term, fraction numeric)
RETURNS sieve_internal.aggregate
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  probes CONSTANT text := format('sieve_internal.percentile_probes(%s::numeric)', fraction);
  finish text := 'sieve_internal.probed_value';
BEGIN
  IF value.type = 'real'::regtype THEN
    value := sieve_internal.cast_term(value, 'double precision');
  END IF;
  IF value.type IN ('double precision'::regtype, 'interval'::regtype) THEN
    RETURN sieve_internal.aggregate_of('%1$s', value.type, sieve_internal.part_of(
      'pg_catalog.percentile_cont(' || fraction || '::double precision) WITHIN GROUP (ORDER BY %s)', value));
  ELSIF value.family IN ('number', 'money') THEN
    value := sieve_internal.cast_term(value, 'numeric');
    finish := 'sieve_internal.interpolate';
  ELSIF sieve_internal.array_type_of(value.type) IS NULL THEN
    RETURN NULL;
  END IF;
  RETURN sieve_internal.aggregate_of(
    concat(finish, '(%1$s, ', probes, ', %2$s, sieve_internal.percentile_place(', fraction, '::numeric, %2$s))'),
    value.type,
    sieve_internal.part_of(
      'pg_catalog.percentile_disc(' || probes || ') WITHIN GROUP (ORDER BY %s)', sieve_internal.without_domain(value)),
    sieve_internal.count_part(value.sql));
END
$$;

-- Whoever gives it rows must keep them to a little over `most` different values.
CREATE OR REPLACE FUNCTION sieve_internal.build_collect(value sieve_internal.term, most integer, path text)
RETURNS sieve_internal.aggregate
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  result CONSTANT regtype := sieve_internal.array_type_of(value.type);
  part sieve_internal.aggregate_part := sieve_internal.part_of(
    'pg_catalog.array_agg(DISTINCT %1$s ORDER BY %1$s)', sieve_internal.without_domain(value));
BEGIN
  IF result IS NULL THEN
    RETURN NULL;
  END IF;
  part.filter := (sieve_internal.test_null(value, true)).sql;
  part.collected := value.sql;
  RETURN sieve_internal.aggregate_of(format($sql$sieve_internal.check_collected(COALESCE(%%1$s, '{}'), %s, %L)$sql$,
    most, sieve_internal.escape_template(path)), result, part);
END
$$;

-- Whether a value is a list that `collect` made, or was computed from one.
CREATE OR REPLACE FUNCTION sieve_internal.holds_collected(term sieve_internal.term)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN term.family = 'array' AND strpos(term.sql, 'sieve_internal.check_collected(') > 0;
