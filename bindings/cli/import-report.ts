import type { ImportedColumn, ImportProgress, ImportReport, SkippedLine } from '../import/types.js';
import { pointToFlags } from './option-flags.js';
import { countOf, drawTable } from './terminal.js';

const MAX_LINES_SHOWN = 50;

export function describeProgress({ stage, rowCount, bytesRead, totalBytes }: ImportProgress): string {
  const rows = countOf(rowCount, 'row');
  if (stage === 'inferring') return `Inferring the types of ${rows}`;
  if (stage === 'converting') return `Converting ${rows}`;
  return totalBytes ? `Loading: ${rows}, ${Math.floor((100 * bytesRead) / totalBytes)}%` : `Loading: ${rows}`;
}

function describeSkipped(skipped: SkippedLine[], skippedCount: number): string[] {
  const withText = skipped.filter(({ reason }) => reason !== 'empty');
  // The last ones are the likeliest to be data after all.
  const shown = withText.filter((_, at) => at < MAX_LINES_SHOWN || at >= withText.length - MAX_LINES_SHOWN);
  const lines = shown.map(({ line, reason, text }) => `Skipped line ${line} (${reason}): ${text}`);
  if (withText.length > shown.length) {
    lines.splice(
      MAX_LINES_SHOWN,
      0,
      `Skipped ${countOf(withText.length - shown.length, 'more line')} (--json lists them)`,
    );
  }
  const runs: [first: number, last: number][] = [];
  for (const { line } of skipped.filter(({ reason }) => reason === 'empty')) {
    const run = runs.at(-1);
    if (run?.[1] === line - 1) run[1] = line;
    else runs.push([line, line]);
  }
  const numbers = runs.map(([first, last]) => (first === last ? `${first}` : `${first}-${last}`)).join(', ');
  if (numbers) lines.push(`Skipped ${/\D/.test(numbers) ? 'lines' : 'line'} ${numbers} (empty)`);
  if (skippedCount > skipped.length) lines.push(`Skipped ${countOf(skippedCount - skipped.length, 'more line')}`);
  return lines;
}

/** How the file was read. */
export function describeFile({ encoding, delimiter, headerRow, skipped, skippedCount, notes }: ImportReport): string[] {
  const header = headerRow === 0 ? 'no header' : `header on line ${headerRow}`;
  return [
    `Encoding ${encoding}, delimiter ${delimiter === '\t' ? 'tab' : `"${delimiter}"`}, ${header}`,
    ...describeSkipped(skipped, skippedCount),
    ...notes,
  ];
}

const HOW_TO_TYPE =
  "To name a column's type, pass --type COLUMN=TYPE, and --rejects FILE for the rows that do not fit it.";

function staysText({ type, notes }: ImportedColumn): boolean {
  return type === 'text' && notes.some((note) => !/heading|^Renamed/.test(note));
}

export function describeColumns({ columns }: ImportReport): string[] {
  const rows = columns.map(({ name, type, notes }) => [name, type, notes.join(' ')]);
  return [
    ...drawTable([{ heading: 'column' }, { heading: 'type' }, { heading: 'notes' }], rows),
    ...pointToFlags(columns.flatMap(({ notes }) => notes).join(' ')),
    ...(columns.some(staysText) ? [HOW_TO_TYPE] : []),
  ];
}

export function describeRejects({ rejectedCount }: ImportReport, path: string | undefined): string[] {
  return rejectedCount ? [`Rejected ${countOf(rejectedCount, 'row')}: see ${path ?? ''}.`] : [];
}

export function describeOutcome(report: ImportReport, rejectsPath: string | undefined): string[] {
  const { table, rowCount, updatedCount } = report;
  const rows = countOf(rowCount, 'row');
  const write = (count: number): string => count.toLocaleString('en-US');
  const parts =
    updatedCount === undefined ? '' : ` (${write(rowCount - updatedCount)} added, ${write(updatedCount)} updated)`;
  const outcome = table ? `Imported ${rows} into ${table}${parts}.` : `Dry run: ${rows} read${parts}, nothing kept.`;
  return [outcome, ...describeRejects(report, rejectsPath)];
}
