// An import that makes its table.
import { jsonArgument, tableArgument } from '../../call.js';
import { quoteIdentifier } from '../../names.js';
import { unknownColumn } from '../faults.js';
import { nameColumns, type NamedColumn } from '../headings.js';
import type { ImportedColumn, ImportSettings } from '../types.js';
import { chooseTypes, type WantedColumn } from './column-types.js';
import type { Job } from './job.js';
import { LINE_COLUMN } from './load.js';
import { createTextTable, SCRATCH_TABLE, trimMargins } from './staging.js';
import { writeRows } from './write-rows.js';

export interface Outcome {
  /** As SQL. */
  table: string;
  columns: ImportedColumn[];
  notes: string[];
  updatedCount?: number;
}

function withGivenTypes(columns: NamedColumn[], { types = {}, key = [] }: ImportSettings): WantedColumn[] {
  const names = columns.map(({ name }) => name);
  for (const name of Object.keys(types))
    if (!names.includes(name)) throw unknownColumn('A type is given for', name, names);
  for (const name of key) if (!names.includes(name)) throw unknownColumn('The key (--key) has', name, names);
  return columns.map((column) => {
    const given = Object.hasOwn(types, column.name) ? types[column.name] : undefined;
    const wanted = typeof given === 'string' ? { type: given } : given;
    return { ...column, wanted, isText: /text|char/i.test(wanted?.type ?? '') };
  });
}

export async function makeTable(job: Job): Promise<Outcome> {
  const { session, file, settings } = job;
  const { run } = session;
  const { key, onReject, types = {} } = settings;
  const named = withGivenTypes(nameColumns(file.headings), settings);
  const table = await createTextTable(run, settings.table, named);
  // Rows that may fail one by one are appended to the empty table. Converting the filled table is quicker.
  const mayFail = key !== undefined || (onReject !== undefined && Object.keys(types).length > 0);
  const staging = mayFail ? await createTextTable(run, SCRATCH_TABLE, named) : table;
  // Without COPY, the rows need their lines to keep their order: INSERT fills gaps in earlier pages.
  await job.load(staging, mayFail || !session.copy);
  const kept = file.rowCount > 0 ? await trimMargins(run, staging, named) : named;
  const columns = await chooseTypes(job, staging, kept);

  job.tell('converting');
  const changes = Object.fromEntries(columns.map(({ name, type, options }) => [name, { type, options }]));
  const order = { type: 'text', text: mayFail || session.copy ? null : LINE_COLUMN };
  await job.call(
    'sieve_internal.rebuild_table',
    tableArgument(table),
    jsonArgument(changes),
    jsonArgument(job.options),
    order,
  );
  if (key) await run(`ALTER TABLE ${table} ADD PRIMARY KEY (${key.map(quoteIdentifier).join(', ')})`);
  if (mayFail) {
    const sameNames = columns.map(({ name, options }) => ({ source: name, target: name, options }));
    await writeRows(job, { staging, named, table, columns: sameNames, key: [] });
  }
  // Without statistics, the first queries get poor plans and estimates.
  if (!settings.dryRun) await run(`ANALYZE ${table}`);

  const margins = named.length - kept.length;
  const note = `Left out ${margins} empty ${margins === 1 ? 'column' : 'columns'} with no heading.`;
  return { table, columns, notes: margins > 0 ? [note] : [] };
}
