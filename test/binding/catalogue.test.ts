import { expect, test } from 'vitest';
import { createSieve } from '../../bindings/index.js';
import { useDatabase } from '../support/database.js';

const database = useDatabase();

test('every public function that is not for indexes has its method', async () => {
  const db = createSieve(database.client);
  const names = await database.rows(`SELECT DISTINCT proname FROM pg_proc
    WHERE pronamespace = 'sieve'::regnamespace AND provolatile <> 'i' AND proname !~ '_as_text$'`);
  const methods = names.map(({ proname }) => proname.replace(/_(.)/g, (_, letter) => letter.toUpperCase()));
  expect(Object.keys(db).sort()).toEqual(
    [...methods, 'install', 'uninstall', 'withSignal', 'table', 'records', 'importCsv', 'exportCsv'].sort(),
  );
});

test('the catalogue', async () => {
  const db = createSieve(database.client);
  await database.rows('CREATE FUNCTION is_even(integer) RETURNS boolean RETURN $1 % 2 = 0');
  await db.registerFunction('is_even(integer)', { name: 'is even' });
  expect(await db.listFunctions()).toContainEqual(expect.objectContaining({ id: 'is_even', name: 'is even' }));
  await db.unregisterFunction('is_even');
  expect((await db.listFunctions()).map(({ id }) => id)).not.toContain('is_even');
  expect((await db.listFilters({ allow_functions: ['lesser'] })).map(({ id }) => id)).toEqual(['lesser']);

  await db.registerUiType({ identifier: 'code', name: 'Code', db_types: ['uuid'] });
  expect(await db.listDbTypes()).toContainEqual(expect.objectContaining({ id: 'uuid', ui_type: 'code' }));
  await db.unregisterUiType('code');
  expect((await db.listUiTypes()).map(({ identifier }) => identifier)).not.toContain('code');
});

test('a listed table can be described, and so can the target of its relation', async () => {
  const db = createSieve(database.client);
  await database.rows(`CREATE SCHEMA "Far away";
    CREATE TABLE "Far away"."Odd.name" (id int PRIMARY KEY, title text);
    CREATE TABLE loans (book int REFERENCES "Far away"."Odd.name")`);
  const { schema, name } = (await db.listTables()).find((table) => table.name === 'loans')!;
  const { relations } = await db.describeTable({ schema, name });
  expect(await db.describeTable(relations[0]!.target)).toMatchObject({ key: ['id'], label_column: 'title' });
});
