import pg from 'pg';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createSieve } from '../../bindings/index.js';
import { startTestServer } from '../support/server.js';
import { startStandby } from './support/standby.js';

async function connect(url: string) {
  const client = new pg.Client(url);
  await client.connect();
  onTestFinished(() => client.end());
  return client;
}

test('on a standby, a preview and an inference that wait for a reload see its rows', async () => {
  const server = await startTestServer();
  onTestFinished(server.stop);
  const replica = await startStandby(server.url);
  onTestFinished(() => void replica.stop());
  const primary = await connect(server.url);
  const watcher = await connect(replica.url);
  const waitForLocks = (condition: string, count: number) =>
    vi.waitUntil(
      async () => (await watcher.query(`SELECT FROM pg_locks WHERE ${condition}`)).rowCount === count,
      60_000,
    );

  await createSieve(primary).install();
  await primary.query(`CREATE TABLE t AS SELECT '1' AS v`);
  const table = (await primary.query(`SELECT 't'::regclass::oid AS id`)).rows[0].id;
  await vi.waitUntil(async () => (await watcher.query(`SELECT FROM pg_class WHERE oid = ${table}`)).rowCount, 60_000);
  // Switching the log sends the open transaction's lock to the standby.
  await primary.query(`BEGIN; TRUNCATE t; INSERT INTO t VALUES ('70000'); SELECT pg_switch_wal()`);
  await waitForLocks(`relation = ${table} AND mode = 'AccessExclusiveLock'`, 1);

  const preview = createSieve(await connect(replica.url)).previewRetype('t', 'v', 'smallint');
  const inferred = createSieve(await connect(replica.url)).inferColumnTypes('t');
  await waitForLocks(`relation = ${table} AND NOT granted`, 2);
  await primary.query('COMMIT');
  expect(await preview).toMatchObject({ ok: false, failures: [{ value: '70000' }] });
  expect(await inferred).toMatchObject({ v: { type: 'integer' } });
});
