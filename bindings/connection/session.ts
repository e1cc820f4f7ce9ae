import { SieveError, toSieveError } from '../error.js';
import type { Run, Session, SieveClient } from './types.js';

/** The text in the first row, or undefined if an adapter gave none. */
function readResult(answer: unknown): string | null | undefined {
  const rows: unknown = Array.isArray(answer) ? answer : (answer as { rows?: unknown } | null | undefined)?.rows;
  const row: unknown = Array.isArray(rows) ? rows[0] : undefined;
  const result: unknown = Array.isArray(row) ? row[0] : (row as { result?: unknown } | null | undefined)?.result;
  return typeof result === 'string' || result === null ? result : undefined;
}

export function runOn(client: SieveClient): Run {
  return async (sql, parameters = []) => {
    try {
      const result = readResult(await client.query(sql, parameters));
      // A lost row must not pass for NULL: an empty WHERE clause would mean all rows.
      if (result === undefined && sql.endsWith(' AS result')) {
        throw new SieveError(
          "The adapter's query() must give the rows, or { rows }, with their column result as text.",
        );
      }
      return result ?? null;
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
