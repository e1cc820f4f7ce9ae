import assert from 'node:assert';
import { execFile } from 'node:child_process';
import { createReadStream, createWriteStream } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import type pg from 'pg';
import copyStreams from 'pg-copy-streams';
import { projectRoot } from '../../scripts/install-script.js';
import { printHeading, printRow, statement, type Job } from './measure.js';

const REPORT_MEMORY = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;
const EXPORTED = path.join(tmpdir(), 'exported.csv');
const EMPTY_TABLES = 'DROP TABLE IF EXISTS imported, copied; CREATE TABLE copied (LIKE events); CHECKPOINT';

async function copyOut(client: pg.Client, rows: number) {
  const file = path.join(tmpdir(), `events-${rows}.csv`);
  const copy = `COPY (SELECT id, name, bucket, amount, day, at, span, flag::text FROM events WHERE id <= ${rows})
    TO STDOUT (FORMAT csv, HEADER)`;
  await pipeline(client.query(copyStreams.to(copy)), createWriteStream(file));
  return file;
}

function copyIn(client: pg.Client, file: string) {
  return pipeline(
    createReadStream(file),
    client.query(copyStreams.from('COPY copied FROM STDIN (FORMAT csv, HEADER)')),
  );
}

/** Runs the built command line, and gives its peak memory in MB. */
async function runCommand(url: string, ...words: string[]) {
  const args = ['--import', REPORT_MEMORY, path.join(projectRoot, 'dist/esm/cli/main.js'), ...words];
  const { stderr } = await promisify(execFile)(process.execPath, args, { env: { ...process.env, DATABASE_URL: url } });
  return Number(stderr.trim().split('\n').at(-1)) / 1024;
}

async function assertHoldsEvents(client: pg.Client, table: string) {
  const digest = (name: string) =>
    statement(client, `SELECT (count(*), sum(hashtextextended(whole::text, 0))) FROM ${name} whole`)();
  assert.equal(await digest(table), await digest('events'));
  assert.equal(await statement(client, `SELECT pg_typeof(span) FROM ${table} LIMIT 1`)(), 'interval');
}

export async function importJobs(client: pg.Client, url: string): Promise<Job[]> {
  const file = await copyOut(client, 1_000_000);
  const againstCopy = {
    baselineName: '`COPY` into a typed table',
    prepare: statement(client, EMPTY_TABLES),
    baseline: () => copyIn(client, file),
    rounds: 3,
    atMost: 12,
  };
  return [
    {
      ...againstCopy,
      name: 'import a million rows',
      subject: () => runCommand(url, 'import', file, '--table', 'imported'),
      verify: () => assertHoldsEvents(client, 'imported'),
    },
    {
      ...againstCopy,
      name: 'append a million rows',
      subject: () => runCommand(url, 'import', file, '--table', 'copied', '--append'),
      verify: () => assertHoldsEvents(client, 'copied'),
    },
    {
      name: 'export a million rows',
      baselineName: '`COPY` to a file',
      baseline: () => copyOut(client, 1_000_000),
      subject: () => runCommand(url, 'export', 'events', '--output', EXPORTED),
      async verify() {
        await client.query(EMPTY_TABLES);
        await copyIn(client, EXPORTED);
        await assertHoldsEvents(client, 'copied');
      },
      rounds: 3,
      atMost: 5,
    },
  ];
}

export async function reportMemory(client: pg.Client, url: string) {
  printHeading('Peak memory of Node, in MB', 'rows', 'import', 'append', 'export', 'at most');
  for (const rows of [100_000, 1_000_000]) {
    const file = await copyOut(client, rows);
    await client.query(EMPTY_TABLES);
    printRow(
      rows.toLocaleString('en'),
      await runCommand(url, 'import', file, '--table', 'imported'),
      await runCommand(url, 'import', file, '--table', 'copied', '--append'),
      await runCommand(url, 'export', 'copied', '--output', EXPORTED),
      200,
    );
  }
}
