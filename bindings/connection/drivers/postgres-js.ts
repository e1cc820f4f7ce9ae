import { throwIfAborted } from '../abort.js';
import { borrowCancellable, runCancellable } from '../cancel.js';
import { runOn } from '../session.js';
import { shareConnection, sharePool } from '../sharing.js';
import type { Borrow, Connection, Run, Values } from '../types.js';

/** The `sql` of postgres.js, one of its transactions, or a reserved connection. */
export interface PostgresJs {
  unsafe: (...args: never[]) => unknown;
  typed: unknown;
}

interface PendingQuery extends PromiseLike<unknown[]> {
  values(): PendingQuery;
  cancel(): Promise<void>;
}

type Scope = <Result>(work: (sql: Sql) => Promise<Result>) => Promise<Result>;

interface Sql {
  unsafe(sql: string, parameters: Values): PendingQuery;
  begin?: Scope;
  savepoint?: Scope;
}

export function isPostgresJs(client: object): client is Sql {
  return typeof client === 'function' && 'unsafe' in client && 'typed' in client;
}

/** Before version 4, cancel() does not hold back the connection's next statement, and may hit that. */
function cancelsSafely(sql: Sql): boolean {
  return 'batch' in sql;
}

function runOnSql(sql: Sql): Run {
  return async (text, parameters = [], signal) => {
    throwIfAborted(signal);
    // As arrays, since the app may have its columns renamed.
    const query = sql.unsafe(text, parameters).values();
    const start = (): Promise<string | null> => runOn({ query: () => query })(text);
    if (!signal || !cancelsSafely(sql)) return start();
    return runCancellable(signal, start, (send) => send(() => query.cancel()));
  };
}

/** The driver must know of a savepoint or transaction, or else it fails the app's own for an error that we undid. */
function borrowIn(scope: Scope): Borrow {
  // In an object, since the driver awaits the items of an array.
  return async (work) => (await scope(async (sql) => ({ result: await work({ run: runOnSql(sql) }) }))).result;
}

export function connectPostgresJs(sql: Sql): Connection {
  const run = runOnSql(sql);
  if (sql.savepoint) return shareConnection(sql, borrowIn(sql.savepoint), run);
  if (!sql.begin) return shareConnection(sql, (work) => work({ run }));
  const borrow = borrowIn(sql.begin);
  if (cancelsSafely(sql)) return { ...sharePool(run, borrow), read: run, write: run };
  return sharePool(run, borrowCancellable(borrow));
}
