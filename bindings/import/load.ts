import type { Session } from '../connection/types.js';

/** Numbers the rows without COPY, since INSERT fills gaps in earlier pages. No heading starts with a space. */
export const ORDER_COLUMN = ' position';

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n' };
const SPECIAL = /[\\\t\n]/;

function escapeCell(cell: string): string {
  return SPECIAL.test(cell) ? cell.replace(/[\\\t\n]/g, (special) => ESCAPES[special] ?? special) : cell;
}

async function* writeCopyText(batches: AsyncIterable<string[][]>): AsyncGenerator<string> {
  for await (const rows of batches) yield `${rows.map((cells) => cells.map(escapeCell).join('\t')).join('\n')}\n`;
}

/** Adds rows to a table of `width` text columns. An empty cell becomes NULL. */
export async function loadRows(
  { run, copy }: Session,
  table: string,
  width: number,
  batches: AsyncIterable<string[][]>,
): Promise<void> {
  if (copy) return copy((source) => `COPY ${table} FROM ${source} (NULL '', ENCODING 'UTF8')`, writeCopyText(batches));

  await run(`ALTER TABLE ${table} ADD "${ORDER_COLUMN}" pg_catalog.int8`);
  const cells = Array.from({ length: width + 1 }, (_, index) => `cells OPERATOR(pg_catalog.->>) ${index}`);
  const insert = `INSERT INTO ${table} SELECT ${cells.slice(0, -1).join(', ')}, (${cells.at(-1)})::pg_catalog.int8
    FROM pg_catalog.jsonb_array_elements($1::pg_catalog.text::pg_catalog.jsonb) AS batch(cells)`;
  let position = 0;
  for await (const rows of batches) {
    await run(insert, [JSON.stringify(rows.map((row) => [...row.map((cell) => cell || null), ++position]))]);
  }
}
