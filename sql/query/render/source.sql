-- "SELECT … FROM … GROUP BY …" for the values that occur more than once, as value_1 and so on, and then `more`.
CREATE OR REPLACE FUNCTION sieve_internal.render_repeated_values(plan sieve_internal.plan, more text)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN (
    SELECT format(
      'SELECT %s FROM %s AS %s WHERE %s GROUP BY %s HAVING pg_catalog.count(*) OPERATOR(pg_catalog.>) 1::bigint',
      concat_ws(', ', string_agg(format('%s AS value_%s', term.sql, term.ordinality), ', '), more),
      (plan.context).table_sql, (plan.context).alias, plan.duplicates_among, string_agg(term.ordinality::text, ', '))
    FROM unnest(plan.duplicates) WITH ORDINALITY term);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.render_duplicate_test(plan sieve_internal.plan)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := plan.context;
  repeated CONSTANT text := sieve_internal.free_alias('repeated', context.alias);
  term sieve_internal.term;
  partner text;
  matches text[];
BEGIN
  FOR i IN 1..cardinality(plan.duplicates) LOOP
    term := plan.duplicates[i];
    partner := format('%s.value_%s', repeated, i);
    IF sieve_internal.is_never_null(term, context.rel) THEN
      matches := matches
        || (sieve_internal.apply_operator('=', term, sieve_internal.with_sql(term, partner), context)).sql;
      CONTINUE;
    END IF;
    -- In arrays NULL equals NULL, and unlike IS NOT DISTINCT FROM they can be hashed.
    matches := matches || format('ARRAY[%s] OPERATOR(pg_catalog.=) ARRAY[%s]', term.sql, partner);
    IF term.family = 'array' THEN
      matches := matches || format('(%s IS NULL) OPERATOR(pg_catalog.=) (%s IS NULL)', term.sql, partner);
    END IF;
  END LOOP;
  RETURN format('EXISTS (SELECT FROM (%s) AS %s WHERE %s)',
    sieve_internal.render_repeated_values(plan, NULL), repeated, array_to_string(matches, ' AND '));
END
$$;

-- "FROM … WHERE …" for all rows that match, on whichever page.
CREATE OR REPLACE FUNCTION sieve_internal.render_matching(plan sieve_internal.plan)
RETURNS text
LANGUAGE sql STABLE
RETURN concat('FROM ', (plan.context).table_sql, ' AS ', (plan.context).alias, ' WHERE ', plan.condition,
  CASE WHEN plan.duplicates IS NOT NULL THEN ' AND ' || sieve_internal.render_duplicate_test(plan) END);

-- A subquery for the number of matching rows. With count_up_to it stops at one more.
CREATE OR REPLACE FUNCTION sieve_internal.render_count(plan sieve_internal.plan, matching text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF plan.count_up_to IS NOT NULL THEN
    RETURN format('(SELECT pg_catalog.count(*) FROM (SELECT %s LIMIT %s) AS counted)', matching, plan.count_up_to + 1);
  ELSIF plan.duplicates IS NOT NULL THEN
    -- Adding up the sizes of the groups needs no join.
    RETURN format('(SELECT COALESCE(pg_catalog.sum(size), 0)::bigint FROM (%s) AS sizes)',
      sieve_internal.render_repeated_values(plan, format('pg_catalog.count(*)%s AS size',
        CASE WHEN plan.duplicates_among <> plan.condition THEN format(' FILTER (WHERE %s)', plan.condition) END)));
  END IF;
  RETURN concat('(SELECT pg_catalog.count(*) ', matching, ')');
END
$$;
