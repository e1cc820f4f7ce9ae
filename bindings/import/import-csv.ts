import { mergeOptions, type Context } from '../call.js';
import type { Session } from '../connection/types.js';
import { invalidArgument, SieveError, toSieveError } from '../error.js';
import { createColumnMethods, type InferredType, type TypeChange } from '../methods/columns.js';
import type { Options } from '../options.js';
import { CsvFile } from './csv-file.js';
import { excerpt } from './faults.js';
import { nameColumns, type NamedColumn } from './headings.js';
import { loadRows, ORDER_COLUMN } from './load.js';
import { convertTable, createTextTable, explainWidth, trimMargins } from './table.js';
import type { CsvSource, ImportedColumn, ImportProgress, ImportReport, ImportSettings } from './types.js';

const SETTINGS: readonly string[] = ['table', 'dryRun', 'encoding', 'delimiter', 'headerRow', 'types', 'onProgress'];
// These speak of a table that exists, and would hide the new one's columns from inference.
const TABLE_GUARDS: readonly string[] = ['allow_columns', 'allow_relations', 'scope'];

function checkSettings(settings: ImportSettings | undefined): void {
  if (typeof settings !== 'object' || (settings.table === undefined && !settings.dryRun)) {
    throw invalidArgument('An import needs the name of the table to make, as in { table: "orders" }.');
  }
  const unknown = Object.keys(settings).find((key) => !SETTINGS.includes(key));
  if (unknown !== undefined) {
    const advice = `They are ${SETTINGS.join(', ')}. Options such as date_order go in the next argument.`;
    throw invalidArgument(`Unknown key ${excerpt(unknown)} in the settings of an import. ${advice}`);
  }
}

function checkGivenTypes({ types = {} }: ImportSettings, columns: NamedColumn[]): void {
  const names = columns.map(({ name }) => name);
  const unknown = Object.keys(types).find((name) => !names.includes(name));
  if (unknown === undefined) return;
  const message = `A type is given for ${excerpt(unknown)}, but the columns are ${names.map(excerpt).join(', ')}.`;
  throw new SieveError(message, { sqlstate: '42703', code: 'unknown_column' });
}

function chooseType(column: NamedColumn, inferred: InferredType, { types = {} }: ImportSettings): ImportedColumn {
  const notes = [...column.notes, ...inferred.notes];
  const given = Object.hasOwn(types, column.name) ? types[column.name] : undefined;
  if (given === undefined) return { ...column, ...inferred, notes };

  const { type, options }: TypeChange = typeof given === 'string' ? { type: given } : given;
  // The column's own date order and number format still hold, and so does what was assumed about them.
  const isConverted = inferred.type !== 'text' && !/text|char/i.test(type);
  return { ...column, type, options: { ...inferred.options, ...options }, notes: isConverted ? notes : column.notes };
}

async function fillTable(
  session: Session,
  file: CsvFile,
  settings: ImportSettings,
  defaults: Options,
): Promise<ImportReport> {
  const { run } = session;
  const sieve = createColumnMethods({ read: run, write: run, defaults });
  function tell(stage: ImportProgress['stage']): void {
    const { bytesRead, totalBytes } = file.bytes;
    settings.onProgress?.({ stage, rowCount: file.rowCount, bytesRead, totalBytes });
  }
  async function* readWithProgress(): AsyncGenerator<string[][]> {
    for await (const rows of file.read()) {
      tell('loading');
      yield rows;
    }
  }

  const named = nameColumns(file.headings);
  checkGivenTypes(settings, named);
  const table = await createTextTable(run, settings.table, named);
  // A missing package or a faulty option shows now, and not after a long load.
  await sieve.describeColumns(table);
  await loadRows(session, table, named.length, readWithProgress());
  const kept = file.rowCount > 0 ? await trimMargins(run, table, named) : named;

  tell('inferring');
  const inferred = await sieve.inferColumnTypes(table);
  const columns = kept.map((column) => chooseType(column, inferred[column.name] as InferredType, settings));
  tell('converting');
  const changes = Object.fromEntries(columns.map(({ name, type, options }) => [name, { type, options }]));
  await convertTable(run, table, changes, defaults, session.copy ? null : ORDER_COLUMN);
  // Without statistics, the first queries get poor plans and estimates.
  if (!settings.dryRun) await run(`ANALYZE ${table}`);

  const report = file.report();
  const margins = named.length - kept.length;
  if (margins > 0) {
    report.notes.push(`Left out ${margins} empty ${margins === 1 ? 'column' : 'columns'} with no heading.`);
  }
  const name = await run('SELECT $1::pg_catalog.text::pg_catalog.regclass::pg_catalog.text AS result', [table]);
  return { table: settings.dryRun ? null : name, ...report, columns };
}

export async function importCsv(
  context: Context,
  source: CsvSource,
  settings: ImportSettings,
  options?: Options,
): Promise<ImportReport> {
  checkSettings(settings);
  const merged = Object.entries(mergeOptions(context.defaults, options));
  const defaults: Options = Object.fromEntries(merged.filter(([key]) => !TABLE_GUARDS.includes(key)));
  const file = new CsvFile(source, settings);
  try {
    await file.open();
    return await context.transact((session) => fillTable(session, file, settings, defaults), !settings.dryRun);
  } catch (error) {
    throw explainWidth(toSieveError(error), file.headings.length);
  } finally {
    await file.close();
  }
}
