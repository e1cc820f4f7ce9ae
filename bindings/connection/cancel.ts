// PostgreSQL cancels whatever a connection is running when the request arrives. So a connection takes no other
// statement, and does not go back to its pool, while a request is on its way.
import { throwIfAborted } from './abort.js';
import type { Borrow, Run } from './types.js';

/** Asks the server to cancel the statement. It sends the request through `send`, which drops one that comes too late. */
export type Cancel = (send: (request: () => Promise<unknown>) => Promise<void>) => Promise<void>;

const FIRST_RETRY_MS = 50;

/** Runs a statement, and cancels it once the signal is aborted. */
export async function runCancellable<Result>(
  signal: AbortSignal,
  start: () => Promise<Result>,
  cancel: Cancel,
): Promise<Result> {
  throwIfAborted(signal);
  let isRunning = true;
  let underWay: Promise<unknown> | undefined;
  let retry: ReturnType<typeof setTimeout> | undefined;

  async function send(request: () => Promise<unknown>): Promise<void> {
    if (isRunning) await (underWay = request().catch(() => undefined));
  }
  // The server ignores a request that overtakes the statement.
  async function keepCancelling(pause: number): Promise<void> {
    await cancel(send).catch(() => undefined);
    if (isRunning) retry = setTimeout(() => void keepCancelling(2 * pause), pause);
  }
  const onAbort = (): void => void keepCancelling(FIRST_RETRY_MS);

  signal.addEventListener('abort', onAbort);
  try {
    return await start();
  } finally {
    isRunning = false;
    signal.removeEventListener('abort', onAbort);
    clearTimeout(retry);
    await underWay;
  }
}

const CANCEL_MARKED = `SELECT pg_catalog.pg_cancel_backend(pid) FROM pg_catalog.pg_stat_activity
  WHERE state OPERATOR(pg_catalog.=) 'active' AND pg_catalog.starts_with(query, $1::pg_catalog.text)`;

/** For a driver that cannot cancel: marks the statement with a comment, by which a second connection finds it. */
export function cancelByMark(run: Run, borrowSecond: Borrow): Run {
  return (sql, parameters, signal) => {
    if (!signal) return run(sql, parameters);
    const mark = `/* pg-sieve ${crypto.randomUUID()} */ `;
    return runCancellable(
      signal,
      () => run(mark + sql, parameters),
      (send) => borrowSecond((second) => send(() => second.run(CANCEL_MARKED, [mark]))),
    );
  };
}

/** Lends connections whose statements are cancelled from another one of the same pool. */
export function borrowCancellable(borrow: Borrow): Borrow {
  return (work) => borrow((session) => work({ ...session, run: cancelByMark(session.run, borrow) }));
}
