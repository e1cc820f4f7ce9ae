import type { ImportProgress, ImportReport, SkippedLine } from '../import/types.js';
import { pointToFlags } from './option-flags.js';
import { countOf, drawTable } from './terminal.js';

export function describeProgress({ stage, rowCount, bytesRead, totalBytes }: ImportProgress): string {
  const rows = countOf(rowCount, 'row');
  if (stage === 'inferring') return `Inferring the types of ${rows}`;
  if (stage === 'converting') return `Converting ${rows}`;
  return totalBytes ? `Loading: ${rows}, ${Math.floor((100 * bytesRead) / totalBytes)}%` : `Loading: ${rows}`;
}

function describeSkipped(skipped: SkippedLine[], skippedCount: number): string[] {
  const lines = skipped
    .filter(({ reason }) => reason !== 'empty')
    .map(({ line, reason, text }) => `Skipped line ${line} (${reason}): ${text}`);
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

export function describeColumns({ columns }: ImportReport): string[] {
  const rows = columns.map(({ name, type, notes }) => [name, type, notes.join(' ')]);
  return [
    ...drawTable([{ heading: 'column' }, { heading: 'type' }, { heading: 'notes' }], rows),
    ...pointToFlags(columns.flatMap(({ notes }) => notes).join(' ')),
  ];
}
