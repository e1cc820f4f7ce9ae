import type { InferredType, TypeChange } from '../methods/columns.js';
import type { Table } from '../names.js';

/** A file's path or URL, its bytes, or a stream of them. */
export type CsvSource = string | URL | Uint8Array | AsyncIterable<Uint8Array | string>;

export interface ImportProgress {
  stage: 'loading' | 'inferring' | 'converting';
  rowCount: number;
  bytesRead: number;
  /** Unknown for a stream. */
  totalBytes: number | undefined;
}

/** What is not set here is detected. */
export interface CsvSettings {
  encoding?: string;
  delimiter?: string;
  /** The line of the file that holds the headings, from 1, or 0 if none does. */
  headerRow?: number;
  /** The character around cells, or `none` if quotes are text. */
  quote?: string;
  /** The character before a quote or delimiter that is text, such as a backslash, or `none`. */
  escape?: string;
  /** What comment lines start with. */
  comment?: string;
  /** Whether a header that is one cell short lacks the first heading, that of the rows' names. */
  rowNames?: boolean;
  /** Lines that are no data, such as `2,7-9,57-`. */
  skipLines?: string;
  /** Gives a short row NULLs for the cells that it lacks. */
  padRows?: boolean;
  /** Imports a row whose cells are all empty, as an export writes a row of NULLs. */
  keepEmptyRows?: boolean;
  /** Keeps the apostrophe that an export puts before a formula. */
  raw?: boolean;
  /** Takes each row that does not fit, so that the others are imported. If it gives a promise, the import waits. */
  onReject?: (row: RejectedRow) => unknown;
}

export interface RejectedRow {
  line: number;
  reason: string;
  /** The row as a line of CSV with the file's delimiter. */
  text: string;
}

export interface ImportSettings extends CsvSettings {
  /** The table to make or append to. Only a dry run for a new table can do without. */
  table?: Table;
  /** Adds the rows to a table that exists, each cell to the column that its heading names. */
  append?: boolean;
  /** The new table's primary key. With `append`, a row that has the key of one in the table updates it. */
  key?: readonly string[];
  /** Does all the work and reports it, but keeps nothing. */
  dryRun?: boolean;
  /** Types by column name, in place of the inferred ones. */
  types?: Record<string, string | TypeChange>;
  onProgress?: (progress: ImportProgress) => void;
}

export interface SkippedLine {
  line: number;
  /** `header` is one that comes again, and `given` a line in `skipLines`. */
  reason: 'title' | 'empty' | 'separator' | 'comment' | 'footer' | 'header' | 'given';
  text: string;
}

export interface ImportedColumn extends InferredType {
  name: string;
  /** As the file has it. */
  heading: string;
}

export interface ImportReport extends Required<Pick<CsvSettings, 'encoding' | 'delimiter' | 'headerRow'>> {
  /** The table's name as SQL, or null after a dry run. */
  table: string | null;
  /** The rows that were imported. */
  rowCount: number;
  /** With `append`, how many of them updated a row. */
  updatedCount?: number;
  /** With `onReject`, how many other rows it got. */
  rejectedCount?: number;
  columns: ImportedColumn[];
  /** The first 10,000 of `skippedCount` lines. */
  skipped: SkippedLine[];
  skippedCount: number;
  /** What was assumed about the file as a whole. */
  notes: string[];
}
