import { expect, test } from 'vitest';
import { useDatabase } from '../support/database.js';

const database = useDatabase();

const INDEXABLE = `proname ~ '^(unaccent$|natural_key$|uri_|email_)'`;
const REGISTERS = `proname ~ '^(un)?register_'`;
const WRITES = `(${REGISTERS} OR proname ~ '^(insert|update|delete)_records$' OR proname IN ('retype_column', 'retype_columns', 'add_column'))`;

function functionsWhere(condition: string, schemas = ['sieve']) {
  return database.value(
    `SELECT ARRAY(SELECT oid::regprocedure::text FROM pg_proc
     WHERE pronamespace = ANY ($1::regnamespace[]) AND (${condition}) ORDER BY 1)`,
    [schemas],
  );
}

test('every public function has a comment with an example that calls it', async () => {
  const example = String.raw`'^.+\nExample: .*sieve[.]' || proname || '[(].*;'`;
  expect(await functionsWhere(`coalesce(obj_description(oid, 'pg_proc'), '') !~ (${example})`)).toEqual([]);
});

test("every function runs with the caller's rights", async () => {
  expect(await functionsWhere('prosecdef', ['sieve', 'sieve_internal'])).toEqual([]);
});

test('what users index is IMMUTABLE, what writes is VOLATILE, and all else is STABLE', async () => {
  const expected = `CASE WHEN ${INDEXABLE} THEN 'i' WHEN ${WRITES} THEN 'v' ELSE 's' END`;
  expect(await functionsWhere(`provolatile::text <> ${expected}`)).toEqual([]);
});

test('what runs once per row allows parallel plans', async () => {
  expect(await functionsWhere(`(${INDEXABLE} OR proname ~ '^(format_|cast_to_)') AND proparallel <> 's'`)).toEqual([]);
});

test('public functions end in options, and name every parameter', async () => {
  const exempt = `${INDEXABLE} OR ${REGISTERS} OR proname = 'version'`;
  const endsInOptions = `pg_get_function_arguments(oid) ~ '(^|, )options jsonb DEFAULT ''[{][}]''::jsonb$'`;
  expect(await functionsWhere(`NOT (${exempt} OR ${endsInOptions})`)).toEqual([]);
  expect(await functionsWhere(`pronargs > 0 AND (proargnames IS NULL OR '' = ANY (proargnames))`)).toEqual([]);
});

test('no table has a column that blocks pg_upgrade', async () => {
  const columns = await database.rows(
    `SELECT table_name, column_name FROM information_schema.columns
     WHERE table_schema IN ('sieve', 'sieve_internal') AND udt_name ~ '^_?reg'`,
  );
  expect(columns).toEqual([]);
});
