// Calls go to the pg client beneath Knex, which itself rewrites each ? in a statement and puts the SQL in its errors.
import { invalidArgument, SieveError } from '../../error.js';
import { runBorrowing } from '../session.js';
import { shareConnection, sharePool } from '../sharing.js';
import type { Borrow, Connection, Session, SieveClient } from '../types.js';
import { openPgSession } from './pg.js';

/** A Knex instance, or one of its transactions. */
export interface Knex {
  queryBuilder(): unknown;
  client: unknown;
}

interface Database extends Knex {
  /** Only a transaction has it. */
  isCompleted?(): boolean;
  client: {
    dialect: string;
    acquireConnection(): Promise<SieveClient & { __knex__disposed?: unknown }>;
    releaseConnection(connection: SieveClient): Promise<void>;
  };
}

export function isKnex(client: object): client is Database {
  return 'queryBuilder' in client && 'client' in client;
}

/** The connection of a transaction that has ended may be somebody else's by now. */
function untilCompleted(db: Database, session: Session): Session {
  return {
    ...session,
    async run(...statement) {
      if (db.isCompleted?.()) throw new SieveError('This Knex transaction has already ended.');
      return session.run(...statement);
    },
    destroy() {
      if (!db.isCompleted?.()) session.destroy?.();
    },
  };
}

export function connectKnex(db: Database): Connection {
  if (db.client.dialect !== 'postgresql') {
    throw invalidArgument(`createSieve needs Knex with the client "pg", but this one is for ${db.client.dialect}.`);
  }
  const borrow: Borrow = async (work) => {
    const client = await db.client.acquireConnection();
    try {
      return await work(untilCompleted(db, openPgSession(client)));
    } finally {
      // Knex would learn of it only once the socket has closed, and lend the connection again meanwhile.
      if ('_ending' in client && client._ending) client.__knex__disposed = 'Closed by pg-sieve';
      await db.client.releaseConnection(client);
    }
  };
  return db.isCompleted ? shareConnection(db, borrow) : sharePool(runBorrowing(borrow), borrow);
}
