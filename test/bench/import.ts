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

async function exportRows(client: pg.Client, rows: number) {
  const file = path.join(tmpdir(), `events-${rows}.csv`);
  const copy = `COPY (SELECT id, name, bucket, amount, day, at, span, flag::text FROM events WHERE id <= ${rows})
    TO STDOUT (FORMAT csv, HEADER)`;
  await pipeline(client.query(copyStreams.to(copy)), createWriteStream(file));
  return file;
}

/** Runs the built command line, and gives its peak memory in MB. */
async function runImport(url: string, file: string) {
  const cli = path.join(projectRoot, 'dist/esm/cli/main.js');
  const args = ['--import', REPORT_MEMORY, cli, 'import', file, '--table', 'imported'];
  const { stderr } = await promisify(execFile)(process.execPath, args, { env: { ...process.env, DATABASE_URL: url } });
  return Number(stderr.trim().split('\n').at(-1)) / 1024;
}

export async function importJobs(client: pg.Client, url: string): Promise<Job[]> {
  const file = await exportRows(client, 1_000_000);
  return [
    {
      name: 'import a million rows',
      baselineName: '`COPY` into a typed table',
      prepare: statement(
        client,
        'DROP TABLE IF EXISTS imported, copied; CREATE TABLE copied (LIKE events); CHECKPOINT',
      ),
      baseline: () =>
        pipeline(createReadStream(file), client.query(copyStreams.from('COPY copied FROM STDIN (FORMAT csv, HEADER)'))),
      subject: () => runImport(url, file),
      rounds: 3,
      atMost: 12,
    },
  ];
}

export async function reportMemory(client: pg.Client, url: string) {
  printHeading('Memory of an import', 'rows', 'peak of Node, MB', 'at most');
  for (const rows of [100_000, 1_000_000]) {
    await client.query('DROP TABLE IF EXISTS imported');
    printRow(rows.toLocaleString('en'), await runImport(url, await exportRows(client, rows)), 200);
  }
}
