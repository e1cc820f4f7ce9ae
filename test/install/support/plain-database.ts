import pg from 'pg';
import { expect, inject, onTestFinished } from 'vitest';
import { createScratchDatabase, runSql, uniqueName } from '../../support/scratch-database.js';

export const INSTALL_LOCK = '8099492428561872485';

/** A connection that ends with the test. */
export async function connect(url: string) {
  const client = new pg.Client(url);
  // Some tests end a backend on purpose.
  client.on('error', () => {});
  await client.connect();
  onTestFinished(() => client.end());
  return client;
}

export async function valueOf(url: string, sql: string) {
  return Object.values((await runSql(url, sql)).rows[0])[0];
}

/** An empty database for one test, and the URLs of two roles: one with only CREATE on it, and one with nothing. */
export async function createPlainDatabase({ serverUrl = inject('serverUrl'), clauses = '' } = {}) {
  const [owner, stranger] = [uniqueName(), uniqueName()];
  const database = await createScratchDatabase(serverUrl, clauses);
  onTestFinished(async () => {
    await database.drop();
    await runSql(serverUrl, `DROP ROLE ${owner}, ${stranger}`);
  });
  await runSql(
    database.url,
    `CREATE ROLE ${owner} LOGIN PASSWORD '${owner}';
     CREATE ROLE ${stranger} LOGIN PASSWORD '${stranger}';
     REVOKE TEMPORARY ON DATABASE ${database.name} FROM PUBLIC;
     REVOKE CREATE ON SCHEMA public FROM PUBLIC;
     GRANT CREATE ON DATABASE ${database.name} TO ${owner}`,
  );
  const urlOf = (role: string) => Object.assign(new URL(database.url), { username: role, password: role }).href;
  return { name: database.name, owner, url: urlOf(owner), strangerUrl: urlOf(stranger), adminUrl: database.url };
}

/** Takes an advisory lock, to hold installers at a known point. */
export async function holdLock(url: string, key: string) {
  const holder = await connect(url);
  await holder.query(`SELECT pg_advisory_lock(${key})`);
  const waiting = async () =>
    (
      await holder.query(
        'SELECT pid FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY (pg_blocking_pids(pid))',
      )
    ).rows;
  return {
    /** The backends that wait for the lock, once there are `count` of them. */
    async waiters(count: number) {
      await expect.poll(waiting, { timeout: 60_000, interval: 20 }).toHaveLength(count);
      return (await waiting()).map((row) => row.pid as number);
    },
    release: () => holder.query(`SELECT pg_advisory_unlock(${key})`),
  };
}
