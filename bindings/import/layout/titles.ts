// Finds where the table starts among the first rows of a file, none of which is empty.
import { countFilled, findUsualWidth, startsAsRemark, type Row } from '../rows/row.js';
import { isYear, judgeFirstRow } from './first-row.js';
import {
  compare,
  countHeaded,
  findColumnKinds,
  findUsualFill,
  isProse,
  isValue,
  pickTypical,
  type SeenRow,
} from './looks.js';

const MAX_TITLES = 100;

export function followsEmptyLine(rows: Row[], index: number): boolean {
  const [above, row] = [rows[index - 1], rows[index]];
  return above !== undefined && row !== undefined && row.line > above.nextLine;
}

function isSetApart(rows: Row[], index: number): boolean {
  return followsEmptyLine(rows, index) && !followsEmptyLine(rows, index + 1);
}

/** As in `Author:,Bo`. */
function isLabelled({ cells }: Row): boolean {
  return cells.length === 2 && cells[0]?.endsWith(':') === true && !cells[1]?.endsWith(':');
}

/**
 * Whether the rows hold a table of their own: a run with values in the same places. Pairs of a name and a value are
 * as likely facts about the file, so it takes `pairs` of those.
 */
function holdsTable(rows: SeenRow[], pairs = 8): boolean {
  const shapeOf = (row?: SeenRow): string => String(row?.kinds.map((kind) => (isValue(kind) ? kind : '')));
  let run = 0;
  return rows.some((row, at) => {
    const filled = countFilled(row);
    const isFact = isProse(row) || startsAsRemark(row) || row.cells[0]?.trim().endsWith(':');
    const isRecord = !isFact && filled > (row.kinds.some(isValue) ? 1 : 2);
    run = isRecord ? 1 + (shapeOf(row) === shapeOf(rows[at - 1]) ? run : 0) : 0;
    return run >= (filled > 2 || isValue(row.kinds[0]) ? 3 : pairs);
  });
}

/** Whether some of the rows above `index` belong to the table below it, which makes the row there no header. */
function hasDataAbove(rows: SeenRow[], index: number, width: number): boolean {
  const below = pickTypical(rows.slice(index + 1));
  const [columns, usualFill] = [findColumnKinds(below), findUsualFill(below)];
  // Where the table has a space after each delimiter, its rows look like prose too.
  const isTitle = (row: Row): boolean => isLabelled(row) || (isProse(row) && !below.some(isProse));
  const above = rows.slice(0, index).filter((row) => row.cells.length === width && !isTitle(row));
  const likeData = above.filter((row) => {
    const { alike, unlike } = compare(row, columns);
    if (unlike.length > 0 || (alike.length === 0 && columns.some(Boolean))) return false;
    const isFull = countFilled(row) >= Math.max(2, usualFill - Math.max(alike.length - 1, 0));
    return isFull || (alike.length > 0 && countHeaded(rows, index) === 0);
  });
  // Over two columns, a fact such as `Account,1234` looks like data by chance.
  const mayBeFacts = width === 2 && isSetApart(rows, index) && likeData.length < 2;
  return likeData.length > 0 && !mayBeFacts;
}

/** The index of the first full row of words, if all above it are plainly titles. */
function findEvidentHeader(rows: SeenRow[], width: number): number | undefined {
  const top = rows.slice(0, MAX_TITLES);
  const most = Math.max(...top.map((row) => (row.cells.length === width ? countFilled(row) : 0)));
  const isRemark = (row: Row, at: number): boolean =>
    isProse(row)
      ? followsEmptyLine(rows, at + 1) || row.text.startsWith('#')
      : startsAsRemark(row) && (startsAsRemark(rows[at + 1] ?? { text: '' }) || countHeaded(rows, at + 1) > 0);
  // The heading above the rows' labels is often left blank.
  const isFull = (row: SeenRow): boolean => countFilled(row) >= most - Number(width > 2 && row.kinds[0] === 'blank');
  const hasOnlyWords = ({ cells, kinds }: SeenRow): boolean =>
    kinds.every((kind, at) => !isValue(kind) || isYear(cells[at] ?? ''));
  const index = top.findIndex(
    (row, at) =>
      row.cells.length === width && isFull(row) && hasOnlyWords(row) && !isLabelled(row) && !isRemark(row, at),
  );
  if (index < 0) return undefined;

  // The more a row is like the table's own, the more it takes to skip it: it may be a faulty header, or data.
  const headed = countHeaded(rows, index);
  const signs = Number(isSetApart(rows, index)) + headed;
  const isTitle = (row: SeenRow): boolean => {
    const filled = countFilled(row);
    if (isProse(row) || startsAsRemark(row)) return true;
    if (row.cells.length !== width) return filled === 1 || signs > 0;
    if (headed === 0 && isValue(row.kinds.find((kind) => kind !== 'blank'))) return false;
    return filled <= width / 2 ? signs > 0 : filled === 2 && signs >= 2;
  };
  const above = rows.slice(0, index);
  const areTitles = above.every(isTitle) && !holdsTable(above) && !hasDataAbove(rows, index, width);
  return areTitles ? index : undefined;
}

