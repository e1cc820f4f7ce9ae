import { optionsArgument, select, tableArgument, type Argument, type Context } from '../call.js';
import { readJson } from '../json.js';
import type { Table } from '../names.js';
import type { Options } from '../options.js';

/** Calls a function that takes a table's row type. A type cannot be a bound parameter, so it is looked up first. */
export async function selectRows<Row>(
  context: Context,
  name: string,
  table: Table,
  argument: Argument,
  options?: Options,
): Promise<Row[]> {
  const allOptions = optionsArgument(context, options);
  const plan = await select(
    context.read,
    [tableArgument(table), allOptions],
    (placeholders) => `sieve_internal.plan_row_result(${placeholders.join(", 'called.item', ")})`,
  );
  const { type, result } = readJson(plan ?? '') as { type: string; result: string };
  const rows = await select(
    context.read,
    [argument, allOptions],
    (placeholders) => `SELECT pg_catalog.jsonb_agg(${result})
      FROM (SELECT sieve.${name}(NULL::${type}, ${placeholders.join(', ')}) AS item OFFSET 0) AS called`,
  );
  return readJson(rows ?? '[]') as Row[];
}
