export interface Row {
  cells: string[];
  /** For a cell that is not written plainly: whether it is in quotes, or is the \N that a database writes for NULL. */
  marks?: ('quoted' | 'null' | undefined)[];
  /** Where the row starts in the file, from 1. */
  line: number;
  /** The line after it. */
  nextLine: number;
  /** As the file has it, without `end`. */
  text: string;
  /** Its line end. The file's last row may have none. */
  end: string;
  /** A quote that closes in the middle of a cell, or not at all. The cells are then those of the row's first line. */
  brokenQuote?: 'stray' | 'open';
}

/** How a file writes the cells that hold special characters. */
export interface Quoting {
  quote?: string;
  escape?: string;
  /** Whether the escape counts only before a quote, so that C:\temp stays as it is. */
  escapesOnlyQuotes?: boolean;
  /** Whether NULL is written \N, which leaves an empty cell to mean empty text. */
  marksNull?: boolean;
  /** Whether nothing so far sets the file apart from an export. "" is then empty text, and a CR in a cell is kept. */
  mayBeExport?: boolean;
  /** Whether no text so far would run as a formula, so that an apostrophe before one is a guard and not data. */
  guardsFormulas?: boolean;
}

export interface Dialect extends Quoting {
  delimiter: string;
  /** Whether spaces at the start of a cell are padding, as in `a, "b"`. */
  isPadded?: boolean;
  /** What starts a comment line, if the settings say so. */
  comment?: string;
}

export function isBlank(cell: string): boolean {
  // DOS programs end a file with Ctrl-Z.
  return cell.trim() === '' || cell === '\x1a';
}

export function countFilled({ cells }: Row): number {
  return cells.filter((cell) => !isBlank(cell)).length;
}

/** The number of cells that most rows have. Of two that are as common, the larger: titles are short. */
export function findUsualWidth(rows: Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort(([width, count], [otherWidth, other]) => other - count || otherWidth - width)[0]?.[0] ?? 0;
}

/** Files that were joined keep each header. Trimming also takes off its byte-order mark. */
export function repeats({ cells }: Row, headings: string[]): boolean {
  return headings.length > 0 && headings.every((heading, at) => (cells[at] ?? '').trim() === heading.trim());
}

/** A line such as `# checked` or `## v2`, unlike `#12` or `#ff0000`. */
export function startsAsRemark({ text }: Pick<Row, 'text'>): boolean {
  return /^#(?:[ #]|$)/.test(text);
}

/** Whether the row can only be a comment in a table of `width` columns. */
export function isEvidentComment(row: Row, width: number): boolean {
  if (width < 2 || row.cells.length === width || !row.text.startsWith('#')) return false;
  return startsAsRemark(row) || (row.cells.length === 1 && /^#\W*\p{L}.*[\s:=]/u.test(row.text));
}

/** One for each of `width` columns. An empty cell is NULL, unless the file has another way to write that. */
export function toValues({ cells, marks }: Row, width: number, dialect: Dialect): (string | null)[] {
  const values: (string | null)[] = [];
  for (let at = 0; at < width; at++) {
    const cell = cells[at] ?? null;
    const mark = marks?.[at];
    const isText = cell !== '' || (mark === 'quoted' && dialect.mayBeExport) || (mark !== 'null' && dialect.marksNull);
    values.push(isText ? cell : null);
  }
  return values;
}
