import { SieveError, toSieveError } from '../../error.js';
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

function isVersion3(sql: Sql): boolean {
  return !('batch' in sql);
}

function runOnSql(sql: Sql): Run {
  return async (text, parameters = [], signal) => {
    throwIfAborted(signal);
    // As arrays, since the app may have its columns renamed.
    const query = sql.unsafe(text, parameters).values();
    const start = (): Promise<string | null> => runOn({ query: () => query })(text);
    // In version 3, cancel() does not hold back the connection's next statement, and may hit that.
    if (!signal || isVersion3(sql)) return start();
    return runCancellable(signal, start, (send) => send(() => query.cancel()));
  };
}

/** The driver must know of a savepoint or transaction, or else it fails the app's own for an error that we undid. */
function borrowIn(scope: Scope): Borrow {
  // In an object, since the driver awaits the items of an array.
  return async (work) => (await scope(async (sql) => ({ result: await work({ run: runOnSql(sql) }) }))).result;
}

function endsConnection({ cause }: SieveError): boolean {
  const { code, syscall, severity } = (cause ?? {}) as { code?: string; syscall?: string; severity?: string };
  return code?.startsWith('CONNECTION_') === true || syscall !== undefined || severity === 'FATAL';
}

/**
 * Version 3 rejects begin() when the connection closes, but goes on sending that transaction's statements, its own
 * ROLLBACK too. They end the process, or reach somebody else's new connection. So nothing more is sent.
 */
function borrowInVersion3(begin: Scope): Borrow {
  return (work) => {
    let isOver = false;
    const lent = borrowIn(begin)(async (session) => {
      const run: Run = async (...statement) => {
        if (isOver) throw new SieveError('The connection to the database is closed.');
        return session.run(...statement).catch((error: unknown) => {
          isOver ||= endsConnection(toSieveError(error));
          throw error;
        });
      };
      return work({ run }).finally(() => (isOver ? new Promise(() => undefined) : undefined));
    });
    return lent.finally(() => (isOver = true));
  };
}

export function connectPostgresJs(sql: Sql): Connection {
  const run = runOnSql(sql);
  if (sql.savepoint) return shareConnection(sql, borrowIn(sql.savepoint), run);
  if (!sql.begin) return shareConnection(sql, (work) => work({ run }));
  if (isVersion3(sql)) return sharePool(run, borrowCancellable(borrowInVersion3(sql.begin)));
  return { ...sharePool(run, borrowIn(sql.begin)), read: run, write: run };
}
