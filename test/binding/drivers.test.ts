import { describe, expect, onTestFinished, test } from 'vitest';
import { createSieve } from '../../bindings/index.js';
import { useDatabase } from '../support/database.js';
import { CLIENTS } from './clients.js';
import { testClient } from './suite.js';

describe.each(Object.entries(CLIENTS))('%s', (_, open) => {
  const database = useDatabase();
  testClient(() => open(database.url));
});

describe('calls that overlap', () => {
  const database = useDatabase();

  test.each(['pg Pool', 'ts-postgres'])('each get their own answer on %s', async (name) => {
    const { client, close } = await CLIENTS[name]!(database.url);
    onTestFinished(async () => void (await close()));
    const db = createSieve(client);
    const values = ['', null, 'é🙂"\\'.repeat(100_000)];
    expect(await Promise.all(values.map((value) => db.castToText(value)))).toEqual(values);
  });
});
