import { keepOptions, withSignal, type Context } from './call.js';
import { connect, type DatabaseClient } from './connection/connect.js';
import { createAggregateMethods, type AggregateMethods } from './methods/aggregates.js';
import { createCatalogueMethods, type CatalogueMethods } from './methods/catalogue.js';
import { createColumnMethods, type ColumnMethods } from './methods/columns.js';
import { createExpressionMethods, type ExpressionMethods } from './methods/expressions.js';
import { createFileMethods, type FileMethods } from './methods/files.js';
import { createInstallationMethods, type InstallationMethods } from './methods/installation.js';
import { createRecordMethods, type RecordMethods } from './methods/records.js';
import { createTableMethods, type TableMethods } from './methods/tables.js';
import { createValueMethods, type ValueMethods } from './methods/values.js';
import { createWriteMethods, type WriteMethods } from './methods/writes.js';
import type { AnyRow, Table } from './names.js';
import type { Options } from './options.js';
import { createGuardedTable } from './table/guarded-table.js';
import type { GuardedTable } from './table/types.js';

export interface Sieve
  extends
    InstallationMethods,
    RecordMethods,
    WriteMethods,
    AggregateMethods,
    ExpressionMethods,
    ValueMethods,
    CatalogueMethods,
    TableMethods,
    ColumnMethods,
    FileMethods {
  /** A table with its guards, which no later options can lift. This is the way to expose one. */
  table<Row = AnyRow>(table: Table, options?: Options): GuardedTable<Row>;
  /** The same methods, whose calls the signal cancels on the server. They then fail with the code `aborted`. */
  withSignal(signal: AbortSignal): Sieve;
}

/** The SQL functions as methods, over the app's own client. A call's options replace `defaults` key by key. */
export function createSieve(client: DatabaseClient, defaults?: Options): Sieve {
  return createMethods({ ...connect(client), defaults: keepOptions(defaults) });
}

function createMethods(context: Context): Sieve {
  return {
    table: (table, options) => createGuardedTable(context, table, options),
    withSignal: (signal) => createMethods(withSignal(context, signal)),
    ...createInstallationMethods(context),
    ...createRecordMethods(context),
    ...createWriteMethods(context),
    ...createAggregateMethods(context),
    ...createExpressionMethods(context),
    ...createValueMethods(context),
    ...createCatalogueMethods(context),
    ...createTableMethods(context),
    ...createColumnMethods(context),
    ...createFileMethods(context),
  };
}
