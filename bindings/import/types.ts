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
}

export interface ImportSettings extends CsvSettings {
  /** The table to make. Only a dry run can do without. */
  table?: Table;
  /** Does all the work and reports it, but keeps nothing. */
  dryRun?: boolean;
  /** Types by column name, in place of the inferred ones. */
  types?: Record<string, string | TypeChange>;
  onProgress?: (progress: ImportProgress) => void;
}

export interface SkippedLine {
  line: number;
  reason: 'title' | 'empty' | 'separator';
  text: string;
}

export interface ImportedColumn extends InferredType {
  name: string;
  /** As the file has it. */
  heading: string;
}

export interface ImportReport extends Required<CsvSettings> {
  /** The table's name as SQL, or null after a dry run. */
  table: string | null;
  rowCount: number;
  columns: ImportedColumn[];
  /** The first 10,000 of `skippedCount` lines. */
  skipped: SkippedLine[];
  skippedCount: number;
  /** What was assumed about the file as a whole. */
  notes: string[];
}
