import { SieveError, toSieveError } from '../error.js';
import type { Borrow, Run, SieveClient } from './types.js';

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

/** Runs each statement on a connection that is borrowed for it. */
export function runBorrowing(borrow: Borrow): Run {
  return (...statement) => borrow(({ run }) => run(...statement));
}
