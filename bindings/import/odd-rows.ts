import { countFilled } from './header.js';
import { isBlank, type Row } from './rows.js';

const TOTAL = /^\s*((grand |sub)?totals?|sum|summe|gesamt):?\s*$/i;

/** Points out rows that may be no data. Only a person can tell, so they are imported like any other. */
export class OddRows {
  private last: Row | undefined;
  private lineAfterGap = 0;
  private firstRepeat = 0;
  private repeatCount = 0;

  /** `headings` is empty if the file has no header. */
  constructor(private readonly headings: string[]) {}

  seeEmpty({ line }: Row): void {
    this.lineAfterGap = line + 1;
  }

  see(row: Row): void {
    this.last = row;
    // Files that were joined keep each header. Trimming also takes off its byte-order mark.
    if (this.headings.length > 1 && this.headings.every((heading, at) => row.cells[at]?.trim() === heading.trim())) {
      this.firstRepeat ||= row.line;
      this.repeatCount++;
    }
  }

  notes(): string[] {
    const { last, firstRepeat, repeatCount } = this;
    const notes: string[] = [];
    if (repeatCount === 1) notes.push(`Line ${firstRepeat} repeats the header, and is kept as a row.`);
    if (repeatCount > 1) {
      notes.push(`${repeatCount} lines repeat the header, first line ${firstRepeat}, and are kept as rows.`);
    }
    if (last && TOTAL.test(last.cells.find((cell) => !isBlank(cell)) ?? '')) {
      notes.push(`Line ${last.line} looks like a total, and is kept as a row.`);
    } else if (last?.line === this.lineAfterGap && last.cells.length > 1 && countFilled(last) === 1) {
      notes.push(`Line ${last.line} looks like a footnote, and is kept as a row.`);
    }
    return notes;
  }
}
