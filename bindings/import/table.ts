// The table that an import fills.
import type { Run } from '../connection/types.js';
import { invalidArgument, SieveError } from '../error.js';
import { quoteIdentifier, quoteTable, splitTableName, type Table } from '../names.js';
import { excerpt } from './faults.js';
import type { NamedColumn } from './headings.js';

/** With its schema, so that no temporary or system table of the same name can stand in for it. */
async function qualify(run: Run, table: Table | undefined): Promise<Table> {
  if (table === undefined) return { schema: 'pg_temp', name: 'pg_sieve_dry_run' };
  const { name, schema = await run('SELECT pg_catalog.current_schema()::pg_catalog.text AS result') } =
    splitTableName(table);
  if (Buffer.byteLength(name) > 63) throw invalidArgument(`The table's name ${excerpt(name)} is longer than 63 bytes.`);
  if (schema === null) throw invalidArgument(`The search_path has no schema for ${name}. Write it as schema.${name}.`);
  return { schema, name };
}

/** Gives the new table's name as SQL. */
export async function createTextTable(run: Run, table: Table | undefined, columns: NamedColumn[]): Promise<string> {
  const name = quoteTable(await qualify(run, table));
  const definitions = columns.map((column) => `${quoteIdentifier(column.name)} pg_catalog.text`);
  try {
    await run(`CREATE TABLE ${name} (${definitions.join(', ')})`);
  } catch (error) {
    if (!(error instanceof SieveError) || error.sqlstate !== '42P07') throw error;
    const message = `The table ${name} already exists, and is never overwritten. Choose another name, or drop it.`;
    throw new SieveError(message, { sqlstate: error.sqlstate, code: 'table_exists', cause: error.cause });
  }
  return name;
}

/** Drops the columns at either edge that have neither heading nor values, as spreadsheets leave. Gives the others. */
export async function dropMargins(run: Run, table: string, columns: NamedColumn[]): Promise<NamedColumn[]> {
  const kept = [...columns];
  for (const edge of [-1, 0]) {
    for (let column = kept.at(edge); column?.heading.trim() === '' && kept.length > 1; column = kept.at(edge)) {
      const name = quoteIdentifier(column.name);
      if (await run(`SELECT 'found' AS result FROM ${table} WHERE ${name} IS NOT NULL LIMIT 1`)) break;
      await run(`ALTER TABLE ${table} DROP COLUMN ${name}`);
      kept.splice(edge, 1);
    }
  }
  return kept;
}
