import { PGlite } from '@electric-sql/pglite';
import { drizzle } from 'drizzle-orm/pglite';
import { expect, test } from 'vitest';
import { createSieve } from '../../bindings/index.js';
import { testClient } from '../binding/suite.js';

const pglite = new PGlite();

testClient(async () => {
  await createSieve(pglite).install();
  return { client: pglite, close: () => pglite.close() };
});

test("works inside PGlite's own transactions", async () => {
  await pglite.transaction(async (transaction) => {
    const db = createSieve(transaction);
    await db.importCsv(Buffer.from('n\n1\n'), { table: 'passing' });
    expect((await db.listRecords('passing')).results).toEqual([{ n: 1 }]);
    await transaction.rollback();
  });
  expect((await pglite.query("SELECT to_regclass('passing') AS found")).rows).toEqual([{ found: null }]);
});

test('works through Drizzle and its transactions', async () => {
  const orm = drizzle(pglite);
  await orm.transaction((transaction) => createSieve(transaction).importCsv(Buffer.from('n\n1\n'), { table: 'kept' }));
  expect((await createSieve(orm).listRecords('kept')).results).toEqual([{ n: 1 }]);
});
