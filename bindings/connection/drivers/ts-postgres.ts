import { SieveError } from '../../error.js';
import { cancelByMark } from '../cancel.js';
import { runOn } from '../session.js';
import { shareConnection } from '../sharing.js';
import type { Borrow, Connection, Run, Session, SieveClient } from '../types.js';

interface TsPostgres extends SieveClient {
  config: object;
  closed: boolean;
  stream: { destroyed: boolean; writable: boolean; cork(): void; uncork(): void; destroy(): void };
  /** One for each statement that the server has not answered. */
  errorHandlerQueue: { length: number };
  connect(): Promise<unknown>;
  end(): Promise<void>;
  on(event: 'end', listener: () => void): void;
}

export function isTsPostgres(client: SieveClient): client is TsPostgres {
  return 'transactionStatus' in client && 'prepare' in client;
}

/** How to fail each statement under way, by client. One listener serves them all. */
const pending: WeakMap<TsPostgres, Set<() => void>> = new WeakMap();

function pendingOn(client: TsPostgres): Set<() => void> {
  const known = pending.get(client);
  if (known) return known;
  const statements: Set<() => void> = new Set();
  pending.set(client, statements);
  client.on('end', () => {
    for (const fail of statements) fail();
  });
  return statements;
}

/** The driver never settles a statement whose connection is lost. */
function runUntilLost(client: TsPostgres): Run {
  return (sql, parameters) =>
    new Promise((resolve, reject) => {
      const fail = (): void => {
        reject(new SieveError('The connection to the database is closed.'));
      };
      if (client.closed || !client.stream.writable) {
        fail();
        return;
      }
      const statements = pendingOn(client).add(fail);
      void runOn(client)(sql, parameters)
        .then(resolve, reject)
        .finally(() => statements.delete(fail));
    });
}

/** A new connection to cancel from. The driver sends statements ahead, so it acts only while there is just one. */
function borrowCanceller(client: TsPostgres): Borrow {
  return async (work) => {
    if (client.errorHandlerQueue.length > 1) throw new SieveError('Another statement is under way.');
    const second = new (client.constructor as new (config: object) => TsPostgres)(client.config);
    // Holds back the app's next statement.
    client.stream.cork();
    try {
      await second.connect();
      return await work({ run: runUntilLost(second) }).finally(() => second.end());
    } finally {
      client.stream.uncork();
    }
  };
}

export function connectTsPostgres(client: TsPostgres): Connection {
  const session: Session = {
    run: cancelByMark(runUntilLost(client), borrowCanceller(client)),
    destroy() {
      client.stream.destroy();
    },
  };
  const connection = shareConnection(client, (work) => work(session));
  // The driver answers before an implicit commit, and so loses an error that the commit raises.
  return { ...connection, write: (...statement) => connection.transact(({ run }) => run(...statement)) };
}
