import Papa from 'papaparse';
import type { SieveError } from '../error.js';
import { fileFault } from './faults.js';

export interface Row {
  cells: string[];
  /** Where the row starts in the file, from 1. */
  line: number;
}

export interface Dialect {
  delimiter: string;
  /** Whether spaces at the start of a cell are padding, as in `a, "b"`. */
  isPadded?: boolean;
}

interface ParsedText {
  rows: Row[];
  /** The text after the last whole row, and its line. */
  rest: string;
  nextLine: number;
  /** Whether `rest` starts with a row whose quotes no further text can mend. */
  isBroken: boolean;
}

// Beyond this, an open quote is far likelier than a real row, and must not draw the whole file into memory.
const MAX_ROW_LENGTH = 32 << 20;

export function isBlank(cell: string): boolean {
  // DOS programs end a file with Ctrl-Z.
  return cell.trim() === '' || cell === '\x1a';
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

function removePadding(lines: string, delimiter: string): string {
  const literal = delimiter.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  // A quoted cell is matched whole, so that its own spaces stay.
  return lines.replace(new RegExp(`(?<=^|\\n|${literal}) *("[^"]*(?:""[^"]*)*"?)?`, 'g'), '$1');
}

/** Reads the rows that have their line end, up to the first with broken quotes. */
export function parseRows(text: string, { delimiter, isPadded }: Dialect, firstLine: number): ParsedText {
  const end = text.lastIndexOf('\n') + 1;
  const lines = isPadded ? removePadding(text.slice(0, end), delimiter) : text.slice(0, end);
  const parser = new Papa.Parser({ delimiter, newline: '\n' });
  const { data, errors, meta } = parser.parse(lines, 0, true) as Papa.ParseResult<string[]>;
  const hasLongRows = countLineEnds(lines) !== data.length;
  let line = firstLine;
  const rows = data.slice(0, errors[0]?.row).map((cells) => {
    const row = { cells, line };
    line += hasLongRows ? countLineEnds(cells.join('')) + 1 : 1;
    return row;
  });
  return { rows, rest: lines.slice(meta.cursor) + text.slice(end), nextLine: line, isBroken: errors.length > 0 };
}

function quoteFault(line: number, fault: string): SieveError {
  const advice = 'A quoted cell ends with " before the delimiter, and a quote inside it is written "".';
  return fileFault('broken_quote', `The row at line ${line} has a quote that ${fault}. ${advice}`, line);
}

/** Reads text from `firstLine` on, in batches of rows. */
export async function* readRows(
  pieces: AsyncIterable<string>,
  dialect: Dialect,
  firstLine: number,
): AsyncGenerator<Row[]> {
  let text = '';
  let line = firstLine;
  let enough = 0;
  function* take(): Generator<Row[]> {
    const { rows, rest, nextLine, isBroken } = parseRows(text, dialect, line);
    yield rows;
    if (isBroken) throw quoteFault(nextLine, 'is not closed where its cell ends');
    // Doubling keeps the time linear for a row that spans many pieces.
    [text, line, enough] = [rest, nextLine, rest.length * 2];
  }

  for await (const piece of pieces) {
    text += piece;
    if (text.length >= enough) yield* take();
    if (enough > MAX_ROW_LENGTH * 2) {
      throw fileFault('broken_quote', `The row at line ${line} is longer than 32 MB. Is a quote left open?`, line);
    }
  }
  if (text !== '' && !text.endsWith('\n')) text += '\n';
  yield* take();
  if (text !== '') throw quoteFault(line, 'is never closed');
}
