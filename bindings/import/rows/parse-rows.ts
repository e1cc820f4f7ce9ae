// Splits text into rows. The CSV libraries that are fast enough do not tell which cells had quotes, and that is what
// sets NULL apart from empty text.
import { countLineEnds, findLineEnd, LINE_END } from '../text/lines.js';
import type { Dialect, Row } from './row.js';

/** What follows a backslash in the dumps of PostgreSQL and MySQL. Their \0 stays as it is: text cannot hold a NUL. */
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', Z: '\x1a' };
const NOTHING = '(?!)';

export function toPattern(literal: string | undefined): string {
  return literal?.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&') ?? NOTHING;
}

/** The pattern of an escape with the character that it stands before. Before any other it is an ordinary character. */
export function escapePattern({ escape, escapesOnlyQuotes, quote, delimiter }: Dialect): string {
  if (escapesOnlyQuotes) return toPattern(escape) + toPattern(quote);
  const literals = [escape, quote, delimiter, '"', "'", '\n', ...(escape === '\\' ? Object.keys(CONTROLS) : [])];
  return `${toPattern(escape)}(?:${literals.map(toPattern).join('|')})`;
}

/** Reads the cells of a row that has quotes, escapes or padding. */
class CellScanner {
  /** The place in the text. */
  at = 0;
  private readonly inQuotes: RegExp;
  private readonly outsideQuotes: RegExp;
  private readonly afterQuotes: RegExp;
  private readonly nullMark: RegExp;

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
  ) {
    const [quote, escaped] = [toPattern(dialect.quote), escapePattern(dialect)];
    const cellEnd = `(?=${toPattern(dialect.delimiter)}|[\\r\\n]|$)`;
    // In both, the group holds what stands for a character, and any other match ends the cell.
    this.inQuotes = new RegExp(`(${escaped}|${quote}${quote})|${quote}`, 'g');
    this.outsideQuotes = new RegExp(`(${escaped})|${cellEnd}`, 'g');
    this.afterQuotes = new RegExp(`[^\\S\\r\\n]*?${cellEnd}`, 'y');
    this.nullMark = new RegExp(
      dialect.escape === '\\' && !dialect.escapesOnlyQuotes ? `\\\\N${cellEnd}` : NOTHING,
      'y',
    );
  }

  /** Fills the row, and stops before its line end. */
  scan(start: number, row: Row): Row['brokenQuote'] {
    const { text, dialect } = this;
    row.marks = [];
    for (this.at = start; ; this.at += dialect.delimiter.length) {
      while (dialect.isPadded && text[this.at] === ' ') this.at++;
      const isQuoted = dialect.quote !== undefined && text[this.at] === dialect.quote;
      if (isQuoted) this.at++;
      const isNull = !isQuoted && this.pass(this.nullMark);
      const cell = this.readUpTo(isQuoted ? this.inQuotes : this.outsideQuotes);
      if (cell === undefined) return 'open';
      if (isQuoted && !this.pass(this.afterQuotes)) return 'stray';
      row.cells.push(cell);
      row.marks.push(isQuoted ? 'quoted' : isNull ? 'null' : undefined);
      if (!text.startsWith(dialect.delimiter, this.at)) return undefined;
    }
  }

  private pass(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const isFound = pattern.test(this.text);
    if (isFound) this.at = pattern.lastIndex;
    return isFound;
  }

  private readUpTo(stop: RegExp): string | undefined {
    let cell = '';
    for (;;) {
      stop.lastIndex = this.at;
      const found = stop.exec(this.text);
      if (!found) return undefined;
      const part = this.text.slice(this.at, found.index);
      cell += !this.dialect.mayBeExport && part.includes('\r') ? part.replace(LINE_END, '\n') : part;
      this.at = found.index + found[0].length;
      const escaped = found[1]?.slice(1);
      if (escaped === undefined) return cell;
      cell += CONTROLS[escaped] ?? escaped;
    }
  }
}

function needsScan(line: string, { quote, escape, isPadded, comment }: Dialect): boolean {
  if (comment !== undefined && line.startsWith(comment)) return false;
  if (quote !== undefined && line.includes(quote)) {
    // A remark need not close its quotes.
    return !(/^#[ #]+\p{L}/u.test(line) && line.split(quote).length % 2 === 0);
  }
  return isPadded === true || (escape !== undefined && line.includes(escape));
}

/** Reads whole rows of `text`, and leaves the `rest` for the next call. If it `isLast`, a row needs no line end. */
export function parseRows(
  text: string,
  dialect: Dialect,
  firstLine: number,
  isLast: boolean,
): { rows: Row[]; rest: string } {
  const scanner = new CellScanner(text, dialect);
  const rows: Row[] = [];
  let start = 0;
  for (let line = firstLine; start < text.length;) {
    const { index, end } = findLineEnd(text, start);
    const row: Row = { cells: [], line, nextLine: line + 1, text: text.slice(start, index), end };
    const isScanned = needsScan(row.text, dialect);
    const brokenQuote = isScanned ? scanner.scan(start, row) : undefined;
    if (!isScanned || brokenQuote) {
      row.cells = row.text.split(dialect.delimiter);
      if (brokenQuote) Object.assign(row, { brokenQuote, marks: undefined });
    } else if (scanner.at > index) {
      row.text = text.slice(start, scanner.at);
      row.end = findLineEnd(text, scanner.at).end;
      row.nextLine += countLineEnds(row.text);
    }
    if (!isLast && (row.end === '' || brokenQuote === 'open')) break;
    rows.push(row);
    start += row.text.length + row.end.length;
    line = row.nextLine;
    // The search for the closing quote may have gathered millions of lines, which are seldom needed.
    if (brokenQuote === 'open') break;
  }
  return { rows, rest: text.slice(start) };
}
