import stringWidth from 'string-width';

export interface Output {
  /** Calls `done` once the text is on its way, which is how a slow reader holds the writer back. */
  write: (text: string, done?: (error?: Error | null) => void) => unknown;
  isTTY?: boolean;
}

/** What a command uses of the process. */
export interface Terminal {
  stdin: AsyncIterable<Uint8Array | string>;
  stdout: Output;
  stderr: Output;
  env: Record<string, string | undefined>;
}

// Control characters, line separators, and the marks that reorder the text around them.
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Text on one line that cannot steer the terminal. The escapes are JSON's, so JSON stays valid. */
function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function printLines(output: Output, lines: string[]): void {
  output.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

const CLEAR_LINE = '\r\x1b[K';
const PROGRESS_MILLISECONDS = 100;

/** Lets the work show its progress on one line of a terminal, which is cleared at the end. */
export async function withProgress<Result>(
  output: Output,
  work: (show: (text: string, isNewStage?: boolean) => void) => Promise<Result>,
): Promise<Result> {
  let shownAt = 0;
  try {
    return await work((text, isNewStage) => {
      if (!output.isTTY || (!isNewStage && Date.now() - shownAt < PROGRESS_MILLISECONDS)) return;
      shownAt = Date.now();
      output.write(CLEAR_LINE + text);
    });
  } finally {
    if (shownAt > 0) output.write(CLEAR_LINE);
  }
}

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

export interface TableColumn {
  heading: string;
  alignsRight?: boolean;
}

// A longer cell is shown whole, but does not make every other row as wide.
const MAX_PADDED_WIDTH = 120;

function widthOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
}

export function drawTable(columns: TableColumn[], rows: string[][]): string[] {
  const headings = columns.map(({ heading }) => printable(heading));
  const body = rows.map((cells) => cells.map(printable));
  const widths = headings.map((heading, index) =>
    Math.min(
      MAX_PADDED_WIDTH,
      body.reduce((widest, cells) => Math.max(widest, widthOf(cells[index] ?? '')), widthOf(heading)),
    ),
  );
  function pad(cell: string, index: number): string {
    const room = ' '.repeat(Math.max(0, (widths[index] ?? 0) - widthOf(cell)));
    return columns[index]?.alignsRight ? room + cell : cell + room;
  }
  const draw = (cells: string[]): string => cells.map(pad).join('  ').trimEnd();
  return [draw(headings), draw(widths.map((width) => '-'.repeat(width))), ...body.map(draw)];
}
