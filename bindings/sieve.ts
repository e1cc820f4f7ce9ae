import { mergeOptions, type Context } from './call.js';
import { connect } from './connection/connect.js';
import type { SieveClient } from './connection/types.js';
import type { CsvSource, ImportReport, ImportSettings } from './import/types.js';
import { createCatalogueMethods, type CatalogueMethods } from './methods/catalogue.js';
import { createColumnMethods, type ColumnMethods } from './methods/columns.js';
import { createExpressionMethods, type ExpressionMethods } from './methods/expressions.js';
import { createInstallationMethods, type InstallationMethods } from './methods/installation.js';
import { createRecordMethods, type RecordMethods } from './methods/records.js';
import { createValueMethods, type ValueMethods } from './methods/values.js';
import type { Options } from './options.js';

export interface Sieve
  extends InstallationMethods, RecordMethods, ExpressionMethods, ValueMethods, CatalogueMethods, ColumnMethods {
  /** Makes a new table from a CSV file, with the types that its values show. It is all or nothing. */
  importCsv(source: CsvSource, settings: ImportSettings, options?: Options): Promise<ImportReport>;
}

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
    async importCsv(source, settings, options) {
      // A stream that fails while the code loads would end the process. Reading it throws the error again.
      (source as Partial<NodeJS.EventEmitter> | undefined)?.on?.('error', () => undefined);
      const { importCsv } = await import('./import/import-csv.js');
      return importCsv(context, source, settings, options);
    },
  };
}
