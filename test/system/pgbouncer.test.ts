import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { connect } from '../../bindings/connection/connect.js';
import { createSieve } from '../../bindings/index.js';
import { CLIENTS } from '../binding/clients.js';
import { testAborting } from '../binding/failure-suites.js';
import { testClient } from '../binding/suite.js';
import { useDatabase } from '../support/database.js';
import { ON_PG } from './clients/libraries.js';
import { startPgBouncer } from './support/pgbouncer.js';

// ts-postgres prepares a statement in one transaction and runs it in the next, so it needs session mode.
const clients = Object.entries({ ...CLIENTS, Kysely: ON_PG.Kysely! }).filter(([name]) => name !== 'ts-postgres');

describe.each(clients)('%s through PgBouncer in transaction mode', (name, open) => {
  const database = useDatabase({ installed: false });
  let bouncer: Awaited<ReturnType<typeof startPgBouncer>>;

  beforeAll(async () => {
    bouncer = await startPgBouncer(database.url);
    const { client, close } = await open(bouncer.url);
    await createSieve(client).install().finally(close);
  });
  afterAll(() => bouncer.stop());

  test('each statement gets another connection to the server', async () => {
    const { client, close } = await open(bouncer.url);
    const backend = () => connect(client).read('SELECT pg_backend_pid()::text AS result');
    const backends = [await backend(), await backend()];
    await close();
    expect(backends[0]).not.toBe(backends[1]);
  });

  testClient(() => open(bouncer.url));
  if (name !== 'adapter') testAborting(database, open, () => bouncer.url);
});
