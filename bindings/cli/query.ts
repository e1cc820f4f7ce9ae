import { statSync } from 'node:fs';
import path from 'node:path';
import { callForText, jsonArgument, select, tableArgument, textArgument } from '../call.js';
import { runOn } from '../connection/session.js';
import type { SieveClient } from '../connection/types.js';
import { readJson } from '../json.js';
import type { Page } from '../methods/query.js';
import { MAX_NAME_BYTES, quoteIdentifier, quoteTable, type Table } from '../names.js';
import type { Command } from './command.js';
import { CONNECTION_FLAGS, withDatabase, withThrowawayDatabase } from './database.js';
import { UsageError, type CommandLine } from './flags.js';
import { describeFile } from './import-report.js';
import { FILE_FLAGS, importFile, readFileFlags } from './import.js';
import { OPTION_FLAGS, pointToFlags, readOptions } from './option-flags.js';
import { drawPage } from './page.js';
import { QUERY_FLAGS, readQuery } from './query-flags.js';
import { printLines, type Terminal } from './terminal.js';

/** Whether the word is meant as a file. A name in "quotes" never is. */
function namesFile(word: string): boolean {
  if (word === '-') return true;
  if (word.endsWith('"')) return false;
  const stats = statSync(word, { throwIfNoEntry: false });
  if (stats) return !stats.isDirectory() || /[/\\]/.test(word);
  if (/[/\\]|\.(csv|tsv|txt)$/i.test(word)) throw new Error(`Cannot read ${word}: there is no such file.`);
  return false;
}

async function show(
  client: SieveClient,
  table: Table,
  query: object,
  line: CommandLine,
  terminal: Terminal,
): Promise<void> {
  const args = [tableArgument(table), jsonArgument(query), jsonArgument(readOptions(line))];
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

/** The shell takes the quotes off "Orders", so a name that SQL's reading does not find is meant as it is written. */
async function findTable(client: SieveClient, word: string): Promise<Table> {
  if (!/^[^"]*[A-Z][^"]*$/.test(word)) return word;
  const found = await select(
    runOn(client),
    [textArgument(quoteTable(word), 'table')],
    ([name = '']) => `pg_catalog.to_regclass(${name})`,
  );
  return found === null ? word.split('.').map(quoteIdentifier).join('.') : word;
}

async function queryFile(file: string, query: object, line: CommandLine, terminal: Terminal): Promise<void> {
  const table = {
    name: path.parse(file).name.replace(/\W+/g, '_').slice(0, MAX_NAME_BYTES).replace(/^_*$/, 'file'),
    schema: 'public',
  };
  const settings = { ...readFileFlags(line), table };
  await withThrowawayDatabase(async (client) => {
    const report = await importFile(client, line, terminal, settings);
    const notes = report.columns.flatMap(({ name, notes }) => notes.map((note) => `${name}: ${note}`));
    printLines(terminal.stderr, [...describeFile(report), ...notes, ...pointToFlags(notes.join(' '))]);
    await show(client, table, query, line, terminal);
  });
}

export const query: Command = {
  summary: 'Show the rows of a table, or of a CSV file on a throwaway server',
  operand: 'TABLE|FILE',
  flags: {
    Flags: {
      ...QUERY_FLAGS,
      json: { help: 'print what list_records gives' },
      sql: { help: 'print the SELECT instead of its rows; with --json, to standard error' },
      ...CONNECTION_FLAGS,
    },
    'For a FILE, in place of what is detected': FILE_FLAGS,
    'How values are written': OPTION_FLAGS,
  },
  example: `pg-sieve query orders --filter '{"greater":{"column":"total","parameter":100}}' --order total:desc`,
  async run(line, terminal) {
    const [target = ''] = line.operands;
    const query = readQuery(line);
    if (namesFile(target)) return queryFile(target, query, line, terminal);

    const fileFlag = Object.keys(FILE_FLAGS).find((name) => line.has(name));
    if (fileFlag) throw new UsageError(`--${fileFlag} is for a file, and there is no file ${target}.`);
    await withDatabase(line, terminal, async (client) =>
      show(client, await findTable(client, target), query, line, terminal),
    );
  },
};
