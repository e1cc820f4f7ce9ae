import type { Session } from '../../connection/types.js';
import type { DataRow } from '../body/body.js';

/** Holds each row's line in the file. No heading starts with a space. */
export const LINE_COLUMN = ' line';

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const SPECIAL = /[\\\t\n\r]/;

function escapeCell(cell: string | null): string {
  if (cell === null) return '\\N';
  return SPECIAL.test(cell) ? cell.replace(/[\\\t\n\r]/g, (special) => ESCAPES[special] ?? special) : cell;
}

async function* writeCopyText(batches: AsyncIterable<DataRow[]>, hasLines: boolean): AsyncGenerator<string> {
  const write = ({ values, line }: DataRow): string =>
    values.map(escapeCell).join('\t') + (hasLines ? `\t${line}` : '');
  for await (const rows of batches) yield `${rows.map(write).join('\n')}\n`;
}

/** Adds rows to a table of text columns. It has LINE_COLUMN after them if `hasLines`, as it must without COPY. */
export async function loadRows(
  { run, copy }: Session,
  table: string,
  hasLines: boolean,
  batches: AsyncIterable<DataRow[]>,
): Promise<void> {
  if (copy) return copy((source) => `COPY ${table} FROM ${source} (ENCODING 'UTF8')`, writeCopyText(batches, hasLines));

  for await (const rows of batches) {
    const cells = Array.from(
      { length: (rows[0]?.values.length ?? 0) + 1 },
      (_, index) => `cells OPERATOR(pg_catalog.->>) ${index}`,
    );
    const insert = `INSERT INTO ${table} SELECT ${cells.slice(0, -1).join(', ')}, (${cells.at(-1)})::pg_catalog.int8
      FROM pg_catalog.jsonb_array_elements($1::pg_catalog.text::pg_catalog.jsonb) AS batch(cells)`;
    await run(insert, [JSON.stringify(rows.map(({ values, line }) => [...values, line]))]);
  }
}
