import { select, type Argument } from '../../call.js';
import type { Session } from '../../connection/types.js';
import { readJson } from '../../json.js';
import type { Options } from '../../options.js';
import type { DataRow } from '../body/body.js';
import type { CsvFile } from '../csv-file.js';
import type { ImportProgress, ImportSettings } from '../types.js';
import { LINE_COLUMN, loadRows } from './load.js';

/** What the steps of one import share. */
export class Job {
  constructor(
    readonly session: Session,
    readonly file: CsvFile,
    readonly settings: ImportSettings,
    readonly options: Options,
  ) {}

  /** Calls a function of sql/files/import. */
  async call<Result>(name: string, ...args: Argument[]): Promise<Result> {
    const text = await select(this.session.run, args, (all) => `${name}(${all.join(', ')})`);
    return readJson(text || 'null') as Result;
  }

  tell(stage: ImportProgress['stage']): void {
    const { bytesRead, totalBytes } = this.file.bytes;
    this.settings.onProgress?.({ stage, rowCount: this.file.rowCount, bytesRead, totalBytes });
  }

  /** Reads the file's rows into a table of text. */
  async load(table: string, hasLines: boolean): Promise<void> {
    if (hasLines) await this.session.run(`ALTER TABLE ${table} ADD "${LINE_COLUMN}" pg_catalog.int8`);
    await loadRows(this.session, table, hasLines, this.withProgress(this.file.read()));
    const last = await this.file.finish();
    if (last.length > 0) await loadRows(this.session, table, hasLines, this.withProgress([last]));
  }

  private async *withProgress(batches: AsyncIterable<DataRow[]> | DataRow[][]): AsyncGenerator<DataRow[]> {
    for await (const rows of batches) {
      this.tell('loading');
      yield rows;
    }
  }
}
