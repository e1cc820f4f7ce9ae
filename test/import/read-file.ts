import { Readable } from 'node:stream';
import { CsvFile } from '../../bindings/import/csv-file.js';
import type { CsvSettings, CsvSource } from '../../bindings/import/types.js';
import { useDatabase } from '../support/database.js';

const database = useDatabase();
const kinds = new Map<string, string>();

/** Asks once for each cell, since most tests have the same few. */
async function askDatabase(cells: string[]) {
  const unknown = cells.filter((cell) => !kinds.has(cell));
  if (unknown.length > 0) {
    const found = await database.value("SELECT sieve_internal.classify_cells($1, '{}')", [JSON.stringify(unknown)]);
    unknown.forEach((cell, at) => kinds.set(cell, found[at]));
  }
  return cells.map((cell) => kinds.get(cell)!);
}

/** Reads a file without storing it. In `table`, a NULL is an empty cell. */
export async function readSource(source: CsvSource, settings: CsvSettings = {}, classify = askDatabase) {
  const file = new CsvFile(source, settings);
  await file.open(classify);
  const values: (string | null)[][] = [];
  for await (const batch of file.read()) values.push(...batch.map((row) => row.values));
  values.push(...(await file.finish()).map((row) => row.values));
  return { table: [file.headings, ...values.map((row) => row.map((cell) => cell ?? ''))], values, ...file.report() };
}

/** Reads a file's contents from chunks of the given size. */
export async function readFile(
  contents: string | Buffer,
  settings: CsvSettings = {},
  chunkSize = 1 << 16,
  classify = askDatabase,
) {
  const bytes = Buffer.from(contents);
  const chunks = Array.from({ length: Math.ceil(bytes.length / chunkSize) }, (_, index) =>
    bytes.subarray(index * chunkSize, (index + 1) * chunkSize),
  );
  return readSource(Readable.from(chunks), settings, classify);
}

/** `a|b / 1|2`: a table in a line. */
export async function readBriefly(contents: string | Buffer, settings?: CsvSettings) {
  const { table } = await readFile(contents, settings);
  return table.map((cells) => cells.join('|')).join(' / ');
}
