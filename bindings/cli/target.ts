// The TABLE or FILE that a command reads.
import { statSync } from 'node:fs';
import path from 'node:path';
import type pg from 'pg';
import { MAX_NAME_BYTES, type Table } from '../names.js';
import { withDatabase, withThrowawayDatabase } from './database.js';
import { FILE_FLAGS, readFileFlags } from './file-flags.js';
import { UsageError, type CommandLine } from './flags.js';
import { describeFile, describeRejects } from './import-report.js';
import { importFile } from './import.js';
import { pointToFlags } from './option-flags.js';
import { findTable } from './table-name.js';
import { printLines, type Terminal } from './terminal.js';

type Work = (client: pg.Client, table: Table, config: pg.ClientConfig) => Promise<void>;

/** Whether the word is meant as a file. A name in "quotes" never is. */
export function namesFile(word: string): boolean {
  if (word === '-') return true;
  if (word.endsWith('"')) return false;
  const stats = statSync(word, { throwIfNoEntry: false });
  if (stats) return !stats.isDirectory() || /[/\\]/.test(word);
  if (/[/\\]|\.(csv|tsv|txt|gz)$/i.test(word)) throw new Error(`Cannot read ${word}: there is no such file.`);
  return false;
}

export async function withFile(file: string, line: CommandLine, terminal: Terminal, work: Work): Promise<void> {
  const table = {
    name: path
      .parse(file.replace(/\.gz$/i, ''))
      .name.replace(/\W+/g, '_')
      .slice(0, MAX_NAME_BYTES)
      .replace(/^_*$/, 'file'),
    schema: 'public',
  };
  const settings = { ...readFileFlags(line), table };
  await withThrowawayDatabase(async (client, config) => {
    const report = await importFile(client, line, terminal, settings);
    const notes = report.columns.flatMap(({ name, notes }) => notes.map((note) => `${name}: ${note}`));
    printLines(terminal.stderr, [
      ...describeFile(report),
      ...notes,
      ...pointToFlags(notes.join(' ')),
      ...describeRejects(report, line.text('rejects')),
    ]);
    await work(client, table, config);
  });
}

/** For a command line that names no file. */
export function refuseFileFlags(line: CommandLine): void {
  const fileFlag = Object.keys(FILE_FLAGS).find((name) => line.has(name));
  const lack = ['there is no file', ...line.operands.slice(0, 1)].join(' ');
  if (fileFlag) throw new UsageError(`--${fileFlag} is for a file, and ${lack}.`);
}

/** Does the work on the table that the command line names, or on its file in a throwaway server. */
export async function withTarget(line: CommandLine, terminal: Terminal, work: Work): Promise<void> {
  const [target = ''] = line.operands;
  if (namesFile(target)) return withFile(target, line, terminal, work);

  refuseFileFlags(line);
  await withDatabase(line, terminal, async (client, config) => work(client, await findTable(client, target), config));
}
