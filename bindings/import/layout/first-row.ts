// Tells whether the first row of a table holds its headings or is data like the rest.
import { countFilled, isBlank, repeats } from '../rows/row.js';
import { compare, findColumnKinds, isValue, pickTypical, type ColumnKinds, type SeenRow } from './looks.js';

/** `doubtful` is a header that looks partly like data, and `guess` one that nothing speaks for or against. */
export type Verdict = 'header' | 'doubtful' | 'guess' | 'data';

export function isYear(cell: string): boolean {
  return /^\s*(1[89]|2[01])\d\d\s*$/.test(cell);
}

function isOrdered(numbers: number[]): boolean {
  const steps = numbers.slice(1).map((number, at) => Math.sign(number - (numbers[at] ?? NaN)));
  return steps.every((step) => step === 1) || steps.every((step) => step === -1);
}

/** Years, and the 0, 1, 2 of pandas, make good headings, unless the columns go on with numbers like them. */
function areNumberedHeadings(first: SeenRow, places: number[], below: SeenRow[]): boolean {
  const cells = places.map((at) => first.cells[at]?.trim() ?? '');
  const cellsBelow = below.flatMap((row) => places.map((at) => row.cells[at]?.trim() ?? '')).filter(Boolean);
  if (cells.every(isYear) && isOrdered(cells.map(Number))) {
    const isLike = cells.length > 1 ? isYear : (cell: string): boolean => /^\d{4}$/.test(cell);
    return cellsBelow.filter(isLike).length * 2 < Math.max(cellsBelow.length, 1);
  }
  const count = first.cells.filter((cell) => !isBlank(cell));
  const isCounted = count.length > 1 && count.every((cell, at) => cell.trim() === String(at));
  return isCounted && !(cellsBelow.length > 0 && cellsBelow.every((cell) => cells.includes(cell)));
}

/** Whether text shows itself as data: by coming again further down, or by being a code like all those below it. */
function resemblesTextBelow({ cells }: SeenRow, below: SeenRow[]): boolean {
  const shapeOf = (cell: string): string => cell.replace(/\d/g, '9');
  const columns = cells.map((cell, at) => ({ cell, others: below.map((row) => row.cells[at] ?? '') }));
  const recurring = columns.filter(({ cell, others }) => !isBlank(cell) && others.includes(cell));
  const hasCode = columns.some(
    ({ cell, others }) => /\d{3}/.test(cell) && others.every((other) => shapeOf(other) === shapeOf(cell)),
  );
  return hasCode || recurring.length * 2 >= cells.length;
}

/**
 * Whether a row with no words above the columns of values is data that lacks them: it has just its first cell, or a
 * marker such as NA that comes again below. A blank heading shows nothing, since spare columns have those.
 */
function lacksValues(first: SeenRow, columns: ColumnKinds, below: SeenRow[]): boolean {
  const places = [...columns.keys()].filter((at) => isValue(columns[at]));
  if (places.length === 0 || first.kinds[0] === 'blank') return false;
  if (countFilled(first) === 1 && first.cells.length > 2) return true;
  return places.some((at) => first.kinds[at] === 'marker' && below.some(({ cells }) => cells[at] === first.cells[at]));
}

export function judgeFirstRow(first: SeenRow, rest: SeenRow[]): Verdict {
  const below = pickTypical(rest, first);
  const columns = findColumnKinds(below);
  const { alike, unlike } = compare(first, columns);
  if (below.length === 0) {
    const values = [...first.kinds.keys()].filter((at) => isValue(first.kinds[at]));
    if (values.length === 0) return 'guess';
    return areNumberedHeadings(first, values, below) ? 'guess' : 'data';
  }
  if (alike.length === 0) {
    if (unlike.length > 0) return 'header';
    // Files that were joined show their header by repeating it.
    if (countFilled(first) > 1 && rest.some((row) => repeats(row, first.cells))) return 'header';
    return resemblesTextBelow(first, below) || lacksValues(first, columns, below) ? 'data' : 'guess';
  }

  const hasWords = unlike.length > 0;
  if (areNumberedHeadings(first, alike, below)) return hasWords || alike.length > 1 ? 'header' : 'doubtful';
  if (!hasWords) return 'data';
  if (alike.length < unlike.length) return 'header';
  // Beside words, a run of sizes or wavelengths may be headings too. A date above dates is not.
  const mayBeHeadings =
    alike.every((at) => first.kinds[at] === 'boolean') ||
    (alike.every((at) => first.kinds[at] === 'number') &&
      isOrdered(alike.map((at) => parseFloat(first.cells[at]?.replace(',', '.') ?? ''))));
  return mayBeHeadings ? 'doubtful' : 'data';
}

export function noteVerdict(verdict: Verdict, line: number): string[] {
  return {
    header: [],
    doubtful: [`Line ${line} is taken as the header, but looks partly like data. If it is, say so (--header-row 0).`],
    guess: ['The header is a guess, as nothing sets it apart from the rows. If it is data, say so (--header-row 0).'],
    data: [`Line ${line} looks like data. If it holds the headings, say so (--header-row ${line}).`],
  }[verdict];
}

/** Rows of words right below the header may be units, or a header below facts. They could be data, so they stay. */
export function noteFurtherHeadings(header: SeenRow, below: SeenRow[]): string[] {
  const columns = findColumnKinds(pickTypical(below.slice(Math.min(below.length >> 1, 20)), header));
  const count = below.findIndex((row) => {
    const { alike, unlike } = compare(row, columns);
    return repeats(row, header.cells) || unlike.length <= alike.length;
  });
  const [first, last] = [below[0]?.line, below[count - 1]?.line];
  if (first === undefined || last === undefined) return [];
  const lines = first === last ? `${first}` : `${first}-${last}`;
  const subject = first === last ? `Line ${lines} has` : `Lines ${lines} have`;
  return [
    `${subject} words where the rows below have values. Leave out units or facts (--skip-lines ${lines}), ` +
      'or name the true header (--header-row).',
  ];
}
