// Finds the delimiter and the header's row from the start of a file.
import { invalidArgument } from '../error.js';
import { excerpt, fileFault } from './faults.js';
import { countFilled, findHeader, findUsualWidth, isOneColumn, looksLikeData } from './header.js';
import { isBlank, parseRows, type Row } from './rows.js';
import type { CsvSettings } from './types.js';

export interface Layout {
  delimiter: string;
  /** The line of the header, or of the first row if there is no header. */
  firstLine: number;
  hasHeader: boolean;
  /** How many cells each row of data must have. */
  width: number;
  notes: string[];
}

/** One way to read the sample: its rows from the header on, and the share of them that fit the header. */
interface Reading {
  delimiter: string;
  rows: Row[];
  fit: number;
}

// On a tie the first wins, as it is the least likely to be part of a value.
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_ROWS = 200;

export function checkCsvSettings({ delimiter, headerRow }: CsvSettings): void {
  if (delimiter !== undefined && !/^[^"\r\n]+$/.test(delimiter)) {
    throw invalidArgument(`The delimiter cannot be ${excerpt(delimiter)}. Give a character such as ; or a tab.`);
  }
  if (headerRow !== undefined && !(Number.isSafeInteger(headerRow) && headerRow >= 0)) {
    throw invalidArgument(`The header's row is a line number from 1, or 0 for none, and cannot be ${headerRow}.`);
  }
}

function read(text: string, line: number, delimiter: string, findsHeader: boolean): Reading {
  const all = parseRows(text, delimiter, line).rows.filter(countFilled).slice(0, SAMPLE_ROWS);
  const header = findsHeader ? findHeader(all) : 0;
  const rows = all.slice(header);
  const width = findUsualWidth(rows);
  const headerWidth = rows[0]?.cells.length ?? 0;
  if (isOneColumn(all, header)) return { delimiter, rows: all, fit: 0 };
  if (headerWidth < 2) return { delimiter, rows, fit: 0 };
  // A delimiter that splits only the header counts for little, and one that needs titles to fit counts for less.
  const fitting = width > 1 ? rows.filter(({ cells }) => cells.length === width).length : 0.5;
  return { delimiter, rows, fit: fitting / all.length };
}

function widthOf({ rows }: Reading): number {
  return rows[0]?.cells.length ?? 0;
}

function pickDelimiter(readWith: (delimiter: string) => Reading): Reading {
  const readings = DELIMITERS.map(readWith);
  // Commas are also in numbers and prose, so that a few more columns do not speak for them.
  const breadth = (reading: Reading): number => widthOf(reading) / (reading.delimiter === ',' ? 2 : 1);
  const best = readings.reduce((one, other) =>
    (other.fit - one.fit || breadth(other) - breadth(one)) > 0 ? other : one,
  );
  if (best.fit === 0) {
    const unused = readings
      .toReversed()
      .find(({ rows }) => rows.length > 0 && rows.every(({ cells }) => cells.length === 1));
    return unused ?? readWith(',');
  }
  // Where a space follows every delimiter, as in `a, "b"`, it belongs to the delimiter.
  const spaced = readWith(`${best.delimiter} `);
  const isSpaced = spaced.fit >= best.fit && spaced.rows[0]?.line === best.rows[0]?.line;
  return isSpaced && widthOf(spaced) === widthOf(best) ? spaced : best;
}

/** Programs often end either the header or every row with one delimiter too many. */
function findDataWidth(header: Row, rows: Row[]): number {
  const width = findUsualWidth(rows);
  const shared = Math.min(width, header.cells.length);
  const isPadding =
    shared > 0 &&
    rows.every(({ cells }) => cells.length === width) &&
    [header, ...rows].every(({ cells }) => cells.slice(shared).every(isBlank));
  return isPadding ? width : header.cells.length;
}

/** `sample` starts at `line`, which is the header's if the settings name one. */
export function findLayout(sample: string, line: number, settings: CsvSettings): Layout {
  const { headerRow, delimiter } = settings;
  const readWith = (candidate: string): Reading => read(sample, line, candidate, headerRow === undefined);
  const reading = delimiter === undefined ? pickDelimiter(readWith) : readWith(delimiter);
  const [first, ...below] = reading.rows;
  if (
    headerRow &&
    first?.line !== headerRow &&
    isBlank(sample.split('\n', 1).join('').replaceAll(reading.delimiter, ''))
  ) {
    throw fileFault('empty_file', `Line ${headerRow} has no headings. Check the header's row (--header-row).`, line);
  }
  // With no whole row to go by, reading the rows will tell what is wrong.
  if (!first) return { delimiter: reading.delimiter, firstLine: line, hasHeader: headerRow !== 0, width: 0, notes: [] };

  const isData = headerRow === undefined && looksLikeData(first, below);
  const hasHeader = headerRow !== 0 && !isData;
  return {
    delimiter: reading.delimiter,
    firstLine: first.line,
    hasHeader,
    width: hasHeader ? findDataWidth(first, below) : first.cells.length,
    notes: isData
      ? [`Line ${first.line} looks like data. If it holds the headings, say so (--header-row ${first.line}).`]
      : [],
  };
}
