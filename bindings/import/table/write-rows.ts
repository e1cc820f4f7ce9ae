import { jsonArgument, tableArgument } from '../../call.js';
import { SieveError } from '../../error.js';
import type { Options } from '../../options.js';
import type { NamedColumn } from '../headings.js';
import { writeLine } from '../rows/write-line.js';
import type { Job } from './job.js';
import { LINE_COLUMN } from './load.js';

export interface Transfer {
  staging: string;
  /** All of the text table's columns. */
  named: NamedColumn[];
  table: string;
  columns: { source: string; target: string; options: Options }[];
  /** The columns by which a row finds the one that it updates. */
  key: readonly string[];
}

interface Failure {
  line: number;
  state: string;
  reason: string;
}

type RejectedCells = Record<string, string | null> & { [LINE_COLUMN]: number; ' reason': string };

function rowFault({ line, state, reason }: Failure, { settings }: Job): SieveError {
  const ways = ['To import the other rows, set such ones aside (--rejects FILE).'];
  if (state === '23505' && !settings.key) ways.unshift('To update the rows that are there, name their key (--key).');
  const code = state.startsWith('22') ? 'invalid_value' : 'constraint_violation';
  const message = `The row at line ${line} does not fit the table. ${reason} ${ways.join(' ')}`;
  return new SieveError(message, { sqlstate: state, code, line });
}

async function passOnRejects(job: Job, { staging, named }: Transfer): Promise<void> {
  const { file, settings } = job;
  for (let line = 0; ;) {
    const after = { type: 'int8', text: String(line) };
    const rows = await job.call<RejectedCells[]>('sieve_internal.list_rejected_rows', tableArgument(staging), after);
    if (rows.length === 0) return;
    for (const row of rows) {
      line = row[LINE_COLUMN];
      const cells = named.map(({ name }) => row[name] ?? null);
      await settings.onReject?.({
        line,
        reason: row[' reason'],
        text: writeLine(cells, file.layout.dialect.delimiter),
      });
    }
    file.rowCount -= rows.length;
    file.rejectedCount += rows.length;
  }
}

/** Moves the rows from the text table to a typed one, and gives how many of them updated a row there. */
export async function writeRows(job: Job, transfer: Transfer): Promise<number> {
  const { staging, table, columns, key } = transfer;
  const rejects = job.settings.onReject !== undefined;
  const { updated, failure } = await job.call<{ updated: number; failure?: Failure }>(
    'sieve_internal.append_rows',
    tableArgument(staging),
    tableArgument(table),
    jsonArgument(columns),
    jsonArgument(key),
    { type: 'bool', text: String(rejects) },
    jsonArgument(job.options),
  );
  if (failure) throw rowFault(failure, job);
  if (rejects) await passOnRejects(job, transfer);
  await job.session.run(`DROP TABLE ${staging}`);
  return updated;
}
