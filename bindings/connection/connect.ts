import { invalidArgument } from '../error.js';
import { connectPgPool, isPgPool, openPgSession } from './pg.js';
import { isPGlite, openPGliteSession } from './pglite.js';
import { transactOn } from './session.js';
import type { Connection, Run, SieveClient, Transact } from './types.js';

/** The end of the last transaction that the library began on a client. Other calls wait, so as to stay out of it. */
const transactions: WeakMap<SieveClient, Promise<unknown>> = new WeakMap();

function isTsPostgres(client: SieveClient): boolean {
  return 'transactionStatus' in client && 'prepare' in client;
}

export function connect(client: SieveClient): Connection {
  if (typeof (client as Partial<SieveClient> | undefined)?.query !== 'function') {
    throw invalidArgument(
      'createSieve needs a pg Pool or Client, a ts-postgres Client, PGlite, or an object with query(sql, parameters).',
    );
  }
  if (isPgPool(client)) return connectPgPool(client);

  const session = isPGlite(client) ? openPGliteSession(client) : openPgSession(client);
  const read: Run = async (sql, parameters) => {
    while (transactions.has(client)) await transactions.get(client);
    return session.run(sql, parameters);
  };
  const transact: Transact = (work, keep) => {
    const result = Promise.resolve(transactions.get(client)).then(() => transactOn(session, work, keep));
    const ended: Promise<void> = Promise.allSettled([result]).then(() => {
      if (transactions.get(client) === ended) transactions.delete(client);
    });
    transactions.set(client, ended);
    return result;
  };
  // ts-postgres answers before an implicit commit, and so loses an error that the commit raises.
  const write: Run = isTsPostgres(client) ? (sql, parameters) => transact(({ run }) => run(sql, parameters)) : read;
  return { read, write, transact };
}
