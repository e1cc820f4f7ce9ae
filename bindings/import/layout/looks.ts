// What cells look like, which the SQL package tells, and how a row compares with the rows of a table.
import { countFilled, findUsualWidth, isBlank, repeats, startsAsRemark, type Row } from '../rows/row.js';

/**
 * Gives the kind of each cell: a family of values such as `number` or `date`, `marker` for a word such as n/a, `code`
 * for other digits and signs, or `text`.
 */
export type Classify = (cells: string[]) => Promise<string[]>;

export interface SeenRow extends Row {
  /** One for each of the first cells, where a blank one is `blank`. */
  kinds: string[];
}

// Enough to tell a header from data, at a cost that a wide file does not raise.
const SEEN_COLUMNS = 60;
const SEEN_LENGTH = 200;
const ROWS_TO_COMPARE = 30;

export async function lookAt(rows: Row[], classify: Classify): Promise<SeenRow[]> {
  const toSee = ({ cells }: Row): string[] => cells.slice(0, SEEN_COLUMNS);
  const cells = [...new Set(rows.flatMap(toSee))].filter((cell) => !isBlank(cell) && cell.length <= SEEN_LENGTH);
  const kinds = rows.length > 0 ? await classify(cells) : [];
  const kindsByCell = new Map(cells.map((cell, at) => [cell, kinds[at]]));
  const kindOf = (cell: string): string => (isBlank(cell) ? 'blank' : (kindsByCell.get(cell) ?? 'text'));
  return rows.map((row) => ({ ...row, kinds: toSee(row).map(kindOf) }));
}

function isMissing(kind = 'blank'): boolean {
  return kind === 'blank' || kind === 'marker';
}

/** Whether a cell could not be a word of a heading, as `No`, `y` and `18-24` can. */
export function isValue(kind = 'blank'): boolean {
  return !isMissing(kind) && !['text', 'boolean', 'code'].includes(kind);
}

/** For each column whose cells are mostly of one kind other than text, that kind. */
export type ColumnKinds = (string | undefined)[];

/** The first rows that are as wide as most, leaving out remarks and those that repeat `top`. */
export function pickTypical(rows: SeenRow[], top?: Row): SeenRow[] {
  const isRemark = (row: SeenRow): boolean =>
    row.cells.length > 1 &&
    (startsAsRemark(row) || (row.kinds[0] === 'text' && row.text.includes(' ') && countFilled(row) === 1));
  const others = rows.filter((row) => !isRemark(row) && !(top && repeats(row, top.cells)));
  const width = findUsualWidth(others);
  return others.filter(({ cells }) => cells.length >= width).slice(0, ROWS_TO_COMPARE);
}

export function findColumnKinds(rows: SeenRow[]): ColumnKinds {
  return (rows[0]?.kinds ?? []).map((_, column) => {
    const kinds = rows.map((row) => row.kinds[column]).filter((kind) => !isMissing(kind));
    const isUsual = (kind: string | undefined): boolean =>
      kind !== 'text' && kinds.filter((other) => other === kind).length > kinds.length * 0.6;
    return [...new Set(kinds)].find(isUsual);
  });
}

/** The places of the row's cells that are of their column's kind, and of those that are not. */
export function compare({ kinds }: SeenRow, columns: ColumnKinds): { alike: number[]; unlike: number[] } {
  const places = [...kinds.keys()].filter((at) => columns[at] !== undefined && !isMissing(kinds[at]));
  return {
    alike: places.filter((at) => kinds[at] === columns[at]),
    unlike: places.filter((at) => kinds[at] !== columns[at]),
  };
}

/** How many of the row's words stand above a column of values. */
export function countHeaded(rows: SeenRow[], index: number): number {
  const row = rows[index];
  if (!row) return 0;
  const { unlike } = compare(row, findColumnKinds(pickTypical(rows.slice(index + 1), row)));
  return unlike.filter((at) => !isValue(row.kinds[at])).length;
}

export function findUsualFill(rows: Row[]): number {
  return rows.map(countFilled).sort((one, other) => one - other)[(rows.length - 1) >> 1] ?? 0;
}

/** A sentence that the delimiter happens to split. */
export function isProse({ cells }: Row): boolean {
  return cells.length > 1 && cells.slice(1).every((cell) => /^ \S/.test(cell));
}
