import { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createSieve } from '../../../bindings/index.js';
import { useDatabase } from '../../support/database.js';
import { CLIENTS, createPool, openForTest } from '../../binding/clients.js';
import { ABORTED, createSlowView, CSV, writeNext } from '../../binding/failure-suites.js';
import { testAborting, testLostConnections, testQueryTimeout } from '../../binding/failure-suites.js';
import { startProxy } from '../../binding/proxy.js';

const database = useDatabase();

describe.each(Object.entries(CLIENTS))('%s', (name, open) => {
  testLostConnections(database, open);
  if (name !== 'ts-postgres') testQueryTimeout(database, open);
  if (name !== 'adapter') testAborting(database, open);
});

async function* writeSlowly(pause: () => Promise<unknown>) {
  yield Buffer.from(`n,text\n${'1,filler text\n'.repeat(30_000)}`);
  await pause();
  yield Buffer.from('2,last\n');
}

describe.each([
  ['pg Pool', 'saved'],
  ['pg Client', 'refused'],
])('on a %s that was left in an unknown state, the next write is %s', (name, outcome) => {
  /** Only the statement that the test is about has a timeout, so a busy machine fails no other. */
  async function openWithTimeout(statement: string) {
    class Client extends pg.Client {
      override query(sql: string | { text: string }, ...rest: unknown[]): never {
        const text = typeof sql === 'string' ? sql : sql.text;
        Reflect.get(this as object, 'connectionParameters').query_timeout = text.startsWith(statement) && 300;
        return Reflect.apply(super.query, this, [sql, ...rest]) as never;
      }
    }
    const proxy = await startProxy(database.url);
    const client = name === 'pg Pool' ? createPool(proxy.url, { Client }) : new Client(proxy.url);
    if (client instanceof Client) await client.connect();
    onTestFinished(() => client.end());
    return { proxy, client, db: createSieve(client) };
  }

  test('after a ROLLBACK that is not confirmed', async () => {
    const { proxy, client, db } = await openWithTimeout('ROLLBACK');
    proxy.loses = /ROLLBACK\0/;
    await expect(db.importCsv(CSV, { dryRun: true })).rejects.toThrow('timeout');
    expect(await writeNext(database, client)).toBe(outcome);
  });

  test('after a COMMIT that is not confirmed', async () => {
    const { proxy, client, db } = await openWithTimeout('COMMIT');
    proxy.loses = /COMMIT\0/;
    await expect(db.importCsv(CSV, { table: 'unsure' })).rejects.toMatchObject({ code: 'commit_unconfirmed' });
    expect(await writeNext(database, client)).toBe(outcome);
  });

  test('after a timeout during COPY', async () => {
    const { client, db } = await openWithTimeout('COPY');
    const copying = `SELECT count(*)::int FROM pg_stat_progress_copy WHERE datname = current_database()`;
    let isLoading = false;
    const untilTimedOut = () => vi.waitUntil(() => isLoading, 60_000).then(() => setTimeout(400));
    const importing = db.importCsv(Readable.from(writeSlowly(untilTimedOut)), {
      table: 'slow',
      onProgress: () => (isLoading = true),
    });
    await expect(importing).rejects.toThrow('timeout');
    await expect.poll(() => database.value(copying), { timeout: 60_000 }).toBe(0);
    expect(await writeNext(database, client)).toBe(outcome);
  });
});

test.each(['pg Pool', 'pg Client'])("on a %s, a cancel that comes late spares the app's next query", async (name) => {
  const proxy = await startProxy(database.url);
  const { client } = await openForTest(CLIENTS[name]!, proxy.url);
  const [ours, theirs] = [await createSlowView(database, '1'), await createSlowView(database, '2')];
  const controller = new AbortController();
  const call = createSieve(client).withSignal(controller.signal).listRecords(ours.view);
  await ours.lock.waiters(1);
  const next = (client as pg.Client).query(`TABLE ${theirs.view}`).catch((error) => error);
  proxy.beforeCancel = () => ours.lock.release().then(() => setTimeout(300));
  controller.abort();

  expect((await call).results).toEqual([{ id: 1 }]);
  await theirs.lock.waiters(1);
  await theirs.lock.release();
  expect(await next).toMatchObject({ rows: [{ id: 1 }] });
});

test.each(['pg Client with a pipeline', 'ts-postgres'])('%s cancels nothing with more on the wire', async (name) => {
  const { client } = await openForTest(CLIENTS[name]!, database.url);
  const { view, lock } = await createSlowView(database);
  const controller = new AbortController();
  const call = createSieve(client).withSignal(controller.signal).listRecords(view);
  await lock.waiters(1);
  const next = createSieve(client).version();
  await setTimeout(0);
  controller.abort();
  await setTimeout(200);
  await lock.release();
  expect((await Promise.all([call, next]))[0].results).toEqual([{ id: 1 }]);
});

test.each(['pg Pool', 'adapter'])('on a %s, an abort stops an import that is loading', async (name) => {
  const { client } = await openForTest(CLIENTS[name]!, database.url);
  const controller = new AbortController();
  const stages = new Set<string>();
  const importing = createSieve(client)
    .withSignal(controller.signal)
    .importCsv(Readable.from(writeSlowly(async () => {})), {
      table: 'stopped',
      onProgress({ stage }) {
        stages.add(stage);
        controller.abort();
      },
    });
  await expect(importing).rejects.toMatchObject(ABORTED);
  expect([...stages]).toEqual(['loading']);
  expect(await writeNext(database, client)).toBe('saved');
});

test('a call whose signal is aborted sends nothing', async () => {
  const db = createSieve({ query: () => expect.unreachable() }).withSignal(AbortSignal.abort());
  await expect(db.version()).rejects.toMatchObject(ABORTED);
  await expect(db.importCsv(CSV, { table: 'never' })).rejects.toMatchObject(ABORTED);
  expect(() => db.withSignal(new AbortController() as never)).toThrow('needs an AbortSignal');
});
