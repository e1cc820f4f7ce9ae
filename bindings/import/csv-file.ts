import { TextSource } from './decode.js';
import { fileFault } from './faults.js';
import { checkCsvSettings, findLayout, raggedFault, type Layout } from './layout.js';
import { OddRows } from './odd-rows.js';
import { isBlank, readRows, type Row } from './rows.js';
import { ByteSource, peek, prepend } from './source.js';
import type { CsvSettings, CsvSource, ImportReport, SkippedLine } from './types.js';

const SAMPLE_LENGTH = 1 << 17;
const MAX_SKIPPED_LISTED = 10_000;
const EMPTY_ROWS = /^[\s,;|"]*$/;
/** Excel's way to name the delimiter. */
const SEPARATOR_LINE = /^"?sep=([^\n"])"?[,;\t ]*(?:\n|$)/i;

/** Reads a CSV file once, as its headings and then batches of rows, and keeps count of what it meets. */
export class CsvFile {
  readonly bytes: ByteSource;
  headings: string[] = [];
  rowCount = 0;

  private readonly decoder: TextSource;
  private readonly chunks: AsyncGenerator<Buffer>;
  private text: AsyncGenerator<string>;
  private line = 1;
  private layout!: Layout;
  private batches!: AsyncGenerator<Row[]>;
  private readonly skipped: SkippedLine[] = [];
  private skippedCount = 0;
  private oddRows!: OddRows;
  private hasLineBreaksInCells = false;

  constructor(
    source: CsvSource,
    private readonly settings: CsvSettings,
  ) {
    checkCsvSettings(settings);
    this.bytes = new ByteSource(source, settings.encoding);
    this.decoder = new TextSource(this.bytes, settings.encoding);
    this.chunks = this.bytes.read();
    this.text = this.decoder.read(this.chunks);
  }

  /** Reads up to the first row of data. */
  async open(): Promise<void> {
    const { headerRow } = this.settings;
    const declared = headerRow === 1 ? undefined : SEPARATOR_LINE.exec(await this.sample())?.[1];
    if (declared !== undefined) await this.skipTo(2, 'separator');
    await this.skipTo(headerRow ?? 0);
    const delimiter = this.settings.delimiter ?? declared;
    const sample = await this.sample();
    if (sample.length < SAMPLE_LENGTH && EMPTY_ROWS.test(sample)) {
      throw fileFault(
        'empty_file',
        headerRow ? `The file has nothing from line ${headerRow} on.` : 'The file is empty.',
      );
    }
    this.layout = findLayout(sample, this.line, { headerRow, delimiter });
    await this.skipTo(this.layout.firstLine);

    const batches = readRows(this.text, this.layout, this.line);
    let rows: Row[] = [];
    while (rows.length === 0) {
      const next = await batches.next();
      if (next.done) throw fileFault('empty_file', 'The file is empty.');
      rows = next.value.filter((row) => this.layout.width > 0 || !this.skipIfEmpty(row));
    }
    const [{ cells, line }, ...below] = rows as [Row, ...Row[]];
    this.layout.firstLine = line;
    this.layout.width ||= cells.length;
    this.headings = Array.from({ length: this.layout.width }, (_, at) => (this.layout.hasHeader && cells[at]) || '');
    this.oddRows = new OddRows(this.layout.hasHeader ? this.headings : []);
    this.batches = prepend([this.layout.hasHeader ? below : rows], batches);
  }

  /** The rows of data, each with a cell for every heading. */
  async *read(): AsyncGenerator<string[][]> {
    let nextLine: number | undefined;
    for await (const batch of this.batches) {
      const rows: string[][] = [];
      for (const row of batch) {
        const { cells, line } = row;
        this.hasLineBreaksInCells ||= line > (nextLine ?? line);
        nextLine = line + 1;
        if (this.skipIfEmpty(row)) {
          this.oddRows.seeEmpty(row);
          continue;
        }
        if (cells.length !== this.layout.width) throw raggedFault(row, this.layout);
        rows.push(cells);
        this.oddRows.see(row);
      }
      this.hasLineBreaksInCells ||= rows.at(-1)?.some((cell) => cell.includes('\n')) ?? false;
      this.rowCount += rows.length;
      if (rows.length > 0) yield rows;
    }
  }

  async close(): Promise<void> {
    await this.chunks.return(undefined);
  }

  report(): Omit<ImportReport, 'table' | 'columns'> {
    const { rowCount, skipped, skippedCount, decoder, layout, oddRows } = this;
    const notes = [...decoder.notes, ...layout.notes];
    if (this.hasLineBreaksInCells && decoder.hasCarriageReturns) notes.push('Line breaks in cells are stored as \\n.');
    notes.push(...oddRows.notes());
    const headerRow = layout.hasHeader ? layout.firstLine : 0;
    return {
      rowCount,
      encoding: decoder.encoding,
      delimiter: layout.delimiter,
      headerRow,
      skipped,
      skippedCount,
      notes,
    };
  }

  private skip(line: number, reason: SkippedLine['reason'], text = ''): void {
    if (++this.skippedCount <= MAX_SKIPPED_LISTED) this.skipped.push({ line, reason, text });
  }

  private skipIfEmpty({ cells, line }: Row): boolean {
    const isEmpty = cells.every(isBlank);
    if (isEmpty) this.skip(line, 'empty');
    return isEmpty;
  }

  private async sample(): Promise<string> {
    const { head, isWhole, all } = await peek(this.text, SAMPLE_LENGTH);
    this.text = all;
    return head.join('') + (isWhole ? '\n' : '');
  }

  /** Skips lines as plain text, since a title need not be valid CSV. */
  private async skipTo(line: number, reason: SkippedLine['reason'] = 'title'): Promise<void> {
    let text = '';
    while (this.line < line) {
      const end = text.indexOf('\n');
      if (end >= 0) {
        const skipped = EMPTY_ROWS.test(text.slice(0, end)) ? '' : text.slice(0, end);
        this.skip(this.line++, skipped ? reason : 'empty', skipped);
        text = text.slice(end + 1);
      } else {
        const next = await this.text.next();
        if (next.done) break;
        text += next.value;
      }
    }
    this.text = prepend([this.line < line ? '' : text], this.text);
  }
}
