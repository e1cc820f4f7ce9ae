// The two ways in which calls share a client: a pool lends each its own connection, and on one connection they queue.
import { toSieveError } from '../error.js';
import { throwIfAborted } from './abort.js';
import { runBorrowing } from './session.js';
import { transactOn } from './transaction.js';
import type { Borrow, Connection, Run, Transact } from './types.js';

function rethrow(error: unknown): never {
  throw toSieveError(error);
}

/** `runAnywhere` is the pool's own way to run one statement. One that may be cancelled keeps its connection. */
export function sharePool(runAnywhere: Run, borrow: Borrow): Connection {
  const run: Run = (sql, parameters, signal) =>
    (signal ? runBorrowing(borrow) : runAnywhere)(sql, parameters, signal).catch(rethrow);
  return {
    read: run,
    write: run,
    transact: (work, keep) => borrow((session) => transactOn(session, work, keep)).catch(rethrow),
  };
}

/** The end of the last transaction that the library began on a client. Other calls wait, so as to stay out of it. */
const transactions: WeakMap<object, Promise<unknown>> = new WeakMap();

/** `borrow` gives the client's one connection. */
export function shareConnection(client: object, borrow: Borrow, runAlone = runBorrowing(borrow)): Connection {
  const run: Run = async (sql, parameters, signal) => {
    while (transactions.has(client)) await transactions.get(client);
    throwIfAborted(signal);
    return runAlone(sql, parameters, signal).catch(rethrow);
  };
  const transact: Transact = (work, keep) => {
    const result = Promise.resolve(transactions.get(client))
      .then(() => borrow((session) => transactOn(session, work, keep)))
      .catch(rethrow);
    const ended: Promise<void> = Promise.allSettled([result]).then(() => {
      if (transactions.get(client) === ended) transactions.delete(client);
    });
    transactions.set(client, ended);
    return result;
  };
  return { read: run, write: run, transact };
}
