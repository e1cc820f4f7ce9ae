import { Body, type DataRow, type Sorted } from './body/body.js';
import { misfitFault } from './body/misfits.js';
import { fileFault } from './faults.js';
import { findLayout, type Layout } from './layout/layout.js';
import type { Classify } from './layout/looks.js';
import { removeFormulaGuards } from './rows/exported.js';
import { noteQuoting } from './rows/quoting.js';
import { RowReader } from './rows/row-reader.js';
import { countFilled, type Row } from './rows/row.js';
import { TextSource } from './text/decode.js';
import { ByteSource, prepend } from './text/source.js';
import type { CsvSource, ImportReport, ImportSettings, SkippedLine } from './types.js';

const MAX_SKIPPED_LISTED = 10_000;
const EMPTY_ROWS = /^[\s,;|"]*$/;
/** Excel's way to name the delimiter. */
const SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[,;\t ]*(?:[\r\n]|$)/i;

/** Reads a CSV file once: `open` for its headings, `read` for batches of rows, and `finish` for the last of them. */
export class CsvFile {
  readonly bytes: ByteSource;
  headings: string[] = [];
  layout!: Layout;
  rowCount = 0;
  rejectedCount = 0;

  private readonly decoder: TextSource;
  private readonly chunks: AsyncGenerator<Buffer>;
  private readonly reader: RowReader;
  private classify!: Classify;
  private body!: Body;
  private batches!: AsyncGenerator<Row[]>;
  private readonly skipped: SkippedLine[] = [];
  private skippedCount = 0;

  constructor(
    source: CsvSource,
    private readonly settings: ImportSettings,
  ) {
    this.bytes = new ByteSource(source, settings.encoding);
    this.decoder = new TextSource(this.bytes, settings.encoding);
    this.chunks = this.bytes.read();
    this.reader = new RowReader(this.decoder.read(this.chunks), settings);
  }

  /** Reads up to the first row of data. */
  async open(classify: Classify): Promise<void> {
    const { reader, settings } = this;
    const { headerRow, append } = settings;
    const declared = headerRow === 1 ? undefined : SEPARATOR_LINE.exec((await reader.sample()).text)?.[1];
    if (declared !== undefined) await this.skipTo(2, 'separator');
    await this.skipTo(headerRow ?? 0, 'title');
    const sample = await reader.sample();
    if (sample.isLast && EMPTY_ROWS.test(sample.text)) {
      const message = headerRow
        ? `The file has nothing from line ${headerRow} on (--header-row).`
        : 'The file is empty.';
      throw fileFault('empty_file', message);
    }
    const delimiter = settings.delimiter ?? declared;
    this.classify = classify;
    this.layout = await findLayout(sample, { ...settings, delimiter, needsHeader: append === true }, classify);
    await this.skipTo(this.layout.firstLine, 'title');
    await this.readFirstRow();
  }

  /** The rows of data, but for the last few if they may be a footer. */
  async *read(): AsyncGenerator<DataRow[]> {
    for await (const batch of this.batches) {
      const rows = await this.account(this.body.sort(batch));
      if (rows.length > 0) yield rows;
    }
  }

  /** The rows that `read` has held back. This asks the database, which a COPY of the others would not let it. */
  async finish(): Promise<DataRow[]> {
    return this.account(await this.body.finish(this.classify));
  }

  async close(): Promise<void> {
    await this.chunks.return(undefined);
  }

  report(): Omit<ImportReport, 'table' | 'columns'> {
    const { rowCount, skippedCount, decoder, layout, settings } = this;
    const { dialect, hasHeader, firstLine } = layout;
    return {
      rowCount,
      encoding: decoder.encoding,
      delimiter: dialect.delimiter,
      headerRow: hasHeader ? firstLine : 0,
      skipped: this.skipped.toSorted((one, other) => one.line - other.line),
      skippedCount,
      notes: [...decoder.notes, ...layout.notes, ...noteQuoting(dialect, settings), ...this.body.oddRows.notes()],
    };
  }

  private async readFirstRow(): Promise<void> {
    const { layout, settings } = this;
    const batches = this.reader.readRows(layout.dialect);
    let rows: Row[] = [];
    while (rows.length === 0) {
      const next = await batches.next();
      if (next.done) throw fileFault('empty_file', 'The file is empty.');
      rows = next.value;
      // Where the sample had no whole row, the first one is still to be found.
      while (rows[0] && layout.width === 0 && this.isAboveTable(rows[0])) this.skipLine(rows.shift() as Row, 'title');
    }
    const [first, ...below] = rows as [Row, ...Row[]];
    layout.firstLine = first.line;
    layout.width ||= layout.fewest = first.cells.length;
    if (layout.hasHeader && first.brokenQuote) throw misfitFault(first, layout, true);
    if (layout.hasHeader && !settings.raw) removeFormulaGuards(first, layout.dialect);

    const cells = layout.hasHeader ? first.cells : [];
    this.headings = Array.from({ length: layout.width }, (_, at) => cells[at - Number(layout.hasRowNames)] ?? '');
    this.body = new Body(layout, cells, settings);
    this.batches = prepend([layout.hasHeader ? below : rows], batches);
  }

  private isAboveTable(row: Row): boolean {
    const { comment } = this.settings;
    return countFilled(row) === 0 || (comment !== undefined && row.text.startsWith(comment));
  }

  private async account({ rows, rejected, skipped }: Sorted): Promise<DataRow[]> {
    for (const line of skipped) this.skip(line);
    for (const row of rejected) await this.settings.onReject?.(row);
    this.rejectedCount += rejected.length;
    this.rowCount += rows.length;
    return rows;
  }

  private skip(line: SkippedLine): void {
    if (++this.skippedCount > MAX_SKIPPED_LISTED) return;
    // A copy, since a slice would keep the whole piece of the file in memory.
    this.skipped.push({ ...line, text: Buffer.from(line.text).toString() });
  }

  private skipLine({ line, text }: Pick<Row, 'line' | 'text'>, reason: SkippedLine['reason']): void {
    this.skip(EMPTY_ROWS.test(text) ? { line, reason: 'empty', text: '' } : { line, reason, text });
  }

  private skipTo(target: number, reason: SkippedLine['reason']): Promise<void> {
    return this.reader.skipTo(target, (line, text) => {
      this.skipLine({ line, text }, reason);
    });
  }
}
