import { optionsArgument, select, type Argument, type Context } from '../call.js';
import { readJson } from '../json.js';
import { quoteTable, type Table } from '../names.js';
import type { Options } from '../options.js';

/** Calls a function that takes a table's row type, and gives its rows. */
export async function selectRows<Row>(
  context: Context,
  name: string,
  table: Table,
  argument: Argument,
  options?: Options,
): Promise<Row[]> {
  const text = await select(
    context.read,
    [argument, optionsArgument(context, options)],
    (placeholders) =>
      `SELECT pg_catalog.jsonb_agg(r.*) FROM sieve.${name}(NULL::${quoteTable(table)}, ${placeholders.join(', ')}) r`,
  );
  return readJson(text ?? '[]') as Row[];
}
