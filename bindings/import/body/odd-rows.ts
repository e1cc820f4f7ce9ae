import type { Layout } from '../layout/layout.js';
import { countFilled, startsAsRemark, type Row } from '../rows/row.js';
import { LINE_END } from '../text/lines.js';
import { isLabelled, isTotal } from './footer.js';

/** The notes on rows that are imported although something is odd about them, for one such row and for several. */
const ODDITIES = {
  repeat: ['repeats the header, and is kept as a row', 'repeat the header, first line $, and are kept as rows'],
  remark: [
    'starts with #, but fits the columns and is kept. If it is a comment, say so (--comment "#")',
    'start with #, first line $, but fit the columns and are kept. If they are comments, say so (--comment "#")',
  ],
  swallowed: [
    'has a quote that takes in the next line, which looks like a row. If quotes are text, say so (--quote none)',
    'have a quote that takes in a line like a row, first line $. If quotes are text, say so (--quote none)',
  ],
  trailing: [
    'has an empty cell too many, which is left out',
    'have an empty cell too many, first line $, which is left out',
  ],
  padded: ['is short, and gets NULLs', 'are short, first line $, and get NULLs'],
  unended: ['is short and has no line end, so the file may have been cut off', ''],
  guarded: [
    'has an apostrophe that kept a spreadsheet from running a formula. It is taken off, unless the import is --raw',
    'have an apostrophe that kept a spreadsheet from running a formula, first line $. It is taken off, unless the ' +
      'import is --raw',
  ],
} as const;

/** Points out rows that may be no data, or not as they were meant. Only a person can tell. */
export class OddRows {
  private readonly found: Map<keyof typeof ODDITIES, { firstLine: number; count: number }> = new Map();
  private last: Row | undefined;
  /** The line from which on each row has had just one cell, the first of them set apart or labelled. */
  private notesStart: number | undefined;
  private hasLostReturns = false;

  constructor(private readonly layout: Layout) {}

  add(oddity: keyof typeof ODDITIES, { line }: Row): void {
    const { firstLine = line, count = 0 } = this.found.get(oddity) ?? {};
    this.found.set(oddity, { firstLine, count: count + 1 });
  }

  /** Takes each row that is imported. */
  see(row: Row): void {
    const { dialect, width } = this.layout;
    if (width < 2 || (row.cells[0] && row.cells[1]) || countFilled(row) > 1) this.notesStart = undefined;
    else if (this.last && (row.line > this.last.nextLine || isLabelled(row))) this.notesStart ??= row.line;
    this.last = row;
    if (startsAsRemark(row) && dialect.comment === undefined) this.add('remark', row);
    if (row.nextLine === row.line + 1) return;
    this.hasLostReturns ||= !dialect.mayBeExport && row.text.includes('\r');
    const likeRows = row.text.split(LINE_END).filter((line) => line.split(dialect.delimiter).length === width);
    if (width > 1 && likeRows.length > 1) this.add('swallowed', row);
  }

  notes(): string[] {
    const notes = [...this.found].map(([oddity, { firstLine, count }]) => {
      const [one, several] = ODDITIES[oddity];
      return count === 1 ? `Line ${firstLine} ${one}.` : `${count} lines ${several.replace('$', String(firstLine))}.`;
    });
    if (this.hasLostReturns) notes.unshift('Line breaks in cells are stored as \\n.');
    const { last, notesStart } = this;
    const advise = (lines: string): string => `To leave it out, say so (--skip-lines ${lines}).`;
    if (last && isTotal(last)) {
      notes.push(`Line ${last.line} looks like a total, and is kept as a row. ${advise(`${last.line}`)}`);
    } else if (notesStart !== undefined) {
      notes.push(`Line ${notesStart} looks like a footnote, and is kept as a row. ${advise(`${notesStart}-`)}`);
    }
    return notes;
  }
}
