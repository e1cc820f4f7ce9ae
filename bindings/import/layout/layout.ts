// Finds the dialect, the header and the shape of the rows from the start of a file.
import { fileFault } from '../faults.js';
import { findQuoting, type Sample } from '../rows/quoting.js';
import { isBlank, startsAsRemark, type Dialect, type Row } from '../rows/row.js';
import type { CsvSettings } from '../types.js';
import { listCandidateRows } from './candidates.js';
import { findReading, type Reading } from './delimiter.js';
import { judgeFirstRow, noteFurtherHeadings, noteVerdict } from './first-row.js';
import { compare, findColumnKinds, lookAt, pickTypical, type Classify, type ColumnKinds } from './looks.js';
import { findWidths, hasRowNames } from './width.js';

export interface Layout {
  dialect: Dialect;
  /** The line of the header, or of the first row if there is no header. */
  firstLine: number;
  hasHeader: boolean;
  /** Whether the header lacks a cell for the first column. */
  hasRowNames: boolean;
  /** How many cells each row of data has. It is 0 if the sample does not hold a whole row. */
  width: number;
  /** How many cells a row must have. The columns after them have no heading, and are empty so far. */
  fewest: number;
  columnKinds: ColumnKinds;
  isLastOftenBlank: boolean;
  /** Whether the header, if it came again as a row, would keep a column as text. */
  headsValues: boolean;
  /** Whether a line such as `# made by a tool` stands above the table. */
  hasComments: boolean;
  notes: string[];
}

/** Whether a space comes before most headings but the first, or more than one space parts them. */
function isPadded({ rows: [top], dialect }: Reading): boolean {
  if (dialect.delimiter === ' ') return /\S {2}|^ /.test(top?.text ?? '') && !top?.marks?.includes('quoted');
  const later = top?.cells.slice(1) ?? [];
  return later.filter((cell, at) => /^ +\S/.test(cell) && !top?.marks?.[at + 1]).length * 2 > later.length;
}

function noteDialect({ cells }: Row, { isPadded }: Dialect, width: number, settings: CsvSettings): string[] {
  const notes: string[] = [];
  if (settings.delimiter === undefined && width === 1) {
    notes.push('The file is read as a single column. If it has more, name the delimiter (--delimiter).');
  }
  if (isPadded) notes.push('Spaces after a delimiter are left out, as the first row has them too.');
  if (settings.quote === undefined && cells.every((cell) => /^'.*'$/.test(cell))) {
    notes.push(`Apostrophes around cells are kept. If they are the file's quotes, say so (--quote "'").`);
  }
  return notes;
}

/** The sample starts at the header's line if the settings name one. With `needsHeader`, the top row is never data. */
export async function findLayout(
  sample: Sample,
  settings: CsvSettings & { needsHeader: boolean },
  classify: Classify,
): Promise<Layout> {
  const { headerRow, needsHeader } = settings;
  const reading = await findReading(sample, settings, classify);
  let { dialect, rows } = reading;
  const firstLine = rows[0]?.line ?? sample.line;
  if (headerRow && firstLine !== headerRow) {
    const message = `Line ${headerRow} has no headings. Check the header's row (--header-row).`;
    throw fileFault('empty_file', message, sample.line);
  }
  if (isPadded(reading)) {
    dialect = findQuoting(sample, { ...dialect, isPadded: true }, settings);
    const unpadded = listCandidateRows(sample, dialect, settings).filter(({ line }) => line >= firstLine);
    rows = await lookAt(unpadded, classify);
  }

  const layout: Layout = {
    dialect,
    firstLine,
    hasHeader: headerRow !== 0,
    hasRowNames: hasRowNames(rows, dialect, settings),
    width: 0,
    fewest: 0,
    columnKinds: [],
    isLastOftenBlank: false,
    headsValues: false,
    hasComments: firstLine > sample.line && startsAsRemark(sample),
    notes: [],
  };
  const [top, ...below] = rows;
  // With no whole row to go by, reading the rows will tell what is wrong.
  if (!top) return layout;

  const first = layout.hasRowNames ? { ...top, cells: ['', ...top.cells], kinds: ['blank', ...top.kinds] } : top;
  if (layout.hasRowNames && settings.rowNames === undefined) {
    layout.notes.push('The header is one cell short, so the first column is taken as the names of the rows.');
  } else if (headerRow === undefined && !needsHeader && !layout.hasRowNames) {
    const verdict = judgeFirstRow(first, below);
    layout.hasHeader = verdict !== 'data';
    layout.notes.push(...noteVerdict(verdict, firstLine));
  }
  // An export starts with a heading for each column.
  dialect.mayBeExport &&= layout.hasHeader && firstLine === 1 && !first.cells.includes('');
  const widths = layout.hasHeader ? findWidths(first, below) : { width: top.cells.length, fewest: top.cells.length };
  const typical = layout.hasHeader ? pickTypical(below, first) : pickTypical(rows);
  layout.columnKinds = findColumnKinds(typical);
  layout.headsValues = compare(first, layout.columnKinds).unlike.length > 0;
  layout.isLastOftenBlank = typical.some(({ cells }) => isBlank(cells[widths.width - 1] ?? ''));
  if (layout.hasHeader) layout.notes.push(...noteFurtherHeadings(first, below));
  layout.notes.push(...noteDialect(top, dialect, widths.width, settings));
  return { ...layout, ...widths };
}
