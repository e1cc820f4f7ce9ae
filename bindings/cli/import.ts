import type { SieveClient } from '../connection/types.js';
import type { ImportProgress, ImportReport, ImportSettings } from '../import/types.js';
import { createSieve } from '../sieve.js';
import type { Command } from './command.js';
import { CONNECTION_FLAGS, withDatabase } from './database.js';
import { FILE_FLAGS, readFileFlags } from './file-flags.js';
import { UsageError, type CommandLine } from './flags.js';
import { describeColumns, describeFile, describeOutcome, describeProgress } from './import-report.js';
import { INPUT_FLAGS, readOptions } from './option-flags.js';
import { withRejectsFile } from './rejects-file.js';
import { findTable } from './table-name.js';
import { printLines, withProgress, type Terminal } from './terminal.js';

/** Imports the file that the command line names, and shows progress on a terminal. */
export async function importFile(
  client: SieveClient,
  line: CommandLine,
  { stdin, stderr }: Terminal,
  settings: ImportSettings,
): Promise<ImportReport> {
  const [file = ''] = line.operands;
  const source = file === '-' ? stdin : file;
  return withRejectsFile(line.text('rejects'), file, (onReject) =>
    withProgress(stderr, (show) => {
      function onProgress(progress: ImportProgress): void {
        show(describeProgress(progress), progress.stage !== 'loading');
      }
      return createSieve(client).importCsv(source, { ...settings, onProgress, onReject }, readOptions(line));
    }),
  );
}

export const importCommand: Command = {
  summary: 'Make a new table from a CSV file, with the types that its values show, or add to a table',
  operand: 'FILE',
  flags: {
    Flags: {
      table: { value: 'NAME', help: 'the table to make; it must not exist' },
      append: { help: 'add the rows to a table that exists, by their headings' },
      key: { value: 'COLUMNS', help: 'the primary key; with --append, the key of the rows to update', repeats: true },
      raw: { help: 'keep the apostrophe that an export puts before a formula' },
      'dry-run': { help: 'show the types and notes, and keep nothing' },
      json: { help: 'print the report as JSON' },
      ...CONNECTION_FLAGS,
    },
    'In place of what is detected': FILE_FLAGS,
    'How values are written': INPUT_FLAGS,
  },
  example: 'pg-sieve import orders.csv --table orders --date-order dmy',
  async run(line, terminal) {
    const [name, append, dryRun] = [line.text('table'), line.has('append'), line.has('dry-run')];
    if (name === undefined && (append || !dryRun)) throw new UsageError('Name the table: --table NAME');
    const settings = { ...readFileFlags(line), append, dryRun, key: line.names('key'), raw: line.has('raw') };
    await withDatabase(line, terminal, async (client) => {
      const table = append && name !== undefined ? await findTable(client, name) : name;
      const report = await importFile(client, line, terminal, { ...settings, table });
      printLines(
        terminal.stdout,
        line.has('json')
          ? [JSON.stringify(report)]
          : [
              ...describeFile(report),
              '',
              ...describeColumns(report),
              '',
              ...describeOutcome(report, line.text('rejects')),
            ],
      );
    });
  },
};
