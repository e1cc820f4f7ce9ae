import { findQuoting, type Sample } from '../rows/quoting.js';
import { findUsualWidth, type Dialect } from '../rows/row.js';
import type { CsvSettings } from '../types.js';
import { listCandidateRows } from './candidates.js';
import { lookAt, type Classify, type SeenRow } from './looks.js';
import { findTop, isOneColumn } from './titles.js';
import { hasRowNames } from './width.js';

/** One way to read the sample: its rows from the top of the table on, and the share of them that fit. */
export interface Reading {
  dialect: Dialect;
  rows: SeenRow[];
  fit: number;
}

// On a tie the first wins, as it is the least likely to be part of a value.
const DELIMITERS = ['\t', '|', ';', ','];

function rate(dialect: Dialect, all: SeenRow[], settings: CsvSettings): Reading {
  const isAtTop = settings.headerRow !== undefined || hasRowNames(all, dialect, settings);
  const top = isAtTop ? 0 : findTop(all);
  if (isOneColumn(all, top)) return { dialect, rows: all, fit: 0 };
  const rows = all.slice(top);
  if ((rows[0]?.cells.length ?? 0) < 2 && !hasRowNames(rows, dialect, settings)) return { dialect, rows, fit: 0 };
  // A delimiter that splits only the header counts for little, and one that needs titles to fit counts for less.
  const width = findUsualWidth(rows);
  const fitting = width > 1 ? rows.filter((row) => row.cells.length === width && !row.brokenQuote).length : 0.5;
  // Below titles of any length, decimal commas may split more lines alike than the semicolons do.
  const isAmidSemicolons =
    dialect.delimiter === ',' && /;.*;/.test(rows[0]?.text.replace(/"[^"]*"/g, '') ?? '') && top > 0;
  return { dialect, rows, fit: fitting / all.length / (isAmidSemicolons ? 4 : 1) };
}

/** Commas are also in numbers and prose, so that a few more columns do not speak for them. Tabs are in neither. */
function breadthOf({ rows: [top], dialect: { delimiter } }: Reading): number {
  const width = top?.cells.length ?? 0;
  if (delimiter === '\t' && !/[,;]\t|\t[,;]|\t$/.test(top?.text ?? '')) return width * 1000;
  return delimiter === ',' ? width / 2 : width;
}

export async function findReading(sample: Sample, settings: CsvSettings, classify: Classify): Promise<Reading> {
  // A single column is read with a delimiter that it does not hold, so one of those is tried too.
  const unused = DELIMITERS.findLast((delimiter) => !sample.text.includes(delimiter));
  const candidates = DELIMITERS.filter((delimiter) => delimiter === unused || sample.text.includes(delimiter));
  const readings: Reading[] = [];
  for (const delimiter of settings.delimiter === undefined ? candidates : [settings.delimiter]) {
    if (delimiter === unused && readings.some(({ fit }) => fit > 0)) continue;
    const dialect = findQuoting(sample, { delimiter }, settings);
    readings.push(rate(dialect, await lookAt(listCandidateRows(sample, dialect, settings), classify), settings));
  }

  const best = readings.reduce((one, other) =>
    (other.fit - one.fit || breadthOf(other) - breadthOf(one)) > 0 ? other : one,
  );
  if (best.fit > 0) return best;
  const isSingle = ({ rows }: Reading): boolean => rows.length > 0 && rows.every(({ cells }) => cells.length === 1);
  return readings.findLast(isSingle) ?? readings.at(-1) ?? best;
}
