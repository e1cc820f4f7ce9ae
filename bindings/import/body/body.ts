import type { Layout } from '../layout/layout.js';
import { isValue, lookAt, type Classify } from '../layout/looks.js';
import { mayBeShifted, underlines } from '../layout/width.js';
import { removeFormulaGuards } from '../rows/exported.js';
import { isBlank, isEvidentComment, repeats, startsAsRemark, toValues, type Row } from '../rows/row.js';
import { isSkipped } from '../settings.js';
import type { CsvSettings, RejectedRow, SkippedLine } from '../types.js';
import { isFooter, isPaddedRemark } from './footer.js';
import { describeMisfit, misfitFault } from './misfits.js';
import { OddRows } from './odd-rows.js';

export interface DataRow {
  line: number;
  values: (string | null)[];
}

/** Where some rows have gone. */
export interface Sorted {
  rows: DataRow[];
  rejected: RejectedRow[];
  skipped: SkippedLine[];
}

const MAX_FOOTER_ROWS = 300;

/** Sorts the rows below the header into data, lines to skip and rows that do not fit. */
export class Body {
  readonly oddRows: OddRows;
  private sorted: Sorted = { rows: [], rejected: [], skipped: [] };
  /** The rows from one that may start a footer on. Only the end of the file can tell. */
  private readonly held: Row[] = [];
  private readonly linesAfterGaps: Set<number> = new Set();
  private lastWasEmpty = false;
  private gapCount = 0;
  private keptCount = 0;
  private hasComments: boolean;
  private hasShorterRows = false;

  /** `headings` is empty if the file has no header. */
  constructor(
    private readonly layout: Layout,
    private readonly headings: string[],
    private readonly settings: CsvSettings,
  ) {
    this.oddRows = new OddRows(layout);
    this.hasComments = layout.hasComments;
  }

  sort(rows: Row[]): Sorted {
    for (const row of rows) {
      const reason = this.findReasonToSkip(row);
      if (reason) {
        this.skip(row, reason);
      } else if (this.held.length > 0 || this.mayStartFooter(row)) {
        this.hold(row);
      } else {
        this.gapCount += Number(this.lastWasEmpty && this.keptCount > 0);
        this.keep(row);
      }
      this.lastWasEmpty = reason === 'empty' || (reason !== undefined && this.lastWasEmpty);
    }
    return this.takeSorted();
  }

  /** Sorts the rows that were held back, now that the file has ended. */
  async finish(classify: Classify): Promise<Sorted> {
    const rows = await lookAt(this.held.splice(0), classify);
    // An empty line says little in a file that has them all along.
    const isSetApart = ({ line }: Row): boolean => this.linesAfterGaps.has(line) && this.gapCount * 2 < this.keptCount;
    for (const [at, row] of rows.entries()) {
      if (this.mayStartFooter(row) && isFooter(rows.slice(at), isSetApart(row), this.layout)) {
        for (const line of rows.slice(at)) this.skip(line, 'footer');
        break;
      }
      this.keep(row);
    }
    return this.takeSorted();
  }

  private takeSorted(): Sorted {
    const { sorted } = this;
    this.sorted = { rows: [], rejected: [], skipped: [] };
    return sorted;
  }

  private skip({ line, text }: Row, reason: SkippedLine['reason']): void {
    this.sorted.skipped.push({ line, reason, text: reason === 'empty' ? '' : text });
  }

  private findReasonToSkip(row: Row): SkippedLine['reason'] | undefined {
    if (row.cells.every(isBlank) && !this.isBlankData(row)) return 'empty';
    if (isSkipped(row.line, this.settings.skipLines)) return 'given';
    if (this.isComment(row)) return 'comment';
    if (this.keptCount === 0 && this.layout.hasHeader && underlines(row, this.headings)) return 'separator';
    return this.layout.headsValues && repeats(row, this.headings) ? 'header' : undefined;
  }

  /** Whether a row of blanks is one of NULLs or of empty text, and not a gap. */
  private isBlankData({ cells, marks = [] }: Row): boolean {
    const { columnKinds, dialect, width } = this.layout;
    if (marks.includes('null')) return true;
    if (cells.length !== width) return false;
    if (this.settings.keepEmptyRows) return true;
    // An export quotes blank text, but never a missing number or date.
    const quotesOnlyText = marks.every((mark, at) => mark === undefined || !isValue(columnKinds[at]));
    return dialect.mayBeExport === true && marks.includes('quoted') && quotesOnlyText;
  }

  private isComment(row: Row): boolean {
    const { comment } = this.settings;
    if (comment !== undefined) return row.text.startsWith(comment);
    if (!row.text.startsWith('#')) return false;
    if (isEvidentComment(row, this.layout.width)) return (this.hasComments = true);
    // One that fits the columns is a comment only beside others, where its words would stand among values.
    return this.hasComments && isValue(this.layout.columnKinds[0]) && startsAsRemark(row) && /\p{L}/u.test(row.text);
  }

  private mayStartFooter(row: Row): boolean {
    return !this.fits(row) || isPaddedRemark(row, this.layout);
  }

  private hold(row: Row): void {
    if (row.brokenQuote === 'open') {
      for (const earlier of this.held) this.keep(earlier);
      throw misfitFault(row, this.layout, false);
    }
    if (this.lastWasEmpty) this.linesAfterGaps.add(row.line);
    this.held.push(row);
    if (this.held.length <= MAX_FOOTER_ROWS) return;
    const next = this.held.findIndex((other, at) => at > 0 && this.mayStartFooter(other));
    for (const released of this.held.splice(0, next < 0 ? Infinity : next)) {
      this.linesAfterGaps.delete(released.line);
      this.keep(released);
    }
  }

  private fits(row: Row): boolean {
    const { width, fewest, dialect, isLastOftenBlank } = this.layout;
    const { length } = row.cells;
    if (row.brokenQuote) return false;
    if (length === width) return true;
    // Where all rows end with a delimiter, a last one without it was cut off.
    if (length < width) return length >= fewest && (row.end !== '' || this.hasShorterRows);
    return row.cells.slice(width).every(isBlank) && !mayBeShifted(row, dialect, isLastOftenBlank);
  }

  private keep(row: Row): void {
    const { layout, oddRows, settings } = this;
    if (this.fits(row)) {
      this.hasShorterRows ||= row.cells.length < layout.width;
      if (row.cells.length > layout.width) oddRows.add('trailing', row);
    } else if (settings.padRows && !row.brokenQuote && row.cells.length < layout.width) {
      oddRows.add(row.end === '' ? 'unended' : 'padded', row);
    } else if (settings.onReject) {
      this.sorted.rejected.push({ line: row.line, reason: `It has ${describeMisfit(row, layout)}.`, text: row.text });
      return;
    } else {
      throw misfitFault(row, layout, this.keptCount === 0);
    }

    oddRows.see(row);
    if (layout.width > 1 && repeats(row, this.headings)) oddRows.add('repeat', row);
    if (!settings.raw && removeFormulaGuards(row, layout.dialect)) oddRows.add('guarded', row);
    this.sorted.rows.push({ line: row.line, values: toValues(row, layout.width, layout.dialect) });
    this.keptCount++;
  }
}
