// Finds the delimiter and the header's row from the start of a file.
import { invalidArgument, type SieveError } from '../error.js';
import { excerpt, fileFault } from './faults.js';
import { countFilled, findHeader, findUsualWidth, isOneColumn, rateAsData } from './header.js';
import { isBlank, parseRows, type Dialect, type Row } from './rows.js';
import type { CsvSettings } from './types.js';

export interface Layout extends Dialect {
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
const DELIMITERS = ['\t', '|', ';', ','];
const SAMPLE_ROWS = 200;

export function checkCsvSettings({ delimiter, headerRow }: CsvSettings): void {
  if (delimiter !== undefined && !/^[^"\r\n]+$/.test(delimiter)) {
    throw invalidArgument(`The delimiter cannot be ${excerpt(delimiter)}. Give a character such as ; or a tab.`);
  }
  if (headerRow !== undefined && !(Number.isSafeInteger(headerRow) && headerRow >= 0)) {
    throw invalidArgument(`The header's row is a line number from 1, or 0 for none, and cannot be ${headerRow}.`);
  }
}

function sampleRows(sample: string, line: number, dialect: Dialect): Row[] {
  return parseRows(sample, dialect, line).rows.filter(countFilled).slice(0, SAMPLE_ROWS);
}

function read(text: string, line: number, delimiter: string, findsHeader: boolean): Reading {
  const all = sampleRows(text, line, { delimiter });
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

function pickDelimiter(readings: Reading[]): Reading {
  // Commas are also in numbers and prose, so that a few more columns do not speak for them.
  const breadth = ({ rows, delimiter }: Reading): number => (rows[0]?.cells.length ?? 0) / (delimiter === ',' ? 2 : 1);
  const best = readings.reduce((one, other) =>
    (other.fit - one.fit || breadth(other) - breadth(one)) > 0 ? other : one,
  );
  if (best.fit > 0) return best;
  // A single column is read with a delimiter that it does not hold.
  const unused = readings.findLast(({ rows }) => rows.length > 0 && rows.every(({ cells }) => cells.length === 1));
  return unused ?? readings.at(-1) ?? best;
}

/** Programs often end either the header or every row with one delimiter too many. */
function findDataWidth(header: Row, rows: Row[]): number {
  const width = findUsualWidth(rows);
  const shared = Math.min(width, header.cells.length);
  const isSurplusEmpty =
    shared > 0 &&
    rows.every(({ cells }) => cells.length === width) &&
    [header, ...rows].every(({ cells }) => cells.slice(shared).every(isBlank));
  return isSurplusEmpty ? width : header.cells.length;
}

/** Whether a space comes before most headings but the first. */
function isPadded(rows: Row[]): boolean {
  const later = rows[0]?.cells.slice(1) ?? [];
  return later.filter((cell) => /^ +\S/.test(cell)).length * 2 > later.length;
}

/** `sample` starts at `line`, which is the header's if the settings name one. */
export function findLayout(sample: string, line: number, { headerRow, delimiter }: CsvSettings): Layout {
  const candidates = delimiter === undefined ? DELIMITERS : [delimiter];
  const reading = pickDelimiter(candidates.map((candidate) => read(sample, line, candidate, headerRow === undefined)));
  const firstLine = reading.rows[0]?.line ?? line;
  if (headerRow && firstLine !== headerRow) {
    throw fileFault('empty_file', `Line ${headerRow} has no headings. Check the header's row (--header-row).`, line);
  }

  const dialect = { delimiter: reading.delimiter, isPadded: isPadded(reading.rows) };
  const [first, ...below] = sampleRows(sample, line, dialect).filter((row) => row.line >= firstLine);
  // With no whole row to go by, reading the rows will tell what is wrong.
  if (!first) return { ...dialect, firstLine, hasHeader: headerRow !== 0, width: 0, notes: [] };

  const likeness = headerRow === undefined ? rateAsData(first, below) : 0;
  const isData = likeness === 1;
  const hasHeader = headerRow !== 0 && !isData;
  const notes: string[] = [];
  if (isData) {
    notes.push(`Line ${firstLine} looks like data. If it holds the headings, say so (--header-row ${firstLine}).`);
  } else if (likeness >= 0.5) {
    notes.push(
      `Line ${firstLine} is taken as the header, but looks partly like data. If it is, say so (--header-row 0).`,
    );
  }
  if (delimiter === undefined && first.cells.length === 1) {
    notes.push('The file is read as a single column. If it has more, name the delimiter (--delimiter).');
  }
  if (dialect.isPadded) notes.push('Spaces after a delimiter are left out, as the first row has them too.');
  return {
    ...dialect,
    firstLine,
    hasHeader,
    width: hasHeader ? findDataWidth(first, below) : first.cells.length,
    notes,
  };
}

export function raggedFault({ cells, line }: Row, { width, delimiter, firstLine }: Layout): SieveError {
  const count = `${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}`;
  const advice =
    cells.length > width
      ? `Put quotes around a cell that holds ${excerpt(delimiter)}`
      : 'Add the missing cells, delete the line if it is no data';
  const message =
    `The row at line ${line} has ${count}, but the one at line ${firstLine} has ${width}: ` +
    `${excerpt(cells.join(delimiter))}. ` +
    `${advice}, or check the delimiter (--delimiter) and the header's row (--header-row).`;
  return fileFault('ragged_row', message, line);
}
