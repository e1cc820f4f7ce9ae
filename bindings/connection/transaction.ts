import { SieveError, toSieveError } from '../error.js';
import type { Run, Session } from './types.js';

const SET_PROBE = "SELECT pg_catalog.set_config('pg_sieve.probe', $1::pg_catalog.text, true) AS result";
const READ_PROBE = "SELECT pg_catalog.current_setting('pg_sieve.probe', true) AS result";

/** Whether a local setting outlasts its statement. The drivers' own flags lag, and a standby has no transaction ids. */
async function isInTransaction(run: Run): Promise<boolean> {
  return (await run(SET_PROBE, [String(Math.random())])) === (await run(READ_PROBE));
}

interface Steps {
  begin: string;
  commit: string;
  rollback: string[];
}

const TRANSACTION: Steps = { begin: 'BEGIN', commit: 'COMMIT', rollback: ['ROLLBACK'] };
const SAVEPOINT: Steps = {
  begin: 'SAVEPOINT pg_sieve',
  commit: 'RELEASE pg_sieve',
  rollback: ['ROLLBACK TO pg_sieve', 'RELEASE pg_sieve'],
};

function isClientTimeout(error: unknown): boolean {
  const { sqlstate, message } = toSieveError(error);
  return sqlstate === undefined && /timeout|timed out/i.test(message);
}

/** pg drops a statement that times out while it waits behind a slow one, also a ROLLBACK. */
async function runUntilAnswered(run: Run, sql: string): Promise<void> {
  for (;;) {
    try {
      await run(sql);
      return;
    } catch (error) {
      if (!isClientTimeout(error)) throw error;
    }
  }
}

/** A connection that stayed in our transaction would take the app's next write, and lose it. */
async function rollBack({ run, destroy }: Session, steps: Steps): Promise<void> {
  try {
    for (const step of steps.rollback) await (destroy ? run(step) : runUntilAnswered(run, step));
  } catch (error) {
    destroy?.();
    throw error;
  }
}

async function commit(session: Session, steps: Steps): Promise<void> {
  try {
    await session.run(steps.commit);
  } catch (cause) {
    const error = toSieveError(cause);
    if (error.sqlstate !== undefined) throw error;
    session.destroy?.();
    if (steps === SAVEPOINT) throw error;
    const message = `The server did not confirm COMMIT, so the change may or may not be saved: ${error.message}`;
    throw new SieveError(message, { code: 'commit_unconfirmed', cause: error.cause });
  }
}

/** Does the work in a transaction of its own, or under a savepoint in the caller's. */
export async function transactOn<Result>(
  session: Session,
  work: (session: Session) => Promise<Result>,
  keep = true,
): Promise<Result> {
  const { run } = session;
  const steps = (await isInTransaction(run)) ? SAVEPOINT : TRANSACTION;
  let result: Result;
  try {
    await run(steps.begin);
    if (session.isAdapter && !(await isInTransaction(run))) {
      throw new SieveError('This needs a transaction, so the adapter must send every statement over one connection.');
    }
    result = await work(session);
    if (keep) await commit(session, steps);
  } catch (error) {
    // If the connection is gone, the server has rolled back, and the first error says why.
    await rollBack(session, steps).catch(() => undefined);
    throw toSieveError(error);
  }
  if (!keep) await rollBack(session, steps);
  return result;
}
