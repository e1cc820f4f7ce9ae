import pg from 'pg';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { col, createSieve, greater, type Sieve } from '../../bindings/index.js';
import { runSql } from '../support/scratch-database.js';
import { startTestServer } from '../support/server.js';
import { startStandby } from './support/standby.js';

const stops: (() => unknown)[] = [];
let primary: Sieve;
let standby: Sieve;
let standbyPool: pg.Pool;

function connect(url: string) {
  const pool = new pg.Pool({ connectionString: url });
  stops.unshift(() => pool.end());
  return pool;
}

beforeAll(async () => {
  const server = await startTestServer();
  stops.unshift(server.stop);
  const replica = await startStandby(server.url);
  stops.unshift(replica.stop);
  primary = createSieve(connect(server.url));
  standbyPool = connect(replica.url);
  standby = createSieve(standbyPool);

  // The package reaches the standby only by replication.
  await primary.install();
  await runSql(
    server.url,
    `CREATE TABLE orders (id integer PRIMARY KEY, quantity text, placed_on text, total numeric);
     INSERT INTO orders SELECT id, id % 7, '31/1/' || 2000 + id % 20 FROM generate_series(1, 1000) id;
     ANALYZE orders;
     SELECT sieve.register_function('initcap(text)')`,
  );
  const replayed = `SELECT FROM pg_class WHERE relname = 'orders'`;
  await vi.waitUntil(async () => (await standbyPool.query(replayed)).rowCount === 1, 60_000);
});
afterAll(async () => {
  for (const stop of stops) await stop();
});

test('the standby refuses what writes', async () => {
  await expect(standbyPool.query(`SELECT sieve.add_column('orders', 'note', 'text')`)).rejects.toMatchObject({
    code: '25006',
  });
});

test('the example of every function that only reads runs', async () => {
  const { rows } = await standbyPool.query(`
    SELECT proname, substring(obj_description(oid, 'pg_proc'), 'Example: (.*;)') AS example
    FROM pg_proc WHERE pronamespace = 'sieve'::regnamespace AND provolatile <> 'v'`);
  expect(rows.map(({ proname }) => proname)).toEqual(expect.arrayContaining(['preview_retype', 'infer_column_types']));
  for (const { example } of rows) await expect(standbyPool.query(example), example).resolves.toBeDefined();
});

test('groups, duplicates, estimates and registered functions give what they give on the primary', async () => {
  const queries = [
    { group: { columns: ['placed_on'], preproc: ['initcap'] }, duplicate_only: ['quantity'], limit: 60 },
    { filter: greater(col('id'), 100), count: 'estimated' as const, limit: 5 },
  ];
  const options = { now: '2024-03-13T15:00:00Z' };
  for (const query of queries) {
    const page = await standby.listRecords('orders', query, options);
    expect(page.count).toBeGreaterThan(800);
    expect(page).toEqual(await primary.listRecords('orders', query, options));
  }
});

test('an export runs on the standby', async () => {
  let csv = '';
  for await (const piece of standby.exportCsv('orders', { select: ['id'], limit: 2 })) csv += piece;
  expect(csv).toBe('id\n1\n2\n');
});

test('a cursor from either server goes on at the other', async () => {
  const ids: unknown[] = [];
  let after: string | undefined;
  for (const server of [primary, standby, standby, primary]) {
    const page = await server.listRecords('orders', { order: [{ column: 'quantity' }], limit: 250, after });
    ids.push(...page.results.map(({ id }) => id));
    after = page.next_cursor ?? undefined;
  }
  const { rows } = await standbyPool.query('SELECT id FROM orders ORDER BY quantity, id');
  expect(ids).toEqual(rows.map(({ id }) => id));
});
