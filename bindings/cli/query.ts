import { callForText, jsonArgument, tableArgument } from '../call.js';
import { runOn } from '../connection/session.js';
import type { SieveClient } from '../connection/types.js';
import { readJson } from '../json.js';
import type { Page } from '../methods/query.js';
import type { Table } from '../names.js';
import { AGGREGATE_FLAGS, readAggregateRequest } from './aggregate-flags.js';
import { showGroups } from './aggregate.js';
import type { Command } from './command.js';
import { CONNECTION_FLAGS } from './database.js';
import { FILE_FLAGS } from './file-flags.js';
import type { CommandLine } from './flags.js';
import { OPTION_FLAGS, readOptions } from './option-flags.js';
import { drawPage } from './page.js';
import { QUERY_FLAGS, readQuery } from './query-flags.js';
import { withRelatedColumns } from './related-columns.js';
import { withTarget } from './target.js';
import { printLines, type Terminal } from './terminal.js';

async function show(
  client: SieveClient,
  table: Table,
  query: object,
  line: CommandLine,
  terminal: Terminal,
): Promise<void> {
  const options = readOptions(line);
  const resolved = await withRelatedColumns(query, client, table, options);
  const args = [tableArgument(table), jsonArgument(resolved), jsonArgument(options)];
  if (line.has('sql')) {
    const sql = await callForText(runOn(client), 'build_query', args);
    const output = line.has('json') ? terminal.stderr : terminal.stdout;
    // Escapes would change the meaning of SQL that is piped on.
    if (output.isTTY) printLines(output, sql.split('\n'));
    else output.write(`${sql}\n`);
    if (!line.has('json')) return;
  }
  const text = await callForText(runOn(client), 'list_records', args);
  const isEstimate = line.text('count') === 'estimated';
  printLines(terminal.stdout, line.has('json') ? [text] : drawPage(readJson(text) as Page, isEstimate));
}

export const query: Command = {
  summary: 'Show the rows of a table, or of a CSV file on a throwaway server',
  operand: 'TABLE|FILE',
  flags: {
    Flags: {
      ...QUERY_FLAGS,
      json: { help: 'print what list_records or aggregate_records gives' },
      sql: { help: 'print the SELECT instead of its rows; with --json, to standard error' },
      ...CONNECTION_FLAGS,
    },
    'For groups in place of rows': AGGREGATE_FLAGS,
    'For a FILE, in place of what is detected': FILE_FLAGS,
    'How values are written': OPTION_FLAGS,
  },
  example: `pg-sieve query orders --filter '{"greater":{"column":"total","parameter":100}}' --order total:desc`,
  async run(line, terminal) {
    const query = readQuery(line);
    const groups = readAggregateRequest(line);
    await withTarget(line, terminal, (client, table) =>
      groups ? showGroups(client, table, groups, line, terminal) : show(client, table, query, line, terminal),
    );
  },
};
