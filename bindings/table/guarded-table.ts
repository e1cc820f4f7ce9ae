// A table together with its guards. Each method is one of the library's own, called with the options of that call.
import { keepOptions, withSignal, type Context } from '../call.js';
import { invalidArgument } from '../error.js';
import { exportCsv } from '../export/export-csv.js';
import { createAggregateMethods } from '../methods/aggregates.js';
import { createRecordMethods } from '../methods/records.js';
import { createTableMethods } from '../methods/tables.js';
import { createWriteMethods } from '../methods/writes.js';
import { splitTableName, type AnyRow, type Table } from '../names.js';
import type { Options } from '../options.js';
import { getRecord } from './get-record.js';
import { narrowOptions } from './narrow-options.js';
import type { GuardedTable } from './types.js';

/** A table, and a context whose defaults are all the options of one call on it. */
export interface OpenTable {
  context: Context;
  table: Table;
}

export type Opener = (isWrite: boolean) => Promise<OpenTable>;

/** How the HTTP handler gets at a table, also at one from another copy of the library. */
export const OPEN = Symbol.for('pg-sieve.open-table');

function assemble(base: Context, table: Table, layers: readonly Options[]): GuardedTable {
  async function open(isWrite: boolean, options: Options = {}): Promise<Context> {
    const defaults = await narrowOptions({ read: base.read, table, isWrite }, base.defaults, [...layers, options]);
    return { ...base, defaults };
  }
  const reading = (options?: Options): Promise<Context> => open(false, options);
  const writing = (options?: Options): Promise<Context> => open(true, options);

  // The types that `select` gives a result exist only for the compiler.
  const methods: Record<keyof GuardedTable, (first: never, second: never, third: never) => unknown> = {
    list: async (query, options) => createRecordMethods(await reading(options)).listRecords(table, query),
    get: async (key, query, options) => getRecord(await reading(options), table, key, query),
    async *records(query, options) {
      yield* createRecordMethods(await reading(options)).records(table, query);
    },
    aggregate: async (query, options) => createAggregateMethods(await reading(options)).aggregateRecords(table, query),
    describe: async (options) => createTableMethods(await reading(options)).describeTable(table),
    insert: async (change, options) => createWriteMethods(await writing(options)).insertRecords(table, change),
    update: async (change, options) => createWriteMethods(await writing(options)).updateRecords(table, change),
    delete: async (change, options) => createWriteMethods(await writing(options)).deleteRecords(table, change),
    async *exportCsv(query, options, settings) {
      yield* exportCsv(await reading(options), table, query, {}, settings);
    },
    narrow(options: Options | undefined) {
      // A tenant's guards that were not found must not leave the table open.
      if (options === undefined) throw invalidArgument('narrow() needs options, such as { scope }.', '/options');
      return assemble(base, table, [...layers, keepOptions(options)]);
    },
    withSignal: (signal) => assemble(withSignal(base, signal), table, layers),
  };
  const opener: Opener = async (isWrite) => ({ context: await open(isWrite), table });
  return Object.defineProperty(methods, OPEN, { value: opener }) as GuardedTable;
}

export function createGuardedTable<Row = AnyRow>(context: Context, table: Table, options?: Options): GuardedTable<Row> {
  const { schema, name } = splitTableName(table);
  return assemble(context, { schema, name }, [keepOptions(options)]) as unknown as GuardedTable<Row>;
}
