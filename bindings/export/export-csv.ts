// The database writes the CSV. This fetches it piece by piece from a cursor, so that all rows come from one snapshot.
import { jsonArgument, optionsArgument, select, tableArgument, type Context } from '../call.js';
import type { Run, Transact } from '../connection/types.js';
import { invalidArgument } from '../error.js';
import { readJson } from '../json.js';
import { quoteIdentifier, type Table } from '../names.js';
import type { Options } from '../options.js';

export interface ExportProgress {
  rowCount: number;
}

export interface ExportSettings {
  /** Writes text as it is, even where a spreadsheet would run it as a formula. */
  raw?: boolean;
  onProgress?: (progress: ExportProgress) => void;
}

interface OpenTransaction {
  run: Run;
  /** Commits, or rolls back after a failure. */
  end: (failure?: Error) => Promise<void>;
}

/** Keeps a transaction open for as long as the reader takes. */
function openTransaction(transact: Transact): Promise<OpenTransaction> {
  return new Promise((begun, notBegun) => {
    const ended: Promise<void> = transact(
      ({ run }) =>
        new Promise<void>((commit, rollBack) => {
          begun({
            run,
            end(failure) {
              if (failure) rollBack(failure);
              else commit();
              return ended;
            },
          });
        }),
    );
    ended.catch(notBegun);
  });
}

function checkSettings(settings: ExportSettings): void {
  const unknown = Object.keys(settings).find((key) => key !== 'raw' && key !== 'onProgress');
  if (unknown === undefined) return;
  throw invalidArgument(`Unknown key "${unknown}" in the settings of an export. They are raw and onProgress.`);
}

async function fetchLines(run: Run, cursor: string): Promise<{ count: number; lines: string }> {
  const text = await select(run, [{ type: 'refcursor', text: cursor }], ([name = '']) => {
    return `sieve_internal.fetch_export(${name})`;
  });
  return text
    ? { count: parseInt(text, 10), lines: `${text.slice(text.indexOf('\n') + 1)}\n` }
    : { count: 0, lines: '' };
}

export async function* exportCsv(
  context: Context,
  table: Table,
  query: object = {},
  options?: Options,
  settings: ExportSettings = {},
): AsyncGenerator<string, void, undefined> {
  checkSettings(settings);
  const guardsFormulas = { type: 'bool', text: String(settings.raw !== true) };
  const args = [tableArgument(table), jsonArgument(query), optionsArgument(context, options), guardsFormulas];
  const { run, end } = await openTransaction(context.transact);
  let failure: Error | undefined;
  // Only a failed statement undoes anything. If the reader fails, what it has written on this client stays.
  const runOrFail: Run = (sql, parameters) =>
    run(sql, parameters).catch((error: unknown) => {
      throw (failure = error as Error);
    });

  let cursor: string | undefined;
  try {
    const opened = await select(runOrFail, args, (all) => `sieve_internal.open_export(${all.join(', ')})`);
    const start = readJson(opened ?? '') as { cursor: string; header: string };
    cursor = start.cursor;
    // The header waits for the first rows, so that a query which fails at once has sent nothing.
    let header = `${start.header}\n`;
    for (let rowCount = 0; ; header = '') {
      const { count, lines } = await fetchLines(runOrFail, cursor);
      if (count === 0 && header === '') return;
      rowCount += count;
      settings.onProgress?.({ rowCount });
      yield header + lines;
    }
  } finally {
    // Inside the caller's transaction the cursor would stay open.
    if (cursor !== undefined && !failure) await runOrFail(`CLOSE ${quoteIdentifier(cursor)}`).catch(() => undefined);
    await end(failure);
  }
}
