// Finds how a file quotes and escapes. Standard CSV holds unless the file cannot be read that way, or has \N for NULL.
import type { CsvSettings } from '../types.js';
import { compareWithExport } from './exported.js';
import { escapePattern, parseRows, toPattern } from './parse-rows.js';
import { countFilled, findUsualWidth, type Dialect, type Row } from './row.js';

/** Some text from the start of a row on. */
export interface Sample {
  text: string;
  line: number;
  /** Whether it reaches the end of the file. */
  isLast: boolean;
}

/** A dump would double the backslash in C:\temp. */
const WINDOWS_PATH = /(?:^|[\t,;|"])[A-Z]:\\[^\\]/m;

export function sampleRows({ text, line, isLast }: Sample, dialect: Dialect): Row[] {
  const { rows, rest } = parseRows(text, dialect, line, isLast);
  const belowOpenQuote = isLast ? parseRows(rest, dialect, rows.at(-1)?.nextLine ?? line, isLast).rows : [];
  return [...rows, ...belowOpenQuote].filter(countFilled);
}

/** Until text is met for which this holds, every way of quoting gives the same cells. */
export function mayQuote(text: string, delimiter: string): boolean {
  if (text.includes('\\')) return true;
  return text.includes('"') && new RegExp(`(?:^|${toPattern(delimiter)}) *"`, 'm').test(text);
}

function countMisfits(rows: Row[]): number {
  const width = findUsualWidth(rows);
  return rows.filter((row) => row.brokenQuote ?? row.cells.length !== width).length;
}

function listQuotedCells(rows: Row[]): string[] {
  return rows.flatMap(({ cells, marks }) => cells.filter((_, at) => marks?.[at] === 'quoted'));
}

function withEscape(sample: Sample, plain: Dialect): Dialect {
  if (!sample.text.includes('\\')) return plain;
  const dump: Dialect = { ...plain, escape: '\\' };
  const escapes = new RegExp(`${escapePattern(dump)}|\\\\(?:[N0.]|$)`, 'g');
  const areAllEscapes = !WINDOWS_PATH.test(sample.text) && !sample.text.replace(escapes, '').includes('\\');
  const misfits = countMisfits(sampleRows(sample, plain));
  const dumped = areAllEscapes ? sampleRows(sample, dump) : [];
  if (dumped.some(({ marks }) => marks?.includes('null')) && countMisfits(dumped) <= misfits) return dump;

  // R, PHP and Spark put a backslash before a quote, and may leave all others alone.
  const escapesMore = areAllEscapes && ['\\', '\n', plain.delimiter].some((next) => sample.text.includes(`\\${next}`));
  const escaped = { ...dump, escapesOnlyQuotes: !escapesMore };
  return countMisfits(sampleRows(sample, escaped)) < misfits ? escaped : plain;
}

/** Files with tabs or bars often have no quoting, since text seldom holds either. */
function isUnquoted(sample: Sample, quoted: Dialect): boolean {
  if (quoted.delimiter !== '\t' && quoted.delimiter !== '|') return false;
  const rows = sampleRows(sample, quoted);
  const width = findUsualWidth(rows);
  const bare = sampleRows(sample, { ...quoted, quote: undefined });
  const quotesFirstRow = listQuotedCells(rows.filter(({ line }) => line === sample.line)).length > 0;
  if (quotesFirstRow || countMisfits(bare) > countMisfits(rows)) return false;
  // PostgreSQL's text format never quotes.
  if (quoted.escape !== undefined && !quoted.escapesOnlyQuotes) return true;
  if (listQuotedCells(rows).some((cell) => cell.includes('"'))) return false;

  // A quote that stays open may be where the file was cut off, unless whole rows follow.
  const hasRowsBelow = ({ line }: Row): boolean => {
    const below = bare.filter((row) => row.line > line);
    return below.length > 0 && below.every(({ cells }) => cells.length === width);
  };
  const broken = rows.filter(({ brokenQuote, cells }) => brokenQuote && cells.length === width);
  return width > 1 && broken.length > 0 && broken.every((row) => row.brokenQuote === 'stray' || hasRowsBelow(row));
}

/** Completes a dialect that has its delimiter, by the settings and else by the sample. */
export function findQuoting(sample: Sample, known: Dialect, settings: CsvSettings): Dialect {
  const { delimiter, isPadded } = known;
  const { quote = '"', escape, comment } = settings;
  let dialect: Dialect = { delimiter, isPadded, comment, quote: quote === 'none' ? undefined : quote };
  if (escape === undefined) dialect = withEscape(sample, dialect);
  else if (escape !== 'none' && escape !== quote) dialect.escape = escape;
  if (settings.quote === undefined && mayQuote(sample.text, delimiter) && isUnquoted(sample, dialect)) {
    dialect.quote = undefined;
  }

  const rows = sampleRows(sample, dialect);
  const marksNull = rows.some(({ marks }) => marks?.includes('null'));
  const { mayBeExport, guardsFormulas } = compareWithExport(rows, dialect);
  // What an earlier part of the file has ruled out stays so.
  return {
    ...dialect,
    marksNull,
    mayBeExport: mayBeExport && known.mayBeExport !== false,
    guardsFormulas: guardsFormulas && known.guardsFormulas !== false,
  };
}

export function noteQuoting({ quote, escape, escapesOnlyQuotes }: Dialect, settings: CsvSettings): string[] {
  const notes: string[] = [];
  if (quote === undefined && escape === undefined && settings.quote === undefined) {
    notes.push(`The file does not quote its cells, so quotes are kept as text. If it does, say so (--quote '"').`);
  }
  if (escape !== undefined && settings.escape === undefined) {
    const reading = escapesOnlyQuotes ? '\\" is read as a quote' : 'A backslash is read as an escape, and \\N as NULL';
    notes.push(`${reading}. If backslashes are text, say so (--escape none).`);
  }
  return notes;
}