/** The index of a first row with values in it, such as months as headings, below facts and an empty line. */
function findTopApart(rows: SeenRow[], width: number): number | undefined {
  const index = rows.slice(0, MAX_TITLES).findIndex(({ cells }) => cells.length === width);
  const [above, row] = [rows.slice(0, index), rows[index]];
  if (!row || !isSetApart(rows, index)) return undefined;
  if (above.some(isLabelled) && above.every((fact) => isLabelled(fact) || countFilled(fact) === 1)) return index;
  const areFacts = above.every((fact) => countFilled(fact) <= 2 || isProse(fact)) && !holdsTable(above);
  return areFacts && judgeFirstRow(row, rows.slice(index + 1)) === 'header' ? index : undefined;
}

/** The index of the header of a table so short that the facts above it have more lines. */
function findHeaderOfFewRows(rows: SeenRow[], usualWidth: number): number | undefined {
  const width = findUsualWidth(rows.filter(({ cells }) => cells.length > usualWidth));
  const index = width > 0 ? findEvidentHeader(rows, width) : undefined;
  if (index === undefined || rows[index + 1]?.cells.length !== width) return undefined;
  return countHeaded(rows, index) > 0 && !holdsTable(rows.slice(0, index), 2) ? index : undefined;
}

function countLoneTitles(rows: SeenRow[], width: number): number {
  const isLoneTitle = (row: SeenRow): boolean => {
    if (countFilled(row) > 1 || row.kinds.some((kind) => kind === 'number' || kind === 'boolean')) return false;
    if (row.cells.length !== width) return true;
    // Over two columns, one cell may as well be a heading beside a blank one, unless it is a whole phrase.
    return row.kinds.includes('text') && (width > 2 || /\S +\S+ +\S/.test(row.cells[0] ?? ''));
  };
  const count = rows.slice(0, MAX_TITLES).findIndex((row) => !isLoneTitle(row));
  return Math.max(count, 0);
}

function findTopOfOneColumn(rows: SeenRow[]): number {
  const index = rows.findIndex((row) => !startsAsRemark(row));
  // In `# of items` above numbers, the last of these lines is the heading.
  if (index > 0) return isValue(rows[index]?.kinds[0]) ? index - 1 : index;
  return isSetApart(rows, 1) && countHeaded(rows, 1) > 0 && !isValue(rows[0]?.kinds[0]) ? 1 : 0;
}

/** The index of the first row that is no title. */
export function findTop(rows: SeenRow[]): number {
  const firstWide = rows.findIndex(({ cells }) => cells.length > 1);
  if (firstWide < 0) return findTopOfOneColumn(rows);

  const width = findUsualWidth(rows.slice(firstWide));
  const ofFewRows = findHeaderOfFewRows(rows, width);
  if (ofFewRows !== undefined) return ofFewRows;
  if (width === 1) return 0;
  const header = findEvidentHeader(rows, width) ?? findTopApart(rows, width);
  let index = header ?? countLoneTitles(rows, width);

  // If that row is data, the sparse rows right above it are data too, or the header, as in ",,total".
  const row = rows[index];
  const verdict = row && judgeFirstRow(row, rows.slice(index + 1));
  const mayBeData = verdict === 'data' || (verdict === 'doubtful' && header === undefined);
  if (!mayBeData && (verdict === 'header' || !hasDataAbove(rows, index, width))) return index;
  while (rows[index - 1]?.cells.length === width && !followsEmptyLine(rows, index)) index--;
  return index;
}

/** `price` above `1,5`, or `name` above `Smith, Jo`, is one column and not a title above two. */
export function isOneColumn(rows: SeenRow[], index: number): boolean {
  const top = rows[index];
  if (!top || index === 0 || rows.slice(0, index).some(({ cells }) => cells.length > 1)) return false;
  if (index > 1 && index === rows.length - 1 && isProse(top)) return true;
  if (followsEmptyLine(rows, index) || countHeaded(rows, index) > 0) return false;
  const isSplitNumber = top.kinds.every((kind) => kind === 'number') && top.cells.every((cell) => cell !== '');
  const mayBeSplit =
    top.text === top.cells.join(',') && top.cells.length <= 3 && (isSplitNumber || isValue(top.kinds[0]));
  return mayBeSplit || (top.cells.length === 2 && isProse(top)) || rows.length - index <= index;
}
