import pg from 'pg';
import { afterAll, beforeAll, inject } from 'vitest';
import { createScratchDatabase } from './scratch-database.js';

/** A database of its own for the tests of a file or suite: with the package installed, or empty. */
export function useDatabase({ installed = true } = {}) {
  let scratch: Awaited<ReturnType<typeof createScratchDatabase>>;
  const database = {
    url: '',
    client: undefined as unknown as pg.Client,
    async rows(sql: string, values?: unknown[]) {
      return (await database.client.query(sql, values)).rows;
    },
    /** The first column of the first row. */
    async value(sql: string, values?: unknown[]) {
      return (await database.client.query({ text: sql, values, rowMode: 'array' })).rows[0]?.[0];
    },
  };

  beforeAll(async () => {
    const template = installed ? `TEMPLATE ${inject('installedTemplate')}` : '';
    scratch = await createScratchDatabase(inject('serverUrl'), template);
    database.url = scratch.url;
    database.client = new pg.Client(scratch.url);
    await database.client.connect();
  });
  afterAll(async () => {
    await database.client.end();
    await scratch.drop();
  });
  return database;
}
