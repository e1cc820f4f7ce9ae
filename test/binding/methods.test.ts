import pg from 'pg';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { findFreePort } from '../../bindings/embedded/server.js';
import { createSieve, rawJson, SieveError, type Sieve } from '../../bindings/index.js';
import { useDatabase } from '../support/database.js';

const database = useDatabase();
const small = rawJson('{"lesser": {"column": "id", "parameter": 3}}');
let db: Sieve;

async function collect(rows: AsyncIterable<Record<string, unknown>>) {
  const ids: unknown[] = [];
  for await (const { id } of rows) ids.push(id);
  return ids;
}

beforeAll(async () => {
  db = createSieve(database.client);
  await database.rows(`CREATE TABLE parts (id int PRIMARY KEY, code bigint, made date);
    INSERT INTO parts SELECT g, 9007199254740990 + g, date '2024-01-01' + g FROM generate_series(1, 5) g`);
});

test('expressions', async () => {
  const where = await db.buildWhereClause('parts', small, { alias: 'p' });
  expect(await database.value(`SELECT count(*) FROM parts p ${where}`)).toBe('2');
  expect(
    await database.value(`SELECT max(${await db.buildExpr('parts', rawJson('{"column_name": "id"}'))}) FROM parts`),
  ).toBe(5);
  expect(await database.rows(await db.buildQuery('parts', { filter: small }))).toHaveLength(2);
  expect(await db.normalizeExpr({ column_id: 2 })).toEqual({ type: 'attnum', value: 2 });
  expect(await db.checkFilter('parts', { empty: { column: 'nope' } })).toMatchObject([{ code: 'unknown_column' }]);
});

test('filterRows gives rows as listRecords does', async () => {
  const { results } = await db.listRecords('parts', { filter: small }, { format: 'iso' });
  expect(results[0]).toEqual({ id: 1, code: '9007199254740991', made: '2024-01-02' });
  expect(await db.filterRows('parts', small, { format: 'iso' })).toEqual(results);
  expect(await db.filterRows('parts', rawJson('{"or": []}'))).toEqual([]);
  expect(await db.filterRows('parts', small, { allow_columns: ['id'] })).toMatchObject([
    { id: 1, code: null },
    { id: 2, code: null },
  ]);
});

test('a typed query may order by a column of another table', async () => {
  await database.rows(
    'CREATE TABLE uses (n int, part_id int REFERENCES parts); INSERT INTO uses VALUES (7, 1), (7, 2)',
  );
  const { results } = await db.listRecords<{ n: number; part_id: number }>('uses', {
    order: [{ column: 'made', via: ['part_id'], direction: 'desc' }],
    duplicate_only: { columns: ['n'], among: 'filtered' },
  });
  expect(results.map(({ part_id }) => part_id)).toEqual([2, 1]);
});

test('a big number finds its own row', async () => {
  const filter = rawJson('{"equal": {"column": "code", "parameter": 9007199254740993}}');
  expect(await collect(db.records('parts', { filter }))).toEqual([3]);
});

test('an undefined filter or guard rejects, and never means all rows', async () => {
  await expect(db.listRecords('parts', { filter: undefined })).rejects.toMatchObject({ path: '/filter' });
  await expect(collect(db.records('parts', { filter: undefined }))).rejects.toMatchObject({ path: '/filter' });
  await expect(db.filterRows('parts', undefined as never)).rejects.toMatchObject({ path: '' });
  await expect(db.listRecords('parts', {}, { scope: undefined })).rejects.toMatchObject({ path: '/options/scope' });
  await expect(db.listRecords('parts', { ...rawJson('{"limit": 1}'), offset: 1 })).rejects.toMatchObject({
    code: 'unknown_key',
  });
  expect(() => createSieve(database.client, { scope: undefined })).toThrow('/options/scope');
});

describe('records', () => {
  test('fetches a page only when it is needed, and never counts', async () => {
    const queries: unknown[] = [];
    const spied = createSieve({
      query(sql, parameters) {
        queries.push(JSON.parse(parameters[1] ?? ''));
        return database.client.query(sql, parameters);
      },
    });
    for await (const { id } of spied.records('parts', { limit: 2 })) if (id === 4) break;
    expect(queries).toEqual([
      { limit: 2, count: 'none' },
      { limit: 2, count: 'none', after: expect.any(String) },
    ]);
  });

  test('skips its offset once, and keeps under max_limit', async () => {
    expect(await collect(db.records('parts', { offset: 1 }, { max_limit: 2 }))).toEqual([2, 3, 4, 5]);
  });
});

test('columns', async () => {
  await database.rows("CREATE TABLE raw AS SELECT '7' AS n, 'pear' AS word, '24.03.2021' AS day");
  expect(await db.previewRetype('raw', 'word', 'integer')).toMatchObject({ ok: false, failures: [{ value: 'pear' }] });
  expect(await db.retypeColumns('raw', await db.inferColumnTypes('raw'))).toEqual(await db.describeColumns('raw'));
  const length = { type_options: { length: 4 } };
  expect(await db.retypeColumn('raw', 'word', 'varchar', length)).toMatchObject(length);
  expect(await db.addColumn('raw', 'mail', 'sieve.email')).toMatchObject({ attnum: 4 });
  const types = (await db.describeColumns('raw')).map(({ type }) => type);
  expect(types).toEqual(['integer', 'character varying', 'date', 'sieve.email']);
});

test.each([[[]], [undefined], ['WHERE true'], [{ rows: [{ RESULT: 'WHERE true' }] }]])(
  'an adapter that gives %j fails, and builds no empty clause',
  async (answer) => {
    const broken = createSieve({ query: () => Promise.resolve(answer as never) });
    await expect(broken.buildWhereClause('parts', small)).rejects.toThrow('must give the rows');
  },
);

test('errors and raw JSON pass between two copies of the library', async () => {
  vi.resetModules();
  const copy = await import('../../bindings/index.js');
  expect(copy.SieveError).not.toBe(SieveError);
  expect(await copy.createSieve(database.client).filterRows('parts', small)).toHaveLength(2);
  expect(new copy.SieveError('') instanceof SieveError).toBe(true);
  expect(new Error('') instanceof SieveError).toBe(false);
  expect(new SieveError('') instanceof class extends SieveError {}).toBe(false);
});

test('a failure outside the database is a SieveError too', async () => {
  const pool = new pg.Pool({ host: '127.0.0.1', port: await findFreePort() });
  const expected = { name: 'SieveError', sqlstate: undefined, cause: { code: 'ECONNREFUSED' } };
  await expect(createSieve(pool).version()).rejects.toMatchObject(expected);
  await expect(createSieve(pool).importCsv(Buffer.from('a\n1'), { table: 't' })).rejects.toMatchObject(expected);
  await pool.end();
  expect(() => createSieve('postgres://' as never)).toThrow('needs a pg Pool');
});
