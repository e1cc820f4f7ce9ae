import type { SieveClient } from '../connection/types.js';
import type { ImportProgress, ImportReport, ImportSettings } from '../import/types.js';
import type { TypeChange } from '../methods/columns.js';
import { createSieve } from '../sieve.js';
import type { Command } from './command.js';
import { CONNECTION_FLAGS, withDatabase } from './database.js';
import { UsageError, type CommandLine, type FlagTable } from './flags.js';
import { describeColumns, describeFile, describeProgress } from './import-report.js';
import { INPUT_FLAGS, readOptions } from './option-flags.js';
import { countOf, printLines, withProgress, type Terminal } from './terminal.js';

export const FILE_FLAGS: FlagTable = {
  encoding: { value: 'NAME', help: 'such as utf-8, utf-16le or windows-1252' },
  delimiter: { value: 'CHAR', help: 'such as , or ; or tab' },
  'header-row': { value: 'N', help: "the headings' line, from 1; 0 if there are none" },
  type: { value: 'COLUMN=TYPE', help: "a column's type, such as zip=text; may be repeated", repeats: true },
};

const DELIMITER_NAMES: Map<string | undefined, string> = new Map(
  Object.entries({ tab: '\t', '\\t': '\t', comma: ',', semicolon: ';', pipe: '|', space: ' ' }),
);

function readType(text: string): [column: string, change: TypeChange] {
  const [, column, type] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
  if (!column || !type) throw new UsageError(`--type takes COLUMN=TYPE, such as zip=text, and not "${text}".`);
  const [, before, size, scale, after = ''] = /^(.+?)\( *(\d+) *(?:, *(-?\d+) *)?\)(.*)$/.exec(type) ?? [];
  if (before === undefined) return [column, { type }];
  const type_options = /char|bit/i.test(before) ? { length: Number(size) } : { precision: Number(size) };
  return [
    column,
    { type: before + after, options: { type_options: { ...type_options, ...(scale && { scale: Number(scale) }) } } },
  ];
}

export function readFileFlags(line: CommandLine): ImportSettings {
  const delimiter = line.text('delimiter');
  return {
    encoding: line.text('encoding'),
    delimiter: DELIMITER_NAMES.get(delimiter) ?? delimiter,
    headerRow: line.wholeNumber('header-row'),
    types: Object.fromEntries(line.all('type').map(readType)),
  };
}

/** Imports the file that the command line names, and shows progress on a terminal. */
export async function importFile(
  client: SieveClient,
  line: CommandLine,
  { stdin, stderr }: Terminal,
  settings: ImportSettings,
): Promise<ImportReport> {
  const [file = ''] = line.operands;
  return withProgress(stderr, (show) => {
    function onProgress(progress: ImportProgress): void {
      show(describeProgress(progress), progress.stage !== 'loading');
    }
    return createSieve(client).importCsv(file === '-' ? stdin : file, { ...settings, onProgress }, readOptions(line));
  });
}

export const importCommand: Command = {
  summary: 'Make a new table from a CSV file, with the types that its values show',
  operand: 'FILE',
  flags: {
    Flags: {
      table: { value: 'NAME', help: 'the table to make; it must not exist' },
      'dry-run': { help: 'show the types and notes, and keep nothing' },
      json: { help: 'print the report as JSON' },
      ...CONNECTION_FLAGS,
    },
    'In place of what is detected': FILE_FLAGS,
    'How values are written': INPUT_FLAGS,
  },
  example: 'pg-sieve import orders.csv --table orders --date-order dmy',
  async run(line, terminal) {
    const settings = { ...readFileFlags(line), table: line.text('table'), dryRun: line.has('dry-run') };
    if (settings.table === undefined && !settings.dryRun) throw new UsageError('Name the new table: --table NAME');
    await withDatabase(line, terminal, async (client) => {
      const report = await importFile(client, line, terminal, settings);
      const rows = countOf(report.rowCount, 'row');
      const outcome = report.table ? `Imported ${rows} into ${report.table}.` : `Dry run: ${rows} read, nothing kept.`;
      printLines(
        terminal.stdout,
        line.has('json')
          ? [JSON.stringify(report)]
          : [...describeFile(report), '', ...describeColumns(report), '', outcome],
      );
    });
  },
};
