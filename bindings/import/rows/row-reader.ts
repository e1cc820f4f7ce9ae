import { fileFault } from '../faults.js';
import { findLineEnd } from '../text/lines.js';
import { peek, prepend } from '../text/source.js';
import type { CsvSettings } from '../types.js';
import { parseRows } from './parse-rows.js';
import { findQuoting, mayQuote, type Sample } from './quoting.js';
import type { Dialect, Row } from './row.js';

const SAMPLE_LENGTH = 1 << 17;
// Beyond this, an open quote is far likelier than a real row, and must not draw the whole file into memory.
const MAX_ROW_LENGTH = 32 << 20;

/** Goes through a file's text once: first line by line, and then in batches of rows. */
export class RowReader {
  /** The line that comes next. */
  line = 1;

  constructor(
    private pieces: AsyncGenerator<string>,
    private readonly settings: CsvSettings,
  ) {}

  /** The text that comes next, which stays to be read. */
  async sample(): Promise<Sample> {
    const { head, isWhole, all } = await peek(this.pieces, SAMPLE_LENGTH);
    this.pieces = all;
    return { text: head.join(''), line: this.line, isLast: isWhole };
  }

  /** Passes over lines as plain text, since a title need not be valid CSV. */
  async skipTo(line: number, onLine: (line: number, text: string) => void): Promise<void> {
    let text = '';
    while (this.line < line) {
      const { index, end } = findLineEnd(text, 0);
      if (end) {
        onLine(this.line++, text.slice(0, index));
        text = text.slice(index + end.length);
      } else {
        const next = await this.pieces.next();
        if (next.done) return;
        text += next.value;
      }
    }
    this.pieces = prepend([text], this.pieces);
  }

  /** Settles the quoting in `dialect` where the first quote or backslash comes, however far down that is. */
  async *readRows(dialect: Dialect): AsyncGenerator<Row[]> {
    let isQuotingKnown = false;
    let text = '';
    let enough = 0;
    for (let isLast = false; !isLast || text !== '';) {
      const next = await this.pieces.next();
      isLast = next.done === true;
      if (!next.done) text += next.value;
      if (text.length < enough && !isLast) continue;
      if (!isQuotingKnown && mayQuote(text, dialect.delimiter)) {
        const { text: more, ...place } = await this.sample();
        Object.assign(dialect, findQuoting({ ...place, text: text + more }, dialect, this.settings));
        isQuotingKnown = true;
      }
      const { rows, rest } = parseRows(text, dialect, this.line, isLast);
      // Doubling keeps the time linear for a row that spans many pieces.
      enough = Math.min(rest.length * 2, MAX_ROW_LENGTH + 1);
      text = rest;
      this.line = rows.at(-1)?.nextLine ?? this.line;
      yield rows;
      if (text.length > MAX_ROW_LENGTH) {
        const message = `The row at line ${this.line} is longer than 32 MB. Is a quote left open?`;
        throw fileFault(
          'broken_quote',
          `${message} If quotes are text in this file, say so (--quote none).`,
          this.line,
        );
      }
    }
  }
}
