import { SieveError, toSieveError } from '../error.js';
import type { Run, Session, SieveClient } from './types.js';

export function runOn(client: SieveClient): Run {
  return async (sql, parameters = []) => {
    try {
      const answer = await client.query(sql, parameters);
      const row = ('rows' in answer ? answer.rows : answer)[0] as (string | null)[] | { result: string | null } | null;
      return (Array.isArray(row) ? row[0] : row?.result) ?? null;
    } catch (error) {
      throw toSieveError(error);
    }
  };
}

const TRANSACTION_ID = 'SELECT pg_catalog.pg_current_xact_id()::pg_catalog.text AS result';

/** Asks the server, since the drivers' own flags lag behind it. */
async function isInTransaction(run: Run): Promise<boolean> {
  return (await run(TRANSACTION_ID)) === (await run(TRANSACTION_ID));
}

const TRANSACTION = { begin: 'BEGIN', commit: 'COMMIT', rollback: ['ROLLBACK'] };
const SAVEPOINT = {
  begin: 'SAVEPOINT pg_sieve',
  commit: 'RELEASE pg_sieve',
  rollback: ['ROLLBACK TO pg_sieve', 'RELEASE pg_sieve'],
};

/** Does the work in a transaction of its own, or under a savepoint in the caller's. */
export async function transactOn<Result>(
  session: Session,
  work: (session: Session) => Promise<Result>,
  keep = true,
): Promise<Result> {
  const { run } = session;
  const steps = (await isInTransaction(run)) ? SAVEPOINT : TRANSACTION;
  async function rollBack(): Promise<void> {
    for (const step of steps.rollback) await run(step);
  }

  await run(steps.begin);
  let result: Result;
  try {
    if (!(await isInTransaction(run))) {
      throw new SieveError('This needs a transaction, so the adapter must send every statement over one connection.');
    }
    result = await work(session);
  } catch (error) {
    // If the connection is gone, the server has rolled back, and the first error says why.
    await rollBack().catch(() => undefined);
    throw toSieveError(error);
  }
  await (keep ? run(steps.commit) : rollBack());
  return result;
}
