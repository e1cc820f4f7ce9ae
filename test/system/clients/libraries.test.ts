import createKnex from 'knex';
import postgres from 'postgres';
import { beforeAll, describe, expect, test } from 'vitest';
import { createSieve, type Sieve } from '../../../bindings/index.js';
import { inTransaction, openForTest } from '../../binding/clients.js';
import { createSlowView, testAborting, testLostConnections, testQueryTimeout } from '../../binding/failure-suites.js';
import { startProxy } from '../../binding/proxy.js';
import { testClient } from '../../binding/suite.js';
import { useDatabase } from '../../support/database.js';
import { LIBRARIES, ON_PG } from './libraries.js';

describe.each(Object.entries(LIBRARIES))('%s', (name, open) => {
  const database = useDatabase({ installed: false });
  beforeAll(async () => {
    const { client, close } = await open(database.url);
    const db = createSieve(client);
    await expect(db.castToInteger('1')).rejects.toMatchObject({ code: 'not_installed' });
    await db.install().finally(close);
  });

  testClient(() => open(database.url));
  testAborting(database, open);
  testLostConnections(database, open);
  if (name in ON_PG) testQueryTimeout(database, open);

  test('an abort that finds no free connection to cancel from does not hold the pool up', async () => {
    const { client } = await openForTest(open, database.url, { max: 1 });
    const { view, lock } = await createSlowView(database);
    const controller = new AbortController();
    const call = createSieve(client).withSignal(controller.signal).listRecords(view);
    await lock.waiters(1);
    controller.abort();
    await Promise.allSettled([call, lock.release()]);
    expect((await createSieve(client).listRecords(view)).count).toBe(1);
  });

  test("a fault in the library's transaction has its code and path", async () => {
    const failed = inTransaction(await openForTest(open, database.url), async (client) => {
      await createSieve(client).listRecords('pg_class', { select: ['nothing'] });
    });
    await expect(failed).rejects.toMatchObject({ sqlstate: '42703', code: 'unknown_column', path: '/select/0' });
  });

  test('a server that cannot be reached gives a SieveError with no SQLSTATE', async () => {
    const proxy = await startProxy(database.url);
    proxy.stop();
    const { client } = await openForTest(open, proxy.url);
    await expect(createSieve(client).version()).rejects.toMatchObject({ name: 'SieveError', sqlstate: undefined });
  });
});

describe('a connection that postgres.js has reserved', () => {
  const database = useDatabase();
  testClient(async () => {
    const sql = postgres(database.url, { onnotice() {} });
    return { client: await sql.reserve(), close: () => sql.end({ timeout: 0 }) };
  });
});

describe('Knex', () => {
  const database = useDatabase();

  test('a transaction that has ended is refused', async () => {
    let kept: Sieve | undefined;
    await inTransaction(await openForTest(ON_PG.Knex!, database.url), async (trx) => void (kept = createSieve(trx)));
    await expect(kept!.version()).rejects.toThrow('already ended');
  });

  test('another database is refused', () => {
    expect(() => createSieve(createKnex({ client: 'mysql' }))).toThrow('this one is for mysql');
  });
});
