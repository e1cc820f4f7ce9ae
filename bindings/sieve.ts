import { mergeOptions, type Context } from './call.js';
import { connect } from './connection/connect.js';
import type { SieveClient } from './connection/types.js';
import { createCatalogueMethods, type CatalogueMethods } from './methods/catalogue.js';
import { createColumnMethods, type ColumnMethods } from './methods/columns.js';
import { createExpressionMethods, type ExpressionMethods } from './methods/expressions.js';
import { createFileMethods, type FileMethods } from './methods/files.js';
import { createInstallationMethods, type InstallationMethods } from './methods/installation.js';
import { createRecordMethods, type RecordMethods } from './methods/records.js';
import { createValueMethods, type ValueMethods } from './methods/values.js';
import type { Options } from './options.js';

export interface Sieve
  extends
    InstallationMethods,
    RecordMethods,
    ExpressionMethods,
    ValueMethods,
    CatalogueMethods,
    ColumnMethods,
    FileMethods {}

/** The SQL functions as methods, over the app's own client. A call's options replace `defaults` key by key. */
export function createSieve(client: SieveClient, defaults?: Options): Sieve {
  const context: Context = { ...connect(client), defaults: mergeOptions({}, defaults) };
  return {
    ...createInstallationMethods(context),
    ...createRecordMethods(context),
    ...createExpressionMethods(context),
    ...createValueMethods(context),
    ...createCatalogueMethods(context),
    ...createColumnMethods(context),
    ...createFileMethods(context),
  };
}
