import type { Server } from 'node:http';
import pg from 'pg';
import { toSieveError } from '../error.js';
import { listenOnLoopback, serveExplorer, stopListening } from '../explorer/server.js';
import type { TableName } from '../explorer/tables.js';
import { quoteIdentifier, quoteTable, type Table } from '../names.js';
import { createSieve } from '../sieve.js';
import type { Command } from './command.js';
import { CONNECTION_FLAGS, withDatabase } from './database.js';
import { FILE_FLAGS } from './file-flags.js';
import { UsageError, type CommandLine } from './flags.js';
import { INPUT_FLAGS, readOptions } from './option-flags.js';
import { findTable } from './table-name.js';
import { namesFile, refuseFileFlags, withFile } from './target.js';
import { printLines, type Terminal } from './terminal.js';

const DEFAULT_TIMEOUT_SECONDS = 30;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The other options say how a file is written. The page sends values back as the database gave them. */
const PAGE_OPTIONS: ReadonlySet<string> = new Set([
  'date_order',
  'two_digit_year_max',
  'language',
  'time_zone',
  'week_start',
  'fiscal_year_start',
  'now',
]);

async function takePort(line: CommandLine): Promise<Server> {
  const port = line.wholeNumber('port') ?? 0;
  if (port > 65535) throw new UsageError(`--port takes a number up to 65535, not ${port}.`);
  return listenOnLoopback(port).catch((cause: unknown) => {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === 'EADDRINUSE' ? `Port ${port} is taken.` : `Cannot listen on port ${port}: ${message}.`;
    throw new Error(`${reason} Pass another --port, or none to get a free one.`, { cause });
  });
}

function waitForSignal(): Promise<void> {
  return new Promise((resolve) => {
    function stop(): void {
      for (const signal of SIGNALS) process.off(signal, stop);
      resolve();
    }
    for (const signal of SIGNALS) process.on(signal, stop);
  });
}

/** An edit needs a key, and a file has none. */
async function numberRows(client: pg.Client, table: Table): Promise<void> {
  const taken = (await createSieve(client).describeColumns(table)).map(({ name }) => name);
  let name = 'row';
  while (taken.includes(name)) name += '_';
  const column = `${quoteIdentifier(name)} bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY`;
  await client.query(`ALTER TABLE ${quoteTable(table)} ADD COLUMN ${column}`);
}

interface Source {
  config: pg.ClientConfig;
  tables: Table[];
}

async function serve(server: Server, { config, tables }: Source, line: CommandLine, terminal: Terminal): Promise<void> {
  const statement_timeout = 1000 * (line.wholeNumber('timeout') ?? DEFAULT_TIMEOUT_SECONDS);
  const options = Object.fromEntries(Object.entries(readOptions(line)).filter(([name]) => PAGE_OPTIONS.has(name)));
  // A lost connection also fails the running statement, which is what gets reported.
  const pool = new pg.Pool({ ...config, statement_timeout }).on('error', () => undefined);
  try {
    const db = createSieve(pool, { ...options, format: 'iso' });
    // This fails now, and not in the browser, if the package is missing or an option is wrong.
    await db.listTables();
    const named = new Map<string, TableName>();
    for (const table of tables) {
      const { schema, name } = await db.describeTable(table);
      named.set(quoteTable({ schema, name }), { schema, name });
    }
    const url = await serveExplorer(server, db, {
      tables: named.size > 0 ? [...named.values()] : undefined,
      canWrite: line.has('write'),
      timeZone: line.text('time-zone'),
      onError(error) {
        printLines(terminal.stderr, `pg-sieve: ${toSieveError(error).message}`.split('\n'));
      },
    });
    const stopped = waitForSignal();
    printLines(terminal.stdout, [url]);
    const mode = line.has('write') ? 'Cells can be edited.' : 'It is read-only.';
    printLines(terminal.stderr, [`Open this address in a browser. ${mode} Ctrl-C stops the server.`]);
    await stopped;
  } finally {
    stopListening(server);
    await pool.end();
  }
}

async function withSource(line: CommandLine, terminal: Terminal, work: (from: Source) => Promise<void>): Promise<void> {
  const file = line.operands.find(namesFile);
  if (file === undefined) {
    refuseFileFlags(line);
    return withDatabase(line, terminal, async (client, config) => {
      const tables: Table[] = [];
      for (const word of line.operands) tables.push(await findTable(client, word));
      await work({ config, tables });
    });
  }
  if (line.operands.length > 1) throw new UsageError(`serve takes tables or one file, and ${file} is a file.`);
  await withFile(file, line, terminal, async (client, table, config) => {
    if (line.has('write')) {
      await numberRows(client, table);
      printLines(terminal.stderr, ['Edits change a temporary copy, never the file. To keep them, export the rows.']);
    }
    await work({ config, tables: [table] });
  });
}

export const serveCommand: Command = {
  summary: 'Explore tables or a CSV file in a browser',
  operand: '[TABLE… | FILE]',
  takesAnyNumber: true,
  flags: {
    Flags: {
      port: { value: 'N', help: 'the port on 127.0.0.1; else a free one' },
      write: { help: 'let cells be edited' },
      timeout: { value: 'SECONDS', help: `the longest that a query may run (${DEFAULT_TIMEOUT_SECONDS}); 0 for ever` },
      ...CONNECTION_FLAGS,
    },
    'For a FILE, in place of what is detected': FILE_FLAGS,
    'How values are written': INPUT_FLAGS,
  },
  example: 'pg-sieve serve orders customers --write',
  async run(line, terminal) {
    // First, so that nobody waits for an import only to hear that the port is taken.
    const server = await takePort(line);
    try {
      await withSource(line, terminal, (source) => serve(server, source, line, terminal));
    } finally {
      stopListening(server);
    }
  },
};
