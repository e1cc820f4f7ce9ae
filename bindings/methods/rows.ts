import { jsonArgument, optionsArgument, select, tableArgument, type Argument, type Context } from '../call.js';
import { readJson } from '../json.js';
import type { Table } from '../names.js';
import type { Options } from '../options.js';

/**
 * Calls a function that takes a table's row: `base`, or else NULL. A type cannot be a bound parameter, so it is looked
 * up first.
 */
export async function selectRows<Row>(
  context: Context,
  name: string,
  table: Table,
  argument: Argument,
  options?: Options,
  base?: object,
): Promise<Row[]> {
  const allOptions = optionsArgument(context, options);
  const plan = await select(
    context.read,
    [tableArgument(table), allOptions],
    (placeholders) => `sieve_internal.plan_row_result(${placeholders.join(", 'called.item', ")})`,
  );
  const { type, result } = readJson(plan ?? '') as { type: string; result: string };
  // A result is written in one way, whatever the options say of how people write.
  const [baseSql, baseArguments] =
    base === undefined
      ? [`NULL::${type}`, []]
      : [`sieve.cast_record(NULL::${type}, $3::pg_catalog.text::pg_catalog.jsonb)`, [jsonArgument(base, '/base')]];
  const rows = await select(
    context.read,
    [argument, allOptions, ...baseArguments],
    (placeholders) => `SELECT pg_catalog.jsonb_agg(${result})
      FROM (SELECT sieve.${name}(${baseSql}, ${placeholders.slice(0, 2).join(', ')}) AS item OFFSET 0) AS called`,
  );
  return readJson(rows ?? '[]') as Row[];
}
