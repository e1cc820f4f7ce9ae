import pg from 'pg';
import { connect } from 'ts-postgres';
import type { SieveClient } from '../../bindings/index.js';

export interface OpenClient {
  client: SieveClient;
  close: () => Promise<unknown>;
}

async function openPgClient(url: string) {
  const client = new pg.Client(url);
  await client.connect();
  return { client, close: () => client.end() };
}

/** Each kind of client that reaches a server, by its name. */
export const CLIENTS: Record<string, (url: string) => Promise<OpenClient>> = {
  'pg Client': openPgClient,
  'pg Pool': async (url) => {
    const client = new pg.Pool({ connectionString: url, max: 1 });
    return { client, close: () => client.end() };
  },
  'ts-postgres': async (url) => {
    const { hostname, port, username, password, pathname } = new URL(url);
    const client = await connect({
      host: hostname,
      port: Number(port || 5432),
      user: decodeURIComponent(username),
      password: decodeURIComponent(password),
      database: pathname.slice(1),
    });
    return { client, close: () => client.end() };
  },
  adapter: async (url) => {
    const { client, close } = await openPgClient(url);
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
