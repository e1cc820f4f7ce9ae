// What must hold on every driver when a call is aborted, times out or loses its connection.
import { setTimeout } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { connect as connectClient } from '../../bindings/connection/connect.js';
import { createSieve, SieveError } from '../../bindings/index.js';
import { connect, holdLock } from '../install/support/plain-database.js';
import type { useDatabase } from '../support/database.js';
import { uniqueName } from '../support/scratch-database.js';
import { openForTest, type Open } from './clients.js';
import { startProxy } from './proxy.js';

type Database = ReturnType<typeof useDatabase>;

export const CSV = Buffer.from('n\n1\n');
const QUERY_TIMEOUT = 700;
export const ABORTED = { name: 'SieveError', sqlstate: '57014', code: 'aborted' };

/** A view whose reader waits until the lock is released. */
export async function createSlowView(database: Database, key = '1') {
  const view = uniqueName();
  await database.rows(`CREATE VIEW ${view} AS SELECT 1 AS id FROM pg_advisory_xact_lock_shared(${key})`);
  return { view, lock: await holdLock(database.url, key) };
}

/** The name of a table that an import must wait to create. */
async function createSlowTable(database: Database) {
  const [table, holder] = [uniqueName(), await connect(database.url)];
  await holder.query(`BEGIN; CREATE TABLE ${table} ()`);
  const waiting = 'SELECT pid FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY (pg_blocking_pids(pid))';
  const findWaiter = async () => (await holder.query(waiting)).rows[0]?.pid;
  return {
    table,
    findWaiter,
    waiter: () => expect.poll(findWaiter, { timeout: 60_000, interval: 20 }).toBeDefined().then(findWaiter),
    release: () => holder.query('ROLLBACK'),
  };
}

/** The app's next write is either refused or seen by others. Gives which. */
export async function writeNext(database: Database, client: unknown) {
  const table = uniqueName();
  const outcome = await connectClient(client)
    .read(`CREATE TABLE ${table} ()`)
    .then(
      () => 'saved',
      () => 'refused',
    );
  expect(await database.value('SELECT to_regclass($1) IS NOT NULL', [table])).toBe(outcome === 'saved');
  return outcome;
}

export function testAborting(database: Database, open: Open, getUrl = () => database.url) {
  test('an abort cancels its own call on the server, and no other', async () => {
    const { client } = await openForTest(open, getUrl(), { max: 3 });
    const { view, lock } = await createSlowView(database);
    const db = createSieve(client);
    const controller = new AbortController();
    const aborted = db
      .withSignal(controller.signal)
      .listRecords(view)
      .catch((error) => error);
    await lock.waiters(1);
    controller.abort();
    const other = db.listRecords(view);
    expect(await aborted).toMatchObject({ ...ABORTED, cause: controller.signal.reason });
    await lock.waiters(1);
    await lock.release();
    expect((await other).results).toEqual([{ id: 1 }]);
  });

  test('an abort just after the call began cancels it too', async () => {
    const { client } = await openForTest(open, getUrl(), { max: 2 });
    const { view, lock } = await createSlowView(database);
    for (const delay of [0, 1, 2]) {
      const db = createSieve(client).withSignal(AbortSignal.timeout(delay));
      await expect(db.listRecords(view)).rejects.toMatchObject(ABORTED);
    }
    await lock.waiters(0);
  });

  test('an aborted import is undone, and its connection can be used again', async () => {
    const { client } = await openForTest(open, getUrl(), { max: 2 });
    const { table, waiter } = await createSlowTable(database);
    const controller = new AbortController();
    const importing = createSieve(client).withSignal(controller.signal).importCsv(CSV, { table });
    await Promise.all([expect(importing).rejects.toMatchObject(ABORTED), waiter().then(() => controller.abort())]);
    expect(await writeNext(database, client)).toBe('saved');
  });
}

export function testLostConnections(database: Database, open: Open) {
  test.each(['the server', 'the network'])('an import fails when %s ends its connection', async (cause) => {
    const proxy = await startProxy(database.url);
    const { client } = await openForTest(open, proxy.url);
    const { table, waiter } = await createSlowTable(database);
    const failed = createSieve(client)
      .importCsv(CSV, { table })
      .catch((error) => error);
    const pid = await waiter();
    if (cause === 'the network') proxy.cutConnections();
    else await database.rows('SELECT pg_terminate_backend($1)', [pid]);
    expect(await failed).toBeInstanceOf(SieveError);
    await writeNext(database, client);
  });
}

/** For clients on top of pg. */
export function testQueryTimeout(database: Database, open: Open) {
  test("after a step of an import times out, the app's next write is not lost", async () => {
    const { client } = await openForTest(open, database.url, { query_timeout: QUERY_TIMEOUT });
    const { table, findWaiter, release } = await createSlowTable(database);
    const failed = createSieve(client)
      .importCsv(CSV, { table })
      .catch((error) => error);
    // On a busy machine an earlier step may be the one that times out.
    await vi.waitUntil(() => Promise.race([failed, findWaiter()]), 60_000);
    // Long enough for a ROLLBACK behind the slow step to time out too.
    await Promise.race([failed, setTimeout(2.5 * QUERY_TIMEOUT)]);
    await release();
    expect((await failed).message).toContain('timeout');
    await writeNext(database, client);
    expect(await database.value('SELECT to_regclass($1)', [table])).toBeNull();
  });
}
