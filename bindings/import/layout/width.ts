// How the header's cells line up with those of the rows below it.
import { findUsualWidth, isBlank, type Dialect, type Row } from '../rows/row.js';
import type { CsvSettings } from '../types.js';
import { countHeaded, isValue, type SeenRow } from './looks.js';

/** The dashes that psql and sqlcmd draw below a header. */
export function isRule({ text, cells }: Row): boolean {
  return text.includes('---') && cells.every((cell) => /^ *-[-+]* *$/.test(cell));
}

/** Dashes that are shorter than their headings stand for missing values, except in the tables of Markdown. */
export function underlines(row: Row, headings: string[]): boolean {
  const isLongEnough = (cell: string, at: number): boolean => cell.length >= (headings[at] ?? '').trim().length;
  return isRule(row) && (row.text.includes('|') || row.cells.every(isLongEnough));
}

/** Whether two neighbours may be one cell with a comma that lacks its quotes, as in `Doe, Al` or `1,5`. */
function maySplitCell(cells: string[]): boolean {
  const isSplitNumber = (cell: string, at: number): boolean =>
    /^-?\d+$/.test(cells[at - 1] ?? '') && /^(\d+|\d{3}\.\d+)$/.test(cell);
  return cells.some((cell, at) => at > 0 && (/^ \S/.test(cell) || isSplitNumber(cell, at)));
}

/** Whether each row starts with a name of its own that has no heading, as R writes them. */
export function hasRowNames(all: SeenRow[], { delimiter }: Dialect, { rowNames, headerRow }: CsvSettings): boolean {
  const [header, ...rows] = all;
  if (!header || headerRow === 0 || findUsualWidth(rows) !== header.cells.length + 1) return false;
  if (rowNames !== undefined) return rowNames;
  const names = rows.map(({ cells }) => cells[0] ?? '');
  const isPlausible =
    rows.every(({ cells }) => cells.length === header.cells.length + 1) &&
    rows.some(({ cells }) => !isBlank(cells.at(-1) ?? '')) &&
    new Set(names).size === names.length &&
    !names.some(isBlank) &&
    !header.cells.some(isBlank) &&
    rows[0]?.line === header.nextLine &&
    countHeaded(all, 1) === 0;
  if (!isPlausible) return false;

  // A heading may as well be missing at the end, or the line be a title, so something must speak for names.
  const areQuoted = all.every(({ marks }) => marks?.[0] === 'quoted');
  const areCounted = names.every((name, at) => name === String(at + 1));
  if (header.cells.length === 1) return areQuoted && areCounted;
  if (!areQuoted && delimiter === ',' && rows.some(({ cells }) => maySplitCell(cells))) return false;
  const labelNumbers = rows.every(({ kinds }) => kinds[0] === 'text' && !kinds.slice(1).includes('text'));
  const isOwnId = /^(id|no|nr|#)$/i.test(header.cells[0] ?? '');
  return !header.kinds.every(isValue) && (areQuoted || labelNumbers || (areCounted && !isOwnId));
}

/**
 * How many cells a row has, and the fewest that it may have. They differ where a program ends the header or the rows
 * with one delimiter too many.
 */
export function findWidths(header: Row, rows: Row[]): { width: number; fewest: number } {
  const usual = findUsualWidth(rows);
  const isBlankFrom = (place: number): boolean => rows.every(({ cells }) => cells.slice(place).every(isBlank));
  const named = header.cells.findLastIndex((cell) => !isBlank(cell)) + 1;
  const isAlwaysLonger = usual > header.cells.length && rows.every(({ cells }) => cells.length === usual);
  if (named === 0 || !isBlankFrom(named)) return { width: header.cells.length, fewest: header.cells.length };
  const isAlwaysShorter = usual >= named && rows.every(({ cells }) => cells.length === usual);
  return { width: isAlwaysLonger || isAlwaysShorter ? usual : header.cells.length, fewest: named };
}

/** Whether the blank cells past `width` may instead come from a cell that a comma has split. */
export function mayBeShifted({ cells, marks }: Row, { delimiter }: Dialect, isLastOftenBlank: boolean): boolean {
  if (delimiter !== ',') return false;
  const bare = cells.map((cell, at) => (marks?.[at] ? '' : cell));
  return isLastOftenBlank ? maySplitCell(bare) : bare.slice(1).some((cell) => /^ \S/.test(cell));
}
