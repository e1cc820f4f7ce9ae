import { Readable } from 'node:stream';
import { CsvFile } from '../../bindings/import/csv-file.js';
import type { CsvSettings, CsvSource } from '../../bindings/import/types.js';

/** Reads a file's contents with no database, from chunks of the given size. */
export async function readFile(contents: string | Buffer, settings: CsvSettings = {}, chunkSize = 1 << 16) {
  const bytes = Buffer.from(contents);
  const chunks = Array.from({ length: Math.ceil(bytes.length / chunkSize) }, (_, index) =>
    bytes.subarray(index * chunkSize, (index + 1) * chunkSize),
  );
  return readSource(Readable.from(chunks), settings);
}

export async function readSource(source: CsvSource, settings: CsvSettings = {}) {
  const file = new CsvFile(source, settings);
  await file.open();
  const rows: string[][] = [];
  for await (const batch of file.read()) rows.push(...batch);
  return { table: [file.headings, ...rows], ...file.report() };
}

/** `a|b / 1|2`: a table in a line. */
export async function readBriefly(contents: string | Buffer, settings?: CsvSettings) {
  const { table } = await readFile(contents, settings);
  return table.map((cells) => cells.join('|')).join(' / ');
}
