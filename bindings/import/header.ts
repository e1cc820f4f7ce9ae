// Tells titles, headings and data apart in the first rows of a file, none of which is empty.
import { isBlank, type Row } from './rows.js';

const MAX_TITLES = 40;

type Kind = 'number' | 'date' | 'text';

/** A rough look only: the types themselves are inferred in SQL. */
function kindOf(cell: string): Kind {
  const text = cell.trim();
  if (/^\d{1,4}([-/.])\d{1,2}\1\d{1,4}(?:[T ]\d.*)?$|^\d\d?:\d\d(?::\d\d)?$/.test(text)) return 'date';
  return /^[-+(]?\p{Sc}?-?\d[\d.,' ]*[%)\p{Sc}]?$/u.test(text) ? 'number' : 'text';
}

export function isValue(cell: string): boolean {
  return kindOf(cell) !== 'text';
}

export function countFilled({ cells }: Row): number {
  return cells.filter((cell) => !isBlank(cell)).length;
}

/** The number of cells that most rows have. Of two that are as common, the larger: titles are short. */
export function findUsualWidth(rows: Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort(([width, count], [otherWidth, other]) => other - count || otherWidth - width)[0]?.[0] ?? 0;
}

/** For each column whose cells are all numbers or all dates, that kind. */
function findValueColumns(rows: Row[], width: number): (Kind | undefined)[] {
  return Array.from({ length: width }, (_, column) => {
    const cells = rows.slice(0, 20).map((row) => row.cells[column] ?? '');
    const [kind, other] = new Set(cells.filter((cell) => !isBlank(cell)).map(kindOf));
    return other === undefined && kind !== 'text' ? kind : undefined;
  });
}

/** Whether the row has the same kinds of values as the rows below it. Years and 0, 1, 2 make good headings. */
export function looksLikeData({ cells }: Row, below: Row[]): boolean {
  const columns = findValueColumns(below, cells.length);
  const over = cells.flatMap((cell, column) => {
    const kind = columns[column];
    return kind === undefined || isBlank(cell) ? [] : [{ text: cell.trim(), isAlike: kindOf(cell) === kind }];
  });
  const areYears = over.every(({ text }) => /^(19|20)\d\d$/.test(text));
  const first = Number(over[0]?.text);
  const areCounted = over.length > 2 && first <= 1 && over.every(({ text }, index) => text === String(first + index));
  return over.length > 0 && over.every(({ isAlike }) => isAlike) && !areYears && !areCounted;
}

export function followsEmptyLine(rows: Row[], index: number): boolean {
  const [above, row] = [rows[index - 1], rows[index]];
  return above !== undefined && row !== undefined && row.line > above.line + above.cells.join('').split('\n').length;
}

/** The index of the first full row, if it is plainly a header and all above it are plainly less. */
function findEvidentHeader(rows: Row[], width: number): number | undefined {
  const top = rows.slice(0, MAX_TITLES);
  const most = Math.max(...top.map((row) => (row.cells.length === width ? countFilled(row) : 0)));
  const index = top.findIndex((row) => row.cells.length === width && countFilled(row) === most);
  const header = top[index];
  if (!header || header.cells.some((cell) => isValue(cell) && !/^(19|20)\d\d$/.test(cell))) return undefined;

  const above = rows.slice(0, index);
  if (above.some((row) => row.cells.length === width && countFilled(row) > Math.max(2, width / 2))) return undefined;
  // A header that lacks a heading must be refused as ragged, and not be skipped as a title.
  const isSetApart = followsEmptyLine(rows, index) && !followsEmptyLine(rows, index + 1);
  const headsValues = findValueColumns(rows.slice(index + 1), width).some(
    (kind, column) => kind !== undefined && !isBlank(header.cells[column] ?? ''),
  );
  const areProse = above.every(({ cells }) => cells.slice(1).every((cell) => cell.startsWith(' ')));
  return isSetApart || headsValues || areProse ? index : undefined;
}

/** The index of the first row that is no title. */
export function findHeader(rows: Row[]): number {
  const width = findUsualWidth(rows);
  if (width === 1) {
    // In a single column, only an empty line can set a title apart.
    const [, second, third] = rows;
    const isSetApart = followsEmptyLine(rows, 1) && third !== undefined && !followsEmptyLine(rows, 2);
    return isSetApart && second !== undefined && !second.cells.some(isValue) ? 1 : 0;
  }
  const isLoneTitle = (row: Row): boolean => countFilled(row) === 1 && (row.cells.length !== width || width > 2);
  const index = findEvidentHeader(rows, width) ?? rows.slice(0, MAX_TITLES).findIndex((row) => !isLoneTitle(row));
  // A lone heading over data, as in ",,total", is still the header.
  const [above, row] = [rows[index - 1], rows[index]];
  const isHeading = above?.cells.length === width && !followsEmptyLine(rows, index);
  return isHeading && row && looksLikeData(row, rows.slice(index + 1)) ? index - 1 : Math.max(index, 0);
}
