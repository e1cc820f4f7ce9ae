import { select, textArgument } from '../call.js';
import { runOn } from '../connection/session.js';
import type { SieveClient } from '../connection/types.js';
import { quoteIdentifier, quoteTable, type Table } from '../names.js';

/** The shell takes the quotes off "Orders", so a name that SQL's reading does not find is meant as it is written. */
export async function findTable(client: SieveClient, word: string): Promise<Table> {
  if (!/^[^"]*[A-Z][^"]*$/.test(word)) return word;
  const found = await select(
    runOn(client),
    [textArgument(quoteTable(word), 'table')],
    ([name = '']) => `pg_catalog.to_regclass(${name})`,
  );
  return found === null ? word.split('.').map(quoteIdentifier).join('.') : word;
}
