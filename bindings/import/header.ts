// Tells titles, headings and data apart in the first rows of a file, none of which is empty.
import { isBlank, type Row } from './rows.js';

const MAX_TITLES = 40;
const YEAR = /^(19|20)\d\d$/;

type Kind = 'number' | 'date' | 'text';

/** A rough look only: the types themselves are inferred in SQL. */
function kindOf(cell: string): Kind {
  const text = cell.trim();
  if (/^\d{1,4}([-/.])\d{1,2}\1\d{1,4}(?:[T ]\d.*)?$|^\d\d?:\d\d(?::\d\d)?$/.test(text)) return 'date';
  return /^[-+(]?\p{Sc}?-?\d[\d.,' ]*[%)\p{Sc}]?$/u.test(text) ? 'number' : 'text';
}

function isValue(cell: string): boolean {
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

/** The share of the row's cells above numbers or dates that are such too. Years and 0, 1, 2 make good headings. */
export function rateAsData({ cells }: Row, below: Row[]): number {
  const columns = findValueColumns(below, cells.length);
  const over = cells.flatMap((cell, column) => {
    const kind = columns[column];
    return kind === undefined || isBlank(cell) ? [] : [{ text: cell.trim(), isAlike: kindOf(cell) === kind }];
  });
  const alike = over.filter(({ isAlike }) => isAlike);
  const areYears = alike.every(({ text }) => YEAR.test(text));
  const areCounted = over.length > 1 && over.every(({ text }, index) => text === String(index));
  return areYears || areCounted ? 0 : alike.length / over.length;
}

function followsEmptyLine(rows: Row[], index: number): boolean {
  const [above, row] = [rows[index - 1], rows[index]];
  return above !== undefined && row !== undefined && row.line > above.line + above.cells.join('').split('\n').length;
}

function isSetApart(rows: Row[], index: number): boolean {
  return followsEmptyLine(rows, index) && !followsEmptyLine(rows, index + 1);
}

/** How many of the row's words stand above a column of numbers or dates. */
function countHeaded(rows: Row[], index: number): number {
  const cells = rows[index]?.cells ?? [];
  const columns = findValueColumns(rows.slice(index + 1), cells.length);
  return cells.filter((cell, column) => columns[column] !== undefined && !isBlank(cell) && !isValue(cell)).length;
}

/** A sentence that the delimiter happens to split. */
function isProse({ cells }: Row): boolean {
  return cells.length > 1 && cells.slice(1).every((cell) => /^ \S/.test(cell));
}

/** As in `Author:,Bo`. */
function isLabelled({ cells }: Row): boolean {
  return cells.length === 2 && cells[0]?.endsWith(':') === true && !cells[1]?.endsWith(':');
}

/** The index of the first full row of words, if all above it are plainly titles. */
function findEvidentHeader(rows: Row[], width: number): number | undefined {
  const top = rows.slice(0, MAX_TITLES);
  const most = Math.max(...top.map((row) => (row.cells.length === width ? countFilled(row) : 0)));
  const index = top.findIndex(
    (row, at) =>
      row.cells.length === width &&
      countFilled(row) === most &&
      !isLabelled(row) &&
      row.cells.every((cell) => !isValue(cell) || YEAR.test(cell)) &&
      !(isProse(row) && (followsEmptyLine(rows, at + 1) || row.cells[0]?.startsWith('#'))),
  );
  if (index < 0) return undefined;

  // The more a row is like the table's own, the more it takes to skip it: it may be a faulty header, or data.
  const signs = Number(isSetApart(rows, index)) + countHeaded(rows, index);
  const isTitle = (row: Row): boolean => {
    const filled = countFilled(row);
    if (row.cells.length !== width) return isProse(row) || filled === 1 || signs > 0;
    if (filled <= width / 2) return signs > 0;
    return isProse(row) || (filled === 2 && signs >= 2);
  };
  return rows.slice(0, index).every(isTitle) ? index : undefined;
}

/** The index of the first row that is no title. */
export function findHeader(rows: Row[]): number {
  const firstWide = rows.findIndex(({ cells }) => cells.length > 1);
  if (firstWide < 0) return isSetApart(rows, 1) && countHeaded(rows, 1) > 0 ? 1 : 0;

  const width = findUsualWidth(rows.slice(firstWide));
  // Over two columns, one cell may as well be a heading beside a blank one, unless it is a whole phrase.
  const isLoneTitle = (row: Row): boolean =>
    countFilled(row) === 1 && (row.cells.length !== width || width > 2 || /\S +\S+ +\S/.test(row.cells[0] ?? ''));
  const index = findEvidentHeader(rows, width) ?? rows.slice(0, MAX_TITLES).findIndex((row) => !isLoneTitle(row));
  // A lone heading over data, as in ",,total", is still the header.
  const [above, row] = [rows[index - 1], rows[index]];
  const isHeading = above?.cells.length === width && !followsEmptyLine(rows, index);
  return isHeading && row && rateAsData(row, rows.slice(index + 1)) === 1 ? index - 1 : Math.max(index, 0);
}

/** `price` above `1,5`, or `name` above `Smith, Jo`, is one column and not a title above two. */
export function isOneColumn(rows: Row[], index: number): boolean {
  const header = rows[index];
  if (!header || index === 0 || followsEmptyLine(rows, index) || countHeaded(rows, index) > 0) return false;
  if (rows.slice(0, index).some(({ cells }) => cells.length > 1)) return false;
  const isSplitValue = isValue(header.cells[0] ?? '') || (header.cells.length === 2 && isProse(header));
  return isSplitValue || rows.length - index <= index;
}
