import { runSql } from '../../support/scratch-database.js';

const SQL_API = `
  SET search_path = pg_catalog;
  SELECT format('function sieve.%I(%s) returns %s, %s', proname, pg_get_function_arguments(oid),
    pg_get_function_result(oid), CASE provolatile WHEN 'i' THEN 'immutable' WHEN 's' THEN 'stable' ELSE 'volatile' END)
    AS line
  FROM pg_proc WHERE pronamespace = 'sieve'::regnamespace
  UNION ALL
  SELECT format('domain %s over %s', oid::regtype, format_type(typbasetype, typtypmod))
  FROM pg_type WHERE typnamespace = 'sieve'::regnamespace AND typtype = 'd'
  UNION ALL
  SELECT format('type %s (%s)', c.oid::regclass,
    string_agg(attname || ' ' || format_type(atttypid, atttypmod), ', ' ORDER BY attnum))
  FROM pg_class c JOIN pg_attribute ON attrelid = c.oid AND attnum > 0
  WHERE relnamespace = 'sieve'::regnamespace GROUP BY c.oid
  UNION ALL
  SELECT 'filter function ' || (listed ->> 'id') FROM jsonb_array_elements(sieve.list_functions()) listed`;

/** The public functions and types, and the built-in functions of filters, one to a line. */
export async function describeSqlApi(url: string): Promise<string[]> {
  const { rows } = [await runSql(url, SQL_API)].flat().at(-1)!;
  return rows.map(({ line }) => line).sort();
}
