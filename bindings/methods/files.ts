import type { Context } from '../call.js';
import { exportCsv, type ExportSettings } from '../export/export-csv.js';
import type { CsvSource, ImportReport, ImportSettings } from '../import/types.js';
import type { RawJson } from '../json.js';
import type { AnyRow, Table } from '../names.js';
import type { Options } from '../options.js';
import type { Query } from './query.js';

export interface FileMethods {
  /** Makes a new table from a CSV file, with the types that its values show, or adds its rows to a table. */
  importCsv(source: CsvSource, settings: ImportSettings, options?: Options): Promise<ImportReport>;
  /** Every matching row as CSV, in pieces of whole lines. It holds a connection until it is read to its end or left. */
  exportCsv<Row = AnyRow>(
    table: Table,
    query?: Query<NoInfer<Row>> | RawJson,
    options?: Options,
    settings?: ExportSettings,
  ): AsyncGenerator<string, void, undefined>;
}

export function createFileMethods(context: Context): FileMethods {
  return {
    async importCsv(source, settings, options) {
      // A stream that fails while the code loads would end the process. Reading it throws the error again.
      (source as Partial<NodeJS.EventEmitter> | undefined)?.on?.('error', () => undefined);
      const { importCsv } = await import('../import/import-csv.js');
      return importCsv(context, source, settings, options);
    },
    exportCsv: (table, query, options, settings) => exportCsv(context, table, query, options, settings),
  };
}
