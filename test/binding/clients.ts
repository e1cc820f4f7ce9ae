import pg from 'pg';
import { connect as connectTsPostgres } from 'ts-postgres';
import { expect, onTestFinished } from 'vitest';
import { connect } from '../../bindings/connection/connect.js';
import type { DatabaseClient } from '../../bindings/index.js';

type Work = (client: DatabaseClient) => Promise<void>;

export interface OpenClient {
  client: DatabaseClient;
  close: () => Promise<unknown>;
  /** The library's own way to hold a transaction, if plain BEGIN and COMMIT will not do. */
  transaction?: (work: Work) => Promise<unknown>;
}

/** A pool has one connection unless `max` says otherwise, so that the next call gets the same one. */
export type Open = (url: string, settings?: { max?: number; query_timeout?: number }) => Promise<OpenClient>;

export async function openForTest(open: Open, ...args: Parameters<Open>) {
  const opened = await open(...args);
  onTestFinished(async () => void (await opened.close()));
  return opened;
}

export async function inTransaction({ client, transaction }: OpenClient, work: Work) {
  if (transaction) return transaction(work);
  const run = connect(client).read;
  await run('BEGIN');
  try {
    await work(client);
    await run('COMMIT');
  } catch (error) {
    await run('ROLLBACK');
    throw error;
  }
}

export async function rollBackAfter(opened: OpenClient, work: Work) {
  const rolledBack = inTransaction(opened, async (client) => {
    await work(client);
    throw new Error('Done');
  });
  await expect(rolledBack).rejects.toThrow(/^Done$/);
}

// Some tests end a connection on purpose.
const ignore = () => {};

export function createPool(url: string, settings: pg.PoolConfig = {}) {
  const pool = new pg.Pool({ connectionString: url, max: 1, ...settings });
  return pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
}

async function openPgClient(url: string, settings: pg.ClientConfig = {}) {
  const client = new pg.Client({ connectionString: url, ...settings }).on('error', ignore);
  await client.connect();
  return { client, close: () => client.end() };
}

/** Each kind of client that reaches a server, by its name. */
export const CLIENTS: Record<string, Open> = {
  'pg Client': openPgClient,
  'pg Client with a pipeline': (url, settings) => openPgClient(url, { ...settings, pipeline: true }),
  'pg Pool': async (url, settings) => {
    const client = new pg.Pool({ connectionString: url, max: 1, ...settings }).on('error', ignore);
    return { client, close: () => client.end() };
  },
  'ts-postgres': async (url) => {
    const { hostname, port, username, password, pathname } = new URL(url);
    const client = await connectTsPostgres({
      host: hostname,
      port: Number(port || 5432),
      user: decodeURIComponent(username),
      password: decodeURIComponent(password),
      database: pathname.slice(1),
    });
    return { client, close: async () => client.closed || client.end() };
  },
  adapter: async (url, settings) => {
    const { client, close } = await openPgClient(url, settings);
    let isBusy = false;
    // pg deprecates statements that overlap on one client, so the library must cause none.
    async function query(sql: string, parameters: (string | null)[]) {
      if (isBusy) throw new Error(`Sent while another statement runs: ${sql}`);
      isBusy = true;
      return (await client.query(sql, parameters).finally(() => (isBusy = false))).rows;
    }
    return { client: { query }, close };
  },
};
