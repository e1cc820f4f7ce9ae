import { beforeAll, expect, expectTypeOf, test } from 'vitest';
import { col, createSieve, greater, rawJson, type Sieve } from '../../bindings/index.js';
import { useDatabase } from '../support/database.js';

interface Part {
  id: number;
  key: string | null;
  code: string | null;
  price: string | null;
  seen: string | null;
}

const database = useDatabase();
let db: Sieve;

beforeAll(async () => {
  db = createSieve(database.client, { format: 'iso', time_zone: 'UTC' });
  await database.rows(`
    CREATE TABLE parts (id int PRIMARY KEY, key text DEFAULT 'none', code bigint, price numeric, seen timestamptz)`);
});

test('a record is inserted, updated and deleted', async () => {
  const record = { id: 1, key: undefined, code: 9007199254740993n, seen: new Date('2024-03-13T15:00:00Z') };
  const row = { id: 1, key: 'none', code: '9007199254740993', price: null, seen: '2024-03-13T15:00:00Z' };
  const inserted = await db.insertRecords<Part>('parts', { records: [record] });
  expect(inserted).toEqual({ count: 1, results: [row] });
  expectTypeOf(inserted.results).toEqualTypeOf<Part[]>();

  const change = { key: { id: 1 }, expect: row, set: { price: '1,5', key: undefined } };
  expect((await db.updateRecords<Part>('parts', change)).results).toEqual([{ ...row, price: '1.5' }]);
  const raw = rawJson('{"key": {"id": 1}, "set": {"price": 0.12345678901234567890}, "select": ["price"]}');
  expect((await db.updateRecords('parts', raw)).results).toEqual([{ price: '0.12345678901234567890' }]);
  expect(await db.deleteRecords<Part>('parts', { filter: greater(col('id'), 0), select: ['id'] })).toEqual({
    count: 1,
    results: [{ id: 1 }],
  });
});

test.each([
  [{ key: { id: undefined } }, '/key/id'],
  [{ key: { id: 1 }, expect: { price: undefined } }, '/expect/price'],
  [{ key: { id: 1 }, expect: undefined }, '/expect'],
])('%o is refused, since a value that went missing would widen the change', async (change, path) => {
  await expect(db.deleteRecords('parts', change)).rejects.toMatchObject({ code: 'invalid_argument', path });
});

test('an error carries a fault for each field', async () => {
  await expect(db.insertRecords('parts', { records: [{ id: 'x' }, { id: 2, seen: 'never' }] })).rejects.toMatchObject({
    sqlstate: '22P02',
    code: 'invalid_value',
    faults: [
      { code: 'invalid_value', path: '/records/0/id', message: expect.stringContaining('Record 1, field "id"') },
      { code: 'invalid_value', path: '/records/1/seen', message: expect.stringContaining('"never"') },
    ],
  });
});

test("castRecord fills the other fields from a base, which the options for people's input do not touch", async () => {
  const base = { id: 1, key: 'a', code: '5', price: '1.234', seen: '2024-03-13T15:00:00Z' };
  const row = await db.castRecord<Part>('parts', { code: '1.234' }, { decimal_separator: ',' }, base);
  expect(row).toEqual({ ...base, code: '1234' });
});
