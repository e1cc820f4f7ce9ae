import type { Context } from '../call.js';
import { invalidArgument } from '../error.js';
import { and, col, equal, literal, type Value } from '../expression/index.js';
import { isPlainObject } from '../json.js';
import { copyMembers, listMembers } from '../members.js';
import type { Query } from '../methods/query.js';
import { createRecordMethods } from '../methods/records.js';
import { createTableMethods } from '../methods/tables.js';
import type { AnyRow, Table } from '../names.js';

async function nameKey(context: Context, table: Table, key: unknown): Promise<[string, unknown][]> {
  if (isPlainObject(key)) return listMembers(key as object);
  const names = (await createTableMethods(context).describeTable(table)).key;
  if (names?.length === 1) return names.map((name) => [name, key]);
  const problem = names ? `The table's key has the columns ${names.join(', ')}` : 'The table has no visible key';
  throw invalidArgument(`${problem}. Give the key as { column: value }.`, '/key');
}

/** The one row with a key, or null. */
export async function getRecord(
  context: Context,
  table: Table,
  key: unknown,
  query: Pick<Query, 'select'> = {},
): Promise<AnyRow | null> {
  const parts = await nameKey(context, table, key);
  if (parts.length === 0 || parts.some(([, value]) => value === undefined || value === null)) {
    throw invalidArgument('A key needs a value for each of its columns, such as { id: 1 }.', '/key');
  }
  const filter = and(...parts.map(([name, value]) => equal(col(name), literal(value as Value))));
  // As a scope the key would need no function, but could then name hidden columns.
  const allowed = context.defaults.allow_functions;
  const options = Array.isArray(allowed) ? { allow_functions: ['and', 'equal'].concat(allowed) } : {};
  const { select } = copyMembers(query);
  const page = await createRecordMethods(context).listRecords(
    table,
    { select, filter, limit: 1, count: 'none' },
    options,
  );
  if (page.next_cursor !== null) {
    throw invalidArgument('Several rows have this key. Give all the columns of a unique key.', '/key');
  }
  return page.results[0] ?? null;
}
