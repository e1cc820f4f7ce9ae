// In --select and --order, customer_id.name is a column of a related row, unless the table has a column of that name.
import type { SieveClient } from '../connection/types.js';
import type { TableDescription } from '../methods/tables.js';
import type { Table } from '../names.js';
import type { Options } from '../options.js';
import { createSieve } from '../sieve.js';

function isDotted(name: unknown): name is string {
  return typeof name === 'string' && /^[^.]+(\.[^.]+)+$/.test(name);
}

/** What a dotted name is about: a parent's column, or the distinct values of a column of the children. */
function readPath(name: string, { relations }: TableDescription): object {
  const via = name.split('.');
  const column = via.pop();
  const leading = relations.filter((relation) => relation.name === via[0]);
  if (leading.length === 0 || leading.some(({ direction }) => direction === 'to_one')) return { column, via };
  const relation = via.shift();
  return { expr: { type: 'collect', relation, args: [{ type: 'column', value: column, via }] } };
}

export async function withRelatedColumns(
  query: object,
  client: SieveClient,
  table: Table,
  options: Options,
): Promise<object> {
  const { select, order } = query as { select?: unknown; order?: unknown };
  const outputs: unknown[] = Array.isArray(select) ? select : [];
  const keys = (Array.isArray(order) ? order : []) as { column?: unknown }[];
  if (!outputs.some(isDotted) && !keys.some(({ column }) => isDotted(column))) return query;

  const described = await createSieve(client).describeTable(table, options);
  function isPath(name: unknown): name is string {
    return isDotted(name) && !described.columns.some((column) => column.name === name);
  }
  return {
    ...query,
    ...(outputs.length > 0 && {
      select: outputs.map((name) => (isPath(name) ? { as: name, ...readPath(name, described) } : name)),
    }),
    ...(keys.length > 0 && {
      order: keys.map((key) =>
        isPath(key.column) ? { ...key, column: undefined, ...readPath(key.column, described) } : key,
      ),
    }),
  };
}
