// A snapshot from before a table was rewritten shows that table as empty, so a read must take its snapshot after it has
// waited for the lock.
import pg from 'pg';
import { afterAll, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { createSieve } from '../../bindings/index.js';
import { useDatabase } from '../support/database.js';

const database = useDatabase();
let writer: pg.Client;

beforeAll(async () => {
  writer = new pg.Client(database.url);
  await writer.connect();
});
afterAll(() => writer.end());
beforeEach(async () => {
  await database.rows(`
    DROP TABLE IF EXISTS shelves, books, sliced CASCADE;
    CREATE TABLE shelves AS SELECT id, 'shelf ' || id AS name FROM generate_series(1, 3) id;
    ALTER TABLE shelves ADD PRIMARY KEY (id);
    CREATE TABLE books (id integer PRIMARY KEY, shelf_id integer REFERENCES shelves, pages text);
    INSERT INTO books SELECT id, 1 + id % 3, id FROM generate_series(1, 30) id;
    CREATE VIEW shown AS SELECT id FROM books;
    CREATE TABLE sliced (id integer) PARTITION BY RANGE (id);
    CREATE TABLE slice PARTITION OF sliced DEFAULT;
    INSERT INTO sliced SELECT generate_series(1, 30)`);
});

/** Starts the read while `change` holds its lock, and commits the change once the read waits. */
async function readDuring<Result>(change: string, read: () => Promise<Result>) {
  await writer.query(`BEGIN; ${change}`);
  const outcome = read();
  outcome.catch(() => undefined);
  const waiting = `SELECT FROM pg_locks JOIN pg_database ON oid = database WHERE NOT granted AND datname = current_database()`;
  await vi.waitFor(async () => expect((await writer.query(waiting)).rowCount).toBe(1), {
    timeout: 20_000,
    interval: 5,
  });
  await writer.query('COMMIT');
  return outcome;
}

const list = (table: string, query: object) => () =>
  database.value('SELECT sieve.list_records($1, $2)', [table, { limit: 2, ...query }]);
const RELOAD = 'TRUNCATE books; INSERT INTO books SELECT id, 1 + id % 3, id FROM generate_series(1, 30) id';
const REWRITE_SHELVES = `ALTER TABLE shelves ALTER name TYPE text USING name || ''`;

test.each([
  ['ALTER TYPE', 'ALTER TABLE books ALTER pages TYPE bigint USING pages::bigint', 'bigint'],
  ['our own retype', `SELECT sieve.retype_column('books', 'pages', 'numeric')`, 'numeric'],
  ['TRUNCATE and a reload', RELOAD, 'text'],
  [
    'a swap for another table',
    `CREATE TABLE fresh AS SELECT id, pages::bigint FROM books; DROP TABLE books CASCADE; ALTER TABLE fresh RENAME TO books`,
    'bigint',
  ],
])('a page and its count have the rows and the types from after %s', async (_, change, type) => {
  expect(await readDuring(change, list('books', { select: ['pages'] }))).toMatchObject({
    columns: [{ name: 'pages', type }],
    results: [{ pages: '1' }, { pages: '2' }],
    count: 30,
  });
});

test('a literal is read as the type that the column has afterwards', async () => {
  const filter = { greater: { column: 'pages', parameter: '9' } };
  const change = 'ALTER TABLE books ALTER pages TYPE integer USING pages::integer';
  expect(await readDuring(change, list('books', { filter }))).toMatchObject({ count: 21 });
});

test.each([
  ['a view', 'shown', RELOAD],
  ['a partition', 'sliced', 'TRUNCATE slice; INSERT INTO slice SELECT generate_series(1, 30)'],
])('%s has its rows', async (_, table, change) => {
  expect(await readDuring(change, list(table, {}))).toMatchObject({ results: [{ id: 1 }, { id: 2 }], count: 30 });
});

test('a related table has its rows, in a filter and in an output', async () => {
  const filter = { equal: { column: 'name', via: ['shelf_id'], parameter: 'shelf 1' } };
  expect(await readDuring(REWRITE_SHELVES, list('books', { filter }))).toMatchObject({ count: 10 });
  const select = [{ relation: 'books', select: ['id'], limit: 1 }];
  expect(await readDuring(RELOAD, list('shelves', { select }))).toMatchObject({
    results: [{ books: [{ id: 3 }] }, { books: [{ id: 1 }] }],
  });
});

test('groups and facets have their rows', async () => {
  const groups = () => database.value(`SELECT sieve.aggregate_records('books') -> 'results'`);
  expect(await readDuring(RELOAD, groups)).toEqual([{ count: 30 }]);
  const { facets } = await readDuring(RELOAD, list('books', { facets: ['shelf_id'] }));
  expect(facets.shelf_id.values[0]).toMatchObject({ value: 1, count: 10 });
});

test('filter_rows has its rows', async () => {
  const read = () => database.value(`SELECT count(*) FROM sieve.filter_rows(NULL::books, '{"and": []}')`);
  expect(await readDuring(RELOAD, read)).toBe('30');
});

test('records() does not end at a page that had to wait', async () => {
  const rows = createSieve(database.client).records('books', { limit: 1 });
  await rows.next();
  expect(await readDuring(RELOAD, () => rows.next())).toMatchObject({ done: false, value: { id: 2 } });
});
