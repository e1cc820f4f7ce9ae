import { borrowCancellable } from '../cancel.js';
import { runOn } from '../session.js';
import { shareConnection, sharePool } from '../sharing.js';
import type { Borrow, Connection, Run } from '../types.js';

/** A Kysely instance, or one of its transactions. */
export interface Kysely {
  readonly isTransaction: boolean;
  withoutPlugins(): unknown;
}

interface Database extends Kysely {
  withoutPlugins(): Database;
  executeQuery(compiled: object): Promise<{ rows: unknown[] }>;
  connection(): { execute<Result>(work: (held: Database) => Promise<Result>): Promise<Result> };
}

export function isKysely(client: object): client is Database {
  return 'withoutPlugins' in client && 'executeQuery' in client;
}

function runOnKysely(db: Database): Run {
  return runOn({
    query(sql, parameters) {
      const query = { kind: 'RawNode', sqlFragments: [sql], parameters: [] };
      // A plugin may rename the result's column, or parse its JSON and round its numbers.
      return db.withoutPlugins().executeQuery({ sql, parameters, query, queryId: { queryId: 'pg-sieve' } });
    },
  });
}

export function connectKysely(db: Database): Connection {
  const run = runOnKysely(db);
  if (db.isTransaction) return shareConnection(db, (work) => work({ run }));
  const borrow: Borrow = (work) => db.connection().execute((held) => work({ run: runOnKysely(held) }));
  const { transact } = sharePool(run, borrowCancellable(borrow));
  // Outside a transaction, a pooler may give the backend to somebody else while it is being cancelled.
  const runHeld: Run = (sql, parameters, signal) =>
    signal ? transact((session) => session.run(sql, parameters, signal)) : run(sql, parameters);
  return { read: runHeld, write: runHeld, transact };
}
