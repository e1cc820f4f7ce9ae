// Tells a footer from rows of data that lack cells, such as the last one of a file that was cut off.
import type { Layout } from '../layout/layout.js';
import { compare, isProse, isValue, type SeenRow } from '../layout/looks.js';
import { countFilled, isBlank, type Row } from '../rows/row.js';

const TOTAL = /^\s*((grand |sub)?totals?|(closing|ending) balance|sum|summe|gesamt|totale|totaal|summa|razem)\s*(:|$)/i;
/** How psql, sqlcmd and COPY end their output, and Markdown a block of code. */
const CLOSING_LINE = /^(\(\d+ (rows?|Zeilen?|lignes?|filas?)( affected)?\)|\d+ rows? selected\.|\\\.|```)\s*$/;
const LABEL = /^\W*((sources?|notes?|footnotes?|quelle|stand|fuente|totals?|[\p{L} ]*(count|rows|records)) ?:|©)/iu;
const ORIGIN = /^\W*((report |file )?(generated|exported|created|printed|downloaded)\b|end of|copyright|eof\b)/i;
const RULE = /^"?[-_=*]{3,}/;

export function isTotal({ cells }: Row): boolean {
  return TOTAL.test(cells.find((cell) => !isBlank(cell)) ?? '');
}

/** Whether the row starts as only a footer does. */
export function isLabelled({ text }: Row): boolean {
  return [RULE, LABEL, ORIGIN, CLOSING_LINE].some((pattern) => pattern.test(text));
}

function countWords({ text }: Row): number {
  return text.match(/[\p{L}\d][^\s,;|]*/gu)?.length ?? 0;
}

/** Whether a row with all its delimiters may start a footer, as a spreadsheet saves one: `Source: our shop,,`. */
export function isPaddedRemark(row: Row, { columnKinds }: Layout): boolean {
  const [first = '', second] = row.cells;
  return !second && isValue(columnKinds[0]) && /\p{L}.* \S|^[^\d]*:$/u.test(first) && countFilled(row) === 1;
}

function mayBeData(row: SeenRow, { columnKinds, width }: Layout, isFirst: boolean): boolean {
  const { alike, unlike } = compare(row, columnKinds);
  const startsUnlike = unlike[0] === 0 && !isValue(row.kinds[0]);
  const isNumberedNote = !isFirst && countFilled(row) === 2 && /^\W?\d{1,3}\W+(\S+ ){2}/.test(row.text);
  if (row.cells.length >= width && countFilled(row) > 1) return !startsUnlike || unlike.length < alike.length;
  if (isNumberedNote || startsUnlike || isTotal(row)) return false;
  return isValue(row.kinds[0]) && columnKinds[0] !== undefined ? true : alike.length > 0 && unlike.length === 0;
}

/** Headings with values below them are a second table, which is as much data as the first. */
function holdsTable(rows: SeenRow[]): boolean {
  return rows.some((row, at) => {
    const next = rows[at + 1];
    const isHeader =
      countFilled(row) > 1 && !row.kinds.some(isValue) && !isProse(row) && !/:\W*$/.test(row.cells[0] ?? '');
    const isRecord = row.kinds.filter(isValue).length > 1 && isValue(row.kinds[0]);
    return (isHeader || isRecord) && next?.cells.length === row.cells.length && next.kinds.some(isValue);
  });
}

/** Whether the last rows of a file can only be a footer. They are `setApart` by a rare empty line, if any. */
export function isFooter(rows: SeenRow[], setApart: boolean, layout: Layout): boolean {
  const [first] = rows;
  if (!first || holdsTable(rows)) return false;
  if (rows.length === 1 && CLOSING_LINE.test(first.text)) return true;
  if (rows.some((row) => mayBeData(row, layout, row === first))) return false;

  const { unlike } = compare(first, layout.columnKinds);
  const isNamed = isLabelled(first) || (first.cells.length > 1 && isTotal(first));
  // Where a file was cut off, `Wed 6 Mar` may be all that is left of a date.
  const isWhole = first.end !== '' || isLabelled(first) || (setApart && countWords(first) > 2);
  if (setApart) {
    const isSentence =
      (countFilled(first) === 1 || isProse(first)) && (countWords(first) > 2 || /:\W*$/.test(first.text));
    return isWhole && (isNamed || isSentence || unlike.length > 0 || (rows.length > 1 && rows.some(isLabelled)));
  }
  if (unlike[0] !== 0) {
    return first.end !== '' && (RULE.test(first.text) || LABEL.test(first.text)) && countFilled(first) === 1;
  }
  // Right below text, a line may be the rest of a cell that lacks its quotes.
  const mayContinueCell = layout.columnKinds[layout.fewest - 1] === undefined && first.cells.length === 1;
  const isShort = first.cells.length < layout.width;
  return isWhole && (isNamed || (isShort && !mayContinueCell && countWords(first) > 1));
}
