// The table of text that an import fills first.
import type { Run } from '../../connection/types.js';
import { invalidArgument, SieveError } from '../../error.js';
import { MAX_NAME_BYTES, quoteIdentifier, quoteTable, splitTableName, type Table } from '../../names.js';
import { excerpt } from '../faults.js';
import type { NamedColumn } from '../headings.js';

/** For rows on their way to another table. */
export const SCRATCH_TABLE = { schema: 'pg_temp', name: 'pg_sieve_import' };

/** With its schema, so that no temporary or system table of the same name can stand in for it. */
async function qualify(run: Run, table: Table | undefined): Promise<{ schema: string; name: string }> {
  if (table === undefined) return { schema: 'pg_temp', name: 'pg_sieve_dry_run' };
  const { name, schema = await run('SELECT pg_catalog.current_schema()::pg_catalog.text AS result') } =
    splitTableName(table);
  if (Buffer.byteLength(name) > MAX_NAME_BYTES) {
    throw invalidArgument(`The table's name ${excerpt(name)} is longer than ${MAX_NAME_BYTES} bytes.`);
  }
  if (schema === null) throw invalidArgument(`The search_path has no schema for ${name}. Write it as schema.${name}.`);
  return { schema, name };
}

/** Gives the new table's name as SQL. */
export async function createTextTable(run: Run, table: Table | undefined, columns: NamedColumn[]): Promise<string> {
  const qualified = await qualify(run, table);
  const name = quoteTable(qualified);
  // Its rows are only copied into the typed table that replaces it.
  const kind = qualified.schema.startsWith('pg_temp') ? 'TEMPORARY' : 'UNLOGGED';
  const definitions = columns.map((column) => `${quoteIdentifier(column.name)} pg_catalog.text`);
  try {
    await run(`CREATE ${kind} TABLE ${name} (${definitions.join(', ')})`);
  } catch (error) {
    if (!(error instanceof SieveError) || error.sqlstate !== '42P07') throw error;
    const message = `The table ${name} already exists, and is never overwritten. Name another, or append (--append).`;
    throw new SieveError(message, { sqlstate: error.sqlstate, code: 'table_exists', cause: error.cause });
  }
  return name;
}

export async function hasValues(run: Run, table: string, { name }: NamedColumn): Promise<boolean> {
  const sql = `SELECT 'found' AS result FROM ${table} WHERE ${quoteIdentifier(name)} IS NOT NULL LIMIT 1`;
  return (await run(sql)) !== null;
}

/** Leaves out the columns at either edge that have neither heading nor values, as spreadsheets have. */
export async function trimMargins(run: Run, table: string, columns: NamedColumn[]): Promise<NamedColumn[]> {
  const kept = [...columns];
  for (const edge of [-1, 0]) {
    for (let column = kept.at(edge); column?.heading.trim() === '' && kept.length > 1; column = kept.at(edge)) {
      if (await hasValues(run, table, column)) break;
      kept.splice(edge, 1);
    }
  }
  return kept;
}

/** Adds cause and way out where a row is past what PostgreSQL can store. */
export function explainWidth(error: SieveError, width: number): SieveError {
  // Long values are stored apart, so that a narrow row always fits.
  if (width < 300 || (error.sqlstate !== '54000' && error.sqlstate !== '54011')) return error;
  const message = `The file's ${width} columns do not fit in a table: ${error.message}. Split them among files.`;
  return new SieveError(message, { sqlstate: error.sqlstate, code: 'too_wide', cause: error.cause });
}
