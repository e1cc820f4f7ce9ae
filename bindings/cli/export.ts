import type { ExportProgress } from '../export/export-csv.js';
import { createSieve } from '../sieve.js';
import type { Command } from './command.js';
import { CONNECTION_FLAGS } from './database.js';
import { FILE_FLAGS } from './file-flags.js';
import { OPTION_FLAGS, readOptions } from './option-flags.js';
import { withOutputFile } from './output-file.js';
import { QUERY_FLAGS, readQuery } from './query-flags.js';
import { withRelatedColumns } from './related-columns.js';
import { withTarget } from './target.js';
import { countOf, printLines, withProgress, type Output } from './terminal.js';

/** Stops early if the reader does, as `head` will. */
async function print(pieces: AsyncIterable<string>, output: Output): Promise<void> {
  for await (const piece of pieces) {
    if (output.isTTY) printLines(output, piece.slice(0, -1).split('\n'));
    else if (await new Promise((done) => output.write(piece, done))) return;
  }
}

export const exportCommand: Command = {
  summary: 'Write every matching row as CSV',
  operand: 'TABLE|FILE',
  flags: {
    Flags: {
      ...QUERY_FLAGS,
      limit: { value: 'N', help: 'the most rows to write (all)' },
      output: { value: 'FILE', help: 'the file to write; else standard output' },
      raw: { help: 'put no apostrophe before text that a spreadsheet would run as a formula' },
      ...CONNECTION_FLAGS,
    },
    'For a FILE, in place of what is detected': FILE_FLAGS,
    'How values are written': {
      ...OPTION_FLAGS,
      format: { value: 'FORM', help: 'dates and times: iso (default) or canonical' },
    },
  },
  example: `pg-sieve export orders --filter '{"equal":{"column":"status","parameter":"paid"}}' --output paid.csv`,
  async run(line, terminal) {
    const { stdout, stderr } = terminal;
    const [query, options, path] = [readQuery(line), readOptions(line), line.text('output')];
    await withTarget(line, terminal, async (client, table) => {
      const resolved = await withRelatedColumns(query, client, table, options);
      let rows = '';
      await withProgress(stderr, async (show) => {
        function onProgress({ rowCount }: ExportProgress): void {
          rows = countOf(rowCount, 'row');
          // On the screen, the rows are their own progress.
          if (path !== undefined || !stdout.isTTY) show(`Exporting: ${rows}`);
        }
        const pieces = createSieve(client).exportCsv(table, resolved, options, { raw: line.has('raw'), onProgress });
        if (path === undefined) return print(pieces, stdout);
        await withOutputFile(path, async (write) => {
          for await (const piece of pieces) await write(piece);
        });
      });
      if (path !== undefined) printLines(stdout, [`Exported ${rows} to ${path}.`]);
    });
  },
};
