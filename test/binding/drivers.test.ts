import { describe, expect, test } from 'vitest';
import { createSieve } from '../../bindings/index.js';
import { useDatabase } from '../support/database.js';
import { CLIENTS, openForTest } from './clients.js';
import { testClient } from './suite.js';

// The pipeline gets the whole suite in test/system/, behind PgBouncer.
const { 'pg Client with a pipeline': openPipeline, ...clients } = CLIENTS;

describe.each(Object.entries(clients))('%s', (_, open) => {
  const database = useDatabase();
  testClient(() => open(database.url));
});

describe('calls that overlap', () => {
  const database = useDatabase();

  test.each(['pg Pool', 'ts-postgres'])('each get their own answer on %s', async (name) => {
    const { client } = await openForTest(CLIENTS[name]!, database.url);
    const db = createSieve(client);
    const values = ['', null, 'é🙂"\\'.repeat(100_000)];
    expect(await Promise.all(values.map((value) => db.castToText(value)))).toEqual(values);
  });
});

describe('pg with a pipeline, which rules out COPY', () => {
  const database = useDatabase();

  test('imports', async () => {
    const { client } = await openForTest(openPipeline!, database.url);
    await createSieve(client).importCsv(Buffer.from('n\n2\n1\n'), { table: 'piped' });
    expect(await database.rows('TABLE piped')).toEqual([{ n: 2 }, { n: 1 }]);
  });
});
